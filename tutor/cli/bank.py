"""Guard the grammar and your rules with sentences whose verdict you know."""

import os
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from pathlib import Path

from tutor.bank.adding import add_entry, as_yaml
from tutor.bank.baseline import load_baseline
from tutor.bank.entries import CORRECT, Entry, FieldError, parse_entry
from tutor.bank.files import SHIPPED_BANK, Sentence, read_banks
from tutor.bank.replacing import replacing
from tutor.bank.report import Report
from tutor.bank.trials import judge
from tutor.check.batch import check_all
from tutor.cli import console, options
from tutor.cli.progress import with_progress
from tutor.errors import InputError, TutorError
from tutor.render.bank_json import render_bank_json
from tutor.render.bank_junit import render_bank_junit
from tutor.render.bank_terminal import render_bank_terminal
from tutor.render.printable import printable
from tutor.text.decoding import decode_argument


def add_arguments(parser: ArgumentParser) -> None:
    actions = parser.add_subparsers(title="actions", metavar="ACTION", required=True)
    for name, summary, add_own_arguments, action in (
        ("run", "compare the checker with banks or M2 corpora", _run_arguments, _run),
        ("add", "record a sentence with its present diagnosis", _add_arguments, _add),
    ):
        command = actions.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        add_own_arguments(command)
        options.add_checker_options(command)
        command.set_defaults(action=action)


def run(arguments: Namespace) -> int:
    status: int = arguments.action(arguments)
    return status


def _run_arguments(parser: ArgumentParser) -> None:
    parser.epilog = "Exit status: 0 no regression, 1 a regression, 2 bad usage or input."
    parser.add_argument(
        "files",
        metavar="FILE",
        nargs="*",
        help="YAML, CSV, .xlsx, M2 or a folder of them (default: the shipped bank)",
    )
    _repeatable(parser, "--tag", "TAG", "run only the sentences with one of these tags")
    parser.add_argument(
        "-f",
        "--format",
        choices=["terminal", "json", "junit"],
        default="terminal",
        help="how to print the report (default: terminal)",
    )
    parser.add_argument(
        "--all", action="store_true", help="list every failure, not only the regressions"
    )
    parser.add_argument("--save", metavar="FILE", type=Path, help="save the run as a baseline")
    parser.add_argument("--baseline", metavar="FILE", help="list what changed since a saved run")
    options.add_jobs_option(parser)


def _add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, help="a YAML bank, new or existing")
    parser.add_argument("-t", "--text", required=True, type=decode_argument, help="the sentence")
    _repeatable(parser, "--tag", "TAG", "tag the sentence")
    _repeatable(parser, "--expect", "CODE", "expect this, or `correct`, whatever the checker says")
    _repeatable(parser, "--fix", "TEXT", "accept this corrected sentence")


def _repeatable(parser: ArgumentParser, flag: str, metavar: str, summary: str) -> None:
    parser.add_argument(
        flag,
        metavar=metavar,
        action="append",
        default=[],
        type=decode_argument,
        help=f"{summary}; may be repeated",
    )


def _run(arguments: Namespace) -> int:
    baseline = load_baseline(arguments.baseline) if arguments.baseline else None
    if arguments.save:
        _refuse_to_overwrite(arguments.save)
    # Read to the end first, so that a slip in the last entry does not wait for a long run.
    refused: list[InputError] = []
    sentences = list(read_banks(arguments.files or [_shipped_bank()], refused.append))
    for error in refused:
        console.warn(error)
    if not sentences:
        if refused:
            return console.FAILED
        raise TutorError(f"no sentences in {', '.join(arguments.files)}")
    sentences = _tagged(sentences, arguments.tag)

    settings = options.checker_settings(arguments)
    with closing(check_all(sentences, settings, arguments.jobs)) as checked:
        report = Report(with_progress(checked, lambda: len(sentences)), baseline)
    if arguments.save and refused:
        console.warn(f"{arguments.save}: not saved, since part of the input could not be read")
    elif arguments.save:
        with replacing(arguments.save) as draft:
            draft.write_text("".join(render_bank_json(report)), "utf-8")
    console.write(_render(report, arguments))
    if refused:
        return console.FAILED
    return console.FOUND if report.regressions else console.CLEAN


def _shipped_bank() -> Path:
    """By the short way from a checkout's root, since the path heads every failure."""
    here = Path.cwd()
    return SHIPPED_BANK.relative_to(here) if SHIPPED_BANK.is_relative_to(here) else SHIPPED_BANK


def _refuse_to_overwrite(path: Path) -> None:
    """`--save my.yaml`, with the name of the run forgotten, must not cost the bank."""
    if os.path.isfile(path) and path.stat().st_size:  # noqa: PTH113 (never raises)
        try:
            load_baseline(path)
        except InputError:
            cause = "exists and is not a run that this tutor saved; choose another name"
            raise InputError(path, None, cause) from None


def _tagged(sentences: list[Sentence], tags: list[str]) -> list[Sentence]:
    if not tags:
        return sentences
    entries = [sentence for sentence in sentences if isinstance(sentence, Entry)]
    # A mistyped tag would otherwise pass by testing nothing.
    for tag in tags:
        if not any(entry.has_tag(tag) for entry in entries):
            known = ", ".join(sorted({own for entry in entries for own in entry.tags})) or "none"
            raise TutorError(f"no sentence has the tag “{tag}”; the tags are: {known}")
    return [entry for entry in entries if any(map(entry.has_tag, tags))]


def _render(report: Report, arguments: Namespace) -> Iterator[str]:
    if arguments.format == "json":
        return render_bank_json(report)
    if arguments.format == "junit":
        return render_bank_junit(report)
    return render_bank_terminal(report, colour=console.wants_colour(), every_failure=arguments.all)


def _add(arguments: Namespace) -> int:
    # On one line, however it was pasted.
    text = " ".join(arguments.text.split())
    if not text:
        raise TutorError("--text must hold a sentence")
    result = options.checker_settings(arguments).build().check(text)
    expect, fixes = arguments.expect, arguments.fix
    if not expect:
        if result.status == "unsure":
            raise TutorError("the checker is unsure; give --expect correct or --expect CODE")
        expect = [diagnosis.code for diagnosis in result.diagnoses] or CORRECT
        fixes = fixes or ([result.corrected] if result.corrected != text else [])
    try:
        entry = parse_entry({"text": text, "expect": expect, "fix": fixes, "tags": arguments.tag})
    except FieldError as error:
        raise TutorError(str(error)) from None
    entry = add_entry(arguments.file, replace(entry, known_failure=not judge(entry, result).passed))
    print(printable(f"{entry.source}:{entry.line}: {as_yaml(entry)}"))
    return console.CLEAN
