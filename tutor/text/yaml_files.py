"""Read YAML safely, within limits, and remember the line of everything in it.

    bank = load_yaml(path)
    raise InputError(path, bank[3].line_of("expect"), "unknown code")

Only `true` and `false` are booleans, and dates and times stay text, because in a file about
language `no`, `on` and `10:30` are words. A key given twice is refused, not overwritten.
"""

import os
import pickle
import zlib
from contextlib import suppress
from pathlib import Path
from typing import Any

from tutor.paths import DATA_DIR, cache_dir, stamps
from tutor.text.decoding import Source
from tutor.text.yaml_values import YamlList, YamlMapping

__all__ = ["YamlList", "YamlMapping", "load_yaml"]


def load_yaml(path: Source) -> Any:
    """The one document in the file, or None if it is empty. Raises InputError."""
    shipped = Path(path).is_relative_to(DATA_DIR) and os.path.isfile(path)  # noqa: PTH113
    return _remembered(Path(path)) if shipped else _parsed(path)


def _parsed(path: Source) -> Any:
    from tutor.text.yaml_parser import parse_yaml

    return parse_yaml(path)


def _remembered(path: Path) -> Any:
    """Importing PyYAML and parsing our own files would be a sixth of every start."""
    copy = cache_dir() / f"{path.stem}-{zlib.crc32(os.fsencode(path)):08x}.pickle"
    stamp = stamps(path, Path(__file__).with_name("yaml_parser.py"))
    # A missing, half-written or outdated copy fails in many ways, and is simply made again.
    with suppress(Exception):
        known_stamp, document = pickle.loads(copy.read_bytes())
        if known_stamp == stamp:
            return document
    document = _parsed(path)
    with suppress(OSError):
        copy.write_bytes(pickle.dumps((stamp, document)))
    return document
