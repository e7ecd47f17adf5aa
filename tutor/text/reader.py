"""The one reader of the texts that commands take: files or standard input in, items out."""

import os
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from tutor.errors import InputError
from tutor.text.decoding import Source, decode_lines, is_zip, open_binary, source_name
from tutor.text.running_text import join_lines, read_sentences
from tutor.text.writing import GERMAN, Writing


class Item(NamedTuple):
    """A sentence or a line, and where it starts. In a Word file, `line` counts paragraphs."""

    text: str
    source: str | None = None
    line: int | None = None


def read_items(source: Source, *, lines: bool = False, writing: Writing = GERMAN) -> Iterator[Item]:
    """Stream the sentences of a file, or with `lines` each line as it is, blank ones too.

    `-` is standard input. Raises InputError on reaching what cannot be read.
    """
    numbered: Iterable[tuple[int, str]] = _numbered_lines(
        source, spaced=not lines, closing=not lines
    )
    if not lines:
        numbered = read_sentences(_closed_on_error(numbered), writing)
    for number, text in numbered:
        yield Item(text, source_name(source), number)


def read_text(source: Source, writing: Writing, longest: int) -> str:
    """A whole file as running text, of at most `longest` characters. Raises InputError."""
    pieces, length = [], 0
    for piece in join_lines(_numbered_lines(source, spaced=True, closing=True), writing):
        pieces.append(piece)
        length += len(piece)
        if length > longest:
            raise InputError(source_name(source), None, f"longer than {longest:,} characters")
    return "".join(pieces)


def read_lines(source: Source, *, spaced: bool) -> Iterator[tuple[int, str]]:
    """Each line as it is, with its number. Raises InputError.

    With `spaced`, a blank line parts the paragraphs of a Word file, as it does in plain text.
    """
    return _numbered_lines(source, spaced=spaced, closing=False)


def read_all(
    sources: Iterable[Source], *, lines: bool = False, on_error: Callable[[InputError], None]
) -> Iterator[Item]:
    """The items of several files. One that cannot be read goes to `on_error`; the rest go on."""
    for source in sources:
        try:
            yield from read_items(source, lines=lines)
        except InputError as error:
            on_error(error)


def files_below(folder: str, on_error: Callable[[InputError], None]) -> Iterator[Path]:
    """Also in subfolders, without hidden files and those that Word and the system leave."""

    def refuse(error: OSError) -> None:
        on_error(InputError(error.filename, None, (error.strerror or str(error)).lower()))

    for parent, folders, names in os.walk(folder, onerror=refuse):
        folders[:] = sorted(name for name in folders if not name.startswith((".", "__MACOSX")))
        for name in sorted(names):
            if not name.startswith((".", "~$")) and name not in ("Thumbs.db", "desktop.ini"):
                yield Path(parent, name)


def _numbered_lines(source: Source, *, spaced: bool, closing: bool) -> Iterator[tuple[int, str]]:
    name = source_name(source)
    with open_binary(source) as stream:
        if is_zip(stream):
            from tutor.text.word_files import read_paragraphs

            yield from _paragraph_lines(read_paragraphs(stream, name), spaced=spaced)
        else:
            numbered = enumerate(decode_lines(stream, name), 1)
            yield from _closed_at_stops(numbered) if stream.isatty() and closing else numbered


def _closed_on_error(numbered: Iterable[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    """End the paragraph before a refusal, so that its last sentence is still checked."""
    try:
        yield from numbered
    except InputError:
        yield 0, ""
        raise


def _closed_at_stops(numbered: Iterable[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    """Someone who has typed a sentence waits for the answer before typing the next line."""
    for number, line in numbered:
        yield number, line
        if line.rstrip().endswith((".", "!", "?")):
            yield number, ""


def _paragraph_lines(paragraphs: Iterable[str], *, spaced: bool) -> Iterator[tuple[int, str]]:
    for number, paragraph in enumerate(paragraphs, 1):
        if spaced and number > 1:
            yield number - 1, ""
        for line in paragraph.split("\n"):
            yield number, line
