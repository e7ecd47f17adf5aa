"""Join neighbouring differences that are one error, as only the words' sounds can show."""

from collections.abc import Sequence

from tutor.alignment import Step
from tutor.dictation.language import Language
from tutor.dictation.typography import letters_of


def regrouped(
    steps: Sequence[Step], copy: Sequence[str], original: Sequence[str], language: Language
) -> list[Step]:
    """The copy has "sait" for "c'est", or "la voir" for "l'avoir"."""
    joined: list[Step] = []
    after_difference = False
    for step in steps:
        differs = copy[step.start : step.end] != original[step.target_start : step.target_end]
        if differs and after_difference:
            both = joined[-1].through(step)
            written, expected = copy[slice(*both[:2])], original[slice(*both[2:])]
            if _is_one_error(written, expected, language):
                joined[-1] = both
                continue
        joined.append(step)
        after_difference = differs
    return joined


def _is_one_error(written: Sequence[str], expected: Sequence[str], language: Language) -> bool:
    sides = [[letters_of(word).lower() for word in side] for side in (written, expected)]
    if not all(sides[0] + sides[1]):
        # a t-elle: the hyphen is part of -t-.
        return len(expected) == 1 and len(written) == 2 and "".join(written) in expected[0]
    match len(written), len(expected):
        case (2, 2):
            return sides[0] != sides[1] and "".join(sides[0]) == "".join(sides[1])
        case (1, 2) | (2, 1):
            return language.sound_alike(written, expected)
    return False
