"""Read and write a learner corpus in the M2 format: tokenised sentences, each with its edits.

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
_CLOSING = re.compile(r"[,;:)\]“”]|\.+|[!?]+|n['’]t|['’](?:s|m|d|re|ve|ll)")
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
    """As `read_annotated`, less the sentences that are empty on one side."""
    return (s for s in read_annotated(source, on_error) if s.text and s.corrected)


def read_annotated(
    source: Source, on_error: Callable[[InputError], None], annotator: str | None = None
) -> Iterator[CorpusSentence]:
    """Each sentence with the edits of `annotator`, or of its first: several would contradict.

    A malformed sentence goes to `on_error`. Raises InputError if the file is unreadable.
    """
    name = source_name(source)
    has_annotated = annotator is None
    for block in _blocks(source, name):
        try:
            tokens = block[0][1].split()[1:]
            by_annotator = _edits(block[1:], len(tokens), name)
        except InputError as error:
            on_error(error)
            continue
        has_annotated = has_annotated or annotator in by_annotator
        chosen = by_annotator.get(annotator or next(iter(by_annotator), ""), [])
        edits = tuple(sorted(chosen, key=lambda edit: (edit.start, edit.end)))
        corrected = list(tokens)
        for edit in reversed(edits):
            corrected[edit.start : edit.end] = edit.replacement
        text, spans = detokenise(tokens)
        yield CorpusSentence(text, spans, edits, detokenise(corrected)[0], name, block[0][0])
    if not has_annotated:
        raise InputError(name, None, f"no edit is by annotator {annotator}")


def write_m2(tokens: Sequence[str], edits: Sequence[Edit]) -> str:
    """One sentence, with the blank line after it."""
    lines = (
        f"A {start} {end}|||{kind}|||{' '.join(replacement)}|||REQUIRED|||-NONE-|||0\n"
        for start, end, kind, replacement in edits or [Edit(-1, -1, "noop", ("-NONE-",))]
    )
    return f"S {' '.join(tokens)}\n{''.join(lines)}\n"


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
        elif token == "“" and "„" not in tokens and "”" in tokens:  # as in English
            opens, closes = True, False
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


def _edits(lines: _Block, length: int, name: str) -> dict[str, list[Edit]]:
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
    return by_annotator
