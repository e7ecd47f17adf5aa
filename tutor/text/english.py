"""Cut English text into the tokens of Universal Dependencies: do|n't, can|not, well|-|known."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache

from tutor.text.characters import APOSTROPHES, HYPHENS, normalise
from tutor.text.tokens import Kind, Token, tokenize
from tutor.text.word_lists import read_lists
from tutor.text.writing import Writing

_LISTS = read_lists("english")
OPENERS = frozenset(_LISTS["openers"])
_FUSED = {entry.replace("+", ""): entry.index("+") for entry in _LISTS["fused"]}
_CLITICS = "|".join(_LISTS["clitics"]).replace("'", f"[{APOSTROPHES}]")
_CLITIC = re.compile(rf"(?<=.)(?:{_CLITICS})\Z", re.IGNORECASE)
_RUN = re.compile(r"\S+")
_HYPHEN = re.compile(f"[{HYPHENS}]")
_ORDINAL = re.compile(r"\d+(?:st|nd|rd|th)", re.IGNORECASE)
_SHORTENED = sorted(_LISTS["titles"] | _LISTS["abbreviations"], key=len, reverse=True)
# An initial too, but not the "I" of "So do I."
_ABBREVIATION = re.compile(rf"(?:{'|'.join(map(re.escape, _SHORTENED))}|[A-HJ-Z])\.(?!\.)")


def english_writing(is_word: Callable[[str], object]) -> Writing:
    """For `read_items` and `split_sentences`. `is_word` may be the lexicon's `readings`."""

    def has_hyphen(first: str, second: str) -> bool:
        halves = [t.text for t in tokenize_english(first)[-1:] + tokenize_english(second)[:1]]
        return not is_word("".join(halves)) and all(map(is_word, halves))

    return Writing(tokenize_english, OPENERS, OPENERS | {"I"}, has_hyphen)


def tokenize_english(text: str) -> list[Token]:
    """As `tokenize`."""
    return [
        Token(form, at + start, at + end, kind)
        for run in _RUN.finditer(text)
        for at in [run.start()]
        for form, start, end, kind in _tokens(run[0])
    ]


@lru_cache(maxsize=4096)
def _tokens(text: str) -> list[Token]:
    """Of a run without spaces, most of which come again and again."""
    tokens: list[Token] = []
    for token in _whole_words(text):
        if token.kind != "word" or (token.text.isalpha() and token.text.lower() not in _FUSED):
            tokens.append(token)
        else:
            tokens += _parts(text, token.start, token.end)
    return tokens


def _whole_words(text: str) -> list[Token]:
    """German cuts such as hat|s are undone, and abbreviations get their dots."""
    tokens: list[Token] = []
    for token in tokenize(text, german_dots=False):
        last = tokens[-1] if tokens else None
        if last and token.end <= last.end:
            continue
        if last and last.end == token.start and last.kind == token.kind == "word":
            tokens[-1] = Token(last.text + token.text, last.start, token.end, "word")
        elif text.startswith(".", token.end) and (short := _ABBREVIATION.match(text, token.start)):
            kind: Kind = "word" if short[0][:-1] in _LISTS["titles"] else "abbreviation"
            tokens.append(Token(short[0], *short.span(), kind))
        elif last and token.start < last.end:
            tokens.append(_token(text, last.end, token.end, token.kind))
        else:
            tokens.append(token)
    return tokens


def _parts(text: str, start: int, end: int) -> Iterator[Token]:
    first = start
    for hyphen in _HYPHEN.finditer(text, start + 1, end - 1):
        if text[first : hyphen.start()].lower() not in _LISTS["prefixes"]:
            yield from _with_clitics(text, first, hyphen.start())
            yield _token(text, *hyphen.span(), "punctuation")
            first = hyphen.end()
    yield from _with_clitics(text, first, end)


def _with_clitics(text: str, start: int, end: int) -> list[Token]:
    clitics: list[Token] = []
    while len(clitics) < 2 and (clitic := _CLITIC.search(text[start:end])):
        clitics.insert(0, _token(text, start + clitic.start(), end, "word"))
        end = clitics[0].start
    word = text[start:end]
    if cut := _FUSED.get(word.lower()):
        halves = (start, start + cut), (start + cut, end)
        return [*(_token(text, *half, "word") for half in halves), *clitics]
    kind: Kind = "ordinal" if _ORDINAL.fullmatch(word) else "number" if word.isdigit() else "word"
    return [_token(text, start, end, kind), *clitics] if word else clitics


def _token(text: str, start: int, end: int, kind: Kind) -> Token:
    return Token(normalise(text[start:end]), start, end, kind)
