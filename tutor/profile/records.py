"""What is found in a text. Offsets count code points, and `end` is exclusive."""

from collections.abc import Sequence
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

    @property
    def family(self) -> str:
        return self.code.partition(".")[0]

    def to_dict(self) -> dict[str, Any]:
        verdict = {} if self.agrees is None else {"agrees": self.agrees}
        return {"code": self.code, "start": self.start, "end": self.end, **verdict, **self.details}


class Word(NamedTuple):
    """A token as the parser read it. `guess` is None for a word of the lexicon."""

    start: int
    end: int
    lemma: str
    category: str
    guess: str | None
    inflection: tuple[str, ...]

    @property
    def is_unknown(self) -> bool:
        return self.guess is not None


class Analysis(NamedTuple):
    """One sentence."""

    indicators: list[Indicator]
    words: list[Word]

    def add(self, answer: Json, tokens: Sequence[Token]) -> None:
        """Take in what prolog/profile.pl has answered for these tokens."""
        _, found, words = answer
        for _, first, stop, code, rule, agrees, details in found:
            span = tokens[first - 1].start, tokens[stop - 2].end
            reported = {name: _TRUTH.get(value, value) for name, value in details}
            self.indicators.append(Indicator(code, *span, rule, _TRUTH.get(agrees), reported))
        for at, lemma, category, guess, inflection in words:
            _, start, end, kind = tokens[at - 1]
            if kind in ("word", "abbreviation", "number", "ordinal"):
                guess = None if guess == "none" else guess
                self.words.append(Word(start, end, str(lemma), category, guess, tuple(inflection)))


_TRUTH = {"true": True, "false": False}
