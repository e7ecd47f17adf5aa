"""What a noun means, as far as the grammar asks: its semantic classes and its countability.

Both tables list simple nouns and let compounds inherit. The caller splits the compound and
passes its heads, longest first: `classes_of("Matheschulheft", ["Schulheft", "Heft"])`.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, Self

from tutor.errors import InputError
from tutor.text.decoding import decode_lines, open_binary
from tutor.text.yaml_files import YamlList, YamlMapping, load_yaml

Countable = Literal["count", "mass"]

_VERSION = 1
_ROOT = "entity"
# Only living beings have a feminine in -in: Tannin is no female Tanne.
_ANIMATE = "animate"
_DEFAULT_LANGUAGE = "en"
_CLASS_NAME = re.compile(r"[a-z][a-z0-9_]*")
_LAST_UMLAUT = re.compile(r"[äöüÄÖÜ](?=[^äöü]*$)")
_PLAIN_VOWELS = dict(zip("äöüÄÖÜ", "aouAOU", strict=True))
_SECTIONS: dict[str, Countable | None] = {"[count]": "count", "[mass]": "mass", "[doubtful]": None}


@dataclass
class SemanticClasses:
    """A tree of classes, and the classes of each noun (one for each of its senses)."""

    parents: dict[str, str | None] = field(default_factory=dict)
    _labels: dict[str, dict[str, str]] = field(default_factory=dict, repr=False)
    _nouns: dict[str, tuple[str, ...]] = field(default_factory=dict, repr=False)

    @classmethod
    def load(cls, paths: Sequence[Path]) -> Self:
        """Read hierarchy files in order. Raises InputError.

        A later file may add classes, and nouns and labels to earlier classes. It cannot move a
        class, since the grammar relies on where the built-in ones stand.
        """
        hierarchy = cls()
        for path in paths:
            classes = _read_classes(path)
            for name in classes:
                hierarchy._add_class(path, classes, name)
            hierarchy._check_tree(path, classes)
        return hierarchy

    def label(self, name: str, language: str) -> str:
        """The class as a message names it ("a person"), if need be in English or by its name."""
        labels = self._labels.get(name, {})
        return labels.get(language) or labels.get(_DEFAULT_LANGUAGE) or name.replace("_", " ")

    def classes_of(self, lemma: str, heads: Sequence[str]) -> tuple[str, ...]:
        """The noun's own classes, else its masculine's, else those of the first head with any."""
        for noun in (lemma, *heads):
            if classes := self._nouns.get(noun) or self._classes_of_feminine(noun):
                return classes
        return ()

    def _classes_of_feminine(self, noun: str) -> tuple[str, ...]:
        for masculine in _masculines(noun):
            senses = self._nouns.get(masculine, ())
            if living := tuple(name for name in senses if _ANIMATE in self._lineage(name)):
                return living
        return ()

    def _lineage(self, name: str | None) -> Iterator[str]:
        """The class and those above it."""
        while name is not None:
            yield name
            name = self.parents[name]

    def _add_class(self, path: Path, classes: YamlMapping, name: object) -> None:
        line = classes.line_of(name)
        if not isinstance(name, str) or not _CLASS_NAME.fullmatch(name):
            cause = f"“{name}” is no class name: use a to z, digits and _, and begin with a letter"
            raise InputError(path, line, cause)
        entry = classes[name]
        if not isinstance(entry, YamlMapping):
            raise InputError(path, line, f"the class “{name}” needs a parent, a label or nouns")
        _check_keys(path, entry, ("parent", "label", "nouns"))

        parent = entry.get("parent")
        if parent is None:
            if name not in self.parents and name != _ROOT:
                raise InputError(path, line, f"the new class “{name}” needs a parent")
        elif not isinstance(parent, str):
            raise InputError(path, entry.line_of("parent"), "“parent” must name one class")
        elif self.parents.get(name, parent) != parent:
            cause = f"the class “{name}” already exists and cannot move below “{parent}”"
            raise InputError(path, entry.line_of("parent"), cause)
        self.parents.setdefault(name, parent)

        self._labels.setdefault(name, {}).update(_read_labels(path, entry))
        for noun in _read_nouns(path, entry):
            senses = self._nouns.get(noun, ())
            if name not in senses:
                self._nouns[noun] = (*senses, name)

    def _check_tree(self, path: Path, classes: YamlMapping) -> None:
        for name, entry in classes.items():
            parent = self.parents[name]
            if parent is not None and parent not in self.parents:
                raise InputError(path, entry.line_of("parent"), f"unknown parent “{parent}”")
        rooted: set[str] = set()
        for name in classes:
            trail: dict[str, int] = {}
            for step in self._lineage(name):
                if step in rooted:
                    break
                if step in trail:
                    cycle = " > ".join([*list(trail)[trail[step] :], step])
                    line = classes[step].line_of("parent")
                    raise InputError(path, line, f"the parents form a cycle: {cycle}")
                trail[step] = len(trail)
            rooted.update(trail)


@dataclass
class Countability:
    """Which nouns need a determiner in the singular (count) and which do not (mass)."""

    _nouns: dict[str, Countable | None] = field(default_factory=dict, repr=False)

    @classmethod
    def load(cls, path: Path) -> Self:
        """Read the sections `[count]`, `[mass]` and `[doubtful]`. Raises InputError."""
        nouns: dict[str, Countable | None] = {}
        section = None
        with open_binary(path) as stream:
            for number, line in enumerate(decode_lines(stream, str(path)), start=1):
                text = line.partition("#")[0].strip()
                if text in _SECTIONS:
                    section = text
                elif text.startswith("["):
                    cause = f"unknown section “{text}”: expected {', '.join(_SECTIONS)}"
                    raise InputError(path, number, cause)
                elif section is not None:
                    kind = _SECTIONS[section]
                    for noun in text.split():
                        if nouns.setdefault(noun, kind) != kind:
                            raise InputError(path, number, f"“{noun}” is in two sections")
                elif text:
                    raise InputError(path, number, "nouns before the first section")
        return cls(nouns)

    def of(self, lemma: str, heads: Sequence[str]) -> Countable | None:
        """The noun's own entry, else that of its first listed head; None if doubtful or unknown."""
        for noun in (lemma, *heads):
            if noun in self._nouns:
                return self._nouns[noun]
        return None


