"""Judge a log's attempts again."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from tutor.practice.judge import judge
from tutor.practice.log import Event, Finding
from tutor.practice.session import findings
from tutor.practice.study import Examiner


class Replayed(NamedTuple):
    """`today` is the attempt as it would be logged now, if that differs."""

    event: Event
    today: Event | None = None


def replay(events: Iterable[Event], examiner: Examiner) -> Iterator[Replayed]:
    for event in events:
        today = event
        if event.type == "attempt":
            verdict = judge(examiner, event.text, event.task)
            today = event._replace(outcome=verdict.outcome, diagnoses=findings(verdict))
        yield Replayed(event, today if _substance(today) != _substance(event) else None)


def _substance(event: Event) -> tuple[str, set[Finding]]:
    """A reworded message is no change."""
    return event.outcome, {finding._replace(message="") for finding in event.diagnoses}
