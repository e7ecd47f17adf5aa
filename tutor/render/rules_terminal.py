"""The rule catalogue and the outcome of rule tests, for the terminal."""

from collections.abc import Iterator, Mapping, Sequence

from tutor.check.course import Course
from tutor.profile.definitions import Definition
from tutor.render.report_lines import BOLD, DIM, GREEN, RED, Line, table, verdict
from tutor.rules.catalogue import Catalogue, Rule
from tutor.rules.indicators import IndicatorTrial
from tutor.rules.trials import FalseAlarm, Trial


def list_lines(chosen: Catalogue, codes: Mapping[str, str], course: Course) -> Iterator[Line]:
    """Your own rules come last, where the screen leaves them in view."""

    def name(text: str) -> str:
        return f"{text} (muted)" if course.mutes(text) else text

    sections: dict[str, list[tuple[str, ...]]] = {}
    if codes:
        sections["Found by the grammar itself"] = [(name(c), text) for c, text in codes.items()]
    for rule in sorted(chosen.everything, key=lambda rule: (not rule.built_in, rule.name)):
        if isinstance(rule, Definition):
            title = f"Indicators in {rule.source}"
            if rule.built_in:
                title = f"Built-in indicators for --lang {rule.language}"
            sections.setdefault(title, []).append((rule.name, rule.examples[0].text))
            continue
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


def indicator_lines(definition: Definition, trials: Sequence[IndicatorTrial]) -> Iterator[Line]:
    """A failure shows all that was found in the example, and so how it was parsed."""
    failed = [trial for trial in trials if trial.problem]
    if not failed:
        yield Line(f"✓ {definition.name}", GREEN)
        return
    yield Line(f"✗ {definition.place}: {definition.name}", RED)
    verdicts = {True: " (right)", False: " (wrong)", None: ""}
    for text, found, problem in failed:
        yield Line(f"    {text}")
        yield Line(f"      {problem}", BOLD)
        for one in found:
            yield Line(f"      {one.rule}: {text[one.start : one.end]}{verdicts[one.agrees]}")


def alarm_lines(alarm: FalseAlarm) -> Iterator[Line]:
    yield Line(f"✗ {', '.join(alarm.rules)} flags a correct sentence", RED)
    yield Line(f"    {alarm.entry.text}")
    yield from verdict(alarm.result, "      ")
    yield Line(f"      {alarm.entry.source}:{alarm.entry.line}", DIM)