def _masculines(noun: str) -> Iterator[str]:
    """What a feminine may come from: Lehrer-in, Kolleg(e)-in, Ärzt-in, Französ(e)-in."""
    if not noun.endswith("in"):
        return
    stem = noun.removesuffix("in")
    for base in (stem, _LAST_UMLAUT.sub(lambda vowel: _PLAIN_VOWELS[vowel[0]], stem)):
        yield base
        yield base + "e"


def _read_classes(path: Path) -> YamlMapping:
    document = load_yaml(path)
    if not isinstance(document, YamlMapping):
        raise InputError(path, 1, f"expected “version: {_VERSION}” and “classes:”")
    version = document.get("version")
    if type(version) is not int or version != _VERSION:
        raise InputError(path, document.line_of("version"), f"expected “version: {_VERSION}”")
    _check_keys(path, document, ("version", "classes"))
    classes = document.get("classes")
    if not isinstance(classes, YamlMapping):
        cause = "“classes” must map each class name to its parent, label and nouns"
        raise InputError(path, document.line_of("classes"), cause)
    return classes


def _check_keys(path: Path, mapping: YamlMapping, allowed: Sequence[str]) -> None:
    for key in mapping:
        if key not in allowed:
            cause = f"unknown key “{key}”: expected {', '.join(allowed)}"
            raise InputError(path, mapping.line_of(key), cause)


def _read_labels(path: Path, entry: YamlMapping) -> dict[str, str]:
    label = entry.get("label")
    if label is None:
        return {}
    if isinstance(label, str):
        return {_DEFAULT_LANGUAGE: label}
    cause = "“label” must be text, or map each language to text"
    if not isinstance(label, YamlMapping):
        raise InputError(path, entry.line_of("label"), cause)
    for language, text in label.items():
        if not isinstance(language, str) or not isinstance(text, str):
            raise InputError(path, label.line_of(language), cause)
    return label


def _read_nouns(path: Path, entry: YamlMapping) -> list[str]:
    nouns = entry.get("nouns")
    if nouns is None:
        return []
    if isinstance(nouns, str):
        return nouns.replace(",", " ").split()
    if not isinstance(nouns, YamlList):
        cause = "“nouns” must be a list, or nouns separated by spaces"
        raise InputError(path, entry.line_of("nouns"), cause)
    for index, noun in enumerate(nouns):
        if not isinstance(noun, str) or len(noun.split()) != 1:
            raise InputError(path, nouns.line_of(index), "each item of “nouns” must be one word")
    return [noun.strip() for noun in nouns]
