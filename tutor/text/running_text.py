"""Turn lines into sentences, telling a wrapped line from a heading or a line of an address."""

import re
from collections.abc import Iterable, Iterator

from tutor.text import limits
from tutor.text.characters import normalise
from tutor.text.sentences import split_sentences
from tutor.text.writing import GERMAN, Writing

# Nobody wraps narrower than this, while headings and addresses are often shorter.
_NARROWEST_WRAP = 30
# Proportional fonts and people wrap less exactly than programs do.
_FULL_LINE = 0.8
_BROKEN_WORD = re.compile(r"\w[-\u00ad]")
_LIST_MARK = re.compile(r"\(?[a-z]\)\s")
_STOPS = (".", "!", "?", "…")
_AFTER_OPEN_COMPOUND = ("und", "oder", "bzw.", "bis", "sowie")


def read_sentences(
    lines: Iterable[tuple[int, str]], writing: Writing = GERMAN
) -> Iterator[tuple[int, str]]:
    """From numbered lines, each sentence with the number of the line on which it starts."""
    # Only the next line shows whether the last sentence is over, so it is held back.
    held, held_number = "", 0
    previous, width = "", 0
    for number, raw in lines:
        line = raw.strip()
        width = max(width, len(line)) if line else 0
        # "Liebe Anna," goes on after a blank line, which is why the next word has no capital.
        if not line and held.endswith(","):
            previous = ""
            continue
        is_overlong = len(held) > limits.SENTENCE_CHARACTERS
        if held and (is_overlong or not _goes_on(previous, line, width, writing)):
            yield held_number, held
            held = ""
        text = _join(held, line, writing)
        sentences = [
            (held_number if start < len(held) else number, text[start:end])
            for start, end in split_sentences(text, writing)
        ]
        held_number, held = sentences.pop() if sentences else (0, "")
        yield from sentences
        previous = line
    if held:
        yield held_number, held


def join_lines(lines: Iterable[tuple[int, str]], writing: Writing) -> Iterator[str]:
    """The text without its line wraps, in pieces. A blank line follows a paragraph or heading."""
    held, previous, width = "", "", 0
    for _, raw in lines:
        line = raw.strip()
        width = max(width, len(line)) if line else 0
        if line and held:
            is_closed = previous.rstrip("\"”“»«’' \u00a0\u202f").endswith(_STOPS)
            if previous and (is_closed or _goes_on(previous, line, width, writing)):
                joined = _join(held, line, writing)
                yield joined[: -len(line)]
            else:
                yield held + "\n\n"
        held, previous = line or held, line
    yield held


def _goes_on(previous: str, line: str, width: int, writing: Writing) -> bool:
    """Whether `line` may continue a sentence. The sentence splitter has the last word."""
    if not line or _LIST_MARK.match(line):
        return False
    if line[0].islower():
        return True
    if not previous:
        return False
    last, first = previous.rsplit(maxsplit=1)[-1], line.split(maxsplit=1)[0]
    if normalise(first).rstrip(",") in writing.sure_openers and not last.endswith((":", ",")):
        return False
    needed = len(previous) + 1 + len(first)
    was_full = needed > max(_NARROWEST_WRAP, _FULL_LINE * width)
    return was_full or last.capitalize() in writing.openers or bool(_BROKEN_WORD.match(last[-2:]))


def _join(held: str, line: str, writing: Writing) -> str:
    if not held:
        return line
    if not _BROKEN_WORD.match(held[-2:]) or line.split(maxsplit=1)[0] in _AFTER_OPEN_COMPOUND:
        return f"{held} {line}"
    # "Woh-/nung" was hyphenated for the line; "E-/Mail" has a hyphen of its own.
    first, second = held.rsplit(maxsplit=1)[-1][:-1], line.split(maxsplit=1)[0]
    was_hyphenated = held[-2].isalpha() and line[0].islower()
    if was_hyphenated and held[-1] == "-" and writing.has_hyphen(first, second):
        return held + line
    return held[:-1] + line if was_hyphenated else held + line
