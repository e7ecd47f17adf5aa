"""German words, alone and as the parser reads them in the original."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import Any

from tutor.check.grammar import function_words
from tutor.check.readings import Analyser
from tutor.check.spellings import Spellings
from tutor.dictation.orthography import Orthography
from tutor.dictation.records import Analysis, Tie, Word
from tutor.engine import compound, sequence
from tutor.inspection.workbench import Workbench
from tutor.lexicon.letters import uncapitalised
from tutor.text.tokens import Token
from tutor.text.writing import GERMAN

_COMMON = 2.5


def _tokenize(text: str) -> list[Token]:
    """The parser reads "gehts" as two words, but it is written as one."""
    tokens: list[Token] = []
    for token in GERMAN.tokenize(text):
        if token.text == "s" and tokens and tokens[-1][2:] == (token.start, "word"):
            tokens[-1] = tokens[-1]._replace(text=tokens[-1].text + "s", end=token.end)
        else:
            tokens.append(token)
    return tokens


class German(Workbench):
    code = "de"
    writing = GERMAN._replace(tokenize=_tokenize)

    def __init__(self, *, swiss: bool = False) -> None:
        super().__init__(variety="swiss" if swiss else "standard")
        self.orthography = Orthography(self.code)
        self._swiss = swiss
        analyser = Analyser(self._classes, self._countability)
        self._spellings = Spellings(self._lexicon, analyser, function_words())
        self._alone = lru_cache(maxsize=4096)(self._look_up)

    def in_context(self, sentence: str, tokens: Sequence[Token]) -> Callable[[int], Word]:
        parsed: dict[int, list[Word]] = defaultdict(list)
        for start, word in self._parsed(sentence):
            parsed[start].append(word)
        return lambda at: self._merged(tokens[at], parsed[tokens[at].start])

    def alone(self, form: str) -> tuple[Analysis, ...]:
        return self._alone(form)

    def is_common(self, form: str) -> bool:
        is_listed = form in function_words() or self._lexicon.listed_readings(form)
        return bool(is_listed) and self._lexicon.familiarity(form) >= _COMMON

    def sound_alike(self, written: Sequence[str], expected: Sequence[str]) -> bool:
        one, other = (" ".join(words).lower() for words in (written, expected))
        return self.orthography.homophones.join(one, other)

    def is_variant(self, written: str, expected: str) -> bool:
        is_swiss = self._swiss and written.replace("ß", "ss") == expected.replace("ß", "ss")
        is_swiss = is_swiss and (written.count("ß") < expected.count("ß"))
        return is_swiss or self.orthography.variants.join(written, expected)

    def _parsed(self, sentence: str) -> Iterator[tuple[int, Word]]:
        """Each word of each likely parse, with its offset."""
        tokens = GERMAN.tokenize(sentence)
        for passage, words in self._requests(sentence):
            placed = dict(enumerate((tokens[at] for at in passage.positions), 1))
            outcome = self._ask("german_sentence", words)
            for parse in outcome[1] if outcome[0] == "parsed" else ():
                for _, at, analyses, spans in parse:
                    ties = tuple(
                        Tie(role, sentence[placed[first].start : placed[stop - 1].end])
                        for role, (first, stop) in spans
                    )
                    yield placed[at].start, Word(placed[at].text, _analyses(analyses), ties)

    def _merged(self, token: Token, parsed: Sequence[Word]) -> Word:
        """Every analysis that some parse gives, and the ties on which all parses agree."""
        if token.kind != "word":
            return Word(token.text)
        alone = self.alone(token.text) + self.alone(uncapitalised(token.text))
        # The parser also takes unknown words for names, and the words of set phrases unanalysed.
        if not (alone and parsed and all(word.analyses for word in parsed)):
            return Word(token.text, tuple(dict.fromkeys(alone)))
        analyses = dict.fromkeys(analysis for word in parsed for analysis in word.analyses)
        ties = (tie for tie in parsed[0].ties if all(tie in word.ties for word in parsed))
        return Word(token.text, tuple(analyses), tuple(ties))

    def _look_up(self, form: str) -> tuple[Analysis, ...]:
        variants = self._spellings.variant(form, self._lexicon.readings(form))
        if not variants:
            return ()
        return _analyses(self._ask("german_word", sequence(v.term() for v in variants)))

    def _ask(self, name: str, argument: str) -> Any:
        return self.grammar.ask(compound("dictation", compound(name, argument)))


def _analyses(answer: Any) -> tuple[Analysis, ...]:
    return tuple(
        Analysis(lemma, category, tuple((name, value) for name, value in features))
        for _, lemma, category, features in answer
    )
