"""Find the gaps around brackets with which both versions of a text keep their spaces."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from tutor.composition.notation import KINDS, Correction, Form, Piece
from tutor.composition.versions import shown

# Among more brackets in a row than this, only the likeliest gaps are tried.
_MOST_SEARCHED = 7
_SPACE = Form(" ")


class Slot(NamedTuple):
    """A piece, with the gap before it in each version. None where that version lacks it."""

    piece: Piece
    written_gap: str | None
    right_gap: str | None


def spaced(slots: Sequence[Slot]) -> Iterator[Piece]:
    """The original's line breaks are kept. A space that only one version has gets a bracket."""
    run: list[Slot] = []
    before: list[Piece] = []
    for number, slot in enumerate(slots, 1):
        run.append(slot)
        if number == len(slots) or (slot.written_gap is not None and slot.right_gap is not None):
            fitting = (pieces for pieces in _tries(run, before) if _fits(before, pieces, run))
            yield from next(fitting, None) or _spelt_out(before, run)
            before, run = [slot.piece], []


def _tries(run: list[Slot], before: list[Piece]) -> Iterator[list[Piece]]:
    choices = []
    for number, (piece, written, right) in enumerate(run):
        own = written if written is not None else " " * bool(right)
        if number and not before and not (isinstance(piece, Correction) and piece.is_mark):
            own = own or " "  # it may open one version, but not the coded text
        choices.append([own, "" if own else " "][: 1 + (len(run) <= _MOST_SEARCHED)])
    for gaps in sorted(product(*choices), key=lambda gaps: _changes(gaps, choices)):
        yield [slot.piece._replace(gap=gap) for slot, gap in zip(run, gaps, strict=True)]


def _changes(gaps: Sequence[str], choices: list[list[str]]) -> tuple[int, int]:
    """The fewest changes, and then the most spaces, which are easier to read."""
    return sum(gap != own[0] for gap, own in zip(gaps, choices, strict=True)), gaps.count("")


def _fits(before: list[Piece], pieces: list[Piece], run: list[Slot]) -> bool:
    for side, kinds in ((1, ()), (2, KINDS)):
        found = [gap for gap, form, _ in shown([*before, *pieces], kinds) if form.text]
        wanted = [slot[side] for slot in run if slot[side] is not None]
        if [bool(gap) for gap in found[len(before) :]] != [bool(gap) for gap in wanted]:
            return False
    return True


def _spelt_out(before: list[Piece], run: list[Slot]) -> Iterator[Piece]:
    """No gaps at all, and a bracket for each space that does not come by itself."""
    pieces = [slot.piece._replace(gap="") for slot in run]
    extra = Correction("", Form(), _SPACE, _SPACE, "typography")
    missing = Correction("", _SPACE, Form(), Form(), "typography")
    written, right = (list(shown([*before, *pieces], k))[len(before) :] for k in ((), KINDS))
    for slot, piece, as_written, as_right in zip(run, pieces, written, right, strict=True):
        yield from [extra] * bool(slot.written_gap and not as_written.gap)
        yield from [missing] * bool(slot.right_gap and not as_right.gap)
        yield piece
