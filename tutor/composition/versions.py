"""The text with all, some or none of its corrections made.

A bracket that shows nothing takes one of the two gaps beside it along. A word takes a space, so
`know (-me).` gives "know.", and a mark leaves it, so `some{-,} people` gives "some people".
"""

from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from tutor.composition.notation import KINDS, Coded, Correction, Form, Piece, Plain


class Shown(NamedTuple):
    gap: str
    form: Form
    piece: Piece


def shown(pieces: Iterable[Piece], corrected: Collection[str]) -> Iterator[Shown]:
    """Every piece. One that shows nothing has no gap."""
    before = ""  # what was shown last
    gaps: list[str] = []
    is_spaced, absent = False, None
    for piece in pieces:
        gaps.append(piece.gap)
        if absent is None:
            is_spaced = bool(piece.gap)
        elif absent.is_mark:
            is_spaced = is_spaced or bool(piece.gap)
        else:
            is_spaced = is_spaced and bool(piece.gap)
        form = piece.form if isinstance(piece, Plain) else piece.shown(corrected)
        if not form.text and isinstance(piece, Correction):
            absent = piece
            yield Shown("", form, piece)
            continue
        if not before:
            gap = gaps[0]
        elif is_spaced or (before[-1].isalnum() and form.text[0].isalnum()):
            gap = (max(gaps, key=_weight) if absent else piece.gap) or " "
        else:
            gap = ""
        yield Shown(gap, form, piece)
        before, gaps, absent = form.text, [], None


def _weight(gap: str) -> tuple[int, bool]:
    return gap.count("\n"), bool(gap)


def version(coded: Coded, corrected: Collection[str] = KINDS) -> str:
    """With no kinds corrected, this is the original."""
    return "".join(gap + form.text for gap, form, _ in shown(coded.pieces, corrected)) + coded.tail


def located_version(coded: Coded, corrected: Collection[str] = KINDS) -> Form:
    """The same without its tail, and with offsets. Those of the gaps mean nothing."""
    texts: list[str] = []
    offsets: list[int] = []
    for gap, form, _ in shown(coded.pieces, corrected):
        texts += gap, form.text
        offsets += [0] * len(gap)
        offsets += form.offsets
    return Form("".join(texts), offsets)
