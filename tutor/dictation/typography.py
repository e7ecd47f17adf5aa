"""Differences that nobody can hear and no teacher counts."""

import unicodedata

from tutor.text.characters import INVISIBLE, normalise
from tutor.text.tokens import Token

_PLAIN = str.maketrans(
    {"œ": "oe", "Œ": "Oe", "æ": "ae", "Æ": "Ae", "…": "...", "ﬁ": "fi", "ﬂ": "fl"}
    | dict.fromkeys("–—―", "-")
)


def plain(text: str) -> str:
    return text if text.isascii() and "`" not in text else normalise(text).translate(_PLAIN)


def key(token: Token) -> str:
    """What is left of a token when its typography is taken away."""
    if token.kind == "quote":
        return '"'
    form = plain(token.text).replace(" ", "")  # z. B.
    if form.startswith("OE"):
        form = form if form.isupper() else "Oe" + form[2:]
    return "-" if set(form) == {"-"} else form


def plain_with_offsets(text: str, start: int, end: int) -> tuple[str, list[int]]:
    """`plain` of a stretch, and for each of its letters and for its end an offset into `text`."""
    starts = [
        at
        for at in range(start, end)
        if at == start or not (unicodedata.combining(text[at]) or text[at] in INVISIBLE)
    ]
    letters = [plain(text[at:stop]) for at, stop in zip(starts, [*starts[1:], end], strict=False)]
    offsets = [at for at, letter in zip(starts, letters, strict=True) for _ in letter]
    return "".join(letters), [*offsets, end]


def is_word(token: Token) -> bool:
    return token.kind not in ("punctuation", "quote", "symbol")


def letters_of(text: str) -> str:
    return "".join(filter(str.isalnum, text))
