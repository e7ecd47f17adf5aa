"""Records as JSON Lines, or as one JSON array."""

import json
from collections.abc import Iterable, Iterator

from tutor.render.printable import UNSAFE
from tutor.render.record import Record, View


def render_jsonl(records: Iterable[Record], view: View) -> Iterator[str]:
    for record in records:
        yield json_line(record.to_dict()) + "\n"


def render_json(records: Iterable[Record], view: View) -> Iterator[str]:
    yield "["
    for number, record in enumerate(records):
        yield (",\n" if number else "\n") + json_line(record.to_dict())
    yield "\n]\n"


def json_line(value: object) -> str:
    """Umlauts stay readable; what could split the line or steer a terminal is escaped."""
    text = json.dumps(value, ensure_ascii=False)
    return UNSAFE.sub(lambda match: f"\\u{ord(match[0]):04x}", text)
