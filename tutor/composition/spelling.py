"""Libben's section 3.2: which wrong words are spelling errors."""

from collections.abc import Collection

from rapidfuzz.distance import OSA

from tutor.alignment import bare
from tutor.composition.languages import Language

# In edits a letter: their for there is a slip, and bird for horse another word.
_FARTHEST = 0.4
_SHORTEST_STEM = 3


def is_misspelling(written: str, right: str, there: Collection[str], language: Language) -> bool:
    """`there` is what the right word may be in its sentence: a noun, a verb, and so on."""
    if not language.knows(written):
        # Unless it is a name that no dictionary has.
        return not written[0].isupper() or are_near(written, right)
    if not are_near(written, right) or share_a_stem(written, right, language):
        return False
    uses = language.uses(written)
    return bool(uses) and not any(use.category in there for use in uses)


def are_near(one: str, other: str) -> bool:
    longer = max(len(one), len(other))
    return longer > 1 and OSA.distance(bare(one), bare(other)) <= max(1, _FARTHEST * longer)


def share_a_lemma(one: str, other: str, language: Language) -> bool:
    lemmas = {use.lemma for use in language.uses(one)}
    return any(use.lemma in lemmas for use in language.uses(other))


def share_a_stem(one: str, other: str, language: Language) -> bool:
    """Whether the step from one to the other deletes or inserts a morpheme."""
    stems = _stems(one.lower(), language) & _stems(other.lower(), language)
    return bool(stems) or share_a_lemma(one, other, language)


def _stems(word: str, language: Language) -> set[str]:
    stems = {word}
    for suffix in language.suffixes:
        if word.endswith(suffix) and len(stem := word.removesuffix(suffix)) >= _SHORTEST_STEM:
            if stem.endswith(suffix):  # dass is not das with an s
                continue
            # noisy, happily, sunny
            stems |= {stem, stem + "e", stem.removesuffix("i") + "y"}
            stems |= {stem[:-1]} if stem[-1] == stem[-2] else set()
    return stems
