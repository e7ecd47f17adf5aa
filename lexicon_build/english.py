"""Builds english.sqlite: words and their counts from WordNet, forms from LemmInflect."""

import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from lexicon_build import sources
from lexicon_build.draft import WORDS
from lexicon_build.writer import write_tables
from tutor.lexicon.english import DATABASE, VERSION, EnglishReading

Lexeme = tuple[str, str]  # category and lemma
Forms = dict[str, list[str]]

_SCHEMA = f"""
PRAGMA user_version = {VERSION};
CREATE TABLE forms (form TEXT PRIMARY KEY, centizipf INTEGER, readings TEXT) WITHOUT ROWID;
"""
_WORDNET_CATEGORIES = {"1": "noun", "2": "verb", "3": "adjective", "4": "adverb", "5": "adjective"}
_LEMMINFLECT_CATEGORIES = {"noun": "noun", "verb": "verb", "adj": "adjective", "adv": "adverb"}
_DEGREES = {"positive": 92, "comparative": 4, "superlative": 4}
# A rough percentage of a lexeme's uses for each form. Its lemma comes first.
_SHARES = {
    "noun": {"singular": 74, "plural": 26},
    "name": {"singular": 95, "plural": 5},
    "verb": {"base": 36, "past": 20, "participle": 20, "ing": 15, "s": 9},
    "adjective": _DEGREES,
    "adverb": _DEGREES,
}
# Rarer words of WordNet would mostly hide misspellings.
_LEAST_ZIPF = 2.0
_LEAST_ZIPF_IF_SHORT = 3.3
_FUNCTION_WORD_ZIPF = 5.5
_OWN_COUNT = 20


def counted_lexemes(downloads: Path) -> Counter[Lexeme]:
    """How often WordNet's tagged texts use each lexeme. A sense that they lack counts a little."""
    capitalised = {
        (fields[0], word.lower())
        for fields in sources.wordnet_rows(downloads, "data.noun")
        for words in [fields[4 : 4 + 2 * int(fields[3], 16) : 2]]
        for word in words
        if word.lower() not in words
    }
    counts: Counter[Lexeme] = Counter()
    for key, synset, _, count in sources.wordnet_rows(downloads, "index.sense"):
        lemma, _, sense = key.partition("%")
        category = _WORDNET_CATEGORIES[sense[0]]
        if category == "noun" and (synset, lemma) in capitalised:
            category = "name"
        counts[category, lemma] += 4 * int(count) + 1
    return counts


def listed_forms(downloads: Path) -> dict[Lexeme, Forms]:
    listed = {}
    for lemma, kind, *cells in sources.lemminflect_rows(downloads):
        category = _LEMMINFLECT_CATEGORIES[kind]
        if not (lemma.islower() or category == "adjective"):
            continue
        columns = [[lemma.lower()], *([form for form in cell.split("/") if form] for cell in cells)]
        forms = dict(zip(_SHARES[category], columns, strict=True))
        if category == "verb":
            forms["participle"] = forms["participle"] or forms["past"]
        elif category == "noun":
            # LemmInflect marks a mass noun by giving it as its own plural.
            forms["plural"] = [form for form in forms["plural"] if form != lemma]
        listed[category, lemma.lower()] = forms
    return listed


def regular_forms(category: str, lemma: str) -> Forms:
    """Candidates, with and without a doubled consonant. The frequency list sorts them out."""
    stem = lemma[:-1] + "i" if lemma[-1] == "y" and lemma[-2:-1] not in "aeiou" else lemma
    s = stem + "es" if stem != lemma or lemma.endswith(("s", "x", "z", "ch", "sh")) else lemma + "s"
    if category == "verb":
        ed = [stem.removesuffix("e") + "ed", lemma + lemma[-1] + "ed"]
        ing = [lemma.removesuffix("e") + "ing", lemma + lemma[-1] + "ing"]
        return {"base": [lemma], "past": ed, "participle": ed, "ing": ing, "s": [s]}
    if category in ("noun", "name"):
        return {"singular": [lemma], "plural": [s] * (category == "noun" or len(lemma) > 3)}
    return {"positive": [lemma]}


def own_lexemes() -> Iterator[Lexeme]:
    for line in (WORDS / "english.txt").read_text("utf-8").splitlines():
        if line and not line.startswith("#"):
            category, *lemmas = line.split()
            yield from ((category, lemma) for lemma in lemmas)


def readings(downloads: Path, zipfs: dict[str, float]) -> Iterator[tuple[str, EnglishReading]]:
    counts, listed, own = counted_lexemes(downloads), listed_forms(downloads), set(own_lexemes())
    # LemmInflect lacks "be", whose regular forms would be "bed" and "bing".
    for lexeme in sorted({*counts, *listed, *own} - {("verb", "be")}):
        category, lemma = lexeme
        count = counts[lexeme] + 4 * _OWN_COUNT * (lexeme in own)
        least = _LEAST_ZIPF_IF_SHORT if len(lemma) < 4 else _LEAST_ZIPF
        is_kept = zipfs.get(lemma, 0) >= least or lexeme in own or (count and lexeme in listed)
        if not (lemma.isalpha() and is_kept) or (len(lemma) < 3 and count < 5):
            continue
        for form, spellings in (listed.get(lexeme) or regular_forms(*lexeme)).items():
            for spelling in spellings:
                is_attested = spelling in zipfs or spelling == lemma
                is_usual = lexeme in listed and spelling == spellings[0]
                if spelling.isalpha() and (is_attested or is_usual):
                    weight = max(count, 0.5) * _SHARES[category][form] / 4
                    yield (
                        spelling.lower(),
                        EnglishReading(category, form, lemma, round(weight) or 1),
                    )


def merged(own: list[EnglishReading]) -> Iterator[EnglishReading]:
    """WordNet lists `years` and `better` as words too, but they are forms of `year` and `good`."""
    for category in _SHARES:
        alike = [reading for reading in own if reading.category == category]
        if category == "verb":
            yield from alike
        elif alike:
            lemma_form = next(iter(_SHARES[category]))
            usual = max(alike, key=lambda r: r.weight * (1 if r.form == lemma_form else 20))
            yield usual._replace(weight=sum(reading.weight for reading in alike))


def rows(
    found: Iterable[tuple[str, EnglishReading]], zipfs: dict[str, float]
) -> Iterator[tuple[str, int, str]]:
    # Function words have no reading here, but are corrections for misspellings.
    frequent = (word for word, zipf in zipfs.items() if zipf >= _FUNCTION_WORD_ZIPF)
    by_form: dict[str, list[EnglishReading]] = defaultdict(list, {word: [] for word in frequent})
    for form, reading in found:
        by_form[form].append(reading)
    for form, own in sorted(by_form.items()):
        packed = (
            f"{r.category} {r.form} {'' if r.lemma == form else r.lemma} {r.weight}"
            for r in sorted(merged(own), key=lambda reading: -reading.weight)
        )
        yield form, round(100 * zipfs.get(form, 0)), ";".join(packed)


if __name__ == "__main__":
    frequencies = sources.word_frequencies("en")
    table = list(rows(readings(Path(sys.argv[1]), frequencies), frequencies))
    write_tables(DATABASE, _SCHEMA, {"forms": table})
    print(f"{len(table):7,} English forms")
