"""What the correction of a copy holds, beyond the record that every tool returns."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from tutor.diagnosis import Diagnosis, Result

TYPOGRAPHY = "dictation.typography"
Problem = Literal["empty", "other_text"]


class Analysis(NamedTuple):
    lemma: str
    category: str
    features: tuple[tuple[str, str], ...] = ()

    def to_dict(self) -> dict[str, str]:
        return {"lemma": self.lemma, "category": self.category, **dict(self.features)}


class Tie(NamedTuple):
    """Words of the original that decide a form. prolog/dictation/german_words.pl has the roles."""

    role: str
    words: str


class Word(NamedTuple):
    """A form with every analysis that may be the right one; none if it is unknown."""

    form: str
    analyses: tuple[Analysis, ...] = ()
    ties: tuple[Tie, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        return {"form": self.form, "analyses": [analysis.to_dict() for analysis in self.analyses]}


class Letters(NamedTuple):
    """Wrong letters of the copy, and where the right ones stand in the original."""

    start: int
    end: int
    original_start: int
    original_end: int


@dataclass(frozen=True, slots=True, kw_only=True)
class Mistake(Diagnosis):
    """`kind` is the paper's class, which a homophone has too. `weight` is its cost in words."""

    kind: str
    original_start: int
    original_end: int
    weight: int
    tags: tuple[str, ...] = ()
    letters: tuple[Letters, ...] = ()
    written: tuple[Word, ...] = ()
    expected: tuple[Word, ...] = ()
    ties: tuple[Tie, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        return Diagnosis.to_dict(self) | {
            "kind": self.kind,
            "original_start": self.original_start,
            "original_end": self.original_end,
            "weight": self.weight,
            "tags": list(self.tags),
            "letters": [letters._asdict() for letters in self.letters],
            "written": [word.to_dict() for word in self.written],
            "expected": [word.to_dict() for word in self.expected],
            "agrees_with": [tie._asdict() for tie in self.ties],
        }


@dataclass(frozen=True, slots=True, kw_only=True)
class Correction(Result):
    """`corrected` is the original, `words` its length. The copy's sentences start at `cuts`."""

    words: int
    problem: Problem | None = None
    cuts: tuple[int, ...] = ()

    @property
    def errors(self) -> list[Mistake]:
        return [d for d in self.diagnoses if isinstance(d, Mistake) and d.code != TYPOGRAPHY]

    def to_dict(self) -> dict[str, Any]:
        extra = {"words": self.words, "mark": mark([self]), "problem": self.problem}
        return Result.to_dict(self) | extra


def mark(corrections: Iterable[Correction]) -> int | None:
    """The percentage of words that are right. None if there was nothing to correct."""
    marked = [correction for correction in corrections if correction.words]
    if all(correction.problem for correction in marked):
        return None
    right = sum(max(c.words - sum(error.weight for error in c.errors), 0) for c in marked)
    return 100 * right // sum(correction.words for correction in marked)
