"""The `tutor` command.

A command is a line in COMMANDS and a module of that name in this package, with

    def add_arguments(parser: ArgumentParser) -> None: ...
    def run(arguments: Namespace) -> int: ...

Only the module of the chosen command is imported. argparse is used for the same reason:
importing click would cost a twentieth of the time allowed for the first answer.
"""

import sys
from argparse import ArgumentParser, Namespace
from importlib import import_module
from types import ModuleType

from tutor import __version__
from tutor.cli import console
from tutor.errors import TutorError

COMMANDS = {
    "practice": "practise German with the tutor (the default)",
    "check": "explain the errors in German text",
    "dictation": "prepare, take and correct dictations in French or German",
    "progress": "show what a learner or a class has mastered",
    "replay": "play a session back, and mark where today's diagnosis differs",
    "profile": "show what a text's writer can do, and at which stage",
    "composition": "code, label and count the errors in a class's compositions",
    "parse": "show how a sentence was analysed, and why",
    "word": "show a word's readings, forms, valency and class",
    "rules": "list, show, start and test error rules and indicators",
    "bank": "test the checker against sentences whose verdict you know",
}
# The module `progress` is the progress bar.
_MODULES = {"progress": "progress_report"}


def main(argv: list[str] | None = None) -> int:
    """Run a command line and return its exit status."""
    console.prepare_streams()
    try:
        arguments = _parse(sys.argv[1:] if argv is None else argv)
        status: int = _module(arguments.command).run(arguments)
        sys.stdout.flush()
    except TutorError as error:
        console.warn(error)
        return console.FAILED
    except KeyboardInterrupt:
        return console.INTERRUPTED
    except BrokenPipeError:
        console.discard_output()
        return console.PIPE_CLOSED
    except OSError as error:
        console.discard_output()
        console.warn(error)
        return console.FAILED
    return status


def _module(command: str) -> ModuleType:
    return import_module(f"tutor.cli.{_MODULES.get(command, command)}")


def _parse(argv: list[str]) -> Namespace:
    if not argv or (argv[0].startswith("--") and argv[0] not in ("--help", "--version")):
        argv = ["practice", *argv]
    parser = ArgumentParser(
        prog="tutor",
        description="A language tutor that says why a sentence is wrong.",
        epilog='Try: tutor check --text "Gestern ich habe der Kind geholfen."',
    )
    parser.add_argument("--version", action="version", version=f"tutor {__version__}")
    commands = parser.add_subparsers(
        title="commands", dest="command", metavar="COMMAND", required=True
    )
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, allow_abbrev=False)
        if argv[:1] == [name]:
            module = _module(name)
            command.description = module.__doc__
            module.add_arguments(command)
    return parser.parse_args(argv)
