"""All that a run found, and which of it is a regression."""

from collections import Counter
from collections.abc import Iterable
from typing import Any

from tutor.bank.baseline import FORMAT, VERSION, Baseline, Change
from tutor.bank.entries import Entry
from tutor.bank.files import Sentence
from tutor.bank.scores import BankScores, CorpusScores
from tutor.bank.trials import Outcome, Trial, judge
from tutor.diagnosis import Result


class Report:
    def __init__(
        self, checked: Iterable[tuple[Sentence, Result]], baseline: Baseline | None = None
    ) -> None:
        self.baseline = baseline
        self.trials: list[Trial] = []
        self.regressions: list[Trial] = []
        self.changes: list[Change] = []
        self.bank = BankScores()
        self.corpus = CorpusScores()
        for sentence, result in checked:
            self._add(sentence, result)

    @property
    def bank_trials(self) -> list[Trial]:
        return [trial for trial in self.trials if not trial.in_corpus]

    @property
    def now_passing(self) -> list[Trial]:
        """Known failures whose mark can go."""
        return [trial for trial in self.trials if trial.known_failure and trial.passed]

    def summary(self) -> dict[str, int]:
        """Counts over the banks' sentences. Only `regressions` takes in corpora."""
        trials = self.bank_trials
        outcomes = Counter(trial.outcome for trial in trials)
        return {
            "sentences": len(trials),
            **{outcome.value: outcomes[outcome] for outcome in Outcome},
            "known_failures": sum(trial.known_failure and not trial.passed for trial in trials),
            "now_passing": len(self.now_passing),
            "regressions": len(self.regressions),
        }

    def to_dict(self) -> dict[str, Any]:
        regressions = set(self.regressions)
        return {
            "format": FORMAT,
            "version": VERSION,
            "summary": self.summary(),
            "codes": self.bank.codes.to_dict(),
            "corpus": self.corpus.to_dict() if self.corpus.sentences else None,
            "changes": [change.to_dict() for change in self.changes] if self.baseline else None,
            "sentences": [
                trial.to_dict() | {"regression": trial in regressions} for trial in self.trials
            ],
        }

    def _add(self, sentence: Sentence, result: Result) -> None:
        trial = judge(sentence, result)
        self.trials.append(trial)
        if isinstance(sentence, Entry):
            self.bank.add(sentence, result)
        else:
            self.corpus.add(sentence, result)
        change = self.baseline.compare(trial) if self.baseline else None
        if change:
            self.changes.append(change)
        if self._is_regression(trial, change):
            self.regressions.append(trial)

    def _is_regression(self, trial: Trial, change: Change | None) -> bool:
        if trial.passed or trial.known_failure:
            return False
        if self.baseline and not (change and change.kind == "new"):
            return change is not None and change.kind == "broken"
        # No checker finds all that a corpus corrects, so only a saved run sets a bar for one.
        return not trial.in_corpus
