"""What the logs say of one learner and of a class."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from datetime import datetime
from typing import Any, NamedTuple

from tutor.course.skills import syllabus
from tutor.practice.log import Event
from tutor.practice.model import Model

_TREND_POINTS = 12
_EXAMPLES = 3


class SkillProgress(NamedTuple):
    skill: str
    label: str
    mastery: float
    right: int
    wrong: int
    trend: list[float]  # mastery at even steps from the first use to the last
    due: str
    is_due: bool


class Progress(NamedTuple):
    learner: str
    attempts: int
    skills: list[SkillProgress]

    def to_dict(self) -> dict[str, Any]:
        return self._asdict() | {"skills": [skill._asdict() for skill in self.skills]}


class Example(NamedTuple):
    text: str
    start: int
    end: int
    message: str


class CommonError(NamedTuple):
    code: str
    times: int
    learners: int
    examples: list[Example]


class ClassReport(NamedTuple):
    learners: list[Progress]
    errors: list[CommonError]
    unsure: list[str]

    @property
    def attempts(self) -> int:
        return sum(learner.attempts for learner in self.learners)

    @property
    def grid(self) -> dict[str, list[SkillProgress | None]]:
        """For each skill that was used, by its label, where each learner stands."""
        own = [{skill.skill: skill for skill in learner.skills} for learner in self.learners]
        names = sorted({name for skills in own for name in skills}, key=_place)
        return {syllabus().label(name): [skills.get(name) for skills in own] for name in names}

    def to_dict(self) -> dict[str, Any]:
        return {
            "attempts": self.attempts,
            "learners": [learner.to_dict() for learner in self.learners],
            "errors": [
                error._asdict() | {"examples": [example._asdict() for example in error.examples]}
                for error in self.errors
            ],
            "unsure": self.unsure,
        }


def progress(learner: str, model: Model, now: datetime) -> Progress:
    skills = [
        SkillProgress(
            name,
            syllabus().label(name),
            round(standing.mastery, 3),
            standing.right,
            standing.wrong,
            _sampled(standing.trend),
            standing.due.isoformat(timespec="seconds"),
            standing.due <= now,
        )
        for name, standing in sorted(model.skills.items(), key=lambda item: _place(item[0]))
    ]
    return Progress(learner, model.attempts, skills)


def class_report(events: Sequence[Event], now: datetime) -> ClassReport:
    by_learner = defaultdict(list)
    for event in events:
        by_learner[event.learner.casefold()].append(event)
    learners = [progress(own[-1].learner, Model(own), now) for _, own in sorted(by_learner.items())]
    unsure = Counter(event.text for event in events if event.outcome == "unsure")
    return ClassReport(learners, _errors(events), [text for text, _ in unsure.most_common()])


def _errors(events: Sequence[Event]) -> list[CommonError]:
    """Those of first attempts, the commonest first, each with its latest examples.

    A dictated sentence that was skipped shows no error.
    """
    found = defaultdict(list)
    for event in reversed(events):
        for d in event.diagnoses if event.first and event.text else ():
            found[d.code].append((event.learner, Example(event.text, d.start, d.end, d.message)))
    errors = (
        CommonError(
            code,
            len(cases),
            len({learner.casefold() for learner, _ in cases}),
            list({example.text: example for _, example in cases}.values())[:_EXAMPLES],
        )
        for code, cases in found.items()
    )
    return sorted(errors, key=lambda error: (-error.times, error.code))


def _place(skill: str) -> tuple[int, str]:
    order = list(syllabus().skills)
    return order.index(skill) if skill in order else len(order), skill


def _sampled(trend: Sequence[float]) -> list[float]:
    count = min(len(trend), _TREND_POINTS)
    return [round(trend[(at + 1) * len(trend) // count - 1], 3) for at in range(count)]
