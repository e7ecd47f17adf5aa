"""A checker with its lid off."""

from collections.abc import Iterator
from typing import NamedTuple

from tutor.check.checker import Checker, passages_of, result_of
from tutor.check.course import Course
from tutor.check.edits import Editor
from tutor.check.explanation import Explained, Json
from tutor.check.grammar import Grammar
from tutor.check.passages import Passage
from tutor.diagnosis import Doubt, Result
from tutor.engine import compound
from tutor.inspection.dictionary import Dictionary
from tutor.text.tokens import tokenize


class Analysis(NamedTuple):
    """`outline` and `unifications` are as prolog/explanation/inspection.pl describes them."""

    cost: int
    outline: Json
    unifications: Json
    result: Result


class Parse(NamedTuple):
    """The analyses of one passage, the cheapest first; none if it was too hard."""

    words: tuple[str, ...]
    analyses: tuple[Analysis, ...]


class Workbench(Checker):
    """For the instructor's commands. Not part of the public API."""

    @property
    def grammar(self) -> Grammar:
        return self._grammar

    @property
    def course(self) -> Course:
        return self._course

    @property
    def dictionary(self) -> Dictionary:
        return Dictionary(self._lexicon, self._classes, self._countability, self._grammar)

    def parse(self, text: str, count: int) -> Iterator[Parse]:
        """Up to `count` analyses of each sentence and each aside in brackets."""
        for passage, words in self._requests(text):
            tokens = tokenize(text)
            outcome = self._grammar.ask(compound("inspect", words, count))
            if outcome[0] == "too_hard":
                outcome = self._grammar.ask(compound("inspect", words, 1))
            analyses = [
                Analysis(cost, outline, unifications, self._result(text, passage, checked))
                for _, cost, outline, unifications, checked in (
                    outcome[1] if outcome[0] == "inspected" else ()
                )
            ]
            yield Parse(tuple(tokens[at].text for at in passage.positions), tuple(analyses))

    def doubting_rules(self, text: str) -> dict[str, str]:
        """The messages of the `unsure` rules that fire, which a Doubt does not name."""
        said: dict[str, str] = {}
        for passage, words in self._requests(text):
            outcome = self._grammar.ask(compound("check", words))
            for doubt in outcome[2] if outcome[0] == "checked" else ():
                if doubt[1][0] == "rule":
                    alone = self._result(text, passage, ["checked", [], [doubt], *outcome[3:]])
                    said.update((doubt[1][1], heard.message) for heard in alone.doubts)
        return said

    def _requests(self, text: str) -> Iterator[tuple[Passage, str]]:
        tokens = tokenize(text)
        return ((part, self._writer.words(tokens, part)) for part in passages_of(text, tokens))

    def _result(self, text: str, passage: Passage, outcome: Json) -> Result:
        editor = Editor(text, tokenize(text), {})
        found: list[Explained] = []
        doubts: list[Doubt] = []
        self._explain(editor, passage, outcome, found, doubts)
        return result_of(editor, found, doubts)
