"""Judge a sentence by its parse, in free writing or against a task's answers."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Literal, NamedTuple

from rapidfuzz.distance import Levenshtein

from tutor.course.skills import syllabus
from tutor.diagnosis import Diagnosis, Doubt, Result
from tutor.practice.study import Examiner, Study, Use
from tutor.practice.task import Task
from tutor.text.characters import normalise
from tutor.text.tokens import Token, tokenize

Outcome = Literal["correct", "errors", "unsure", "off_task"]

_ANALYSES = 6
_DIFFERENCES = {
    "sentence": "Check whether the task wants a statement or a question.",
    "verb": "The task wants another tense or form of the verb.",
    "role": "The words are right, but I read them in other roles. Check who does what.",
    "form": "The task wants another form of “{}”.",
    "case": "After “{}”, the task wants another case: is it a place or a goal?",
}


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


def judge(examiner: Examiner, text: str, task: Task | None) -> Verdict:
    study = examiner.study(text)
    if task and _words(text) in map(_words, task.answers):
        return Verdict("correct", Result(text, "correct", text), right=_earned(study.uses, task))
    result = examiner.check(text)
    if task and result.status == "correct" and not study.has_verb:
        # “Das Kind spielen.” passes as a phrase, but the task asks for a sentence.
        result = _by_form(examiner, result, task) or result
    if result.status == "unsure":
        return Verdict("unsure", result)
    if result.status == "errors":
        result = _settled(examiner, result, task) if task else _plausible(examiner, result)
        return _faulty(result, study, examiner.study(result.corrected), task)
    if task and (miss := _miss(examiner, text, task)):
        return Verdict("off_task", result, miss=miss)
    if not study.has_verb:
        return Verdict("correct", result, miss="A full sentence would need a conjugated verb.")
    return Verdict("correct", result, right=_earned(study.uses, task))


def _faulty(result: Result, study: Study, corrected: Study, task: Task | None) -> Verdict:
    faults = [_fault(result.text, diagnosis, study.uses) for diagnosis in result.diagnoses]
    # A question comes last, so that the sentences to choose from have no other error.
    faults.sort(key=lambda one: (bool(one.rivals), syllabus().kind_of(one.diagnosis.code).rank))
    lasting = {use.skill for use in corrected.uses}
    spans: list[Diagnosis | Doubt] = [*result.diagnoses, *result.doubts]
    right = [use for use in study.uses if use.skill in lasting and not any(map(use.touches, spans))]
    return Verdict("errors", result, tuple(faults), _earned(right, task))


def mended(text: str, diagnosis: Diagnosis) -> str:
    if diagnosis.replacement is None:
        return text
    return text[: diagnosis.start] + diagnosis.replacement + text[diagnosis.end :]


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


def _miss(examiner: Examiner, text: str, task: Task) -> str:
    """How a correct sentence differs from the nearest answer; empty if it says the same."""
    own = examiner.study(text)
    misses = [_difference(own, examiner.study(answer), task) for answer in task.answers]
    miss = min(misses, key=lambda miss: miss[0])[1]
    if not miss and not text.casefold().startswith(task.opening.casefold()):
        return f"The task asks you to begin with “{task.opening}”."
    return miss


def _difference(own: Study, wanted: Study, task: Task) -> tuple[int, str]:
    """The size of the difference, and a remark on it."""
    lacking, extra = wanted.vocabulary - own.vocabulary, own.vocabulary - wanted.vocabulary
    if lacking or extra:
        written = dict.fromkeys(word.text for lemma, word in own.lemmas if lemma in extra)
        remarks = [f"I expected {_quoted(lacking)}."] if lacking else []
        remarks += [f"I did not expect {_quoted(written)}."] if extra else []
        return 1 + (lacking + extra).total(), " ".join(remarks)
    facts = (wanted.facts - own.facts) + (own.facts - wanted.facts)
    # An error can often be mended in more than one way.
    if task.kind != "find":
        for aspect, remark in _DIFFERENCES.items():
            for fact in facts:
                if fact[0] == aspect:
                    return 1, remark.format(fact[1])
    return 0, ""


def _quoted(words: Iterable[str]) -> str:
    return ", ".join(f"“{word}”" for word in words)


def _settled(examiner: Examiner, result: Result, task: Task) -> Result:
    """The explanation whose repair answers the task, which free writing has no way to find."""
    for reading in _readings(examiner, result):
        if not _miss(examiner, reading.corrected, task):
            return _decided(reading)
    if by_form := _by_form(examiner, result, task):
        return by_form

    def distance(reading: Result) -> int:
        return min(Levenshtein.distance(reading.corrected, answer) for answer in task.answers)

    return _decided(min([result, *_alternatives(result)], key=distance))


def _decided(result: Result) -> Result:
    return replace(result, diagnoses=tuple(replace(d, alternatives=()) for d in result.diagnoses))


def _readings(examiner: Examiner, result: Result) -> Iterator[Result]:
    yield result
    yield from _alternatives(result)
    parses = list(examiner.parse(result.text, _ANALYSES))
    for analysis in parses[0].analyses if len(parses) == 1 else ():
        if analysis.result.status == "errors":
            yield analysis.result


def _plausible(examiner: Examiner, result: Result) -> Result:
    """Without the alternatives that lead to no correct sentence, which must not be offered."""

    def pruned(diagnosis: Diagnosis) -> Diagnosis:
        sound = (
            other
            for other in diagnosis.alternatives
            if other.replacement is None
            or examiner.check(_with(result, diagnosis, other).corrected).status == "correct"
        )
        return replace(diagnosis, alternatives=tuple(sound))

    return replace(result, diagnoses=tuple(map(pruned, result.diagnoses)))


def _alternatives(result: Result) -> Iterator[Result]:
    return (_with(result, d, other) for d in result.diagnoses for other in d.alternatives)


def _with(result: Result, old: Diagnosis, new: Diagnosis) -> Result:
    chosen = sorted((new if d is old else d for d in result.diagnoses), key=lambda d: d.start)
    corrected, edge = result.text, len(result.text)
    for diagnosis in reversed(chosen):
        if diagnosis.end <= edge:  # of nested fixes only one can be applied here
            corrected, edge = mended(corrected, diagnosis), diagnosis.start
    return replace(result, diagnoses=tuple(chosen), corrected=corrected)


def _by_form(examiner: Examiner, result: Result, task: Task) -> Result | None:
    """A faulty sentence that is an answer, word for word, but for the forms of some words."""
    own = examiner.study(result.text).lemmas
    known = {(d.start, d.end, d.replacement): d for d in _decided(result).diagnoses}
    for answer in task.answers:
        wanted = examiner.study(answer).lemmas
        if _skeleton(own) != _skeleton(wanted):
            continue
        changes = {a: b.text for (_, a), (_, b) in zip(own, wanted, strict=True)}
        diagnoses = tuple(
            known.get((word.start, word.end, form))
            or Diagnosis("agreement.task", word.start, word.end, form, f"The task needs “{form}”.")
            for word, form in changes.items()
            if word.text != form
        )
        if diagnoses:
            return Result(result.text, "errors", answer, diagnoses)
    return None


def _skeleton(lemmas: Sequence[tuple[str, Token]]) -> list[list[str]]:
    """The lemmas word by word: “im” has two, and so does not line up with “in dem”."""
    return [[lemma for lemma, _ in group] for _, group in groupby(lemmas, key=lambda pair: pair[1])]
