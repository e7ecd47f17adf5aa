"""The listed words: those of the database, overlaid with corrections and added words."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from pathlib import Path
from typing import Protocol

from tutor.lexicon.adjectives import split_ending
from tutor.lexicon.notation import Entry, parse_entry
from tutor.lexicon.nouns import NounEntry
from tutor.lexicon.records import Reading
from tutor.lexicon.verbs import VerbEntry

# A word that someone took the trouble to list is taken to be fairly common.
ADDED_ZIPF = 3.0


class Source(Protocol):
    """Where a vocabulary finds its entries."""

    def may_have(self, spelling: str) -> bool:
        """A quick test that every spelling with an entry passes."""

    def entries(self, spelling: str) -> list[Entry]:
        """The entries that are filed under a spelling."""

    def frequency(self, word: str) -> float:
        """The zipf value of a spelling, whatever its case."""


def read_word_list(path: Path) -> Iterator[Entry | tuple[str, str]]:
    """The entries of a word list, and the identities that its `drop` lines name."""
    for number, text in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
        line = text.partition("#")[0]
        match line.split():
            case []:
                continue
            case ["drop", "noun" | "verb" | "adjective" | "name" as kind, *lemmas]:
                yield from ((kind, lemma) for lemma in lemmas)
            case _:
                try:
                    yield parse_entry(line)
                except ValueError as error:
                    raise ValueError(f"{path}:{number}: {error}") from None


class Vocabulary:
    """Looks entries up. An added entry hides those of the source with the same identity."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._added: dict[str, tuple[Entry, ...]] = {}
        self._hidden: set[tuple[str, str]] = set()
        self._particles: dict[str, tuple[str, ...]] = {}
        self._cached = lru_cache(maxsize=1024)(self._entries)
        self.frequency = source.frequency

    def entries(self, spelling: str) -> tuple[Entry, ...]:
        """The entries that are filed under a spelling."""
        if self._source.may_have(spelling) or spelling in self._added:
            return self._cached(spelling)
        return ()

    def _entries(self, spelling: str) -> tuple[Entry, ...]:
        listed = [e for e in self._source.entries(spelling) if e.identity not in self._hidden]
        found = (*self._added.get(spelling, ()), *listed)
        return tuple(map(self._with_particles, found)) if self._particles else found

    def _with_particles(self, entry: Entry) -> Entry:
        if isinstance(entry, VerbEntry) and (added := self._particles.get(entry.identity[1])):
            return entry._replace(particles=tuple(sorted({*entry.particles, *added})))
        return entry

    def candidates(self, form: str) -> tuple[Entry, ...]:
        """The entries that may have this form: those under it, and those under its stem."""
        stem, ending = split_ending(form)
        found = self.entries(form)
        if not ending or not (more := self.entries(stem)):
            return found
        return (*found, *[entry for entry in more if entry not in found])

    def readings(self, form: str) -> list[Reading]:
        """The readings that listed words give to a form."""
        return [reading for entry in self.candidates(form) for reading in entry.readings(form)]

    def add(self, items: Iterable[Entry | tuple[str, str]]) -> set[str]:
        """Add entries and drop identities; return the spellings that the entries bring."""
        spellings: set[str] = set()
        for item in items:
            if isinstance(item, Entry):
                spellings |= self._file(self._inherit(item))
                if isinstance(item, VerbEntry) and item.prefix:
                    spellings |= self._attach_particle(item)
            else:
                self._hidden.add(item)
        self._cached.cache_clear()
        return spellings

    def _file(self, entry: Entry) -> set[str]:
        self._hidden.add(entry.identity)
        spellings = entry.spellings()
        for spelling in spellings:
            if entry not in (filed := self._added.get(spelling, ())):
                self._added[spelling] = (*filed, entry)
        return spellings

    def _inherit(self, entry: Entry) -> Entry:
        """Keep what the build found out about the word that is being replaced."""
        same = [old for old in self._source.entries(entry.lemma) if old.identity == entry.identity]
        old = max(same, key=lambda old: old.zipf, default=None)
        if isinstance(entry, NounEntry) and isinstance(old, NounEntry):
            entry = entry._replace(links=entry.links or old.links, heads=entry.heads or old.heads)
        if isinstance(entry, VerbEntry) and isinstance(old, VerbEntry):
            entry = entry._replace(particles=entry.particles or old.particles)
        return entry._replace(zipf=entry.zipf or max(old.zipf if old else 0.0, ADDED_ZIPF))

    def _attach_particle(self, verb: VerbEntry) -> set[str]:
        """Make the detached forms known too: loggt … ein."""
        base = VerbEntry("", verb.parts, bound=True, zipf=ADDED_ZIPF)
        self._particles[base.lemma] = (*self._particles.get(base.lemma, ()), verb.prefix)
        if any(entry.identity == base.identity for entry in self._entries(base.lemma)):
            return set()
        return self._file(base)
