"""The lexicon in memory, while it is being built."""

import re
from collections.abc import Iterable
from pathlib import Path

from tutor.lexicon.adjectives import split_ending
from tutor.lexicon.notation import Entry
from tutor.lexicon.vocabulary import read_word_list

WORDS = Path(__file__).parent / "words"
# Signs that a word of the frequency list was typed without its umlaut or its ß.
RESPELT = re.compile("ae|oe|[^aeq]ue(?!ll)|(ei|ie|au|eu|gro|fu|mä)ss")


def read_lines(name: str) -> list[list[str]]:
    """The words on each line of one of our own lists, without comments."""
    lines = (WORDS / name).read_text(encoding="utf-8").splitlines()
    return [words for line in lines if (words := line.partition("#")[0].split())]


def read_words(name: str) -> frozenset[str]:
    """All words of one of our own lists."""
    return frozenset(word for words in read_lines(name) for word in words)


class Draft:
    """Entries and frequencies. It answers like the database, so the run-time code can use it."""

    def __init__(self, frequencies: dict[str, float]) -> None:
        self.frequencies = frequencies
        self.function_words = read_words("function_words.txt")
        self.all: list[Entry] = []
        self.dropped: set[tuple[str, str]] = set()
        self._by_spelling: dict[str, list[Entry]] = {}
        self._filed = 0

    def extend(self, entries: Iterable[Entry]) -> None:
        """Add entries, except those that a word list has dropped."""
        self.all += [
            entry for entry in dict.fromkeys(entries) if entry.identity not in self.dropped
        ]

    def replace(self, entries: Iterable[Entry]) -> None:
        """Start again with these entries."""
        self.all = list(dict.fromkeys(entries))
        self._by_spelling, self._filed = {}, 0

    def apply(self, path: Path) -> None:
        """Let a word list add, replace and drop entries."""
        items = list(read_word_list(path))
        added = [item for item in items if isinstance(item, Entry)]
        self.dropped |= {item for item in items if not isinstance(item, Entry)}
        hidden = self.dropped | {entry.identity for entry in added}
        self.replace([entry for entry in self.all if entry.identity not in hidden] + added)

    def may_have(self, spelling: str) -> bool:
        """Whether some entry is filed under a spelling."""
        return bool(self.entries(spelling))

    def entries(self, spelling: str) -> list[Entry]:
        """The entries that are filed under a spelling."""
        if self._filed < len(self.all):
            for entry in self.all[self._filed :]:
                for key in entry.spellings():
                    self._by_spelling.setdefault(key, []).append(entry)
            self._filed = len(self.all)
        return self._by_spelling.get(spelling, [])

    def knows(self, form: str) -> bool:
        """Whether some entry has this form, or it is a function word."""
        entries = self.entries(form) + self.entries(split_ending(form)[0])
        return form in self.function_words or any(entry.readings(form) for entry in entries)

    def frequency(self, word: str) -> float:
        """The zipf value of a spelling, whatever its case."""
        return self.frequencies.get(word.casefold(), 0.0)

    def is_slip(self, word: str) -> bool:
        """Whether an unlisted word is one edit from a known and clearly commoner one."""
        splits = [(word[:cut], word[cut:]) for cut in range(len(word) + 1)]
        edits = {word.replace("ae", "ä").replace("oe", "ö").replace("ue", "ü")}
        edits |= {word.replace("ss", "ß"), word.replace("s", "ß")}
        for left, right in splits:
            edits |= {left + right[1:], left + right[1:2] + right[:1] + right[2:]}
            for letter in "abcdefghiklmnoprstuvwyzäöü":
                edits |= {left + letter + right, left + letter + right[1:]}
        edits.discard(word)
        own = self.frequency(word)
        return any(
            (self.frequency(edit) > own + 0.5 or edit.casefold() == word) and self.knows(edit)
            for edit in edits
        )
