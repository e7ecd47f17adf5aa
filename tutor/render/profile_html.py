"""Profiles as one HTML page that needs no other file and no network."""

import base64
import hashlib
from collections.abc import Iterable, Iterator
from pathlib import Path

from tutor.profile.counters import Counter
from tutor.profile.profiler import Profile
from tutor.profile.stages import stage_names
from tutor.render import profile_common
from tutor.render.html_templates import template
from tutor.render.record import View


def render_html(profiles: Iterable[Profile], view: View) -> Iterator[str]:
    shared = {"common": profile_common, "stage_names": stage_names}
    page = template("profile.html").make_module(shared)
    head, item, foot = (getattr(page, macro) for macro in ("head", "item", "foot"))
    script = Path(__file__).with_name("profile.js").read_text("utf-8")
    yield head(base64.b64encode(hashlib.sha256(script.encode()).digest()).decode())
    overview = []
    for profile in profiles:
        if profile.text.line and not profile.text.text.strip():
            continue
        overview.append((profile.text.name, profile_common.headline(profile), len(profile.words)))
        yield item(profile, len(overview), _Numbers(profile))
    yield foot(overview)
    yield f"<script>{script}</script>\n</body>\n</html>\n"


class _Numbers:
    """The page refers to an indicator by its place in the profile."""

    def __init__(self, profile: Profile) -> None:
        self._numbers = {id(one): number for number, one in enumerate(profile.indicators)}

    def __call__(self, counter: Counter) -> list[int]:
        return [self._numbers[id(one)] for one in counter.found]
