"""Cut an alignment of tokens into the stretches of text that differ.

Tokens and the spaces between them cover both texts, so putting the original's side of every
difference into the copy gives the original exactly.
"""

from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from tutor.alignment import Step
from tutor.dictation.typography import is_word, key
from tutor.text.tokens import Token


class Difference(NamedTuple):
    """The same stretch in tokens and in characters. Without tokens, it is a matter of spaces."""

    tokens: Step
    span: Step


class Side(NamedTuple):
    text: str
    tokens: Sequence[Token]

    def space_before(self, position: int) -> tuple[int, int]:
        start = self.tokens[position - 1].end if position else 0
        return start, self.tokens[position].start if position < len(self.tokens) else len(self.text)

    def has_space_before(self, position: int) -> bool:
        return any(map(str.isspace, self.text[slice(*self.space_before(position))]))

    def up_to(self, first: int, stop: int) -> str:
        """The tokens, with the space before them."""
        return self.text[self.tokens[first - 1].end if first else 0 : self.tokens[stop - 1].end]

    def within(self, first: int, stop: int) -> tuple[int, int]:
        return self.tokens[first].start, self.tokens[stop - 1].end

    def around(self, first: int, stop: int) -> tuple[int, int]:
        return self.space_before(first)[0], self.space_before(stop)[1]


def differences(copy: Side, original: Side, steps: Sequence[Step]) -> list[Difference]:
    found: list[Difference] = []
    for piece in _pieces(copy, original, steps):
        start, end, original_start, original_end = piece.span
        if copy.text[start:end] == original.text[original_start:original_end]:
            continue
        if found and _belong_together(found[-1], piece, copy, original):
            last = found.pop()
            piece = Difference(last.tokens.through(piece.tokens), last.span.through(piece.span))
        found.append(piece)
    return found


def _pieces(copy: Side, original: Side, steps: Sequence[Step]) -> Iterator[Difference]:
    """Paired tokens, and what lies between two pairs: a space, or missing and extra tokens."""
    i = j = 0
    for step in (step for step in steps if not step.is_gap):
        first, stop, original_first, original_stop = step
        if copy.up_to(i, stop) != original.up_to(j, original_stop):
            yield from _between(copy, original, Step(i, first, j, original_first))
            spans = *copy.within(first, stop), *original.within(original_first, original_stop)
            yield Difference(step, Step(*spans))
        i, j = stop, original_stop
    yield from _between(copy, original, Step(i, len(copy.tokens), j, len(original.tokens)))


def _between(copy: Side, original: Side, tokens: Step) -> Iterator[Difference]:
    first, stop, original_first, original_stop = tokens
    span = Step(*copy.around(first, stop), *original.around(original_first, original_stop))
    written, expected = copy.text[span.start : span.end], original.text[span[2] : span[3]]
    head = _shared_space(written, expected)
    tail = _shared_space(written[head:][::-1], expected[head:][::-1])
    start, end, original_start, original_end = span.shifted(head, head)
    end, original_end = end - head - tail, original_end - head - tail
    if tokens.is_gap:
        yield Difference(tokens, Step(start, end, original_start, original_end))
        return
    cut = copy.tokens[stop - 1].end
    yield Difference(
        Step(first, stop, original_first, original_first),
        Step(start, cut, original_start, original_start),
    )
    yield Difference(
        Step(stop, stop, original_first, original_stop),
        Step(cut, end, original_start, original_end),
    )


def _shared_space(one: str, other: str) -> int:
    pairs = zip(one, other, strict=False)
    return len(list(takewhile(lambda pair: pair[0] == pair[1] and pair[0].isspace(), pairs)))


def _belong_together(left: Difference, right: Difference, copy: Side, original: Side) -> bool:
    """A space goes with the wrong mark or apostrophe that brought it about: le ami, l'ami."""
    if left.tokens[1::2] != right.tokens[::2] or left.span[1::2] != right.span[::2]:
        return False
    space, other = (left, right) if left.tokens.sizes == (0, 0) else (right, left)
    if space.tokens.sizes != (0, 0) or other.tokens.is_gap:
        return False
    if other is right and original.tokens[other.tokens.target_start].text.startswith("-"):
        return copy.tokens[other.tokens.start].text[0] != "-"  # a telle, a-t-elle
    written = copy.tokens[other.tokens.end - 1]
    expected = original.tokens[other.tokens.target_end - 1]
    if not is_word(expected):
        return key(written) != key(expected)
    return other is left and written.text.endswith("'") != expected.text.endswith("'")
