"""The files and options that the actions of `tutor composition` share."""

import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Iterable, Iterator
from typing import TypeVar

from tutor.cli import console
from tutor.composition.files import Composition, Reading, listed_files
from tutor.composition.languages import LANGUAGES, language_of
from tutor.composition.notation import KINDS
from tutor.composition.sentences import Sentence, analyse
from tutor.errors import InputError, TutorError
from tutor.text.decoding import STDIN

T = TypeVar("T")


def add_files(parser: ArgumentParser, *, plain: bool = False) -> None:
    parser.add_argument(
        "files",
        metavar="FILE",
        nargs="*",
        help="a composition as plain text or .docx, or a folder of them; - is standard input",
    )
    add_lines(parser)
    add_language(parser)
    if plain:
        parser.add_argument("--plain", action="store_true", help="the text has no brackets")


def add_lines(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--lines", action="store_true", help="take each line as one item, not as running text"
    )


def add_language(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--lang",
        choices=LANGUAGES,
        help="the language of the text (default: guessed for each file)",
    )


def add_format(parser: ArgumentParser, *formats: str) -> None:
    summary = f"how to print the results (default: {formats[0]})"
    parser.add_argument("-f", "--format", choices=formats, default=formats[0], help=summary)


def kinds(text: str) -> frozenset[str]:
    """The type of an option that lists kinds of correction."""
    named = text.replace(",", " ").lower().split()
    if not named or not set(named) <= set(KINDS):
        raise ArgumentTypeError(f"give some of {','.join(KINDS)}")
    return frozenset(named)


class Batch:
    """The compositions of one run, and its exit status. A bad file does not lose the others."""

    def __init__(self, arguments: Namespace) -> None:
        self._arguments = arguments
        self.status = console.CLEAN
        self.refusals = 0

    def refuse(self, error: InputError) -> None:
        console.warn(error)
        self.status = console.FAILED
        self.refusals += 1

    def guarded(self, items: Iterable[T]) -> Iterator[T]:
        """The items up to the place where their file cannot be read."""
        try:
            yield from items
        except InputError as error:
            self.refuse(error)

    def compositions(self, *, english_only: bool = False) -> Iterator[Composition]:
        arguments = self._arguments
        if not arguments.files and (sys.stdin is None or sys.stdin.isatty()):
            raise TutorError("no composition is named; give files or a folder")
        reading = Reading(arguments.lang, arguments.lines, getattr(arguments, "plain", False))
        for source in listed_files(arguments.files or [STDIN], self.refuse):
            try:
                composition = Composition(source, reading)
                if english_only and composition.language_code != "en":
                    cause = "only English is labelled, and this seems German; --lang en overrules"
                    raise InputError(composition.name, None, cause)
            except InputError as error:
                self.refuse(error)
            else:
                yield composition

    def sentences(self, composition: Composition) -> Iterator[Sentence]:
        language = language_of(composition.language_code)
        for line, coded in self.guarded(composition.sentences(self.refuse)):
            yield analyse(coded, language, composition.name, line)
