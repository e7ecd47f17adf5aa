"""Measure the speed and memory of `tutor check`, and print Markdown tables.

Inference counts are the same on every run. Times want an otherwise idle machine.
"""

from argparse import ArgumentParser
from collections.abc import Iterator
from pathlib import Path
from typing import NoReturn

from benchmarks import commands, report, stages
from tutor.bank.files import SHIPPED_BANK, YAML_SUFFIXES, read_banks
from tutor.errors import InputError, TutorError
from tutor.text.reader import read_items

_PARTS = ("start", "jobs", "stages")


def main() -> None:
    parser = ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument(
        "files",
        metavar="FILE",
        nargs="*",
        type=Path,
        default=[SHIPPED_BANK],
        help="text, an M2 corpus, or a YAML bank or its folder (default: the shipped bank)",
    )
    parser.add_argument("--lines", action="store_true", help="a text has one sentence a line")
    parser.add_argument("--every", metavar="N", type=int, default=1, help="take every Nth sentence")
    parser.add_argument("--only", choices=_PARTS, action="append", help="may be repeated")
    arguments = parser.parse_args()
    if arguments.every < 1:
        parser.error("--every needs a number from 1 up")
    try:
        texts = [text for file in arguments.files for text in _read(file, arguments.lines)]
        texts = [" ".join(text.split()) for text in texts if text.strip()][:: arguments.every]
        if not texts:
            raise TutorError("no sentences to measure")
        for section in _sections(texts, arguments.only or _PARTS):
            print(section, end="\n\n", flush=True)
    except TutorError as error:
        parser.exit(2, f"benchmark: {error}\n")


def _read(file: Path, lines: bool) -> Iterator[str]:
    def refuse(error: InputError) -> NoReturn:
        raise error

    if file.is_dir() or file.suffix.lower() in (".m2", *YAML_SUFFIXES):
        return (sentence.text for sentence in read_banks([file], refuse))
    return (item.text for item in read_items(file, lines=lines))


def _sections(texts: list[str], parts: tuple[str, ...]) -> Iterator[str]:
    yield report.setting(texts)
    # The commands come first: on Linux a child's peak memory is at least its parent's.
    start = commands.first_answer() if "start" in parts or "jobs" in parts else None
    if start and "start" in parts:
        yield report.first_answer(commands.cold_start(), start)
    if start and "jobs" in parts:
        tenth = commands.check(texts[::10])
        one, two = (commands.check(texts, jobs) for jobs in (1, 2))
        yield report.jobs(start, tenth, one, two)
    if "stages" in parts:
        sentences = stages.measure(texts)
        yield report.by_stage(sentences)
        yield report.by_length(sentences)
        yield report.slowest(sentences)


if __name__ == "__main__":
    main()
