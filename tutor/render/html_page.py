"""One HTML page that needs no other file, no script and no network."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from tutor.render.html_templates import template
from tutor.render.labels import LABELS
from tutor.render.notes import Note, notes_on
from tutor.render.record import Record, View


class Stretch(NamedTuple):
    """Words that lie under the same notes. Spans may cross, so they cannot be nested tags."""

    text: str
    style: str
    ending: list[Note]


def render_html(records: Iterable[Record], view: View) -> Iterator[str]:
    labels = LABELS[view.language]
    page = template("page.html").make_module({"labels": labels})
    head, item, foot = (getattr(page, macro) for macro in ("head", "item", "foot"))
    counts: Counter[str] = Counter()
    yield head(view.language)
    for record in records:
        result = record.result
        if result.text.strip():
            counts[result.status] += 1
            notes = notes_on(result, labels)
            yield item(result, record.place, _stretches(result.text, notes), notes)
    yield foot(labels.summary(counts))


def _stretches(text: str, notes: list[Note]) -> Iterator[Stretch]:
    cuts = sorted({0, len(text), *(note.start for note in notes), *(note.end for note in notes)})
    for start, end in pairwise([*cuts, len(text)]):
        if missing := [note for note in notes if note.start == note.end == start]:
            yield Stretch("", "gap", missing)
        if start < end:
            over = [note for note in notes if note.start <= start and end <= note.end]
            errors = sum(bool(note.code) for note in over)
            style = "inner" if errors > 1 else "error" if errors else "doubt" if over else ""
            yield Stretch(text[start:end], style, [note for note in over if note.end == end])
