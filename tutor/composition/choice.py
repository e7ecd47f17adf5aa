"""Choose the corrections for one sentence by the ordered rules of Libben's section 3.1.4.

The shared aligner finds what a reader would pair, but knows neither transpositions nor these rules.
Here a choice has a price whose digits are the rules, the first rule's weighing most. For a given
set of moved words a table finds the cheapest choice, and words are moved while that gets cheaper.
"""

from collections.abc import Collection, Iterator, Sequence
from functools import cache
from itertools import product
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from tutor.composition.languages import Language
from tutor.composition.spelling import are_near, share_a_lemma
from tutor.composition.units import Unit

_RADIX = 1 << 20
_CORRECTION = _RADIX**5  # rule 1: the fewest corrections
_TOUCHED_WORD = _RADIX**4  # the rules' principle: sacrifice as little as possible
_SUBSTITUTION = _RADIX**3  # rule 2; that it beats insertion and deletion follows from rule 1
_OTHER_CLASS = _RADIX**2  # rather a verb for a verb
_NO_MODIFIER = _RADIX  # rule 3: rather an adjective or an adverb
# Rule 4 adds the distance from the end of the sentence.

_CONTENT = frozenset(("NOUN", "VERB", "AUX", "ADJ", "ADV"))
_MOVES_TRIED = 12  # in each round, the most promising ones


class Pair(NamedTuple):
    """A written unit and a right one, by their numbers. None stands for no unit."""

    written: int | None
    right: int | None


Moves = frozenset[tuple[int, int]]


class Choice(NamedTuple):
    """A moved word is in `pairs` twice, each time with None."""

    price: int
    pairs: list[Pair]
    moves: Moves


