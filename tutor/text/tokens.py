"""Cut German text into tokens that remember where they stood."""

import re
from typing import Literal, NamedTuple, cast

from tutor.text import dots
from tutor.text.characters import APOSTROPHES, HYPHENS, INVISIBLE, normalise

Kind = Literal["word", "abbreviation", "number", "ordinal", "punctuation", "quote", "symbol"]


class Token(NamedTuple):
    """`text` is normalised; `start` and `end` count code points of the untouched text."""

    text: str
    start: int
    end: int
    kind: Kind


_ACCENTS = "\u0300-\u036f"
_LETTER = r"[^\W\d_]"
_RUN = rf"[^\W_](?:[^\W_]|[{_ACCENTS}{INVISIBLE}])*"
_CLITIC = rf"[{APOSTROPHES}][sS](?!\w)"

# The first alternative that matches wins. What none matches (spaces, invisibles) is skipped.
_TOKEN = re.compile(
    rf"""
      (?P<host> \b(?:[gG](?:eht|ibt)|[wW](?:ar|är|ird)|[hH]at|[sS]teht) (?=s\b(?!-)) )   # gehts
    | (?P<plain> [a-zA-ZäöüÄÖÜß]+ (?=[ ,]|\Z) )     # most words; needs no second look
    | (?P<address>
          (?:https?://|www\.) [^\s<>"„“”»«]* [\w/]
        | \w[\w.+-]{{0,63}} @ [\w-]+ (?:\.[a-z0-9-]+)+
        | \w[\w-]{{1,63}} \. (?:de|at|ch|com|org|net|eu) \b
        | (?<!\S) [:;]-?[()DP] (?!\w) )             # a smiley
    | (?P<number>
          \d+ (?:[.,:/–{HYPHENS}]\d+)* (?:[,.][-–]+)?
          (?! [.,:/–{HYPHENS}]?\d | [{HYPHENS}]?{_LETTER} ) )
    | (?P<word>
          (?: (?<=und\ )- | (?<=oder\ )- )?         # Eingang und -ausgang
          (?: \d+ [.,:/–] (?=\d) )* {_RUN}          # 1,5-Liter-Flasche
          (?: (?!{_CLITIC}) [{APOSTROPHES}{HYPHENS}] {_RUN} )*
          (?: [/*:_]-?in(?:nen)?\b | [/*]-?(?:e|r|n|en)\b | \(in(?:nen)?\) )?
          (?: [{HYPHENS}] (?= [,/] | \s+(?:und|oder|bzw|bis|sowie|u|als|noch)\b | \s+& ) )?
        | (?<=[\w{_ACCENTS}]) {_CLITIC} )
    | (?P<quote> ["„“”‟‚‛«»‹›{APOSTROPHES}] | (?<!\S) ,, (?=\w) )
    | (?P<punctuation> [.!?…]+ | [–—―{HYPHENS}]+ | [,;:()\[\]{{}}/] )
    | (?P<symbol>
          [\U0001f1e6-\U0001f1ff]{{2}}              # a flag
        | [^\s{INVISIBLE}] (?: [{_ACCENTS}\ufe0f\U0001f3fb-\U0001f3ff] | \u200d[^\w\s] )* )
    """,
    re.VERBOSE,
)


def tokenize(text: str, *, german_dots: bool = True) -> list[Token]:
    """Every visible character of `text` lies in exactly one of the tokens.

    Without `german_dots`, no dot is taken for part of an abbreviation or an ordinal.
    """
    tokens: list[Token] = []
    end = 0
    while match := _TOKEN.search(text, end):
        if match.lastgroup in ("plain", "host"):
            token = Token(match[0], *match.span(), "word")
        else:
            token = _classify(match, tokens[-1].text if tokens else "", german_dots)
        tokens.append(token)
        end = token.end
    return tokens


def _classify(match: re.Match[str], previous: str, german_dots: bool) -> Token:
    text, (start, end) = match.string, match.span()
    form = normalise(match[0])
    kind = cast(Kind, "symbol" if match.lastgroup == "address" else match.lastgroup)
    if kind == "word" and not any(map(str.isalpha, form)):
        kind = "quote" if form == "'" else "number"  # ʼ and ½ count as letters in a regex
    dotted = german_dots and text.startswith(".", end) and not text.startswith("..", end)
    if dotted and kind in ("word", "number"):
        if dots.is_ordinal(form, previous, text, end):
            return Token(form + ".", start, end + 1, "ordinal")
        if kind == "word" and (stop := dots.abbreviation_end(text, start, end)):
            return Token(normalise(text[start:stop]), start, stop, "abbreviation")
    return Token(form, start, end, kind)
