"""The checker's results in the notation of `tutor composition`, an item a line."""

from collections.abc import Iterable, Iterator

from tutor.composition.exchange import from_result
from tutor.render.composition_text import safe_text
from tutor.render.record import Record, View


def render_brackets(records: Iterable[Record], view: View) -> Iterator[str]:
    for record in records:
        yield safe_text(from_result(record.result)) + "\n"
