"""Characters that differ on disk but not to a reader. The sets fit into a regex class."""

import unicodedata

# Soft hyphen, zero-width spaces and joiners, direction marks, byte-order mark.
INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"
APOSTROPHES = "'’‘ʼ´`"
HYPHENS = "\u2010\u2011-"
NO_BREAK_SPACES = "\u00a0\u2007\u2009\u202f"

_PLAIN = str.maketrans(
    dict.fromkeys(INVISIBLE, "")
    | dict.fromkeys(APOSTROPHES, "'")
    | dict.fromkeys(HYPHENS, "-")
    | dict.fromkeys(NO_BREAK_SPACES, " ")
)


def normalise(text: str) -> str:
    """Compose accents, drop invisible characters, and make apostrophes and hyphens plain."""
    return unicodedata.normalize("NFC", text.translate(_PLAIN))
