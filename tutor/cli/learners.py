"""The options that say whose logs are meant, and where they lie."""

import getpass
import os
from argparse import ArgumentParser, Namespace
from pathlib import Path

from tutor.errors import InputError, TutorError
from tutor.practice.log import learner_name
from tutor.text.decoding import decode_argument


def add_learner_options(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--learner", metavar="NAME", type=decode_argument, help="default: your login name"
    )
    parser.add_argument(
        "--sessions",
        metavar="DIR",
        help="the folder of the logs (default: $TUTOR_SESSIONS, or your data folder)",
    )


def learner(arguments: Namespace) -> str:
    if arguments.learner is not None:
        return learner_name(arguments.learner)
    try:
        return learner_name(getpass.getuser())
    except (KeyError, OSError):  # a container's user may have no name
        return "learner"


def sessions_folder(arguments: Namespace) -> Path:
    if arguments.sessions == "":
        raise TutorError("the name of the sessions folder is empty")
    if chosen := arguments.sessions or os.environ.get("TUTOR_SESSIONS"):
        if os.path.isfile(chosen):  # noqa: PTH113 (never raises)
            raise InputError(chosen, None, "this is a file, not a folder")
        return Path(chosen)
    from platformdirs import user_data_path

    return user_data_path("sensitive-tutor", appauthor=False) / "sessions"
