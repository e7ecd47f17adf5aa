"""A corrected copy, cut up as the terminal and the HTML page show it."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from tutor.dictation.records import Correction, Mistake
from tutor.dictation.summary import Standing
from tutor.dictation.wording import Wording

# Text, and whether it is wrong. An empty wrong piece stands for missing letters.
Piece = tuple[str, bool]


class Passage(NamedTuple):
    start: int
    end: int
    errors: list[Mistake]


def sentences(correction: Correction) -> list[Passage]:
    """The copy's sentences, each with the errors that start in it."""
    errors = correction.errors
    inside = {at for error in errors for at in range(error.start + 1, error.end)}
    cuts = [0, *(cut for cut in correction.cuts if cut not in inside)]
    passages = [Passage(*span, []) for span in pairwise([*cuts, len(correction.text)])]
    for error in errors:
        passages[bisect_right(cuts, error.start) - 1].errors.append(error)
    return passages


def written_pieces(correction: Correction, error: Mistake) -> list[Piece]:
    wrong = [letters[:2] for letters in error.letters] or [(error.start, error.end)]
    return list(pieces(correction.text, error.start, error.end, wrong))


def expected_pieces(correction: Correction, error: Mistake) -> list[Piece]:
    span = error.original_start, error.original_end
    right = [letters[2:] for letters in error.letters] or [span]
    return list(pieces(correction.corrected, *span, right))


def pieces(text: str, start: int, end: int, marked: Iterable[tuple[int, ...]]) -> Iterator[Piece]:
    for first, stop in marked:
        if start < first:
            yield text[start:first], False
        yield text[first:stop], True
        start = stop
    if start < end:
        yield text[start:end], False


def analysis_lines(error: Mistake, wording: Wording) -> list[tuple[str, str]]:
    """Each form with its full analysis: first the written ones, then the expected."""
    words = [*error.written, *(word for word in error.expected if word.analyses)]
    return [(word.form, wording.analyses(word)) for word in words]


def verdict(standing: Standing, corrections: Iterable[Correction], wording: Wording) -> str:
    if standing.problem:
        return wording.say(standing.problem)
    said = wording.say("result", **standing._asdict())
    uncounted = sum(len(c.diagnoses) - len(c.errors) for c in corrections)
    return f"{said} {wording.say('uncounted', count=uncounted)}" if uncounted else said


def spellings(written: Iterable[str], wording: Wording) -> str:
    return ", ".join(form or wording.say("left_out") for form in written)
