"""The options that every command which checks German shares."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace

from tutor.check.batch import CheckerSettings
from tutor.render.labels import LABELS

_MOST_JOBS = 64


def add_checker_options(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("how to check")
    group.add_argument(
        "--explain-in",
        choices=list(LABELS),
        default="en",
        help="the language of the explanations (default: en)",
    )
    group.add_argument(
        "--variety",
        choices=["standard", "swiss"],
        default="standard",
        help="swiss accepts ss for ß (default: standard)",
    )
    group.add_argument(
        "--l1",
        metavar="CODE",
        type=str.lower,
        help="the learner's first language, such as en or fr; prefers errors typical of it",
    )
    group.add_argument(
        "--rules",
        metavar="FILE",
        action="append",
        default=[],
        help="load error rules from a Prolog file, which is a program; may be repeated",
    )
    group.add_argument(
        "--course", metavar="DIR", help="load a course: its rules, words, classes and muted codes"
    )


def checker_settings(arguments: Namespace) -> CheckerSettings:
    """What the options of `add_checker_options` ask for."""
    return CheckerSettings(
        explain_in=arguments.explain_in,
        variety=arguments.variety,
        l1=arguments.l1,
        rules=tuple(arguments.rules),
        course=arguments.course,
    )


def add_jobs_option(parser: ArgumentParser) -> None:
    parser.add_argument(
        "-j",
        "--jobs",
        metavar="N",
        type=_job_count,
        default=1,
        help="check in N processes; the results stay the same (default: 1)",
    )


def _job_count(text: str) -> int:
    if not (text.isdecimal() and 1 <= int(text) <= _MOST_JOBS):
        raise ArgumentTypeError(f"give a number from 1 to {_MOST_JOBS}")
    return int(text)