class Chooser:
    def __init__(
        self,
        written: Sequence[Unit],
        right: Sequence[Unit],
        categories: Sequence[Collection[str]],
        language: Language,
    ) -> None:
        self._written, self._right, self._language = written, right, language
        self._categories = categories
        self._own_categories = [[use.category for use in language.uses(u.text)] for u in written]
        self._pairing = [[self._pair_price(i, j) for j in range(len(right))] for i in self._rows]
        self._deleting = [
            _CORRECTION + _TOUCHED_WORD + _rank(own) + len(written) - i
            for i, own in enumerate(self._own_categories)
        ]
        self._inserting = [
            _CORRECTION + _rank(own) + len(right) - j for j, own in enumerate(categories)
        ]
        self._are_kin = cache(self._kinship)

    @property
    def _rows(self) -> range:
        return range(len(self._written))

    def choose(self) -> Choice:
        best = self._cheapest(frozenset())
        while True:
            promising = sorted((self._least(moves), sorted(moves)) for moves in self._further(best))
            tried = (
                self._cheapest(frozenset(moves))
                for least, moves in promising[:_MOVES_TRIED]
                if least <= best.price // _CORRECTION
            )
            better = [choice for choice in tried if choice.price < best.price]
            if not (better := list(filter(self._moves_well, better))):
                return best
            best = min(better, key=lambda choice: choice.price)

    def _further(self, choice: Choice) -> Iterator[Moves]:
        """One more move, or two for words that have changed places."""
        paired = {i: j for i, j in choice.pairs if i is not None and j is not None}
        kept = {i: j for i, j in paired.items() if self._is_same(i, j)}
        kept_right = set(kept.values())
        partners = {j: i for i, j in paired.items()}
        gone, come = {i for i, _ in choice.moves}, {j for _, j in choice.moves}
        for i, j in product(self._rows, range(len(self._right))):
            if i in gone or j in come or self._right[j].is_mark:
                continue
            if self._is_same(i, j):
                yield choice.moves | {(i, j)}
                if i in paired and partners.get(j, -1) > i:
                    swapped = partners[j], paired[i]
                    if self._is_same(*swapped) and not self._right[paired[i]].is_mark:
                        yield choice.moves | {(i, j), swapped}
            elif i not in kept and j not in kept_right and self._are_kin(i, j):
                yield choice.moves | {(i, j)}

    def _least(self, moves: Moves) -> int:
        """No choice with these moves has fewer corrections."""
        gone, come = {i for i, _ in moves}, {j for _, j in moves}
        return len(moves) + Levenshtein.distance(
            [unit.key for i, unit in enumerate(self._written) if i not in gone],
            [unit.key for j, unit in enumerate(self._right) if j not in come],
        )

    def _cheapest(self, moves: Moves) -> Choice:
        deleting, inserting = list(self._deleting), list(self._inserting)
        gone, come = {i for i, _ in moves}, {j for _, j in moves}
        for i, j in moves:
            inserting[j] = 0
            deleting[i] = _CORRECTION + _TOUCHED_WORD + _rank(self._categories[j])
            deleting[i] += len(self._written) - i
            # Two forms of an article in one sentence are seldom one word that has moved.
            if not self._is_same(i, j) and _CONTENT.isdisjoint(self._categories[j]):
                deleting[i] += 2 * _SUBSTITUTION
        table = [[0]]
        for price in inserting:
            table[0].append(table[0][-1] + price)
        for i, pairing in enumerate(self._pairing):
            above, row = table[-1], [table[-1][0] + deleting[i]]
            for j, paired in enumerate(pairing):
                price = min(above[j + 1] + deleting[i], row[j] + inserting[j])
                if paired is not None and i not in gone and j not in come:
                    price = min(price, above[j] + paired)
                row.append(price)
            table.append(row)
        return Choice(table[-1][-1], _path(table, deleting, inserting), moves)

    def _pair_price(self, i: int, j: int) -> int | None:
        written, right = self._written[i], self._right[j]
        if written.key == right.key:
            return int(written.text != right.text)
        if written.is_mark != right.is_mark:
            return None
        price = _CORRECTION + _SUBSTITUTION
        # In (comes<come) the writer's word survives; in (comes<is) it does not.
        if not (written.is_mark or self._are_alike(i, j)):
            is_other = set(self._categories[j]).isdisjoint(self._own_categories[i])
            price += _TOUCHED_WORD + is_other * _OTHER_CLASS
        return price + _rank(self._categories[j]) + 2 * (len(self._written) - i)

    def _is_same(self, i: int, j: int) -> bool:
        return self._written[i].key == self._right[j].key

    def _are_alike(self, i: int, j: int) -> bool:
        words = self._written[i].text, self._right[j].text
        return are_near(*words) or share_a_lemma(*words, self._language)

    def _kinship(self, i: int, j: int) -> bool:
        """Whether one may be the other in a wrong form or spelling, and so be moved with =<."""
        words = self._written[i].text, self._right[j].text
        if self._written[i].is_mark:
            return False
        is_misspelt = not self._own_categories[i] and are_near(*words)
        return is_misspelt or share_a_lemma(*words, self._language)

    def _moves_well(self, choice: Choice) -> bool:
        """A word moves past other words, not just past a comma, and stays in its sentence."""
        for i, j in choice.moves:
            first, last = sorted(map(choice.pairs.index, (Pair(i, None), Pair(None, j))))
            passed = [self._right[n] for _, n in choice.pairs[first + 1 : last] if n is not None]
            if all(unit.is_mark for unit in passed) or any(unit.is_stop for unit in passed):
                return False
        return True


def _rank(categories: Collection[str]) -> int:
    return 0 if next(iter(categories), "") in ("ADJ", "ADV") else _NO_MODIFIER


def _path(table: list[list[int]], deleting: list[int], inserting: list[int]) -> list[Pair]:
    pairs = []
    i, j = len(deleting), len(inserting)
    while i or j:
        if j and table[i][j] == table[i][j - 1] + inserting[j - 1]:
            pairs.append(Pair(None, j := j - 1))
        elif i and table[i][j] == table[i - 1][j] + deleting[i - 1]:
            pairs.append(Pair(i := i - 1, None))
        else:
            pairs.append(Pair(i := i - 1, j := j - 1))
    return pairs[::-1]
