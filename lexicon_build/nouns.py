"""Turns Wiktionary's noun tables into entries, without the variants that blur common nouns."""

import re
from collections.abc import Iterator

from lexicon_build.draft import Draft, read_lines, read_words
from lexicon_build.sources import Row
from tutor.lexicon.adjectives import AdjectiveEntry, split_ending
from tutor.lexicon.letters import SIBILANTS
from tutor.lexicon.notation import ARTICLES, Entry
from tutor.lexicon.nouns import NounEntry

GENDERS = {"m": "masculine", "f": "feminine", "n": "neuter"}

_COMMON = 3.5
_SWISS = re.compile("(ei|ie|au|eu|äu|gr[oöuü]|f[uü]|stra|spa|s[oü])ss")  # after a long vowel
_RARE_VARIANT = 1.4  # zipf steps below the usual plural


def is_word(text: str) -> bool:
    """Whether a lemma is one capitalised word, perhaps with hyphens."""
    return re.fullmatch(r"[^\W\d]\w*(-\w+)*", text) is not None and text[0].isupper()


def listed_nouns(rows: list[Row], draft: Draft) -> Iterator[Entry]:
    """The common nouns, and those that are declined like adjectives."""
    genders = _usual_genders()
    living_datives = read_words("dative_e.txt")
    lemmas = {row["lemma"] for row in rows}
    by_lemma: dict[str, list[NounEntry]] = {}
    for row in rows:
        labels, lemma = set(row["pos"].split(",")), row["lemma"]
        if not is_word(lemma) or labels & {"Toponym", "Vorname", "Nachname", "Eigenname"}:
            continue
        if _SWISS.search(lemma.lower()) and lemma.replace("ss", "ß") in lemmas:
            continue
        is_neuter_adjective = row.get("genus") == "n" and _cells(row, "genitiv") == (lemma + "n",)
        if "adjektivische Deklination" in labels or is_neuter_adjective:
            stem, ending = split_ending(lemma)
            if ending:
                yield AdjectiveEntry.regular(stem + "er", frozenset({"nominal"}))
        elif len(lemma) > 1:
            by_lemma.setdefault(lemma, []).extend(_variants(row))
    for lemma, variants in by_lemma.items():
        head = next((h for i in range(len(lemma)) if (h := lemma[i:].capitalize()) in genders), "")
        is_meant = head == lemma or len(lemma) - 3 >= len(head) >= 3
        usual = [noun for noun in variants if is_meant and noun.gender in genders[head]]
        for noun in _merged(usual or variants):
            datives = (lemma + "e",) if lemma in living_datives else ()
            yield _pruned(noun, draft)._replace(datives=noun.datives + datives)


def _usual_genders() -> dict[str, list[str | None]]:
    genders: dict[str, list[str | None]] = {}
    for article, *lemmas in read_lines("genders.txt"):
        for lemma in lemmas:
            genders.setdefault(lemma, []).append(ARTICLES[article])
    return genders


def _cells(row: Row, case: str, number: str = "singular", variant: str = "") -> tuple[str, ...]:
    suffixes = ("", "*", variant) if variant else ("", "*", " 1", " 2", " 3", " 4")
    cells = (row.get(f"{case} {number}{suffix}", "") for suffix in suffixes)
    return tuple(dict.fromkeys(cell for cell in cells if is_word(cell)))


def _variants(row: Row) -> Iterator[NounEntry]:
    lemma, plurals = row["lemma"], _cells(row, "nominativ", "plural")
    genders = {v: GENDERS.get(row.get("genus" + v, "")) for v in ("", " 1", " 2", " 3", " 4")}
    if lemma in plurals and not _cells(row, "nominativ"):
        yield NounEntry(lemma, None, (), plurals)
        return
    for variant, gender in genders.items():
        if gender:
            genitives = _cells(row, "genitiv", variant=variant) or _cells(row, "genitiv")
            yield NounEntry(lemma, gender, _genitives(lemma, gender, genitives, plurals), plurals)
    if not any(genders.values()) and lemma.endswith(("isch", "deutsch")):  # the languages
        yield NounEntry(lemma, "neuter", (lemma, lemma + "s"), ())


def _genitives(
    lemma: str, gender: str, listed: tuple[str, ...], plurals: tuple[str, ...]
) -> tuple[str, ...]:
    """The source often gives only one of -s and -es where both are right."""
    if gender == "feminine":
        return (lemma,)
    if lemma.endswith(SIBILANTS):
        return listed or (lemma,)
    forms = [*listed] or [lemma + "s", lemma]
    if lemma + "es" in forms:
        forms.append(lemma + "s")
    if (
        lemma + "s" in forms
        and lemma + "e" in plurals
        and not re.search("(ing|ig|[aeiou])$", lemma)
    ):
        forms.append(lemma + "es")
    return tuple(dict.fromkeys(forms))


def _merged(variants: list[NounEntry]) -> list[NounEntry]:
    """One entry a gender: die Bank has the plurals Bänke and Banken."""
    merged: dict[str | None, NounEntry] = {}
    for noun in variants:
        first = merged.get(noun.gender, noun)
        merged[noun.gender] = first._replace(
            genitives=tuple(dict.fromkeys(first.genitives + noun.genitives)),
            plurals=tuple(dict.fromkeys(first.plurals + noun.plurals)),
        )
    return list(merged.values())


def _pruned(noun: NounEntry, draft: Draft) -> NounEntry:
    """Put the usual forms first, and drop those of a common noun that hardly anyone writes."""
    lemma, frequency = noun.lemma, draft.frequency
    genitives, plurals = noun.genitives, noun.plurals
    is_weak = bool(genitives) and genitives[0] in (lemma + "n", lemma + "en")
    if not is_weak:
        genitives = tuple(sorted(genitives, key=lambda form: (form == lemma, -frequency(form))))
    if frequency(lemma) >= _COMMON and plurals:
        if is_weak:  # dem Student is colloquial, and what a course calls an error
            genitives = tuple(form for form in genitives if form.endswith(("n", "ns")))
        # The frequency of a plural that is spelt like a singular says nothing about it.
        telling = [form for form in plurals if form not in (lemma, *genitives)]
        floor = frequency(plurals[0]) - _RARE_VARIANT if plurals[0] in telling else 0.0
        plurals = plurals[:1] + tuple(
            form
            for form in plurals[1:]
            if form not in telling or frequency(form) > max(floor, frequency(lemma) - 2.5)
        )
        if frequency(lemma) >= 4.2 and not any(map(frequency, plurals)):
            plurals = ()
    return noun._replace(genitives=genitives, plurals=plurals)
