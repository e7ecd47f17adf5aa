"""Lay out the marks that stand under a sentence in the terminal view."""

from itertools import pairwise
from typing import NamedTuple

from tutor.render.columns import columns
from tutor.render.notes import Note
from tutor.render.printable import visible

GAP = "_"


class Mark(NamedTuple):
    """`space` counts the columns since the previous mark in the row."""

    space: int
    text: str
    note: Note


def with_gaps(text: str, notes: list[Note]) -> tuple[str, list[Note]]:
    """The text as it is shown, with a gap where something is missing, and the notes moved to it."""
    missing = {note.start for note in notes if note.start == note.end}
    cuts = sorted({0, len(text), *(note.start for note in notes), *(note.end for note in notes)})
    shown = ""
    before_gap, after_gap = {}, {}
    for cut, following in pairwise([*cuts, len(text)]):
        before_gap[cut] = len(shown)
        if cut in missing:
            shown += GAP + (" " if text[cut : cut + 1].isalnum() else "")
        after_gap[cut] = len(shown)
        shown += visible(text[cut:following])

    def moved(note: Note) -> Note:
        if note.start == note.end:
            return note._replace(start=before_gap[note.start], end=before_gap[note.end] + len(GAP))
        return note._replace(start=after_gap[note.start], end=before_gap[note.end])

    return shown, [moved(note) for note in notes]


def mark_rows(shown: str, start: int, end: int, notes: list[Note]) -> list[list[Mark]]:
    """The marks under the line `shown[start:end]`. One that would touch another moves down."""
    rows: list[list[Mark]] = []
    edges: list[int] = []
    for note in sorted(notes, key=lambda note: note.start):
        first, last = max(note.start, start), min(note.end, end)
        if first >= last:
            continue
        column = columns(shown[start:first])
        text = note.label.ljust(columns(shown[first:last]), "^" if note.code else "~")
        row = next((row for row, edge in enumerate(edges) if edge < column), len(rows))
        if row == len(rows):
            rows.append([])
            edges.append(0)
        rows[row].append(Mark(column - edges[row], text, note))
        edges[row] = column + len(text)
    return rows
