"""Gathers corrections for a word and ranks them."""

from collections.abc import Callable, Iterable, Iterator

from tutor.lexicon.adjectives import split_ending
from tutor.lexicon.derivation import LONGEST_WORD, Derivation
from tutor.lexicon.letters import capitalised, without_umlauts
from tutor.lexicon.records import Guess
from tutor.lexicon.spelling.distance import distance
from tutor.lexicon.spelling.index import Familiar, SpellingIndex
from tutor.lexicon.spelling.misinflection import misinflections
from tutor.lexicon.spelling.seams import mended_compounds, splits
from tutor.lexicon.vocabulary import Vocabulary

_MOST_GUESSES = 3
_KEYS_SEARCHED = 10
_WORDS_ALIGNED = 4
_HIGHEST_COST = 10.0
# Each stage of the search is dearer than the last, and is left out after a guess this good.
_CERTAIN = 1.7
_LIKELY = 3.3
_DOUBTFUL = 5.5
_LONG_WORD = 9

# What is added to the cost of the slip itself.
_RARITY = 0.8  # for each zipf step by which the correction is rarer than _COMMON
_COMMON = 5.5
_IN_USE = 1.2  # for each zipf step by which the written word is too frequent to be a slip for it
_SLIP_SHARE = 2.0  # a misspelling is usually this many zipf steps rarer than its word
_CAPITAL = 1.1
_ENDING = 0.7
_FIRST_LETTER = 0.6
_SHORT = 0.5  # for each letter below five: a short word has many neighbours
_RETYPED = 0.5

_INITIALS = "abefghksvwz"


class Speller:
    """Proposes corrections. It does not decide whether a word needs one."""

    def __init__(
        self,
        vocabulary: Vocabulary,
        derivation: Derivation,
        index: SpellingIndex,
        familiarity: Callable[[str], float],
    ) -> None:
        self._vocabulary = vocabulary
        self._derivation = derivation
        self._index = index
        self._familiarity = familiarity

    def guesses(self, form: str, opens: bool) -> tuple[Guess, ...]:
        """The likeliest corrections, best first. `opens`: the capital may be the sentence's."""
        if not 1 < len(form) <= LONGEST_WORD or not form.replace("-", "").isalpha():
            return ()
        ranking = _Ranking(form, opens, self._vocabulary.frequency(form))
        self._weigh(ranking, misinflections(form, self._vocabulary, self._derivation))
        self._weigh(ranking, _retyped(form))
        ranking.align(self._index.alike(form))
        if ranking.lowest > _CERTAIN:
            ranking.align(self._index.near(form, _KEYS_SEARCHED))
        if ranking.lowest > _LIKELY:
            ranking.align(self._mistyped(form))
            self._weigh(ranking, splits(form, self._vocabulary, self._familiarity))
            self._weigh(ranking, self._compounds(form))
        if ranking.lowest > _DOUBTFUL and len(form) >= _LONG_WORD:
            ranking.align(self._index.near(form, _KEYS_SEARCHED, wide=True))
        return ranking.best()

    def twins(self, form: str, least: float) -> list[Guess]:
        """Words that sound like `form`, each at the cost of the slip alone."""
        written = form.lower()
        return [
            Guess(word, _kind(form, word, "unknown"), distance(written, word.lower()))
            for word, familiar in self._index.alike(form)
            if familiar >= least and word.lower() != written
        ]

    def _compounds(self, form: str) -> Iterator[Guess]:
        """A small word is seldom a slip for a noun that nobody has written: Menschen|leiche."""
        for guess in mended_compounds(form, self._derivation.compounds, self._index):
            if form[0].isupper() or guess.form.islower() or self._vocabulary.frequency(guess.form):
                yield guess

    def _mistyped(self, form: str) -> list[Familiar]:
        """The slips that the sound keys hide: swapped letters (nciht) and a wrong first one."""
        word = form.lower()
        edits = [
            word[:at] + word[at + 1] + word[at] + word[at + 2 :] for at in range(len(word) - 1)
        ]
        if len(word) > 4:
            edits.append(word[1:])
            edits += [letter + rest for letter in _INITIALS for rest in (word, word[1:])]
        common = [edit for edit in edits if self._vocabulary.frequency(edit) >= 3.5]
        return [(w, self._familiarity(w)) for edit in common for w in (edit, capitalised(edit))]

    def _weigh(self, ranking: "_Ranking", slips: Iterable[Guess]) -> None:
        for slip in dict.fromkeys(slips):
            if slip.cost < ranking.lowest + 2:
                ranking.add(slip, min(map(self._familiarity, slip.form.split(" "))))


