"""A class's marks, and the words that it missed most."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from statistics import fmean
from typing import NamedTuple

from tutor.dictation.copies import Copy
from tutor.dictation.records import Correction, Problem, mark
from tutor.dictation.typography import plain


class Standing(NamedTuple):
    source: str
    mark: int | None
    errors: int
    words: int
    problem: Problem | None


class MissedWord(NamedTuple):
    """`written` holds the wrong spellings, the commonest first; "" if it was left out."""

    word: str
    copies: int
    written: tuple[str, ...]


def standing(copy: Copy) -> Standing:
    corrections = copy.corrections
    problems: list[Problem] = [c.problem for c in corrections if c.problem]
    earned = mark(corrections)
    return Standing(
        copy.source,
        earned,
        sum(len(correction.errors) for correction in corrections),
        sum(correction.words for correction in corrections),
        max(problems, default=None) if earned is None else None,
    )


class Summary:
    def __init__(self) -> None:
        self.standings: list[Standing] = []
        self._copies: Counter[str] = Counter()
        self._spellings: dict[str, Counter[str]] = defaultdict(Counter)

    def add(self, copy: Copy) -> None:
        self.standings.append(standing(copy))
        misses = [miss for correction in copy.corrections for miss in _misses(correction)]
        self._copies.update(dict.fromkeys((word for word, _ in misses), 1))
        for word, written in misses:
            self._spellings[word][written] += 1

    @property
    def mean(self) -> int | None:
        marks = [standing.mark for standing in self.standings if standing.mark is not None]
        return round(fmean(marks)) if marks else None

    def missed(self, most: int | None = None) -> list[MissedWord]:
        return [
            MissedWord(word, copies, tuple(form for form, _ in self._spellings[word].most_common()))
            for word, copies in self._copies.most_common(most)
        ]


def _misses(correction: Correction) -> Iterator[tuple[str, str]]:
    """A skipped passage says nothing about how hard its words are."""
    for error in () if correction.problem else correction.errors:
        word = (error.replacement or "").strip()
        if error.weight == 1 and word[:1].isalnum():
            yield word, " ".join(plain(correction.text[error.start : error.end]).split())
