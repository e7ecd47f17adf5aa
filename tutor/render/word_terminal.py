"""A word's entries for the terminal."""

from collections.abc import Iterator, Sequence

from tutor.inspection.dictionary import Lexeme
from tutor.inspection.features import CASES
from tutor.lexicon.records import GENDERS, PERSONS
from tutor.render.report_lines import BOLD, Line, table

_COLUMNS = (*GENDERS, "singular", "plural", *PERSONS)


def word_lines(lexemes: Sequence[Lexeme]) -> Iterator[Line]:
    for number, lexeme in enumerate(lexemes):
        if number:
            yield Line()
        yield Line(f"{lexeme.lemma} ({lexeme.category})", BOLD)
        grid, single = _split(lexeme.paradigm)
        yield from map(Line, table([*lexeme.facts, *single], "  "))
        yield from map(Line, table(grid, "    "))


def _split(paradigm: dict[str, str]) -> tuple[list[list[str]], list[tuple[str, str]]]:
    """Labels like "dative plural" and "past 1s" make a grid; the others stay a list."""
    rows: dict[str, dict[str, str]] = {}
    single = []
    for label, form in paradigm.items():
        row, _, column = label.partition(" ")
        if column in _COLUMNS:
            rows.setdefault(row, {})[column] = form
        else:
            single.append((label, form))
    header = [column for column in _COLUMNS if any(column in row for row in rows.values())]
    names = sorted(rows, key=lambda name: CASES.index(name) if name in CASES else 0)
    grid = [[name, *(rows[name].get(column, "") for column in header)] for name in names]
    return [["", *header], *grid] if grid else [], single
