"""Stream the text of a .docx file as Word shows it with all changes accepted.

python-docx would load the whole document, and leaves out tracked insertions and text boxes.
"""

import re
from collections.abc import Iterator
from io import StringIO
from typing import BinaryIO

from defusedxml.ElementTree import XMLParser

from tutor.errors import InputError
from tutor.text import limits
from tutor.text.office import open_office

_BODY = re.compile(r"word/document\d*\.xml")
_CHARACTERS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-", "softHyphen": "\u00ad"}
# Deleted and moved-away text, tab stops, and the second copy of a text box for old readers.
_UNSEEN = {"del", "moveFrom", "pPr", "Fallback"}
_CHUNK_BYTES = 64 * 1024


def read_paragraphs(stream: BinaryIO, name: str) -> Iterator[str]:
    """Each paragraph, also those in tables. A manual line break is a newline."""
    with open_office(stream, name) as archive:
        body = next(filter(_BODY.fullmatch, archive.namelist()), None)
        if body is None:
            raise InputError(name, None, "not a Word document; save it as .docx or plain text")
        collector = _Collector(name)
        parser = XMLParser(target=collector)
        with archive.open(body) as xml:
            while chunk := xml.read(_CHUNK_BYTES):
                parser.feed(chunk)
                yield from collector.finished
                collector.finished.clear()
        parser.close()
        yield from collector.finished


class _Collector:
    """A target for the XML parser that keeps nothing but the paragraphs' text."""

    def __init__(self, name: str) -> None:
        self.finished: list[str] = []
        self._name = name
        self._count = 0
        # A stack, because a text box has paragraphs of its own in the middle of another.
        self._open: list[StringIO] = []
        self._depth = 0
        self._unseen_depth = 0
        self._in_text = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        if self._depth > limits.XML_DEPTH:
            raise InputError(self._name, None, f"nested deeper than {limits.XML_DEPTH} levels")
        tag = tag.rpartition("}")[2]
        if self._unseen_depth or tag in _UNSEEN:
            self._unseen_depth += 1
        elif tag == "p":
            self._open.append(StringIO())
        elif tag == "t":
            self._in_text = True
        elif tag in _CHARACTERS:
            self._add(_CHARACTERS[tag])

    def data(self, text: str) -> None:
        if self._in_text:
            self._add(text)

    def end(self, tag: str) -> None:
        self._depth -= 1
        self._in_text = False
        if self._unseen_depth:
            self._unseen_depth -= 1
        elif tag.rpartition("}")[2] == "p":
            self.finished.append(self._open.pop().getvalue())
            self._count += 1

    def close(self) -> None:
        pass

    def _add(self, text: str) -> None:
        if not self._open:
            return
        self._open[-1].write(text)
        if self._open[-1].tell() > limits.LINE_CHARACTERS:
            cause = f"paragraph longer than {limits.LINE_CHARACTERS:,} characters"
            raise InputError(self._name, self._count + 1, cause)
