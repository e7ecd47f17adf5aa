"""What the tools need to know about the words of a composition's language."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from tutor.engine import ask, atom, compound, sequence
from tutor.paths import DATA_DIR
from tutor.text import dots
from tutor.text.characters import normalise
from tutor.text.english import OPENERS, english_writing, tokenize_english
from tutor.text.tokens import Token, tokenize
from tutor.text.writing import GERMAN, Writing
from tutor.text.yaml_files import load_yaml

LANGUAGES = ("en", "de")
NAME = "name"
LINES_TO_GUESS_FROM = 50
_CHARACTERS_TO_GUESS_FROM = 5000

# A reading with less than this share of the likeliest one's weight is not what a learner meant.
_LEAST_SHARE = 0.1
# The phrase rules take time by the square of this, so a longer sentence is labelled in parts.
_MOST_WORDS = 150
_HINTS = {"NOUN": "noun", "VERB": "verb"}
_SHAPES = {"punctuation": "mark", "quote": "mark"} | {k: k for k in ("number", "ordinal", "symbol")}


class Use(NamedTuple):
    """One way to read a word. English categories follow Universal Dependencies."""

    category: str
    lemma: str


class Label(NamedTuple):
    code: str
    upos: str
    lemma: str
    symbol: str  # in the probability grammar
    doubt: str | None


class Phrase(NamedTuple):
    type: str
    words: list[int]


class Clause(NamedTuple):
    type: str
    first: int
    last: int
    t_unit: int


class Parse(NamedTuple):
    labels: list[Label]
    phrases: list[Phrase]
    clauses: list[Clause]


class Language(ABC):
    code: str
    writing: Writing

    def __init__(self) -> None:
        self.uses = lru_cache(maxsize=4096)(self._uses)
        self.nearest = lru_cache(maxsize=256)(self._nearest)
        self.suffixes: list[str] = load_yaml(DATA_DIR / "composition" / "suffixes.yaml")[self.code]

    @abstractmethod
    def _uses(self, word: str) -> tuple[Use, ...]:
        """The likeliest first; none for a non-word."""

    @abstractmethod
    def _nearest(self, word: str) -> str | None:
        """What a non-word may be meant to spell."""

    def categories(self, words: Sequence[str]) -> list[Collection[str]]:
        """What each word of a correct sentence may be there."""
        return [[use.category for use in self.uses(word)] for word in words]

    def knows(self, word: str) -> bool:
        """Numbers, marks and abbreviations in it are taken on trust."""
        parts = (token.text for token in self.writing.tokenize(word) if token.kind == "word")
        return all(self.uses(part) or not part.replace("'", "").isalpha() for part in parts)


class English(Language):
    code = "en"

    def __init__(self) -> None:
        from tutor.lexicon.english import EnglishLexicon

        super().__init__()
        self._lexicon = EnglishLexicon()
        self._term = lru_cache(maxsize=8192)(self._word_term)
        self.writing = english_writing(self.uses)

    def parse(
        self, tokens: Sequence[Token], known: Sequence[str | None] = (), *, phrases: bool = True
    ) -> Parse:
        """`known` has for each token None, NAME, or the part of speech that it is if it can be."""
        hints = known or [None] * len(tokens)
        terms = [
            self._term(token.text, NAME if hint == NAME else shape, _HINTS.get(hint or ""))
            for token, shape, hint in zip(tokens, self._shapes(tokens), hints, strict=True)
        ]
        whole = Parse([], [], [])
        for at in range(0, len(terms), _MOST_WORDS):
            words = sequence(terms[at : at + _MOST_WORDS])
            request = compound("parse" if phrases else "label", words)
            lines, found, clauses = ask(compound("composition", request))
            units = whole.clauses[-1].t_unit + 1 if whole.clauses else 0
            whole.labels.extend(map(_label, lines.split("\n")[:-1]))
            whole.phrases.extend(Phrase(kind, [at + n for n in own]) for kind, own in found)
            whole.clauses.extend(Clause(k, at + a, at + z, units + t) for k, a, z, t in clauses)
        return whole

    def categories(self, words: Sequence[str]) -> list[Collection[str]]:
        parts = [tokenize_english(word) for word in words]
        labels = iter(self.parse([token for own in parts for token in own], phrases=False).labels)
        return [[_category(*next(labels)[:2], len(own)) for _ in own][:1] for own in parts]

    def _nearest(self, word: str) -> str | None:
        found = self._lexicon.nearest(word)
        return found.capitalize() if found and word[0].isupper() else found

    def _uses(self, word: str) -> tuple[Use, ...]:
        """Of a contraction, those of its first word."""
        parts = [token.text for token in tokenize_english(word)] or [word]
        readings = ask(compound("composition", compound("readings", self._term(parts[0], "lower"))))
        most = max(weight for *_, weight, _ in readings)
        return tuple(
            Use(_category(code, upos, len(parts)), lemma)
            for code, upos, lemma, weight, source in readings
            if source != "guessed" and weight >= _LEAST_SHARE * most
        )

    def _shapes(self, tokens: Sequence[Token]) -> Iterator[str]:
        is_heading = _is_heading(tokens)
        for text, _, _, kind in tokens:
            is_telling = text[0].isupper() and not (is_heading and self._lexicon.readings(text))
            yield _SHAPES.get(kind) or ("capital" if is_telling else "lower")

    def _word_term(self, text: str, shape: str, category: str | None = None) -> str:
        readings = self._lexicon.readings(text) or self._lexicon.readings(_unprefixed(text))
        chosen = [reading for reading in readings if reading.category == category] or readings
        listed = (compound("listed", c, f, atom(lemma), n) for c, f, lemma, n in chosen)
        return compound("word", atom(text.lower()), shape, sequence(listed))


class German(Language):
    code = "de"
    writing = GERMAN

    def __init__(self) -> None:
        from tutor.check.grammar import function_words
        from tutor.lexicon import GermanLexicon

        super().__init__()
        self._lexicon = GermanLexicon(function_words())

    def _nearest(self, word: str) -> str | None:
        return next((guess.form for guess in self._lexicon.guesses(word)), None)

    def _uses(self, word: str) -> tuple[Use, ...]:
        plain = normalise(word)
        closed = ask(compound("word", atom(plain.lower())))
        uses = [Use(facts[1].upper(), facts[2]) for facts, _ in closed]
        for spelling in (plain, plain.lower(), plain.capitalize()):
            for reading in self._lexicon.readings(spelling):
                category = type(reading).__name__.upper()
                uses.append(Use(category, getattr(reading, "lemma", spelling)))
            if uses:
                break
        return tuple(Use(_GERMAN_NAMES.get(category, category), lemma) for category, lemma in uses)


_GERMAN_NAMES = {"ADJECTIVE": "ADJ", "ADVERB": "ADV"}


@cache
def english() -> English:
    return English()


@cache
def language_of(code: str) -> Language:
    return english() if code == "en" else German()


def guess_language(lines: Iterable[str]) -> str:
    """By the commonest words of each language; English in case of doubt."""
    lead = 0
    for token in tokenize(" ".join(lines)[:_CHARACTERS_TO_GUESS_FROM]):
        opener = token.text.capitalize()
        is_german = opener in dots.OPENERS or not set("äöüß").isdisjoint(token.text)
        lead += is_german - (opener in OPENERS or opener in ("I", "Was", "Am"))
    return "de" if lead > 0 else "en"


@lru_cache(maxsize=8192)
def _label(line: str) -> Label:
    code, upos, symbol, doubt, lemma = line.split(" ", 4)
    return Label(code, upos, lemma, symbol, doubt or None)


def _category(code: str, upos: str, words: int) -> str:
    """Universal Dependencies calls all of there, their and they're pronouns, too coarsely."""
    return f"{upos}+" if words > 1 else code if code == "NX" else upos


def _unprefixed(word: str) -> str:
    """What follows the prefix in co-worker or e-mail."""
    return word.rpartition("-")[2]


def _is_heading(tokens: Sequence[Token]) -> bool:
    """In a heading or in block letters, a capital does not show a name."""
    words = [token.text for token in tokens if token.kind == "word"]
    if len(words) > 2 and all(map(str.isupper, words)):
        return True
    long = [word for word in words if len(word) > 3]
    if not long or tokens[-1].text.endswith(".") or not all(word[0].isupper() for word in long):
        return False
    return len(long) > 2 or all(word[0].isupper() for word in words)
