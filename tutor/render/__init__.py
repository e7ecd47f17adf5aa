"""Results in, text out.

A format is a line in FORMATS and a function from records to pieces of text. Each one streams:
it yields what it can say about a record before it asks for the next.
"""

from collections.abc import Iterable, Iterator
from importlib import import_module

from tutor.render.record import Record, View

__all__ = ["FORMATS", "Record", "View", "render"]

FORMATS = {
    "terminal": ("terminal", "render_terminal"),
    "json": ("json_records", "render_json"),
    "jsonl": ("json_records", "render_jsonl"),
    "csv": ("csv_table", "render_csv"),
    "html": ("html_page", "render_html"),
    "brackets": ("composition_brackets", "render_brackets"),
}


def render(format_name: str, records: Iterable[Record], view: View) -> Iterator[str]:
    module, function = FORMATS[format_name]
    yield from getattr(import_module(f"tutor.render.{module}"), function)(records, view)
