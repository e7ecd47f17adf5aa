"""A sentence of a bank, made from the fields of a YAML entry or the cells of a row."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from tutor.bank.codes import is_expectation
from tutor.text.characters import normalise

FIELDS = ("text", "expect", "fix", "tags", "known_failure")
CORRECT = "correct"

# Spreadsheets write truth values in their user's language.
_NO = {"", "-", "0", "false", "no", "n", "falsch", "nein", "faux", "non"}
_QUOTES = str.maketrans(dict.fromkeys("„“”«»", '"') | {"‚": "'"})


class FieldError(ValueError):
    """A field that makes no sense. Whoever read it knows the file and the line."""

    def __init__(self, field: str, cause: str) -> None:
        super().__init__(cause)
        self.field = field


@dataclass(frozen=True, slots=True)
class Entry:
    """`expect` is empty for a correct sentence. Any one of `fixes` is acceptable."""

    text: str
    expect: tuple[str, ...] = ()
    fixes: tuple[str, ...] = ()
    tags: tuple[str, ...] = ()
    known_failure: bool = False
    source: str = ""
    line: int = 0

    def accepts_fix(self, corrected: str) -> bool:
        return not self.fixes or plain(corrected) in map(plain, self.fixes)

    def has_tag(self, tag: str) -> bool:
        return plain(tag).casefold() in (plain(own).casefold() for own in self.tags)


def plain(text: str) -> str:
    """A sentence without the differences that only an editor or a keyboard makes."""
    return " ".join(normalise(text).translate(_QUOTES).split())


def parse_entry(fields: Mapping[str, Any], source: str = "", line: int = 0) -> Entry:
    """Raises FieldError."""
    text = fields.get("text")
    if not isinstance(text, str) or not plain(text):
        raise FieldError("text", "“text” must hold a sentence")
    expect = _expectations(fields)
    fixes = _values(fields, "fix", r"\|")
    if not expect and any(plain(fix) != plain(text) for fix in fixes):
        raise FieldError("fix", "a correct sentence has no “fix”")
    tags = _values(fields, "tags", "[,;\n]")
    return Entry(text.strip(), expect, fixes, tags, _is_known_failure(fields), source, line)


def _expectations(fields: Mapping[str, Any]) -> tuple[str, ...]:
    written = plain(" ".join(_values(fields, "expect", "[,;]"))).lower()
    # Brackets come with a list that was copied from YAML into a cell.
    words = re.sub(r" ?\| ?", "|", written.strip("[]")).split()
    if not words:
        raise FieldError("expect", "“expect” must be “correct” or a list of codes")
    if words == [CORRECT]:
        return ()
    if CORRECT in words:
        raise FieldError("expect", "“expect” is either “correct” or a list of codes, not both")
    for word in words:
        if not is_expectation(word):
            cause = f"“{word}” is not “correct”, a code like agreement.case or a family of codes"
            raise FieldError("expect", cause)
    return tuple(words)


def _is_known_failure(fields: Mapping[str, Any]) -> bool:
    """Any text but a "no" counts as a yes, so that the field can give the reason."""
    return not _NO.issuperset(word.lower() for word in _values(fields, "known_failure", "\n"))


def _values(fields: Mapping[str, Any], field: str, separator: str) -> tuple[str, ...]:
    """The items of a list, or the parts of a single value, which is all that a cell can hold."""
    value = fields.get(field)
    if value is None:
        return ()
    items = value if isinstance(value, list) else [value]
    if not all(isinstance(item, str | int | float) for item in items):
        raise FieldError(field, f"“{field}” must be text or a list of texts")
    parts = map(str, items) if isinstance(value, list) else re.split(separator, str(value))
    return tuple(part.strip() for part in parts if part.strip())
