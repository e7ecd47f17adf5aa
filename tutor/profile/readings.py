"""Write the readings of French tokens as the terms that prolog/french/words.pl describes."""

from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from tutor.engine import atom, sequence
from tutor.lexicon.french import FrenchReading
from tutor.profile.guesses import GuessingLexicon
from tutor.text.tokens import Token

_NOT_FINITE = ("infinitive", "past_participle", "present_participle")
_FUNCTION_WORDS = ("pronoun", "determiner", "preposition", "conjunction")
_UNMARKED = "[]"
# Rarities are in tenths of a zipf step below the commonest reading of the word.
_NEGLIGIBLE = 36
_ACCENT_FORGOTTEN = 10
_LITERARY_TENSE = {"passe_simple": 6, "subjonctif_imparfait": 16}
_NEEDLESS_CAPITAL = 8
_VERB_WITH_CAPITAL = 35
_COMMON_END = 18  # a noun may end so as well as a verb
_LIKE_A_PARTICIPLE = 8
_RARE_WORD = 12  # nearly as unlikely as an unknown one
_LISTED_NAME = 4
_UNLISTED_NAME = 24
# Below this zipf value, a word is more often a slip for another: "fleures" for "fleurs".
_OBSCURE = 2.0
# Words that are right as they stand, and yet often lack an accent.
ACCENT_TWINS = {"a": "à", "du": "dû"}


class Reading(NamedTuple):
    """`symbol` holds the alternatives, each as a Prolog list of features."""

    category: str
    kind: str
    lemma: str
    symbol: tuple[str, ...] = (_UNMARKED,)
    guess: str = "none"
    rarity: int = 0

    def rarer(self, by: int) -> "Reading":
        return self._replace(rarity=self.rarity + by)

    def term(self) -> str:
        named = f"{self.category},{self.kind},{atom(self.lemma)}"
        return f"reading({named},{sequence(self.symbol)},{self.guess},{self.rarity})"


class TokenWriter:
    def __init__(self, lexicon: GuessingLexicon) -> None:
        self._lexicon = lexicon
        self._term = lru_cache(maxsize=8192)(self._write)

    def term(self, token: Token, *, opens: bool) -> str:
        """Form-Readings. With `opens`, a capital says nothing about the word."""
        return self._term(token.text, token.kind, opens and token.text[0].isupper())

    def _write(self, text: str, kind: str, opens: bool) -> str:
        readings = sorted(self._readings(text, kind, opens), key=lambda reading: reading.rarity)
        return f"({atom(text.lower())})-{sequence(reading.term() for reading in readings)}"

    def _readings(self, text: str, kind: str, opens: bool) -> list[Reading]:
        word = text.lower()
        if kind == "punctuation":
            return [Reading("mark", _mark(text), text)]
        if kind == "number":
            return [Reading("numeral", "none", text)]
        if kind == "symbol":
            return [Reading("noun", "none", text)]
        if kind != "word":  # an abbreviation, or the mark that stands for a quoted title
            return [Reading("name", "none", text)]
        if text[0].isdigit():  # 7ème
            return [Reading("adjective", "none", word), Reading("noun", "none", word, rarity=5)]
        if text == word:
            return self._common(word)
        return self._capitalised(text, opens or (text.isupper() and len(text) > 1))

    def _capitalised(self, text: str, opens: bool) -> list[Reading]:
        name = Reading("name", "none", text)
        if opens and text == "A":  # a capital often goes without its accent
            return [*self._common("à"), self._common("a")[0].rarer(_ACCENT_FORGOTTEN)]
        word = text.lower()
        is_listed = opens and any(one.category == "name" for one in self._lexicon.readings(text))
        if self._lexicon.readings(word) or len(word) == 1:
            readings = [reading for reading in self._common(word) if reading.guess == "none"]
        else:  # a name, unless it may be "Ecoute"
            is_open = opens and not is_listed
            readings = list(_packed(self._lexicon.by_accents(word) if is_open else (), "accent"))
        if not readings:
            return [name]
        if opens:
            if readings[0].category in _FUNCTION_WORDS:
                return readings
            return [*readings, name.rarer(_LISTED_NAME if is_listed else _UNLISTED_NAME)]
        return [
            name,
            *(
                r.rarer(_VERB_WITH_CAPITAL if r.category == "verb" else _NEEDLESS_CAPITAL)
                for r in readings
            ),
        ]

    def _common(self, word: str) -> list[Reading]:
        known = self._lexicon.readings(word)
        if not known or len(word) == 1:  # an apostrophe is easily forgotten: "c est"
            known = self._lexicon.readings(word + "'") or known
        if not known and self._is_numeral(word):
            return [Reading("numeral", "none", word, ("[number(plural)]",))]
        if not known:
            return self._guessed(word)
        if known[0].zipf >= _OBSCURE:
            twins = self._lexicon.readings(ACCENT_TWINS[word]) if word in ACCENT_TWINS else ()
            return [*_packed(known, "none"), *_packed(twins, "accent", _ACCENT_FORGOTTEN)]
        likelier = [r for r in self._lexicon.by_accents(word) if r.zipf > known[0].zipf + 1]
        if likelier:
            return [*_packed(likelier, "accent"), *_packed(known, "none", _ACCENT_FORGOTTEN)]
        if all(reading.category == "verb" for reading in known):
            return [*_packed(known, "none"), *_unknown(word)]
        if any(reading.category == "verb" for reading in known):
            return list(_packed(known, "none"))
        return [*_packed(known, "none", _RARE_WORD), *_packed(self._lexicon.by_stem(word), "stem")]

    def _is_numeral(self, word: str) -> bool:
        """The lexicon lacks most of those with hyphens: "vingt-et-un"."""
        first, *others = word.split("-")
        counted = [first, *(part for part in others if part not in ("et", "un", "une"))]
        return all(
            any(reading.category == "numeral" for reading in self._lexicon.readings(part))
            for part in counted
        )

    def _guessed(self, word: str) -> list[Reading]:
        accented = self._lexicon.by_accents(word)
        if any(reading.zipf >= _OBSCURE for reading in accented):
            return list(_packed(accented, "accent"))
        by_stem = list(_packed(self._lexicon.by_stem(word), "stem"))
        if accented:
            return [*_packed(accented, "accent", _RARE_WORD), *by_stem]
        doubt = _COMMON_END if word.endswith(("e", "s", "t", "i", "u")) else 0
        by_ending = _packed(self._lexicon.by_ending(word), "ending", doubt)
        return [*_unknown(word), *(by_stem or by_ending)]


