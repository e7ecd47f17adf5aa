"""Adjective entries: those of the source, and those that the frequency list shows."""

import re
from collections.abc import Iterator

from lexicon_build.draft import RESPELT, Draft
from lexicon_build.sources import Tables
from tutor.lexicon.adjectives import AdjectiveEntry, regular_superlatives, split_ending
from tutor.lexicon.letters import capitalised
from tutor.lexicon.names import NameEntry
from tutor.lexicon.nouns import NounEntry
from tutor.lexicon.verbs import VerbEntry

# The ß that the reform of 1996 kept, since it follows a long vowel.
_LONG = "ei|ie|au|eu|äu|gr[oöuü]|sü|f[uü]|m[aä]|bl[oö]|st[oö]|sp[aä]|stra|b[uü]|fr[aä]|mü"
_SUFFIXES = (
    "isch|lich|ig|bar|los|iv|ell|al|ös|ant|ent|är|haft|sam|voll|frei|reich|weit|ar|abel|ibel"
)
_IN_USE = 1.7


def _reformed(word: str) -> str:
    return re.sub(f"({_LONG})?ß", lambda found: found[0] if found[1] else "ss", word)


def _is_participle(lemma: str, draft: Draft) -> bool:
    verbs = (entry for entry in draft.entries(lemma) if isinstance(entry, VerbEntry))
    return any(lemma in verb.participle_stems() for verb in verbs)


def listed_adjectives(tables: Tables, draft: Draft) -> Iterator[AdjectiveEntry]:
    """The source's adjectives. Its participles come from their verbs, unless they have degrees."""
    lemmas = {_reformed(lemma): table for lemma, table in tables.items()}
    for lemma, table in lemmas.items():
        is_swiss = "ss" in lemma and lemma.replace("ss", "ß") in lemmas
        if is_swiss or not lemma.isalpha() or not lemma.islower():
            continue
        entry = AdjectiveEntry.regular(lemma)
        if _is_participle(lemma, draft):
            if any(draft.frequency(stem + "en") >= 2 for stem in regular_superlatives(lemma)):
                yield entry
            continue
        declined = _reformed(table.get("NOM", {}).get("DEF", {}).get("F") or "")
        stems = [split_ending(declined)[0], *entry.stems]
        if re.search("[^aeiou]e[rn]$", lemma):
            stems.append(lemma[:-2] + lemma[-1])
        used = [stem for stem in stems if draft.frequency(stem + "e") and stem[:3] == lemma[:3]]
        used.sort(key=lambda stem: -draft.frequency(stem + "e"))
        yield AdjectiveEntry.regular(lemma, stems=tuple(dict.fromkeys([*used, *entry.stems])))


def harvest_adjectives(draft: Draft) -> list[AdjectiveEntry]:
    """Words that occur with an adjective's endings, and place adjectives like Berliner."""
    stems = [word[:-2] for word in draft.frequencies if word.endswith("en") and len(word) > 4]
    lemmas = [re.sub("(ab|ib)l$", r"\1el", stem) for stem in stems if _is_declined(stem, draft)]
    lemmas = [lemma.replace("mässig", "mäßig") for lemma in lemmas]
    found = [AdjectiveEntry.regular(lemma) for lemma in lemmas if not RESPELT.search(lemma)]
    return found + list(_place_adjectives(draft))


def _is_declined(stem: str, draft: Draft) -> bool:
    has_suffix = re.search(f"...({_SUFFIXES})$", stem) is not None
    # Nouns and verbs end in -e, -en, -er and -es too, but only adjectives in -em.
    endings = ("e", "en", "er") if has_suffix else ("", "e", "en", "er", "es", "em")
    forms = [stem + ending for ending in endings]
    if not all(map(draft.frequency, forms)) or draft.frequency(stem + "en") < _IN_USE:
        return False
    if re.search("(er|st)$", stem) or draft.knows(stem + "em") or stem in draft.function_words:
        return False
    if draft.knows(stem) or draft.knows(stem + "e"):  # sag, sage, sagen
        return has_suffix and not draft.knows(stem + "en")
    is_noun = draft.knows(capitalised(stem) + "en") and not draft.frequency(stem + "em")
    return not is_noun and not all(map(draft.is_slip, forms[:3]))


def _place_adjectives(draft: Draft) -> Iterator[AdjectiveEntry]:
    for place in draft.all:
        if isinstance(place, NameEntry) and place.kind == "place" and len(place.lemma) > 3:
            name = place.lemma
            if any(isinstance(entry, NounEntry) for entry in draft.entries(name)):
                continue
            for lemma in (name + "er", name + "r" * name.endswith("e"), re.sub("en$", "er", name)):
                zipf = draft.frequency(lemma)
                is_used = lemma != name and 2.2 <= zipf <= draft.frequency(name)
                if is_used and not draft.knows(lemma.lower()) and not draft.knows(name.lower()):
                    yield AdjectiveEntry.regular(lemma, frozenset({"invariable", "attributive"}))
