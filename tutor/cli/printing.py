"""Print the lines of a report."""

import sys
from collections.abc import Iterable

from tutor.cli import console
from tutor.render.report_lines import Line, painted, wrapped


def print_lines(lines: Iterable[Line], *, wrap: bool = True) -> None:
    """Only a terminal gets wrapped lines, so that grep finds whole ones."""
    if wrap and sys.stdout.isatty():
        lines = wrapped(lines, console.width())
    console.write(painted(lines, colour=console.wants_colour()))
