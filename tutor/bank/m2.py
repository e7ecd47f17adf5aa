"""Read a learner corpus in the M2 format: tokenised sentences, each with its edits.

S Ich helfe den Mann .
A 2 3|||R:DET:FORM|||dem|||REQUIRED|||-NONE-|||0
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from tutor.errors import InputError
from tutor.text.decoding import Source, decode_lines, open_binary, source_name

Span = tuple[int, int]
_Block = list[tuple[int, str]]

_EDIT_PLACE = re.compile(r"A\s+(-1|\d{1,9})\s+(-1|\d{1,9})")
_CLOSING = re.compile(r"[,;:)\]“]|\.+|[!?]+")
_OPENING = ("(", "[", "„")


class Edit(NamedTuple):
    """The tokens from `start` up to `end` give way to `replacement`."""

    start: int
    end: int
    kind: str
    replacement: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class CorpusSentence:
    """A sentence as its writer would have typed it, and where each token lies in it."""

    text: str
    spans: tuple[Span, ...]
    edits: tuple[Edit, ...]
    corrected: str
    source: str
    line: int


def read_m2(source: Source, on_error: Callable[[InputError], None]) -> Iterator[CorpusSentence]:
    """A malformed sentence goes to `on_error`. Raises InputError if the file is unreadable."""
    name = source_name(source)
    for block in _blocks(source, name):
        try:
            tokens = block[0][1].split()[1:]
            edits = _edits(block[1:], len(tokens), name)
        except InputError as error:
            on_error(error)
            continue
        corrected = list(tokens)
        for edit in reversed(edits):
            corrected[edit.start : edit.end] = edit.replacement
        # A sentence that the corpus deletes whole has no correction to compare with.
        if tokens and corrected:
            text, spans = detokenise(tokens)
            yield CorpusSentence(text, spans, edits, detokenise(corrected)[0], name, block[0][0])


def detokenise(tokens: Sequence[str]) -> tuple[str, tuple[Span, ...]]:
    """Join tokens with the spaces of ordinary writing, which is what the checker is made for."""
    text = ""
    spans = []
    quoting = False
    space_is_due = False
    for token in tokens:
        if token == '"':
            quoting = not quoting
            opens, closes = quoting, not quoting
        else:
            opens, closes = token in _OPENING, bool(_CLOSING.fullmatch(token))
        text += " " + token if space_is_due and not closes else token
        spans.append((len(text) - len(token), len(text)))
        space_is_due = not opens
    return text, tuple(spans)


def _blocks(source: Source, name: str) -> Iterator[_Block]:
    block: _Block = []
    with open_binary(source) as stream:
        for number, line in enumerate(map(str.strip, decode_lines(stream, name)), 1):
            if line.split(maxsplit=1)[:1] == ["S"]:
                if block:
                    yield block
                block = [(number, line)]
            elif line and not block:
                raise InputError(name, number, "not M2: the first line must start with “S ”")
            elif line:
                block.append((number, line))
    if block:
        yield block


def _edits(lines: _Block, length: int, name: str) -> tuple[Edit, ...]:
    """Those of the first annotator: several would contradict each other."""
    by_annotator: dict[str, list[Edit]] = {}
    for number, line in lines:
        fields = [field.strip() for field in line.split("|||")]
        place = _EDIT_PLACE.fullmatch(fields[0])
        if not place or len(fields) < 3:
            raise InputError(name, number, "expected an edit: A START END|||TYPE|||CORRECTION")
        start, end, kind, correction = int(place[1]), int(place[2]), fields[1], fields[2]
        edits = by_annotator.setdefault(fields[5] if len(fields) > 5 else "0", [])
        if kind == "noop":
            continue
        if not 0 <= start <= end <= length:
            cause = f"the edit {start} {end} does not fit a sentence of {length} tokens"
            raise InputError(name, number, cause)
        edits.append(Edit(start, end, kind, tuple(correction.removeprefix("-NONE-").split())))
    first = next(iter(by_annotator.values()), [])
    return tuple(sorted(first, key=lambda edit: (edit.start, edit.end)))
