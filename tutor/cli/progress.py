"""A progress bar on standard error that appears only once a run turns out to be long."""

import sys
import time
from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

from tutor.cli.console import is_terminal

T = TypeVar("T")

_PATIENCE_SECONDS = 1.0


def with_progress(items: Iterable[T], total: Callable[[], int | None]) -> Iterator[T]:
    """Pass `items` on. `total` is asked only if the bar appears, and may answer None."""
    remaining = iter(items)
    if not is_terminal(sys.stderr):
        yield from remaining
        return
    deadline = None
    for done, item in enumerate(remaining, 1):
        yield item
        # The clock starts with the first item: loading the grammar is not long input.
        deadline = deadline or time.monotonic() + _PATIENCE_SECONDS
        if time.monotonic() > deadline:
            yield from _with_bar(remaining, done, total())


def _with_bar(items: Iterator[T], done: int, total: int | None) -> Iterator[T]:
    from tqdm import tqdm

    shares_screen = sys.stdout.isatty()
    with tqdm(initial=done, total=total, unit=" sentences", leave=False, dynamic_ncols=True) as bar:
        for item in items:
            if shares_screen:
                bar.clear()
            yield item
            if not bar.update() and shares_screen:
                bar.refresh()
