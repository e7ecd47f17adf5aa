"""Read French words that are not in the lexicon: by their accents, their stem or their ending."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

from tutor.lexicon.french import FrenchLexicon, FrenchReading
from tutor.paths import DATA_DIR
from tutor.text.yaml_files import load_yaml

_ACCENT = re.compile("[\u0300-\u036f']")
_ACCENTED = {"a": "aàâ", "c": "cç", "e": "eéèêë", "i": "iîï", "o": "oô", "u": "uùû"}
_SILENT_ENDS = "ts"
_SHORTEST_STEM = 2
_SHORTEST_WORD = 3
_LONGEST_WORD = 30
_MOST_VERBS = 2
_INDEXED = 3
_LAST_LETTER = "\U0010ffff"
# The elided words that learners join to the next one, and what that must be for us to believe it.
_GLUED = re.compile("([jcnmsld]|qu)[aeéêiouh]", re.IGNORECASE)
_HOSTS = {"l": ("noun", "verb"), "d": ("noun", "verb"), "qu": ("pronoun",)}
_COMMON = 4.0
_KNOWN = 2.0


class Ending(NamedTuple):
    tense: str
    person: str | None
    number: str | None


class Verb(NamedTuple):
    """`root` is the beginning that all its forms share."""

    lemma: str
    root: str
    paradigm: int


class Paradigm(NamedTuple):
    """What follows the root in a verb's forms, and in its stems; filed without accents."""

    forms: dict[str, list[str]]
    stems: set[str]


@lru_cache(maxsize=8192)
def plain(word: str) -> str:
    """Without accents, also those that were typed beside their letter: e'cris."""
    return _ACCENT.sub("", unicodedata.normalize("NFD", word))


