"""Prepare a dictation, take it, and correct copies of it, in French or German."""

import os
from argparse import ArgumentParser, Namespace
from importlib import import_module
from pathlib import Path

from tutor.cli import learners
from tutor.dictation.language import LANGUAGES
from tutor.dictation.library import Library
from tutor.errors import TutorError
from tutor.render import FORMATS
from tutor.render.labels import LABELS
from tutor.text.decoding import decode_argument

# Each action is a function run_ACTION in the module dictation_ACTION, or in one of these.
_MODULES = {"add": "prepare", "list": "prepare", "show": "prepare"}


def add_arguments(parser: ArgumentParser) -> None:
    parser.epilog = "Try: tutor dictation take la-maison"
    actions = parser.add_subparsers(title="actions", dest="action", metavar="ACTION", required=True)

    def action(name: str, summary: str) -> ArgumentParser:
        added = actions.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        added.add_argument(
            "--library",
            metavar="DIR",
            help="the folder of added dictations (default: $TUTOR_DICTATIONS, or your data folder)",
        )
        return added

    action("list", "list the dictations that can be taken")
    _add_options(action("add", "prepare a text as a dictation, with its audio"))
    show = action("show", "show a dictation's sentences, and how each word is analysed")
    show.add_argument("name", metavar="NAME", type=decode_argument)
    _explain_option(show)
    _take_options(action("take", "hear a dictation sentence by sentence, and write it down"))
    _correct_options(action("correct", "correct copies against their original"))


def run(arguments: Namespace) -> int:
    module = import_module(
        f"tutor.cli.dictation_{_MODULES.get(arguments.action, arguments.action)}"
    )
    status: int = getattr(module, f"run_{arguments.action}")(arguments, _library(arguments))
    return status


def _library(arguments: Namespace) -> Library:
    if arguments.library == "":
        raise TutorError("the name of the library folder is empty")
    if chosen := arguments.library or os.environ.get("TUTOR_DICTATIONS"):
        return Library(Path(chosen))
    from platformdirs import user_data_path

    return Library(user_data_path("sensitive-tutor", appauthor=False) / "dictations")


def _add_options(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="plain text or .docx; - is standard input")
    parser.add_argument("--lang", choices=LANGUAGES, required=True, help="the text's language")
    parser.add_argument("--name", type=decode_argument, help="default: the file's name")
    parser.add_argument("--lines", action="store_true", help="dictate line by line")
    parser.add_argument(
        "--recordings", metavar="DIR", help="use your own sound files, one for each sentence"
    )
    parser.add_argument("--replace", action="store_true", help="replace a dictation of this name")


def _take_options(parser: ArgumentParser) -> None:
    parser.epilog = "Exit status: 0, or 2 on a failure."
    parser.add_argument("name", metavar="NAME", type=decode_argument)
    parser.add_argument(
        "--present",
        choices=["sound", "files", "text"],
        default="sound",
        help="play each sentence, name its WAV file, or show it briefly (default: sound)",
    )
    learners.add_learner_options(parser)
    _feedback_options(parser)


def _correct_options(parser: ArgumentParser) -> None:
    parser.epilog = "Exit status: 0 no errors found, 1 errors found, 2 bad usage or input."
    parser.add_argument("original", metavar="ORIGINAL", help="a file, or a dictation's name")
    parser.add_argument(
        "copies", metavar="COPY", nargs="+", help="a file or a folder; - is standard input"
    )
    parser.add_argument("--lang", choices=LANGUAGES, help="needed if ORIGINAL is a file")
    parser.add_argument(
        "--lines", action="store_true", help="compare each line with the same line of the original"
    )
    parser.add_argument(
        "-f",
        "--format",
        choices=list(FORMATS),
        default="terminal",
        help="csv is the class summary (default: terminal)",
    )
    parser.add_argument("--summary", action="store_true", help="print only the class summary")
    _feedback_options(parser)


def _feedback_options(parser: ArgumentParser) -> None:
    _explain_option(parser)
    parser.add_argument(
        "--detail",
        type=int,
        choices=[1, 2, 3],
        default=3,
        help="1 the kind of error, 2 also what differs, 3 also both analyses (default: 3)",
    )
    parser.add_argument(
        "--variety",
        choices=["standard", "swiss"],
        default="standard",
        help="swiss accepts ss for ß (default: standard)",
    )


def _explain_option(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--explain-in",
        choices=list(LABELS),
        default="en",
        help="the language of the explanations (default: en)",
    )
