"""What the tutor says about a sentence, and in which steps."""

from collections.abc import Iterator
from enum import IntEnum
from typing import Literal, NamedTuple

from tutor.course.skills import syllabus
from tutor.diagnosis import Result
from tutor.inspection.workbench import Parse
from tutor.practice.judge import Fault, Verdict
from tutor.practice.model import Model
from tutor.practice.reports import Progress
from tutor.practice.study import Use

_STRUGGLING, _MASTERED = 0.3, 0.85


class Remark(NamedTuple):
    text: str = ""
    tone: Literal["plain", "task", "good", "bad", "unsure", "aside"] = "plain"


class Marked(NamedTuple):
    """A sentence with one stretch pointed out."""

    text: str
    start: int
    end: int


class Choice(NamedTuple):
    number: int
    text: str


class Grid(NamedTuple):
    rows: list[list[str]]


Saying = Remark | Marked | Choice | Grid | Result | Parse | Progress


class Step(IntEnum):
    THAT = 0
    WHERE = 1
    KIND = 2
    RULE = 3
    ANSWER = 4


def first_step(mastery: float) -> Step:
    """The better she knows a skill, the more she has to find herself."""
    if mastery >= _MASTERED:
        return Step.THAT
    return Step.KIND if mastery < _STRUGGLING else Step.WHERE


def hint(text: str, fault: Fault, step: Step) -> Iterator[Saying]:
    diagnosis = fault.diagnosis
    if step == Step.THAT:
        yield Remark("You know this one. Can you find it yourself?")
        return
    yield Marked(text, diagnosis.start, diagnosis.end)
    if step == Step.WHERE:
        yield Remark("Mend the marked place, or ask for a :hint.")
    elif step == Step.ANSWER:
        yield Remark(diagnosis.message)
        if diagnosis.replacement is not None:
            old, new = text[diagnosis.start : diagnosis.end].strip(), diagnosis.replacement.strip()
            change = f"Write “{new}” for “{old}”." if new else f"Remove “{old}”."
            yield Remark(change if old else f"Add “{new}”.", "good")
    else:
        yield Remark(syllabus().kind_of(diagnosis.code).hint)
        if step == Step.RULE:
            yield from rule(fault.skill)


def rule(name: str) -> Iterator[Saying]:
    skill = syllabus().skills[name]
    yield Remark(skill.rule)
    if skill.rows:
        yield Grid(skill.rows)


def everything(verdict: Verdict) -> Iterator[Saying]:
    yield verdict.result
    for skill in dict.fromkeys(fault.skill for fault in verdict.faults):
        yield from rule(skill)


def praise(verdict: Verdict, model: Model, focus: str | None) -> Remark:
    """Names the skill that was being practised, or else the hardest one for her."""
    order = list(syllabus().skills)

    def merit(use: Use) -> tuple[bool, bool, int]:
        return use.skill == focus, model.mastery(use.skill) < 0.5, order.index(use.skill)

    if verdict.miss:
        return Remark(f"✓ No error in these words. {verdict.miss}", "good")
    if not verdict.right:
        return Remark("✓ Richtig!", "good")
    return Remark(f"✓ Richtig! Well done: {achievement(max(verdict.right, key=merit))}.", "good")


def achievement(use: Use) -> str:
    words = use.words[0].text
    for before, word in zip(use.words, use.words[1:], strict=False):
        words += ("", " ", " … ")[min(word.start - before.end, 2)] + word.text
    return syllabus().skills[use.skill].praise.format(words)
