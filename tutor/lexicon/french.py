"""The French lexicon: forms from Lefff, sounds and frequencies from Lexique.

A lexeme is stored as a stem and a table of endings that it shares with others. The two sources
lie in two files, because their licences differ.
"""

import re
import sqlite3
import threading
from collections.abc import Iterator
from functools import lru_cache
from itertools import product
from typing import Any, NamedTuple

from tutor.errors import TutorError
from tutor.paths import DATA_DIR
from tutor.text.characters import normalise

FORMS = DATA_DIR / "lexicon" / "french_forms.sqlite"
USAGE = DATA_DIR / "lexicon" / "french_usage.sqlite"
VERSION = 1

# The letters of Lefff's tags.
_TENSES = {
    "P": "present",
    "I": "imparfait",
    "J": "passe_simple",
    "F": "futur_simple",
    "C": "conditionnel",
    "S": "subjonctif",
    "T": "subjonctif_imparfait",
    "Y": "imperatif",
    "W": "infinitive",
    "G": "present_participle",
    "K": "past_participle",
}
_PERSONS = {"1": "first", "2": "second", "3": "third"}
_GENDERS = {"m": "masculine", "f": "feminine"}
_NUMBERS = {"s": "singular", "p": "plural"}

_OPEN_CLASSES = ("noun", "verb", "adjective", "adverb", "name", "interjection")
_LEAST_CLOSED = 4.5
_UNCOUNTED = 1.0
# How much rarer than its lexeme a form is taken to be that Lexique does not count.
_UNLISTED_FORM = 2.5
_LONGEST_WORD = 50
_LIGATURE = re.compile("oe(?=u|il)")


class FrenchReading(NamedTuple):
    """One reading of a form. A feature is None where the form does not show it."""

    lemma: str
    # noun, name, verb, adjective, adverb, determiner, numeral, pronoun, preposition,
    # conjunction or interjection
    category: str
    kind: str | None  # of a closed class; see lexicon_build/words/french.txt
    tense: str | None  # mood and tense, or the kind of non-finite form
    person: str | None
    gender: str | None
    number: str | None
    zipf: float  # of this form in this category

    @property
    def features(self) -> dict[str, str]:
        names = ("tense", "person", "gender", "number")
        return {name: value for name in names if (value := getattr(self, name))}


def spelling_key(form: str) -> str:
    """The spelling that a form is filed under."""
    plain = normalise(form).replace("œ", "oe").replace("Œ", "Oe").replace("æ", "ae")
    return plain.encode(errors="replace").decode()


class FrenchLexicon:
    """All word classes of French. One instance may be shared between threads.

    An elided word is looked up with its apostrophe (qu'). Œ and oe are the same.
    """

    def __init__(self) -> None:
        for path in (FORMS, USAGE):
            if not path.is_file():
                raise TutorError(f"the lexicon {path} is missing")
        forms, usage = (f"{path.as_uri()}?immutable=1" for path in (FORMS, USAGE))
        self._connection = sqlite3.connect(forms, uri=True, check_same_thread=False)
        self._connection.execute("ATTACH ? AS usage", (usage,))
        self._lock = threading.Lock()
        self._readings = lru_cache(maxsize=4096)(self._look_up)

    def __del__(self) -> None:
        if hasattr(self, "_connection"):
            self._connection.close()

    def readings(self, form: str) -> tuple[FrenchReading, ...]:
        """Every reading of exactly this spelling, the commonest first."""
        return self._readings(spelling_key(form)) if len(form) <= _LONGEST_WORD else ()

    def frequency(self, form: str) -> float:
        """The zipf value of a spelling's commonest use, whatever its case; 0 if very rare."""
        query = "SELECT max(centizipf) FROM words WHERE form = ?"
        return float(self._rows(query, spelling_key(form.lower()))[0][0] or 0) / 100

    def familiarity(self, form: str) -> float:
        """The zipf value of a word in just this spelling; 0 if it is no word."""
        return max((reading.zipf for reading in self.readings(form)), default=0.0)

    def sounds(self, form: str) -> frozenset[str]:
        """A form's pronunciations in Lexique's alphabet; none for most rare verb forms."""
        rows = self._rows("SELECT sound FROM words WHERE form = ?", spelling_key(form.lower()))
        return frozenset(sound for (sound,) in rows)

    def paradigm(self, reading: FrenchReading) -> dict[str, str]:
        """The forms of the word behind a reading, under labels such as "present first plural"."""
        query = """SELECT stem || ending, tag FROM lexemes JOIN endings USING (paradigm)
                   WHERE stem IN ({}) AND lemma = ? AND category = ? AND kind = ?
                   ORDER BY ending LIKE '%''', ending"""
        lemma = spelling_key(reading.lemma)
        stems = _prefixes(lemma)
        rows = self._rows(
            query.format(_slots(stems)), *stems, lemma, reading.category, reading.kind or ""
        )
        forms: dict[str, str] = {}
        for form, tag in rows:
            for features in _features(tag):
                forms.setdefault(" ".join(filter(None, features)), _LIGATURE.sub("œ", form))
        return forms

    def _rows(self, query: str, *arguments: str) -> list[Any]:
        with self._lock:
            return self._connection.execute(query, arguments).fetchall()

    def _look_up(self, form: str) -> tuple[FrenchReading, ...]:
        query = """SELECT lemma, category, kind, tag
                   FROM lexemes CROSS JOIN endings USING (paradigm)
                   WHERE stem IN ({}) AND ending = substr(?, length(stem) + 1)"""
        stems = _prefixes(form)
        found: list[FrenchReading] = []
        for lemma, category, kind, tag in self._rows(query.format(_slots(stems)), *stems, form):
            word = _LIGATURE.sub("œ", lemma), category, kind or None
            zipf = self._zipf(form, lemma, category)
            found += (FrenchReading(*word, *features, zipf) for features in _features(tag))
        return tuple(sorted(dict.fromkeys(found), key=lambda reading: -reading.zipf))

    def _zipf(self, form: str, lemma: str, category: str) -> float:
        query = "SELECT lemma, centizipf / 100.0 FROM words WHERE form = ? AND category = ?"
        counted: dict[str, float] = dict(self._rows(query, form, category))
        if category not in _OPEN_CLASSES:
            return max([_LEAST_CLOSED, *counted.values()])
        if lemma in counted:
            return counted[lemma]
        # The sources differ on the lemmas of nouns and adjectives: amie or ami.
        if counted and category != "verb":
            return max(max(counted.values()) - 1, _UNCOUNTED)
        query = "SELECT max(centizipf) FROM words WHERE form = ? AND category = ?"
        common = self._rows(query, lemma, category)[0][0] or 0
        return max(common / 100 - _UNLISTED_FORM, _UNCOUNTED)


def _prefixes(form: str) -> list[str]:
    return [form[:length] for length in range(len(form) + 1)]


def _slots(values: list[str]) -> str:
    return ",".join("?" * len(values))


def _features(tag: str) -> Iterator[tuple[str | None, str | None, str | None, str | None]]:
    """PS13s stands for four readings: two tenses in two persons."""

    def values(names: dict[str, str]) -> list[str | None]:
        return [names[letter] for letter in tag if letter in names] or [None]

    return product(values(_TENSES), values(_PERSONS), values(_GENDERS), values(_NUMBERS))
