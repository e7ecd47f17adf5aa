"""Log the copy of a dictation with the learner's other work."""

from datetime import UTC, datetime

from tutor.diagnosis import Result
from tutor.practice.log import Event, Finding, Log

_NO_ERROR = "dictation.typography"


def log_dictation(
    log: Log, learner: str, name: str, language: str, original: str, copy: Result
) -> None:
    """Save one corrected sentence of the dictation `name` as one attempt.

    Call it before showing the correction. `language` is `de` or `fr`. Raises NotSavedError.
    """
    errors = tuple(Finding.of(d) for d in copy.diagnoses if d.code != _NO_ERROR)
    skill = (f"dictation_{language}",)
    log.append(
        Event(
            "dictation",
            datetime.now(UTC),
            learner,
            topic=name,
            text=copy.text,
            outcome="errors" if errors else "correct",
            first=True,
            diagnoses=errors,
            right=() if errors else skill,
            wrong=skill if errors else (),
            language=language,
            original=original,
        )
    )
