"""Hand German sentences to the checker's parser."""

from collections.abc import Sequence

from tutor.check.checker import passages_of
from tutor.check.passages import Passage, halves
from tutor.engine import compound
from tutor.inspection.workbench import Workbench
from tutor.profile.records import Analysis
from tutor.text.tokens import Token, tokenize


class GermanAnalyser(Workbench):
    def analyse(self, sentence: str) -> Analysis:
        analysis = Analysis([], [])
        tokens = tokenize(sentence)
        for passage in passages_of(sentence, tokens):
            self._analyse(tokens, passage, analysis)
        return analysis

    def analyse_all(self, sentences: Sequence[str]) -> list[Analysis]:
        return [self.analyse(sentence) for sentence in sentences]

    def _analyse(self, tokens: list[Token], passage: Passage, analysis: Analysis) -> None:
        request = compound("german", self._writer.words(tokens, passage))
        answer = self.grammar.ask(compound("profile", request))
        if answer[0] == "profiled":
            analysis.add(answer, [tokens[at] for at in passage.positions])
        elif len(passage.positions) > 1:
            for half in halves(tokens, passage):
                self._analyse(tokens, half, analysis)
