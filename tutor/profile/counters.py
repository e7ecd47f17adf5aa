"""The counter tree: Kostadinov's Table 3, and a counter for each indicator's code."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from tutor.paths import DATA_DIR
from tutor.profile.definitions import Definition
from tutor.profile.records import Indicator, Json, verdict
from tutor.profile.selection import select
from tutor.text.yaml_files import load_yaml


class Counter(NamedTuple):
    id: str
    title: str
    found: list[Indicator]
    parts: tuple["Counter", ...] = ()


def table_counters(language: str, indicators: Sequence[Indicator]) -> list[Counter]:
    return [_from_table(node, indicators) for node in _table(language)["counters"]]


def code_counters(
    language: str, indicators: Sequence[Indicator], definitions: Iterable[Definition]
) -> list[Counter]:
    """By family. A code that is judged has the parts CODE:right and CODE:wrong."""
    found = defaultdict(list)
    for indicator in indicators:
        found[indicator.code].append(indicator)
    rules = defaultdict(list)
    for definition in definitions:
        rules[definition.code].append(definition)
    headings = _table(language)["families"]
    families: dict[str, list[Counter]] = {family: [] for family in headings}
    for code, own in rules.items():
        parts = tuple(
            Counter(
                f"{code}:{name}", verdict(code, agrees), select(found[code], {"agrees": agrees})
            )
            for name, agrees in (("right", True), ("wrong", False))
            if any(rule.judges for rule in own)
        )
        counter = Counter(code, own[0].title, found[code], parts)
        families.setdefault(code.partition(".")[0], []).append(counter)
    return [
        parts[0]
        if parts[0].id == family
        else _sum(f"{family}.*", headings.get(family, family), parts)
        for family, parts in families.items()
    ]


def flattened(counters: Iterable[Counter]) -> Iterator[Counter]:
    for counter in counters:
        yield counter
        yield from flattened(counter.parts)


@cache
def _table(language: str) -> Json:
    return load_yaml(DATA_DIR / "profile" / language / "counters.yaml")


def _from_table(node: Json, indicators: Sequence[Indicator]) -> Counter:
    found = select(indicators, node.get("where"), node.get("unless"))
    if "parts" in node:
        return _sum(node["id"], node["title"], [_from_table(part, found) for part in node["parts"]])
    if "agreement" in node:
        ids = (*node["agreement"], f"{node['id']}_open")
        titles = {"disagrees": False, "agrees": True, "subject not known": None}
        parts = [
            Counter(part, title, select(found, {"agrees": agrees}))
            for part, (title, agrees) in zip(ids, titles.items(), strict=True)
        ]
        return Counter(node["id"], node["title"], found, tuple(parts))
    return Counter(node["id"], node["title"], found)


def _sum(name: str, title: str, parts: Sequence[Counter]) -> Counter:
    found = sorted((one for part in parts for one in part.found), key=lambda one: one.start)
    return Counter(name, title, found, tuple(parts))