class _Ranking:
    """The corrections found so far for one word."""

    def __init__(self, form: str, opens: bool, frequency: float) -> None:
        self._form = form
        self._opens = opens
        self._frequency = frequency
        self._found: dict[str, Guess] = {}
        self._aligned: set[str] = set()
        self.lowest = _HIGHEST_COST

    def add(self, slip: Guess, familiarity: float) -> None:
        form = self._form
        if not familiarity or (slip.form[1:] == form[1:] and slip.form.lower() == form.lower()):
            return
        cost = slip.cost + self._unlikeliness(slip.form, familiarity)
        cost += _SHORT * max(5 - len(form), 0)
        is_old_spelling = slip.kind == "split" and familiarity >= _COMMON  # wieviel, garnicht
        # The frequency list does not tell ß from ss.
        if self._frequency and form.casefold() != slip.form.casefold() and not is_old_spelling:
            cost += _IN_USE * max(self._frequency - familiarity + _SLIP_SHARE, 0.0)
        cost = round(max(cost - 1.0, 0.0), 2)
        known = self._found.get(slip.form)
        if cost < (known.cost if known else _HIGHEST_COST):
            self._found[slip.form] = Guess(slip.form, _kind(form, slip.form, slip.kind), cost)
            self.lowest = min(self.lowest, cost)

    def align(self, words: list[Familiar]) -> None:
        """Add the most promising words. The exact distance is too slow to take for them all."""
        written = self._form.lower()
        fresh = [pair for pair in words if pair[0] not in self._aligned]
        if len(fresh) > _WORDS_ALIGNED:
            fresh = sorted(fresh, key=self._estimate(written))[:_WORDS_ALIGNED]
        for word, familiarity in fresh:
            self._aligned.add(word)
            meant = word.lower()
            cost = distance(written, meant)
            cost += _ENDING * (split_ending(written)[1] != split_ending(meant)[1])
            cost += _FIRST_LETTER * (without_umlauts(written[0]) != without_umlauts(meant[0]))
            self.add(Guess(word, "unknown", cost), familiarity)

    def best(self) -> tuple[Guess, ...]:
        return tuple(sorted(self._found.values(), key=lambda g: (g.cost, g.form))[:_MOST_GUESSES])

    def _estimate(self, written: str) -> Callable[[Familiar], float]:
        from rapidfuzz.distance.OSA import distance as edits  # late, as in the index

        plain = without_umlauts(written)
        return lambda pair: (
            1.7 * edits(plain, without_umlauts(pair[0].lower())) + self._unlikeliness(*pair)
        )

    def _unlikeliness(self, word: str, familiarity: float) -> float:
        changes_case = not self._opens and self._form[0].isupper() != word[0].isupper()
        return _RARITY * max(_COMMON - familiarity, 0.0) + _CAPITAL * changes_case


def _retyped(form: str) -> Iterator[Guess]:
    """Slips that need no index, even in a rare compound: U-bahn, Kuechentuer, Bachstrasse."""
    parts = form.lower().split("-")
    if len(parts) > 1 or not form[1:].islower():
        yield Guess("-".join(map(capitalised, parts)), "unknown", _RETYPED)
        yield Guess(form.lower(), "unknown", _RETYPED)
        yield Guess("".join(parts).capitalize(), "unknown", _RETYPED + 1.5)
    for old, new in (("ss", "ß"), ("ß", "ss")):
        if old in form:
            yield Guess(new.join(form.rsplit(old, 1)), "eszett", _RETYPED)
    if (dotted := form.replace("ae", "ä").replace("oe", "ö").replace("ue", "ü")) != form:
        yield Guess(dotted, "umlaut", _RETYPED)


def _kind(form: str, word: str, otherwise: str) -> str:
    written, meant = form.lower(), word.lower()
    if written == meant:
        return otherwise
    if written.casefold() == meant.casefold():
        return "eszett"
    if otherwise != "comparative" and _without_e(written) == _without_e(meant):
        return (
            "umlaut"
            if written != without_umlauts(written) or meant != without_umlauts(meant)
            else otherwise
        )
    return otherwise


def _without_e(word: str) -> str:
    """The same for ü, u and ue."""
    return without_umlauts(word).casefold().replace("ae", "a").replace("oe", "o").replace("ue", "u")
