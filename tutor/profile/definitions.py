"""The indicators in force, as their rules describe them."""

from typing import NamedTuple

from tutor.check.grammar import Grammar
from tutor.profile.records import Json

_EXAMPLES = ("right", "wrong", "absent")


class Example(NamedTuple):
    """`kind` is right, wrong or absent. Square brackets in `text` mark the words to be found."""

    kind: str
    text: str


class Definition(NamedTuple):
    """`name` is the code, with its variant if it has one: elision.vowel/missing."""

    name: str
    code: str
    language: str
    title: str
    stage: int
    judges: bool
    examples: tuple[Example, ...]
    built_in: bool
    source: str
    line: int
    last_line: int

    @property
    def place(self) -> str:
        return f"{self.source}:{self.line}"


def read_definitions(grammar: Grammar) -> list[Definition]:
    """In the order of their files, the built-in ones first."""
    answer = grammar.ask("profile(indicators)")
    return [_definition(name, details, grammar) for name, details in answer]


def _definition(name: str, details: Json, grammar: Grammar) -> Definition:
    said = {key: values for key, *values in details}
    source, line, last_line = said["place"]
    return Definition(
        name=name,
        code=said["code"][0],
        language=said["language"][0],
        title=said["title"][0],
        stage=said["stage"][0],
        judges=said["judges"] == ["true"],
        examples=tuple(Example(*detail) for detail in details if detail[0] in _EXAMPLES),
        built_in=source not in grammar.sources,
        source=source,
        line=line,
        last_line=last_line,
    )
