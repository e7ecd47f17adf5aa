"""A saved run, and what has changed since. The file is the report's JSON."""

import json
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from tutor.bank.entries import plain
from tutor.bank.trials import Outcome, Trial
from tutor.errors import InputError
from tutor.text.decoding import Source, decode_lines, open_binary, source_name

FORMAT = "tutor-bank-run"
VERSION = 1

_NOT_A_RUN = "not a saved run; make one with: tutor bank run --save FILE"


class Answer(NamedTuple):
    """What is compared between runs. Messages are not: their wording and language may vary."""

    outcome: Outcome
    status: str
    codes: tuple[str, ...]
    corrected: str

    @classmethod
    def from_record(cls, record: Mapping[str, Any]) -> "Answer":
        codes = tuple(str(diagnosis["code"]) for diagnosis in record["diagnoses"])
        outcome = Outcome(record["outcome"])
        return cls(outcome, str(record["status"]), codes, plain(record["corrected"]))


class Change(NamedTuple):
    """A sentence with another answer than before. `before` is None for a new sentence."""

    trial: Trial
    before: Answer | None
    now: Answer

    @property
    def kind(self) -> str:
        if self.before is None:
            return "new"
        if self.before.outcome is Outcome.PASSED:
            return "changed" if self.trial.passed else "broken"
        return "mended" if self.trial.passed else "changed"

    def to_dict(self) -> dict[str, Any]:
        sentence = self.trial.sentence
        return {
            "kind": self.kind,
            "source": sentence.source,
            "line": sentence.line,
            "text": sentence.text,
            "before": self.before._asdict() if self.before else None,
            "now": self.now._asdict(),
        }


class Baseline:
    """The answers of a saved run."""

    def __init__(self, records: Iterable[Mapping[str, Any]]) -> None:
        self._answers = {_key(record): Answer.from_record(record) for record in records}
        self._unseen = set(self._answers)

    @property
    def absent(self) -> int:
        """How many of its sentences have not come to `compare`."""
        return len(self._unseen)

    def compare(self, trial: Trial) -> Change | None:
        record = trial.to_dict()
        key = _key(record)
        self._unseen.discard(key)
        before, now = self._answers.get(key), Answer.from_record(record)
        return None if before == now else Change(trial, before, now)


def load_baseline(source: Source) -> Baseline:
    """Raises InputError."""
    name = source_name(source)
    # The common reader, because PowerShell's `>` saves a run as UTF-16.
    with open_binary(source) as stream:
        text = "\n".join(decode_lines(stream, name))
    try:
        run = json.loads(text)
        if run["format"] != FORMAT:
            raise InputError(name, None, _NOT_A_RUN)
        if run["version"] != VERSION:
            cause = f"a run of version {run['version']!r}, but this tutor reads version {VERSION}"
            raise InputError(name, None, cause)
        return Baseline(run["sentences"])
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        raise InputError(name, getattr(error, "lineno", None), _NOT_A_RUN) from None


def _key(record: Mapping[str, Any]) -> tuple[str, str, tuple[str, ...]]:
    """A sentence may move to another line or file; with another expectation it is a new one."""
    return plain(record["text"]), str(record["expect"]), tuple(map(plain, record["fix"]))
