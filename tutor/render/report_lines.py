"""Lines of the instructor's reports."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from tutor.diagnosis import Result
from tutor.render.columns import columns, wrap
from tutor.render.printable import visible

BOLD, DIM, RED, GREEN = "1", "2", "31", "32"
_NARROWEST = 20


class Line(NamedTuple):
    text: str = ""
    style: str = ""
    # What the line goes on under, if it is wrapped.
    hanging: str = ""


def wrapped(lines: Iterable[Line], width: int) -> Iterator[Line]:
    for line in lines:
        text = visible(line.text)
        hanging = line.hanging or " " * (len(text) - len(text.lstrip()) + 2)
        if columns(text) <= width or width - len(hanging) < _NARROWEST:
            yield line
            continue
        lead, rest = text[: len(hanging)], text[len(hanging) :]
        for start, end in wrap(rest, width - len(hanging)):
            yield Line(lead + rest[start:end], line.style)
            lead = hanging


def painted(lines: Iterable[Line], *, colour: bool) -> Iterator[str]:
    for text, style, _ in lines:
        yield f"\x1b[{style}m{visible(text)}\x1b[0m\n" if colour and style else f"{visible(text)}\n"


def table(rows: Sequence[Sequence[str]], indent: str = "") -> list[str]:
    widths = [max(map(columns, column)) for column in zip_longest(*rows, fillvalue="")]
    padded = (
        (c + " " * (w - columns(c)) for c, w in zip(row, widths, strict=False)) for row in rows
    )
    return [(indent + "  ".join(cells)).rstrip() for cells in padded]


def verdict(result: Result, indent: str) -> Iterator[Line]:
    """What the checker said, with the names of the rules that said it."""
    for diagnosis in result.diagnoses:
        yield Line(f"{indent}{diagnosis.rule or diagnosis.code}: {diagnosis.message}")
    for doubt in result.doubts:
        yield Line(f"{indent}unsure: {doubt.message}")
    if result.corrected != result.text:
        yield Line(f"{indent}corrected: {result.corrected}")
    if result.status == "correct":
        yield Line(f"{indent}no error found")


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
