"""What is found in a text. Offsets count code points, and `end` is exclusive."""

from collections.abc import Container, Sequence
from typing import Any, NamedTuple

from tutor.text.tokens import Token

Json = Any


class Indicator(NamedTuple):
    """`agrees` says whether the words are as the language wants them; None if not judged."""

    code: str
    start: int
    end: int
    rule: str
    agrees: bool | None
    details: dict[str, str | bool]

    def to_dict(self) -> dict[str, Any]:
        verdict = {} if self.agrees is None else {"agrees": self.agrees}
        return {"code": self.code, "start": self.start, "end": self.end, **verdict, **self.details}


def verdict(code: str, agrees: bool | None) -> str:
    """A verb group is judged by its agreement alone: "il a prendu" agrees, but is not right."""
    if agrees is None:
        return ""
    if code.startswith("verb.") and code != "verb.nonfinite":
        return "agrees" if agrees else "disagrees"
    return "right" if agrees else "wrong"


class Word(NamedTuple):
    """A token as the parser read it. `guess` is None if it was read as it is written."""

    start: int
    end: int
    lemma: str
    category: str
    guess: str | None
    inflection: list[str]
    is_unknown: bool


class Analysis(NamedTuple):
    """One sentence."""

    indicators: list[Indicator]
    words: list[Word]

    def add(self, answer: Json, tokens: Sequence[Token], words_too: Container[str] = ()) -> None:
        """Take in what prolog/profile.pl has answered for these tokens.

        A guess does not make one of `words_too` unknown.
        """
        _, found, words = answer
        for _, first, stop, code, rule, agrees, details in found:
            span = tokens[first - 1].start, tokens[stop - 2].end
            reported = {name: _TRUTH.get(value, value) for name, value in details}
            self.indicators.append(Indicator(code, *span, rule, _TRUTH.get(agrees), reported))
        for at, tag in words:
            text, start, end, kind = tokens[at - 1]
            if kind in ("word", "abbreviation", "number", "ordinal"):
                category, guess, *inflection, lemma = tag.split(" ", 6)
                guess = None if guess == "none" else guess
                is_unknown = guess is not None and text.lower() not in words_too
                self.words.append(Word(start, end, lemma, category, guess, inflection, is_unknown))


_TRUTH = {"true": True, "false": False}
