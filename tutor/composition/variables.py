"""The user's variables: which words to count, by their codes and their kinds of correction."""

import fnmatch
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from tutor.composition.notation import KINDS
from tutor.composition.sentences import Sentence, Word
from tutor.course.documents import Fields, read_document
from tutor.paths import DATA_DIR

SHIPPED = DATA_DIR / "composition" / "variables.yaml"
# The columns that every composition has.
MEASURES = (
    *("words", "words_written", "sentences", "clauses", "t_units", "error_free_t_units", "errors"),
    *KINDS,
)
# SPSS refuses these as names.
RESERVED = ("all", "and", "by", "eq", "ge", "gt", "le", "lt", "ne", "not", "or", "to", "with")
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,49}")

_PROPERTIES: dict[str, Callable[[Word], Sequence[str | None]]] = {
    "code": lambda word: [word.label and word.label.code],
    "upos": lambda word: [word.label and word.label.upos],
    "lemma": lambda word: [word.label and word.label.lemma],
    "phrase": lambda word: [word.phrase],
    "clause": lambda word: [word.clause],
    "word": lambda word: [word.text],
    "kind": lambda word: word.kinds,
}
PROPERTIES = tuple(_PROPERTIES)
_NEIGHBOURS = ("written", "after", "before", "not")
_VALUES = {
    "kind": KINDS,
    "upos": (
        *("ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON"),
        *("PROPN", "PUNCT", "SCONJ", "SYM", "VERB", "X"),
    ),
    "phrase": ("N", "V", "P", "J", "R"),
    "clause": ("main", "coordinate", "subordinate", "relative", "nonfinite"),
}


@dataclass(frozen=True)
class Variable:
    """A word belongs to it if it passes every test, and each neighbour fits its own variable."""

    tests: Mapping[str, re.Pattern[str]]
    neighbours: Mapping[str, "Variable"]

    @property
    def needs_labels(self) -> bool:
        own = not self.tests.keys() <= {"word", "kind"}
        return own or any(other.needs_labels for other in self.neighbours.values())

    @cached_property
    def _allows(self) -> Callable[[str], object]:
        return cache(self.tests["code"].match) if "code" in self.tests else bool

    def occurrences(self, sentence: Sentence) -> Iterator[Word]:
        """Among the corrected words. A deleted word is found only by asking for its kind."""
        words = sentence.words
        for at, word in enumerate(words):
            # Most words fail by their code, and are spared the full test.
            is_out = word.label and not self._allows(word.label.code)
            if not is_out and self._fits(word, words, at - 1, at + 1):
                yield word
        for word in sentence.wrong_words if "kind" in self.tests else []:
            if word.correction and not word.correction.right.text:
                at = sentence.next_after(word)
                if self._fits(word, words, at - 1, at):
                    yield word

    def _fits(self, word: Word, words: list[Word], previous: int, following: int) -> bool:
        for name, test in self.tests.items():
            if not any(value and test.match(value) for value in _PROPERTIES[name](word)):
                return False
        for name, other in self.neighbours.items():
            if name == "not":
                holds = not other._fits(word, words, previous, following)
            elif name == "written":
                wrong = word if word.is_wrong else word.replaces
                holds = wrong is not None and other._fits(wrong, words, previous, following)
            else:
                at = previous if name == "after" else following
                holds = 0 <= at < len(words) and other._fits(words[at], words, at - 1, at + 1)
            if not holds:
                return False
        return True


def compile_test(name: str, patterns: Sequence[str]) -> re.Pattern[str]:
    """Wildcards as in file names, in any case. Raises ValueError for one that cannot match."""
    tests = [re.compile(fnmatch.translate(pattern), re.IGNORECASE) for pattern in patterns]
    for pattern, test in zip(patterns, tests, strict=True):
        if name in _VALUES and not any(map(test.match, _VALUES[name])):
            raise ValueError(f"no {name} is called “{pattern}”; use {', '.join(_VALUES[name])}")
    return re.compile("|".join(test.pattern for test in tests), re.IGNORECASE)


def load_variables(path: Path) -> dict[str, Variable]:
    """Raises InputError."""
    document = read_document(path, ("variables",))
    variables = {}
    taken = {"file", *MEASURES, *RESERVED}
    for name, fields in document.named("variables", (*PROPERTIES, *_NEIGHBOURS), "variable"):
        columns = {name.lower(), f"{name.lower()}_errors"}
        if not _NAME.fullmatch(name):
            cause = f"“{name}” is no name for R and SPSS; use up to 50 of A-Z, 0-9 and _"
            raise fields.error("", cause)
        if columns & taken:
            raise fields.error("", f"the name “{name}” is taken; choose another")
        taken |= columns
        variables[name] = _variable(fields)
    if not variables:
        raise document.error("variables", "“variables” must define at least one variable")
    return variables


def _variable(fields: Fields) -> Variable:
    tests, neighbours = {}, {}
    for name in PROPERTIES:
        if patterns := [text for _, text in fields.texts(name)]:
            try:
                tests[name] = compile_test(name, patterns)
            except ValueError as error:
                raise fields.error(name, str(error)) from None
    for name in _NEIGHBOURS:
        if nested := fields.nested(name, (*PROPERTIES, *_NEIGHBOURS)):
            neighbours[name] = _variable(nested)
    if not (tests or neighbours):
        raise fields.error("", f"give at least one of {', '.join(PROPERTIES)}")
    return Variable(tests, neighbours)
