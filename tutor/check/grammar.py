"""One checker's view of the process's single Prolog engine."""

import threading
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

from tutor.engine import ask, atom, compound, sequence, string
from tutor.lexicon.semantic_classes import SemanticClasses
from tutor.text.decoding import decode_lines, open_binary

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
        self._configuration = compound(
            "configure",
            sequence(
                f"{atom(c)}-{atom(parent or 'none')}" for c, parent in classes.parents.items()
            ),
            atom(l1 or "none"),
            sequence(verbs),
            sequence(compound("file", string(str(p)), string(_read(p))) for p in rule_files),
        )

    def ask(self, request: str) -> Any:
        with _turn:
            if _configured != [self._configuration]:
                _configured.clear()
                ask(self._configuration)
                _configured.append(self._configuration)
            return ask(request)


def _read(path: Path) -> str:
    with open_binary(path) as stream:
        return "\n".join(decode_lines(stream, str(path))) + "\n"
