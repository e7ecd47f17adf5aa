"""Estimate the stage from a table of the shares that learners reach at each stage.

A row's fit to a stage is the binomial likelihood of what was found, at the nearest share that the
stage allows, against that at the best stage. The fits of all rows are multiplied.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from math import exp, log
from typing import Any, NamedTuple

from tutor.paths import DATA_DIR
from tutor.profile.records import Indicator, Json
from tutor.profile.selection import select
from tutor.text.yaml_files import load_yaml

# The table's shares hold to about ten points, which 25 cases measure; more make no row surer.
_MOST_CASES = 25
# Neither learners nor the parser are ever quite without a slip.
_SLIPS = 0.02
_STRAY_USE = 0.002
# No single row can rule a stage out.
_LEAST_FIT = 0.1
# A stage stays in the range while it is at least this likely, compared with the best.
_IN_RANGE = 1 / 8
_FITTING = 0.5
_WIDEST_RANGE = 4
_MASTERED = 0.9
_MOST_ADVICE = 4


class Evidence(NamedTuple):
    """One row of the table: `hits` of `cases`, and from 0 to 1 how well that fits each stage."""

    row: int | None
    title: str
    # share: how often it is right; use: how often it occurs; limit: `hits` is a stage
    kind: str
    hits: int
    cases: int
    fit: tuple[float, ...]

    @property
    def stages(self) -> list[int]:
        return [stage for stage, fit in enumerate(self.fit, 1) if fit >= _FITTING]

    def to_dict(self) -> dict[str, Any]:
        fit = [round(one, 2) for one in self.fit]
        return {**self._asdict(), "fit": fit, "stages": self.stages}


class Estimate(NamedTuple):
    """`stage` and `range` are None if there is too little evidence."""

    stage: int | None
    range: tuple[int, int] | None
    evidence: list[Evidence]
    fit: tuple[float, ...]
    next: list[str]


def stage_names(language: str) -> list[str]:
    return list(_table(language)["names"])


def estimate(language: str, indicators: Sequence[Indicator], *, readable: bool = True) -> Estimate:
    """Of stages that fit equally, the lowest is taken: it is what the text shows."""
    table = _table(language)
    rows = [(row, _evidence(row, table, indicators)) for row in table["rows"]]
    rows = [(row, one) for row, one in rows if one.cases]
    evidence = [one for _, one in rows]
    stages = range(len(table["names"]))
    # Simple sentences without a fault show no late stage.
    latest = max((_due(row, table) for row, one in rows if "use" in row and one.hits), default=1)
    ceiling = min(latest + table["headroom"], len(stages))
    fits = [_fit(one.hits, one.cases, one.kind, _bands(row, table)[:ceiling]) for row, one in rows]
    logs = [sum(log(own[stage]) for own in fits) for stage in range(ceiling)]
    fit = _relative(logs) + (0.0,) * (len(stages) - ceiling)
    allowed = tuple(float(stage < ceiling) for stage in stages)
    evidence.append(
        Evidence(None, "latest structure in use", "limit", latest, len(stages), allowed)
    )
    likely = [stage + 1 for stage in stages if fit[stage] >= _IN_RANGE]
    enough = len(select(indicators, table["least"]["of"])) >= table["least"]["count"]
    if not (readable and enough) or likely[-1] - likely[0] >= _WIDEST_RANGE:
        return Estimate(None, None, evidence, fit, [])
    stage = fit.index(max(fit)) + 1
    advice = [text for _, text in sorted(_advice(rows, table, stage), key=lambda one: one[0])]
    return Estimate(stage, (likely[0], likely[-1]), evidence, fit, advice[:_MOST_ADVICE])


@cache
def _table(language: str) -> Json:
    return load_yaml(DATA_DIR / "profile" / language / "stages.yaml")


def _evidence(row: Json, table: Json, indicators: Sequence[Indicator]) -> Evidence:
    if "right" in row:
        judged = select(indicators, {"code": row["right"], "agrees": [True, False]})
        hits, cases = sum(bool(one.agrees) for one in judged), len(judged)
    elif "by_lemma" in row:
        hits = len(_shared_lemmas(indicators, row["by_lemma"], row["but_not"]))
        cases = len(_shared_lemmas(indicators, row["by_lemma"], None))
    else:
        hits = len(select(indicators, row.get("use") or row["share"], row.get("but_not")))
        cases = len(select(indicators, row.get("of") or table["unit"]))
    kind = "use" if "use" in row else "share"
    fit = _fit(hits, cases, kind, _bands(row, table))
    return Evidence(row.get("number"), row["title"], kind, hits, cases, fit)


def _shared_lemmas(indicators: Sequence[Indicator], contexts: Json, unless: Json) -> set[Json]:
    first, second = (select(indicators, where, unless) for where in contexts)
    return {one.details.get("lemma") for one in first} & {o.details.get("lemma") for o in second}


def _bands(row: Json, table: Json) -> list[list[int]]:
    return [table["levels"][band] if "use" in row else band for band in row["stages"]]


def _due(row: Json, table: Json) -> int:
    """The stage from which a structure is in use, or is right at least half of the time."""
    least = 1 if "use" in row else 50
    bands = list(enumerate(_bands(row, table), 1))
    reached = [stage for stage, (low, _) in bands if low >= least]
    return min(reached or [stage for stage, (_, high) in bands if high >= least])


def _fit(hits: int, cases: int, kind: str, bands: Sequence[Sequence[int]]) -> tuple[float, ...]:
    logs = [_log_likelihood(hits, cases, kind, band) for band in bands]
    return tuple(max(one, _LEAST_FIT) for one in _relative(logs))


def _log_likelihood(hits: int, cases: int, kind: str, band: Sequence[int]) -> float:
    found = min(hits / cases, 1) if cases else 0
    margin, weight = (_STRAY_USE, cases) if kind == "use" else (_SLIPS, min(cases, _MOST_CASES))
    nearest = min(max(found, band[0] / 100), band[1] / 100)
    share = min(max(nearest, margin), 1 - margin)
    return weight * (found * log(share) + (1 - found) * log(1 - share))


def _relative(logs: Sequence[float]) -> tuple[float, ...]:
    return tuple(exp(one - max(logs)) for one in logs)


def _advice(
    rows: Sequence[tuple[Json, Evidence]], table: Json, stage: int
) -> Iterator[tuple[tuple[int, int], str]]:
    """First what keeps going wrong, then what is due and unused, then errors of later stages."""
    for row, evidence in rows:
        due = _due(row, table)
        if evidence.kind == "use":
            if not evidence.hits and stage <= due <= stage + 1:
                yield (1, due), row["learn"]
        elif evidence.hits < min(evidence.cases - 1, _MASTERED * evidence.cases):
            yield (0 if due <= stage + 1 else 2, due), row["learn"]
