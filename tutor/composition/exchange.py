"""Brackets from the checker's diagnoses and from M2, and M2 from brackets."""

from collections.abc import Iterator, Sequence

from tutor.composition.brackets import is_codeword
from tutor.composition.encoding import SPELLING, WORD, Verdict, encode
from tutor.composition.languages import Language, language_of
from tutor.composition.notation import KINDS, MAZE, Coded, Correction, Piece, Plain
from tutor.diagnosis import Result
from tutor.text.m2 import CorpusSentence, Edit

# ERRANT's names, where it has one. The first of a correction's kinds that is listed names it.
_TYPES = {
    "maze": "MAZE",
    "intrusion": "INTRUSION",
    "transposition": "WO",
    "punctuation": "PUNCT",
    "substitution": "OTHER",
    "insertion": "OTHER",
    "deletion": "OTHER",
    "spelling": "SPELL",
    "capital": "ORTH",
    "typography": "ORTH",
}
_SPELLING_TYPES = ("SPELL", "ORTH")


def from_result(result: Result) -> str:
    """The diagnoses say which errors are of spelling. One without a fix gets no bracket."""
    verdicts = [
        Verdict(d.start, d.end, d.replacement, SPELLING if d.code.startswith("spelling.") else WORD)
        for d in result.diagnoses
        if d.replacement and not d.code.startswith("order.")
    ]
    return encode(result.text, result.corrected, language_of("de"), verdicts)


def from_m2(sentence: CorpusSentence, language: Language) -> str:
    """An edit may span several words, so the brackets are chosen anew, with its type as a guide."""
    verdicts = [
        Verdict(sentence.spans[start][0], sentence.spans[end - 1][1], "".join(right), symbol)
        for start, end, kind, right in sentence.edits
        if start < end and (symbol := _symbol(kind))
    ]
    return encode(sentence.text, sentence.corrected, language, verdicts)


def _symbol(kind: str) -> str | None:
    _, name, detail, *_ = [*kind.split(":"), "", ""]
    if name == "INTRUSION" and is_codeword(detail):
        return detail
    return MAZE if name == "MAZE" else SPELLING if name in _SPELLING_TYPES else None


def to_m2(coded: Coded, language: Language) -> tuple[list[str], list[Edit]]:
    """The tokens of the original, and an edit for each bracket or each reordered stretch."""
    tokens: list[str] = []
    edits = []
    for group in _groups(coded.pieces):
        written, right = (_tokens(group, kinds, language) for kinds in ((), KINDS))
        if written != right:
            operation = "R" if written and right else "M" if right else "U"
            end = len(tokens) + len(written)
            edits.append(Edit(len(tokens), end, f"{operation}:{_type(group)}", tuple(right)))
        tokens += written
    return tokens, edits


def _groups(pieces: Sequence[Piece]) -> Iterator[list[Piece]]:
    """A reordered stretch is one group, as in ERRANT, unless it holds other errors."""
    stretch: list[Piece] = []
    open_moves: set[int] = set()
    for piece in pieces:
        stretch.append(piece)
        if isinstance(piece, Correction) and piece.move:
            open_moves ^= {piece.move}
        if not open_moves:
            kinds = {kind for p in stretch if isinstance(p, Correction) for kind in p.kinds}
            yield from (
                [stretch] if kinds <= {"transposition", "capital"} else ([p] for p in stretch)
            )
            stretch = []
    yield from ([piece] for piece in stretch)


def _tokens(pieces: list[Piece], corrected: Sequence[str], language: Language) -> list[str]:
    forms = (p.form if isinstance(p, Plain) else p.shown(corrected) for p in pieces)
    return [
        word
        for text, _ in forms
        for token in language.writing.tokenize(text)
        for word in text[token.start : token.end].split()
    ]


def _type(group: list[Piece]) -> str:
    first = next(piece for piece in group if isinstance(piece, Correction))
    name = next(name for kind, name in _TYPES.items() if kind in first.kinds)
    return f"{name}:{first.codeword}" if name == "INTRUSION" else name
