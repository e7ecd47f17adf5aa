"""A profile for the terminal: the highlighted text, its stage, and the counters."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from tutor.profile.counters import Counter
from tutor.profile.profiler import Profile
from tutor.profile.records import Indicator, verdict
from tutor.profile.stages import stage_names
from tutor.render.columns import wrap
from tutor.render.printable import printable, visible
from tutor.render.profile_common import CAVEAT, headline, measured, stretches, summary, telling
from tutor.render.record import View
from tutor.render.report_lines import BOLD, DIM, RED, Line, painted, table, wrapped

# Black or white on blues of the 256-colour palette, darker for later stages.
_SHADES = (
    "",
    *(f"38;5;16;48;5;{blue}" for blue in (195, 153, 111)),
    *(f"38;5;231;48;5;{blue}" for blue in (27, 20, 17)),
)
_WRONG = "4;38;5;124;48;5;224"
_FIT = " ·▒█"
_MOST_QUOTED = 6


def render_terminal(profiles: Iterable[Profile], view: View) -> Iterator[str]:
    shown = 0
    for profile in profiles:
        if profile.text.line and not profile.text.text.strip():
            continue
        if shown:
            yield "\n"
        shown += 1
        if profile.text.name:
            yield from painted([Line(profile.text.name, BOLD)], colour=view.colour)
        yield "".join(_text(profile, view))
        yield "".join(painted(wrapped(_report(profile), view.width), colour=view.colour))


def _text(profile: Profile, view: View) -> Iterator[str]:
    text = profile.text.text
    styles = []
    for stretch in stretches(profile):
        style = _WRONG if stretch.is_wrong else _SHADES[stretch.stage]
        styles += [style if view.colour else ""] * (stretch.end - stretch.start)
    offset = 0
    for line in text.split("\n"):
        for start, end in wrap(printable(line), max(view.width, 20)):
            for style, run in groupby(range(offset + start, offset + end), styles.__getitem__):
                yield _paint(visible("".join(text[at] for at in run)), style)
            yield "\n"
        offset += len(line) + 1
    if view.colour and len(profile.text.sentences) > 1:
        stages = range(1, len(stage_names(profile.language)) + 1)
        key = "".join(_paint(f" {stage} ", _SHADES[stage]) for stage in stages)
        yield f"\nTypical of stage {key}  {_paint('wrong', _WRONG)}\n"


def _paint(text: str, style: str) -> str:
    return f"\x1b[{style}m{text}\x1b[0m" if style else text


def _report(profile: Profile) -> Iterator[Line]:
    if len(profile.text.sentences) <= 1 and not profile.estimate.stage:
        yield from _indicators(profile)
        yield Line(f"  {headline(profile)}.", DIM)
        return
    yield Line()
    yield Line(headline(profile), BOLD)
    yield Line(summary(profile))
    if profile.unknown_words:
        yield Line(f"Unknown: {', '.join(dict.fromkeys(profile.unknown_words))}", DIM)
    if profile.estimate.stage:
        yield from _evidence(profile)
    if profile.estimate.next:
        yield from (Line(), Line("To learn next", BOLD))
        yield from (Line(f"  {advice}", hanging="    ") for advice in profile.estimate.next)
    yield from (Line(), Line("Found", BOLD))
    yield from _found(profile)
    if rows := list(_table_rows(profile.table, 0)):
        yield from (Line(), Line("Counters of Direkt Profil", BOLD))
        yield from map(Line, table(rows, "  "))


def _indicators(profile: Profile) -> Iterator[Line]:
    """One sentence is best shown indicator by indicator."""
    rows = [
        (_quoted(profile, one), one.code, verdict(one.code, one.agrees), _guess(one))
        for one in profile.indicators
    ]
    for line, one in zip(table(rows, "  "), profile.indicators, strict=True):
        yield Line(line, RED if one.agrees is False else "")


def _guess(indicator: Indicator) -> str:
    guess = indicator.details.get("guess")
    return f"(guessed by its {guess})" if guess else ""


def _evidence(profile: Profile) -> Iterator[Line]:
    def bar(fits: Sequence[float]) -> str:
        return "".join(_FIT[(fit > 0.12) + (fit >= 0.5) + (fit >= 0.8)] * 2 for fit in fits)

    evidence = telling(profile)
    scale = "".join(f"{stage} " for stage, _ in enumerate(profile.estimate.fit, 1))
    rows = [("Evidence", "", scale)]
    rows += ((f"  {one.title}", measured(one), bar(one.fit)) for one in evidence)
    rows.append(("  all together", "", bar(profile.estimate.fit)))
    heading, *lines, total = table(rows)
    yield from (Line(), Line(heading, BOLD))
    yield from (
        Line(line, "" if one.hits else DIM) for line, one in zip(lines, evidence, strict=True)
    )
    yield Line(total, BOLD)
    yield Line(f"  {CAVEAT}", DIM, "  ")


def _found(profile: Profile) -> Iterator[Line]:
    for family in (counter for counter in profile.by_code if counter.found):
        if family.parts:
            yield Line(f"  {family.title}")
        for counter in (one for one in family.parts or [family] if one.found):
            indent = "    " if family.parts else "  "
            wrong = [one for one in counter.found if one.agrees is False]
            share = f", {len(wrong)} wrong" if wrong else ""
            yield Line(f"{indent}{counter.title}: {len(counter.found)}{share}")
            if wrong:
                quoted = [_quoted(profile, one) for one in wrong[:_MOST_QUOTED]]
                more = ["…"] if len(wrong) > _MOST_QUOTED else []
                yield Line(f"{indent}  ✗ {', '.join(quoted + more)}", RED, f"{indent}    ")


def _quoted(profile: Profile, indicator: Indicator) -> str:
    words = visible(profile.words_of(indicator))
    return words if len(words) <= 40 else words[:39] + "…"


def _table_rows(counters: Iterable[Counter], depth: int) -> Iterator[tuple[str, str, str]]:
    for counter in counters:
        if counter.found:
            yield "  " * depth + counter.title, f"{len(counter.found):>3}", counter.id
            yield from _table_rows(counter.parts, depth + 1)
