"""Chooses the spellings that the speller may offer."""

from collections.abc import Iterator

from lexicon_build.draft import RESPELT, Draft
from tutor.lexicon.adjectives import ENDINGS, AdjectiveEntry
from tutor.lexicon.derivation import Derivation
from tutor.lexicon.letters import capitalised
from tutor.lexicon.names import NameEntry
from tutor.lexicon.notation import Entry
from tutor.lexicon.numerals import SIMPLE_CARDINALS
from tutor.lexicon.records import familiarity
from tutor.lexicon.verbs import VerbEntry
from tutor.lexicon.vocabulary import Vocabulary

_LEAST = 1.7
_LEAST_UNLISTED = 2.1
_NAME_HANDICAP = 1.3  # a misspelt word is seldom meant as a person's name


def suggestions(draft: Draft) -> dict[str, float]:
    """Each spelling with its familiarity: listed forms, and compounds that are in use."""
    found = {word: draft.frequency(word) for word in SIMPLE_CARDINALS}
    for entry in draft.all:
        is_person = isinstance(entry, NameEntry) and entry.kind != "place"
        for form in _forms(entry):
            frequency = draft.frequency(form)
            if frequency or (entry.zipf > 4 and not isinstance(entry, VerbEntry)):
                value = familiarity(frequency, entry.readings(form)) - _NAME_HANDICAP * is_person
                found[form] = max(found.get(form, 0.0), value)
    found |= _unlisted(draft)
    return {form: value for form, value in found.items() if value >= _LEAST}


def _forms(entry: Entry) -> set[str]:
    spellings = entry.spellings()
    if not isinstance(entry, AdjectiveEntry | VerbEntry):
        return spellings
    stems = entry.participle_stems() if isinstance(entry, VerbEntry) else spellings
    return spellings | {stem + ending for stem in stems for ending in ENDINGS}


def _unlisted(draft: Draft) -> Iterator[tuple[str, float]]:
    derivation = Derivation(Vocabulary(draft))
    for word, zipf in draft.frequencies.items():
        if zipf < _LEAST_UNLISTED or len(word) < 8 or RESPELT.search(word):
            continue
        if not draft.knows(word) and not draft.knows(capitalised(word)):
            forms = [form for form in (word, capitalised(word)) if derivation.entries(form)]
            if forms and not draft.is_slip(forms[0]):
                yield forms[0], zipf
