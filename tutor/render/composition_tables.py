"""Counts, probability grammars, concordances and the matrix."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from tutor.composition.sentences import Sentence, Word
from tutor.render.columns import columns
from tutor.render.csv_table import csv_line
from tutor.render.json_records import json_line
from tutor.render.report_lines import BOLD, DIM, Line

Cell = str | int | float | None
Groups = Mapping[str, Iterable[Sequence[Cell]]]

_NUMBER = re.compile(r"-\d+(?:\.\d+)?")
_CONTEXT = 36


class Hit(NamedTuple):
    """A word in its coded sentence. If it stands in a bracket, `match` is the whole bracket."""

    source: str
    line: int
    left: str
    match: str
    right: str
    word: str
    code: str | None
    kinds: str

    @classmethod
    def of(cls, word: Word, sentence: Sentence) -> "Hit":
        text, span = sentence.coded.text, word.correction or word
        parts = text[: span.start], text[span.start : span.end], text[span.end :]
        code = word.label.code if word.label else None
        return cls(sentence.source, sentence.line, *parts, word.text, code, ",".join(word.kinds))


def render_rows(form: str, header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> Iterator[str]:
    """`form` is csv or jsonl. The CSV has no byte-order mark, which R would read into a name."""
    if form == "csv":
        yield csv_line(header)
    for row in rows:
        cells = [round(cell, 4) if isinstance(cell, float) else cell for cell in row]
        if form == "csv":
            yield csv_line(map(_number_or_text, cells))
        else:
            yield json_line(dict(zip(header, cells, strict=True))) + "\n"


def _number_or_text(cell: Cell) -> object:
    """A negative number in the metadata is no formula, and must stay a number."""
    return Decimal(cell) if isinstance(cell, str) and _NUMBER.fullmatch(cell) else cell


def column_names(wanted: Iterable[str], taken: Iterable[str]) -> Iterator[str]:
    """Names that R and SPSS accept, and that differ from each other and from `taken`."""
    used = {name.lower() for name in taken}
    for name in wanted:
        letters = unicodedata.normalize("NFKD", name.casefold()).encode("ascii", "ignore").decode()
        plain = re.sub(r"[^a-z0-9]+", "_", letters).strip("_")[:50]
        while plain in used or not plain[:1].isalpha():
            plain = f"meta_{plain}".rstrip("_") + "2" * (plain == "meta")
        used.add(plain)
        yield plain


def grouped_lines(header: Sequence[str], groups: Groups) -> Iterator[Line]:
    """A table for each group, with numbers set to the right."""
    for number, (name, rows) in enumerate(groups.items()):
        own = list(rows)
        is_text = [any(isinstance(row[n], str) for row in own) for n in range(len(header))]
        cells = [[title.replace("_", " ") for title in header], *([*map(_cell, r)] for r in own)]
        widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
        yield from [Line()] * bool(number)
        yield Line(name, BOLD)
        for at, row in enumerate(cells):
            sized = zip(row, widths, is_text, strict=True)
            text = "  ".join(c.ljust(w) if left else c.rjust(w) for c, w, left in sized)
            yield Line(f"  {text}".rstrip(), "" if at else DIM)


def _cell(value: Cell) -> str:
    if isinstance(value, float):
        return f"{value:.2f}"
    return f"{value:,}" if isinstance(value, int) else value or ""


def concordance_lines(hits: Iterable[Hit]) -> Iterator[Line]:
    """The matches stand under each other, so the place comes last."""
    for hit in hits:
        left = hit.left.rstrip()[-_CONTEXT:]
        rest = hit.match + hit.right[: max(_CONTEXT - len(hit.match), 0)]
        padded = (
            " " * (_CONTEXT - columns(left)) + f"{left}  {rest}" + " " * (_CONTEXT - columns(rest))
        )
        yield Line(f"{padded}  {hit.code or '':<7} {hit.source}:{hit.line}")
