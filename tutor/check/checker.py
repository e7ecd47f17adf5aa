"""The checker that the commands and the Python API share."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

from tutor.check.course import Course
from tutor.check.edits import Editor
from tutor.check.explanation import Explained, Explainer, Json
from tutor.check.grammar import Grammar, function_words
from tutor.check.messages import catalogue
from tutor.check.passages import Passage, halves, passages
from tutor.check.readings import Analyser
from tutor.check.variants import Variants, lowered
from tutor.check.words import WordWriter
from tutor.diagnosis import Doubt, Result, Status
from tutor.engine import atom, compound
from tutor.errors import TutorError
from tutor.lexicon import GermanLexicon
from tutor.lexicon.semantic_classes import Countability, SemanticClasses
from tutor.paths import DATA_DIR
from tutor.text.sentences import sentences_among, split_sentences
from tutor.text.tokens import Token, tokenize

_VARIETIES = ("standard", "swiss")
_LANGUAGE_CODE = re.compile("[a-z]{2,3}")


class Checker:
    """Checks German and explains its errors. One instance may be shared between threads.

    `explain_in` is en, de or fr. `variety="swiss"` accepts ss for ß. `l1` is the learner's
    first language. `rules` and `course` name an instructor's rule files and course folder;
    rule files are programs. Raises TutorError if SWI-Prolog is missing or a file is faulty.
    """

    def __init__(
        self,
        *,
        explain_in: str = "en",
        variety: str = "standard",
        l1: str | None = None,
        rules: Sequence[str | Path] = (),
        course: str | Path | None = None,
    ) -> None:
        if variety not in _VARIETIES:
            raise TutorError(f"the variety is {' or '.join(_VARIETIES)}, not {variety!r}")
        if l1 is not None and not _LANGUAGE_CODE.fullmatch(l1):
            raise TutorError(f"give the first language as a code such as en or fr, not {l1!r}")
        self._catalogue = catalogue(explain_in)
        self._l1 = l1
        self._swiss = variety == "swiss"
        self._course = Course()
        # An unset shell variable must not load the rules of the current folder.
        if course == "":
            raise TutorError("the name of the course folder is empty")
        if course is not None:
            from tutor.course import load_course

            self._course = load_course(Path(course))
        self._classes = SemanticClasses.load(
            [DATA_DIR / "semantic_hierarchy.yaml", *self._course.class_files]
        )
        rule_files = [*self._course.rule_files, *map(Path, rules)]
        self._grammar = Grammar(self._classes, l1, self._course.valency, rule_files)
        self._course.check_muted(self._grammar)
        mistaken = defaultdict(list)
        for rule, written, meant in self._grammar.ask("mistaken_words"):
            mistaken[lowered(written)].append((rule, meant))
        self._lexicon = GermanLexicon(function_words())
        self._course.add_words(self._lexicon)
        self._countability = Countability.load(DATA_DIR / "lexicon" / "countability.txt")
        variants = Variants(
            self._lexicon,
            Analyser(self._classes, self._countability),
            function_words(),
            dict(mistaken),
            swiss=self._swiss,
        )
        self._writer = WordWriter(variants, function_words())
        self._rule_message = cache(self._fetch_rule_message)

    def check(self, text: str) -> Result:
        """Check one item as a whole, even if it holds several sentences."""
        editor = Editor(text, tokenize(text), {})
        found: list[Explained] = []
        doubts: list[Doubt] = []
        for passage in passages_of(text, editor.tokens):
            self._check_passage(editor, passage, found, doubts)
        return result_of(editor, found, doubts)

    def check_text(self, text: str) -> Iterator[Result]:
        """Split running text into sentences and check each."""
        return (self.check(text[start:end]) for start, end in split_sentences(text))

    def _check_passage(
        self, editor: Editor, passage: Passage, found: list[Explained], doubts: list[Doubt]
    ) -> None:
        words = self._writer.words(editor.tokens, passage)
        self._explain(editor, passage, self._grammar.ask(compound("check", words)), found, doubts)

    def _explain(
        self,
        editor: Editor,
        passage: Passage,
        outcome: Json,
        found: list[Explained],
        doubts: list[Doubt],
    ) -> None:
        explainer = Explainer(
            editor,
            passage.positions,
            self._lexicon,
            self._classes,
            self._catalogue,
            self._rule_message,
            self._swiss,
        )
        whole = 1, len(passage.positions) + 1
        if outcome[0] == "too_hard":
            doubts.append(explainer.doubt("piece", *whole))
            for half in halves(editor.tokens, passage) if len(passage.positions) > 1 else ():
                self._check_passage(editor, half, found, doubts)
            return
        _, findings, unclear, first_word, _ = outcome
        if passage.is_sentence and first_word:
            editor.openers[passage.positions[0]] = first_word
        for item in _in_order_of_fixing(findings, explainer):
            if diagnosis := self._course.heard(item.diagnosis):
                found.append(item._replace(diagnosis=diagnosis))
        for _, reason, first, stop in unclear:
            if not (reason[0] == "rule" and self._course.mutes(reason[1])):
                doubts.append(explainer.doubt(reason, first, stop))

    def _fetch_rule_message(self, rule: str) -> str:
        messages, contrasts = {}, {}
        for detail in self._grammar.ask(compound("rule", atom(rule))):
            match detail:
                case ["message", language, text]:
                    messages[language] = text
                case ["l1", self._l1, texts]:
                    contrasts = dict(texts)
        language = self._catalogue.language
        return " ".join(
            texts.get(language) or next(iter(texts.values()))
            for texts in (messages, contrasts)
            if texts
        )


def passages_of(text: str, tokens: Sequence[Token]) -> Iterator[Passage]:
    starts = [token.start for token in tokens]
    for start, end in sentences_among(tokens, text):
        yield from passages(tokens, bisect_left(starts, start), bisect_left(starts, end))


def result_of(editor: Editor, found: Sequence[Explained], doubts: Sequence[Doubt]) -> Result:
    diagnoses = sorted((item.diagnosis for item in found), key=lambda d: (d.start, d.end))
    has_words = any(token.kind != "quote" for token in editor.tokens)
    status: Status = "errors" if found else "unsure" if doubts or not has_words else "correct"
    corrected = editor.corrected([item.edits for item in found])
    return Result(editor.text, status, corrected, tuple(diagnoses), _merged(doubts))


def _in_order_of_fixing(findings: Json, explainer: Explainer) -> list[Explained]:
    """A word's spelling is mended first, so that its right form has the last word."""
    ordered = sorted(findings, key=lambda finding: not str(finding[4][1]).startswith("slip."))
    return [explainer.diagnosis(finding) for finding in ordered]


def _merged(doubts: Sequence[Doubt]) -> tuple[Doubt, ...]:
    """Neighbouring pieces that were not understood make one doubt."""
    merged: list[Doubt] = []
    for doubt in sorted(doubts, key=lambda doubt: (doubt.message, doubt.start)):
        if merged and merged[-1].message == doubt.message and doubt.start <= merged[-1].end + 2:
            merged[-1] = replace(merged[-1], end=max(doubt.end, merged[-1].end))
        else:
            merged.append(doubt)
    return tuple(sorted(merged, key=lambda doubt: (doubt.start, doubt.end)))
