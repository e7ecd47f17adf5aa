"""Find the sentences of German text, also where a learner forgot a capital or a space."""

import re
from itertools import pairwise

from tutor.text import dots
from tutor.text.tokens import Token, tokenize

_BLANK_LINE = re.compile(r"\n\s*\n|\r\r|\u2029")


def split_sentences(text: str) -> list[tuple[int, int]]:
    """The start and end of each sentence, without the space around it.

    Direct speech stays with its frame: „Kommst du?“, fragte er.
    """
    tokens = tokenize(text)
    if not tokens:
        return []
    spans = []
    first, stop = tokens[0], None
    for last, following in pairwise(tokens):
        if _is_stop(last):
            stop = last
        gap = text[last.end : following.start]
        after_blank_line = len(gap) > 0 and gap != " " and _BLANK_LINE.search(gap)
        if stop and _trails(following, gap, text) and not after_blank_line:
            continue
        if (after_blank_line and last.text != ",") or (
            stop and _ends_sentence(first, stop, last, following)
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


def _trails(token: Token, gap: str, text: str) -> bool:
    """Whether a token after a stop still belongs to it: a closing mark, an emoji, another stop."""
    if token.kind == "quote":
        closes = not text[token.end : token.end + 1].strip()
        return (not gap and token.text != "„") or (closes and token.text not in ("„", "«"))
    if token.kind == "symbol":
        return token.text[0] in ":;" or token.text[0] >= "\u2600"
    return token.kind == "punctuation" and token.text[0] in ")].!?…"


def _ends_sentence(first: Token, stop: Token, last: Token, following: Token) -> bool:
    """`last` is the stop itself, or the last token that trails it."""
    if following.text in (",", ";", ":"):
        return False
    if stop.kind == "abbreviation":
        return following.text in dots.OPENERS
    if stop.text.startswith(("..", "…")):
        return stop is not first and following.text in dots.OPENERS
    if last.text in (")", "]") and first.text not in ("(", "[") and stop.text != ".":
        return following.text in dots.SURE_OPENERS  # an aside (really!) inside a sentence
    if following.text[0].islower():
        # Neither „Komm!“ rief er, nor notizen.txt, but "Ich komme. du auch?"
        return last.kind != "quote" and following.start > last.end
    return True
