"""What the lexicon of every language answers. Only the readings differ."""

from collections.abc import Sequence
from typing import Protocol, TypeVar

R = TypeVar("R")


class Lexicon(Protocol[R]):
    def readings(self, form: str) -> Sequence[R]:
        """Every reading of exactly this spelling, the commonest first."""

    def frequency(self, form: str) -> float:
        """The zipf value of a spelling in running text, whatever its case; 0 if very rare."""

    def familiarity(self, form: str) -> float:
        """The zipf value of a word in just this spelling; 0 if it is no word."""

    def paradigm(self, reading: R) -> dict[str, str]:
        """The forms of the word behind a reading, under labels for display."""
