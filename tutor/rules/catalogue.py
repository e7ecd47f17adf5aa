"""The rules in force, with their examples and their source."""

from collections.abc import Iterable, Iterator, Sequence
from difflib import get_close_matches
from typing import NamedTuple

from tutor.check.course import is_under
from tutor.check.explanation import Json
from tutor.check.grammar import Grammar, read_rule_file
from tutor.errors import TutorError
from tutor.paths import PROLOG_DIR
from tutor.profile.definitions import Definition

# What unification and the lexicon report without any rule.
GRAMMAR_CODES = {
    "agreement.case": "a word or phrase in the wrong case",
    "agreement.declension": "an adjective with the wrong ending",
    "agreement.gender": "words that disagree in gender",
    "agreement.number": "words that disagree in number",
    "agreement.person": "a verb or reflexive in the wrong person",
    "extra.word": "a word written twice",
    "form.comparative": "a comparative or superlative that is wrongly built",
    "form.plural": "a plural that is wrongly built",
    "form.verb": "a verb form that is wrongly built",
    "spelling.capital": "a capital too many or too few",
    "spelling.compound": "one word written as two, or two as one",
    "spelling.eszett": "ss for ß, or the reverse",
    "spelling.umlaut": "an umlaut too many or too few",
    "spelling.unknown": "any other misspelling",
}


class Wrong(NamedTuple):
    text: str
    fixed: str | None


class Rule(NamedTuple):
    """`name` is the code, with its variant if it has one: choice.word/kennen."""

    name: str
    code: str
    built_in: bool
    source: str
    line: int
    last_line: int
    first_languages: tuple[str, ...]
    wrong: tuple[Wrong, ...]
    right: tuple[str, ...]
    has_fix: bool
    unsure: bool

    @property
    def place(self) -> str:
        return f"{self.source}:{self.line}"


def read_rules(grammar: Grammar) -> list[Rule]:
    """In the order of their files, the built-in ones first."""
    return [_rule(name, details, steps, grammar) for name, details, steps in grammar.ask("rules")]


class Catalogue(NamedTuple):
    """What `tutor check` objects to, and what `tutor profile` counts."""

    rules: list[Rule]
    indicators: list[Definition]

    @property
    def everything(self) -> list[Rule | Definition]:
        return [*self.rules, *self.indicators]

    def select(self, name: str) -> "Catalogue":
        """A family or a code, or one variant. A code of the grammar may have no rule."""
        chosen = Catalogue(
            [rule for rule in self.rules if is_under(rule.name, name)],
            [indicator for indicator in self.indicators if is_under(indicator.name, name)],
        )
        if not chosen.everything and not grammar_codes(name):
            known = [*GRAMMAR_CODES, *(one.name for one in self.everything)]
            raise TutorError(unknown_code(name, known))
        return chosen

    def own(self) -> "Catalogue":
        return Catalogue(
            [rule for rule in self.rules if not rule.built_in],
            [indicator for indicator in self.indicators if not indicator.built_in],
        )


def grammar_codes(name: str) -> dict[str, str]:
    return {code: meaning for code, meaning in GRAMMAR_CODES.items() if is_under(code, name)}


def unknown_code(name: str, known: Iterable[str]) -> str:
    names = sorted({form for one in known for form in (one, one.partition("/")[0])})
    close = get_close_matches(name, names, n=1, cutoff=0.8)
    hint = f"did you mean {close[0]}?" if close else "tutor rules list shows the codes"
    return f"unknown code “{name}”; {hint}"


def source_lines(
    rule: Rule | Definition, rules: Sequence[Rule | Definition], grammar: Grammar
) -> Iterator[str]:
    """The rule's block, and the clauses between it and the next rule."""
    text = (
        read_rule_file(PROLOG_DIR / rule.source) if rule.built_in else grammar.sources[rule.source]
    )
    later = [r.line - 1 for r in rules if r.source == rule.source and r.line > rule.last_line]
    lines = text.split("\n")[rule.line - 1 : min(later, default=None)]
    while not lines[-1].strip() or lines[-1].startswith("%"):
        lines.pop()
    yield from lines


def _rule(name: str, details: Json, fix_steps: int, grammar: Grammar) -> Rule:
    def arguments(key: str) -> list[Json]:
        return [detail[1:] for detail in details if detail[0] == key]

    [(source, line, last_line)] = arguments("place")
    return Rule(
        name=name,
        code=name.partition("/")[0],
        built_in=source not in grammar.sources,
        source=source,
        line=line,
        last_line=last_line,
        first_languages=tuple(language for language, _ in arguments("l1")),
        wrong=tuple(Wrong(*example) for example in arguments("wrong")),
        right=tuple(text for (text,) in arguments("right")),
        has_fix=fix_steps > 0,
        unsure="unsure" in details,
    )
