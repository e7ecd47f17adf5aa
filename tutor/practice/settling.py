"""Choose among the explanations of an error. A task's answer settles what free writing cannot."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from rapidfuzz.distance import Levenshtein, Postfix, Prefix

from tutor.diagnosis import Diagnosis, Result
from tutor.inspection.workbench import Analysis
from tutor.practice.comparison import difference
from tutor.practice.study import Examiner
from tutor.practice.task import Task
from tutor.text.tokens import Token, tokenize

_ANALYSES = 6
_TIE = 5  # a difference in cost that only the grammar's tie-breakers make
_NEAR = 2  # words to change, add or remove
_LONGEST_STRETCH = 3
_OF_FORM = ("agreement.", "form.", "punctuation.")


def mended(text: str, diagnosis: Diagnosis) -> str:
    if diagnosis.replacement is None:
        return text
    return text[: diagnosis.start] + diagnosis.replacement + text[diagnosis.end :]


def settled(examiner: Examiner, result: Result, task: Task) -> Result:
    """The explanation whose repair answers the task, or else comes nearest to it."""
    if result.corrected in task.answers:
        return _decided(result)
    # Of the repairs that pass, one that gives a known answer letter for letter is the surest.
    readings = sorted(_readings(examiner, result), key=lambda r: r.corrected not in task.answers)
    for reading in readings:
        if not difference(examiner, reading.corrected, task).size:
            return _decided(reading)
    if in_other_forms := by_form(examiner, result, task):
        return in_other_forms
    best = min([result, *_alternatives(result)], key=lambda one: _nearest(one.corrected, task)[0])
    distance, answer = _nearest(result.text, task)
    # “Das Buch legt auf dem Tisch” must not be repaired to “Das Buch legt den Tisch auf”.
    leads_away = _nearest(best.corrected, task)[0] >= distance
    keeps_words = all(d.code.startswith(_OF_FORM) for d in best.diagnoses)
    if leads_away and not keeps_words and distance <= min(_NEAR, len(answer.split()) / 2):
        return _by_stretch(result.text, answer) or _decided(best)
    return _decided(best)


def plausible(examiner: Examiner, result: Result) -> Result:
    """With every alternative that is as good and leads to a correct sentence, and no other."""
    ties = list(_ties(examiner, result))

    def offered(diagnosis: Diagnosis) -> Diagnosis:
        others = (*diagnosis.alternatives, *(new for old, new in ties if old == diagnosis))
        sound = (
            other
            for other in others
            if other.replacement is None
            or examiner.check(_with(result, diagnosis, other).corrected).status == "correct"
        )
        return replace(diagnosis, alternatives=tuple(sound))

    return replace(result, diagnoses=tuple(map(offered, result.diagnoses)))


def _ties(examiner: Examiner, result: Result) -> Iterator[tuple[Diagnosis, Diagnosis]]:
    """“Der Lehrer spielen” errs in its verb or, at the same cost, in its article."""
    analyses = _analyses(examiner, result.text)
    for analysis in analyses[1:]:
        old = [d for d in result.diagnoses if d not in analysis.result.diagnoses]
        new = [d for d in analysis.result.diagnoses if d not in result.diagnoses]
        is_tie = analysis.cost - analyses[0].cost <= _TIE
        if is_tie and len(old) == len(new) == 1 and _is_form_fix(new[0]):
            yield old[0], replace(new[0], alternatives=())


def _is_form_fix(diagnosis: Diagnosis) -> bool:
    return diagnosis.code.startswith("agreement.") and diagnosis.replacement is not None


def by_form(examiner: Examiner, result: Result, task: Task) -> Result | None:
    """A faulty sentence that is an answer, word for word, but for the forms of some words."""
    own = examiner.study(result.text).lemmas
    known = {(d.start, d.end, d.replacement): d for d in _decided(result).diagnoses}
    for answer in task.answers:
        wanted = examiner.study(answer).lemmas
        if not _line_up(own, wanted):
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


def _by_stretch(text: str, answer: str) -> Result | None:
    """The one short stretch in which a faulty sentence differs from an answer."""
    own, wanted = tokenize(text), tokenize(answer)
    words = [token.text for token in own], [token.text for token in wanted]
    before = Prefix.similarity(*words)
    after = Postfix.similarity(*(side[before:] for side in words))
    old, new = own[before : len(own) - after], wanted[before : len(wanted) - after]
    if not 0 < max(len(old), len(new)) <= _LONGEST_STRETCH or not (before or (old and new)):
        return None
    end = old[-1].end if old else own[before - 1].end
    if not new:
        code, start, fix = "extra.task", own[before - 1].end, ""
    elif not old:
        code, start, fix = "missing.task", end, answer[wanted[before - 1].end : new[-1].end]
    else:
        code, start, fix = "choice.task", old[0].start, answer[new[0].start : new[-1].end]
    need = f"needs “{fix.strip()}” here" if new else f"does not need “{text[start:end].strip()}”"
    return Result(text, "errors", answer, (Diagnosis(code, start, end, fix, f"The task {need}."),))


def _nearest(text: str, task: Task) -> tuple[int, str]:
    """The answer that takes the fewest changes of words, and their number."""

    def words(sentence: str) -> list[str]:
        return [token.text for token in tokenize(sentence)]

    return min((Levenshtein.distance(words(text), words(one)), one) for one in task.answers)


def _decided(result: Result) -> Result:
    return replace(result, diagnoses=tuple(replace(d, alternatives=()) for d in result.diagnoses))


def _readings(examiner: Examiner, result: Result) -> Iterator[Result]:
    yield result
    yield from _alternatives(result)
    results = (analysis.result for analysis in _analyses(examiner, result.text))
    yield from (other for other in results if other.status == "errors")


def _analyses(examiner: Examiner, text: str) -> Sequence[Analysis]:
    """The cheapest first; none for a text of several passages."""
    parses = list(examiner.parse(text, _ANALYSES))
    return parses[0].analyses if len(parses) == 1 else ()


def _alternatives(result: Result) -> Iterator[Result]:
    return (_with(result, d, other) for d in result.diagnoses for other in d.alternatives)


def with_choice(result: Result, chosen: Diagnosis) -> Result:
    """As the learner meant it, if she chose one of a diagnosis's alternatives."""
    old = next((d for d in result.diagnoses if chosen in d.alternatives), None)
    return _with(result, old, chosen) if old else result


def _with(result: Result, old: Diagnosis, new: Diagnosis) -> Result:
    chosen = sorted((new if d is old else d for d in result.diagnoses), key=lambda d: d.start)
    corrected, edge = result.text, len(result.text)
    for diagnosis in reversed(chosen):
        if diagnosis.end <= edge:  # of nested fixes only one can be applied here
            corrected, edge = mended(corrected, diagnosis), diagnosis.start
    return replace(result, diagnoses=tuple(chosen), corrected=corrected)


def _line_up(own: Sequence[tuple[str, Token]], wanted: Sequence[tuple[str, Token]]) -> bool:
    """Word by word the same lemmas or forms. “im” has two lemmas, and is not “in dem”."""

    def by_word(lemmas: Sequence[tuple[str, Token]]) -> list[tuple[str, list[str]]]:
        groups = groupby(lemmas, key=lambda pair: pair[1])
        return [(word.text, [lemma for lemma, _ in group]) for word, group in groups]

    ours, theirs = by_word(own), by_word(wanted)
    return (len(own), len(ours)) == (len(wanted), len(theirs)) and all(
        a[0] == b[0] or a[1] == b[1] for a, b in zip(ours, theirs, strict=True)
    )
