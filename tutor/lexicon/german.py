"""The German lexicon as the rest of the program sees it."""

import threading
from collections.abc import Collection, Iterable
from functools import lru_cache
from pathlib import Path

from tutor.lexicon.adjectives import AdjectiveEntry
from tutor.lexicon.conjugation import Parts, conjugate
from tutor.lexicon.database import Database
from tutor.lexicon.derivation import Derivation
from tutor.lexicon.notation import Entry, expand
from tutor.lexicon.nouns import NounEntry
from tutor.lexicon.numerals import is_cardinal
from tutor.lexicon.paradigms import paradigm_of
from tutor.lexicon.records import (
    GENDERS,
    Adjective,
    Guess,
    Name,
    Noun,
    Numeral,
    Reading,
    Verb,
    familiarity,
)
from tutor.lexicon.spelling.index import SpellingIndex
from tutor.lexicon.spelling.speller import Speller
from tutor.lexicon.verbs import VerbEntry
from tutor.lexicon.vocabulary import Vocabulary, read_word_list
from tutor.paths import DATA_DIR

DATABASE = DATA_DIR / "lexicon" / "german.sqlite"
CORRECTIONS = DATA_DIR / "lexicon" / "corrections.txt"
_UNCOUNTED = 1.5  # the familiarity of a word that the frequency list lacks


