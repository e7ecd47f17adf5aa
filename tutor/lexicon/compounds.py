"""Splits compounds. Strict, since a compound that is wrongly accepted hides a misspelling."""

import re
from collections.abc import Iterator

from tutor.lexicon.adjectives import AdjectiveEntry
from tutor.lexicon.affixes import ADJECTIVE_STARTS, FALSE_HEADS, NOUN_STARTS
from tutor.lexicon.conjugation import stem_of
from tutor.lexicon.letters import capitalised
from tutor.lexicon.names import NameEntry
from tutor.lexicon.notation import Entry
from tutor.lexicon.nouns import NounEntry
from tutor.lexicon.numerals import is_cardinal
from tutor.lexicon.records import Adjective
from tutor.lexicon.verbs import VerbEntry
from tutor.lexicon.vocabulary import Vocabulary

# A compound as frequent as this is in real use, so its parts are judged less strictly.
ATTESTED = 1.8
# A rival spelling must be this much more frequent to show that a compound is a slip.
_RIVAL_LEAD = 0.7
_SEAM_LETTERS = ("s", "n", "en", "e", "t", "er", "es")
_MAX_PARTS = 4
_STREET = re.compile(r"(\w{3,})(straße|gasse|allee)")


def is_credible(part: str, zipf: float, lenient: bool = False) -> bool:
    """The shorter a part, the likelier it is found by chance, and the commoner it must be."""
    needed = {2: 4.3, 3: 3.9, 4: 3.3, 5: 2.8}.get(len(part), 2.2)
    return len(part) > 1 and zipf >= needed - (0.8 if lenient else 0.0)


