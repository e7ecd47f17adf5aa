"""Versions of a composition as plain text, and the cloze test of its errors."""

from collections.abc import Collection, Iterable, Iterator

from tutor.composition.notation import KINDS, Coded, Correction
from tutor.composition.versions import shown, version
from tutor.render.printable import UNSAFE, printable

_BLANK = "________"


def safe_text(text: str) -> str:
    """Line breaks and tabs stay, but nothing that could steer a terminal."""
    return UNSAFE.sub(lambda found: found[0] if found[0] in "\n\t" else printable(found[0]), text)


def render_version(blocks: Iterable[Coded], corrected: Collection[str]) -> Iterator[str]:
    for coded in blocks:
        yield safe_text(version(coded, corrected)) + "\n"


def render_cloze(blocks: Iterable[Coded], kinds: Collection[str], *, key: bool) -> Iterator[str]:
    """The corrected text, with a blank for each error of these kinds. Some blanks take nothing."""
    answers: list[str] = []
    for coded in blocks:
        parts: list[str] = []
        for gap, form, piece in shown(coded.pieces, KINDS):
            if isinstance(piece, Correction) and _is_asked(piece, kinds):
                answers.append(_answer(piece))
                # Always spaced, or the gap would give away that a mark or nothing is wanted.
                parts.append(f"{gap or ' ' * any(parts)}({len(answers)}){_BLANK}")
            else:
                parts.append(gap + form.text)
        yield safe_text("".join(parts) + coded.tail) + "\n"
    if key and answers:
        yield "\nKey\n"
        yield from (f"({n}) {printable(answer)}\n" for n, answer in enumerate(answers, 1))


def _is_asked(correction: Correction, kinds: Collection[str]) -> bool:
    return not correction.leaves and any(kind in kinds for kind in correction.kinds)


def _answer(correction: Correction) -> str:
    right, written = correction.right.text, correction.written.text
    wrote = f"“{written}”" + " in another place" * bool(correction.move) if written else "nothing"
    return f"{right or '(nothing)'}  [{', '.join(correction.kinds)}; you wrote {wrote}]"
