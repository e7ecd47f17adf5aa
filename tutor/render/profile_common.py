"""What the terminal view and the HTML page of a profile share."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from tutor.profile.profiler import Profile
from tutor.profile.stages import Evidence, stage_names
from tutor.render.report_lines import counted

CAVEAT = "The stage follows a table of typical learners. It is an estimate, and not validated."


class Stretch(NamedTuple):
    """Text under the same indicators, given by their numbers. `stage` is their latest, or 0."""

    start: int
    end: int
    indicators: list[int]
    stage: int
    is_wrong: bool


def stretches(profile: Profile) -> Iterator[Stretch]:
    """Indicators overlap, so the text is cut wherever one begins or ends."""
    edges = defaultdict(set)
    for number, indicator in enumerate(profile.indicators):
        edges[indicator.start].add(number)
        edges[indicator.end].add(number)
    over: set[int] = set()
    for start, end in pairwise(sorted({0, len(profile.text.text), *edges})):
        over ^= edges[start]
        found = [profile.indicators[number] for number in over]
        stage = max((profile.rule_stages[one.rule] for one in found), default=0)
        yield Stretch(start, end, sorted(over), stage, any(one.agrees is False for one in found))


def headline(profile: Profile) -> str:
    stage, limits = profile.estimate.stage, profile.estimate.range
    if not (stage and limits):
        return "Too little evidence for a stage"
    name = stage_names(profile.language)[stage - 1]
    if limits[0] == limits[1]:
        return f"Stage {stage} ({name})"
    return f"Stage {limits[0]} to {limits[1]}, most likely {stage} ({name})"


def summary(profile: Profile) -> str:
    figures = profile.statistics
    return (
        f"{counted(int(figures['words']), 'word')} in "
        f"{counted(int(figures['sentences']), 'sentence')} "
        f"({figures['words_per_sentence']} a sentence), "
        f"{counted(int(figures['lemmas']), 'lemma')}, "
        f"{counted(int(figures['unknown_words']), 'unknown word')}"
    )


def telling(profile: Profile) -> list[Evidence]:
    """Without the structures that are unused and, in a text of this length, not missed."""
    return [one for one in profile.estimate.evidence if one.hits or min(one.fit) < 0.8]


def measured(evidence: Evidence) -> str:
    if evidence.kind == "limit":
        return f"stage {evidence.hits}"
    if evidence.kind == "use":
        return f"{evidence.hits}×" if evidence.hits else "not used"
    return f"{evidence.hits} of {evidence.cases}"
