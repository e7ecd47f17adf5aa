"""Gather the texts to profile from files, folders and corpus files."""

import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple

from tutor.errors import InputError
from tutor.profile.cefle import is_corpus, read_samples
from tutor.text import limits
from tutor.text.decoding import STDIN, source_name
from tutor.text.reader import files_below, read_items
from tutor.text.running_text import read_sentences
from tutor.text.sentences import split_sentences
from tutor.text.writing import Writing

_SUFFIXES = (".txt", ".text", ".md", ".docx", ".xml")
_CLOSING = (".", "!", "?", "…", "»", '"', "”", "“")


class Text(NamedTuple):
    """One writer's text. `about` is what a corpus file says about it."""

    text: str
    sentences: list[tuple[int, int]]
    source: str | None = None
    line: int | None = None
    about: Mapping[str, str] = {}

    @property
    def name(self) -> str:
        place = f"{self.source}:{self.line}" if self.line else self.source or ""
        return self.about.get("subject_id") or place


def whole(text: str, writing: Writing, source: str | None = None, line: int | None = None) -> Text:
    return Text(text, split_sentences(text, writing), source, line)


def is_collection(source: str) -> bool:
    return source != STDIN and (os.path.isdir(source) or is_corpus(source))  # noqa: PTH112


def read_texts(
    sources: Iterable[str], writing: Writing, *, lines: bool, on_error: Callable[[InputError], None]
) -> Iterator[Text]:
    """A file is one text, or with `lines` each line is. What cannot be read goes to `on_error`."""
    for source in sources:
        is_folder = source != STDIN and os.path.isdir(source)  # noqa: PTH112
        for file in _files_in(source, on_error) if is_folder else [source]:
            try:
                yield from _read(file, writing, lines)
            except InputError as error:
                on_error(error)


def _files_in(folder: str, on_error: Callable[[InputError], None]) -> list[str]:
    files = []
    for path in files_below(folder, on_error):
        if path.is_file() and path.suffix.lower() in _SUFFIXES:
            files.append(str(path))
        else:
            on_error(InputError(path, None, "skipped; a folder's texts are .txt, .docx or .xml"))
    if not files:
        on_error(InputError(folder, None, "no texts in this folder"))
    return files


def _read(source: str, writing: Writing, lines: bool) -> Iterator[Text]:
    name = source_name(source)
    if is_corpus(source):
        for text, about in read_samples(source):
            sentences = read_sentences(enumerate(text.splitlines(), 1), writing)
            yield _joined((sentence for _, sentence in sentences), name)._replace(about=about)
    elif lines:
        for item in read_items(source, lines=True):
            yield whole(item.text, writing, name, item.line)
    else:
        yield _joined((item.text for item in read_items(source, writing=writing)), name)


def _joined(sentences: Iterable[str], name: str) -> Text:
    """The same text however its lines were wrapped. A heading keeps its line."""
    parts, spans, length = [], [], 0
    for sentence in sentences:
        if length > limits.LINE_CHARACTERS:
            cause = f"a text is limited to {limits.LINE_CHARACTERS:,} characters; try --lines"
            raise InputError(name, None, cause)
        parts += [sentence, " " if sentence.endswith(_CLOSING) else "\n"]
        spans.append((length, length + len(sentence)))
        length += len(sentence) + 1
    return Text("".join(parts[:-1]), spans, name)
