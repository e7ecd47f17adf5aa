"""Read-only access to the SQLite file that scripts/build-lexicon writes."""

import sqlite3
import threading
from pathlib import Path
from typing import Any

from tutor.lexicon.notation import Entry, parse_entry

SCHEMA = """
CREATE TABLE entries (id INTEGER PRIMARY KEY, line TEXT);
CREATE TABLE spellings (spelling TEXT, id INTEGER, PRIMARY KEY (spelling, id)) WITHOUT ROWID;
CREATE TABLE frequencies (word TEXT PRIMARY KEY, centizipf INTEGER) WITHOUT ROWID;
CREATE TABLE shelves (name TEXT PRIMARY KEY, words BLOB);
"""


class Database:
    """Entries, word frequencies and the spelling index, read on demand from any thread."""

    def __init__(self, path: Path) -> None:
        if not path.is_file():
            raise FileNotFoundError(f"the lexicon {path} is missing")
        uri = f"{path.resolve().as_uri()}?immutable=1"
        self._connection = sqlite3.connect(uri, uri=True, check_same_thread=False)
        self._lock = threading.Lock()

    def __del__(self) -> None:
        if hasattr(self, "_connection"):
            self._connection.close()

    def _column(self, query: str, *arguments: str) -> list[Any]:
        with self._lock:
            try:
                return [row[0] for row in self._connection.execute(query, arguments)]
            except UnicodeEncodeError:  # no word holds a lone surrogate
                return []

    def entries(self, spelling: str) -> list[Entry]:
        """The entries that are filed under a spelling."""
        query = "SELECT line FROM spellings JOIN entries USING (id) WHERE spelling = ?"
        return [parse_entry(line) for line in self._column(query, spelling)]

    def frequency(self, word: str) -> float:
        """The zipf value of a spelling, whatever its case; 0 if it is very rare."""
        found = self._column("SELECT centizipf FROM frequencies WHERE word = ?", word.casefold())
        return found[0] / 100 if found else 0.0

    def shelf(self, name: str) -> bytes | None:
        """One packed part of the spelling index."""
        found = self._column("SELECT words FROM shelves WHERE name = ?", name)
        return found[0] if found else None
