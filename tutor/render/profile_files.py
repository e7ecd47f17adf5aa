"""Profiles for other programs: JSON, and a table with a row for each text."""

from collections.abc import Iterable, Iterator

from tutor.profile.cefle import ATTRIBUTES
from tutor.profile.profiler import Profile
from tutor.render.csv_table import csv_line
from tutor.render.json_records import json_line
from tutor.render.record import View


def render_jsonl(profiles: Iterable[Profile], view: View) -> Iterator[str]:
    for profile in profiles:
        yield json_line(profile.to_dict()) + "\n"


def render_json(profiles: Iterable[Profile], view: View) -> Iterator[str]:
    yield "["
    for number, profile in enumerate(profiles):
        yield (",\n" if number else "\n") + json_line(profile.to_dict())
    yield "\n]\n"


def render_csv(profiles: Iterable[Profile], view: View) -> Iterator[str]:
    for number, profile in enumerate(profiles):
        lowest, highest = profile.estimate.range or (None, None)
        row = {
            "source": profile.text.source,
            "line": profile.text.line,
            **{name: profile.text.about.get(name) for name in ATTRIBUTES},
            "stage": profile.estimate.stage,
            "lowest_stage": lowest,
            "highest_stage": highest,
            **profile.counts,
        }
        if not number:
            # Without the byte-order mark, Excel garbles the accents.
            yield "\ufeff" + csv_line(row)
        yield csv_line(row.values())
