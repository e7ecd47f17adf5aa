"""Read a table from CSV, TSV or .xlsx, as spreadsheets and people save it."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice

from tutor.errors import InputError
from tutor.text import limits
from tutor.text.characters import normalise
from tutor.text.decoding import Source, decode_lines, is_zip, open_binary, source_name

NumberedCells = Iterator[tuple[int, list[str]]]

_DELIMITERS = "\t;,"


class Row(dict[str, str]):
    """Trimmed cells by lower-cased header, and the line or sheet row on which they start."""

    line: int


def read_table(source: Source, required: Sequence[str] = ("text",)) -> Iterator[Row]:
    """Stream the rows under the header, which is the first row with all `required` columns.

    Every row has every column; a missing cell is "". Empty rows are skipped. Of a workbook,
    all visible sheets with such a header are read. Raises InputError.
    """
    name = source_name(source)
    found = False
    with open_binary(source) as stream:
        for cells in _tables(stream, name, required):
            if header := _find_header(cells, required):
                found = True
                yield from _rows(cells, *header, name)
    if not found:
        columns = " and ".join(f"“{column}”" for column in required)
        raise InputError(name, None, f"no header row with {columns}")


def _tables(
    stream: io.BufferedReader, name: str, required: Sequence[str]
) -> Iterator[NumberedCells]:
    if is_zip(stream):
        from tutor.text.excel_files import read_sheets

        yield from read_sheets(stream, name)
        return
    lines = decode_lines(stream, name)
    head = list(islice(lines, limits.ROWS_ABOVE_HEADER + 1))
    # The header settles the delimiter. Counting would not: sentences are full of commas.
    for skipped, line in enumerate(head):
        for delimiter in _DELIMITERS:
            if len(line) < csv.field_size_limit() and _is_header(
                next(csv.reader([line], delimiter=delimiter, skipinitialspace=True)), required
            ):
                yield _split(chain(head[skipped:], lines), delimiter, skipped, name)
                return


def _split(lines: Iterable[str], delimiter: str, skipped: int, name: str) -> NumberedCells:
    # Strict, or one unclosed quotation mark would silently swallow the rows after it.
    reader = csv.reader(
        (line + "\n" for line in lines), delimiter=delimiter, skipinitialspace=True, strict=True
    )
    number = skipped + 1
    try:
        for cells in reader:
            yield number, cells
            number = skipped + reader.line_num + 1
    except csv.Error as error:
        cause = 'a cell that starts with " must end with ", and any " inside it be doubled'
        if "limit" in str(error):
            cause = f"cell longer than {csv.field_size_limit():,} characters"
        raise InputError(name, number, cause) from None


def _column_names(cells: list[str]) -> list[str]:
    return [normalise(cell).strip().lower() for cell in cells]


def _is_header(cells: list[str], required: Sequence[str]) -> bool:
    return any(cells) and set(required) <= set(_column_names(cells))


def _find_header(rows: NumberedCells, required: Sequence[str]) -> tuple[int, list[str]] | None:
    for number, cells in islice(rows, limits.ROWS_ABOVE_HEADER + 1):
        if _is_header(cells, required):
            return number, _column_names(cells)
    return None


def _rows(rows: NumberedCells, header_line: int, header: list[str], name: str) -> Iterator[Row]:
    for column in filter(None, header):
        if header.count(column) > 1:
            raise InputError(name, header_line, f"two columns are called “{column}”")
    for number, raw in rows:
        cells = [cell.strip() for cell in raw]
        if any(cells[len(header) :]):
            cause = "more cells than the header has; put text with a separator in quotation marks"
            raise InputError(name, number, cause)
        cells += [""] * (len(header) - len(cells))
        row = Row((column, cell) for column, cell in zip(header, cells, strict=False) if column)
        row.line = number
        # Tables that were joined repeat their header.
        if any(row.values()) and _column_names(cells) != header:
            yield row
