"""What dictation asks of a language. The rest of the package is the same for all."""

from collections.abc import Callable, Sequence
from typing import Protocol

from tutor.dictation.orthography import Orthography
from tutor.dictation.records import Analysis, Word
from tutor.text.tokens import Token
from tutor.text.writing import Writing

LANGUAGES = {"de": "German", "fr": "French"}


class Language(Protocol):
    code: str
    writing: Writing
    orthography: Orthography

    def in_context(self, sentence: str, tokens: Sequence[Token]) -> Callable[[int], Word]:
        """Gives the word at each place of a correct sentence, with the analyses that fit."""

    def alone(self, form: str) -> tuple[Analysis, ...]:
        """Every analysis of exactly this spelling."""

    def is_common(self, form: str) -> bool:
        """Whether a learner may have meant this word, and not just hit it by misspelling."""

    def sound_alike(self, written: Sequence[str], expected: Sequence[str]) -> bool:
        """Whether two rows of real words are known to be homophones."""

    def is_variant(self, written: str, expected: str) -> bool:
        """Whether a spelling is as right as the original's."""


def load_language(code: str, *, swiss: bool = False) -> Language:
    if code == "fr":
        from tutor.dictation.french import French

        return French()
    from tutor.dictation.german import German

    return German(swiss=swiss)