class Compounds:
    """Finds the head of a compound, which decides how the whole inflects."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary

    def nouns(self, form: str, zipf: float) -> list[Entry]:
        """Entries for a capitalised compound, made from its longest credible head."""
        if "ß" in form and self._vocabulary.candidates(form.replace("ß", "ss")):
            return []  # Rußland is an old spelling, not Ruß|land
        lenient = self._vocabulary.frequency(form) >= ATTESTED
        for start, heads in self.noun_splits(form, lenient):
            if not self._has_rival(start, form[len(start) :]):
                return [head.after(start, zipf) for head in heads]
        return []

    def streets(self, form: str, zipf: float) -> list[Entry]:
        """A street may be named after anything, with any link."""
        match = _STREET.fullmatch(form)
        heads = self.noun_heads(capitalised(match[2]), lenient=True) if match else []
        return [head.after(match[1], zipf) for head in heads if match]

    def join(self, first: str, second: str) -> str:
        """Wohnung and Suche give Wohnungssuche; EU and Land give EU-Land."""
        first = capitalised(first)
        if not (first + second[1:]).istitle() or "-" in first + second:
            return f"{first}-{capitalised(second)}"
        links = [link for noun in self.nouns_linked_as(first) for link in noun.linking_forms()]
        starts = [first, *links] if first in links else [*links, first]
        return max((start + second.lower() for start in starts), key=self._vocabulary.frequency)

    def noun_splits(
        self, form: str, lenient: bool
    ) -> Iterator[tuple[str, list[NounEntry | AdjectiveEntry]]]:
        """Each way to part a form into a start and a listed noun, longest noun first."""
        for cut in range(2, len(form) - 2):
            start, tail = form[:cut], form[cut:]
            heads = self.noun_heads(capitalised(tail), lenient) if tail.islower() else []
            if heads and self.can_start(start.lower(), lenient):
                yield start, heads

    def noun_heads(self, form: str, lenient: bool) -> list[NounEntry | AdjectiveEntry]:
        """The nouns with this form that can end a compound."""
        return [
            entry
            for entry in self._vocabulary.candidates(form)
            if isinstance(entry, NounEntry | AdjectiveEntry)
            and (isinstance(entry, NounEntry) or "nominal" in entry.flags)
            and entry.lemma not in FALSE_HEADS
            and is_credible(entry.lemma, entry.zipf, lenient)
            and entry.readings(form)
        ]

    def adjectives(self, form: str, zipf: float) -> list[Entry]:
        """Entries for a compound that ends in an adjective or a participle: praxisorientiert."""
        lenient = self._vocabulary.frequency(form) >= ATTESTED
        for cut in range(2, len(form) - 2):
            start, tail = form[:cut], form[cut:]
            heads = [
                head
                for head in self.adjective_heads(tail)
                if is_credible(head.lemma, head.zipf, lenient)
            ]
            if (
                heads
                and (start in ADJECTIVE_STARTS or self._can_start_adjective(start, lenient))
                and not self._has_rival(start, tail)
            ):
                return [head.after(start, zipf) for head in heads]
        return []

    def adjective_heads(self, form: str) -> list[AdjectiveEntry]:
        """The adjectives and participles with this form."""
        heads = []
        for entry in self._vocabulary.candidates(form):
            if isinstance(entry, AdjectiveEntry) and not entry.flags and entry.readings(form):
                heads.append(entry)
            elif isinstance(entry, VerbEntry):
                heads += [
                    AdjectiveEntry(reading.lemma, (reading.lemma,), zipf=entry.zipf)
                    for reading in entry.readings(form)
                    if isinstance(reading, Adjective)
                ]
        return heads

    def _can_start_adjective(self, start: str, lenient: bool) -> bool:
        # Unless such a compound is in use, it is two words run together: sehrgut, gutbezahlt.
        return len(start) > 3 - lenient and (
            self.can_start(start, lenient) if lenient else self.is_linked_noun(start, lenient)
        )

    def can_start(self, start: str, lenient: bool, parts: int = _MAX_PARTS - 1) -> bool:
        """Whether a lower-case string can be all that stands before the head of a compound."""
        if self._is_first_part(start, lenient):
            return True
        return parts > 1 and any(
            self.is_linked_noun(start[cut:], lenient=False, inner=True)
            and self.can_start(start[:cut], False, parts - 1)
            for cut in range(3, len(start) - 3)
        )

    def _is_first_part(self, start: str, lenient: bool) -> bool:
        return (
            start in NOUN_STARTS
            or self.is_linked_noun(start, lenient)
            or self.is_verb_stem(start, lenient)
            or is_cardinal(start)
            or any(
                entry.lemma.lower() == start and is_credible(start, entry.zipf - 0.5, lenient)
                for entry in (*self._entries(start), *self._entries(capitalised(start)))
                if isinstance(entry, AdjectiveEntry)
                or (isinstance(entry, NameEntry) and entry.kind in ("place", "other"))
            )
        )

    def is_linked_noun(self, start: str, lenient: bool, inner: bool = False) -> bool:
        """Whether `start` is a noun with the right linking element: Arbeits, Schul, Kinder."""
        word = capitalised(start)
        for entry in self.nouns_linked_as(word):
            # A compound often takes an -s that its head alone does not: Werk|zeug, Handwerks|zeug.
            fits = word in entry.linking_forms() or (inner and word == entry.lemma + "s")
            fits = fits or (lenient and word in possible_links(entry))
            if fits and is_credible(entry.lemma, entry.zipf, lenient):
                return True
        return False

    def nouns_linked_as(self, word: str) -> list[NounEntry]:
        """The nouns of which `word` could be a linking form."""
        spellings = dict.fromkeys((word, word.removesuffix("s"), word + "e", word[:-1] + "e"))
        return [
            entry
            for spelling in spellings
            for entry in self._entries(spelling)
            if isinstance(entry, NounEntry)
        ]

    def is_verb_stem(self, start: str, lenient: bool) -> bool:
        """Whether `start` is a verb stem, as in Lern|ziel and Bade|hose."""
        infinitives = [start + "en", start + "n"] if start[-1] in "lr" else [start + "en"]
        if start.endswith(("de", "te", "be", "ge", "se")):
            infinitives.append(start + "n")
        return any(
            isinstance(entry, VerbEntry)
            and entry.lemma == infinitive
            and is_credible(stem_of(infinitive), entry.zipf - 0.5, lenient)
            and (lenient or not self._links_otherwise(start))
            for infinitive in infinitives
            for entry in self._entries(infinitive)
        )

    def _links_otherwise(self, stem: str) -> bool:
        """Arbeit is the stem of arbeiten too, but that does not excuse Arbeit|platz."""
        word = capitalised(stem)
        return any(
            isinstance(entry, NounEntry) and entry.links and word not in entry.links
            for entry in self._entries(word)
            if entry.lemma == word and entry.zipf >= 4
        )

    def _has_rival(self, start: str, tail: str) -> bool:
        """Whether a small change at the seam gives a much commoner word: Gas|land, Gast|land."""
        frequency = self._vocabulary.frequency
        rivals = [start + letters + tail for letters in (*_SEAM_LETTERS, start[-1], tail[0])]
        if start.endswith(("s", "n", "e")):
            rivals.append(start[:-1] + tail)
        return max(map(frequency, rivals)) > max(frequency(start + tail), 1.0) + _RIVAL_LEAD

    def _entries(self, spelling: str) -> tuple[Entry, ...]:
        return self._vocabulary.entries(spelling)


def possible_links(noun: NounEntry) -> set[str]:
    """Every shape that a noun like this could have at the start of a compound."""
    shapes = {noun.lemma, *noun.genitives, *noun.plurals, noun.lemma + "s"}
    if noun.lemma.endswith("e"):
        shapes |= {noun.lemma[:-1], noun.lemma[:-1] + "s"}
    return shapes
