"""A composition as a stream: of paragraphs with their layout, or of sentences."""

import os
import re
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain, islice
from typing import NamedTuple

from tutor.composition.languages import LINES_TO_GUESS_FROM, guess_language, language_of
from tutor.composition.notation import KINDS, Coded, uncoded
from tutor.composition.parsing import parse
from tutor.composition.versions import located_version
from tutor.errors import InputError
from tutor.text import limits
from tutor.text.decoding import source_name
from tutor.text.reader import files_below, read_lines
from tutor.text.running_text import read_sentences
from tutor.text.tokens import Token
from tutor.text.writing import Writing

_SUFFIXES = (".txt", ".docx")
# Such a file is somebody's composition, unlike a table or a YAML file beside it.
_OTHER_DOCUMENTS = (".doc", ".odt", ".rtf", ".pdf", ".pages")
_OPEN_INTRUSION = re.compile(r"\(-[a-z-]+\*[^()]*\Z")
_SENTENCE_ENDS = (*'.!?"”“', ".+}", "?+}", "!+}")

Lines = Iterator[tuple[int, str]]
OnMistake = Callable[[InputError], None]


class Reading(NamedTuple):
    """How to read compositions. Without a `language`, each file's own is guessed."""

    language: str | None = None
    lines: bool = False
    plain: bool = False


class Block(NamedTuple):
    """Whole lines, with the number of each."""

    coded: Coded
    numbers: list[int]

    def places(self, offsets: Iterable[int]) -> Iterator[tuple[int, int]]:
        """The line and the column of each, both from 1."""
        starts = [0, *(found.end() for found in re.finditer("\n", self.coded.text))]
        for offset in offsets:
            line = bisect_right(starts, offset) - 1
            yield self.numbers[line], offset - starts[line] + 1


def listed_files(sources: Iterable[str], on_error: Callable[[InputError], None]) -> Iterator[str]:
    """A folder stands for the text and Word files in it and below it."""
    for source in sources:
        if not os.path.isdir(source):  # noqa: PTH112 (never raises)
            yield source
            continue
        found = []
        for path in sorted(files_below(source, on_error), key=str):
            if path.suffix.lower() in _SUFFIXES and path.is_file():
                found.append(str(path))
            elif path.suffix.lower() in _OTHER_DOCUMENTS:
                on_error(InputError(path, None, "skipped; save it as .docx or .txt"))
        if not found:
            on_error(InputError(source, None, "no .txt or .docx file in this folder"))
        yield from found


class Composition:
    """One file, which can be read once. Raises InputError where it cannot be read.

    Only its first coding mistake goes to `on_mistake`.
    """

    def __init__(self, source: str, reading: Reading) -> None:
        self.name = source_name(source)
        self._reading = reading
        lines = read_lines(source, spaced=not reading.lines)
        head = list(islice(lines, 1 if reading.language else LINES_TO_GUESS_FROM))
        self.language_code = reading.language or guess_language(text for _, text in head)
        self._lines = chain(head, lines)
        self._parse = uncoded if reading.plain else parse
        self._has_mistake = False

    def blocks(self, on_mistake: OnMistake | None = None) -> Iterator[Block]:
        """A paragraph, a blank line, or with `lines` any line."""
        for lines in _paragraphs(self._lines, singly=self._reading.lines):
            numbers, texts = zip(*lines, strict=True)
            block = Block(self._parse("\n".join(texts)), list(numbers))
            self._report(block.coded, numbers[0], on_mistake)
            yield block

    def sentences(self, on_mistake: OnMistake) -> Iterator[tuple[int, Coded]]:
        """Each with the line on which it starts. With `lines`, a line is a sentence."""
        found: Iterable[tuple[int, str]] = self._lines
        if not self._reading.lines:
            writing = language_of(self.language_code).writing
            if not self._reading.plain:
                found, writing = _with_whole_intrusions(found), coded_writing(writing)
            found = read_sentences(found, writing)
        for number, text in found:
            coded = self._parse(text)
            self._report(coded, number, on_mistake)
            yield number, coded

    def _report(self, coded: Coded, line: int, on_mistake: OnMistake | None) -> None:
        if on_mistake and coded.mistakes and not self._has_mistake:
            self._has_mistake = True
            hint = "`tutor composition validate` lists all mistakes"
            line += coded.text.count("\n", 0, coded.mistakes[0].offset)
            on_mistake(InputError(self.name, line, f"{coded.mistakes[0]} ({hint})"))


def _paragraphs(lines: Iterable[tuple[int, str]], singly: bool) -> Iterator[list[tuple[int, str]]]:
    """A long paragraph is cut after a sentence, which keeps memory flat."""
    held: list[tuple[int, str]] = []
    size = 0
    for number, text in lines:
        is_blank = not text.strip()
        if held and is_blank:
            yield held
            held, size = [], 0
        held.append((number, text))
        size += len(text)
        is_long = size > limits.SENTENCE_CHARACTERS * (1 if text.endswith(_SENTENCE_ENDS) else 10)
        if singly or is_blank or is_long:
            yield held
            held, size = [], 0
    if held:
        yield held


def _with_whole_intrusions(lines: Iterable[tuple[int, str]]) -> Lines:
    """One that is wrapped is kept with the line on which it starts."""
    held, first = "", 0
    for number, text in lines:
        held, first = (f"{held} {text}", first) if held else (text, number)
        if not (text and len(held) < limits.SENTENCE_CHARACTERS and _OPEN_INTRUSION.search(held)):
            yield first, held
            held = ""
    if held:
        yield first, held


def coded_writing(writing: Writing) -> Writing:
    """Sentences end where those of the corrected text do."""
    return writing._replace(tokenize=partial(_coded_tokens, writing))


def _coded_tokens(writing: Writing, text: str) -> list[Token]:
    """The corrected tokens, widened until they cover all the notation around them."""
    coded = parse(text)
    corrected = located_version(coded)
    brackets = {correction.start: correction.end for correction in coded.corrections}
    ends = {c.right.offsets[-1] + 1: c.end for c in coded.corrections if c.shown(KINDS).text}
    own = writing.tokenize(corrected.text)
    tokens, start = [], _past_spaces(text, 0)
    for token, following in zip(own, [*own[1:], None], strict=False):
        end = corrected.offsets[token.end - 1] + 1
        end = ends.get(end, end)
        limit = corrected.offsets[following.start] if following else 0
        while end in brackets and brackets[end] <= limit:
            end = brackets[end]
        tokens.append(
            Token(token.text, start, end if following else len(text.rstrip()), token.kind)
        )
        start = _past_spaces(text, end)
    if not tokens and text.strip():
        return [Token(text.strip(), start, len(text.rstrip()), "symbol")]
    return tokens


def _past_spaces(text: str, at: int) -> int:
    while text[at : at + 1].isspace():
        at += 1
    return at
