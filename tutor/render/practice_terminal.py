"""What the tutor says in a session, for the terminal."""

from collections.abc import Iterable, Iterator

from tutor.diagnosis import Result
from tutor.inspection.workbench import Parse
from tutor.practice.feedback import Choice, Grid, Marked, Remark, Saying
from tutor.practice.reports import Progress
from tutor.render.columns import wrap
from tutor.render.marks import mark_rows, with_gaps
from tutor.render.notes import Note
from tutor.render.practice_tree import tree_lines
from tutor.render.progress_terminal import progress_lines
from tutor.render.record import Record, View
from tutor.render.report_lines import BOLD, GREEN, RED, Line, painted, table, wrapped
from tutor.render.terminal import render_terminal

# No yellow and nothing dim: a light background swallows both.
_STYLES = {"plain": "", "task": BOLD, "good": GREEN, "bad": RED, "unsure": "35", "aside": ""}
_INDENT = "  "
_NARROWEST, _WIDEST = 24, 100


def render_sayings(sayings: Iterable[Saying], view: View) -> Iterator[str]:
    width = min(max(view.width, _NARROWEST), _WIDEST)
    for saying in sayings:
        if isinstance(saying, Result):
            yield from render_terminal([Record(saying)], view)
        else:
            yield from painted(wrapped(_lines(saying, width), width), colour=view.colour)


def _lines(saying: Saying, width: int) -> Iterator[Line]:
    match saying:
        case Remark(text, tone):
            has_sign = text.startswith(("✓", "✗", "≈"))
            yield Line(text if has_sign or not text else _INDENT + text, _STYLES[tone], _INDENT)
        case Marked():
            yield from _marked(saying, width)
        case Grid(rows):
            yield from map(Line, table(rows, _INDENT * 2))
        case Parse():
            yield from tree_lines(saying)
        case Choice(number, text):
            yield Line(f"{_INDENT}{number}  {text}", hanging=f"{_INDENT}   ")
        case Progress():
            yield from progress_lines(saying, width)


def _marked(marked: Marked, width: int) -> Iterator[Line]:
    shown, notes = with_gaps(marked.text, [Note("", marked.start, marked.end, "error", "", "")])
    for start, end in wrap(shown, width - len(_INDENT)):
        yield Line(_INDENT + shown[start:end])
        for row in mark_rows(shown, start, end, notes):
            yield Line(_INDENT + "".join(" " * mark.space + mark.text for mark in row), RED)
