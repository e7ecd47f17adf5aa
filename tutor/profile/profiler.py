"""From texts to profiles, in one process or several."""

import sys
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from functools import partial
from itertools import islice
from typing import TYPE_CHECKING, Any, NamedTuple

from tutor.errors import InputError
from tutor.profile.counters import Counter, code_counters, flattened, table_counters
from tutor.profile.definitions import read_definitions
from tutor.profile.records import Analysis, Indicator, Word
from tutor.profile.stages import Estimate, estimate
from tutor.profile.texts import Text, whole
from tutor.text.writing import GERMAN, Writing

if TYPE_CHECKING:
    from tutor.profile.french import FrenchAnalyser
    from tutor.profile.german import GermanAnalyser

LANGUAGES = ("fr", "de")
RECORD_VERSION = 1
# With more unknown words than this, a text is probably in another language.
_MOST_UNKNOWN = 0.4
_BATCH = 32

# A text, and one of its sentences by number. A text without any has the one step -1.
Step = tuple[Text, int]
Analysed = tuple[Step, Analysis]


class Profile(NamedTuple):
    text: Text
    language: str
    indicators: list[Indicator]
    words: list[Word]
    unknown_words: list[str]
    table: list[Counter]
    by_code: list[Counter]
    estimate: Estimate
    # The stage at which the structure behind each rule typically appears.
    rule_stages: dict[str, int]

    @property
    def statistics(self) -> dict[str, float]:
        sentences = len(self.text.sentences)
        lemmas = {w.lemma for w in self.words if w.category not in ("name", "numeral", "number")}
        return {
            "words": len(self.words),
            "sentences": sentences,
            "words_per_sentence": round(len(self.words) / sentences, 1) if sentences else 0,
            "lemmas": len(lemmas),
            "unknown_words": len(self.unknown_words),
        }

    @property
    def counts(self) -> dict[str, float]:
        counters = flattened([*self.table, *self.by_code])
        return self.statistics | {counter.id: len(counter.found) for counter in counters}

    def words_of(self, indicator: Indicator) -> str:
        return self.text.text[indicator.start : indicator.end]

    def to_dict(self) -> dict[str, Any]:
        return {
            "version": RECORD_VERSION,
            "source": self.text.source,
            "line": self.text.line,
            **self.text.about,
            "language": self.language,
            "text": self.text.text,
            "stage": self.estimate.stage,
            "stage_range": self.estimate.range,
            "evidence": [one.to_dict() for one in self.estimate.evidence],
            "next": self.estimate.next,
            "counts": self.counts,
            "unknown_words": sorted(set(self.unknown_words)),
            "indicators": [indicator.to_dict() for indicator in self.indicators],
        }


class Profiler:
    """`rules` and `course` bring further indicators. Rule files are programs."""

    def __init__(self, language: str, rules: Sequence[str] = (), course: str | None = None) -> None:
        self._language = language
        self._start = partial(_start, language, tuple(rules), course)
        self._analyser = analyser_for(language, rules, course)
        every = read_definitions(self._analyser.grammar)
        self._definitions = [one for one in every if one.language == language]
        self._rule_stages = {one.name: one.stage for one in self._definitions}
        self.writing = _writing(language)

    def profile(self, text: str) -> Profile:
        [profile] = self.profiles(self.analyse([whole(text, self.writing)]))
        return profile

    def analyse(self, texts: Iterable[Text], jobs: int = 1) -> Generator[Analysed, None, None]:
        """Sentence by sentence, so that one long text can be shared out too."""
        if jobs > 1:
            from tutor.check.workers import ordered_map

            every = (step for text in texts for step in _steps(text))
            yield from ordered_map(self._start, every, _sentence, jobs)
            return
        for steps in map(_steps, texts):
            while batch := list(islice(steps, _BATCH)):
                analyses = _analyse_all(self._analyser, list(map(_sentence, batch)))
                yield from zip(batch, analyses, strict=True)

    def profiles(self, analysed: Iterable[Analysed]) -> Iterator[Profile]:
        indicators: list[Indicator] = []
        words: list[Word] = []
        for (text, number), analysis in analysed:
            by = text.sentences[number][0] if text.sentences else 0
            indicators += (
                i._replace(start=i.start + by, end=i.end + by) for i in analysis.indicators
            )
            words += (w._replace(start=w.start + by, end=w.end + by) for w in analysis.words)
            if number == len(text.sentences) - 1:
                indicators.sort(key=lambda indicator: (indicator.start, indicator.end))
                yield self._profile(text, indicators, sorted(words, key=lambda word: word.start))
                indicators, words = [], []

    def _profile(self, text: Text, indicators: list[Indicator], words: list[Word]) -> Profile:
        language = self._language
        unknown = [text.text[word.start : word.end] for word in words if word.is_unknown]
        return Profile(
            text,
            language,
            indicators,
            words,
            unknown,
            table_counters(language, indicators),
            code_counters(language, indicators, self._definitions),
            estimate(language, indicators, readable=len(unknown) <= _MOST_UNKNOWN * len(words)),
            self._rule_stages,
        )


def analyser_for(
    language: str, rules: Sequence[str], course: str | None = None
) -> "FrenchAnalyser | GermanAnalyser":
    from tutor.profile.french import FrenchAnalyser

    if language == "fr" and not (rules or course):
        return FrenchAnalyser()
    from tutor.profile.german import GermanAnalyser

    # A file of indicators may hold error rules too, which only the checker can load.
    checker = GermanAnalyser(rules=rules, course=course)
    return checker if language == "de" else FrenchAnalyser(checker.grammar)


def _writing(language: str) -> Writing:
    if language == "de":
        return GERMAN
    from tutor.lexicon.french import FrenchLexicon
    from tutor.text.french import french_writing

    return french_writing(FrenchLexicon().readings)


def _start(language: str, rules: Sequence[str], course: str | None) -> Callable[[str], Analysis]:
    analyser = analyser_for(language, rules, course)
    return lambda sentence: _analyse_all(analyser, [sentence])[0]


def _analyse_all(
    analyser: "FrenchAnalyser | GermanAnalyser", sentences: list[str]
) -> list[Analysis]:
    """A bug that one sentence brings out must not lose the others."""
    try:
        return analyser.analyse_all(sentences)
    except InputError:  # a faulty rule file
        raise
    except Exception as error:
        if len(sentences) > 1:
            return [_analyse_all(analyser, [sentence])[0] for sentence in sentences]
        print(f"tutor: internal error on {sentences[0][:80]!r}: {error!r}", file=sys.stderr)
        return [Analysis([], [])]


def _steps(text: Text) -> Iterator[Step]:
    return ((text, number) for number in range(len(text.sentences)) or [-1])


def _sentence(step: Step) -> str:
    text, number = step
    return text.text[slice(*text.sentences[number])] if text.sentences else ""
