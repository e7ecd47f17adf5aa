"""A session played back."""

from collections.abc import Iterator

from tutor.practice.log import Event
from tutor.practice.replay import Replayed
from tutor.render.report_lines import BOLD, GREEN, RED, Line

_OUTCOMES = {
    "correct": "✓ correct",
    "unsure": "? unsure",
    "off_task": "≈ correct German, but not the task",
}


def replay_lines(replayed: Replayed) -> Iterator[Line]:
    event, today = replayed
    if event.type == "task" and event.task:
        yield Line()
        yield Line(f"{event.task.instruction} {event.task.prompt}", BOLD)
    elif event.type == "meant":
        yield Line(f"  meant: {event.text}")
    elif event.type == "dictation":
        yield Line()
        yield Line(f"Dictation {event.topic}: {event.original}", BOLD)
    if event.is_attempt or event.type == "command":
        yield Line(f"> {event.text}")
    if event.is_attempt:
        yield from _verdict(event, "  ")
    if today:
        yield Line("  ≠ Today's diagnosis differs:", BOLD)
        yield from _verdict(today, "    ")


def _verdict(attempt: Event, indent: str) -> Iterator[Line]:
    if not attempt.diagnoses:
        style = GREEN if attempt.outcome == "correct" else ""
        yield Line(indent + _OUTCOMES.get(attempt.outcome, attempt.outcome), style)
    for code, start, end, replacement, message in attempt.diagnoses:
        fix = "" if replacement is None else f" → “{replacement.strip()}”"
        yield Line(f"{indent}✗ “{attempt.text[start:end]}”{fix} [{code}]", RED)
        yield Line(f"{indent}  {message}", hanging=f"{indent}  ")
