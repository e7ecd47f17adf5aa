"""Stream the cells of an .xlsx file as text."""

import warnings
from collections.abc import Iterable, Iterator
from contextlib import closing
from typing import BinaryIO

from openpyxl import load_workbook

from tutor.errors import InputError
from tutor.text import limits
from tutor.text.office import open_office, reporting_damage


def read_sheets(stream: BinaryIO, name: str) -> Iterator[Iterator[tuple[int, list[str]]]]:
    """The numbered rows of each visible sheet. A formula gives its last computed value."""
    with open_office(stream, name) as archive:
        if "xl/workbook.xml" not in archive.namelist() or archive.fp is None:
            raise InputError(name, None, "not an Excel workbook; save it as .xlsx or CSV")
        # openpyxl warns of styles and extensions that it drops, which do not matter here.
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(archive.fp, read_only=True, data_only=True, keep_links=False)
        with closing(book):
            for sheet in book.worksheets:
                if sheet.sheet_state == "visible":
                    # Fixed bounds, because some programs declare a wrong size for the sheet.
                    rows = sheet.iter_rows(
                        max_row=limits.SHEET_ROWS, max_col=limits.SHEET_COLUMNS, values_only=True
                    )
                    yield _as_text(rows, name)


def _as_text(rows: Iterable[tuple[object, ...]], name: str) -> Iterator[tuple[int, list[str]]]:
    with reporting_damage(name):
        for number, values in enumerate(rows, 1):
            if values.count(None) < len(values):
                yield number, [_cell_text(value) for value in values]


def _cell_text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return "" if value is None else str(value)
