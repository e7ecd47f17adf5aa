"""Measure and wrap text in terminal columns, of which a character takes none, one or two."""

from collections.abc import Iterator


def columns(text: str) -> int:
    return len(text) if text.isascii() else sum(map(_character_columns, text))


def wrap(text: str, width: int) -> Iterator[tuple[int, int]]:
    """The start and end of each line. Lines break at spaces, and in a word only if they must.

    Offsets, where textwrap gives strings, let marks be placed under the lines.
    """
    start = used = 0
    space = -1
    for index, character in enumerate(text):
        if character == " ":
            space = index
        used += columns(character)
        while used > width and index > start:
            end, after = (space, space + 1) if space > start else (index, index)
            yield start, end
            start, used = after, columns(text[after : index + 1])
    if start < len(text):
        yield start, len(text)


def _character_columns(character: str) -> int:
    # German never needs wcwidth, whose tables take as long to import as all the rest.
    if character < "\u0300" or "\u2010" <= character <= "\u2027" or character in "→€":
        return 1
    from wcwidth import wcwidth

    return max(int(wcwidth(character)), 0)
