"""The words of a coded sentence, with their errors and, in English, their labels."""

import re
from bisect import bisect_left
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from tutor.composition.languages import NAME, Clause, English, Label, Language, Parse, Phrase
from tutor.composition.notation import KINDS, Coded, Correction
from tutor.composition.versions import located_version

# Wrong words are labelled in the sentence that the writer meant to write.
_AS_MEANT = ("spelling", "capital", "typography", "intrusion", "maze")
_FOREIGN_CODES = {"intrusion": "X0", "maze": "X1"}
_FOREIGN_WORD = re.compile(r"\S+")


@dataclass(slots=True)
class Word:
    """`start` and `end` count code points of the coded sentence. A mark is a word here too."""

    text: str
    start: int
    end: int
    is_mark: bool
    label: Label | None = None
    # The bracket in which it stands, and the kinds of error that concern this word.
    correction: Correction | None = None
    kinds: tuple[str, ...] = ()
    is_wrong: bool = False
    # For a word that the coder supplied, the wrong one that it replaces.
    replaces: "Word | None" = None
    is_spaced: bool = True
    phrase: str | None = None
    clause: str | None = None

    @property
    def is_counted(self) -> bool:
        """Whether it adds to a count of words, which a possessive ending does not."""
        return not self.is_mark and not (self.label and self.label.code.startswith("NG"))

    def to_dict(self) -> dict[str, Any]:
        assert self.label
        code, upos, lemma, _, doubt = self.label
        return {
            "start": self.start,
            "end": self.end,
            "text": self.text,
            "code": code,
            "upos": upos,
            "lemma": lemma,
            "doubt": doubt,
            "wrong": self.is_wrong,
            "kinds": self.kinds,
        }


@dataclass(slots=True)
class Sentence:
    """Phrases and clauses refer to `words`, which are those of the corrected sentence."""

    coded: Coded
    source: str
    line: int
    words: list[Word]
    wrong_words: list[Word]
    phrases: list[Phrase] = field(default_factory=list)
    clauses: list[Clause] = field(default_factory=list)

    def all_words(self) -> list[Word]:
        return sorted(self.words + self.wrong_words, key=lambda word: word.start)

    def next_after(self, wrong: Word) -> int:
        """The number of the first corrected word after a wrong one."""
        return bisect_left(self.words, wrong.start, key=lambda word: word.start)

    def to_dict(self) -> dict[str, Any]:
        words = self.all_words()
        numbers = {word.start: number for number, word in enumerate(words)}
        phrases = [
            {"type": kind}
            | self._span(own[0], own[-1])
            | {"words": [numbers[self.words[n].start] for n in own]}
            | {"discontinuous": len(runs(own)) > 1}
            for kind, own in self.phrases
        ]
        clauses = [
            {"type": kind} | self._span(first, last) | {"t_unit": t_unit}
            for kind, first, last, t_unit in self.clauses
        ]
        return {
            "text": self.coded.text,
            "words": [word.to_dict() for word in words],
            "phrases": phrases,
            "clauses": clauses,
            "source": self.source,
            "line": self.line,
        }

    def _span(self, first: int, last: int) -> dict[str, Any]:
        return {"start": self.words[first].start, "end": self.words[last].end}


def runs(numbers: list[int]) -> list[tuple[int, int]]:
    """The first and last word of each unbroken part of a phrase."""
    firsts = [n for n in numbers if n - 1 not in numbers]
    return list(zip(firsts, (n for n in numbers if n + 1 not in numbers), strict=True))


def analyse(coded: Coded, language: Language, source: str = "", line: int = 1) -> Sentence:
    names = dict.fromkeys(coded.names, NAME)
    words, parse = _words(coded, KINDS, language, names)
    for kind, own in parse.phrases:
        for number in own:
            words[number].phrase = kind
    for kind, first, last, _ in parse.clauses:
        for word in words[first : last + 1]:
            word.clause = kind
    wrong_words = []
    if corrections := coded.corrections:
        # In "my sister (works<work)", only its correction shows that work is a verb.
        classes = {word.start: word.label.upos for word in words if word.label}
        replaced = (c for c in corrections if c.right.text and c.meant.text)
        hints = {c.meant.offsets[0]: classes.get(c.right.offsets[0], "") for c in replaced}
        wrong_words = list(_wrong_words(coded, language, hints | names))
        _tie(words, wrong_words, corrections)
    return Sentence(coded, source, line, words, wrong_words, parse.phrases, parse.clauses)


def _words(
    coded: Coded, corrected: Collection[str], language: Language, known: Mapping[int, str]
) -> tuple[list[Word], Parse]:
    text, offsets = located_version(coded, corrected)
    tokens = language.writing.tokenize(text)
    words = [
        Word(
            token.text,
            offsets[token.start],
            offsets[token.end - 1] + 1,
            is_mark=token.kind in ("punctuation", "quote", "symbol"),
            is_spaced=not text[token.end : token.end + 1].strip(),
        )
        for token in tokens
    ]
    if not isinstance(language, English):
        return words, Parse([], [], [])
    hints = [known.get(word.start) for word in words]
    parse = language.parse(tokens, hints, phrases=corrected is KINDS)
    for word, label in zip(words, parse.labels, strict=True):
        word.label, word.is_mark = label, label.upos in ("PUNCT", "SYM")
    return words, parse


def _wrong_words(coded: Coded, language: Language, known: Mapping[int, str]) -> Iterator[Word]:
    """A misspelling has no word of its own: the word that it spells stands for it."""
    owners: dict[int, Correction] = {}
    for correction in coded.corrections:
        if correction.arrives or not (correction.change or correction.move):
            continue
        if correction.codeword:
            yield from _foreign_words(correction, language)
        else:
            owners |= dict.fromkeys(correction.meant.offsets, correction)
    for word in _words(coded, _AS_MEANT, language, known)[0] if owners else []:
        if word.start in owners:
            word.correction, word.is_wrong = owners[word.start], True
            word.end = min(word.end, word.correction.meant.offsets[-1] + 1)
            word.kinds = word.correction.kinds
            yield word


def _foreign_words(correction: Correction, language: Language) -> Iterator[Word]:
    text, offsets = correction.written
    for found in _FOREIGN_WORD.finditer(text):
        word = Word(found[0], offsets[found.start()], offsets[found.end() - 1] + 1, is_mark=False)
        if isinstance(language, English):
            word.label = Label(_FOREIGN_CODES[str(correction.change)], "X", found[0], "x", None)
        word.correction, word.kinds, word.is_wrong = correction, correction.kinds, True
        yield word


def _tie(words: list[Word], wrong_words: list[Word], corrections: list[Correction]) -> None:
    """Give each supplied word its bracket. In (doesn't<don't), nothing is wrong with n't."""
    owners = {at: c for c in corrections if not c.leaves for at in c.right.offsets}
    wrong_at = {word.start: word for word in wrong_words}
    for word in words if owners else []:
        if correction := owners.get(word.start) or owners.get(word.end - 1):
            wrong = [wrong_at[at] for at in correction.meant.offsets if at in wrong_at]
            word.correction, word.replaces = correction, next(iter(wrong), None)
            is_shared = any(other.text == word.text for other in wrong)
            if correction.move or correction.slip or not is_shared:
                word.kinds = correction.kinds