class GuessingLexicon(FrenchLexicon):
    def __init__(self) -> None:
        super().__init__()
        self.lost_apostrophe = lru_cache(maxsize=8192)(self._find_lost_apostrophe)
        self._paradigm = cache(self._read_paradigm)
        self._verbs = lru_cache(maxsize=4096)(self._read_verbs)

    def by_accents(self, word: str) -> list[FrenchReading]:
        """The readings of the words that differ from this one in their accents alone."""
        if len(word) > _LONGEST_WORD:
            return []
        bare = plain(word)
        spellings = {bare, *self._counted_spellings(bare), *self._verb_spellings(bare)} - {word}
        readings = (
            reading for spelling in sorted(spellings) for reading in self.readings(spelling)
        )
        # No learner aims at "participât".
        return [reading for reading in readings if reading.tense != "subjonctif_imparfait"]

    def by_stem(self, word: str) -> list[FrenchReading]:
        """A stem of a verb with a regular ending, or a verb that lacks its silent last letter."""
        if not _SHORTEST_WORD <= len(word) <= _LONGEST_WORD:
            return []
        found = [
            _reading(verb.lemma, ending, self.frequency(verb.lemma))
            for stem, ending in _splits(word)
            for verb, rest in self._verbs_starting(plain(stem))
            if rest in self._paradigm(verb.paradigm).stems
        ]
        for letter in _SILENT_ENDS if len(word) > _SHORTEST_WORD else ():
            for spelling in sorted(self._verb_spellings(plain(word) + letter)):
                found += (r for r in self.readings(spelling) if r.tense == "present")
        lemmas = sorted({r.lemma for r in found}, key=lambda lemma: (-self.frequency(lemma), lemma))
        return [reading for reading in found if reading.lemma in lemmas[:_MOST_VERBS]]

    def by_ending(self, word: str) -> list[FrenchReading]:
        """A verb that French does not have, such as "builder". The longest ending counts."""
        if not word.isalpha():
            return []
        splits = [(stem, ending) for stem, ending in _splits(word) if len(stem) > _SHORTEST_STEM]
        shortest = min((len(stem) for stem, _ in splits), default=0)
        return [_reading(word, ending, 0.0) for stem, ending in splits if len(stem) == shortest]

    def _find_lost_apostrophe(self, written: str) -> int:
        """Where it belongs in "jaime" or "quil", or 0. With a capital, "Lami" may be a name."""
        found, word = _GLUED.match(written), written.lower()
        if not found or self.readings(word):
            return 0
        elided, rest = found[1].lower(), word[found.end(1) :]
        may_be_name = elided in "nmsld" and written != word
        is_short = elided in "msld" and len(rest) < _SHORTEST_WORD  # "dan", "sai"
        if may_be_name or is_short or self.by_accents(word):
            return 0
        if any(name.zipf >= _KNOWN for name in self.readings(written)):
            return 0
        hosts = _HOSTS.get(elided, ("verb",))
        readings = self.readings(rest) or self.by_accents(rest)
        return len(elided) * any(r.category in hosts and r.zipf >= _COMMON for r in readings)

    def _counted_spellings(self, bare: str) -> list[str]:
        """Letter by letter, keeping the beginnings that some word has."""
        query = "SELECT 1 FROM words WHERE form BETWEEN ? AND ? LIMIT 1"
        beginnings = [""]
        for letter in bare:
            beginnings = [
                start + one for start in beginnings for one in _ACCENTED.get(letter, letter)
            ]
            if letter in _ACCENTED:
                beginnings = [
                    start for start in beginnings if self._rows(query, start, start + _LAST_LETTER)
                ]
        return beginnings

    def _verb_spellings(self, bare: str) -> set[str]:
        """The counted words lack most forms of rarer verbs."""
        return {
            verb.root + ending
            for verb, rest in self._verbs_starting(bare)
            for ending in self._paradigm(verb.paradigm).forms.get(rest, ())
        }

    def _verbs_starting(self, bare: str) -> Iterator[tuple[Verb, str]]:
        """The verbs whose root begins this word, each with the rest of the word."""
        for length in range(len(bare) + 1):
            root = bare[:length]
            for verb in self._verbs(root[:_INDEXED]).get(root, ()):
                yield verb, bare[length:]

    def _read_verbs(self, start: str) -> dict[str, list[Verb]]:
        """By their roots without accents. Reading all verbs at once would delay a short text."""
        query = """SELECT lemma, stem, paradigm FROM lexemes
                   WHERE stem BETWEEN ? AND ? AND category = 'verb'"""
        verbs = defaultdict(list)
        for first in map("".join, product(*(_ACCENTED.get(one, one) for one in start))):
            last = first + _LAST_LETTER if len(start) == _INDEXED else first
            for verb in map(Verb._make, self._rows(query, first, last)):
                verbs[plain(verb.root)].append(verb)
        return dict(verbs)

    def _read_paradigm(self, paradigm: int) -> Paradigm:
        query = "SELECT DISTINCT ending FROM endings WHERE paradigm = CAST(? AS INTEGER)"
        forms = defaultdict(list)
        stems: set[str] = set()
        for (ending,) in self._rows(query, str(paradigm)):
            bare = plain(ending)
            forms[bare].append(ending)
            stems.update(bare[:cut] for cut in range(len(ending)) if ending[cut:] in _endings())
        return Paradigm(dict(forms), stems)


@cache
def _endings() -> dict[str, list[Ending]]:
    endings = defaultdict(list)
    for tense, rows in load_yaml(DATA_DIR / "profile" / "fr" / "endings.yaml").items():
        for features, written in rows.items():
            person, number = [None, None, *features.split()][-2:]
            for one in written:
                endings[one].append(Ending(tense, person, number))
    return dict(endings)


def _splits(word: str) -> Iterator[tuple[str, Ending]]:
    for cut in range(_SHORTEST_STEM, len(word)):
        for ending in _endings().get(word[cut:], ()):
            yield word[:cut], ending


def _reading(lemma: str, ending: Ending, zipf: float) -> FrenchReading:
    return FrenchReading(
        lemma, "verb", None, ending.tense, ending.person, None, ending.number, zipf
    )
