"""Precision, recall and F0.5: by code for banks, and by word for corpora."""

from collections import defaultdict
from collections.abc import Hashable, Set
from dataclasses import asdict, dataclass
from typing import Any

from tutor.bank.codes import family, match
from tutor.bank.entries import Entry
from tutor.bank.words import flagged_words, is_found, word_changes, wrong_words
from tutor.diagnosis import Result
from tutor.text.m2 import CorpusSentence

# F0.5 weighs precision twice as much as recall: a false alarm costs a learner more than a miss.
_BETA_SQUARED = 0.5**2


@dataclass(slots=True)
class Tally:
    """Of what was `reported`, so much was `right`; of what was `expected`, so much `found`.

    The figures are percentages, or None where there is nothing to divide by.
    """

    reported: int = 0
    right: int = 0
    expected: int = 0
    found: int = 0

    def count_reported(self, reported: Set[Hashable], expected: Set[Hashable]) -> None:
        self.reported += len(reported)
        self.right += len(reported & expected)

    def count(self, reported: Set[Hashable], expected: Set[Hashable]) -> None:
        self.count_reported(reported, expected)
        self.expected += len(expected)
        self.found += len(reported & expected)

    @property
    def precision(self) -> float | None:
        return _percent(self.right, self.reported)

    @property
    def recall(self) -> float | None:
        return _percent(self.found, self.expected)

    @property
    def f05(self) -> float | None:
        """Only for a tally filled by `count`, in which `right` and `found` are the same."""
        weighted = _BETA_SQUARED * self.expected + self.reported
        return _percent((1 + _BETA_SQUARED) * self.right, weighted)

    def to_dict(self) -> dict[str, Any]:
        return asdict(self) | {"precision": self.precision, "recall": self.recall}


class Tallies(defaultdict[str, Tally]):
    def __init__(self) -> None:
        super().__init__(Tally)

    def to_dict(self) -> dict[str, Any]:
        return {name: self[name].to_dict() for name in sorted(self)}


class BankScores:
    """Counts diagnoses and expectations."""

    def __init__(self) -> None:
        self.codes = Tallies()

    def add(self, entry: Entry, result: Result) -> None:
        codes = match(entry.expect, result.diagnoses)
        for code in codes.right:
            self.codes[code].right += 1
        for code in codes.right + codes.unexpected:
            self.codes[code].reported += 1
        for code in codes.found:
            self.codes[code].found += 1
        # A missed `a|b` is one miss, and is put down to the description named first.
        for code in (*codes.found, *(missed.partition("|")[0] for missed in codes.missed)):
            self.codes[code].expected += 1


class CorpusScores:
    """Counts words, except in `error_types`, which counts the corpus's edits."""

    def __init__(self) -> None:
        self.sentences = 0
        self.faulty = 0
        self.faulty_called_correct = 0
        self.detection = Tally()
        self.correction = Tally()
        self.codes = Tallies()
        self.families = Tallies()
        self.error_types = Tallies()

    def add(self, sentence: CorpusSentence, result: Result) -> None:
        wrong, flagged = wrong_words(sentence), flagged_words(sentence, result.diagnoses)
        self.sentences += 1
        self.faulty += bool(wrong)
        self.faulty_called_correct += bool(wrong) and result.status == "correct"
        self.detection.count(flagged, wrong)
        self.correction.count(
            word_changes(sentence.text, result.corrected),
            word_changes(sentence.text, sentence.corrected),
        )
        for tallies, name_of in ((self.codes, str), (self.families, family)):
            for name in {name_of(diagnosis.code) for diagnosis in result.diagnoses}:
                own = (d for d in result.diagnoses if name_of(d.code) == name)
                tallies[name].count_reported(flagged_words(sentence, own), wrong)
        for edit in sentence.edits:
            self.error_types[edit.kind].expected += 1
            self.error_types[edit.kind].found += is_found(edit, flagged)

    def to_dict(self) -> dict[str, Any]:
        return {
            "sentences": self.sentences,
            "faulty": self.faulty,
            "faulty_called_correct": self.faulty_called_correct,
            "detection": self.detection.to_dict() | {"f0.5": self.detection.f05},
            "correction": self.correction.to_dict() | {"f0.5": self.correction.f05},
            "codes": self.codes.to_dict(),
            "families": self.families.to_dict(),
            "error_types": self.error_types.to_dict(),
        }


def _percent(part: float, whole: float) -> float | None:
    return 100 * part / whole if whole else None
