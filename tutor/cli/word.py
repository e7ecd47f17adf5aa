"""Show what the tutor knows of a word form: its readings, paradigm, valency and class."""

from argparse import ArgumentParser, Namespace

from tutor.cli import console, options
from tutor.cli.printing import print_lines
from tutor.errors import TutorError
from tutor.inspection.workbench import Workbench
from tutor.render.report_lines import Line
from tutor.render.word_terminal import word_lines
from tutor.text.characters import normalise
from tutor.text.decoding import decode_argument

_LONGEST_WORD = 100


def add_arguments(parser: ArgumentParser) -> None:
    parser.epilog = "Exit status: 0 the word is known, 1 it is not, 2 bad usage or input."
    parser.add_argument("form", metavar="FORM", type=decode_argument, help="one word, in any form")
    options.add_checker_options(parser)


def run(arguments: Namespace) -> int:
    form = normalise(arguments.form).strip()
    if len(form.split()) != 1 or len(form) > _LONGEST_WORD:
        raise TutorError("give one word; a separable verb is written whole, as in anruft")
    dictionary = Workbench(**options.checker_settings(arguments)._asdict()).dictionary
    lexemes = dictionary.look_up(form) or dictionary.look_up(form[0].swapcase() + form[1:])
    lines = list(word_lines(lexemes))
    if not lexemes:
        guesses = ", ".join(dictionary.guesses(form))
        lines = [Line(f"“{form}” is not known." + (f" Similar: {guesses}" if guesses else ""))]
    print_lines(lines)
    return console.CLEAN if lexemes else console.FOUND
