"""Check a stream of items in order, in one process or several, with flat memory."""

import sys
from collections.abc import Callable, Generator, Iterable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, Protocol, TypeVar

from tutor.diagnosis import Doubt, Result
from tutor.errors import TutorError

if TYPE_CHECKING:
    from tutor.check.checker import Checker


class HasText(Protocol):
    @property
    def text(self) -> str: ...


T = TypeVar("T", bound=HasText)


class CheckerSettings(NamedTuple):
    """The arguments of a Checker. Unlike a Checker, they can be sent to another process."""

    explain_in: str = "en"
    variety: str = "standard"
    l1: str | None = None
    rules: tuple[str | Path, ...] = ()
    course: str | Path | None = None

    def build(self) -> "Checker":
        from tutor.check.checker import Checker

        return Checker(**self._asdict())


def check_all(
    items: Iterable[T], settings: CheckerSettings, jobs: int = 1
) -> Generator[tuple[T, Result], None, None]:
    """Pair each item, which is anything with a `text`, with its result.

    Only the texts travel to the workers. Closing the generator stops them.
    """
    if jobs == 1:
        check = _start(settings)
        yield from ((item, check(item.text)) for item in items)
    else:
        from tutor.check.workers import ordered_map

        yield from ordered_map(partial(_start, settings), items, lambda item: item.text, jobs)


def _start(settings: CheckerSettings) -> Callable[[str], Result]:
    return partial(_check_or_doubt, settings.build())


def _check_or_doubt(checker: "Checker", text: str) -> Result:
    """A bug that one sentence brings out must not lose the rest of the batch."""
    try:
        return checker.check(text)
    except TutorError:
        raise
    except Exception as error:
        print(f"tutor: internal error on {text[:80]!r}: {error!r}", file=sys.stderr)
        doubt = Doubt(0, len(text), f"Internal error ({type(error).__name__}).")
        return Result(text, "unsure", text, doubts=(doubt,))
