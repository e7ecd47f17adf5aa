"""Proper names, which have one ending only: the genitive."""

from typing import NamedTuple

from tutor.lexicon.letters import SIBILANTS
from tutor.lexicon.records import Name

NAME_KINDS = ("given", "family", "place", "other")


class NameEntry(NamedTuple):
    """A name of one kind; Paris has an entry as a place and another as a given name."""

    lemma: str
    kind: str
    gender: str | None = None
    plural: bool = False
    article: bool = False
    zipf: float = 0.0

    @property
    def identity(self) -> tuple[str, str]:
        """What a correction must share with this entry to replace it."""
        return "name", self.lemma

    @property
    def genitive(self) -> str:
        """Annas and des Irans, but der Schweiz and Hans'."""
        if self.plural or (self.article and self.gender == "feminine"):
            return self.lemma
        return self.lemma + ("'" if self.lemma.endswith(SIBILANTS) else "s")

    @property
    def dative(self) -> str:
        """Only a plural has an ending: in den Niederlanden."""
        return self.lemma + "n" if self.plural and self.lemma.endswith("e") else self.lemma

    def spellings(self) -> set[str]:
        """The spellings under which the entry is found."""
        return {self.lemma, self.genitive, self.dative}

    def readings(self, form: str) -> list[Name]:
        """The reading of `form`, if it is a form of this name."""
        if form not in self.spellings():
            return []
        genitive = form not in (self.lemma, self.dative)
        return [
            Name(self.lemma, self.kind, self.gender, self.plural, genitive, self.article, self.zipf)
        ]
