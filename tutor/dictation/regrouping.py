"""Join neighbouring differences that are one error, as only the words' sounds can show."""

from collections.abc import Sequence

from tutor.alignment import Step
from tutor.dictation.language import Language
from tutor.dictation.typography import letters_of


def regrouped(
    steps: Sequence[Step], copy: Sequence[str], original: Sequence[str], language: Language
) -> list[Step]:
    """The copy has "sait" for "c'est", or "qui" for "qu'il", or "la voir" for "l'avoir"."""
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
        # a t-elle, va-t-en, demandat-il: the hyphens are part of -t-.
        return "-t-" in (*written, *expected) and "".join(sides[0]) == "".join(sides[1])
    match len(written), len(expected):
        case (2, 2):
            return sides[0] != sides[1] and "".join(sides[0]) == "".join(sides[1])
        case (1, 2) if _holds_elided(written[0].lower(), expected[0].lower()):
            return True
        case (2, 1) if expected[0].endswith("."):  # zum Beispiel, z. B.
            return sides[1][0] == "".join(word[0] for word in sides[0])
        case (1, 2) | (2, 1):
            is_doublet = language.orthography.doublets.join(" ".join(written), " ".join(expected))
            return is_doublet or language.sound_alike(written, expected)
    return False


def _holds_elided(written: str, expected: str) -> bool:
    """ "jé" holds "j'" and some of the next word. "je" is only its full form."""
    rest = written.removeprefix(expected[:-1])
    return expected.endswith("'") and rest not in (written, "", "'", "e", "a")
