"""The open word classes of English. The closed ones are in prolog/english/."""

import sqlite3
import threading
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from tutor.errors import TutorError
from tutor.paths import DATA_DIR
from tutor.text.characters import normalise

DATABASE = DATA_DIR / "lexicon" / "english.sqlite"
VERSION = 1

# Misspellings are corrected only to words of at least this zipf value.
_IN_USE = 2.8


class EnglishReading(NamedTuple):
    """`weight` estimates how often the form has this reading, against its other readings."""

    category: str  # noun, name, verb, adjective or adverb
    # singular, plural; base, s, ing, past, participle; positive, comparative, superlative
    form: str
    lemma: str
    weight: int


class EnglishLexicon:
    """Letter case plays no part. One instance may be shared between threads."""

    def __init__(self) -> None:
        if not DATABASE.is_file():
            raise TutorError(f"the lexicon {DATABASE} is missing")
        uri = f"{DATABASE.as_uri()}?immutable=1"
        self._connection = sqlite3.connect(uri, uri=True, check_same_thread=False)
        self._lock = threading.Lock()
        self._readings = lru_cache(maxsize=8192)(self._look_up)

    def __del__(self) -> None:
        if hasattr(self, "_connection"):
            self._connection.close()

    def readings(self, form: str) -> tuple[EnglishReading, ...]:
        """Every reading of a spelling, the commonest first."""
        return self._readings(form)

    def nearest(self, form: str) -> str | None:
        """The commonest of the words in use that are nearest, if at most two letters away."""
        from rapidfuzz import process
        from rapidfuzz.distance import OSA

        found = process.extractOne(_key(form), self._in_use, scorer=OSA.distance, score_cutoff=2)
        return found[0] if found else None

    @cached_property
    def _in_use(self) -> list[str]:
        query = "SELECT form FROM forms WHERE centizipf >= ? ORDER BY centizipf DESC, form"
        return [form for (form,) in self._rows(query, 100 * _IN_USE)]

    def _look_up(self, form: str) -> tuple[EnglishReading, ...]:
        key = _key(form)
        rows = self._rows("SELECT readings FROM forms WHERE form = ?", key)
        fields = (
            reading.split(" ") for (packed,) in rows for reading in packed.split(";") if packed
        )
        return tuple(EnglishReading(c, f, lemma or key, int(n)) for c, f, lemma, n in fields)

    def _rows(self, query: str, argument: object) -> list[Any]:
        with self._lock:
            return self._connection.execute(query, (argument,)).fetchall()


def _key(form: str) -> str:
    return normalise(form).lower().encode(errors="replace").decode()
