"""A corrected copy in the terminal. Brackets mark the wrong letters, and colour repeats them.

✗ Les enfants joue dans le jardin.
              1^^^
  1 jou[e] → jou[ent]  Grammatical error
    Number: “joue” (singular) stands for “jouent” (plural).
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from tutor.dictation.copies import Copy
from tutor.dictation.records import Correction, Mistake
from tutor.dictation.summary import Summary, standing
from tutor.dictation.wording import shortened, wording
from tutor.render import dictation_passages as passages
from tutor.render.columns import wrap
from tutor.render.dictation_passages import Passage, Piece
from tutor.render.labels import LABELS
from tutor.render.marks import mark_rows, with_gaps
from tutor.render.notes import Note
from tutor.render.record import View
from tutor.render.report_lines import BOLD, DIM, GREEN, RED, Line, painted, table, wrapped

MISSED_WORDS = 10
_NARROWEST, _WIDEST = 24, 100
_INDENT = "  "


class Screen:
    """`detail` is how many of the three levels of feedback are shown."""

    def __init__(self, view: View, detail: int) -> None:
        self._wording = wording(view.language)
        self._width = min(max(view.width, _NARROWEST), _WIDEST)
        self._colour = view.colour
        self._detail = detail

    def copy(self, copy: Copy) -> Iterator[str]:
        result = standing(copy)
        yield from self.lines([Line(copy.source, BOLD)])
        for correction in () if result.problem else copy.corrections:
            yield from self.correction(correction)
        yield from self.lines(
            [Line(passages.verdict(result, copy.corrections, self._wording), BOLD)]
        )

    def correction(self, correction: Correction) -> Iterator[str]:
        if correction.problem:
            problem = self._wording.say(correction.problem)
            original = f"{_INDENT}{self._wording.say('original')}: {correction.corrected}"
            written = [Line(_INDENT + correction.text)] if correction.text.strip() else []
            lines = [Line(f"✗ {problem}", RED), *written, Line(original, GREEN), Line()]
            yield from self.lines(lines)
            return
        for passage in passages.sentences(correction):
            if passage.errors or correction.text[passage.start : passage.end].strip():
                yield from self._sentence(correction, passage)
            for number, error in enumerate(passage.errors, 1):
                yield from self.lines(self._feedback(correction, error, str(number)))
            yield "\n" if passage.errors else ""

    def summary(self, summary: Summary) -> Iterator[str]:
        say = self._wording.say
        marks = [
            (source, "–", say(problem)) if problem else (source, f"{mark}%", str(errors))
            for source, mark, errors, _, problem in summary.standings
        ]
        lines = [Line(say("class"), BOLD)]
        lines += _table((say("copy"), say("column.mark"), say("column.errors")), marks)
        if summary.mean is not None:
            lines.append(Line(say("mean", copies=len(marks), mark=summary.mean)))
        if missed := summary.missed(MISSED_WORDS):
            header = [say(f"column.{name}") for name in ("word", "copies", "written")]
            rows = [(w, str(n), passages.spellings(forms, self._wording)) for w, n, forms in missed]
            lines += [Line(), Line(say("missed"), BOLD), *_table(header, rows)]
        return self.lines(lines)

    def lines(self, lines: Iterable[Line]) -> Iterator[str]:
        return painted(wrapped(lines, self._width), colour=self._colour)

    def _sentence(self, correction: Correction, passage: Passage) -> Iterator[str]:
        start, end, errors = passage
        spans = [(str(n), e.start, e.end) for n, e in enumerate(errors, 1)]
        spans += [("", *span[:2]) for e in errors for span in e.letters if span.start < span.end]
        notes = [Note(label, a - start, b - start, "error", "", "") for label, a, b in spans]
        text = correction.text[start:end]
        text = text[: max([len(text.rstrip()), *(note.end for note in notes)])]
        shown, notes = with_gaps(text, notes)
        words, letters = notes[: len(errors)], notes[len(errors) :]
        lead = self._paint("✗", RED) if errors else self._paint("✓", GREEN)
        for first, stop in wrap(shown, self._width - len(_INDENT)):
            here = [(max(n.start, first), min(n.end, stop)) for n in letters]
            parts = passages.pieces(shown, first, stop, [(a, b) for a, b in here if a < b])
            line = "".join(self._paint(part, f"{BOLD};{RED}" * wrong) for part, wrong in parts)
            yield f"{lead} {line}\n"
            lead = " "
            for row in mark_rows(shown, first, stop, words):
                marks = (" " * space + self._paint(mark, RED) for space, mark, _ in row)
                yield f"{_INDENT}{''.join(marks)}\n"

    def _feedback(self, correction: Correction, error: Mistake, label: str) -> Iterator[Line]:
        indent = _INDENT + " " * (len(label) + 1)
        heading = f"{_INDENT}{label} {self._change(correction, error)}  {self._wording.kind(error)}"
        yield Line(heading, BOLD, indent)
        if self._detail > 1:
            yield Line(indent + error.message, hanging=indent)
        if self._detail > 2:
            for form, analysis in passages.analysis_lines(error, self._wording):
                yield Line(f"{indent}{form}: {analysis}", DIM)

    def _change(self, correction: Correction, error: Mistake) -> str:
        written, expected = correction.text[error.start : error.end], error.replacement or ""
        labels = LABELS[self._wording.language]
        if error.letters:
            wrong = passages.written_pieces(correction, error)
            right = [piece for piece in passages.expected_pieces(correction, error) if piece[0]]
            return f"{_bracketed(wrong)} → {_bracketed(right)}"
        if "WordMiss" in error.tags or (expected and not written):
            return labels.add.format(shortened(expected.strip()) or "␣")
        return labels.remove.format(shortened(written.strip()) or "␣")

    def _paint(self, text: str, style: str) -> str:
        return f"\x1b[{style}m{text}\x1b[0m" if self._colour and style else text


def _bracketed(pieces: Sequence[Piece]) -> str:
    return "".join(f"[{text}]" if wrong else text for text, wrong in pieces).strip()


def _table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> Iterator[Line]:
    first, *others = table([header, *rows], _INDENT)
    return chain([Line(first, DIM)], map(Line, others))
