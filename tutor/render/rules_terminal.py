"""The rule catalogue and the outcome of rule tests, for the terminal."""

from collections.abc import Iterator, Mapping, Sequence

from tutor.check.course import Course
from tutor.render.report_lines import BOLD, DIM, GREEN, RED, Line, table, verdict
from tutor.rules.catalogue import Rule
from tutor.rules.trials import FalseAlarm, Trial


def list_lines(rules: Sequence[Rule], codes: Mapping[str, str], course: Course) -> Iterator[Line]:
    """Your own rules come last, where the screen leaves them in view."""

    def name(text: str) -> str:
        return f"{text} (muted)" if course.mutes(text) else text

    sections: dict[str, list[tuple[str, ...]]] = {}
    if codes:
        sections["Found by the grammar itself"] = [(name(c), text) for c, text in codes.items()]
    for rule in sorted(rules, key=lambda rule: (not rule.built_in, rule.name)):
        languages = f"  (l1: {', '.join(rule.first_languages)})" if rule.first_languages else ""
        title = "Built-in rules" if rule.built_in else f"Rules in {rule.source}"
        sections.setdefault(title, []).append((name(rule.name), rule.wrong[0].text + languages))
    for number, (title, rows) in enumerate(sections.items()):
        if number:
            yield Line()
        yield Line(title, BOLD)
        yield from map(Line, table(rows, "  "))


def rule_lines(rule: Rule, trials: Sequence[Trial]) -> Iterator[Line]:
    """Your own rules also show what the learner would read."""
    if any(trial.problem for trial in trials):
        yield from failure_lines(f"{rule.place}: {rule.name}", trials)
        return
    yield Line(f"✓ {rule.name}", GREEN)
    for result, _, message in () if rule.built_in else trials:
        if message:
            arrow = f" → {result.corrected}" if result.corrected != result.text else ""
            yield Line(f"    {result.text}{arrow}")
            yield Line(f"      {message}", DIM)


def failure_lines(heading: str, trials: Sequence[Trial]) -> Iterator[Line]:
    yield Line(f"✗ {heading}", RED)
    for result, problem, _ in trials:
        if problem:
            yield Line(f"    {result.text}")
            yield Line(f"      {problem}", BOLD)
            yield from verdict(result, "      ")


def alarm_lines(alarm: FalseAlarm) -> Iterator[Line]:
    yield Line(f"✗ {', '.join(alarm.rules)} flags a correct sentence", RED)
    yield Line(f"    {alarm.entry.text}")
    yield from verdict(alarm.result, "      ")
    yield Line(f"      {alarm.entry.source}:{alarm.entry.line}", DIM)
