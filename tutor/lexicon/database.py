"""Read-only access to the SQLite file that scripts/build-lexicon writes."""

import sqlite3
import threading
from collections.abc import Iterable, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any
from zlib import crc32

from tutor.lexicon.notation import Entry, parse_entry

SCHEMA = """
CREATE TABLE entries (id INTEGER PRIMARY KEY, line TEXT);
CREATE TABLE spellings (spelling TEXT, id INTEGER, PRIMARY KEY (spelling, id)) WITHOUT ROWID;
CREATE TABLE frequencies (word TEXT PRIMARY KEY, centizipf INTEGER) WITHOUT ROWID;
CREATE TABLE sounds (key TEXT PRIMARY KEY, words TEXT) WITHOUT ROWID;
CREATE TABLE shelves (name TEXT PRIMARY KEY, keys TEXT);
CREATE TABLE sieves (name TEXT PRIMARY KEY, bits BLOB);
"""

_SIEVE_BITS = 1 << 22


def sieve(keys: Iterable[str]) -> bytes:
    """A bit for the hash of each key. Most look-ups miss, and a clear bit saves the query."""
    bits = bytearray(_SIEVE_BITS // 8)
    for key in keys:
        place = crc32(key.encode()) % _SIEVE_BITS
        bits[place >> 3] |= 1 << (place & 7)
    return bytes(bits)


def _passes(bits: bytes, key: str) -> bool:
    try:
        place = crc32(key.encode()) % _SIEVE_BITS
    except UnicodeEncodeError:  # no word holds a lone surrogate
        return False
    return bits[place >> 3] >> (place & 7) & 1 == 1


class Database:
    """Entries, word frequencies and the spelling index, read on demand from any thread."""

    def __init__(self, path: Path) -> None:
        if not path.is_file():
            raise FileNotFoundError(f"the lexicon {path} is missing")
        uri = f"{path.resolve().as_uri()}?immutable=1"
        self._connection = sqlite3.connect(uri, uri=True, check_same_thread=False)
        # The system caches the file anyway, and a second cache would only make the process grow.
        self._connection.execute("PRAGMA cache_size = -512")
        self._lock = threading.Lock()
        self._sieves: dict[str, bytes] = dict(self._rows("SELECT name, bits FROM sieves"))
        self._counted = lru_cache(maxsize=2048)(self._read_frequency)

    def __del__(self) -> None:
        if hasattr(self, "_connection"):
            self._connection.close()

    def _rows(self, query: str, *arguments: str) -> list[Any]:
        with self._lock:
            return self._connection.execute(query, arguments).fetchall()

    def may_have(self, spelling: str) -> bool:
        """False for nine in ten spellings without an entry, and for no other."""
        return _passes(self._sieves["spellings"], spelling)

    def entries(self, spelling: str) -> list[Entry]:
        """The entries that are filed under a spelling."""
        query = "SELECT line FROM spellings JOIN entries USING (id) WHERE spelling = ?"
        return [parse_entry(line) for (line,) in self._rows(query, spelling)]

    def frequency(self, word: str) -> float:
        """The zipf value of a spelling, whatever its case; 0 if it is very rare."""
        word = word.casefold()
        return self._counted(word) if _passes(self._sieves["frequencies"], word) else 0.0

    def _read_frequency(self, word: str) -> float:
        found = self._rows("SELECT centizipf FROM frequencies WHERE word = ?", word)
        return found[0][0] / 100 if found else 0.0

    def sounds(self, keys: Sequence[str]) -> dict[str, str]:
        """The packed words of those sound keys that have any."""
        query = f"SELECT key, words FROM sounds WHERE key IN ({','.join('?' * len(keys))})"
        return dict(self._rows(query, *keys))

    def shelf(self, name: str) -> list[str]:
        """The sound keys on one shelf of the spelling index."""
        found = self._rows("SELECT keys FROM shelves WHERE name = ?", name)
        return found[0][0].split(" ") if found else []
