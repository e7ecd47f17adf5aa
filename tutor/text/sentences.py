"""Find the sentences of a text, also where a learner forgot a capital or a space."""

import re
from collections.abc import Sequence

from tutor.text import dots
from tutor.text.tokens import Token
from tutor.text.word_lists import LISTS
from tutor.text.writing import GERMAN, Writing

_BLANK_LINE = re.compile(r"\n\s*\n|\r\r|\u2029")
_FORMULAS = tuple(LISTS["letter formulas"])
_STARTS = {formula.partition("+")[0] for formula in _FORMULAS}


def split_sentences(text: str, writing: Writing = GERMAN) -> list[tuple[int, int]]:
    """The start and end of each sentence, without the space around it.

    Direct speech stays with its frame: „Kommst du?“, fragte er.
    """
    return sentences_among(writing.tokenize(text), text, writing)


def sentences_among(
    tokens: Sequence[Token], text: str, writing: Writing = GERMAN
) -> list[tuple[int, int]]:
    """The same, for a text that has already been cut into tokens."""
    if not tokens:
        return []
    spans = []
    first, stop = tokens[0], None
    for at in range(1, len(tokens)):
        last, following = tokens[at - 1], tokens[at]
        if _is_stop(last):
            stop = last
        gap = text[last.end : following.start]
        after_blank_line = len(gap) > 0 and gap != " " and _BLANK_LINE.search(gap)
        if stop and _trails(following, gap, text) and not after_blank_line:
            continue
        if (
            (after_blank_line and last.text != ",")
            or (stop and _ends_sentence(first, stop, last, following, writing))
            or (following.text in _STARTS and _opens_formula(tokens, at))
        ):
            spans.append((first.start, last.end))
            first = following
        stop = None
    spans.append((first.start, tokens[-1].end))
    return spans


def _is_stop(token: Token) -> bool:
    if token.kind == "abbreviation":
        return dots.may_end_sentence(token.text)
    return token.kind == "punctuation" and token.text[0] in ".!?…"


def _opens_formula(tokens: Sequence[Token], at: int) -> bool:
    """Whether a letter's greeting or closing starts here, with no mark before it."""
    last, coming = tokens[at - 1], tokens[at : at + 2]
    if last.kind not in ("word", "number") or last.text.capitalize() in dots.SURE_OPENERS:
        return False
    return f"{coming[0].text}+{coming[-1].text.lower()}".startswith(_FORMULAS)


def _trails(token: Token, gap: str, text: str) -> bool:
    """Whether a token after a stop still belongs to it: a closing mark, an emoji, another stop."""
    if token.kind == "quote":
        closes = not text[token.end : token.end + 1].strip()
        return (not gap and token.text != "„") or (closes and token.text not in ("„", "«"))
    if token.kind == "symbol":
        return token.text[0] in ":;" or token.text[0] >= "\u2600"
    return token.kind == "punctuation" and token.text[0] in ")].!?…"


def _ends_sentence(
    first: Token, stop: Token, last: Token, following: Token, writing: Writing
) -> bool:
    """`last` is the stop itself, or the last token that trails it."""
    if following.text in (",", ";", ":"):
        return False
    if stop.kind == "abbreviation":
        return following.text in writing.openers
    if stop.text.startswith(("..", "…")):
        return stop is not first and following.text in writing.openers
    if last.text in (")", "]") and first.text not in ("(", "[") and stop.text != ".":
        return following.text in writing.sure_openers  # an aside (really!) inside a sentence
    if following.text[0].islower():
        # Neither „Komm!“ rief er, nor notizen.txt, but "Ich komme. du auch?"
        return last.kind != "quote" and following.start > last.end
    return True
