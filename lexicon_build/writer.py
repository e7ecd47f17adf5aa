"""Writes the finished draft as the SQLite file. The same draft gives the same bytes."""

import sqlite3
from contextlib import closing
from pathlib import Path

from lexicon_build.draft import Draft
from tutor.lexicon.adjectives import ENDINGS, AdjectiveEntry
from tutor.lexicon.conjugation import Parts
from tutor.lexicon.database import SCHEMA
from tutor.lexicon.names import NameEntry
from tutor.lexicon.notation import ARTICLES, Entry, parse_entry
from tutor.lexicon.nouns import NounEntry
from tutor.lexicon.numerals import SIMPLE_CARDINALS
from tutor.lexicon.spelling.index import pack, shelve
from tutor.lexicon.verbs import VerbEntry

_ARTICLE_OF = {gender: article for article, gender in ARTICLES.items()}
_COMMON_LEXEME = 3.6  # all of its forms are offered as corrections, attested or not
_COMMON_NAME = 3.0


def format_entry(entry: Entry) -> str:
    """The line that `parse_entry` turns back into the entry."""

    def field(forms: tuple[str, ...]) -> str:
        lemma = entry.lemma
        short = ("-" + form[len(lemma) :] if form.startswith(lemma) else form for form in forms)
        return "/".join(short) or "0"

    options: dict[str, tuple[str, ...]] = {}
    match entry:
        case NounEntry():
            fields = [_ARTICLE_OF[entry.gender], entry.lemma]
            fields += [field(entry.genitives), field(entry.plurals)]
            options = {"dative": entry.datives, "links": entry.links, "heads": entry.heads}
        case VerbEntry():
            fields = ["verb", entry.identity[1], "bound" * entry.bound]
            if entry.parts != Parts.weak(entry.parts.infinitive):
                fields += ["/".join(forms) for forms in entry.parts[1:]]
            options = {"particles": entry.particles}
        case AdjectiveEntry():
            fields = ["adjective", entry.lemma, *sorted(entry.flags)]
            fields += [field(entry.comparatives), field(entry.superlatives)]
            options = {"stem": entry.stems}
        case NameEntry():
            fields = [entry.kind, entry.lemma, entry.gender or ""]
            fields += ["plural" * entry.plural, "article" * entry.article]
    fields += [f"{name}={field(forms)}" for name, forms in options.items() if forms]
    return " ".join(filter(None, [*fields, f"zipf={entry.zipf:g}"]))


def _corrections(draft: Draft) -> list[str]:
    """The forms that are worth offering for a misspelling, the commonest first."""
    ranks = {word: draft.frequency(word) for word in SIMPLE_CARDINALS}
    for entry in draft.all:
        if isinstance(entry, NameEntry) and entry.zipf < _COMMON_NAME:
            continue
        spellings = entry.spellings()
        if isinstance(entry, AdjectiveEntry | VerbEntry):
            stems = entry.participle_stems() if isinstance(entry, VerbEntry) else spellings
            spellings = spellings | {stem + ending for stem in stems for ending in ENDINGS}
        is_common = entry.zipf >= _COMMON_LEXEME and not isinstance(entry, VerbEntry)
        for form in spellings:
            frequency = draft.frequency(form)
            if (frequency or is_common) and entry.readings(form):
                ranks[form] = max(ranks.get(form, 0.0), min(frequency, entry.zipf))
    return sorted(ranks, key=lambda form: (-ranks[form], form))


def write_database(draft: Draft, path: Path) -> None:
    """Replace the file at `path` in one step."""
    lines = {format_entry(entry): entry for entry in draft.all}
    for line, entry in lines.items():
        assert parse_entry(line) == entry, f"the notation cannot hold {entry}"
    entries = list(enumerate(sorted(lines)))
    tables = {
        "entries": entries,
        "spellings": sorted((key, i) for i, line in entries for key in lines[line].spellings()),
        "frequencies": sorted((word, round(z * 100)) for word, z in draft.frequencies.items()),
        "shelves": sorted((name, pack(s)) for name, s in shelve(_corrections(draft)).items()),
    }
    partial = path.with_suffix(".partial")
    partial.unlink(missing_ok=True)
    with closing(sqlite3.connect(partial)) as connection:
        connection.executescript(SCHEMA)
        for name, rows in tables.items():
            connection.executemany(f"INSERT INTO {name} VALUES (?, ?)", rows)
        connection.commit()
        connection.execute("VACUUM")
    partial.replace(path)
