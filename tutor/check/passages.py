"""Cut tokens into the passages that the grammar parses one at a time."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tutor.text.tokens import Token

# Past this many words, a sentence is checked in pieces.
_LONGEST = 70
_DOUBLE_QUOTES = frozenset('"„“”»«')
_SIGNS = "€$£%°&§+"


class Passage(NamedTuple):
    """The positions in a text's tokens of the words to parse together."""

    positions: tuple[int, ...]
    is_sentence: bool


def passages(tokens: Sequence[Token], first: int, stop: int) -> Iterator[Passage]:
    """A sentence without its quotation marks and emoji, and apart from it each aside.

    An aside stands in brackets, or is a quoted title or speech. Of that the sentence keeps the
    opening mark, which the grammar takes for a name or a clause.
    """
    main: list[int] = []
    asides: list[list[int]] = []
    quotations = _quotations(tokens, first, stop)
    depth = 0
    for position in range(first, stop):
        token = tokens[position]
        if position in quotations and not depth:
            main.append(position)
        if token.text in ("(", "[") or position in quotations:
            depth += 1
            asides.append([])
        elif depth and (token.text in (")", "]") or position in quotations.values()):
            depth -= 1
        elif token.kind != "quote" and not _is_decoration(token):
            (asides[-1] if depth else main).append(position)
    for positions, is_sentence in ((main, True), *((aside, False) for aside in asides)):
        pieces = list(_pieces(tokens, positions))
        yield from (Passage(tuple(piece), is_sentence and len(pieces) == 1) for piece in pieces)


def _quotations(tokens: Sequence[Token], first: int, stop: int) -> dict[int, int]:
    """Where titles and speeches open and close. Words in quotes for emphasis stay in place."""
    marks = [n for n in range(first, stop) if tokens[n].text in _DOUBLE_QUOTES]
    found = {}
    for start, end in zip(marks[::2], marks[1::2], strict=False) if len(marks) % 2 == 0 else ():
        inside = tokens[start + 1 : end]
        is_embedded = any(t.kind == "word" for t in (*tokens[first:start], *tokens[end:stop]))
        follows_noun = start > first + 1 and tokens[start - 1].text[0].isupper()
        shortest = 1 if follows_noun else 2
        if is_embedded and len(inside) >= shortest and inside[0].text[0].isupper():
            found[start] = end
    return found


def halves(tokens: Sequence[Token], passage: Passage) -> tuple[Passage, Passage]:
    """Split a passage that proved too hard, at punctuation if any is near its middle."""
    margin = len(passage.positions) // 4
    cut = margin + _cut(tokens, passage.positions[margin : len(passage.positions) - margin])
    first, second = passage.positions[:cut], passage.positions[cut:]
    # Cut at a word, the first half would seem to lack its full stop.
    opens_sentence = passage.is_sentence and tokens[first[-1]].kind == "punctuation"
    return Passage(first, opens_sentence), Passage(second, False)


def _is_decoration(token: Token) -> bool:
    return token.kind == "symbol" and token.text not in _SIGNS and not token.text[0].isalnum()


def _pieces(tokens: Sequence[Token], positions: Sequence[int]) -> Iterator[Sequence[int]]:
    start = 0
    while len(positions) - start > _LONGEST:
        cut = start + _cut(tokens, positions[start : start + _LONGEST])
        yield positions[start:cut]
        start = cut
    if start < len(positions):
        yield positions[start:]


def _cut(tokens: Sequence[Token], positions: Sequence[int]) -> int:
    middle = len(positions) // 2
    marks = [n for n in range(1, len(positions)) if tokens[positions[n - 1]].kind == "punctuation"]
    return min(marks, key=lambda n: abs(n - middle), default=middle)
