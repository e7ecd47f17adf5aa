"""The one reader of the texts that commands take: files or standard input in, items out."""

from collections.abc import Callable, Iterable, Iterator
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
    numbered: Iterable[tuple[int, str]] = _numbered_lines(source, running=not lines)
    if not lines:
        numbered = read_sentences(_closed_on_error(numbered), writing)
    for number, text in numbered:
        yield Item(text, source_name(source), number)


def read_text(source: Source, writing: Writing, longest: int) -> str:
    """A whole file as running text, of at most `longest` characters. Raises InputError."""
    pieces, length = [], 0
    for piece in join_lines(_numbered_lines(source, running=True), writing):
        pieces.append(piece)
        length += len(piece)
        if length > longest:
            raise InputError(source_name(source), None, f"longer than {longest:,} characters")
    return "".join(pieces)


def read_all(
    sources: Iterable[Source], *, lines: bool = False, on_error: Callable[[InputError], None]
) -> Iterator[Item]:
    """The items of several files. One that cannot be read goes to `on_error`; the rest go on."""
    for source in sources:
        try:
            yield from read_items(source, lines=lines)
        except InputError as error:
            on_error(error)


def _numbered_lines(source: Source, *, running: bool) -> Iterator[tuple[int, str]]:
    name = source_name(source)
    with open_binary(source) as stream:
        if is_zip(stream):
            from tutor.text.word_files import read_paragraphs

            yield from _paragraph_lines(read_paragraphs(stream, name), spaced=running)
        else:
            numbered = enumerate(decode_lines(stream, name), 1)
            yield from _closed_at_stops(numbered) if stream.isatty() and running else numbered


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
        for line in paragraph.split("\n"):
            yield number, line
        if spaced:
            yield number, ""
