"""Show how a sentence was analysed: its tree, what disagrees, and the analyses that lost."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace

from tutor.cli import console, options
from tutor.cli.printing import print_lines
from tutor.errors import TutorError
from tutor.inspection.workbench import Workbench
from tutor.render.parse_terminal import parse_lines
from tutor.render.report_lines import Line
from tutor.text.decoding import decode_argument

_MOST_RUNNERS_UP = 20
# Several analyses may look alike, so more are fetched than shown.
_SPARE = 4


def add_arguments(parser: ArgumentParser) -> None:
    parser.epilog = "Exit status: 0 no errors found, 1 errors found, 2 bad usage or input."
    parser.add_argument("-t", "--text", required=True, type=decode_argument, help="the sentence")
    parser.add_argument(
        "--runners-up",
        metavar="N",
        type=_count,
        default=2,
        help="show up to N dearer analyses (default: 2)",
    )
    parser.add_argument(
        "--all",
        action="store_true",
        help="also show the pairs of words that agree, and the trees of the runners-up",
    )
    options.add_checker_options(parser)


def run(arguments: Namespace) -> int:
    workbench = Workbench(**options.checker_settings(arguments)._asdict())
    parses = list(workbench.parse(arguments.text, 1 + _SPARE * arguments.runners_up))
    if not parses:
        raise TutorError("--text must hold a sentence")
    for number, parse in enumerate(parses):
        lines = parse_lines(parse, arguments.runners_up, everything=arguments.all)
        print_lines([Line(), *lines] if number else lines)
    return console.FOUND if workbench.check(arguments.text).diagnoses else console.CLEAN


def _count(text: str) -> int:
    if not (text.isdecimal() and int(text) <= _MOST_RUNNERS_UP):
        raise ArgumentTypeError(f"give a number from 0 to {_MOST_RUNNERS_UP}")
    return int(text)
