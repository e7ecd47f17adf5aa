"""Keep users' text from acting on the screen that shows it."""

import re

from tutor.text.characters import INVISIBLE

# Control characters, line separators, direction overrides and lone surrogates.
UNSAFE = re.compile("[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_UNSURE_WIDTH = str.maketrans("", "", INVISIBLE + "\ufe0f")


def printable(text: str) -> str:
    """One line of the same length, so that offsets into `text` still hold."""
    return UNSAFE.sub(lambda match: " " if match[0].isspace() else "\ufffd", text)


def visible(text: str) -> str:
    """`printable`, less the characters on whose width terminals disagree."""
    return printable(text).translate(_UNSURE_WIDTH)
