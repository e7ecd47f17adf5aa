"""Counts over sentences, which add up to those of compositions and groups."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from tutor.composition.notation import KINDS
from tutor.composition.sentences import Sentence, Word
from tutor.composition.variables import MEASURES, Variable

_NEED_LABELS = ("clauses", "t_units", "error_free_t_units")
_PHRASE_NAMES = {"N": "np", "V": "vp", "P": "pp", "J": "adjp", "R": "advp"}
# The phrases that a word with this first letter of its code would have been part of.
_HOSTS = {"N": "NP", "V": "V", "P": "P", "J": "J", "R": "JR"}

Pattern = tuple[str, str]


class Count(NamedTuple):
    """None stands where a figure makes no sense."""

    variable: str
    total: int
    per_100_words: float | None
    errors: int | None
    error_rate: float | None


class Production(NamedTuple):
    phrase: str
    pattern: str
    attempts: int
    probability: float
    right: int
    success: float


@dataclass
class Tally:
    """`errors` are the kinds of correction that count as errors."""

    variables: Mapping[str, Variable]
    errors: Collection[str]
    counts: Counter[str] = field(default_factory=Counter)
    attempts: Counter[Pattern] = field(default_factory=Counter)
    successes: Counter[Pattern] = field(default_factory=Counter)
    is_labelled: bool = True

    def merge(self, other: "Tally") -> None:
        self.counts.update(other.counts)
        self.attempts.update(other.attempts)
        self.successes.update(other.successes)
        self.is_labelled = self.is_labelled and other.is_labelled

    def add(self, sentence: Sentence) -> None:
        counts = self.counts
        counted = [word for word in sentence.words if word.is_counted]
        counts.update(words=len(counted), clauses=len(sentence.clauses))
        counts["sentences"] += bool(counted)
        counts["words_written"] += sum(map(_was_written, counted))
        counts["words_written"] += sum(word.is_counted for word in sentence.wrong_words)
        places = []
        for correction in sentence.coded.corrections:
            if not correction.leaves:
                counts.update(correction.kinds)
                places += [correction.start] * self._is_error(correction.kinds)
        counts["errors"] += len(places)
        self._add_t_units(sentence, places)
        self._add_phrases(sentence)
        for name, variable in self.variables.items():
            for word in variable.occurrences(sentence):
                counts[name] += 1
                counts[f"{name}_errors"] += self._is_error(word.kinds)

    def row(self) -> dict[str, int | None]:
        """The composition's columns of the matrix."""
        known = {name: self.is_labelled or name not in _NEED_LABELS for name in MEASURES}
        for name, variable in self.variables.items():
            known[name] = known[f"{name}_errors"] = self.is_labelled or not variable.needs_labels
        return {name: self.counts[name] if is_known else None for name, is_known in known.items()}

    def summary(self) -> Iterator[Count]:
        """Without what needs labels, unless all compositions have them."""
        row, words = self.row(), self.counts["words"]
        for name in (*MEASURES, *self.variables):
            total, errors = row[name], row[f"{name}_errors"] if name in self.variables else None
            if total is None:
                continue
            is_rated = name in ("errors", *KINDS, *self.variables)
            frequency = 100 * total / words if words and is_rated else None
            rate = errors / total if errors is not None and total else None
            yield Count(name, total, frequency, errors, rate)

    def grammar(self) -> Iterator[Production]:
        for phrase in _PHRASE_NAMES.values():
            own = [(-n, pattern) for (left, pattern), n in self.attempts.items() if left == phrase]
            total = -sum(n for n, _ in own)
            for _, pattern in sorted(own):
                attempts, right = self.attempts[phrase, pattern], self.successes[phrase, pattern]
                yield Production(
                    phrase, pattern, attempts, attempts / total, right, right / attempts
                )

    def _is_error(self, kinds: tuple[str, ...]) -> bool:
        return any(kind in self.errors for kind in kinds)

    def _add_t_units(self, sentence: Sentence, places: list[int]) -> None:
        """An error belongs to the last T-unit that starts before it, or else to the first."""
        starts: dict[int, int] = {}
        for clause in sentence.clauses:
            first = sentence.words[clause.first]
            starts.setdefault(clause.t_unit, (first.correction or first).start)
        ordered = list(starts.values())
        faulty = {max(bisect_right(ordered, place) - 1, 0) for place in places}
        self.counts.update(t_units=len(starts), error_free_t_units=len(starts.keys() - faulty))

    def _add_phrases(self, sentence: Sentence) -> None:
        words = sentence.words
        faulty = {n for n, word in enumerate(words) if self._is_error(word.kinds)}
        faulty.update(
            host
            for wrong in sentence.wrong_words
            if "deletion" in wrong.kinds and "deletion" in self.errors
            if (host := _host(wrong, sentence)) is not None
        )
        for kind, own in sentence.phrases:
            symbols = (label.symbol for n in own if (label := words[n].label))
            pattern = _PHRASE_NAMES[kind], " ".join(s for s in symbols if s != "mark")
            self.attempts[pattern] += 1
            self.successes[pattern] += faulty.isdisjoint(own)


def _was_written(word: Word) -> bool:
    """Otherwise the coder supplied it, and what the writer had is among the wrong words."""
    return not (word.correction and (word.correction.change or word.correction.move))


def _host(deleted: Word, sentence: Sentence) -> int | None:
    """A word of the phrase that a deleted word spoils: (-the) life, (-is) comes, go (-to) home."""
    letter = deleted.label.code[0] if deleted.label else ""
    words, after = sentence.words, sentence.next_after(deleted)
    for at in (after, after - 1):
        phrase = words[at].phrase if 0 <= at < len(words) else None
        if phrase and (phrase in _HOSTS.get(letter, "") or (letter == "P" and at == after)):
            return at
    return None
