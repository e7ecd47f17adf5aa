"""The dictations that can be taken: the shipped ones, and a folder for each that was added."""

import json
import shutil
import tempfile
import unicodedata
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from tutor.dictation.language import LANGUAGES
from tutor.errors import InputError, TutorError
from tutor.paths import DATA_DIR

VERSION = 1
_SHIPPED = DATA_DIR / "dictation" / "texts"
_FILE = "dictation.json"
_LONGEST_NAME = 60


class Dictation(NamedTuple):
    """An added dictation has a `folder`, and keeps the sentences that its audio was made for."""

    name: str
    language: str
    text: str
    sentences: tuple[str, ...] = ()
    folder: Path | None = None


def name_from(text: str) -> str:
    """Letters, digits and hyphens, so that a name is one folder on every system."""
    letters = unicodedata.normalize("NFC", text).lower()
    # Many scripts write their vowels as combining marks.
    kept = (c if c.isalnum() or unicodedata.category(c)[0] == "M" else " " for c in letters)
    return "-".join("".join(kept).split())[:_LONGEST_NAME]


class Library:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def find(self, name: str) -> Dictation | None:
        """An added dictation hides a shipped one of its name."""
        name = name_from(name)
        if name and (self.folder / name / _FILE).is_file():
            return _read(self.folder / name)
        return next((dictation for dictation in shipped() if dictation.name == name), None)

    def get(self, name: str) -> Dictation:
        if dictation := self.find(name):
            return dictation
        raise TutorError(f"there is no dictation {name!r}; `tutor dictation list` shows them")

    def all(self, warn: Callable[[InputError], None]) -> list[Dictation]:
        found = {dictation.name: dictation for dictation in shipped()}
        for path in sorted(self.folder.glob(f"[!.]*/{_FILE}")):
            try:
                found[path.parent.name] = _read(path.parent)
            except InputError as error:
                warn(error)
        return list(found.values())

    def add(self, dictation: Dictation, fill: Callable[[Path], None], *, replace: bool) -> Path:
        """All or nothing: the folder is filled aside, and then renamed."""
        folder = self.folder / dictation.name
        if folder.exists() and not (folder / _FILE).is_file():
            raise TutorError(f"{folder} exists and is no dictation; give another --name")
        if folder.exists() and not replace:
            raise TutorError(f"{dictation.name} exists; give another --name, or --replace")
        content = {"version": VERSION, "language": dictation.language, "text": dictation.text}
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
            with tempfile.TemporaryDirectory(prefix=".adding-", dir=self.folder) as scratch:
                new = Path(scratch, "new")
                new.mkdir()
                stored = json.dumps(
                    content | {"sentences": dictation.sentences}, ensure_ascii=False
                )
                (new / _FILE).write_text(stored + "\n", "utf-8")
                fill(new)
                if folder.exists():
                    shutil.move(folder, Path(scratch, "old"))
                new.rename(folder)
        except OSError as error:
            raise TutorError(f"cannot save to {self.folder}: {error.strerror}") from None
        return folder


def shipped() -> Iterator[Dictation]:
    for path in sorted(_SHIPPED.glob("*/*.txt")):
        yield Dictation(path.stem, path.parent.name, path.read_text("utf-8").strip())


def _read(folder: Path) -> Dictation:
    path = folder / _FILE
    try:
        content = json.loads(path.read_bytes())
    except OSError as error:
        raise InputError(path, None, error.strerror or "cannot be read") from None
    except (ValueError, RecursionError):
        content = None
    match content:
        case {"version": int(version)} if version > VERSION:
            raise InputError(path, None, "written by a newer tutor; please upgrade")
        case {"language": str(language), "text": str(text), "sentences": [*sentences]} if (
            language in LANGUAGES and sentences and all(isinstance(s, str) for s in sentences)
        ):
            return Dictation(folder.name, language, text, tuple(sentences), folder)
    raise InputError(path, None, "damaged; add the dictation again")
