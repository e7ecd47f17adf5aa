"""Turn the bytes of a file, as people save it, into lines of text."""

import codecs
import io
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from os import PathLike, fsencode, fspath
from pathlib import Path
from typing import cast

from tutor.errors import InputError
from tutor.text import limits

Source = str | PathLike[str]
STDIN = "-"

# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ZIP = b"PK\x03\x04"
_OTHER_FORMATS = (
    (b"%PDF-", "a PDF file"),
    (b"{\\rtf", "an RTF file"),
    (b"\xd0\xcf\x11\xe0", "an old or password-protected Office file"),
    (_ZIP, "a zip archive or an Office file"),
    (b"\x1f\x8b", "a compressed file"),
)
# What `surrogateescape` makes of the bytes that are not UTF-8.
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_NOT_WESTERN = re.compile("[^\0-\xffŒœ\u2010-\u20ac]+")
# How old Mac and DOS umlauts, and whole words in other scripts, look as Windows-1252.
_OTHER_CODE_PAGE = re.compile("Ÿ|[A-Za-z][Š„][a-z]|[À-ÿ]{4}|[^\0-\x7f\xa0…–—]{6}")
_UNKNOWN_ENCODING = "neither UTF-8, UTF-16 nor Windows-1252; save the file as UTF-8"


def source_name(source: Source) -> str:
    """How messages and records name a source."""
    return "<stdin>" if source == STDIN else fspath(source)


@contextmanager
def open_binary(source: Source) -> Iterator[io.BufferedReader]:
    """Open a file, or standard input for `-`. Any failure to read becomes an InputError."""
    try:
        if source != STDIN:
            with Path(source).open("rb") as stream:
                yield stream
        elif sys.stdin is None:
            raise InputError(source_name(source), None, "standard input is closed")
        else:
            yield cast(io.BufferedReader, sys.stdin.buffer)
    except OSError as error:
        raise InputError(
            source_name(source), None, (error.strerror or str(error)).lower()
        ) from None


def is_zip(stream: io.BufferedReader) -> bool:
    """Word and Excel files are told by their content, since standard input has no name."""
    return stream.peek().startswith(_ZIP)


def decode_lines(stream: io.BufferedReader, name: str) -> Iterator[str]:
    """Yield each line without its line end, as soon as it has arrived."""
    encoding = _encoding(stream.peek(), name)
    errors = "surrogateescape" if encoding == "utf-8" else "strict"
    text = io.TextIOWrapper(stream, encoding, errors, newline=None)
    legacy = False
    try:
        for number in count(1):
            try:
                line = text.readline(limits.LINE_CHARACTERS + 2)
            except UnicodeError:
                raise InputError(name, None, f"damaged {encoding.upper()} text") from None
            if number == 1:
                line = line.removeprefix("\ufeff")
            if not line:
                return
            line = line.removesuffix("\n")
            _check(line, name, number)
            # Deciding on the way needs no look ahead, so it works on a pipe too.
            legacy = legacy or bool(_STRAY_BYTE.search(line))
            yield _as_windows_1252(line, name, number) if legacy else line
    finally:
        # The stream is the caller's, and a wrapper closes what it still holds.
        if not stream.closed:
            text.detach()


def decode_argument(text: str) -> str:
    """A command-line argument, also from a terminal that does not send what the locale says."""
    if not _STRAY_BYTE.search(text):
        return text
    try:
        return fsencode(text).decode()
    except UnicodeDecodeError:
        return fsencode(text).decode("cp1252", "replace")


def _encoding(head: bytes, name: str) -> str:
    for signature, what in _OTHER_FORMATS:
        if head.startswith(signature):
            raise InputError(name, None, f"this is {what}, not plain text")
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in Latin text as a zero in every other byte.
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 4 and min(even, odd) <= len(head) / 40:
        return "utf-16-le" if odd > even else "utf-16-be"
    return "utf-8"


def _check(line: str, name: str, number: int) -> None:
    if len(line) > limits.LINE_CHARACTERS:
        raise InputError(name, number, f"line longer than {limits.LINE_CHARACTERS:,} characters")
    if "\0" in line:
        raise InputError(name, number, "binary data, not text")


def _as_windows_1252(line: str, name: str, number: int) -> str:
    """Read again what was not UTF-8, or was so only by accident, like the two bytes of ß“.

    Western letters that did decode stay, since files get joined from both encodings.
    """
    try:
        line = _NOT_WESTERN.sub(
            lambda run: run[0].encode("utf-8", "surrogateescape").decode("cp1252"), line
        )
    except UnicodeError:
        raise InputError(name, number, _UNKNOWN_ENCODING) from None
    if _OTHER_CODE_PAGE.search(line):
        raise InputError(name, number, _UNKNOWN_ENCODING)
    return line
