"""The versioned YAML files of a course, read field by field so that each slip has its line."""

import unicodedata
from collections.abc import Iterator, Sequence
from pathlib import Path

from tutor.errors import InputError
from tutor.text.yaml_files import YamlList, YamlMapping, load_yaml

VERSION = 1


class Fields:
    """A mapping with known keys."""

    def __init__(self, path: Path, line: int, value: object, keys: Sequence[str]) -> None:
        self.path, self.line = path, line
        if not isinstance(value, YamlMapping):
            raise InputError(path, line, f"expected the fields {', '.join(keys)}")
        self._mapping = value
        for key in value:
            if key not in keys:
                raise self.error(key, f"unknown field “{key}”; the fields are {', '.join(keys)}")

    def error(self, key: str, cause: str) -> InputError:
        return InputError(self.path, self._mapping.line_of(key), cause)

    def optional(self, key: str) -> str | None:
        return None if self._mapping.get(key) is None else self.text(key)

    def text(self, key: str) -> str:
        if self._mapping.get(key) is None:
            raise self.error(key, f"“{key}” is missing")
        return self._text(key, self._mapping.line_of(key), self._mapping[key])

    def texts(self, key: str) -> list[tuple[int, str]]:
        """One text or a list of them, each with its line."""
        if isinstance(self._mapping.get(key), str):
            return [(self._mapping.line_of(key), self.text(key))]
        return [(line, self._text(key, line, item)) for line, item in self._items(key)]

    def listed(self, key: str, keys: Sequence[str]) -> Iterator["Fields"]:
        return (Fields(self.path, line, item, keys) for line, item in self._items(key))

    def nested(self, key: str, keys: Sequence[str]) -> "Fields | None":
        value = self._mapping.get(key)
        return None if value is None else Fields(self.path, self._mapping.line_of(key), value, keys)

    def named(
        self, key: str, keys: Sequence[str], what: str = "word"
    ) -> Iterator[tuple[str, "Fields"]]:
        """The entries of a mapping from names to fields."""
        entries = self._mapping.get(key)
        if entries is None:
            return
        if not isinstance(entries, YamlMapping):
            raise self.error(key, f"“{key}” holds a line “{what}: {{fields}}” for each {what}")
        for name, value in entries.items():
            line = entries.line_of(name)
            yield self._text(key, line, name), Fields(self.path, line, value, keys)

    def _items(self, key: str) -> list[tuple[int, object]]:
        items = self._mapping.get(key)
        if items is None:
            return []
        if not isinstance(items, YamlList):
            raise self.error(key, f"“{key}” must be a list")
        return [(items.line_of(index), item) for index, item in enumerate(items)]

    def _text(self, key: str, line: int, value: object) -> str:
        if not isinstance(value, str) or not value.strip():
            cause = (
                f"“{key}” takes text; put it in quotation marks if it holds a colon or a bracket"
            )
            raise InputError(self.path, line, cause)
        return unicodedata.normalize("NFC", " ".join(value.split()))


def read_document(path: Path, keys: Sequence[str]) -> Fields:
    document = load_yaml(path)
    if not isinstance(document, YamlMapping) or "version" not in document:
        raise InputError(path, 1, f"the file must begin with “version: {VERSION}”")
    if str(version := document["version"]) != str(VERSION):
        cause = f"this file is of version {version}, but this tutor reads version {VERSION}"
        raise InputError(path, document.line_of("version"), cause)
    return Fields(path, document.line, document, ("version", *keys))
