"""Cut French text into tokens. An elided word (l', qu') and a joined pronoun stand alone."""

import re
from collections.abc import Callable, Iterator

from tutor.text.characters import APOSTROPHES, HYPHENS, normalise
from tutor.text.tokens import Kind, Token, tokenize
from tutor.text.word_lists import read_lists
from tutor.text.writing import Writing

_LISTS = read_lists("french")
_ELIDED = re.compile(rf"(?:{'|'.join(_LISTS['elided'])})[{APOSTROPHES}]", re.IGNORECASE)
_ELIDED_OBJECT = re.compile(rf"[lmt][{APOSTROPHES}](?=(?:en|y)$)", re.IGNORECASE)  # va-t'en
_OPENERS = frozenset(_LISTS["openers"])
_HYPHEN = re.compile(rf"[{HYPHENS}](?:t[{HYPHENS}])?")


def french_writing(is_word: Callable[[str], object]) -> Writing:
    """For `read_items` and `split_sentences`. `is_word` may be the lexicon's `readings`."""

    def has_hyphen(first: str, second: str) -> bool:
        halves = tokenize_french(first)[-1:] + tokenize_french(second)[:1]
        words = [half.text.lower() for half in halves]
        if is_word("".join(words)):
            return False
        return bool(is_word("-".join(words))) or all(map(is_word, words)) or _is_joined(*words)

    return Writing(tokenize_french, _OPENERS, _OPENERS, has_hyphen)


def _is_joined(*halves: str) -> bool:
    return len(tokenize_french("-".join(halves))) > 1


def tokenize_french(text: str) -> list[Token]:
    """As `tokenize`. The hyphen of dit-il and the -t- of a-t-il are punctuation."""
    tokens: list[Token] = []
    for token in tokenize(text, german_dots=False):
        last = tokens[-1] if tokens and tokens[-1].end == token.start else None
        if (
            last
            and token.text == "."
            and _is_abbreviation(last.text, text[token.end : token.end + 3])
        ):
            tokens[-1] = Token(last.text + ".", last.start, token.end, "abbreviation")
        elif last and token.text == "'" and last.text.lower() in _LISTS["elided"]:
            tokens[-1] = Token(last.text + "'", last.start, token.end, "word")
        elif token.kind == "word" and not token.text.isalpha():
            tokens += _parts(text, token.start, token.end)
        else:
            tokens.append(token)
    return tokens


def _is_abbreviation(word: str, following: str) -> bool:
    is_initial = len(word) == 1 and word.isupper() and following.lstrip(" \u00a0-")[:1].isupper()
    return is_initial or word in _LISTS["abbreviations"]


def _parts(text: str, start: int, end: int) -> Iterator[Token]:
    def token(first: int, stop: int, kind: Kind = "word") -> Token:
        return Token(normalise(text[first:stop]), first, stop, kind)

    def is_whole(stop: int) -> bool:
        return token(start, stop).text.lower() in _LISTS["whole"]

    while (elided := _ELIDED.match(text, start, end)) and elided.end() < end and not is_whole(end):
        yield token(start, elided.end())
        start = elided.end()
    joined: list[Token] = []
    for hyphen in reversed(list(_HYPHEN.finditer(text, start + 1, end))):
        elided = _ELIDED_OBJECT.match(text, hyphen.end(), end)
        pronoun = token((elided or hyphen).end(), end)
        if pronoun.text.lower() not in _LISTS["joined by a hyphen"] or is_whole(end):
            break
        joined += (pronoun, token(*elided.span())) if elided else (pronoun,)
        joined.append(token(*hyphen.span(), "punctuation"))
        end = hyphen.start()
    yield token(start, end)
    yield from reversed(joined)
