"""The stems of an adjective. Entries are found by stem, as all stems take the same endings."""

import re
from typing import NamedTuple

from tutor.lexicon.records import Adjective

ENDINGS = ("e", "en", "er", "es", "em")
ADJECTIVE_FLAGS = ("invariable", "ordinal", "attributive", "nominal")


def split_ending(form: str) -> tuple[str, str]:
    """Part a form into stem and adjective ending; the ending is empty if it has none."""
    if form[-2:] in ENDINGS:
        return form[:-2], form[-2:]
    return (form[:-1], "e") if form.endswith("e") else (form, "")


def regular_stems(lemma: str) -> tuple[str, ...]:
    """What stands before an ending: leise → leis, dunkel → dunkl, teuer → teur."""
    if lemma.endswith("e"):
        return (lemma[:-1],)
    if re.search("[^aeiol]el$|[ae]uer$", lemma) and not lemma.endswith("fidel"):
        return (lemma[:-2] + lemma[-1],)
    return (lemma,)


def regular_superlatives(lemma: str) -> tuple[str, ...]:
    """The superlative stems: kleinst, weitest, and both neuest and neust."""
    if re.search("(end|isch|[^ie]e[lr]t)$", lemma) and not lemma.endswith("frisch"):
        return (lemma + "st",)
    if re.search("([dtsßxz]|sk)$", lemma):
        return (lemma + "est",)
    if re.search("(sch|[ae]u|ei|[aeiouäöü]h)$", lemma):
        return lemma + "est", lemma + "st"
    return (lemma + "st",)


class AdjectiveEntry(NamedTuple):
    """An adjective by its stems. Of several variants, the first is the usual one."""

    lemma: str
    stems: tuple[str, ...]
    comparatives: tuple[str, ...] = ()
    superlatives: tuple[str, ...] = ()
    flags: frozenset[str] = frozenset()
    participle: str | None = None
    zipf: float = 0.0

    @classmethod
    def regular(
        cls, lemma: str, flags: frozenset[str] = frozenset(), stems: tuple[str, ...] = ()
    ) -> "AdjectiveEntry":
        """The entry that the rules give. No flagged adjective has degrees."""
        if "nominal" in flags:
            return cls(lemma, (split_ending(lemma)[0],), flags=flags)
        if "invariable" in flags:
            return cls(lemma, stems, flags=flags)
        stems = stems or regular_stems(lemma)
        if flags:
            return cls(lemma, stems, flags=flags)
        return cls(lemma, stems, tuple(stem + "er" for stem in stems), regular_superlatives(lemma))

    @property
    def identity(self) -> tuple[str, str]:
        """What a correction must share with this entry to replace it."""
        return "adjective", self.lemma

    def spellings(self) -> set[str]:
        """The spellings under which the entry is found: its lemma and its stems."""
        return {self.lemma, *self.stems, *self.comparatives, *self.superlatives}

    def readings(self, form: str) -> list[Adjective]:
        """The readings of `form`: schöner is both declined and a comparative."""
        found = []
        stem, ending = split_ending(form)
        if ending:
            if stem in self.stems:
                found.append(self._reading("positive", stem, ending))
            if stem in self.comparatives:
                found.append(self._reading("comparative", stem, ending))
            if stem in self.superlatives:
                found.append(self._reading("superlative", stem, ending))
        if form == self.lemma and "nominal" not in self.flags:
            found.append(self._reading("positive", (*self.stems, form)[0], ""))
        if form in self.comparatives:
            found.append(self._reading("comparative", form, ""))
        return found

    def _reading(self, degree: str, stem: str, ending: str) -> Adjective:
        flags = self.flags
        return Adjective(
            self.lemma,
            degree,
            stem,
            ending,
            self.participle,
            "invariable" in flags and not ending,
            "ordinal" in flags,
            "attributive" in flags or "ordinal" in flags,
            "nominal" in flags,
            self.zipf,
        )

    def after(self, start: str, zipf: float) -> "AdjectiveEntry":
        """The compound that has this adjective as its head."""

        def join(*forms: str) -> tuple[str, ...]:
            keeps_capital = start.endswith("-")
            return tuple(start + (form if keeps_capital else form.lower()) for form in forms)

        return AdjectiveEntry(
            join(self.lemma)[0],
            join(*self.stems),
            join(*self.comparatives),
            join(*self.superlatives),
            self.flags,
            zipf=zipf,
        )
