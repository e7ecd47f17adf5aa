"""Recognises a real stem with the wrong inflection: getrinkt, Buchs, hocher."""

import re
from collections.abc import Iterator

from tutor.lexicon.adjectives import AdjectiveEntry
from tutor.lexicon.conjugation import Slot, conjugate
from tutor.lexicon.derivation import Derivation
from tutor.lexicon.letters import without_umlauts
from tutor.lexicon.nouns import NounEntry
from tutor.lexicon.records import Guess
from tutor.lexicon.verbs import VerbEntry
from tutor.lexicon.vocabulary import Vocabulary

_PARTICIPLE: Slot = ("participle", None, None)
_VERB_ENDINGS: dict[str, tuple[Slot, ...]] = {
    "t": (("finite", "present", "3s"), _PARTICIPLE),
    "st": (("finite", "present", "2s"),),
    "te": (("finite", "past", "3s"),),
    "test": (("finite", "past", "2s"),),
    "ten": (("finite", "past", "3p"),),
    "tet": (("finite", "past", "2p"),),
}
_PLURAL_ENDINGS = ("s", "e", "en", "n", "er", "ern", "es", "ens", "")
_LONGEST_PREFIX = len("auseinander")


def misinflections(form: str, vocabulary: Vocabulary, derivation: Derivation) -> Iterator[Guess]:
    """The right forms, at the cost of the slip alone."""
    if form[0].isupper():
        yield from _plurals(form, vocabulary, derivation)
    yield from _participles(form.lower(), vocabulary)
    yield from _finite_verbs(form.lower(), vocabulary)
    yield from _degrees(form.lower(), vocabulary)


def _verbs(stem: str, vocabulary: Vocabulary) -> Iterator[tuple[VerbEntry, float]]:
    """The verbs with this stem; at a price, those that have it in the past or the singular."""
    for spelling in (stem + "en", stem + "n", stem + "t", stem):
        for entry in vocabulary.entries(spelling):
            if isinstance(entry, VerbEntry) and not entry.bound:
                yield entry, 0.0 if entry.lemma == spelling else 1.0


def _participles(form: str, vocabulary: Vocabulary) -> Iterator[Guess]:
    """Getrinkt, gestudiert, geanruft, angeruft, gemachen; declined too."""
    for ge in re.finditer("ge", form[: _LONGEST_PREFIX + 2]):
        prefix, rest = form[: ge.start()], form[ge.end() :]
        for ending in re.finditer("(?=(?:et|t|en)(e[nrsm]?)?$)", rest):
            if ending.start() < 2:
                continue
            for verb, cost in _verbs(prefix + rest[: ending.start()], vocabulary):
                if prefix in ("", verb.prefix) or not verb.prefix:
                    right = verb.prefix + verb.parts.participles[0] + (ending[1] or "")
                    yield Guess(right, "verb", 0.6 + cost + bool(ending[1]))


def _finite_verbs(form: str, vocabulary: Vocabulary) -> Iterator[Guess]:
    """Gehte, willt, and verliert for verloren."""
    for ending, slots in _VERB_ENDINGS.items():
        if not form.endswith(ending):
            continue
        stem = form.removesuffix(ending)
        for verb, cost in _verbs(stem.removesuffix("e"), vocabulary):
            table = conjugate(verb.parts)
            for slot in slots:
                if form.removeprefix(verb.prefix) not in table[slot]:
                    yield Guess(
                        verb.prefix + table[slot][0], "verb", 1.0 + cost + (slot == _PARTICIPLE)
                    )


def _plurals(form: str, vocabulary: Vocabulary, derivation: Derivation) -> Iterator[Guess]:
    """Buchs, Praktikums, Hünde, Kinders."""
    for ending in _PLURAL_ENDINGS:
        if not form.endswith(ending):
            continue
        stem = form.removesuffix(ending)
        for spelling in dict.fromkeys((stem, without_umlauts(stem))):
            if spelling == form:
                continue
            entries = vocabulary.entries(spelling)
            if not entries and ending in ("s", "e", "en"):
                entries = tuple(derivation.compounds.nouns(spelling, 0.0))
            for noun in entries:
                if isinstance(noun, NounEntry) and noun.plurals and form not in noun.plurals:
                    if spelling not in (noun.lemma, *noun.plurals):
                        continue
                    yield Guess(noun.plurals[0], "plural", 1.6)
                    if ending.endswith("n"):
                        yield Guess(noun.forms("dative", "plural")[0], "plural", 1.6)


def _degrees(form: str, vocabulary: Vocabulary) -> Iterator[Guess]:
    """Hocher, alterer, gutesten, and kälter's umlaut on a word that has none."""
    for match in re.finditer("(?=(er|est|st)(e[nrsm]?)?$)", form):
        lemma, ending = form[: match.start()], match[2] or ""
        for spelling in dict.fromkeys((lemma, without_umlauts(lemma))):
            for entry in vocabulary.entries(spelling):
                if isinstance(entry, AdjectiveEntry) and spelling in (entry.lemma, *entry.stems):
                    stems = entry.comparatives if match[1] == "er" else entry.superlatives
                    if stems and (ending or match[1] == "er"):
                        yield Guess(stems[0] + ending, "comparative", 0.5)
