"""Read French words that are not in the lexicon: by their accents, their stem or their ending."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, cached_property
from typing import NamedTuple

from tutor.lexicon.french import FrenchLexicon, FrenchReading
from tutor.paths import DATA_DIR
from tutor.text.yaml_files import load_yaml

_ACCENTED = {"a": "aàâ", "c": "cç", "e": "eéèêë", "i": "iîï", "o": "oô", "u": "uùû"}
_SILENT_ENDS = "ts"
_SHORTEST_STEM = 2
_SHORTEST_WORD = 3
_LONGEST_WORD = 30
_MOST_VERBS = 2


class Ending(NamedTuple):
    tense: str
    person: str | None
    number: str | None


def plain(word: str) -> str:
    """Without accents, also those that were typed beside their letter: e'cris."""
    if word.isascii():
        return word.replace("'", "")
    decomposed = unicodedata.normalize("NFD", word)
    return "".join(c for c in decomposed if c != "'" and not unicodedata.combining(c))


class GuessingLexicon(FrenchLexicon):
    def __init__(self) -> None:
        super().__init__()
        self._paradigm = cache(self._read_paradigm)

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
            _reading(lemma, ending, self.frequency(lemma))
            for stem, ending in _splits(word)
            for lemma, paradigm, rest in self._verbs_starting(plain(stem))
            if rest in self._paradigm(paradigm)[1]
        ]
        for letter in _SILENT_ENDS:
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

    def _counted_spellings(self, bare: str) -> list[str]:
        """Letter by letter, keeping the beginnings that some word has."""
        query = "SELECT 1 FROM words WHERE form >= ?1 AND form < ?1 || char(1114111) LIMIT 1"
        beginnings = [""]
        for letter in bare:
            beginnings = [
                start + one for start in beginnings for one in _ACCENTED.get(letter, letter)
            ]
            if letter in _ACCENTED:
                beginnings = [start for start in beginnings if self._rows(query, start)]
        return beginnings

    def _verb_spellings(self, bare: str) -> set[str]:
        """The counted words lack most forms of rarer verbs."""
        return {
            stem + ending
            for length in range(len(bare) + 1)
            for _, stem, paradigm in self._verbs.get(bare[:length], ())
            for ending in self._paradigm(paradigm)[0].get(bare[length:], ())
        }

    def _verbs_starting(self, bare: str) -> Iterator[tuple[str, int, str]]:
        for length in range(len(bare) + 1):
            for lemma, _, paradigm in self._verbs.get(bare[:length], ()):
                yield lemma, paradigm, bare[length:]

    @cached_property
    def _verbs(self) -> dict[str, list[tuple[str, str, int]]]:
        """By the beginning that all forms of a verb share, without its accents."""
        verbs = defaultdict(list)
        query = "SELECT lemma, stem, paradigm FROM lexemes WHERE category = 'verb'"
        for lemma, stem, paradigm in self._rows(query):
            verbs[plain(stem)].append((lemma, stem, paradigm))
        return dict(verbs)

    def _read_paradigm(self, paradigm: int) -> tuple[dict[str, list[str]], set[str]]:
        """What follows that beginning in the verb's forms, and in its stems."""
        query = "SELECT DISTINCT ending FROM endings WHERE paradigm = CAST(? AS INTEGER)"
        forms = defaultdict(list)
        stems = set()
        for (ending,) in self._rows(query, str(paradigm)):
            forms[plain(ending)].append(ending)
            stems |= {plain(stem) for stem, _ in _splits(ending, shortest=0)}
        return dict(forms), stems


@cache
def _endings() -> dict[str, list[Ending]]:
    endings = defaultdict(list)
    for tense, rows in load_yaml(DATA_DIR / "profile" / "fr" / "endings.yaml").items():
        for features, written in rows.items():
            person, number = [None, None, *features.split()][-2:]
            for one in written:
                endings[one].append(Ending(tense, person, number))
    return dict(endings)


def _splits(word: str, shortest: int = _SHORTEST_STEM) -> Iterator[tuple[str, Ending]]:
    for cut in range(shortest, len(word)):
        for ending in _endings().get(word[cut:], ()):
            yield word[:cut], ending


def _reading(lemma: str, ending: Ending, zipf: float) -> FrenchReading:
    return FrenchReading(
        lemma, "verb", None, ending.tense, ending.person, None, ending.number, zipf
    )
