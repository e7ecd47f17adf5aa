"""Show a learner's mastery of each skill, or with --all the instructor's view of a class."""

from argparse import ArgumentParser, Namespace
from datetime import UTC, datetime

from tutor.cli import console, learners
from tutor.cli.printing import print_lines
from tutor.errors import InputError, TutorError
from tutor.practice.log import read_folder
from tutor.practice.reports import Progress, class_report
from tutor.render.json_records import json_line
from tutor.render.progress_files import progress_csv, progress_html
from tutor.render.progress_terminal import class_lines, progress_lines

_VERSION = 1


def add_arguments(parser: ArgumentParser) -> None:
    learners.add_learner_options(parser)
    parser.add_argument("--all", action="store_true", help="all learners in the folder")
    parser.add_argument(
        "-f", "--format", choices=["terminal", "json", "csv", "html"], default="terminal"
    )


def run(arguments: Namespace) -> int:
    if arguments.all and arguments.learner is not None:
        raise TutorError("give --all or --learner, not both")
    folder = learners.sessions_folder(arguments)
    if arguments.sessions and not folder.is_dir():
        raise InputError(folder, None, "no such folder")
    name = None if arguments.all else learners.learner(arguments)
    report = class_report(read_folder(folder, console.warn, name), datetime.now(UTC))
    if not report.learners:
        console.warn(f"no sessions{f' of {name}' if name else ''} in {folder}")
    own = None if name is None else next(iter(report.learners), Progress(name, 0, []))
    width = console.width()
    match arguments.format:
        case "json":
            console.write([json_line({"version": _VERSION} | (own or report).to_dict()), "\n"])
        case "csv":
            console.write(progress_csv(report))
        case "html":
            console.write(progress_html(report))
        case _:
            print_lines(progress_lines(own, width) if own else class_lines(report, width))
    return console.CLEAN
