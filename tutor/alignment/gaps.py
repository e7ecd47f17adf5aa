"""Move each run of missing or extra tokens to where a reader would see it.

Where a text repeats itself, a gap fits in several places. If the first sentence of "Le chat dort.
Le chien joue." is missing, so is "chat dort. Le", and that would help nobody.
"""

from collections.abc import Sequence

from tutor.alignment.step import Step


def settle_gaps(steps: list[Step], source: Sequence[str], target: Sequence[str]) -> None:
    """Gaps that can be brought together become one, and a gap ends at a mark if it can."""
    at = 0
    while at < len(steps):
        if steps[at].is_gap:
            at = _settle(steps, at, target if steps[at].start == steps[at].end else source)
        at += 1


def _settle(steps: list[Step], at: int, tokens: Sequence[str]) -> int:
    while _joins(steps, at - 1) or _swaps(steps, at - 1, tokens):
        at -= 1
    best = at
    rank = _rank(steps[at], tokens)
    while True:
        if _joins(steps, at):
            return _settle(steps, at, tokens)
        if not _swaps(steps, at, tokens):
            break
        at += 1
        if _rank(steps[at], tokens) >= rank:
            best, rank = at, _rank(steps[at], tokens)
    for left in range(at - 1, best - 1, -1):
        _swaps(steps, left, tokens)
    return best


def _joins(steps: list[Step], left: int) -> bool:
    """Makes one of two neighbours, if they are gaps on the same side."""
    if not 0 <= left < len(steps) - 1:
        return False
    whole = steps[left].through(steps[left + 1])
    if whole.is_gap:
        steps[left : left + 2] = [whole]
    return whole.is_gap


def _swaps(steps: list[Step], left: int, tokens: Sequence[str]) -> bool:
    """Lets a gap and a pair of tokens change places, if the same tokens stay paired."""
    if not 0 <= left < len(steps) - 1:
        return False
    one, other = steps[left : left + 2]
    gap, pair = (one, other) if one.is_gap else (other, one)
    whole = one.through(other)
    first, stop = whole[2:] if gap.start == gap.end else whole[:2]
    if pair.sizes != (1, 1) or tokens[first] != tokens[stop - 1]:
        return False
    if gap is one:
        steps[left : left + 2] = pair.shifted(*(-size for size in gap.sizes)), gap.shifted(1, 1)
    else:
        steps[left : left + 2] = gap.shifted(-1, -1), pair.shifted(*gap.sizes)
    return True


def _rank(gap: Step, tokens: Sequence[str]) -> int:
    last = tokens[(gap.target_end if gap.start == gap.end else gap.end) - 1]
    return last.endswith((".", "!", "?")) + (not last[:1].isalnum())
