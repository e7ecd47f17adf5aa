"""One checker's view of the process's single Prolog engine."""

import os
import threading
import unicodedata
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

from tutor.engine import ask, atom, compound, sequence, string
from tutor.errors import InputError
from tutor.lexicon.semantic_classes import SemanticClasses
from tutor.text.decoding import decode_lines, open_binary
from tutor.text.limits import MEGABYTE

_LARGEST_RULE_FILE = 2 * MEGABYTE

_turn = threading.Lock()
_configured: list[str] = []


@cache
def function_words() -> frozenset[str]:
    return frozenset(ask("function_words").split("\n"))


class Grammar:
    """Checkers with different rules share the engine; it is set up anew when they alternate."""

    def __init__(
        self,
        classes: SemanticClasses,
        l1: str | None,
        verbs: Sequence[str],
        rule_files: Sequence[Path],
    ) -> None:
        # A course's file may be named by --rules as well.
        once = {os.path.realpath(path): path for path in rule_files}.values()
        self.sources = {str(path): read_rule_file(path) for path in once}
        self._configuration = compound(
            "configure",
            sequence(
                f"{atom(c)}-{atom(parent or 'none')}" for c, parent in classes.parents.items()
            ),
            atom(l1 or "none"),
            sequence(verbs),
            sequence(compound("file", *map(string, source)) for source in self.sources.items()),
        )

    def ask(self, request: str) -> Any:
        with _turn:
            if _configured != [self._configuration]:
                _configured.clear()
                ask(self._configuration)
                _configured.append(self._configuration)
            return ask(request)


def read_rule_file(path: Path) -> str:
    """With composed umlauts, which is how the words of a sentence reach the grammar."""
    lines, size = [], 0
    with open_binary(path) as stream:
        for line in decode_lines(stream, str(path)):
            lines.append(line + "\n")
            size += len(line) + 1
            if size > _LARGEST_RULE_FILE:
                raise InputError(path, None, f"larger than {_LARGEST_RULE_FILE // MEGABYTE} MB")
    return unicodedata.normalize("NFC", "".join(lines))
