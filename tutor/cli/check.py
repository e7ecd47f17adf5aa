"""Explain the errors in German text: where they are, why they are wrong, and the fix."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Iterator
from contextlib import closing
from itertools import chain, islice
from pathlib import Path

from tutor.check.batch import check_all
from tutor.cli import console, options
from tutor.cli.progress import with_progress
from tutor.diagnosis import Result
from tutor.errors import InputError, TutorError
from tutor.render import FORMATS, Record, View, render
from tutor.text.decoding import STDIN, decode_argument
from tutor.text.limits import MEGABYTE
from tutor.text.reader import Item, read_all

# Counting sentences for the progress bar means reading twice, which must not become a wait.
_COUNTABLE_BYTES = 5 * MEGABYTE


def add_arguments(parser: ArgumentParser) -> None:
    parser.epilog = "Exit status: 0 no errors found, 1 errors found, 2 bad usage or input."
    parser.add_argument(
        "files", metavar="FILE", nargs="*", help="plain text or .docx; - is standard input"
    )
    parser.add_argument("-t", "--text", help="check this text instead of files")
    parser.add_argument(
        "--lines", action="store_true", help="take each line as one item, not as running text"
    )
    parser.add_argument(
        "-f",
        "--format",
        choices=list(FORMATS),
        default="terminal",
        help="how to print the results (default: terminal)",
    )
    options.add_jobs_option(parser)
    options.add_checker_options(parser)


def run(arguments: Namespace) -> int:
    outcome = _Outcome()
    items = _items(arguments, outcome)
    view = View(arguments.explain_in, console.width(), console.wants_colour())
    with closing(check_all(items, options.checker_settings(arguments), arguments.jobs)) as checked:
        records = outcome.watch(checked)
        # Nothing is printed, not even a header, before the checker has proved to start.
        first = list(islice(records, 1))
        if not first and outcome.status == console.FAILED:
            return outcome.status
        records = chain(first, records)
        if not _is_typed(arguments):
            records = with_progress(records, lambda: _count_items(arguments))
        console.write(render(arguments.format, records, view))
    return outcome.status


class _Outcome:
    """The exit status so far. Unreadable input outranks errors in the German."""

    status = console.CLEAN

    def refuse(self, error: InputError) -> None:
        console.warn(error)
        self.status = console.FAILED

    def watch(self, checked: Iterable[tuple[Item, Result]]) -> Iterator[Record]:
        for item, result in checked:
            if result.status == "errors":
                self.status = max(self.status, console.FOUND)
            yield Record(result, item.source, item.line)


def _items(arguments: Namespace, outcome: _Outcome) -> Iterable[Item]:
    if arguments.text is not None:
        if arguments.files:
            raise TutorError("give either --text or files; put the text in quotation marks")
        return [Item(decode_argument(arguments.text))]
    if not arguments.files and _is_typed(arguments):
        raise TutorError('nothing to check; give a file, or --text "Der Kind spielt."')
    return read_all(arguments.files or [STDIN], lines=arguments.lines, on_error=outcome.refuse)


def _is_typed(arguments: Namespace) -> bool:
    return STDIN in (arguments.files or [STDIN]) and sys.stdin is not None and sys.stdin.isatty()


def _count_items(arguments: Namespace) -> int | None:
    paths = [Path(file) for file in arguments.files]
    if not paths or STDIN in arguments.files or not all(path.is_file() for path in paths):
        return None
    if sum(path.stat().st_size for path in paths) > _COUNTABLE_BYTES:
        return None
    return sum(1 for _ in read_all(paths, lines=arguments.lines, on_error=lambda error: None))
