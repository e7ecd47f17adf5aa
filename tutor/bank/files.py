"""Find banks and corpora, and read each by the reader that its suffix names."""

import os
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

from tutor.bank.entries import FIELDS, Entry, FieldError, parse_entry
from tutor.errors import InputError
from tutor.paths import DATA_DIR
from tutor.text.decoding import STDIN, Source, source_name
from tutor.text.m2 import CorpusSentence, read_m2
from tutor.text.tables import read_table
from tutor.text.yaml_files import YamlList, YamlMapping, load_yaml

SHIPPED_BANK = DATA_DIR / "banks"
VERSION = 1
YAML_SUFFIXES = (".yaml", ".yml")

Sentence = Entry | CorpusSentence
OnError = Callable[[InputError], None]


def read_banks(sources: Iterable[Source], on_error: OnError) -> Iterator[Sentence]:
    """The sentences of files and folders. A bad file or entry goes to `on_error`."""
    for source in sources:
        try:
            # Unlike Path.is_dir, this does not raise for a name that the system refuses.
            if source != STDIN and os.path.isdir(source):  # noqa: PTH112
                yield from read_banks(_banks_in(Path(source)), on_error)
            else:
                yield from _reader(source)(source, on_error)
        except InputError as error:
            on_error(error)


def read_yaml(source: Source, on_error: OnError) -> Iterator[Entry]:
    name = source_name(source)
    items = _entry_list(load_yaml(source), name)
    for index, item in enumerate(items):
        line = items.line_of(index)
        if not isinstance(item, YamlMapping):
            on_error(InputError(name, line, "an entry needs “text:” and “expect:”"))
            continue
        try:
            _refuse_unknown_fields(item)
            yield parse_entry(item, name, line)
        except FieldError as error:
            on_error(InputError(name, item.line_of(error.field), str(error)))


def _read_rows(source: Source, on_error: OnError) -> Iterator[Entry]:
    name = source_name(source)
    for row in read_table(source, required=("text", "expect")):
        # Other columns are the teacher's own, and "Known failure" is how people head one.
        fields = {column.replace(" ", "_").replace("-", "_"): cell for column, cell in row.items()}
        try:
            yield parse_entry(fields, name, row.line)
        except FieldError as error:
            on_error(InputError(name, row.line, str(error)))


_Reader = Callable[[Source, OnError], Iterator[Sentence]]
_READERS: dict[str, _Reader] = {
    **dict.fromkeys(YAML_SUFFIXES, read_yaml),
    **dict.fromkeys((".csv", ".tsv", ".xlsx"), _read_rows),
    ".m2": read_m2,
}


def _reader(source: Source) -> _Reader:
    suffix = Path(source).suffix.lower()
    if source == STDIN:
        return read_yaml
    # Excel saves tab-separated text as .txt. In a folder, such a file is more likely a note.
    if suffix == ".txt":
        return _read_rows
    if suffix not in _READERS:
        cause = f"neither a folder nor a file that ends in {', '.join(_READERS)}"
        raise InputError(source, None, cause)
    return _READERS[suffix]


def _banks_in(folder: Path) -> list[Path]:
    # Editors and Excel keep files with these initials beside those that they have open.
    files = [path for path in folder.glob("[!.~]*") if path.suffix.lower() in _READERS]
    if not files:
        raise InputError(folder, None, "no sentence bank in this folder")
    return sorted(files)


def _entry_list(document: Any, name: str) -> YamlList:
    line = 1
    if isinstance(document, YamlMapping) and "sentences" in document:
        if (version := document.get("version")) not in (VERSION, str(VERSION), None):
            cause = f"this is a bank of version {version}, but this tutor reads version {VERSION}"
            raise InputError(name, document.line_of("version"), cause)
        for key in document:
            if key not in ("version", "sentences"):
                cause = f"unknown key “{key}”; a bank has “version” and “sentences”"
                raise InputError(name, document.line_of(key), cause)
        document, line = document["sentences"], document.line_of("sentences")
    if document is None:
        return YamlList()
    if not isinstance(document, YamlList):
        raise InputError(name, line, "expected a list of entries, alone or under “sentences:”")
    return document


def _refuse_unknown_fields(item: YamlMapping) -> None:
    for key, value in item.items():
        if key not in FIELDS:
            # In {text: Ja, gern.} the comma ends the text and starts a field without a value.
            unquoted = "put text with a comma in quotation marks"
            hint = unquoted if value is None else f"the fields are {', '.join(FIELDS)}"
            raise FieldError(key, f"unknown field “{key}”; {hint}")
