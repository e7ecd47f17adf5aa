"""Verb entries. The source says which verbs exist and how they split; its forms are not kept.

They are often wrong (beritt vor), in the old spelling (läßt) or missing, so strong verbs take
their principal parts from words/strong_verbs.txt and all others are conjugated by rule.
"""

import re
from collections.abc import Iterator
from functools import cache
from typing import Any

from lexicon_build.draft import RESPELT, WORDS, Draft
from lexicon_build.sources import Tables
from tutor.lexicon.affixes import PARTICLES
from tutor.lexicon.conjugation import Parts
from tutor.lexicon.notation import Entry
from tutor.lexicon.verbs import VerbEntry
from tutor.lexicon.vocabulary import read_word_list

_UNSTRESSED = "be|ge|er|ver|zer|ent|emp|miss"
_EITHER_WAY = "über|unter|um|durch|hinter|wider|wieder|voll"
_IN_USE = 1.9


@cache
def _irregular() -> dict[str, Parts]:
    entries = read_word_list(WORDS / "strong_verbs.txt")
    return {verb.lemma: verb.parts for verb in entries if isinstance(verb, VerbEntry)}


def parts_of(infinitive: str, takes_ge: bool | None = None) -> Parts:
    """The principal parts of a verb without a separable prefix."""
    if infinitive in _irregular():
        return _irregular()[infinitive]
    if match := re.fullmatch(f"({_UNSTRESSED}|{_EITHER_WAY})(.{{3,}})", infinitive):
        base = parts_of(match[2])
        if base != Parts.weak(match[2]):
            return base.inseparable(match[1])
    return Parts.weak(infinitive, takes_ge)


def listed_verbs(tables: Tables) -> Iterator[VerbEntry]:
    """The verbs of the source, and the strong verbs."""
    yield from (VerbEntry("", parts) for parts in _irregular().values())
    for listed, table in tables.items():
        lemma = re.sub("^((?:ver)?)miß", r"\1miss", listed)
        is_swiss = "ssen" in lemma and lemma.replace("ssen", "ßen") in tables
        is_whole = "INF" in table and "PA2" in table and re.fullmatch("[a-zäöüß]+n", lemma)
        if is_whole and not is_swiss:
            yield from _splits(lemma, table)


def _splits(lemma: str, table: dict[str, Any]) -> Iterator[VerbEntry]:
    participles: list[str] = table["PA2"]
    cuts = range(2, len(lemma) - 2)
    with_zu = [lemma[:i] for i in cuts if f"{lemma[:i]}zu{lemma[i:]}" == table.get("EIZ")]
    prefixes = with_zu[-1:] or [
        lemma[:i]
        for i in cuts
        for form in participles
        if form.startswith(f"{lemma[:i]}ge{lemma[i]}") and not lemma.startswith("ge", i)
        if not re.fullmatch(_UNSTRESSED, lemma[:i])
    ]
    for prefix in prefixes[:1]:
        base = lemma.removeprefix(prefix)
        has_ge = any(form.startswith(prefix + "ge") for form in participles)
        yield VerbEntry(prefix, parts_of(base, has_ge and _ge_is_added(base, participles, prefix)))
        is_also_inseparable = has_ge and not all(p.startswith(prefix + "ge") for p in participles)
        if is_also_inseparable and re.fullmatch(_EITHER_WAY, prefix):
            yield VerbEntry("", parts_of(lemma, takes_ge=False))
    if not prefixes:
        yield VerbEntry("", parts_of(lemma, _ge_is_added(lemma, participles, "")))


def _ge_is_added(base: str, participles: list[str], prefix: str) -> bool:
    return any(form.startswith(f"{prefix}ge{base[:2]}") for form in participles)


def harvest_verbs(draft: Draft) -> list[VerbEntry]:
    """Verbs that the source lacks, but whose telling forms are all in the frequency list."""
    simple = {v.lemma: v for v in draft.all if isinstance(v, VerbEntry) and not v.prefix}
    known = {verb.lemma for verb in draft.all if isinstance(verb, VerbEntry)}
    found = []
    for word in draft.frequencies:
        if word.endswith(("en", "ln", "rn")) and len(word) > 5 and word not in known:
            verb = _simple_verb(word, draft)
            if verb and not any(word.startswith(p) and word[len(p) :] in simple for p in PARTICLES):
                found.append(verb)
    simple |= {verb.lemma: verb for verb in found}
    for base in simple.values():
        for prefix in sorted(PARTICLES):
            if draft.frequency(prefix + base.lemma) and prefix + base.lemma not in known:
                verb = VerbEntry(prefix, base.parts)
                telling = (prefix + base.parts.participles[0], f"{prefix}zu{base.lemma}")
                if prefix == "zu" or base.lemma == "sein":  # zusein, zuverkaufen: run together
                    continue
                if any(draft.frequency(form) and not draft.knows(form) for form in telling):
                    found.append(verb)
    return found


def _simple_verb(infinitive: str, draft: Draft) -> VerbEntry | None:
    parts = parts_of(infinitive)
    participle = parts.participles[0]
    needed = [infinitive, parts.present[0], participle]
    if not participle.startswith("ge"):  # it is spelt like the present, so ask for more
        needed.append(parts.past[0] if participle == parts.present[0] else participle)
        if re.match("|".join(PARTICLES), infinitive) and not infinitive.endswith("ieren"):
            return None
    if min(map(draft.frequency, needed)) < 1.5 or draft.frequency(participle) < _IN_USE:
        return None
    # Gesetzen and gesetzt, or konnen and konnte, only look like the forms of one verb.
    is_taken = any(
        isinstance(entry, VerbEntry)
        for form in (infinitive, parts.present[0], parts.past[0])
        for entry in draft.entries(form)
    )
    if is_taken or RESPELT.search(infinitive) or all(map(draft.is_slip, needed)):
        return None
    return VerbEntry("", parts)


def with_particles(draft: Draft) -> Iterator[Entry]:
    """Tell each simple verb its prefixes, making up those that occur with a prefix only."""
    separable: dict[str, list[VerbEntry]] = {}
    for entry in draft.all:
        if isinstance(entry, VerbEntry) and entry.prefix:
            separable.setdefault(entry.parts.infinitive, []).append(entry)
    particles = {base: tuple(sorted({v.prefix for v in vs})) for base, vs in separable.items()}
    for entry in draft.all:
        if isinstance(entry, VerbEntry) and not entry.prefix:
            separable.pop(entry.lemma, None)
            entry = entry._replace(particles=particles.get(entry.lemma, ()))
        yield entry
    for base, verbs in separable.items():
        yield VerbEntry("", verbs[0].parts, particles[base], bound=True)
