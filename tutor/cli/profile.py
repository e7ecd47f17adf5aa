"""Show what a text's writer can do, right and wrong, and estimate the stage of acquisition."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from contextlib import closing
from importlib import import_module
from itertools import chain, islice
from pathlib import Path

from tutor.cli import console, options
from tutor.cli.progress import with_progress
from tutor.errors import InputError, TutorError
from tutor.profile.profiler import LANGUAGES, Profiler
from tutor.profile.texts import Text, is_collection, read_texts, whole
from tutor.render.record import View
from tutor.text.decoding import STDIN, decode_argument
from tutor.text.limits import MEGABYTE
from tutor.text.writing import Writing

# Each format with its module in tutor/render/, which is imported only when chosen.
_FORMATS = {
    "terminal": "profile_terminal",
    "html": "profile_html",
    "json": "profile_files",
    "jsonl": "profile_files",
    "xml": "profile_xml",
    "csv": "profile_files",
}
# Counting sentences for the progress bar means reading twice, which must not become a wait.
_COUNTABLE_BYTES = 5 * MEGABYTE


def add_arguments(parser: ArgumentParser) -> None:
    parser.epilog = "Exit status: 0 all texts were profiled, 2 bad usage or input."
    parser.add_argument(
        "files",
        metavar="FILE",
        nargs="*",
        help="plain text or .docx, a folder of texts, or a CEFLE corpus file; - is standard input",
    )
    parser.add_argument("--lang", choices=LANGUAGES, required=True, help="the texts' language")
    parser.add_argument("-t", "--text", help="profile this text instead of files")
    parser.add_argument("--lines", action="store_true", help="take each line as a text of its own")
    parser.add_argument(
        "-f",
        "--format",
        choices=list(_FORMATS),
        help="how to print the profiles (default: csv for a folder or a corpus, else terminal)",
    )
    parser.add_argument(
        "--rules",
        metavar="FILE",
        action="append",
        default=[],
        help="load indicators from a Prolog file, which is a program; may be repeated",
    )
    parser.add_argument("--course", metavar="DIR", help="load a course's indicators and words")
    options.add_jobs_option(parser)


def run(arguments: Namespace) -> int:
    if arguments.text is not None and arguments.files:
        raise TutorError("give either --text or files; put the text in quotation marks")
    if arguments.text is None and not arguments.files and sys.stdin and sys.stdin.isatty():
        raise TutorError('nothing to profile; give a file, or --text "Je parle français."')
    refused: list[InputError] = []

    def refuse(error: InputError) -> None:
        console.warn(error)
        refused.append(error)

    profiler = Profiler(arguments.lang, arguments.rules, arguments.course)
    files = arguments.files or [STDIN]
    texts: Iterable[Text]
    if arguments.text is None:
        texts = read_texts(files, profiler.writing, lines=arguments.lines, on_error=refuse)
        default = "csv" if any(map(is_collection, files)) else "terminal"
    else:
        texts, default = [whole(decode_argument(arguments.text), profiler.writing)], "terminal"
    with closing(profiler.analyse(texts, arguments.jobs)) as analysed:
        profiles = profiler.profiles(
            with_progress(analysed, lambda: _count(files, profiler.writing, arguments.lines))
        )
        # Nothing is printed, not even a header, if no text could be read.
        first = list(islice(profiles, 1))
        if first or not refused:
            name = arguments.format or default
            render = getattr(import_module(f"tutor.render.{_FORMATS[name]}"), f"render_{name}")
            view = View("en", console.width(), console.wants_colour())
            console.write(render(chain(first, profiles), view))
    return console.FAILED if refused else console.CLEAN


def _count(files: list[str], writing: Writing, lines: bool) -> int | None:
    paths = [Path(file) for file in files]
    if STDIN in files or not all(path.is_file() or path.is_dir() for path in paths):
        return None
    inside = (one for path in paths for one in (path.rglob("*") if path.is_dir() else [path]))
    if sum(one.stat().st_size for one in inside if one.is_file()) > _COUNTABLE_BYTES:
        return None
    texts = read_texts(files, writing, lines=lines, on_error=lambda error: None)
    return sum(len(text.sentences) or 1 for text in texts)
