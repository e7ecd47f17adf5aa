"""Read a coded text into pieces, pair its transpositions, and note every mistake on the way."""

import re
from collections.abc import Iterator
from itertools import chain

from tutor.composition.brackets import IllFormedError, read_bracket
from tutor.composition.notation import Coded, Correction, Form, Mistake, Piece, Plain

# Outside brackets, only these characters are ever escaped. An @ inside a word marks no name.
_NOTATION = re.compile(
    r"""
      (?P<escape> \\[\\(){}@] )
    | (?P<name> (?<![^\W_]) @ (?=[^\W_]) )
    | (?P<bracket> @? [({] (?: \\. | [^(){}\\] )* [)}] )
    | (?P<stray> [(){}] )
    """,
    re.VERBOSE | re.DOTALL,
)
_NEEDS_ESCAPE = re.compile(r"[(){}]|\\(?=[\\(){}@]|\Z)|(?<![^\W_])@(?=[^\W_]|\Z)|@\Z")
_UNCLOSED = re.compile(r"[({][^\s(){}]+")
_CLOSERS = {"(": ")", "{": "}"}


def escape(text: str) -> str:
    """Plain text, written so that nothing in it is read as notation."""
    return _NEEDS_ESCAPE.sub(r"\\\g<0>", text)


def parse(text: str) -> Coded:
    pieces: list[Piece] = []
    names: set[int] = set()
    mistakes: list[Mistake] = []
    spans: list[range] = []  # of the plain text since the last correction
    done = 0
    for found in _NOTATION.finditer(text):
        spans.append(range(done, found.start()))
        done = found.end()
        if found.lastgroup == "escape":
            spans.append(range(done - 1, done))
        elif found.lastgroup == "name":
            names.add(done)
        else:
            try:
                correction = _correction(found, _trailing_space(text, spans[-1]))
            except IllFormedError as error:
                mistakes.append(Mistake(found.start(), error.cause, error.right_form))
                spans.append(range(*found.span()))
                continue
            pieces += *_plain(text, spans), correction
            names.update(_names(correction, text))
            spans = []
    spans.append(range(done, len(text)))
    pieces += _plain(text, spans)
    tail = _trailing_space(text, spans[-1])
    mistakes += _pair(pieces, text)
    return Coded(text, pieces, tail, names, sorted(mistakes))


def _plain(text: str, spans: list[range]) -> list[Plain]:
    """One piece, or none if there is only white space."""
    plain = "".join([text[span.start : span.stop] for span in spans])
    core = plain.strip()
    if not core:
        return []
    lead = len(plain) - len(plain.lstrip())
    offsets = spans[0] if len(spans) == 1 else list(chain(*spans))
    return [Plain(plain[:lead], Form(core, offsets[lead : lead + len(core)]))]


def _trailing_space(text: str, span: range) -> str:
    plain = text[span.start : span.stop]
    return plain[len(plain.rstrip()) :]


def _correction(found: re.Match[str], gap: str) -> Correction:
    typed = found[0]
    if found.lastgroup == "stray":
        raise _unbalanced(found)
    if typed[0] == "@":
        raise IllFormedError("@ belongs inside the bracket", f"{typed[1]}@{typed[2:]}")
    if typed[-1] != _CLOSERS[typed[0]]:
        raise IllFormedError("the brackets do not match", typed[:-1] + _CLOSERS[typed[0]])
    return read_bracket(typed, found.start(), gap)


def _unbalanced(found: re.Match[str]) -> IllFormedError:
    ordinary = f"\\{found[0]} if it is an ordinary bracket"
    if found[0] not in _CLOSERS:
        return IllFormedError("this bracket was never opened", ordinary)
    if word := _UNCLOSED.match(found.string, found.start()):
        closed = (word[0].rstrip(".,;:!?") if found[0] == "(" else word[0]) + _CLOSERS[found[0]]
        try:
            read_bracket(closed)
        except IllFormedError:
            pass
        else:
            return IllFormedError("this bracket is not closed", closed)
    return IllFormedError("this bracket is not closed before the next one or the end", ordinary)


def _names(correction: Correction, text: str) -> Iterator[int]:
    for form in (correction.right, correction.meant):
        if form.text and text[form.offsets[0] - 1] == "@":
            yield form.offsets[0]


def _pair(pieces: list[Piece], text: str) -> Iterator[Mistake]:
    """Give both halves of each transposition the whole of it."""
    waiting: dict[int, tuple[int, Correction]] = {}
    for at, half in enumerate(pieces):
        if not (isinstance(half, Correction) and half.move):
            continue
        earlier_at, earlier = waiting.pop(half.move, (0, None))
        if earlier is None or earlier.arrives == half.arrives:
            if earlier:
                yield _unpaired(earlier, text, half)
            waiting[half.move] = at, half
            continue
        arrival, departure = (half, earlier) if half.arrives else (earlier, half)
        right, meant = arrival.right.text, departure.meant.text
        signs = "=" * half.move
        if bool(arrival.change) != bool(departure.change) or (right == meant) == bool(half.change):
            cause = "the two halves of a transposition do not agree"
            symbol = signs + "<" * (right != meant)
            slip = f"{right}*{meant}" if right != meant and right.lower() == meant.lower() else ""
            right_form = f"({right}{symbol}) … ({symbol}{meant})"
            slipped = f"({right}{signs}) … ({signs}{slip})"
            yield Mistake(half.start, cause, slipped if slip else right_form)
        whole = departure._replace(right=arrival.right)
        for place, own in ((at, half), (earlier_at, earlier)):
            pieces[place] = whole._replace(
                gap=own.gap, arrives=own.arrives, start=own.start, end=own.end
            )
    for _, half in waiting.values():
        yield _unpaired(half, text)


def _unpaired(half: Correction, text: str, rival: Correction | None = None) -> Mistake:
    symbol = "=" * half.move + "<" * bool(half.change)
    word = "WORD" if half.change else (half.right if half.arrives else half.meant).text
    other = (
        f"({symbol}{word}) where it stood" if half.arrives else f"({word}{symbol}) where it belongs"
    )
    if rival:
        other += f", and {'=' * (half.move + 1)} for a second transposition inside the first"
    return Mistake(
        half.start, f"the transposition {text[half.start : half.end]} is unpaired", other
    )
