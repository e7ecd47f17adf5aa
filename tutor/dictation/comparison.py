"""Compare the analyses of two forms by unification, and keep only what is certain."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from tutor.diagnosis import Conflict
from tutor.dictation.records import Analysis
from tutor.engine import ask, compound, sequence, string

_Clashes = dict[str, tuple[list[str], list[str]]]


class Comparison(NamedTuple):
    """`conflicts` hold however the two forms are read. `written` are the nearest analyses."""

    written: tuple[Analysis, ...]
    conflicts: tuple[Conflict, ...]
    may_be_same_word: bool
    is_same_word: bool
    may_be_same_form: bool


@lru_cache(maxsize=1024)
def compare(written: tuple[Analysis, ...], expected: tuple[Analysis, ...]) -> Comparison:
    """Neither side may be empty."""
    request = compound("nearest", _symbol(written), _symbol(expected))
    pairs = [pair for nearest in ask(compound("dictation", request)) for pair in nearest]
    clashes = [{name: (left, right) for _, name, left, right in found} for _, found in pairs]
    same_word = ["lemma" not in pair for pair in clashes]
    return Comparison(
        tuple(dict.fromkeys(written[place] for place, _ in pairs)),
        tuple(_certain(clashes)),
        any(same_word),
        all(same_word),
        any(pair.keys() <= {"lemma"} for pair in clashes),
    )


def feature_terms(features: Iterable[tuple[str, str]]) -> Iterator[str]:
    return (compound(name, value) for name, value in features)


def _symbol(analyses: Iterable[Analysis]) -> str:
    # As an atom, the lemma "null" would come back as JSON's null.
    return sequence(
        sequence(feature_terms([("lemma", string(lemma)), ("category", category), *rest]))
        for lemma, category, rest in analyses
    )


def _certain(pairs: list[_Clashes]) -> Iterator[Conflict]:
    """The features on which every pair disagrees, with values that cannot be mixed up."""
    found: dict[str, dict[str, None]] = defaultdict(dict)
    expected: dict[str, dict[str, None]] = defaultdict(dict)
    for pair in pairs:
        for name, (left, right) in pair.items():
            found[name] |= dict.fromkeys(left)
            expected[name] |= dict.fromkeys(right)
    for name in found:
        if all(name in pair for pair in pairs) and found[name].keys().isdisjoint(expected[name]):
            yield Conflict(name, tuple(found[name]), tuple(expected[name]))
