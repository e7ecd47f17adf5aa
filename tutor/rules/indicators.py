"""Try the indicators of `tutor profile` on their own examples."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from tutor.profile.definitions import Definition, Example
from tutor.profile.records import Analysis, Indicator


class IndicatorTrial(NamedTuple):
    """One example, with all that was found in it. It has passed unless there is a `problem`."""

    text: str
    found: list[Indicator]
    problem: str | None


def try_indicator(
    definition: Definition, analyse: Callable[[str], Analysis]
) -> Iterator[IndicatorTrial]:
    for example in definition.examples:
        text, span = _unmarked(example.text)
        found = analyse(text).indicators
        yield IndicatorTrial(text, found, _problem(definition, example, text, span, found))


def _unmarked(marked: str) -> tuple[str, tuple[int, int] | None]:
    before, opened, rest = marked.partition("[")
    inside, closed, after = rest.partition("]")
    if not (opened and closed):
        return marked, None
    return before + inside + after, (len(before), len(before) + len(inside))


def _problem(
    definition: Definition,
    example: Example,
    text: str,
    span: tuple[int, int] | None,
    found: list[Indicator],
) -> str | None:
    own = [one for one in found if one.rule == definition.name]
    here = [one for one in own if span in (None, (one.start, one.end))]
    if example.kind == "absent":
        return "the indicator is found, but should be absent" if here else None
    if not own:
        return "the indicator is not found"
    if span and not here:
        words = text[own[0].start : own[0].end]
        return f"the indicator is found at “{words}”, not at “{text[slice(*span)]}”"
    if any((one.agrees is False) == (example.kind == "wrong") for one in here):
        return None
    return f"the indicator is found, but not counted as {example.kind}"
