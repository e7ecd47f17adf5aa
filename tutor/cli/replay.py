"""Play a session's log back, and mark where today's diagnosis differs."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from tutor.cli import console, options
from tutor.cli.printing import print_lines
from tutor.errors import InputError
from tutor.practice.log import read_log
from tutor.practice.replay import replay
from tutor.practice.study import Examiner
from tutor.render.replay_terminal import replay_lines
from tutor.render.report_lines import BOLD, Line, counted


def add_arguments(parser: ArgumentParser) -> None:
    parser.epilog = "Exit status: 0 nothing differs, 1 a diagnosis differs, 2 bad usage or input."
    parser.add_argument("log", metavar="LOG", type=Path, help="a .jsonl file of a session")
    options.add_checker_options(parser)


def run(arguments: Namespace) -> int:
    damage: list[InputError] = []
    events = list(read_log(arguments.log, damage.append))
    if not events:
        raise InputError(arguments.log, None, "not the log of a session")
    for error in damage:
        console.warn(error)
    examiner = Examiner(**options.checker_settings(arguments)._asdict())
    print_lines([Line(f"{events[0].learner}, {events[0].time:%Y-%m-%d %H:%M} UTC", BOLD)])
    changed = 0
    for replayed in replay(events, examiner):
        print_lines(replay_lines(replayed))
        changed += replayed.today is not None
    attempts = counted(sum(event.is_attempt for event in events), "attempt")
    print_lines([Line(), Line(f"{attempts}; {changed} judged differently today.")])
    return console.FOUND if changed else console.CLEAN
