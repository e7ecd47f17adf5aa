"""Read corpus files in the XML format of CEFLE, the Lund corpus of written learner French."""

import os
import re
from collections.abc import Iterator
from contextlib import suppress

from tutor.errors import InputError
from tutor.text import limits
from tutor.text.decoding import STDIN, decode_lines, open_binary, source_name

ATTRIBUTES = ("subject_id", "task_name", "group_subject", "subject_level", "source_school")
_START = re.compile(rb"[\s\xef\xbb\xbf\xfe\xff]*<(\?xml|!DOCTYPE CORPUS|CORPUS|SAMPLE)", re.I)

Sample = tuple[str, dict[str, str]]


def is_corpus(source: str) -> bool:
    if source.lower().endswith(".xml"):
        return True
    # Looking into a named pipe would use it up.
    if source == STDIN or os.path.isfile(source):  # noqa: PTH113
        with suppress(InputError), open_binary(source) as stream:
            return not stream.isatty() and bool(_START.match(stream.peek().replace(b"\0", b"")))
    return False


def read_samples(source: str) -> Iterator[Sample]:
    """The text and the attributes of each SAMPLE, as soon as it has been read."""
    from defusedxml import DefusedXmlException
    from defusedxml.ElementTree import ParseError, XMLParser

    name = source_name(source)
    collector = _Collector(name)
    parser = XMLParser(target=collector)
    with open_binary(source) as stream:
        try:
            # Decoded here, since a file that is saved anew seldom gets a new declaration.
            for line in decode_lines(stream, name):
                try:
                    parser.feed(line + "\n")
                finally:
                    yield from collector.take()
            parser.close()
        except ParseError as error:
            cause = f"not well-formed XML: {str(error).partition(':')[0]}"
            raise InputError(name, error.position[0], cause) from None
        except DefusedXmlException:
            raise InputError(name, None, "XML that declares entities is not read") from None
    yield from collector.take()
    if not collector.count:
        raise InputError(name, None, "no SAMPLE in this file; is it in the CEFLE format?")


class _Collector:
    def __init__(self, name: str) -> None:
        self.count = 0
        self._name = name
        self._open: list[str] = []
        self._ready: list[Sample] = []
        self._text: list[str] = []
        self._about: dict[str, str] = {}

    def take(self) -> list[Sample]:
        ready, self._ready = self._ready, []
        return ready

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._open.append(tag.upper())
        if len(self._open) > limits.XML_DEPTH:
            raise InputError(self._name, None, f"nested more than {limits.XML_DEPTH} deep")
        if self._open[-1] == "SAMPLE":
            self._text, self._about = [], {}
        if self._open[-1] in ("SAMPLE", "INFO"):
            given = {key.lower(): value for key, value in attributes.items()}
            self._about |= {key: given[key] for key in ATTRIBUTES if key in given}

    def data(self, text: str) -> None:
        if "TEXT" in self._open:
            self._text.append(text)

    def end(self, tag: str) -> None:
        if self._open.pop() == "SAMPLE":
            self.count += 1
            self._ready.append(("".join(self._text), self._about))
