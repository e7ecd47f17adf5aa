"""Guesses that take a word apart: words run together, and compounds with one faulty part."""

from collections.abc import Callable, Iterator
from itertools import islice

from tutor.lexicon.compounds import Compounds
from tutor.lexicon.letters import capitalised, uncapitalised
from tutor.lexicon.records import Adjective, Guess
from tutor.lexicon.spelling.distance import distance
from tutor.lexicon.spelling.index import SpellingIndex
from tutor.lexicon.vocabulary import Vocabulary

_SPLIT = 3.2
# Only everyday words are run together, and one of the two is among the very commonest.
_EVERYDAY = 4.0
_COMMONEST = 5.2

_WRONG_LINK = 0.5
_RARE_PART = 0.6  # for each zipf step by which the mended part is rarer than _USUAL_PART
_USUAL_PART = 4.2
_FARTHEST_PART = 3.7
_SHORTEST_PART = 5  # a shorter one is near too many words, so it must sound the same


def splits(
    form: str, vocabulary: Vocabulary, familiarity: Callable[[str], float]
) -> Iterator[Guess]:
    """Immernoch, zufinden, Gutentag."""
    frequency = vocabulary.frequency
    for cut in range(2, len(form) - 1):
        first, second = form[:cut], form[cut:]
        if frequency(first) < _EVERYDAY or frequency(second) < _EVERYDAY - (first == "zu"):
            continue
        first = uncapitalised(first) if familiarity(uncapitalised(first)) >= _EVERYDAY else first
        second = max((second, capitalised(second), uncapitalised(second)), key=familiarity)
        is_attribute = any(
            isinstance(r, Adjective) and r.ending for r in vocabulary.readings(first)
        )
        if first[0].isupper() and familiarity(capitalised(second)) >= _EVERYDAY:
            continue  # two nouns make a compound
        if is_attribute or max(familiarity(first), familiarity(second)) >= _COMMONEST:
            yield Guess(f"{first} {second}", "split", _SPLIT + (len(second) < 3))


def mended_compounds(form: str, compounds: Compounds, index: SpellingIndex) -> Iterator[Guess]:
    """A compound with a wrong linking element, or with one misspelt part."""
    if len(form) < 8:
        return
    form = form.lower()
    cuts = range(3, len(form) - 3)
    for cut, is_noun in islice(_heads(form, cuts, compounds), 2):
        for start, cost in _starts(form[:cut], compounds, index):
            yield Guess((capitalised(start) if is_noun else start) + form[cut:], "unknown", cost)
    for cut in reversed(cuts[1:]):
        if compounds.is_linked_noun(form[:cut], lenient=False):
            for head, cost in _near(form[cut:], index):
                start = capitalised(form[:cut]) if head[0].isupper() else form[:cut]
                yield Guess(start + head.lower(), "unknown", cost)
            break


def _heads(form: str, cuts: range, compounds: Compounds) -> Iterator[tuple[int, bool]]:
    """Where a head starts, the longest first, and whether it is a noun."""
    for cut in cuts:
        if compounds.noun_heads(capitalised(form[cut:]), lenient=False):
            yield cut, True
        elif len(form) - cut > 5 and compounds.adjective_heads(form[cut:]):
            yield cut, False


def _starts(start: str, compounds: Compounds, index: SpellingIndex) -> Iterator[tuple[str, float]]:
    """What may have been meant before the head: first another link, else another word."""
    if links := _links(start, compounds) or _links(start[:-1], compounds):
        yield from ((link, min(distance(start, link), 2.0) + _WRONG_LINK) for link in links)
    for word, cost in _near(start.removesuffix("s"), index) or _near(start, index):
        for link in _links(word, compounds) or [word.lower()]:
            yield link, cost + _WRONG_LINK * (link.endswith("s") != start.endswith("s"))


def _links(word: str, compounds: Compounds) -> list[str]:
    nouns = [noun for noun in compounds.nouns_linked_as(capitalised(word)) if noun.zipf >= 3]
    return [link.lower() for noun in nouns for link in noun.linking_forms()[:2]]


def _near(part: str, index: SpellingIndex) -> list[tuple[str, float]]:
    words = index.alike(part) if len(part) < _SHORTEST_PART else index.near(part, 2)
    costs = [
        (word, distance(part, word.lower()) + _RARE_PART * max(_USUAL_PART - familiarity, 0.0))
        for word, familiarity in words[:4]
    ]
    return [(word, cost) for word, cost in costs if cost < _FARTHEST_PART]
