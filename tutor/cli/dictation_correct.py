"""`tutor dictation correct`."""

import os
from argparse import Namespace
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from tutor.cli import console
from tutor.dictation.copies import Copy, Examiner, Master, copy_files, read_parts
from tutor.dictation.language import LANGUAGES, Language, load_language
from tutor.dictation.library import Library
from tutor.dictation.original import Original, sentences_of
from tutor.dictation.preparation import load_analysis
from tutor.dictation.summary import Summary
from tutor.dictation.wording import wording
from tutor.errors import InputError, TutorError
from tutor.render import Record, View, dictation_files, render
from tutor.render.dictation_terminal import Screen
from tutor.text.decoding import STDIN, source_name


def run_correct(arguments: Namespace, library: Library) -> int:
    if [arguments.original, *arguments.copies].count(STDIN) > 1:
        raise TutorError("standard input can be read only once")
    if arguments.summary and arguments.format in ("json", "jsonl"):
        raise TutorError("the summary comes in the formats terminal, csv and html")
    master = _master(arguments, library)
    terms = wording(arguments.explain_in)
    batch = _Batch(Examiner(master, terms, lines=arguments.lines))
    copies = batch.correct(copy_files(arguments.copies, arguments.original, batch.refuse))
    # Nothing is printed, not even a header, if no copy can be read.
    if first := list(islice(copies, 1)):
        console.write(_report(chain(first, copies), batch.summary, master.language, arguments))
    return batch.status


class _Batch:
    """Unreadable input outranks errors in a copy."""

    def __init__(self, examiner: Examiner) -> None:
        self._examiner = examiner
        self.summary = Summary()
        self.status = console.CLEAN

    def refuse(self, error: InputError) -> None:
        console.warn(error)
        self.status = console.FAILED

    def correct(self, sources: Iterable[str]) -> Iterator[Copy]:
        for source in sources:
            try:
                copy = self._examiner.correct(source, console.warn)
            except InputError as error:
                self.refuse(error)
                continue
            self.summary.add(copy)
            if self.summary.standings[-1].errors:
                self.status = max(self.status, console.FOUND)
            yield copy


def _master(arguments: Namespace, library: Library) -> Master:
    """A file wins over a dictation of its name."""
    source, swiss = arguments.original, arguments.variety == "swiss"
    is_path = any(sign in source for sign in "./\\") or os.path.isfile(source)  # noqa: PTH113
    if not is_path and (dictation := library.find(source)):
        if arguments.lang not in (None, dictation.language):
            raise TutorError(f"{dictation.name} is in {LANGUAGES[dictation.language]}")
        language = load_language(dictation.language, swiss=swiss)
        sentences = sentences_of(dictation, language) if arguments.lines else [dictation.text]
        return Master(language, sentences, load_analysis(dictation.folder))
    if not arguments.lang:
        raise TutorError(
            f"{source} is no dictation's name; for a file, give --lang de or --lang fr"
        )
    language = load_language(arguments.lang, swiss=swiss)
    parts = read_parts(source, language, lines=arguments.lines)
    if not any(Original(part, language).word_count for part in parts):
        raise InputError(source_name(source), None, "the original has no words")
    return Master(language, parts, {})


def _report(
    copies: Iterable[Copy], summary: Summary, language: Language, arguments: Namespace
) -> Iterator[str]:
    """`summary` fills up as the copies are drawn."""
    view = View(arguments.explain_in, console.width(), console.wants_colour())
    terms = wording(arguments.explain_in)
    if arguments.format in ("json", "jsonl"):
        yield from render(arguments.format, _records(copies), view)
        return
    shown = (copy for copy in copies if not (arguments.summary or arguments.format == "csv"))
    screen = Screen(view, arguments.detail)
    kept = []
    for number, copy in enumerate(shown):
        if arguments.format == "terminal":
            yield "\n" * bool(number) + "".join(screen.copy(copy))
        else:
            kept.append(copy)
    is_class = arguments.summary or len(summary.standings) > 1 or _has_folder(arguments)
    if arguments.format == "csv":
        yield from dictation_files.summary_csv(summary, terms)
    elif arguments.format == "html":
        table = summary if is_class else None
        yield "".join(dictation_files.page(kept, table, language.code, terms, arguments.detail))
    elif is_class:
        yield "\n" * (not arguments.summary) + "".join(screen.summary(summary))


def _has_folder(arguments: Namespace) -> bool:
    return any(map(os.path.isdir, arguments.copies))


def _records(copies: Iterable[Copy]) -> Iterator[Record]:
    for copy in copies:
        for line, correction in enumerate(copy.corrections, 1):
            yield Record(correction, copy.source, line)
