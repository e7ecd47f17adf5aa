"""The records that every tool returns.

Offsets count code points of `Result.text`; `start` is inclusive and `end` exclusive.
"""

from dataclasses import dataclass
from typing import Any, Literal

Status = Literal["correct", "errors", "unsure"]


@dataclass(frozen=True, slots=True)
class Conflict:
    """A disagreeing pair: the values of one feature that were found, and those needed."""

    feature: str
    found: tuple[str, ...]
    expected: tuple[str, ...]

    def to_dict(self) -> dict[str, Any]:
        return {"feature": self.feature, "found": list(self.found), "expected": list(self.expected)}


@dataclass(frozen=True, slots=True)
class Diagnosis:
    """One error: where it is, why it is wrong and what to write instead.

    The span is empty where a word is missing, and the replacement then carries its own space.
    Spans may nest, as when a word needs fixing inside a reordered stretch. `replacement` is
    None where no fix is known. `alternatives` explain the same words equally well, and `rule`
    names the error rule that fired, if one did.
    """

    code: str
    start: int
    end: int
    replacement: str | None
    message: str
    conflicts: tuple[Conflict, ...] = ()
    alternatives: tuple["Diagnosis", ...] = ()
    rule: str | None = None

    def to_dict(self) -> dict[str, Any]:
        return {
            "code": self.code,
            "start": self.start,
            "end": self.end,
            "replacement": self.replacement,
            "message": self.message,
            "conflicts": [conflict.to_dict() for conflict in self.conflicts],
            "alternatives": [alternative.to_dict() for alternative in self.alternatives],
            "rule": self.rule,
        }


@dataclass(frozen=True, slots=True)
class Doubt:
    """A stretch that was not understood. It is our gap, not the learner's error."""

    start: int
    end: int
    message: str

    def to_dict(self) -> dict[str, Any]:
        return {"start": self.start, "end": self.end, "message": self.message}


@dataclass(frozen=True, slots=True)
class Result:
    """The verdict on one item. `corrected` is `text` with every known fix applied."""

    text: str
    status: Status
    corrected: str
    diagnoses: tuple[Diagnosis, ...] = ()
    doubts: tuple[Doubt, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        return {
            "text": self.text,
            "status": self.status,
            "corrected": self.corrected,
            "diagnoses": [diagnosis.to_dict() for diagnosis in self.diagnoses],
            "doubts": [doubt.to_dict() for doubt in self.doubts],
        }
