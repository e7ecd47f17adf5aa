"""The terminal view: each error marked under its words, then why it is wrong, then the fix.

    ✗ Der Kind spielt.
      1^^
      1 Der → Das [agreement.gender]
        “der” is masculine here, but “Kind” is neuter: “das Kind”.
      Corrected: Das Kind spielt.

Colour only repeats what the marks say, so nothing is lost without it.
"""

from collections import Counter
from collections.abc import Iterable, Iterator

from tutor.render.columns import columns, wrap
from tutor.render.labels import LABELS
from tutor.render.marks import mark_rows, with_gaps
from tutor.render.notes import Note, notes_on
from tutor.render.printable import visible
from tutor.render.record import Record, View

_BOLD, _DIM, _RED, _GREEN, _YELLOW = "1", "2", "31", "32", "33"
_SIGNS = {"correct": ("✓", _GREEN), "errors": ("✗", _RED), "unsure": ("?", _YELLOW)}
# Longer lines are hard to read, and shorter ones leave no room beside the indentation.
_NARROWEST, _WIDEST = 24, 100
_INDENT = "  "


def render_terminal(records: Iterable[Record], view: View) -> Iterator[str]:
    screen = _Screen(view)
    counts: Counter[str] = Counter()
    previous = None
    for record in records:
        status = record.result.status
        if not record.result.text.strip():
            continue
        # Correct sentences stand close together; all others get room.
        gap = "" if previous is None or previous == status == "correct" else "\n"
        yield gap + _text(screen.record(record))
        counts[status] += 1
        previous = status
    if counts.total() != 1:
        yield ("\n" if counts else "") + _text(screen.paragraph(screen.labels.summary(counts)))
    elif previous == "correct":
        yield _text(screen.paragraph(screen.labels.correct, _INDENT, style=_GREEN))


def _text(lines: Iterable[str]) -> str:
    return "".join(line + "\n" for line in lines)


class _Screen:
    """Makes lines that fit one view."""

    def __init__(self, view: View) -> None:
        self.labels = LABELS[view.language]
        self._width = min(max(view.width, _NARROWEST), _WIDEST)
        self._colour = view.colour

    def record(self, record: Record) -> Iterator[str]:
        result = record.result
        notes = notes_on(result, self.labels)
        if record.place and result.status != "correct":
            # Unwrapped, so that editors and terminals can follow it as a link.
            yield self._paint(visible(record.place), _DIM)
        yield from self._sentence(result.text, notes, self._paint(*_SIGNS[result.status]))
        for note in notes:
            yield from self._note(note, _INDENT, _style(note))
        if result.status == "unsure":
            yield from self.paragraph(self.labels.unsure, _INDENT, style=_DIM)
        if result.corrected != result.text:
            yield from self.paragraph(result.corrected, _INDENT, self.labels.corrected, _GREEN)

    def paragraph(
        self, text: str, indent: str = "", label: str = "", style: str = "", label_style: str = ""
    ) -> Iterator[str]:
        """Wrapped text that hangs beside its label."""
        hanging = indent + _blank(label)
        lead = f"{indent}{self._paint(label, label_style)} " if label else indent
        text = visible(text).strip()
        for start, end in wrap(text, self._width - len(hanging)):
            yield lead + self._paint(text[start:end], style)
            lead = hanging

    def _sentence(self, text: str, notes: list[Note], sign: str) -> Iterator[str]:
        shown, notes = with_gaps(text, notes)
        lead = sign + " "
        for start, end in wrap(shown, self._width - len(_INDENT)):
            yield lead + shown[start:end]
            lead = _INDENT
            for row in mark_rows(shown, start, end, notes):
                marks = (" " * space + self._paint(mark, _style(note)) for space, mark, note in row)
                yield _INDENT + "".join(marks)

    def _note(self, note: Note, indent: str, style: str) -> Iterator[str]:
        hanging = indent + _blank(note.label)
        code = f"[{visible(note.code)}]" if note.code else ""
        heading = visible(note.heading)
        if not heading:
            yield from self.paragraph(code or "…", indent, note.label, _DIM, style)
        elif code and columns(f"{hanging}{heading} {code}") <= self._width:
            parts = ((note.label, style), (heading, _BOLD), (code, _DIM))
            yield indent + " ".join(self._paint(*part) for part in parts)
        else:
            yield from self.paragraph(heading, indent, note.label, _BOLD, style)
            yield from self.paragraph(code, hanging, style=_DIM)
        yield from self.paragraph(note.message, hanging)
        for alternative in note.alternatives:
            yield from self._note(alternative, hanging, style)

    def _paint(self, text: str, style: str) -> str:
        return f"\x1b[{style}m{text}\x1b[0m" if self._colour and style else text


def _style(note: Note) -> str:
    return _RED if note.code else _YELLOW


def _blank(label: str) -> str:
    return " " * (len(label) + 1) if label else ""
