"""The declension of a noun, from its genitive and its plural."""

from typing import NamedTuple

from tutor.lexicon.records import CASES, Noun

_WEAK_GENITIVES = ("n", "en", "ns", "ens")
_LINKED_BY_S = ("ung", "heit", "keit", "schaft", "ion", "tät", "ling", "tum")


class NounEntry(NamedTuple):
    """A noun by its principal parts. Of several variants, the first is the usual one."""

    lemma: str
    gender: str | None
    genitives: tuple[str, ...]
    plurals: tuple[str, ...]
    datives: tuple[str, ...] = ()  # beside the regular one: zu Hause
    links: tuple[str, ...] = ()  # its shapes at the start of a compound, if known: Arbeits
    heads: tuple[str, ...] = ()
    zipf: float = 0.0

    @property
    def identity(self) -> tuple[str, str]:
        """What a correction must share with this entry to replace it."""
        return "noun", self.lemma

    def forms(self, case: str, number: str) -> tuple[str, ...]:
        """The variants for one case and number; none if the noun lacks that number."""
        if number == "plural":
            return tuple(map(_dative_plural, self.plurals)) if case == "dative" else self.plurals
        if self.gender is None:
            return ()
        if case == "genitive":
            return self.genitives
        if case == "nominative" or (case == "accusative" and self.gender != "masculine"):
            return (self.lemma,)
        regular = tuple(map(self._oblique, self.genitives))
        return regular + self.datives if case == "dative" else regular

    def _oblique(self, genitive: str) -> str:
        """A weak noun keeps the -n of its genitive: des Namens, dem Namen."""
        is_weak = genitive.removeprefix(self.lemma) in _WEAK_GENITIVES
        return genitive.removesuffix("s") if is_weak else self.lemma

    def spellings(self) -> set[str]:
        """The spellings under which the entry is found."""
        singulars = (*self.forms("dative", "singular"), *self.genitives)
        return {self.lemma, *singulars, *self.plurals, *self.forms("dative", "plural")}

    def readings(self, form: str) -> list[Noun]:
        """The reading of `form`, if it is a form of this noun."""
        singular = plural = frozenset[str]()
        if form.startswith(self.lemma) or form in self.genitives:
            singular = frozenset([case for case in CASES if form in self.forms(case, "singular")])
        if form.startswith(self.plurals):
            plural = frozenset([case for case in CASES if form in self.forms(case, "plural")])
        if not singular and not plural:
            return []
        numbers = self.gender is not None, bool(self.plurals)
        return [
            Noun(self.lemma, self.gender, singular, plural, *numbers, self.heads, False, self.zipf)
        ]

    def linking_forms(self) -> tuple[str, ...]:
        """The shapes that the noun takes as the first part of a compound."""
        if self.links:
            return self.links
        is_english = self.lemma.endswith("ing") and self.gender == "neuter"  # Recycling
        if self.lemma.endswith(_LINKED_BY_S) and len(self.lemma) > len("Stung") and not is_english:
            return (self.lemma + "s",)
        if self.gender == "masculine" and self._oblique(self.genitives[0]) != self.lemma:
            return (self._oblique(self.genitives[0]),)
        genitives = tuple(form for form in self.genitives if form == self.lemma + "s")
        return (self.lemma, *genitives, *(form for form in self.plurals if form[-1] != "s"))

    def after(self, start: str, zipf: float) -> "NounEntry":
        """The compound that has this noun as its head."""

        def join(*forms: str) -> tuple[str, ...]:
            keeps_capital = start.endswith("-")
            return tuple(start + (form if keeps_capital else form.lower()) for form in forms)

        return NounEntry(
            join(self.lemma)[0],
            self.gender,
            join(*self.genitives),
            join(*self.plurals),
            links=join(*self.links),
            heads=(self.lemma, *self.heads),
            zipf=zipf,
        )


def _dative_plural(plural: str) -> str:
    return plural + "n" if plural.endswith(("e", "el", "er")) and plural[-2:] != "ae" else plural
