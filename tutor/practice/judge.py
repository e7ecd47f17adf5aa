"""Judge a sentence by its parse, in free writing or against a task's answers."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from tutor.course.skills import syllabus
from tutor.diagnosis import Diagnosis, Doubt, Result
from tutor.practice.comparison import difference
from tutor.practice.settling import by_form, mended, plausible, settled
from tutor.practice.study import Examiner, Study, Use
from tutor.practice.task import Task
from tutor.text.characters import normalise
from tutor.text.tokens import tokenize

Outcome = Literal["correct", "errors", "unsure", "off_task"]


class Fault(NamedTuple):
    diagnosis: Diagnosis
    skill: str
    # The explanations that lead to other sentences, if the learner has to choose among them.
    rivals: tuple["Fault", ...] = ()


class Verdict(NamedTuple):
    outcome: Outcome
    result: Result
    faults: tuple[Fault, ...] = ()  # the most important first
    right: tuple[Use, ...] = ()
    miss: str = ""  # how correct German misses the task, or falls short of a sentence
    notes: tuple[str, ...] = ()  # on a correct sentence


def judge(examiner: Examiner, text: str, task: Task | None) -> Verdict:
    """A forgotten final mark is supplied: few type one at a prompt."""
    mark = _forgotten_mark(examiner, text, task)
    verdict = _judge(examiner, text + mark, task)
    reminder = (f"In writing, end it with “{mark}”.",) if mark else ()
    return verdict._replace(notes=verdict.notes + reminder)


def _forgotten_mark(examiner: Examiner, text: str, task: Task | None) -> str:
    if not text[-1:].isalnum() or (task and task.skill == "punctuation"):
        return ""
    if task:
        return task.answers[0][-1] if task.answers[0].endswith((".", "?", "!")) else ""
    found = examiner.check(text).diagnoses
    marks = (d.replacement for d in found if d.code == "punctuation.end" and d.start == len(text))
    return next(marks, None) or ""


def _judge(examiner: Examiner, text: str, task: Task | None) -> Verdict:
    study = examiner.study(text)
    if task and _words(text) in map(_words, task.answers):
        return Verdict("correct", Result(text, "correct", text), right=_earned(study.uses, task))
    result = examiner.check(text)
    if task and result.status == "correct" and not study.has_verb:
        # “Das Kind spielen.” passes as a phrase, but the task asks for a sentence.
        result = by_form(examiner, result, task) or result
    if task and result.status == "unsure" and task.kind in ("gap", "build"):
        # The task gives the words, so other forms of them need no parse to be wrong.
        result = by_form(examiner, result, task) or result
    if result.status == "unsure":
        return Verdict("unsure", result)
    if result.status == "errors":
        result = settled(examiner, result, task) if task else plausible(examiner, result)
        return _faulty(result, study, examiner.study(result.corrected), task)
    size, remark = difference(examiner, text, task) if task else (0, "")
    if size:
        return Verdict("off_task", result, miss=remark)
    if not (task or study.has_verb):
        return Verdict("correct", result, miss="A full sentence would need a conjugated verb.")
    notes = (remark,) if remark else ()
    return Verdict("correct", result, right=_earned(study.uses, task), notes=notes)


def _faulty(result: Result, study: Study, corrected: Study, task: Task | None) -> Verdict:
    faults = [_fault(result.text, diagnosis, study.uses) for diagnosis in result.diagnoses]
    # A question comes last, so that the sentences to choose from have no other error.
    faults.sort(key=lambda one: (bool(one.rivals), syllabus().kind_of(one.diagnosis.code).rank))
    lasting = {use.skill for use in corrected.uses}
    spans: list[Diagnosis | Doubt] = [*result.diagnoses, *result.doubts]
    right = [use for use in study.uses if use.skill in lasting and not any(map(use.touches, spans))]
    return Verdict("errors", result, tuple(faults), _earned(right, task))


def _words(text: str) -> list[str]:
    return [token.text for token in tokenize(normalise(text))]


def _earned(uses: Sequence[Use], task: Task | None) -> tuple[Use, ...]:
    """Where the task supplies the sentence, only its own skill is the learner's work."""
    given = task is not None and task.kind in ("gap", "find")
    return tuple(use for use in uses if not (task and given) or use.skill == task.skill)


def _fault(text: str, diagnosis: Diagnosis, uses: Sequence[Use]) -> Fault:
    skills = syllabus().kind_of(diagnosis.code).skills
    here = {use.skill for use in uses if use.touches(diagnosis)}
    others = {mended(text, other): other for other in reversed(diagnosis.alternatives)}
    others.pop(mended(text, diagnosis), None)
    return Fault(
        diagnosis,
        next((skill for skill in skills if skill in here), skills[-1]),
        tuple(_fault(text, other, uses) for other in others.values()),
    )
