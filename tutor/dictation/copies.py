"""Find and read the copies that are to be corrected."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

from tutor.dictation.corrector import correct
from tutor.dictation.language import Language
from tutor.dictation.original import Original, Prepared
from tutor.dictation.records import Correction
from tutor.dictation.wording import Wording
from tutor.errors import InputError
from tutor.text.decoding import STDIN, source_name
from tutor.text.limits import DICTATION_CHARACTERS
from tutor.text.reader import read_items, read_text

Warn = Callable[[InputError], None]
# What a system or an earlier run leaves in a folder.
_NO_COPIES = (".html", ".csv", ".json", ".jsonl", ".wav", ".ini", ".db")


class Copy(NamedTuple):
    """One correction for the whole text, or one for each line."""

    source: str
    corrections: Sequence[Correction]


class Master(NamedTuple):
    """The original, whole or line by line."""

    language: Language
    parts: Sequence[str]
    prepared: Prepared


def read_parts(source: str, language: Language, *, lines: bool) -> list[str]:
    """The whole text as one part, or each line as one."""
    if not lines:
        return [read_text(source, language.writing, DICTATION_CHARACTERS)]
    parts = []
    for text, _, line in read_items(source, lines=True):
        if len(text) > DICTATION_CHARACTERS:
            raise InputError(source_name(source), line, f"over {DICTATION_CHARACTERS:,} characters")
        parts.append(text)
    return parts


def copy_files(sources: Iterable[str], original: str, refuse: Warn) -> Iterator[str]:
    """A folder stands for its files, less the original if it lies among them."""
    for source in sources:
        if source in (STDIN, "") or not Path(source).is_dir():
            yield source
            continue
        try:
            paths = sorted(Path(source).iterdir(), key=lambda path: path.name.casefold())
        except OSError as error:
            refuse(InputError(source, None, error.strerror or "cannot be read"))
            continue
        copies = [p for p in paths if _is_copy(p) and p.resolve() != Path(original).resolve()]
        if not copies:
            refuse(InputError(source, None, "there are no copies in this folder"))
        yield from map(str, copies)


class Examiner:
    """Corrects many copies of one original, which it analyses only once."""

    def __init__(self, master: Master, wording: Wording, *, lines: bool) -> None:
        self._language, self._parts, prepared = master
        self._wording, self._lines = wording, lines
        self._original = lru_cache(256)(lambda text: Original(text, self._language, prepared))

    def correct(self, source: str, warn: Warn) -> Copy:
        """Raises InputError."""
        name = source_name(source)
        parts = read_parts(source, self._language, lines=self._lines)
        written, wanted = _filled(parts), _filled(self._parts)
        if self._lines and written not in (0, wanted):
            cause = f"{written} lines for the original's {wanted}; try without --lines"
            warn(InputError(name, None, cause))
        corrections = [
            correct(self._original(original), copy, self._wording)
            for original, copy in zip_longest(self._parts, parts, fillvalue="")
        ]
        return Copy(name, corrections[: max(len(parts), wanted)])


def _is_copy(path: Path) -> bool:
    is_hidden = path.name.startswith((".", "~$"))
    return not (is_hidden or path.is_dir() or path.suffix.lower() in _NO_COPIES)


def _filled(lines: Sequence[str]) -> int:
    """How many there are, without the blank ones at the end."""
    return max((number for number, line in enumerate(lines, 1) if line.strip()), default=0)
