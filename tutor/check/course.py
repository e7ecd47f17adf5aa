"""What a course changes in a checker. tutor/course/ reads one from its folder."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from tutor.check.grammar import Grammar
from tutor.diagnosis import Diagnosis
from tutor.errors import InputError
from tutor.lexicon import GermanLexicon


def is_under(name: str, heading: str) -> bool:
    """choice.word/kennen is under itself, its code choice.word and its family choice."""
    return f"{name}/".startswith((f"{heading}.", f"{heading}/"))


class Word(NamedTuple):
    add_to: Callable[[GermanLexicon], None]
    source: Path
    line: int


class Muted(NamedTuple):
    """A family, a code or one rule."""

    name: str
    source: Path
    line: int


class Exercise(NamedTuple):
    task: str
    answers: tuple[str, ...]
    is_translation: bool
    source: Path
    line: int


class Topic(NamedTuple):
    """One exercise file."""

    name: str
    level: str | None
    skill: str | None
    lesson: tuple[str, ...]
    exercises: tuple[Exercise, ...]


@dataclass(frozen=True)
class Course:
    rule_files: tuple[Path, ...] = ()
    class_files: tuple[Path, ...] = ()
    words: tuple[Word, ...] = ()
    # Prolog terms verb(Lemma, Auxiliary, Frames), as in prolog/lexicon/verbs.pl.
    valency: tuple[str, ...] = ()
    muted: tuple[Muted, ...] = ()
    topics: tuple[Topic, ...] = ()

    @property
    def exercises(self) -> tuple[Exercise, ...]:
        return tuple(exercise for topic in self.topics for exercise in topic.exercises)

    def add_words(self, lexicon: GermanLexicon) -> None:
        for word in self.words:
            try:
                word.add_to(lexicon)
            except ValueError as error:
                raise InputError(word.source, word.line, str(error)) from None

    def check_muted(self, grammar: Grammar) -> None:
        """A mistyped code would mute nothing, and nobody would know."""
        if self.muted:
            from tutor.rules.catalogue import GRAMMAR_CODES, unknown_code

            known = [*GRAMMAR_CODES, *grammar.ask("rule_ids")]
            for muted in self.muted:
                if not any(is_under(name, muted.name) for name in known):
                    raise InputError(muted.source, muted.line, unknown_code(muted.name, known))

    def mutes(self, code_or_rule: str) -> bool:
        return any(is_under(code_or_rule, muted.name) for muted in self.muted)

    def heard(self, diagnosis: Diagnosis) -> Diagnosis | None:
        """What is left of a diagnosis when the muted codes are taken out."""
        if not self.muted:
            return diagnosis
        if self.mutes(diagnosis.rule or diagnosis.code):
            return None
        alternatives = tuple(filter(None, map(self.heard, diagnosis.alternatives)))
        return replace(diagnosis, alternatives=alternatives)
