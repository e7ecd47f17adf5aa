"""Practise German: write freely or do exercises, and repair your errors with hints."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from random import Random

from tutor.cli import console, learners, options
from tutor.practice.chooser import Chooser
from tutor.practice.commands import respond, study_topic
from tutor.practice.feedback import Remark, Saying
from tutor.practice.generator import Generator
from tutor.practice.log import Event, Log, NotSavedError, read_folder
from tutor.practice.session import Session
from tutor.practice.study import Examiner
from tutor.practice.task import KINDS
from tutor.practice.topics import course_topics, find_topic, shipped_topics
from tutor.practice.umlauts import with_umlauts
from tutor.render.practice_terminal import render_sayings
from tutor.render.record import View
from tutor.render.report_lines import counted
from tutor.text.decoding import STDIN, decode_lines, open_binary, source_name

Say = Callable[[Iterable[Saying]], None]


def add_arguments(parser: ArgumentParser) -> None:
    parser.epilog = "In a session, :help lists the commands. Exit status: 0, or 2 on a failure."
    learners.add_learner_options(parser)
    parser.add_argument("--topic", help="begin with this topic's lesson and exercises")
    parser.add_argument("--kind", choices=KINDS, help="set only this kind of exercise")
    parser.add_argument("--direct", action="store_true", help="explain all errors at once")
    parser.add_argument("--seed", metavar="N", type=int, help="repeat a run of exercises")
    options.add_checker_options(parser)


def run(arguments: Namespace) -> int:
    learner, folder = learners.learner(arguments), learners.sessions_folder(arguments)
    examiner = Examiner(**options.checker_settings(arguments)._asdict())
    random = Random(arguments.seed)
    topics = course_topics(examiner, console.warn), shipped_topics()
    chooser = Chooser(Generator(examiner, random), *topics, random, arguments.kind)
    past = read_folder(folder, console.warn, learner)
    log = Log(folder, learner)
    seeded = arguments.seed is not None
    session = Session(
        learner, examiner, chooser, log, past, direct=arguments.direct, repeatable=seeded
    )
    at_terminal = console.is_terminal(sys.stdin) and console.is_terminal(sys.stdout)

    def say(sayings: Iterable[Saying]) -> None:
        view = View(arguments.explain_in, console.width(), console.wants_colour() and at_terminal)
        console.write(render_sayings(sayings, view))

    say(list(_opening(session, past, arguments, at_terminal)))
    with suppress(EOFError):
        if at_terminal:
            _converse(session, past, say)
        else:
            _read_lines(session, say)
    done = f"{counted(session.attempts, 'attempt')}, {session.successes} right. "
    say([Remark(), Remark(f"{done if session.attempts else ''}Bis bald!")])
    return console.CLEAN


def _opening(
    session: Session, past: Sequence[Event], arguments: Namespace, at_terminal: bool
) -> Iterator[Saying]:
    attempts = session.model.attempts
    so_far = f" {counted(attempts, 'attempt')} so far." if attempts else ""
    yield Remark(f"Hallo, {session.learner}!{so_far}", "task")
    if arguments.topic is not None:
        yield from study_topic(session, find_topic(session.chooser.topics, arguments.topic))
    elif arguments.kind:
        yield from session.next_task()
    elif arguments.seed is None and (resumed := list(session.resume(past))):
        yield Remark("We go on where you left off. :topic offers other things.")
        yield from resumed
    if not (session.turn.task or session.turn.fault):
        start = "press Enter" if at_terminal else "type :skip"
        yield Remark(f"Write any German sentence, or {start} for an exercise. :help says more.")


def _converse(session: Session, past: Sequence[Event], say: Say) -> None:
    from tutor.cli.prompt import Prompt

    prompt = Prompt(session, past)
    while True:
        with suppress(KeyboardInterrupt):
            line = prompt.read()
            try:
                say(respond(session, line))
            except NotSavedError as error:
                session.draft = line
                say([Remark(f"✗ I {error}. Put that right and press Enter again.", "bad")])


def _read_lines(session: Session, say: Say) -> None:
    with open_binary(STDIN) as stream:
        for line in decode_lines(stream, source_name(STDIN)):
            if line.strip():
                say([Remark(f"> {line}"), *respond(session, with_umlauts(line))])
