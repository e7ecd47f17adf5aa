"""Expected codes, and which diagnoses meet them.

An expectation is a code (`agreement.case`), a family (`agreement`), or several of these with
`|` between them, where grammar allows more than one description of the error.
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from tutor.diagnosis import Diagnosis

FAMILIES = (
    "agreement",
    "choice",
    "extra",
    "form",
    "missing",
    "order",
    "punctuation",
    "semantic",
    "spelling",
)
# Any dotted name will do, since a course's rules bring codes of their own.
_CODE = re.compile(r"[\w-]+(\.[\w-]+)+")


class Match(NamedTuple):
    """How the diagnoses of a sentence compare with its expectations."""

    found: tuple[str, ...]
    """For each expectation that was met, the code that met it."""
    missed: tuple[str, ...]
    right: tuple[str, ...]
    """For each diagnosis that was expected, the code under which it was."""
    unexpected: tuple[str, ...]


def is_expectation(text: str) -> bool:
    return all(choice in FAMILIES or _CODE.fullmatch(choice) for choice in text.split("|"))


def family(code: str) -> str:
    return code.partition(".")[0]


def match(expectations: Sequence[str], diagnoses: Sequence[Diagnosis]) -> Match:
    """Alternatives count, and one expectation covers further diagnoses with its code.

    An error may well take two marks, as the article and the adjective of "mit die alte Frau".
    """
    offers = [list(dict.fromkeys(d.code for d in (one, *one.alternatives))) for one in diagnoses]
    codes = [code for offer in offers for code in offer]
    met = _pair_off(expectations, codes)
    right, unexpected = [], []
    for offer in offers:
        if fitting := [code for code in offer if any(_meets(code, e) for e in expectations)]:
            right.append(fitting[0])
        else:
            unexpected.append(offer[0])
    return Match(
        found=tuple(codes[place] for place in met),
        missed=tuple(e for number, e in enumerate(expectations) if number not in met.values()),
        right=tuple(right),
        unexpected=tuple(unexpected),
    )


def _meets(code: str, expectation: str) -> bool:
    return any(f"{code}.".startswith(f"{choice}.") for choice in expectation.split("|"))


def _pair_off(expectations: Sequence[str], codes: Sequence[str]) -> dict[int, int]:
    """A largest matching, from places in `codes` to places in `expectations`.

    Taking the first fit would let `agreement` use up the one code that `agreement.case` needs.
    """
    pairs: dict[int, int] = {}

    def seat(number: int, tried: set[int]) -> bool:
        for place, code in enumerate(codes):
            if place not in tried and _meets(code, expectations[number]):
                tried.add(place)
                if place not in pairs or seat(pairs[place], tried):
                    pairs[place] = number
                    return True
        return False

    for number in range(len(expectations)):
        seat(number, set())
    return pairs
