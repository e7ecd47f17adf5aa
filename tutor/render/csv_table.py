"""A table for spreadsheets: a row for each diagnosis or doubt, or for an item with neither."""

import csv
import io
import re
from collections.abc import Iterable, Iterator

from tutor.diagnosis import Result
from tutor.render.printable import printable
from tutor.render.record import Record, View

_ITEM_COLUMNS = ("source", "line", "text", "status", "corrected")
_FINDING_COLUMNS = ("code", "start", "end", "words", "replacement", "message", "alternatives")
# Also after a semicolon, which starts a new cell for a German or French Excel.
_FORMULA_START = re.compile(r'(?:^|(?<=;))(?=[ "]*[-=+@])')


def render_csv(records: Iterable[Record], view: View) -> Iterator[str]:
    # Without the byte-order mark, Excel garbles the umlauts.
    yield "\ufeff" + csv_line(_ITEM_COLUMNS + _FINDING_COLUMNS)
    for result, source, line in records:
        item = (source, line, result.text, result.status, result.corrected)
        findings = list(_findings(result)) or [(None,) * len(_FINDING_COLUMNS)]
        yield "".join(csv_line(item + finding) for finding in findings)


def csv_line(cells: Iterable[object]) -> str:
    line = io.StringIO()
    csv.writer(line).writerow(_as_text(cell) if isinstance(cell, str) else cell for cell in cells)
    return line.getvalue()


def _findings(result: Result) -> Iterator[tuple[object, ...]]:
    for d in result.diagnoses:
        words = result.text[d.start : d.end]
        others = " | ".join(f"{other.code}: {other.message}" for other in d.alternatives)
        yield d.code, d.start, d.end, words, d.replacement, d.message, others
    for doubt in result.doubts:
        words = result.text[doubt.start : doubt.end]
        yield None, doubt.start, doubt.end, words, None, doubt.message, None


def _as_text(cell: str) -> str:
    """An apostrophe keeps a spreadsheet from running the cell as a formula."""
    return _FORMULA_START.sub("'", printable(cell))
