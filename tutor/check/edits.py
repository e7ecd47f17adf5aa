"""Apply edits to a stretch of text, keeping all that they do not touch as it was typed."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from tutor.check.variants import capitalised, lowered
from tutor.text.tokens import Token

_CLOSERS = frozenset(",.;:!?)")


class Replace(NamedTuple):
    """Tokens `first` to `stop` become `words`. Either side may be empty."""

    first: int
    stop: int
    words: tuple[str, ...]


class Move(NamedTuple):
    """Tokens `first` to `stop` go before the token `before`."""

    first: int
    stop: int
    before: int


Edit = Replace | Move


@dataclass(slots=True)
class _Piece:
    text: str
    # The tokens that it stands for; an inserted word has first == stop.
    first: int
    stop: int
    # Where it belongs when words are moved.
    anchor: float


def hull(edits: Iterable[Edit]) -> tuple[int, int]:
    """The tokens that the edits change or reorder."""
    bounds = [bound for edit in edits for bound in (edit if isinstance(edit, Move) else edit[:2])]
    return min(bounds), max(bounds)


@dataclass(frozen=True, slots=True)
class Editor:
    text: str
    tokens: Sequence[Token]
    # For each token that opens a sentence, how it is spelt elsewhere.
    openers: dict[int, str]

    def span(self, first: int, stop: int) -> tuple[int, int]:
        return self.tokens[first].start, self.tokens[stop - 1].end

    def excerpt(self, first: int, stop: int) -> str:
        return self.text[slice(*self.span(first, stop))] if first < stop else ""

    def corrected(self, fixes: Sequence[Sequence[Edit]]) -> str:
        """The text with every fix applied. Fixes that touch are worked out together."""
        groups: list[list[int]] = []
        reach = -1
        for (first, stop), n in sorted((hull(fix), n) for n, fix in enumerate(fixes) if fix):
            if first > reach:
                groups.append([])
            groups[-1].append(n)
            reach = max(reach, stop + (first in self.openers))
        parts, done = [], 0
        for group in groups:
            start, end, mended = self.change([edit for n in sorted(group) for edit in fixes[n]])
            parts += [self.text[done:start], mended]
            done = end
        return "".join(parts) + self.text[done:]

    def change(self, edits: Sequence[Edit]) -> tuple[int, int, str]:
        """The span of text that the edits replace, and its replacement."""
        first, stop = hull(edits)
        if first == stop and first in self.openers:
            stop += 1  # the old first word may lose its capital
        mended = self.apply(edits, first, stop)
        if first == stop:
            if mended[:1] in _CLOSERS or first == len(self.tokens) or self._is_closer(first):
                at = self.tokens[first - 1].end
                return at, at, mended if mended[:1] in _CLOSERS else f" {mended}"
            at = self.tokens[first].start
            return at, at, f"{mended} "
        start, end = self.span(first, stop)
        if first and mended[:1] in _CLOSERS and not self._is_closer(first):
            start = self.tokens[first - 1].end
        elif first and mended[:1].isalnum() and self._hangs_on_word(first):
            mended = f" {mended}"
        if not mended and not self._is_closer(first):
            if stop < len(self.tokens) and first in self.openers:
                return start, self.tokens[stop].end, self.apply(edits, first, stop + 1)
            if stop < len(self.tokens) and not self._is_closer(stop):
                end = self.tokens[stop].start
            elif first:
                start = self.tokens[first - 1].end
        return start, end, mended

    def apply(self, edits: Sequence[Edit], first: int, stop: int) -> str:
        """Tokens `first` to `stop` after the edits. Of two edits of one word, the later wins."""
        pieces = [_Piece(self.excerpt(n, n + 1), n, n + 1, n) for n in range(first, stop)]
        for edit in edits:
            if isinstance(edit, Replace) and first <= edit.first and edit.stop <= stop:
                pieces = _replaced(pieces, edit)
        for edit in edits:
            if isinstance(edit, Move):
                pieces = _moved(pieces, edit)
        for opener, inner in self.openers.items():
            if first <= opener < stop:
                self._recapitalise(pieces, opener, inner)
        return self._joined(pieces)

    def _is_closer(self, at: int) -> bool:
        return self.tokens[at].text[0] in _CLOSERS

    def _hangs_on_word(self, at: int) -> bool:
        return self._is_closer(at) and self.tokens[at - 1].end == self.tokens[at].start

    def _recapitalise(self, pieces: list[_Piece], opener: int, inner: str) -> None:
        new = next((piece for piece in pieces if piece.anchor > opener - 0.5), None)
        if new is None or not self.tokens[opener].text[0].isupper():
            return
        old = next((piece for piece in pieces if piece.first == opener < piece.stop), None)
        if old and old is not new and inner[0].islower():
            old.text = lowered(old.text)
        new.text = capitalised(new.text)

    def _joined(self, pieces: Sequence[_Piece]) -> str:
        parts = []
        for before, piece in zip([None, *pieces], pieces, strict=False):
            if before is None:
                gap = ""
            elif before.first < before.stop == piece.first < piece.stop:
                gap = self.text[self.tokens[piece.first - 1].end : self.tokens[piece.first].start]
            elif piece.text[0] in _CLOSERS or self._hangs_on(piece):
                gap = ""
            else:
                gap = "" if before.text in ("(", "„") else " "
            parts.append(gap + piece.text)
        return "".join(parts)

    def _hangs_on(self, piece: _Piece) -> bool:
        """A closing quotation mark."""
        if not 0 < piece.first < piece.stop:
            return False
        before, token = self.tokens[piece.first - 1 : piece.first + 1]
        return token.kind == "quote" and before.end == token.start


def _replaced(pieces: list[_Piece], edit: Replace) -> list[_Piece]:
    text = " ".join(edit.words)
    if edit.first < edit.stop:
        anchor = float(edit.first)
        pieces = [
            p
            for p in pieces
            if not (p.first < edit.stop and edit.first < p.stop and p.first < p.stop)
        ]
    else:
        # A mark belongs to the word before it, and a word to the one after.
        anchor = edit.first - (0.7 if text[:1] in _CLOSERS else 0.3)
        for earlier in pieces:
            if earlier.first == earlier.stop == edit.first:  # what was inserted first stays first
                earlier.anchor = min(earlier.anchor, anchor)
    if text:
        pieces.append(_Piece(text, edit.first, edit.stop, anchor))
    return sorted(pieces, key=lambda piece: piece.anchor)


def _moved(pieces: list[_Piece], edit: Move) -> list[_Piece]:
    moving = [piece for piece in pieces if edit.first <= piece.anchor <= edit.stop - 1]
    staying = [piece for piece in pieces if not edit.first <= piece.anchor <= edit.stop - 1]
    limit = edit.before - (0.9 if edit.before > edit.first else 0.5)
    at = next((n for n, piece in enumerate(staying) if piece.anchor > limit), len(staying))
    return staying[:at] + moving + staying[at:]
