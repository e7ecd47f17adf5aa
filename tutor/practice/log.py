"""Session logs: append-only JSON Lines, a file a session. docs/progress.md has the format."""

import json
import os
import secrets
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, NamedTuple

from tutor.diagnosis import Diagnosis
from tutor.errors import InputError, TutorError
from tutor.practice.task import Task

VERSION = 1
_LONGEST_NAME = 100

Warn = Callable[[InputError], None]


class NotSavedError(TutorError):
    """A record could not be written. The log is as it was before."""


class Finding(NamedTuple):
    code: str
    start: int
    end: int
    replacement: str | None
    message: str

    @classmethod
    def of(cls, found: Diagnosis) -> "Finding":
        return cls(found.code, found.start, found.end, found.replacement, found.message)


class Event(NamedTuple):
    """One line of a log. `type` is task, attempt, meant, command or dictation."""

    type: str
    time: datetime
    learner: str
    task: Task | None = None
    topic: str | None = None
    text: str = ""
    outcome: str = ""
    first: bool = False
    diagnoses: tuple[Finding, ...] = ()
    right: tuple[str, ...] = ()
    wrong: tuple[str, ...] = ()
    language: str = ""
    original: str = ""

    @property
    def is_attempt(self) -> bool:
        return self.type in ("attempt", "dictation")


def learner_name(name: str) -> str:
    name = unicodedata.normalize("NFC", " ".join(name.split()))
    if not 0 < len(name) <= _LONGEST_NAME:
        raise TutorError(f"a learner's name has 1 to {_LONGEST_NAME} characters")
    return name


class Log:
    """The file is made with the first record. No other session writes to it, so none need wait."""

    def __init__(self, folder: Path, learner: str) -> None:
        # The name only helps people to find the file; the records say whose it is.
        slug = "".join(c if c.isalnum() else "_" for c in learner)[:40]
        self.path = (
            folder / f"{slug}-{datetime.now(UTC):%Y%m%d-%H%M%S}-{secrets.token_hex(4)}.jsonl"
        )
        self._is_listed = False

    def append(self, event: Event) -> None:
        """Returns once the record is on the disk."""
        try:
            self.path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            with self.path.open("ab", buffering=0) as file:
                size = file.tell()
                try:
                    rest = _line(event)
                    while rest:
                        rest = rest[file.write(rest) :]
                    os.fsync(file.fileno())
                except OSError:
                    # Half a line would spoil the next one.
                    file.truncate(size)
                    raise
        except OSError as error:
            raise NotSavedError(f"cannot save to {self.path.parent}: {error.strerror}") from None
        if not self._is_listed:
            _sync_folder(self.path.parent)
            self._is_listed = True


def read_folder(folder: Path, warn: Warn, learner: str | None = None) -> list[Event]:
    """The events of one learner or of all, in order of time. Case does not tell names apart."""
    events = []
    for path in sorted(folder.glob("*.jsonl")):
        try:
            for event in read_log(path, warn):
                if learner is not None and event.learner.casefold() != learner.casefold():
                    break
                events.append(event)
        except InputError as error:
            warn(error)
    return sorted(events, key=lambda event: event.time)


def read_log(path: Path, warn: Warn) -> Iterator[Event]:
    """A damaged line is passed over. Raises InputError if the file cannot be read at all."""
    damaged = []
    try:
        with path.open("rb") as file:
            for number, line in enumerate(file, 1):
                try:
                    record = json.loads(line)
                    if record["version"] > VERSION:
                        raise InputError(path, number, "written by a newer tutor; please upgrade")
                    yield _event(record)
                except (ValueError, LookupError, TypeError, OverflowError, RecursionError):
                    # A last line without its end is being written, or was never answered.
                    damaged += [number] if line.endswith(b"\n") and line.strip() else []
    except OSError as error:
        raise InputError(path, None, error.strerror or "cannot be read") from None
    if damaged:
        more = f" and {len(damaged) - 1} more" if damaged[1:] else ""
        warn(InputError(path, damaged[0], f"skipped this damaged line{more}"))


def _sync_folder(folder: Path) -> None:
    with suppress(OSError):  # Windows cannot open a folder
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _line(event: Event) -> bytes:
    fields = event._asdict() | {
        "time": event.time.isoformat(),
        "task": event.task and event.task._asdict(),
        "diagnoses": [finding._asdict() for finding in event.diagnoses],
    }
    record = {"version": VERSION} | {name: value for name, value in fields.items() if value}
    return (json.dumps(record, ensure_ascii=False) + "\n").encode(errors="backslashreplace")


def _event(record: Any) -> Event:
    topic, task = record.get("topic"), record.get("task")
    return Event(
        _text(record["type"]),
        datetime.fromisoformat(record["time"]).astimezone(UTC),
        _text(record["learner"]),
        _task(task) if task else None,
        _text(topic) if topic else None,
        _text(record.get("text", "")),
        _text(record.get("outcome", "")),
        bool(record.get("first")),
        tuple(map(_finding, record.get("diagnoses", ()))),
        tuple(map(_text, record.get("right", ()))),
        tuple(map(_text, record.get("wrong", ()))),
        _text(record.get("language", "")),
        _text(record.get("original", "")),
    )


def _task(fields: Any) -> Task:
    first, *others = map(_text, fields["answers"])
    kind, instruction, prompt = (_text(fields[key]) for key in ("kind", "instruction", "prompt"))
    skill = _text(fields["skill"]) if fields["skill"] else None
    return Task(kind, instruction, prompt, (first, *others), skill, _text(fields["opening"]))


def _finding(fields: Any) -> Finding:
    replacement = None if fields["replacement"] is None else _text(fields["replacement"])
    start, end = int(fields["start"]), int(fields["end"])
    return Finding(_text(fields["code"]), start, end, replacement, _text(fields["message"]))


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError
    return value
