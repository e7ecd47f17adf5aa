"""Builds the two files of the French lexicon. The same sources give the same bytes."""

import math
import re
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator
from os.path import commonprefix
from pathlib import Path

from lexicon_build import sources
from lexicon_build.draft import WORDS
from lexicon_build.writer import write_tables
from tutor.lexicon.french import FORMS, USAGE, VERSION, spelling_key

_FORMS_SCHEMA = f"""
PRAGMA user_version = {VERSION};
CREATE TABLE lexemes (stem TEXT, lemma TEXT, category TEXT, kind TEXT, paradigm INTEGER,
                      PRIMARY KEY (stem, lemma, category, kind)) WITHOUT ROWID;
CREATE TABLE endings (paradigm INTEGER, ending TEXT, tag TEXT,
                      PRIMARY KEY (paradigm, ending, tag)) WITHOUT ROWID;
"""
_USAGE_SCHEMA = f"""
PRAGMA user_version = {VERSION};
CREATE TABLE words (form TEXT, category TEXT, lemma TEXT, centizipf INTEGER, sound TEXT,
                    PRIMARY KEY (form, category, lemma)) WITHOUT ROWID;
"""

_LEFFF_CLASSES = {"nc": "noun", "np": "name", "v": "verb", "adj": "adjective", "adv": "adverb"}
_LEFFF_CLASSES |= {"pres": "interjection"}
_LEXIQUE_CLASSES = {"NOM": "noun", "VER": "verb", "AUX": "verb", "ADJ": "adjective"}
_LEXIQUE_CLASSES |= {"ADV": "adverb", "ART": "determiner", "PRO": "pronoun", "PRE": "preposition"}
_LEXIQUE_CLASSES |= {"CON": "conjunction", "ONO": "interjection", "ADJ:num": "numeral"}
_LEXIQUE_CLASSES |= dict.fromkeys(("ADJ:dem", "ADJ:pos", "ADJ:ind", "ADJ:int"), "determiner")
# Lexique files some elided words without their apostrophe, and lacks others.
_ELIDED = {"c'": "s", "ç'": "s", "d'": "d", "j'": "Z", "l'": "l", "m'": "m", "n'": "n", "s'": "s"}
_ELIDED |= {"t'": "t", "qu'": "k", "jusqu'": "Zysk", "lorsqu'": "lORsk", "puisqu'": "p8isk"}
_ELIDED |= {"quoiqu'": "kwak"}
_WORD = re.compile(r"[^\W\d_]+(?:['-][^\W\d_]+)*")

Lexeme = tuple[str, str, str]  # lemma, category and kind
Entry = tuple[Lexeme, str, str]  # with a form and its tag


def own_entries() -> Iterator[Entry]:
    category = kind = ""
    for line in (WORDS / "french.txt").read_text("utf-8").splitlines():
        if line.startswith("["):
            category, _, kind = line.strip("[]").partition(" ")
        elif line.startswith("#") or not line:
            continue
        elif ":" in line:
            lemma, *forms = line.split()
            for form, tag in (field.split(":") for field in forms):
                yield (lemma, category, kind), form, tag
        else:
            yield from (((word, category, kind), word, "") for word in line.split(", "))


def lefff_entries(rows: Iterable[list[str]], own: list[Entry]) -> Iterator[Entry]:
    """The single words of the open classes."""
    listed = {(form, category) for (_, category, _), form, _ in own}
    for form, lefff_class, lemma, tag in rows:
        category = _LEFFF_CLASSES.get(lefff_class)
        if not (category and _WORD.fullmatch(form) and _WORD.fullmatch(lemma)):
            continue
        # Every participle is listed a second time as an adjective.
        if (form, category) in listed or (category == "adjective" and "K" in tag):
            continue
        # An adverb's other forms are those of text messages, such as bcp.
        if category == "adverb" and form != lemma:
            continue
        yield (spelling_key(lemma), category, ""), spelling_key(form), tag


def form_tables(entries: Iterable[Entry]) -> dict[str, list[tuple[object, ...]]]:
    forms: dict[Lexeme, set[tuple[str, str]]] = defaultdict(set)
    for lexeme, form, tag in entries:
        forms[lexeme].add((form, tag))
    paradigms: dict[tuple[tuple[str, str], ...], int] = {}
    lexemes: list[tuple[object, ...]] = []
    for lexeme, tagged in sorted(forms.items()):
        stem = commonprefix([lexeme[0], *(form for form, _ in tagged)])  # noqa: RUF071
        endings = tuple(sorted((form[len(stem) :], tag) for form, tag in tagged))
        lexemes.append((stem, *lexeme, paradigms.setdefault(endings, len(paradigms))))
    return {
        "lexemes": lexemes,
        "endings": [(n, *ending) for endings, n in paradigms.items() for ending in endings],
    }


def usage_rows(rows: Iterable[list[str]]) -> list[tuple[object, ...]]:
    """The frequency is the mean of Lexique's films and books."""
    per_million: dict[tuple[str, str, str], float] = defaultdict(float)
    sounds = {}
    for form, sound, lemma, lexique_class, *_, films, books in (row[:10] for row in rows):
        category = _LEXIQUE_CLASSES.get(lexique_class) or _LEXIQUE_CLASSES.get(lexique_class[:3])
        if category and " " not in form:
            key = spelling_key(form), category, spelling_key(lemma)
            per_million[key] += sum(float(n.replace(",", ".")) for n in (films, books)) / 2
            sounds[key] = _ELIDED.get(form, sound)
    for form in _ELIDED.keys() - {form for form, _, _ in sounds}:
        sounds[form, "", form] = _ELIDED[form]
    return [
        (*key, round(100 * (math.log10(max(per_million[key], 0.01)) + 3)), sound)
        for key, sound in sorted(sounds.items())
    ]


if __name__ == "__main__":
    downloads = Path(sys.argv[1])
    ours = list(own_entries())
    tables = form_tables([*ours, *lefff_entries(sources.lefff_rows(downloads), ours)])
    write_tables(FORMS, _FORMS_SCHEMA, tables)
    write_tables(USAGE, _USAGE_SCHEMA, {"words": usage_rows(sources.lexique_rows(downloads))})
    print(f"{len(tables['lexemes']):7,} French lexemes")
