"""Weighted edit distance in which several letters may stand for several others.

Beaufort and Roekhaut compose transducers for this. For single words, a table is far faster.
"""

import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import permutations

from tutor.alignment.step import Step

# Adding, dropping or replacing a letter costs 1.
_ACCENT = 0.3
_ENDING = 0.5
_SAME_SOUND = 0.6
_SWAP = 1.0
# Longer strings are no words, and count as wholly different.
LONGEST_WORD = 80

_Rules = dict[str, list[str]]


@lru_cache(maxsize=8192)
def bare(text: str) -> str:
    """Without capitals and accents."""
    letters = unicodedata.normalize("NFD", text.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


class LetterCosts:
    """Each group lists spellings that sound alike: `endings` at a word's end, `sounds` anywhere."""

    def __init__(
        self, endings: Iterable[Sequence[str]] = (), sounds: Iterable[Sequence[str]] = ()
    ) -> None:
        self._endings, self._sounds = _rules(endings), _rules(sounds)
        self._longest = max(map(len, [*self._endings, *self._sounds]), default=0)
        self._cheapest = lru_cache(maxsize=4096)(self._search)

    def distance(self, source: str, target: str) -> float:
        return self._cheapest(source, target)[0]

    def edits(self, source: str, target: str) -> list[Step]:
        """The stretches that differ in the cheapest alignment. Neighbouring ones are joined."""
        return list(self._cheapest(source, target)[1])

    def _search(self, source: str, target: str) -> tuple[float, tuple[Step, ...]]:
        if source == target:
            return 0, ()
        if (longer := max(len(source), len(target))) > LONGEST_WORD:
            return longer, (Step(0, len(source), 0, len(target)),)
        # Dijkstra's search by buckets, which near words leave after a few cells.
        goal = len(source), len(target)
        came_from: dict[tuple[int, int], tuple[int, int]] = {}
        buckets: dict[float, list[tuple[int, int, int, int]]] = {0: [(0, 0, 0, 0)]}
        while goal not in came_from:
            cost = min(buckets)
            waiting = buckets[cost]
            for i, j, *origin in waiting:
                if (i, j) in came_from:
                    continue
                came_from[i, j] = origin[0], origin[1]
                if i < goal[0] and source[i] == target[j : j + 1]:
                    waiting.append((i + 1, j + 1, i, j))
                for price, taken, given in self._moves(source[i:], target[j:]):
                    total = round(cost + price, 1)
                    buckets.setdefault(total, []).append((i + taken, j + given, i, j))
            del buckets[cost]
        return cost, _differences(source, target, came_from)

    def _moves(self, source: str, target: str) -> Iterator[tuple[float, int, int]]:
        """The price of each edit at the start of both, and how many letters it uses of each."""
        if target in self._endings.get(source, ()):
            yield _ENDING, len(source), len(target)
        if source:
            yield 1, 1, 0
        if target:
            yield 1, 0, 1
        if not (source and target):
            return
        if source[0] != target[0]:
            yield _ACCENT if bare(source[0]) == bare(target[0]) else 1, 1, 1
            if len(source) > 1 and source[1::-1] == target[:2]:
                yield _SWAP, 2, 2
        for length in range(1, min(self._longest, len(source)) + 1):
            for other in self._sounds.get(source[:length], ()):
                if target.startswith(other):
                    yield _SAME_SOUND, length, len(other)


def _rules(groups: Iterable[Sequence[str]]) -> _Rules:
    rules: _Rules = defaultdict(list)
    for group in groups:
        earlier = {spelling: list(others) for spelling, others in rules.items()}
        for one, other in permutations(group, 2):
            # If an earlier group has -es and -ent, then -oues for -ouent says no more.
            shared = range(1, min(len(one), len(other)))
            if not any(
                one[:n] == other[:n] and other[n:] in earlier.get(one[n:], ()) for n in shared
            ):
                rules[one].append(other)
    return dict(rules)


def _differences(
    source: str, target: str, came_from: dict[tuple[int, int], tuple[int, int]]
) -> tuple[Step, ...]:
    steps: list[Step] = []
    i, j = len(source), len(target)
    while i or j:
        before_i, before_j = came_from[i, j]
        if source[before_i:i] != target[before_j:j]:
            if steps and (steps[-1].start, steps[-1].target_start) == (i, j):
                _, i, _, j = steps.pop()
            steps.append(Step(before_i, i, before_j, j))
        i, j = before_i, before_j
    return tuple(reversed(steps))
