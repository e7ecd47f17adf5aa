"""The standard streams and the exit statuses, as every command uses them."""

import io
import os
import shutil
import sys
from collections.abc import Iterable
from typing import TextIO

from tutor.render.printable import printable

CLEAN = 0
FOUND = 1
FAILED = 2
# What a shell reports for a program that SIGINT or SIGPIPE ended.
INTERRUPTED = 130
PIPE_CLOSED = 141


def prepare_streams() -> None:
    """Write UTF-8 with untranslated line ends, whatever the locale and the system."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")


def write(pieces: Iterable[str]) -> None:
    """Print each piece as soon as it is ready, so that a reader on a pipe need not wait."""
    for piece in pieces:
        sys.stdout.write(piece)
        sys.stdout.flush()


def warn(message: object) -> None:
    """One line on standard error."""
    # On a terminal, the line may hold a progress bar.
    clear = "\r\x1b[K" if is_terminal(sys.stderr) else ""
    print(f"{clear}tutor: {printable(str(message))}", file=sys.stderr)


def discard_output() -> None:
    """Keep Python from failing once more when it flushes standard output at exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def is_terminal(stream: TextIO) -> bool:
    return stream.isatty() and os.environ.get("TERM") != "dumb"


def wants_colour() -> bool:
    if os.environ.get("NO_COLOR"):
        return False
    return bool(os.environ.get("FORCE_COLOR")) or is_terminal(sys.stdout)


def width() -> int:
    return shutil.get_terminal_size().columns
