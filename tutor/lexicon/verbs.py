"""A verb: a conjugation, perhaps with a separable prefix."""

from typing import NamedTuple

from tutor.lexicon.adjectives import AdjectiveEntry, split_ending
from tutor.lexicon.conjugation import Parts, Slot, Variants, conjugate, present_participle
from tutor.lexicon.records import Adjective, Verb

# Participles are declined far less often than their verb is used.
_DECLINED_SHARE = -1.0


class VerbEntry(NamedTuple):
    """A verb. One that is both separable and inseparable (übersetzen) has two entries."""

    prefix: str
    parts: Parts
    particles: tuple[str, ...] = ()
    bound: bool = False  # only ever used with a particle: bürgert … ein
    zipf: float = 0.0

    @property
    def lemma(self) -> str:
        """The infinitive with its prefix."""
        return self.prefix + self.parts.infinitive

    @property
    def identity(self) -> tuple[str, str]:
        """What a correction must share with this entry to replace it."""
        return "verb", f"{self.prefix}|{self.parts.infinitive}".lstrip("|")

    def table(self) -> dict[Slot, Variants]:
        """Every slot of the paradigm that is written as one word."""
        table = {
            slot: tuple(self.prefix + form for form in forms)
            for slot, forms in conjugate(self.parts).items()
            if self._has(slot[0])
        }
        if self.prefix:
            table["zu_infinitive", None, None] = (f"{self.prefix}zu{self.parts.infinitive}",)
        return table

    def _has(self, form: str) -> bool:
        if self.bound:
            return form in ("finite", "imperative")
        return not (self.prefix and form == "imperative")

    def participle_stems(self) -> dict[str, str]:
        """The stems that take adjective endings, each with its kind of participle."""
        if self.bound:
            return {}
        present = present_participle(self.parts.infinitive)
        stems = {self.prefix + form: "past" for form in self.parts.participles if form != "worden"}
        stems[self.prefix + present] = "present"
        if self.prefix:
            stems[f"{self.prefix}zu{present}"] = "present"
        return stems

    def spellings(self) -> set[str]:
        """The spellings under which the entry is found."""
        return {form for forms in self.table().values() for form in forms}.union(
            self.participle_stems()
        )

    def readings(self, form: str) -> list[Verb | Adjective]:
        """The readings of `form` as this verb or as one of its participles."""
        if not form.startswith(self.prefix):
            return []
        rest = form[len(self.prefix) :]
        analyses = _analyses(self.parts, rest)
        if self.prefix and rest == "zu" + self.parts.infinitive:
            analyses = {("zu_infinitive", None): frozenset()}
        found: list[Verb | Adjective] = [
            Verb(
                self.lemma,
                self.prefix,
                kind,
                tense,
                persons,
                self.particles if persons else (),
                False,
                self.zipf,
            )
            for (kind, tense), persons in analyses.items()
            if self._has(kind)
        ]
        stems = self.participle_stems()
        for stem in (form, split_ending(form)[0]):
            if kind := stems.pop(stem, None):
                zipf = round(max(self.zipf + _DECLINED_SHARE, 0.0), 2)
                found += AdjectiveEntry(stem, (stem,), participle=kind, zipf=zipf).readings(form)
        return found


def _analyses(parts: Parts, form: str) -> dict[tuple[str, str | None], frozenset[str]]:
    """Each kind of form and tense that has this spelling, with the persons that share it."""
    found: dict[tuple[str, str | None], frozenset[str]] = {}
    for (kind, tense, person), forms in conjugate(parts).items():
        if form in forms:
            found[kind, tense] = found.get((kind, tense), frozenset()).union(
                [person] if person else []
            )
    return found
