"""Proper names and abbreviations, from Wiktionary and from Faker."""

from collections.abc import Iterator

from lexicon_build.draft import Draft, read_words
from lexicon_build.nouns import GENDERS, is_word
from lexicon_build.sources import Row, faker_list
from tutor.lexicon.names import NameEntry
from tutor.lexicon.nouns import NounEntry

_KINDS = {"Toponym": "place", "Vorname": "given", "Nachname": "family", "Eigenname": "other"}
_LOCALES = (
    *("de_DE", "de_AT", "de_CH", "en_US", "en_GB", "fr_FR", "it_IT", "es_ES", "pt_BR", "nl_NL"),
    *("sv_SE", "pl_PL", "cs_CZ", "tr_TR"),
)
_IN_GERMAN_USE = 2.3
_EVERYDAY = 4.2


def listed_names(rows: list[Row], draft: Draft) -> Iterator[NameEntry]:
    """One entry for each kind of name that a word can be."""
    genders = _given_names(draft)
    names = [NameEntry(name, "given", gender) for name, gender in genders.items()]
    names += filter(None, map(_from_row, rows))
    for locale in _LOCALES:
        family = faker_list(f"person.{locale}", "last_names")
        names += [NameEntry(name, "family") for name in family if _is_used(name, locale, draft)]
    for places in ("cities", "countries", "states"):
        listed = filter(is_word, faker_list("address.de_DE", places))
        names += [NameEntry(name, "place", "neuter") for name in listed]

    seen = set()
    rare_nouns = read_words("rare_nouns.txt")
    for name in names:
        is_wanted = name.lemma in rare_nouns or not _blurs(name, draft)
        if name.lemma.lower() in draft.function_words:
            continue
        if is_wanted and (name.lemma, name.kind) not in seen:
            seen.add((name.lemma, name.kind))
            yield name


def _from_row(row: Row) -> NameEntry | None:
    labels, lemma = row["pos"].split(","), row["lemma"]
    gender = GENDERS.get(row.get("genus") or row.get("genus 1", ""))
    is_declined = gender is not None or "nominativ plural" in row
    kind = next((kind for label, kind in _KINDS.items() if label in labels), None)
    if kind is None and not is_declined and not lemma.endswith(("isch", "deutsch")):
        kind = "other"
    if kind is None or not is_word(lemma) or len(lemma) < 2:
        return None
    if kind != "place":
        return NameEntry(lemma, kind, None if kind == "family" else gender)
    # Wiktionary has a declension table for just those places that take the article.
    plural = "nominativ plural" in row and gender is None
    article = plural or gender in ("masculine", "feminine")
    return NameEntry(lemma, kind, None if plural else gender or "neuter", plural, article)


def _given_names(draft: Draft) -> dict[str, str | None]:
    """Each name with its gender, or with none if the languages disagree: Andrea."""
    genders: dict[str, str | None] = {}
    for locale in _LOCALES:
        for sex, gender in (("male", "masculine"), ("female", "feminine")):
            for name in faker_list(f"person.{locale}", f"first_names_{sex}"):
                if _is_used(name, locale, draft):
                    genders[name] = gender if genders.get(name, gender) == gender else None
    return genders


def _is_used(name: str, locale: str, draft: Draft) -> bool:
    return is_word(name) and (locale == "de_DE" or draft.frequency(name) >= _IN_GERMAN_USE)


def _blurs(name: NameEntry, draft: Draft) -> bool:
    """Whether a name, which needs no article, would hide errors in an everyday word."""
    nouns = [entry for entry in draft.entries(name.lemma) if isinstance(entry, NounEntry)]
    # Polen and Sachsen are plurals as well as places.
    is_noun = any(noun.lemma == name.lemma or name.kind == "family" for noun in nouns)
    return is_noun and draft.frequency(name.lemma) >= _EVERYDAY