def _unknown(word: str) -> list[Reading]:
    rarity = _LIKE_A_PARTICIPLE if word.rstrip("es").endswith("é") else 0
    noun = Reading("noun", "none", word, guess="unknown", rarity=rarity)
    return [noun, noun._replace(category="adjective").rarer(2)]


def _packed(readings: Iterable[FrenchReading], guess: str, extra: int = 0) -> Iterator[Reading]:
    """Readings that differ only in their features become one, with a complex symbol."""
    groups: dict[tuple[str, str, str], list[FrenchReading]] = {}
    ranked = sorted(readings, key=lambda reading: -reading.zipf)
    for reading in ranked:
        kind = reading.kind or "none"
        if reading.category == "verb":
            if not reading.tense:
                continue
            kind = reading.tense if reading.tense in _NOT_FINITE else "finite"
        # Whichever noun "cours" is, the parser needs only the features that it can have.
        lemma = "" if reading.category in ("noun", "adjective") else reading.lemma
        groups.setdefault((reading.category, kind, lemma), []).append(reading)
    # What can be an adjective can be a noun in the adjective's genders: "une malade".
    if nouns := groups.get(("noun", "none", "")):
        nouns += (
            r for r in groups.get(("adjective", "none", ""), ()) if r.zipf > nouns[0].zipf - 1
        )
    for (category, kind, _), group in groups.items():
        rarity = round(10 * (ranked[0].zipf - group[0].zipf))
        if rarity < _NEGLIGIBLE or category == "verb":
            rarity += min(_LITERARY_TENSE.get(reading.tense or "", 0) for reading in group)
            symbol = tuple(dict.fromkeys(map(_symbol, group)))
            yield Reading(category, kind, group[0].lemma, symbol, guess, rarity + extra)


def _symbol(reading: FrenchReading) -> str:
    counts = reading.category == "numeral" and reading.lemma != "zéro"
    number = "plural" if counts else reading.number
    return _features(reading.tense, reading.person, reading.gender, number)


@cache
def _features(tense: str | None, person: str | None, gender: str | None, number: str | None) -> str:
    tense = None if tense in _NOT_FINITE else tense and tense.removesuffix("_imparfait")
    features = {"tense": tense, "person": person, "gender": gender, "number": number}
    return sequence(f"{name}({value})" for name, value in features.items() if value)


def _mark(text: str) -> str:
    if text[0] in ".!?…:;":
        return "stop"
    return "hyphen" if text.lower() in ("-", "-t-") else "comma"
