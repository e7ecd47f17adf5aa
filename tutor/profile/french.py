"""Hand French sentences to the partial parser in prolog/french/."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from tutor.check.grammar import Grammar
from tutor.check.passages import passages
from tutor.engine import compound, sequence
from tutor.lexicon.semantic_classes import SemanticClasses
from tutor.paths import DATA_DIR
from tutor.profile.guesses import GuessingLexicon, plain
from tutor.profile.readings import ACCENT_TWINS, TokenWriter
from tutor.profile.records import Analysis
from tutor.text.french import tokenize_french
from tutor.text.tokens import Token

_SET_PHRASES = DATA_DIR / "profile" / "fr" / "set_phrases.txt"
# After a number these are no elided words: "3 m environ".
_UNITS = ("m", "l", "s", "t")


class FrenchAnalyser:
    def __init__(self, grammar: Grammar | None = None) -> None:
        self.grammar = grammar or Grammar(SemanticClasses(), None, (), ())
        self._lexicon = GuessingLexicon()
        self._writer = TokenWriter(self._lexicon)
        self._phrases = defaultdict(list)
        for line in _SET_PHRASES.read_text("utf-8").splitlines():
            if line and not line.startswith("#"):
                words = [word for _, word in _bare_words(tokenize_french(line))]
                self._phrases[words[0]].append(words)

    def analyse(self, sentence: str) -> Analysis:
        return self.analyse_all([sentence])[0]

    def analyse_all(self, sentences: Sequence[str]) -> list[Analysis]:
        """In one request, which is quicker than turning to Prolog for each sentence."""
        analyses = [Analysis([], []) for _ in sentences]
        parts = [
            (analysis, tokens, term)
            for analysis, sentence in zip(analyses, sentences, strict=True)
            for tokens, term in self._passages(sentence)
        ]
        request = compound("french", sequence(term for _, _, term in parts))
        answers = self.grammar.ask(compound("profile", request))
        for (analysis, tokens, _), answer in zip(parts, answers, strict=True):
            analysis.add(answer, tokens, ACCENT_TWINS)
        return analyses

    def _passages(self, sentence: str) -> Iterator[tuple[list[Token], str]]:
        every = list(self._tokens(sentence))
        for positions, is_sentence in passages(every, 0, len(every)):
            tokens = [every[at] for at in positions]
            words = sequence(
                self._writer.term(every[at], opens=_opens(every, at)) for at in positions
            )
            phrases = sequence(f"{first}-{stop}" for first, stop in self._set_phrases(tokens))
            yield tokens, compound("passage", words, phrases, str(is_sentence).lower())

    def _tokens(self, sentence: str) -> Iterator[Token]:
        tokens = tokenize_french(sentence)
        for before, token in zip([None, *tokens], tokens, strict=False):
            if token.text in _UNITS and before and before.kind == "number":
                yield token._replace(kind="abbreviation")
            elif token.kind == "word" and (cut := self._lexicon.lost_apostrophe(token.text)):
                yield token._replace(text=token.text[:cut], end=token.start + cut)
                yield token._replace(text=token.text[cut:], start=token.start + cut)
            else:
                yield _dash_apart(token, sentence)

    def _set_phrases(self, tokens: Sequence[Token]) -> Iterator[tuple[int, int]]:
        """The longest at each place, as positions that count from 1."""
        numbered = _bare_words(tokens)
        words = [word for _, word in numbered]
        stop = 0
        for at, word in enumerate(words):
            lengths = [
                len(phrase)
                for phrase in (self._phrases.get(word, ()) if at >= stop else ())
                if words[at : at + len(phrase)] == phrase
            ]
            if lengths:
                stop = at + max(lengths)
                yield numbered[at][0], numbered[stop - 1][0] + 1


def _dash_apart(token: Token, sentence: str) -> Token:
    """A hyphen that joins no two words is a dash."""
    if token.text != "-":
        return token
    around = sentence[max(token.start - 1, 0) : token.end + 1]
    return token if len(around) == 3 and " " not in around else token._replace(text="–")


def _bare_words(tokens: Sequence[Token]) -> list[tuple[int, str]]:
    """A set phrase is known also without its accents, apostrophes and hyphens."""
    return [(at, plain(t.text.lower())) for at, t in enumerate(tokens, 1) if t.text != "-"]


def _opens(tokens: Sequence[Token], at: int) -> bool:
    """Whether a word may have a capital because of its place."""
    if at == 0:
        return True
    before = tokens[at - 1]
    is_list_number = at == 1 and before.kind == "number"
    is_mark = before.kind in ("punctuation", "quote", "symbol") and before.text != ","
    return is_mark or is_list_number
