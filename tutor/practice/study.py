"""Read off a sentence's winning tree which skills it uses and what it says."""

from collections import Counter
from collections.abc import Callable
from functools import cached_property, lru_cache
from typing import NamedTuple

from tutor.diagnosis import Diagnosis, Doubt
from tutor.engine import compound
from tutor.inspection.workbench import Workbench
from tutor.lexicon.records import TENSES
from tutor.text.tokens import Token, tokenize


class Use(NamedTuple):
    skill: str
    words: tuple[Token, ...]

    def touches(self, span: Diagnosis | Doubt) -> bool:
        """An empty span, where a word is missing, touches its neighbours."""
        slack = span.start == span.end
        return any(span.start < w.end + slack and w.start - slack < span.end for w in self.words)


class Study(NamedTuple):
    """`lemmas` and `facts` are as prolog/practice/gist.pl describes them."""

    uses: list[Use]
    lemmas: list[tuple[str, Token]]
    facts: Counter[tuple[str, ...]]

    @property
    def has_verb(self) -> bool:
        """A conjugated one."""
        return any(f[0] == "verb" and f[2] in (*TENSES, "imperative") for f in self.facts)

    @property
    def vocabulary(self) -> Counter[str]:
        return Counter(lemma for lemma, _ in self.lemmas)


class Examiner(Workbench):
    @cached_property
    def study(self) -> Callable[[str], Study]:
        """Remembers its results: every repair is compared with every answer."""
        return lru_cache(maxsize=256)(self._study)

    def _study(self, text: str) -> Study:
        tokens = tokenize(text)
        study = Study([], [], Counter())
        for passage, words in self._requests(text):
            outcome = self.grammar.ask(compound("study", words))
            if outcome[0] == "studied":
                _, uses, lemmas, facts = outcome
                word = {at: tokens[index] for at, index in enumerate(passage.positions, 1)}
                study.uses.extend(Use(name, tuple(word[at] for at in ats)) for name, ats in uses)
                study.lemmas.extend((str(lemma), word[at]) for lemma, at in lemmas)
                study.facts.update(tuple(map(str, fact)) for fact in facts)
        return study
