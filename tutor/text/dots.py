"""What a dot means in German: part of an abbreviation, of an ordinal, or a full stop.

The words that decide it are in data/text/german.txt.
"""

import re

from tutor.text.characters import normalise
from tutor.text.word_lists import LISTS


def _key(abbreviation: str) -> str:
    packed = abbreviation.replace(" ", "")
    return packed.lower() if "." in packed[:-1] else packed


def _keys(abbreviations: set[str]) -> set[str]:
    return {_key(form) for entry in abbreviations for form in (entry, entry[0].upper() + entry[1:])}


_NUMBERED = LISTS["numbered abbreviations"]
_LEADING = _keys(LISTS["leading abbreviations"]) - _NUMBERED
_KNOWN = (_LEADING | _keys(LISTS["abbreviations"])) - _NUMBERED

# Words whose capital shows that a sentence starts, and those whose capital only suggests it.
SURE_OPENERS = frozenset(LISTS["openers"])
OPENERS = SURE_OPENERS | LISTS["polite pronouns"]

_MOST_PARTS = 4
_PART = re.compile(r"(?:[^\S\n]|-)?[^\W\d_][^\s\d.,;:!?()/]{0,5}?(?:\.|(?![^\s,;:!?)]))")
_LETTERS_WITH_DOTS = re.compile(r"(?:[^\W\d_]\.){2,}")
_ORDINAL = re.compile(r"\d{1,3}|[0-3]?\d\.[01]?\d|\d{1,2}[-–/]\d{1,2}")
_ROMAN = re.compile(r"(?=..)X{0,3}(?:IX|IV|V?I{0,3})")
_NEXT = re.compile(r"\s*([^\s.,;:!?]{1,30}|.?)")


def may_end_sentence(abbreviation: str) -> bool:
    return abbreviation.endswith(".") and _key(abbreviation) not in _LEADING


def abbreviation_end(text: str, start: int, dot: int) -> int | None:
    """Where the abbreviation ends that begins with the word from `start` to `dot`, if it is one."""
    ends = [dot + 1]
    while len(ends) < _MOST_PARTS and (part := _PART.match(text, ends[-1])):
        ends.append(part.end())
    for end in reversed(ends[1:]):
        # Learners often leave out the last dot: "z.B".
        if _key(normalise(text[start:end]).removesuffix(".") + ".") in _KNOWN:
            return end
    if letters := _LETTERS_WITH_DOTS.match(text, start):
        return letters.end()

    word, following = normalise(text[start : dot + 1]), _following(text, dot)
    is_initial = len(word) == 2 and word.isupper() and _goes_on(following)
    is_street = word.endswith(("str.", "-Str."))
    is_numbered = word in _NUMBERED and following[:1].isdigit()
    return dot + 1 if word in _KNOWN or is_initial or is_street or is_numbered else None


def is_ordinal(number: str, previous: str, text: str, dot: int) -> bool:
    """Whether the dot after `number` makes it an ordinal and leaves the sentence open."""
    following = _following(text, dot)
    if _ROMAN.fullmatch(number):
        return _goes_on(following) and (following[0].islower() or previous.islower())
    if not _ORDINAL.fullmatch(number) or not following:
        return False
    numbers_a_list = previous in ("", ".", "!", "?")
    if numbers_a_list or following in LISTS["months"] or following[0] in ",;:-–/":
        return True
    # After a noun, the number is its label: "Zimmer 12."
    is_label = previous[0].isupper() and previous not in OPENERS
    if is_label and following[0].isupper():
        return False
    return _goes_on(following) and previous not in LISTS["before cardinals"]


def _following(text: str, dot: int) -> str:
    match = _NEXT.match(text, dot + 1)
    return normalise(match[1]) if match else ""


def _goes_on(following: str) -> bool:
    first = following[:1]
    return (first.isalnum() or first in (",", "&")) and following not in OPENERS
