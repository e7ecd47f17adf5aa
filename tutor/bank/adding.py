"""Add an entry to a YAML bank. Its text is spliced in: dumping anew would drop the comments."""

import re
import sys
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, NoReturn

import yaml

from tutor.bank.entries import CORRECT, Entry, plain
from tutor.bank.files import VERSION, YAML_SUFFIXES, read_yaml
from tutor.bank.replacing import replacing
from tutor.errors import InputError
from tutor.text.decoding import decode_lines, open_binary

_ENCODINGS = ("utf-8", "cp1252", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")
_LINE_END = re.compile(r"\r\n?|\n")


def add_entry(path: Path, entry: Entry) -> Entry:
    """Put `entry` last in the bank, which is created if need be, and return it with its place.

    Raises InputError, and then the file is as it was.
    """
    if path.suffix.lower() not in YAML_SUFFIXES:
        raise InputError(path, None, "sentences can be added only to a .yaml file")
    with replacing(path) as draft:
        entries = list(read_yaml(path, _fail)) if path.exists() else []
        for other in entries:
            if plain(other.text) == plain(entry.text):
                raise InputError(path, other.line, "this sentence is already in the bank")
        text, encoding = _exact_text(path) if path.exists() else ("", "utf-8")
        # The YAML is not ours, so the proof of the splice is that it reads back as meant.
        with suppress(InputError, yaml.YAMLError):
            draft.write_bytes(_spliced(text, _encodable(entry, encoding)).encode(encoding))
            written = list(read_yaml(draft, _fail))
            if list(map(_fields, written)) == list(map(_fields, [*entries, entry])):
                return replace(written[-1], source=str(path))
        raise InputError(path, None, f"cannot extend this layout; add by hand: {as_yaml(entry)}")


def as_yaml(entry: Entry, *, ascii_only: bool = False) -> str:
    """The entry on one line."""
    return yaml.safe_dump(
        _fields(entry),
        default_flow_style=True,
        allow_unicode=not ascii_only,
        sort_keys=False,
        width=sys.maxsize,
    ).strip()


def _fields(entry: Entry) -> dict[str, Any]:
    fields = {
        "text": entry.text,
        "expect": list(entry.expect) or CORRECT,
        # A single value would be split at a bar when it is read.
        "fix": entry.fixes[0]
        if len(entry.fixes) == 1 and "|" not in entry.fixes[0]
        else list(entry.fixes),
        "tags": list(entry.tags),
        "known_failure": entry.known_failure,
    }
    return {field: value for field, value in fields.items() if value}


def _encodable(entry: Entry, encoding: str) -> str:
    line = as_yaml(entry)
    try:
        line.encode(encoding)
    except UnicodeError:
        return as_yaml(entry, ascii_only=True)
    return line


def _exact_text(path: Path) -> tuple[str, str]:
    """The text with its own mark and line ends, and the encoding that gives its bytes back."""
    with open_binary(path) as stream:
        read = "".join(decode_lines(stream, str(path)))
    content = path.read_bytes()
    for encoding in _ENCODINGS:
        with suppress(UnicodeError):
            text = content.decode(encoding)
            if _LINE_END.sub("", text).removeprefix("\ufeff") == read:
                return text, encoding
    raise InputError(path, None, "the file mixes encodings; save it as UTF-8")


def _spliced(text: str, item: str) -> str:
    newline = found[0] if (found := _LINE_END.search(text)) else "\n"
    if text.removeprefix("\ufeff") and not text.endswith(("\n", "\r")):
        text += newline
    root = yaml.compose(text, yaml.SafeLoader)
    node, indent = root, ""
    if isinstance(root, yaml.MappingNode):
        key, node = next(pair for pair in root.value if pair[0].value == "sentences")
        indent = " " * (key.start_mark.column + 2)

    if node is None:
        start = end = len(text)
        new = newline.join((f"version: {VERSION}", "sentences:", f"  - {item}", ""))
    elif not (isinstance(node, yaml.SequenceNode) and node.value):
        # `[]`, or nothing at all, gives way to a block list.
        start, end = len(text[: node.start_mark.index].rstrip(" ")), node.end_mark.index
        new = f"{newline}{indent}- {item}"
    elif node.flow_style:
        start = end = node.value[-1].end_mark.index
        new = f", {item}"
    else:
        start = end = node.end_mark.index - node.end_mark.column
        new = f"{' ' * node.start_mark.column}- {item}{newline}"
    return text[:start] + new + text[end:]


def _fail(error: InputError) -> NoReturn:
    raise error
