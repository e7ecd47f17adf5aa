"""Gathers corrections for a word and ranks them."""

from collections.abc import Iterator

from tutor.lexicon.adjectives import split_ending
from tutor.lexicon.derivation import LONGEST_WORD, Derivation
from tutor.lexicon.letters import capitalised, uncapitalised, without_umlauts
from tutor.lexicon.numerals import is_cardinal
from tutor.lexicon.records import Guess, Name, Numeral
from tutor.lexicon.spelling.distance import distance
from tutor.lexicon.spelling.index import SpellingIndex
from tutor.lexicon.spelling.misinflection import misinflections
from tutor.lexicon.vocabulary import Vocabulary

_MOST_GUESSES = 4
_KEYS_SEARCHED = 10
_HIGHEST_COST = 10.0

# What is added to the cost of the slip itself.
_RARITY = 0.6  # for each zipf step by which the correction is rarer than _COMMON
_COMMON = 5.5
_IN_USE = 1.2  # for each zipf step by which the written word is too frequent to be a slip for it
_SLIP_SHARE = 2.0  # a misspelling is usually this many zipf steps rarer than its word
_CAPITAL = 1.3
_NAME = 1.0
_ENDING = 0.7
_FIRST_LETTER = 0.6
_SHORT = 0.5  # for each letter below five: a short word has many neighbours
_SPLIT = 2.4
_COMPOUND = 0.5


class Speller:
    """Proposes corrections. It does not decide whether a word needs one."""

    def __init__(
        self,
        vocabulary: Vocabulary,
        derivation: Derivation,
        index: SpellingIndex,
        function_words: frozenset[str],
    ) -> None:
        self._vocabulary = vocabulary
        self._derivation = derivation
        self._index = index
        self._function_words = function_words

    def guesses(self, form: str) -> tuple[Guess, ...]:
        """The likeliest corrections, best first."""
        if not 1 < len(form) <= LONGEST_WORD or not form.replace("-", "").isalpha():
            return ()
        slips = [
            *misinflections(form, self._vocabulary, self._derivation),
            *self._neighbours(form),
        ]
        if all(slip.cost > 2 for slip in slips):
            slips += [*self._splits(form), *self._compounds(form)]
        best: dict[str, Guess] = {}
        for slip in sorted(slips, key=lambda slip: slip.cost):
            if len(best) > _MOST_GUESSES + 2:
                break
            word = capitalised(slip.form) if form[0].isupper() else slip.form
            if word.lower() != form.lower() and (cost := self._cost(form, slip)) < _HIGHEST_COST:
                guess = Guess(slip.form, _kind(form, slip), round(cost, 2))
                if word not in best or guess.cost < best[word].cost:
                    best[word] = guess
        return tuple(sorted(best.values(), key=lambda g: (g.cost, g.form))[:_MOST_GUESSES])

    def _neighbours(self, form: str, limit: int = _KEYS_SEARCHED) -> Iterator[Guess]:
        written = form.lower()
        for word in self._index.near(form, limit):
            meant = word.lower()
            cost = distance(written, meant)
            cost += _ENDING * (split_ending(written)[1] != split_ending(meant)[1])
            cost += _FIRST_LETTER * (without_umlauts(written[0]) != without_umlauts(meant[0]))
            yield Guess(word, "unknown", cost)

    def _splits(self, form: str) -> Iterator[Guess]:
        """Two words run together, of which one is a function word or both are common."""
        for cut in range(2, len(form) - 1):
            first, second = form[:cut], form[cut:]
            if first.lower() in self._function_words or second in self._function_words:
                if min(map(self._vocabulary.frequency, (first, second))) < 3.5:
                    continue
                first = max((first, uncapitalised(first)), key=self._familiarity)
                second = max((second, capitalised(second)), key=self._familiarity)
                yield Guess(f"{first} {second}", "split", _SPLIT + (min(cut, len(second)) < 3))

    def _compounds(self, form: str) -> Iterator[Guess]:
        """A compound with a wrong linking element, or with one misspelt part."""
        if len(form) < 9 or not form[0].isupper() or not form[1:].islower():
            return
        compounds = self._derivation.compounds
        cuts = range(4, len(form) - 3)
        proposals = []
        for cut in [c for c in cuts if compounds.noun_heads(capitalised(form[c:]), False)][:1]:
            start, head = form[:cut], form[cut:]
            words = [start, start[:-1], *self._index.near(start, 3)]
            nouns = [
                noun for word in words for noun in compounds.nouns_linked_as(capitalised(word))
            ]
            starts = [link for noun in nouns for link in noun.linking_forms()] + words
            proposals += [capitalised(start) + head for start in starts]
        for cut in [c for c in cuts if compounds.is_linked_noun(form[:c], False)][-2:]:
            heads = [word for word in self._index.near(form[cut:], 3) if word[0].isupper()]
            proposals += [form[:cut] + head.lower() for head in heads]
        for word in dict.fromkeys(proposals):
            if (cost := distance(form.lower(), word.lower())) < 3.5:
                yield Guess(word, "unknown", cost + _COMPOUND)

    def _familiarity(self, word: str) -> float:
        """How common a word is in just this spelling; negative if it is no word."""
        frequency = self._vocabulary.frequency(word)
        if word in self._function_words or is_cardinal(word):
            return frequency
        readings = self._vocabulary.readings(word)
        if not readings:
            entries = self._derivation.entries(word)
            return max(frequency, 1.5) if entries else -1.0
        return max(
            max(min(frequency, reading.zipf), reading.zipf - 2.5, 0.0)
            / (1.4 if isinstance(reading, Name) and reading.kind != "place" else 1.0)
            for reading in readings
            if not isinstance(reading, Numeral)
        )

    def _cost(self, form: str, slip: Guess) -> float:
        familiarity = min(map(self._familiarity, slip.form.split(" ")))
        if familiarity < 0:
            return _HIGHEST_COST
        cost = slip.cost + _RARITY * max(_COMMON - familiarity, 0.0)
        cost += _CAPITAL * (form[0].isupper() != slip.form[0].isupper())
        cost += _SHORT * max(5 - len(form), 0)
        # The frequency list does not tell ß from ss.
        if form.casefold() != slip.form.casefold() and (own := self._vocabulary.frequency(form)):
            cost += _IN_USE * max(own - familiarity + _SLIP_SHARE, 0.0)
        return max(cost - 1.0, 0.0)


def _kind(form: str, slip: Guess) -> str:
    written, meant = form.lower(), slip.form.lower()
    if written.casefold() == meant.casefold():
        return "eszett"
    if slip.kind != "comparative" and _undotted(written) == _undotted(meant):
        return "umlaut"
    return slip.kind


def _undotted(word: str) -> str:
    plain = without_umlauts(word).casefold()
    return plain.replace("ae", "a").replace("oe", "o").replace("ue", "u")
