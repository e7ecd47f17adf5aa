"""What the lexicon says about one spelling.

`zipf` is how common the lexeme is, apart from its homographs: the base-10 logarithm of its
occurrences in a billion words. Everyday words lie above 4, rare ones below 2.
"""

from collections.abc import Iterable
from typing import NamedTuple

CASES = ("nominative", "genitive", "dative", "accusative")
GENDERS = ("masculine", "feminine", "neuter")
PERSONS = ("1s", "2s", "3s", "1p", "2p", "3p")
TENSES = ("present", "past", "subjunctive1", "subjunctive2")


class Noun(NamedTuple):
    """A noun form, with the cases that it can be in each number."""

    lemma: str
    gender: str | None  # None for a noun without a singular
    singular: frozenset[str]
    plural: frozenset[str]
    has_singular: bool
    has_plural: bool
    heads: tuple[str, ...]  # lemmas of its compound heads, longest first
    guessed: bool  # not listed, but built from listed parts
    zipf: float


class Name(NamedTuple):
    """A proper name or an abbreviation."""

    lemma: str
    kind: str  # given, family, place or other
    gender: str | None
    plural: bool
    genitive: bool  # the form has a genitive ending: Annas
    article: bool  # the name needs the article: die Schweiz
    zipf: float


class Adjective(NamedTuple):
    """A form of an adjective, of a declined participle or of a noun declined like them."""

    lemma: str
    degree: str  # positive, comparative or superlative
    stem: str  # what stands before an ending: hoh, dunkl
    ending: str
    participle: str | None  # present or past
    invariable: bool
    ordinal: bool
    attributive_only: bool
    nominal: bool
    zipf: float
    guessed: bool = False


class Verb(NamedTuple):
    """A verb form."""

    lemma: str
    prefix: str  # the separable prefix that is attached in this form
    form: str  # finite, infinitive, zu_infinitive, participle or imperative
    tense: str | None
    persons: frozenset[str]
    particles: tuple[str, ...]  # the detached prefixes that make a known verb of it
    guessed: bool
    zipf: float


class Numeral(NamedTuple):
    """A cardinal number written as a word."""

    text: str


class Guess(NamedTuple):
    """What the writer may have meant, at a cost from 0 (all but certain) to 10 (a long shot)."""

    form: str
    kind: str  # umlaut, eszett, verb, plural, comparative, split or unknown
    cost: float


Reading = Noun | Name | Adjective | Verb | Numeral


def familiarity(frequency: float, readings: Iterable[Reading]) -> float:
    """The zipf value of a spelling with just these readings, given that of all its homographs.

    A regular form of a common word is familiar even if nobody has happened to write it.
    """
    best = 0.0
    for reading in readings:
        zipf = frequency if isinstance(reading, Numeral) else reading.zipf
        best = max(best, min(frequency, zipf), zipf - 2.5)
    return best
