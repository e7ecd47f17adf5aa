"""The catalogues in data/messages/, and the filling of their placeholders."""

import re
from collections.abc import Callable, Sequence
from functools import cache

from tutor.errors import TutorError
from tutor.paths import DATA_DIR
from tutor.text.yaml_files import load_yaml

LANGUAGES = ("en", "de", "fr")
_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")


class Catalogue:
    def __init__(self, language: str) -> None:
        self.language = language
        content = load_yaml(DATA_DIR / "messages" / f"{language}.yaml")
        self._messages: dict[str, str] = content["messages"]
        self._terms: dict[str, str] = content["terms"]

    def template(self, key: str) -> str:
        return self._messages[key]

    def terms(self, names: Sequence[str]) -> str:
        """Grammatical terms in this language; any other word stays as it is."""
        return self.either([self._terms.get(name, name) for name in names])

    def either(self, choices: Sequence[str]) -> str:
        *others, last = choices or [""]
        return f"{', '.join(others)} {self._terms['or']} {last}" if others else last


@cache
def catalogue(language: str) -> Catalogue:
    if language not in LANGUAGES:
        raise TutorError(f"explanations come in {', '.join(LANGUAGES)}, not in {language!r}")
    return Catalogue(language)


def fill(template: str, value_of: Callable[[str], str]) -> str:
    return _PLACEHOLDER.sub(lambda match: value_of(match[1]), template)
