"""A result as a teacher's numbered notes, for the formats that people read."""

from typing import NamedTuple

from tutor.diagnosis import Diagnosis, Doubt, Result
from tutor.render.labels import Labels

_LONGEST_QUOTATION = 60


class Note(NamedTuple):
    """A diagnosis, or a doubt if it has no code. `label` marks its span in the sentence."""

    label: str
    start: int
    end: int
    code: str
    heading: str
    message: str
    alternatives: tuple["Note", ...] = ()


def notes_on(result: Result, labels: Labels) -> list[Note]:
    """The errors from left to right, outer before inner, and then the doubts."""
    diagnoses = sorted(result.diagnoses, key=lambda d: (d.start, d.end > d.start, -d.end))
    errors = [_error(str(n), d, result.text, labels) for n, d in enumerate(diagnoses, 1)]
    return errors + [_doubt(doubt, result.text) for doubt in result.doubts]


def _error(label: str, diagnosis: Diagnosis, text: str, labels: Labels) -> Note:
    old = _shortened(text[diagnosis.start : diagnosis.end])
    heading = _change(old, diagnosis.replacement, labels)
    others = (_error(labels.alternative, other, text, labels) for other in diagnosis.alternatives)
    return Note(
        label,
        diagnosis.start,
        diagnosis.end,
        diagnosis.code,
        heading,
        diagnosis.message,
        tuple(others),
    )


def _doubt(doubt: Doubt, text: str) -> Note:
    heading = _shortened(text[doubt.start : doubt.end])
    return Note("?", doubt.start, doubt.end, "", heading, doubt.message)


def _change(old: str, replacement: str | None, labels: Labels) -> str:
    if replacement is None:
        return old
    new = _shortened(replacement)
    if not old:
        return labels.add.format(new or "␣") if replacement else labels.remove.format("␣")
    return f"{old} → {new}" if new else labels.remove.format(old)


def _shortened(words: str) -> str:
    words = words.strip()
    half = _LONGEST_QUOTATION // 2
    return words if len(words) <= _LONGEST_QUOTATION else f"{words[:half]}…{words[-half:]}"
