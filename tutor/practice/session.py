"""One tutoring session: a line comes in, is saved, and is answered."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any

from rapidfuzz.fuzz import token_sort_ratio

from tutor.check.course import Topic
from tutor.practice import feedback
from tutor.practice.chooser import Chooser
from tutor.practice.feedback import Choice, Remark, Saying, Step
from tutor.practice.judge import Fault, Verdict, judge
from tutor.practice.log import Event, Finding, Log, NotSavedError
from tutor.practice.model import Model
from tutor.practice.settling import mended
from tutor.practice.study import Examiner
from tutor.practice.task import Task
from tutor.text.characters import normalise

# How like the last sentence a new one must be to count as its repair, in percent.
_REPAIR = 70


@dataclass
class Turn:
    """The work on one task, or on one freely written sentence."""

    task: Task | None = None
    verdict: Verdict | None = None
    fault: Fault | None = None  # the error being worked on
    step: Step = Step.THAT
    hints: int = 0  # asked for before there was an error to hint at
    helped: bool = False  # a right answer then earns no mastery
    counted: bool = False  # repairs show what help can do, so only one attempt counts
    weighed: bool = False  # whether `fault` has been counted, or must not be

    @property
    def choices(self) -> tuple[Fault, ...]:
        """The explanations that the learner is asked to choose from."""
        if self.fault is None or not self.fault.rivals:
            return ()
        return (self.fault._replace(rivals=()), *self.fault.rivals)


class Session:
    def __init__(
        self,
        learner: str,
        examiner: Examiner,
        chooser: Chooser,
        log: Log,
        past: Sequence[Event],
        *,
        direct: bool = False,
        repeatable: bool = False,
        clock: Callable[[], datetime] = lambda: datetime.now(UTC),
    ) -> None:
        self.learner = learner
        self.examiner = examiner
        self.chooser = chooser
        self.model = Model(past)
        self.clock = clock
        self.topic: Topic | None = None
        self.turn = Turn()
        self.last: Verdict | None = None
        self.draft = ""  # what the prompt offers for editing
        self.attempts = self.successes = 0
        self._log = log
        self._direct = direct
        # A run can be repeated only if earlier sessions have no say in the choice of exercises.
        self._run = Model() if repeatable else None

    def resume(self, past: Sequence[Event]) -> Iterator[Saying]:
        """Go on with the task or the repair that the last session left open."""
        last = next((event for event in reversed(past) if event.type in ("task", "attempt")), None)
        if last is None:
            return
        self.topic = next((t for t in self.chooser.topics if t.name == last.topic), None)
        if last.task and last.outcome == "correct":
            yield from self.next_task()
        elif last.task:
            yield from self._pose(last.task)
        if last.outcome == "errors" or (last.task and last.outcome in ("unsure", "off_task")):
            self.draft = last.text
            self.turn.counted = self.turn.weighed = last.outcome == "errors" or not last.first
            self.last = self.turn.verdict = judge(self.examiner, last.text, last.task)
            yield Remark(f"You were working on: {last.text}")
            if self.last.faults:
                yield from self._correct(self.last, self._first_step(self.last))

    def next_task(self) -> Iterator[Saying]:
        task = self.chooser.next(self._run or self.model, self.topic, self.clock())
        self.note("task", task=task, topic=self.topic and self.topic.name)
        yield from self._pose(task)

    def write_freely(self) -> None:
        self.topic, self.turn, self.draft = None, Turn(), ""
        self.note("task")

    def move_on(self) -> Iterator[Saying]:
        if self.turn.task:
            yield from self.next_task()
        else:
            self.write_freely()

    def attempt(self, typed: str) -> Iterator[Saying]:
        """Raises NotSavedError before anything is said or changed."""
        turn = self.turn
        if turn.choices and typed.isdecimal():
            yield from self._choose(typed)
            return
        text = turn.task.sentence(typed) if turn.task else typed
        if not (turn.task or (turn.verdict and _is_repair(text, turn.verdict))):
            turn = Turn()
        verdict = judge(self.examiner, text, turn.task)
        # Help and praise go by what she knew before this sentence.
        step = self._first_step(verdict)
        cheer = feedback.praise(verdict, self.model, _focus(turn))
        self._save_attempt(turn, verdict)
        turn.weighed = turn.counted or self._direct
        turn.counted = turn.counted or verdict.outcome in ("correct", "errors")
        self.turn, self.draft = turn, verdict.result.text
        was = len(turn.verdict.faults) if turn.verdict else 0
        self.last = turn.verdict = verdict
        self.attempts += 1
        if verdict.outcome == "errors":
            yield from self._correct(verdict, step, is_better=len(verdict.faults) < was)
            return
        turn.fault = None
        if verdict.outcome == "correct":
            self.successes += 1
            yield cheer
            yield from map(Remark, verdict.notes)
            if turn.task and turn.task.kind != "find":
                yield from _model_answer(turn.task, verdict.result.text)
        elif verdict.outcome == "unsure":
            yield verdict.result
            yield Remark("I am not sure about this one, so it does not count as a mistake.")
        else:
            turn.helped = True
            yield Remark("≈ I find no grammar error, but that misses the task.", "unsure")
            yield Remark(verdict.miss)
            if turn.task and turn.task.kind in ("translate", "task"):
                yield Remark("I may not know every way to say it, so I count no mistake.")
        if turn.task is None:
            self.turn, self.draft = Turn(), ""
        elif verdict.outcome == "correct":
            yield from self.next_task()
        else:
            yield Remark("Try again, or compare yours with my :answer.", "aside")

    def hint(self, step: Step) -> Iterator[Saying]:
        """One step of help with the error in hand."""
        turn = self.turn
        if turn.verdict and turn.fault:
            turn.step, turn.fault = step, turn.fault._replace(rivals=())
            yield from feedback.hint(turn.verdict.result.text, turn.fault, step)

    def point_out(self, task: Task) -> Iterator[Saying]:
        """Begin the help with a sentence whose error she could not find."""
        verdict = judge(self.examiner, task.prompt, task)
        if verdict.faults:
            self.turn.verdict, self.turn.fault = verdict, verdict.faults[0]
            yield from self.hint(Step.WHERE)

    def note(self, kind: str, **fields: Any) -> None:
        """Log what is no attempt. A full disk must not stop her from getting help."""
        with suppress(NotSavedError):
            self._save(kind, **fields)

    def _save(self, kind: str, **fields: Any) -> None:
        event = Event(kind, self.clock(), self.learner, **fields)
        self._log.append(event)
        for model in filter(None, (self.model, self._run)):
            model.learn(event)

    def _save_attempt(self, turn: Turn, verdict: Verdict) -> None:
        first = not turn.counted
        self._save(
            "attempt",
            task=turn.task,
            topic=self.topic and self.topic.name,
            text=verdict.result.text,
            outcome=verdict.outcome,
            first=first,
            diagnoses=findings(verdict),
            right=tuple(use.skill for use in verdict.right if first and not turn.helped),
            wrong=tuple(fault.skill for fault in verdict.faults if first and not fault.rivals),
        )

    def _pose(self, task: Task) -> Iterator[Saying]:
        self.turn = Turn(task)
        self.draft = task.prompt if task.kind == "find" else ""
        yield Remark()
        yield Remark(task.instruction)
        yield Remark(task.prompt, "task")

    def _first_step(self, verdict: Verdict) -> Step:
        skill = verdict.faults[0].skill if verdict.faults else ""
        return feedback.first_step(self.model.mastery(skill))

    def _correct(
        self, verdict: Verdict, first_step: Step, *, is_better: bool = False
    ) -> Iterator[Saying]:
        turn, fault, count = self.turn, verdict.faults[0], len(verdict.faults)
        before, turn.fault = turn.fault, fault
        if is_better:
            yield Remark("✓ Better.", "good")
        if self._direct:
            turn.step, turn.fault = Step.ANSWER, fault._replace(rivals=())
            yield from feedback.everything(verdict)
        elif before and (same := _same_error(before, fault)):
            turn.fault = same
            yield Remark("✗ This one is still there." if is_better else "✗ Not yet.", "bad")
            yield from self.hint(Step(min(turn.step + (not is_better), Step.ANSWER)))
        elif turn.choices:
            yield Remark("✗ Something does not fit. Which did you mean?", "bad")
            for number, choice in enumerate(turn.choices, 1):
                text, diagnosis = verdict.result.text, choice.diagnosis
                fixed = diagnosis.replacement is not None
                yield Choice(number, mended(text, diagnosis) if fixed else "Just what I wrote.")
            yield Remark("Type its number, or write your sentence again.", "aside")
            self.draft = ""
        else:
            many = (
                f"{count} things to fix. Start with this one." if count > 1 else "One thing to fix."
            )
            yield Remark(f"✗ {many}", "bad")
            yield from self.hint(first_step)

    def _choose(self, number: str) -> Iterator[Saying]:
        turn = self.turn
        choices = {str(at): choice for at, choice in enumerate(turn.choices, 1)}
        if number not in choices or turn.verdict is None:
            yield Remark(f"Type a number from 1 to {len(choices)}, or your sentence.")
            return
        fault, text = choices[number], turn.verdict.result.text
        wrong = () if turn.weighed else (fault.skill,)
        self._save("meant", text=mended(text, fault.diagnosis), wrong=wrong)
        turn.fault, self.draft = fault, text
        yield from self.hint(Step.ANSWER if fault.diagnosis.replacement is None else Step.KIND)


def findings(verdict: Verdict) -> tuple[Finding, ...]:
    return tuple(Finding.of(fault.diagnosis) for fault in verdict.faults)


def _model_answer(task: Task, text: str) -> Iterator[Remark]:
    """Another word order passes, but hers may not be the plainest."""
    if normalise(text) not in task.answers:
        yield Remark(f"My answer: {task.answers[0]}", "aside")


def _focus(turn: Turn) -> str | None:
    return turn.fault.skill if turn.fault else turn.task.skill if turn.task else None


def _is_repair(text: str, before: Verdict) -> bool:
    return token_sort_ratio(text.lower(), before.result.text.lower()) >= _REPAIR


def _same_error(before: Fault, now: Fault) -> Fault | None:
    """Another wrong try at the same fix may get another code, but is the same error."""

    def fix(fault: Fault) -> str:
        return fault.diagnosis.replacement or fault.diagnosis.code

    if before.rivals:  # she has not said yet what she meant
        return None
    return next((fault for fault in (now, *now.rivals) if fix(fault) == fix(before)), None)
