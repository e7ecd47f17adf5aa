"""Tables of forms for display."""

from tutor.lexicon.adjectives import ENDINGS, AdjectiveEntry
from tutor.lexicon.conjugation import conjugate
from tutor.lexicon.names import NameEntry
from tutor.lexicon.notation import Entry
from tutor.lexicon.nouns import NounEntry
from tutor.lexicon.records import CASES, Adjective, Name, Noun, Reading, Verb
from tutor.lexicon.verbs import VerbEntry


def paradigm_of(reading: Reading, entries: list[Entry]) -> dict[str, str]:
    """The table of the entry, among those with its lemma, that a reading comes from."""
    for entry in entries:
        match reading, entry:
            case Noun(), NounEntry() if reading.gender == entry.gender:
                return _declension(entry)
            case Verb(), VerbEntry() if reading.prefix == entry.prefix:
                return _conjugation(entry)
            case Adjective(), AdjectiveEntry():
                return _degrees(entry)
            case Name(), NameEntry() if reading.kind == entry.kind:
                return {"nominative": entry.lemma, "genitive": entry.genitive}
    if isinstance(reading, Adjective):  # a participle has no entry of its own
        return _degrees(AdjectiveEntry(reading.lemma, (reading.stem,)))
    return {}


def _declension(noun: NounEntry) -> dict[str, str]:
    return {
        f"{case} {number}": forms[0]
        for number in ("singular", "plural")
        for case in CASES
        if (forms := noun.forms(case, number))
    }


def _conjugation(verb: VerbEntry) -> dict[str, str]:
    table = {}
    for (form, tense, person), forms in conjugate(verb.parts).items():
        if person:
            table[f"{tense or form} {person}"] = f"{forms[0]} {verb.prefix}".rstrip()
        else:
            table[form] = verb.prefix + forms[0]
    return table


def _degrees(adjective: AdjectiveEntry) -> dict[str, str]:
    table = {} if "nominal" in adjective.flags else {"positive": adjective.lemma}
    if adjective.comparatives:
        table["comparative"] = adjective.comparatives[0]
    if adjective.superlatives:
        table["superlative"] = f"am {adjective.superlatives[0]}en"
    for stem in adjective.stems[:1]:
        table |= {f"-{ending}": stem + ending for ending in ENDINGS}
    return table
