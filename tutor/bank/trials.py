"""Judge the checker's result for one sentence."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from tutor.bank.codes import match
from tutor.bank.entries import CORRECT, Entry
from tutor.bank.files import Sentence
from tutor.bank.words import flagged_words, word_changes, wrong_words
from tutor.diagnosis import Result
from tutor.text.m2 import CorpusSentence


class Outcome(StrEnum):
    PASSED = "passed"
    WRONGLY_ACCEPTED = "wrongly_accepted"
    WRONGLY_REJECTED = "wrongly_rejected"
    WRONG_DIAGNOSIS = "wrong_diagnosis"
    WRONG_FIX = "wrong_fix"

    @property
    def label(self) -> str:
        return self.replace("_", " ")


FAILURES = tuple(outcome for outcome in Outcome if outcome is not Outcome.PASSED)


@dataclass(frozen=True, slots=True)
class Trial:
    """For a corpus sentence, `expect` holds the corpus's own error types."""

    sentence: Sentence
    expect: tuple[str, ...]
    fixes: tuple[str, ...]
    result: Result
    outcome: Outcome

    @property
    def passed(self) -> bool:
        return self.outcome is Outcome.PASSED

    @property
    def in_corpus(self) -> bool:
        return isinstance(self.sentence, CorpusSentence)

    @property
    def known_failure(self) -> bool:
        return isinstance(self.sentence, Entry) and self.sentence.known_failure

    @property
    def place(self) -> str:
        return f"{self.sentence.source}:{self.sentence.line}"

    def to_dict(self) -> dict[str, Any]:
        return {
            "source": self.sentence.source,
            "line": self.sentence.line,
            "expect": list(self.expect) or CORRECT,
            "fix": list(self.fixes),
            "tags": list(self.sentence.tags) if isinstance(self.sentence, Entry) else [],
            "known_failure": self.known_failure,
            "outcome": self.outcome.value,
            **self.result.to_dict(),
        }


def judge(sentence: Sentence, result: Result) -> Trial:
    if isinstance(sentence, Entry):
        expect, fixes = sentence.expect, sentence.fixes
        codes = match(expect, result.diagnoses)
        diagnosed = not (codes.missed or codes.unexpected)
        fixed = sentence.accepts_fix(result.corrected)
    else:
        expect = tuple(edit.kind for edit in sentence.edits)
        fixes = (sentence.corrected,) if expect else ()
        diagnosed = flagged_words(sentence, result.diagnoses) == wrong_words(sentence)
        fixed = not word_changes(sentence.corrected, result.corrected)

    # `unsure` fails both ways: the learner gets neither the praise nor the lesson.
    if not expect:
        outcome = Outcome.PASSED if result.status == "correct" else Outcome.WRONGLY_REJECTED
    elif result.status != "errors":
        outcome = Outcome.WRONGLY_ACCEPTED
    elif not diagnosed:
        outcome = Outcome.WRONG_DIAGNOSIS
    else:
        outcome = Outcome.PASSED if fixed else Outcome.WRONG_FIX
    return Trial(sentence, expect, fixes, result, outcome)
