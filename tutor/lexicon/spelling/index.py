"""Finds the words that sound roughly like a misspelling, without scanning them all.

Each word has a sound key, which ignores the distinctions that learners most often miss. Words
lie on shelves by the first sound and the length of their key, and a search scans a few shelves.
"""

import re
import zlib
from collections.abc import Collection, Iterable
from functools import lru_cache

from tutor.lexicon.database import Database

Shelf = tuple[list[str], list[str]]  # keys, and for each key its words, between spaces

_LETTERS = str.maketrans("äöüéèêáàâçyvwbdgcqzßj", "aoueeeaaakiffptkkkssi")
_CLUSTERS = {"sch": "S", "sh": "S", "ch": "X", "ph": "f", "ce": "se", "ci": "si", "tz": "s"}
_CLUSTERS |= {"ae": "a", "oe": "o", "ue": "u", "ie": "i", "x": "ks", "h": "", "-": ""}
_CLUSTER = re.compile("|".join(_CLUSTERS))
_FIRST_SOUNDS = str.maketrans("eiouSX", "aaaask")


def sound_key(word: str) -> str:
    """The same for Fahrrad and Farad, or for Qualität and Kwalitet but for a vowel."""
    key = _CLUSTER.sub(lambda found: _CLUSTERS[found[0]], word.lower()).translate(_LETTERS)
    return "".join(
        [sound for sound, after in zip(key, key[1:] + " ", strict=False) if sound != after]
    )


def _shelf_name(key: str, length: int) -> str:
    return f"{key[:1].translate(_FIRST_SOUNDS)}{length}"


def shelve(words: Iterable[str]) -> dict[str, Shelf]:
    """Sort words onto shelves. On each shelf they keep their order."""
    by_key: dict[str, list[str]] = {}
    for word in words:
        by_key.setdefault(sound_key(word), []).append(word)
    shelves: dict[str, Shelf] = {}
    for key, alike in by_key.items():
        keys, spellings = shelves.setdefault(_shelf_name(key, len(key)), ([], []))
        keys.append(key)
        spellings.append(" ".join(alike))
    return shelves


def pack(shelf: Shelf) -> bytes:
    """A shelf as the database stores it."""
    return zlib.compress("\t".join("\n".join(column) for column in shelf).encode(), 9)


class SpellingIndex:
    """The shelves of the database, read when first needed, and those of the added words."""

    def __init__(self, database: Database, words: Collection[str]) -> None:
        self._database = database
        self._words = set(words)
        self._added: dict[str, Shelf] | None = None
        self._shelf = lru_cache(maxsize=512)(self._read_shelf)

    def add(self, words: Iterable[str]) -> None:
        """Make more words findable."""
        self._words.update(words)
        self._added = None
        self._shelf.cache_clear()

    def _read_shelf(self, name: str) -> Shelf:
        if self._added is None:
            self._added = shelve(sorted(self._words))
        keys, words = self._added.get(name, ([], []))
        if packed := self._database.shelf(name):
            more_keys, more_words = zlib.decompress(packed).decode().split("\t")
            return keys + more_keys.split("\n"), words + more_words.split("\n")
        return keys, words

    def near(self, word: str, limit: int) -> list[str]:
        """The words of up to `limit` keys near that of `word`, nearest and commonest first."""
        # Imported late, as it takes longer than opening the lexicon and correct text never needs it.
        from rapidfuzz.distance import OSA
        from rapidfuzz.process import extract

        key = sound_key(word)
        reach = 1 if len(key) < 5 else 2 if len(key) < 11 else 3
        span = range(-min(reach, 2), min(reach, 2) + 1)
        searches = {_shelf_name(key[1:], len(key) + change): 1 for change in (-1, 0)}
        searches |= {_shelf_name(key, len(key) + change): reach for change in span}
        found = []
        for name, edits in searches.items():
            keys, words = self._shelf(name)
            matches = extract(key, keys, scorer=OSA.distance, score_cutoff=edits, limit=limit)
            found += [(edits, place / len(keys), words[place]) for _, edits, place in matches]
        return [word for _, _, words in sorted(found)[:limit] for word in words.split(" ")]
