"""Finds the words that sound like a misspelling, without scanning them all.

Each word is filed under a sound key, which ignores the distinctions that learners most often
miss. The keys of the commoner words also lie on shelves, by first sound and length, and a search
for near keys scans a few shelves.
"""

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from functools import cache

from tutor.lexicon.database import Database

Familiar = tuple[str, float]  # a word and its familiarity

_LETTERS = str.maketrans("äöüéèêáàâçyvwbdgcqzßβj", "aoueeeaaakiffptkkksssi")
_CLUSTERS = {"sch": "S", "sh": "S", "ch": "X", "ph": "f", "ce": "se", "ci": "si", "tz": "s"}
_CLUSTERS |= {"ae": "a", "oe": "o", "ue": "u", "ie": "i", "ei": "i", "x": "ks", "h": "", "-": ""}
_CLUSTER = re.compile("|".join(_CLUSTERS))
_REPEATED = re.compile(r"(.)(?=\1)")
_FIRST_SOUNDS = str.maketrans("eiouSX", "aaaask")
_SHELVED = 2.6  # a rarer word is found only by its own key


def sound_key(word: str) -> str:
    """The same for Fahrrad and Farad, or for Qualität and Kwalitet but for a vowel."""
    key = _CLUSTER.sub(lambda found: _CLUSTERS[found[0]], word.lower()).translate(_LETTERS)
    return _REPEATED.sub("", key)


def _shelf_name(key: str, length: int) -> str:
    return f"{key[:1].translate(_FIRST_SOUNDS)}{length}"


def index_tables(familiarities: Mapping[str, float]) -> tuple[dict[str, str], dict[str, str]]:
    """The rows of the tables `sounds` and `shelves`. In both, the commonest comes first."""
    sounds: dict[str, list[str]] = {}
    shelves: dict[str, list[str]] = {}
    for word, familiarity in sorted(familiarities.items(), key=lambda pair: (-pair[1], pair[0])):
        key = sound_key(word)
        if key not in sounds and familiarity >= _SHELVED:
            shelves.setdefault(_shelf_name(key, len(key)), []).append(key)
        sounds.setdefault(key, []).append(f"{word} {round(familiarity * 10)}")
    return (
        {key: " ".join(words) for key, words in sounds.items()},
        {name: " ".join(keys) for name, keys in shelves.items()},
    )


class SpellingIndex:
    """The words of the database and those that were added, with how familiar each is."""

    def __init__(
        self, database: Database, words: Collection[str], familiarity: Callable[[str], float]
    ) -> None:
        self._database = database
        self._familiarity = familiarity
        self._words = set(words)
        self._added = cache(self._added_by_key)
        self._added_shelves = cache(self._shelve_added)
        self._shelf = cache(self._read_shelf)  # all shelves together hold about 3 MB

    def add(self, words: Iterable[str]) -> None:
        """Make more words findable."""
        self._words.update(words)
        for cached in (self._added, self._added_shelves, self._shelf):
            cached.cache_clear()

    def alike(self, word: str) -> list[Familiar]:
        """The words with the same key."""
        return self._words_of([sound_key(word)])

    def near(self, word: str, limit: int, *, wide: bool = False) -> list[Familiar]:
        """The words of up to `limit` keys near that of `word`, the likeliest keys first."""
        # Imported late: it takes longer than opening the lexicon, and correct text never needs it.
        from rapidfuzz.distance import OSA
        from rapidfuzz.process import extract

        key = sound_key(word)
        reach = wide + (1 if len(key) < 5 else 2 if len(key) < 11 else 3)
        ranked = [(0.0, key)]
        # Learners leave out two letters far more often than they add two.
        for length in range(len(key) - 1 - wide, len(key) + min(reach, 2) + 1):
            keys = self._shelf(_shelf_name(key, length))
            matches = extract(key, keys, scorer=OSA.distance, score_cutoff=reach, limit=limit)
            ranked += [(_rank(edits, at / len(keys)), near) for near, edits, at in matches if edits]
        return self._words_of([near for _, near in sorted(ranked)[: limit + 1]])

    def _words_of(self, keys: list[str]) -> list[Familiar]:
        listed, added = self._database.sounds(keys), self._added()
        found: dict[str, float] = {}
        for key in keys:
            fields = listed.get(key, "").split()
            for at in range(0, len(fields), 2):
                found[fields[at]] = int(fields[at + 1]) / 10
            for word in added.get(key, ()):
                found[word] = self._familiarity(word)
        return list(found.items())

    def _added_by_key(self) -> dict[str, list[str]]:
        by_key: dict[str, list[str]] = {}
        for word in sorted(self._words):
            by_key.setdefault(sound_key(word), []).append(word)
        return by_key

    def _shelve_added(self) -> dict[str, list[str]]:
        shelves: dict[str, list[str]] = {}
        for key in self._added():
            shelves.setdefault(_shelf_name(key, len(key)), []).append(key)
        return shelves

    def _read_shelf(self, name: str) -> list[str]:
        return self._added_shelves().get(name, []) + self._database.shelf(name)


def _rank(edits: int, depth: float) -> float:
    """`depth` is how far down its shelf a key lies, from 0 for the commonest to 1."""
    return float(edits + depth**0.5)
