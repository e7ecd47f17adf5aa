"""Align two lists of tokens.

Identical passages are fixed first, and only what lies between them is searched. There, opening a
gap costs more than widening it. Both keep a missing passage in one piece, where plain edit
distance would tear it apart to match a stray "e" or "le".
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from math import inf

from rapidfuzz.distance import Levenshtein

from tutor.alignment.gaps import settle_gaps
from tutor.alignment.letters import LONGEST_WORD, LetterCosts, bare
from tutor.alignment.step import Step

_GAP_OPENING, _GAP_TOKEN = 1.0, 0.45
_NEAR, _UNRELATED = 0.3, 1.6  # the least and the most that one word for another costs
_OTHER_MARK = 0.8
_REGROUPING = 0.2  # on top, for words that were merged or split
_FARTHEST_REGROUPING = 0.45  # in edits a letter
_MOST_REGROUPING_EDITS = 3
_SHAPES = ((1, 1), (1, 2), (2, 1), (1, 3), (3, 1), (1, 4), (4, 1))

_ANCHOR = 3  # tokens in a row
# No table is wider than this, which keeps time and memory linear.
_WIDEST = 30


def align_words(source: Sequence[str], target: Sequence[str], costs: LetterCosts) -> list[Step]:
    """Steps that cover both lists in order. A run of missing or of extra tokens is one step."""
    steps: list[Step] = []
    for step in _anchored(source, target, costs, _ANCHOR):
        if steps and step.is_gap and steps[-1].through(step).is_gap:
            steps[-1] = steps[-1].through(step)
        else:
            steps.append(step)
    settle_gaps(steps, source, target)
    return steps


def _anchored(
    source: Sequence[str], target: Sequence[str], costs: LetterCosts, least: int
) -> Iterator[Step]:
    numbers: dict[str, int] = {}
    keys = ([numbers.setdefault(bare(t), len(numbers)) for t in side] for side in (source, target))
    i = j = 0
    for block in Levenshtein.editops(next(keys), next(keys), score_hint=32).as_matching_blocks():
        if block.size < least:
            continue
        # An anchor's outer tokens are left to the search: they may be half of a split word.
        edge = least // _ANCHOR
        for offset in range(edge, block.size - edge):
            at, target_at = block.a + offset, block.b + offset
            if (i, j) != (at, target_at):
                between = _between(source[i:at], target[j:target_at], costs, least)
                yield from (step.shifted(i, j) for step in between)
            i, j = at + 1, target_at + 1
            yield Step(at, i, target_at, j)
    yield from (step.shifted(i, j) for step in _between(source[i:], target[j:], costs, least))


def _between(
    source: Sequence[str], target: Sequence[str], costs: LetterCosts, least: int
) -> Iterator[Step]:
    if min(len(source), len(target)) <= _WIDEST:
        yield from _cheapest(source, target, costs)
    elif least > 1:
        yield from _anchored(source, target, costs, least - 1)
    else:
        i, j = len(source) // 2, len(target) // 2
        yield from _between(source[:i], target[:j], costs, least)
        yield from (step.shifted(i, j) for step in _between(source[i:], target[j:], costs, least))


# A path through the table: its cost, its last step and the path before that.
_Path = tuple[float, Step | None, "_Path | None"]
_NO_PATH: _Path = (inf, None, None)


def _cheapest(source: Sequence[str], target: Sequence[str], costs: LetterCosts) -> list[Step]:
    """Gotoh's algorithm for affine gaps, with steps of several tokens."""
    best: dict[tuple[int, int], _Path] = {(0, 0): (0, None, None)}
    extra: dict[tuple[int, int], _Path] = {}
    missing: dict[tuple[int, int], _Path] = {}
    for i in range(len(source) + 1):
        for j in range(0 if i else 1, len(target) + 1):
            path = _NO_PATH
            for gaps, before in ((missing, (i, j - 1)), (extra, (i - 1, j))):
                if before in best:
                    opened, widened = best[before], gaps.get(before, _NO_PATH)
                    cost = min(opened[0] + _GAP_OPENING, widened[0])
                    previous = widened if cost == widened[0] else opened
                    gaps[i, j] = cost + _GAP_TOKEN, Step(before[0], i, before[1], j), previous
                    if gaps[i, j][0] < path[0]:
                        path = gaps[i, j]
            for taken, given in _SHAPES:
                previous = best.get((i - taken, j - given), _NO_PATH)
                if previous[0] >= path[0]:
                    continue
                written, meant = source[i - taken : i], target[j - given : j]
                budget = path[0] - previous[0]
                if taken == given:
                    price = _replacing(written[0], meant[0], costs, budget)
                elif taken == 1:
                    price = _regrouping(written[0], meant, costs)
                else:
                    price = _regrouping(meant[0], written, costs)
                if price < budget:
                    path = previous[0] + price, Step(i - taken, i, j - given, j), previous
            best[i, j] = path
    steps = []
    rest: _Path | None = best[len(source), len(target)]
    while rest and rest[1]:
        steps.append(rest[1])
        rest = rest[2]
    return steps[::-1]


@lru_cache(maxsize=8192)
def _letters(token: str) -> str:
    return "".join(filter(str.isalnum, token.lower()))


def _replacing(written: str, meant: str, costs: LetterCosts, budget: float) -> float:
    if written == meant:
        return 0
    one, other = _letters(written), _letters(meant)
    if not (one and other):
        if one or other:
            return inf
        return _UNRELATED if '"' in (written, meant) else _OTHER_MARK
    if budget <= _NEAR:
        return inf
    return _NEAR + (_UNRELATED - _NEAR) * _remoteness(one, other, costs)


def _regrouping(whole: str, parts: Sequence[str], costs: LetterCosts) -> float:
    """One token for several, if together they are nearer to it than they are with one fewer."""
    if whole == "".join(parts):
        return 0
    word, pieces = _letters(whole), [_letters(part) for part in parts]
    joined = "".join(pieces)
    if not (word and pieces[0] and pieces[-1]) or "," in parts:
        return inf
    if abs(len(word) - len(joined)) > _MOST_REGROUPING_EDITS:
        return inf
    plain = Levenshtein.distance(bare(word), bare(joined))
    fewer = "".join(pieces[1:]), "".join(pieces[:-1])
    if plain > _MOST_REGROUPING_EDITS or any(
        Levenshtein.distance(bare(word), bare(f)) < plain for f in fewer
    ):
        return inf
    remoteness = _remoteness(word, joined, costs)
    if remoteness > _FARTHEST_REGROUPING:
        return inf
    if any(costs.distance(word, part) <= costs.distance(word, joined) for part in fewer):
        return inf
    return _REGROUPING + _NEAR + (_UNRELATED - _NEAR) * remoteness


def _remoteness(one: str, other: str, costs: LetterCosts) -> float:
    """From 0 to 1. The weighted distance is slow, so words with little in common are spared it."""
    longer = max(len(one), len(other))
    if longer > LONGEST_WORD:
        return one != other
    plain = Levenshtein.distance(bare(one), bare(other))
    if plain == longer or (longer > 4 and plain > 0.6 * longer):
        return plain / longer
    return min(costs.distance(one, other) / longer, 1)
