"""Try rules on their own examples and on correct sentences, and exercises on their answers."""

from collections.abc import Callable, Collection, Iterator
from typing import NamedTuple

from tutor.bank.entries import Entry, plain
from tutor.check.course import Exercise
from tutor.diagnosis import Result
from tutor.inspection.workbench import Workbench
from tutor.rules.catalogue import Rule, Wrong


class Trial(NamedTuple):
    """One sentence. It has passed unless there is a `problem`."""

    result: Result
    problem: str | None = None
    message: str | None = None


class FalseAlarm(NamedTuple):
    entry: Entry
    result: Result
    rules: tuple[str, ...]


def try_rule(rule: Rule, workbench: Workbench, for_l1: Callable[[str], Workbench]) -> list[Trial]:
    """A rule that yields to others may still speak to the learners whom it names."""
    trials = list(_examples(rule, workbench))
    if any(trial.problem for trial in trials):
        for language in rule.first_languages:
            retried = list(_examples(rule, for_l1(language)))
            if not any(trial.problem for trial in retried):
                return retried
    return trials


def try_exercise(exercise: Exercise, workbench: Workbench) -> list[Trial]:
    problems = {"errors": "this answer is marked wrong", "unsure": "this answer is not understood"}
    results = map(workbench.check, exercise.answers)
    return [Trial(result, problems.get(result.status)) for result in results]


def false_alarm(
    entry: Entry, result: Result, names: Collection[str], workbench: Workbench
) -> FalseAlarm | None:
    guilty = tuple(name for name in _said(result, workbench) if name in names)
    return FalseAlarm(entry, result, guilty) if guilty else None


def _examples(rule: Rule, workbench: Workbench) -> Iterator[Trial]:
    for example in rule.wrong:
        yield _wrong(rule, example, workbench)
    for text in rule.right:
        result = workbench.check(text)
        yield Trial(result, _objection(rule, result, workbench, "this right example"))


def _wrong(rule: Rule, example: Wrong, workbench: Workbench) -> Trial:
    result = workbench.check(example.text)
    said = _said(result, workbench)
    if rule.name not in said:
        return Trial(result, "the rule does not fire on this wrong example")
    trial = Trial(result, message=said[rule.name])
    if rule.unsure:
        return trial
    own = [d for one in result.diagnoses for d in (one, *one.alternatives) if d.rule == rule.name]
    if any(diagnosis.replacement is None for diagnosis in own):
        if rule.has_fix:
            return trial._replace(problem="the fix cannot be carried out on these words")
        if example.fixed:
            return trial._replace(problem="the example has a correction, but the rule has no fix")
        return trial
    if example.fixed and plain(result.corrected) != plain(example.fixed):
        return trial._replace(problem=f"the correction should be: {example.fixed}")
    again = workbench.check(result.corrected)
    problem = _objection(rule, again, workbench, f"this correction of “{example.text}”")
    return Trial(again, problem) if problem else trial


def _objection(rule: Rule, result: Result, workbench: Workbench, what: str) -> str | None:
    if rule.name in _said(result, workbench):
        return f"the rule fires on {what}"
    if result.status == "errors":
        return f"the checker finds another error in {what}"
    # A rule's silence proves nothing where the sentence did not parse.
    return f"the checker does not understand {what}" if result.status == "unsure" else None


def _said(result: Result, workbench: Workbench) -> dict[str, str]:
    """The message of each rule that fired."""
    said = workbench.doubting_rules(result.text) if result.doubts else {}
    diagnoses = (d for one in result.diagnoses for d in (one, *one.alternatives))
    return said | {d.rule: d.message for d in diagnoses if d.rule}
