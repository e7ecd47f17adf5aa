"""Write the brackets from an original and its corrected version."""

from collections.abc import Collection, Iterator, Sequence
from itertools import count, groupby
from typing import NamedTuple

from tutor.composition.brackets import foreign_change, write_bracket
from tutor.composition.choice import Chooser
from tutor.composition.languages import English, Language
from tutor.composition.notation import Correction, Form, Piece, Plain, mark_change
from tutor.composition.parsing import escape
from tutor.composition.spacing import Slot, spaced
from tutor.composition.spelling import is_misspelling
from tutor.composition.units import Unit, stretches

SPELLING, WORD = "*", "<"


class Verdict(NamedTuple):
    """What is known of the words from `start` to `end` of the original, which become `right`."""

    start: int
    end: int
    right: str
    symbol: str  # SPELLING, WORD or a codeword


def encode(
    original: str, corrected: str, language: Language, verdicts: Sequence[Verdict] = ()
) -> str:
    """The coded text has the layout of the original."""
    lead, tail = original[: -len(original.lstrip()) or None], original[len(original.rstrip()) :]
    body = original.strip()
    known = [v._replace(start=v.start - len(lead), end=v.end - len(lead)) for v in verdicts]
    slots = [
        slot
        for written, right in stretches(body, corrected.strip(), language.writing)
        for slot in _Stretch(written, right, language, known).slots()
    ]
    return lead + "".join(_written(list(spaced(slots)), language)) + tail * bool(body)


def _written(pieces: Sequence[Piece], language: Language) -> Iterator[str]:
    for is_plain, run in groupby(pieces, key=lambda piece: isinstance(piece, Plain)):
        texts = (
            piece.gap + piece.form.text
            if isinstance(piece, Plain)
            else piece.gap + write_bracket(piece, name=_is_unlisted_name(piece, language))
            for piece in run
        )
        yield escape("".join(texts)) if is_plain else "".join(texts)


def _is_unlisted_name(correction: Correction, language: Language) -> bool:
    """Without an @, it would be taken for a misspelt correction."""
    word = correction.right.text
    return isinstance(language, English) and word[:1].isupper() and not language.knows(word)


class _Stretch:
    def __init__(
        self, written: list[Unit], right: list[Unit], language: Language, verdicts: list[Verdict]
    ) -> None:
        self._written, self._right = written, right
        self._language, self._verdicts = language, verdicts
        self._categories: Sequence[Collection[str]] = ()

    def slots(self) -> Iterator[Slot]:
        written, right = self._written, self._right
        if [unit.key for unit in written] == [unit.key for unit in right]:
            yield from (self._in_place(n, n) for n in range(len(written)))
            return
        self._categories = self._language.categories([unit.text for unit in right])
        _, pairs, moves = Chooser(written, right, self._categories, self._language).choose()
        departures = {i: (i, j) for i, j in moves}
        arrivals = {j: (i, j) for i, j in moves}
        signs: dict[tuple[int, int], int] = {}  # of the transpositions that are open
        for i, j in pairs:
            if i is not None and j is not None:
                yield self._in_place(i, j)
                continue
            if move := departures.get(-1 if i is None else i) or arrivals.get(
                -1 if j is None else j
            ):
                if not (own := signs.pop(move, 0)):
                    own = signs[move] = next(n for n in count(1) if n not in signs.values())
                correction = self._changed(*move)._replace(move=own, arrives=i is None)
            else:
                correction = self._added(right[j]) if j is not None else self._removed(i or 0)
            gaps = (None if i is None else written[i].gap), (None if j is None else right[j].gap)
            yield Slot(correction, *gaps)

    def _in_place(self, i: int, j: int) -> Slot:
        written, right = self._written[i], self._right[j]
        piece = Plain("", Form(written.text)) if written.looks_like(right) else self._changed(i, j)
        return Slot(piece, written.gap, right.gap)

    def _changed(self, i: int, j: int) -> Correction:
        written, right = self._written[i], self._right[j]
        old, new = Form(written.text), Form(right.text)
        if written.is_mark:
            return Correction("", new, old, old, mark_change(new.text, old.text))
        verdict = SPELLING if written.key == right.key else self._verdict(written, right.text)
        if verdict is None:
            is_slip = is_misspelling(old.text, new.text, self._categories[j], self._language)
            verdict = SPELLING if is_slip else WORD
        if verdict == SPELLING:
            return Correction("", new, new, old, None)
        if verdict == WORD:
            return Correction("", new, old, old, "substitution")
        return Correction("", new, old, old, foreign_change(verdict), verdict)

    def _verdict(self, written: Unit, right: str) -> str | None:
        about = (v for v in self._verdicts if v.start <= written.start < v.end)
        return next((verdict.symbol for verdict in about if right in verdict.right), None)

    def _added(self, unit: Unit) -> Correction:
        change = "punctuation" if unit.is_mark else "insertion"
        return Correction("", Form(unit.text), Form(), Form(), change)

    def _removed(self, i: int) -> Correction:
        unit = self._written[i]
        old, verdict = Form(unit.text), self._verdict(unit, "")
        if unit.is_mark or verdict in (None, SPELLING, WORD):
            return Correction("", Form(), old, old, "punctuation" if unit.is_mark else "deletion")
        return Correction("", Form(), old, old, foreign_change(str(verdict)), verdict)
