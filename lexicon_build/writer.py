"""Writes the finished draft as the SQLite file. The same draft gives the same bytes."""

import sqlite3
from collections.abc import Mapping, Sequence
from contextlib import closing
from pathlib import Path

from lexicon_build.draft import Draft
from lexicon_build.suggestions import suggestions
from tutor.lexicon.adjectives import AdjectiveEntry
from tutor.lexicon.conjugation import Parts
from tutor.lexicon.database import SCHEMA, sieve
from tutor.lexicon.names import NameEntry
from tutor.lexicon.notation import ARTICLES, Entry, parse_entry
from tutor.lexicon.nouns import NounEntry
from tutor.lexicon.spelling.index import index_tables
from tutor.lexicon.verbs import VerbEntry

_ARTICLE_OF = {gender: article for article, gender in ARTICLES.items()}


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


def write_database(draft: Draft, path: Path) -> None:
    """Replace the file at `path` in one step."""
    lines = {format_entry(entry): entry for entry in draft.all}
    for line, entry in lines.items():
        assert parse_entry(line) == entry, f"the notation cannot hold {entry}"
    entries = list(enumerate(sorted(lines)))
    spellings = sorted((key, i) for i, line in entries for key in lines[line].spellings())
    sounds, shelves = index_tables(suggestions(draft))
    tables: dict[str, Sequence[tuple[object, object]]] = {
        "entries": entries,
        "spellings": spellings,
        "frequencies": sorted((word, round(z * 100)) for word, z in draft.frequencies.items()),
        "sounds": sorted(sounds.items()),
        "shelves": sorted(shelves.items()),
        "sieves": [
            ("frequencies", sieve(draft.frequencies)),
            ("spellings", sieve(key for key, _ in spellings)),
        ],
    }
    write_tables(path, SCHEMA, tables)


def write_tables(path: Path, schema: str, tables: Mapping[str, Sequence[Sequence[object]]]) -> None:
    partial = path.with_suffix(".partial")
    partial.unlink(missing_ok=True)
    with closing(sqlite3.connect(partial)) as connection:
        connection.executescript(schema)
        for name, rows in tables.items():
            slots = ", ".join("?" * len(rows[0]))
            connection.executemany(f"INSERT INTO {name} VALUES ({slots})", rows)
        connection.commit()
        connection.execute("VACUUM")
    partial.replace(path)
