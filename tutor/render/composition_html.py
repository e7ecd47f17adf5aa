"""Compositions as a teacher would mark them, on one page that needs no other file."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from tutor.composition.notation import KINDS, Coded, Correction, Plain
from tutor.render.html_templates import template


class Mark(NamedTuple):
    """Plain text has no kinds. `move` numbers the two halves of a transposition."""

    gap: str
    old: str
    new: str
    kinds: tuple[str, ...] = ()
    move: int = 0


def render_page(
    compositions: Iterable[tuple[str, str, Iterable[Coded]]], kinds: Collection[str]
) -> Iterator[str]:
    """Each has a name, a language and paragraphs. Errors of other kinds stay as written."""
    page = template("composition.html").make_module()
    head, opening, paragraph, closing, foot = (
        getattr(page, macro) for macro in ("head", "opening", "paragraph", "closing", "foot")
    )
    yield head()
    for name, language, blocks in compositions:
        counts: Counter[str] = Counter()
        yield opening(name)
        for coded in blocks:
            counts.update(k for c in coded.corrections if not c.leaves for k in c.kinds)
            if coded.pieces:
                yield paragraph(list(_marks(coded, kinds)), language)
        yield closing([(kind, counts[kind]) for kind in KINDS if counts[kind] and kind in kinds])
    yield foot()


def _marks(coded: Coded, kinds: Collection[str]) -> Iterator[Mark]:
    for piece in coded.pieces:
        if isinstance(piece, Plain):
            yield Mark(piece.gap, piece.form.text, "")
            continue
        gap, old = piece.gap or " " * (not piece.is_mark), piece.shown(()).text
        if chosen := tuple(kind for kind in piece.kinds if kind in kinds):
            new = piece.shown(kinds).text
            yield Mark(gap, _seen(old), _seen(new), chosen, _move(piece, chosen))
        elif old:
            yield Mark(gap, old, "")


def _move(correction: Correction, chosen: tuple[str, ...]) -> int:
    return correction.move if "transposition" in chosen else 0


def _seen(text: str) -> str:
    return "␣" if text == " " else text
