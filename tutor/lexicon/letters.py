"""Small facts about German letters."""

import re

SIBILANTS = ("s", "ß", "x", "z")

_PLAIN = str.maketrans("äöüÄÖÜ", "aouAOU")
_MUTATED = str.maketrans("aouAOU", "äöüÄÖÜ")


def capitalised(word: str) -> str:
    """Raise the first letter and, unlike `str.capitalize`, leave the others and ß alone."""
    return word if word[:1] == "ß" else word[:1].upper() + word[1:]


def uncapitalised(word: str) -> str:
    """Lower the first letter only."""
    return word[:1].lower() + word[1:]


def without_umlauts(word: str) -> str:
    """Take the dots off: Bücher → Bucher."""
    return word.translate(_PLAIN)


def with_umlaut(word: str) -> str:
    """Mutate the last a, o, u or au: Haus → Häus."""
    return re.sub(
        r"(?i)(au|(?<![eä])[aou])(?=[^aouäöü]*$)",
        lambda vowel: vowel[0][0].translate(_MUTATED) + vowel[0][1:],
        word,
        count=1,
    )