class GermanLexicon:
    """The open word classes of German. One instance may be shared between threads.

    `function_words` are the words that the grammar lists itself. They get no readings by
    word formation, but count as known words and as corrections for misspellings.
    """

    def __init__(self, function_words: Collection[str] = ()) -> None:
        database = Database(DATABASE)
        self._function_words = frozenset(function_words)
        self._vocabulary = Vocabulary(database)
        self._derivation = Derivation(self._vocabulary)
        self._index = SpellingIndex(database, self._function_words, self.familiarity)
        self._speller = Speller(self._vocabulary, self._derivation, self._index, self.familiarity)
        # Held while a cache is filled, so that no answer from before an addition outlives it.
        self._lock = threading.RLock()
        self._listed = lru_cache(maxsize=512)(self._look_up)
        self._readings = lru_cache(maxsize=512)(self._analyse)
        self._guesses = lru_cache(maxsize=128)(self._speller.guesses)
        self.add_word_list(CORRECTIONS)

    def readings(self, form: str) -> tuple[Reading, ...]:
        """Every reading of exactly this spelling."""
        with self._lock:
            return self._readings(form)

    def listed_readings(self, form: str) -> tuple[Reading, ...]:
        """The readings that need no word formation, which is far slower."""
        with self._lock:
            return self._listed(form)

    def familiarity(self, form: str) -> float:
        """The zipf value of a word in just this spelling; 0 if it is no word."""
        if form in self._function_words:
            return self.frequency(form) or _UNCOUNTED
        readings = self.readings(form)
        return max(familiarity(self.frequency(form), readings), _UNCOUNTED) if readings else 0.0

    def frequency(self, form: str) -> float:
        """The zipf value of a spelling in running text, whatever its case; 0 if very rare."""
        return self._vocabulary.frequency(form)

    def guesses(self, form: str, *, opens: bool = False) -> tuple[Guess, ...]:
        """Up to three words that the writer of `form` may have meant, the likeliest first.

        `opens` says that the word stands where any word has a capital.
        """
        with self._lock:
            return self._guesses(form, opens)

    def could_be_built(self, form: str) -> bool:
        """Whether a form without readings may be a rare compound or derivation all the same."""
        with self._lock:
            return self._derivation.could_be_built(form)

    def twins(self, form: str, least: float) -> list[Guess]:
        """The words that sound like `form` and have at least this familiarity."""
        with self._lock:
            return self._speller.twins(form, least)

    def compound(self, first: str, second: str) -> str | None:
        """The compound of two nouns, with its linking element or its hyphen, if there is one."""
        with self._lock:
            whole = self._derivation.compounds.join(first, second)
            return whole if any(isinstance(r, Noun) for r in self._readings(whole)) else None

    def noun_form(self, lemma: str, gender: str | None, case: str, number: str) -> str | None:
        """The usual form of a noun in a case and a number, if it has one."""
        for entry in self._lexemes(lemma):
            if not isinstance(entry, NounEntry) or gender not in (entry.gender, None):
                continue
            if forms := entry.forms(case, number):
                return forms[0]
        return None

    def verb_form(
        self,
        lemma: str,
        form: str,
        tense: str | None = None,
        person: str | None = None,
        prefix: str | None = None,
    ) -> str | None:
        """The usual form of a verb, with its separable prefix attached.

        `prefix` chooses between two verbs like übersetzen; without it the commoner is taken.
        """
        for entry in self._lexemes(lemma):
            if isinstance(entry, VerbEntry) and prefix in (entry.prefix, None):
                if form == "zu_infinitive":
                    return f"{entry.prefix or ''}zu{'' if entry.prefix else ' '}{entry.parts[0]}"
                slot = (
                    form,
                    (tense or "present") if form == "finite" else None,
                    person if form in ("finite", "imperative") else None,
                )
                forms = conjugate(entry.parts).get(slot)
                return entry.prefix + forms[0] if forms else None
        return None

    def paradigm(self, reading: Reading) -> dict[str, str]:
        """The forms of the word behind a reading, under labels for display."""
        if isinstance(reading, Numeral):
            return {}
        return paradigm_of(reading, self._lexemes(reading.lemma))

    def add_noun(
        self, lemma: str, gender: str | None, genitive: str | None, plural: str | None
    ) -> None:
        """Add or replace a noun. Forms may be endings (-es) and have variants (-es/-s)."""
        if gender is not None and gender not in GENDERS:
            raise ValueError(f"the gender of {lemma} must be one of {', '.join(GENDERS)}")
        genitives = expand(lemma, genitive or "-") if gender else ()
        plurals = expand(lemma, plural or ("" if gender else "-"))
        self._add([NounEntry(_checked(lemma), gender, genitives, plurals)])

    def add_verb(
        self, infinitive: str, present_3s: str, past_3s: str, participle: str, prefix: str = ""
    ) -> None:
        """Add or replace a verb. Its finite forms may be written ruft, anruft or ruft an."""
        if not _checked(infinitive).startswith(prefix) or not infinitive.endswith("n"):
            raise ValueError(f"{infinitive} must start with its prefix and end in -n")
        base = infinitive.removeprefix(prefix)

        def bare(field: str) -> tuple[str, ...]:
            forms = [_checked(form.strip().partition(" ")[0]) for form in field.split("/")]
            repeats = base.startswith(prefix)  # an|antworten: the base starts like its prefix
            return tuple(
                form if repeats and not form.startswith(prefix * 2) else form.removeprefix(prefix)
                for form in forms
            )

        parts = Parts(base, bare(present_3s), bare(past_3s), bare(participle))
        self._add([VerbEntry(prefix, parts)])

    def add_adjective(
        self, lemma: str, comparative: str | None = None, superlative: str | None = None
    ) -> None:
        """Add or replace an adjective. Its superlative may be written ältest or am ältesten."""
        entry = AdjectiveEntry.regular(_checked(lemma))
        if comparative:
            entry = entry._replace(comparatives=expand(lemma, comparative))
        if superlative:
            forms = expand(lemma, superlative.removeprefix("am "))
            stems = tuple(form.removesuffix("en").removesuffix("e") for form in forms)
            entry = entry._replace(superlatives=stems)
        self._add([entry])

    def add_word_list(self, path: Path) -> None:
        """Add, replace and drop words as a file in the notation of corrections.txt says."""
        self._add(list(read_word_list(path)))

    def _add(self, items: Iterable[Entry | tuple[str, str]]) -> None:
        with self._lock:
            self._index.add(self._vocabulary.add(items))
            for cache in (self._listed, self._readings, self._guesses):
                cache.cache_clear()

    def _look_up(self, form: str) -> tuple[Reading, ...]:
        found = self._vocabulary.readings(form)
        if is_cardinal(form):
            found.append(Numeral(form))
        return _commonest_first(found)

    def _analyse(self, form: str) -> tuple[Reading, ...]:
        listed = self._listed(form)
        # A surname must not hide a compound, as in Bergdorf.
        is_listed = any(not isinstance(r, Name) or r.kind != "family" for r in listed)
        if is_listed or form.lower() in self._function_words:
            return listed
        built = (r for entry in self._derivation.entries(form) for r in entry.readings(form))
        return _commonest_first([*listed, *map(_as_guessed, built)])

    def _lexemes(self, lemma: str) -> list[Entry]:
        """The entries with this lemma, the commonest first."""
        with self._lock:
            found = [entry for entry in self._vocabulary.entries(lemma) if entry.lemma == lemma]
            if not any(isinstance(entry, NounEntry | VerbEntry) for entry in found):
                found += [e for e in self._derivation.entries(lemma) if e.lemma == lemma]
        return sorted(found, key=lambda entry: -entry.zipf)


def _commonest_first(readings: list[Reading]) -> tuple[Reading, ...]:
    if len(readings) < 2:
        return tuple(readings)
    readings.sort(key=lambda reading: 0.0 if isinstance(reading, Numeral) else -reading.zipf)
    return tuple(dict.fromkeys(readings))


def _as_guessed(reading: Reading) -> Reading:
    if isinstance(reading, Noun | Verb | Adjective):
        return reading._replace(guessed=True)
    return reading


def _checked(word: str) -> str:
    if not word or word.split() != [word]:
        raise ValueError(f"{word!r} is not one word")
    return word
