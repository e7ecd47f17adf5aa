"""What a line means in a session: a command after a colon, or else an attempt."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from tutor.check.course import Topic
from tutor.course.skills import syllabus
from tutor.errors import TutorError
from tutor.practice import feedback
from tutor.practice.feedback import Grid, Remark, Saying, Step
from tutor.practice.log import NotSavedError
from tutor.practice.reports import progress
from tutor.practice.session import Session
from tutor.practice.settling import with_choice
from tutor.practice.topics import find_topic
from tutor.practice.word_card import word_cards

MODES = {"mixed": "exercises chosen for you", "free": "write what you like"}
_LONGEST_WORD = 100


class Command(NamedTuple):
    run: Callable[[Session, str], Iterator[Saying]]
    summary: str


def respond(session: Session, line: str) -> list[Saying]:
    """Raises EOFError for :quit, and NotSavedError if an attempt cannot be saved."""
    line = line.strip()
    said: list[Saying] = []
    try:
        for saying in _answer_to(session, line):
            said.append(saying)
    except NotSavedError:
        raise
    except TutorError as error:
        said.append(Remark(f"Sorry, {error}."))
    return said


def study_topic(session: Session, topic: Topic) -> Iterator[Saying]:
    before, session.topic = session.topic, topic
    try:
        task = list(session.next_task())
    except TutorError:
        session.topic = before
        raise
    yield Remark(topic.name + (f" ({topic.level})" if topic.level else ""), "task")
    yield from map(Remark, topic.lesson)
    if topic.skill and (rows := syllabus().skills[topic.skill].rows):
        yield Grid(rows)
    yield from task


def _answer_to(session: Session, line: str) -> Iterator[Saying]:
    if not line:
        busy = session.turn.task or session.turn.fault
        return iter([Remark("Type a sentence, :hint or :skip.")]) if busy else session.next_task()
    line = _WITHOUT_COLON.get(line.lower().removeprefix("/"), line)
    if not line.startswith(":"):
        if any(map(str.isalpha, line)) or (session.turn.choices and line.isdecimal()):
            return session.attempt(line)
        raise TutorError("I see no words there; :help lists the commands")
    name, _, argument = line[1:].strip().partition(" ")
    names = [key for key in COMMANDS if key.startswith(name.lower())]
    if name and len(names) > 1:
        raise TutorError(f"“:{name}” could be {' or '.join(f':{key}' for key in names)}")
    found = [COMMANDS[key] for key in names]
    if len(found) != 1:
        raise TutorError(f"I do not know “:{name}”; :help lists the commands")
    if found[0].run is not _quit:
        session.note("command", text=line)
    return found[0].run(session, argument.strip())


def _help(session: Session, argument: str) -> Iterator[Saying]:
    yield Grid([[f":{name}", command.summary] for name, command in COMMANDS.items()])
    yield Remark("Type a= o= u= s= for ä ö ü ß. Tab completes a word, and ↑ brings back a line.")
    yield Remark("Ctrl-C clears the line, and Ctrl-D leaves. Your work is saved as you go.")


def _hint(session: Session, argument: str) -> Iterator[Saying]:
    turn = session.turn
    if turn.verdict and turn.fault:
        session.draft = turn.verdict.result.text
        yield from session.hint(Step(min(turn.step + 1, Step.ANSWER)))
    elif turn.task:
        turn.hints, turn.helped = turn.hints + 1, True
        has_rule = turn.task.skill in syllabus().skills
        if turn.task.kind == "find" and (pointed := list(session.point_out(turn.task))):
            yield from pointed
        elif turn.task.skill and has_rule and turn.hints == 1:
            yield from feedback.rule(turn.task.skill)
        else:
            yield Remark(f"It begins: {turn.task.beginning(turn.hints - has_rule)}")
    else:
        yield Remark("Write any German sentence, such as “Ich lerne Deutsch.”")


def _why(session: Session, argument: str) -> Iterator[Saying]:
    turn, last = session.turn, session.last
    if turn.fault:
        yield Remark(turn.fault.diagnosis.message)
        yield from feedback.rule(turn.fault.skill)
    elif last is None or (turn.task and not turn.verdict and last.outcome != "correct"):
        yield from _hint(session, "")
    elif last.outcome == "correct":
        yield Remark(f"“{last.result.text}” is right.")
        yield from (Remark(f"✓ {feedback.achievement(use)}", "good") for use in last.right)
    else:
        yield from [Remark(last.miss)] if last.miss else feedback.everything(last)


def _answer(session: Session, argument: str) -> Iterator[Saying]:
    turn = session.turn
    if not (turn.task or turn.fault):
        raise TutorError("there is nothing to answer; :skip starts the exercises")
    if turn.verdict and turn.fault:
        yield with_choice(turn.verdict.result, turn.fault.diagnosis)
    if turn.task:
        first, *others = turn.task.answers
        yield Remark(f"Answer: {first}", "good")
        yield from (Remark(f"Or: {other}", "aside") for other in others[:2])
    yield from session.move_on()


def _skip(session: Session, argument: str) -> Iterator[Saying]:
    if session.turn.fault and not session.turn.task:
        session.write_freely()
        yield Remark("Skipped. Write another sentence.")
    else:
        yield from session.next_task()


def _word(session: Session, form: str) -> Iterator[Saying]:
    if len(form.split()) != 1 or len(form) > _LONGEST_WORD:
        raise TutorError("I need one word, as in “:word Kind”")
    dictionary = session.examiner.dictionary
    lexemes = dictionary.look_up(form) or dictionary.look_up(form[0].swapcase() + form[1:])
    yield from word_cards(lexemes)
    if not lexemes:
        guesses = ", ".join(dictionary.guesses(form))
        yield Remark(f"I do not know “{form}”." + (f" Similar: {guesses}" if guesses else ""))


def _tree(session: Session, text: str) -> Iterator[Saying]:
    text = text or (session.last.result.text if session.last else "")
    if not text:
        raise TutorError("there is no sentence to show yet")
    yield from session.examiner.parse(text, 1)


def _topic(session: Session, wish: str) -> Iterator[Saying]:
    topics = session.chooser.topics
    if not wish:
        yield Grid([[str(n), t.name, t.level or ""] for n, t in enumerate(topics, 1)])
        yield Remark("Choose one by its number or name, as in “:topic 4”. Or:")
        yield Grid([[f":topic {name}", summary] for name, summary in MODES.items()])
    elif wish.lower() == "free":
        session.write_freely()
        yield Remark("Write any German sentence.")
    elif wish.lower() == "mixed":
        session.topic = None
        yield from session.next_task()
    else:
        yield from study_topic(session, find_topic(topics, wish))


def _progress(session: Session, argument: str) -> Iterator[Saying]:
    yield progress(session.learner, session.model, session.clock())


def _quit(session: Session, argument: str) -> Iterator[Saying]:
    raise EOFError


COMMANDS = {
    "help": Command(_help, "this list"),
    "hint": Command(_hint, "one more step of help"),
    "why": Command(_why, "the reason and the rule"),
    "answer": Command(_answer, "show the answer and go on"),
    "skip": Command(_skip, "go on to the next exercise"),
    "word": Command(_word, "a word's gender and forms: :word Kind"),
    "tree": Command(_tree, "how I read your last sentence"),
    "topic": Command(_topic, "choose a lesson; “:topic free” to write freely"),
    "progress": Command(_progress, "what you have mastered"),
    "quit": Command(_quit, "leave"),
}
# What people try first. None of these is German.
_WITHOUT_COLON = {name: f":{name}" for name in COMMANDS} | {"?": ":help", "exit": ":quit"}
