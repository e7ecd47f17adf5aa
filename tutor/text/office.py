"""Open the zip archive that a Word or Excel file is, within limits."""

import io
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import BinaryIO
from zipfile import BadZipFile, ZipFile

from tutor.errors import InputError
from tutor.text import limits

# What zipfile, the XML parsers and openpyxl raise on a damaged file; they share no base class.
_DAMAGE = (
    BadZipFile,
    zlib.error,
    EOFError,
    SyntaxError,
    ValueError,
    LookupError,
    TypeError,
    RuntimeError,
)


@contextmanager
def open_office(stream: BinaryIO, name: str) -> Iterator[ZipFile]:
    """The archive in `stream`. Damage that shows while it is open becomes an InputError."""
    if not stream.seekable():
        stream = io.BytesIO(stream.read(limits.OFFICE_BYTES + 1))
    if stream.seek(0, io.SEEK_END) > limits.OFFICE_BYTES:
        raise InputError(name, None, f"larger than {limits.OFFICE_BYTES // limits.MEGABYTE} MB")
    with reporting_damage(name), ZipFile(stream) as archive:
        # zipfile never reads past the size that a member declares, so the sum can be trusted.
        if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES:
            megabytes = limits.UNPACKED_BYTES // limits.MEGABYTE
            raise InputError(name, None, f"unpacks to more than {megabytes} MB")
        yield archive


@contextmanager
def reporting_damage(name: str) -> Iterator[None]:
    try:
        yield
    except _DAMAGE:
        raise InputError(name, None, "damaged Office file; open it and save it again") from None
