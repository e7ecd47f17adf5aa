"""Put the grammar's features into words."""

from collections.abc import Iterable, Sequence

from tutor.check.explanation import Json

CASES = ("nominative", "accusative", "dative", "genitive")
_ORDER = ("case", "person", "number", "gender", "declension")
_Row = dict[str, tuple[str, ...]]


def symbol_text(readings: Sequence[Json], *, declension: bool = False) -> str:
    """A complex symbol, with readings that differ in one feature drawn together.

    The third person goes without saying, except where another is possible too.
    """
    rows = [{feature: (value,) for feature, value in reading} for reading in readings]
    only_third = all(row.get("person") == ("third",) for row in rows)
    hidden = {*(("person",) if only_third else ()), *(() if declension else ("declension",))}
    return _rows_text([{f: v for f, v in row.items() if f not in hidden} for row in rows])


def persons_text(readings: Sequence[Json]) -> str:
    """The subjects that a finite verb goes with."""
    return _rows_text(
        [{f: (v,) for f, v in reading if f in ("person", "number")} for reading in readings]
    )


def reading_text(facts: Json) -> str:
    """The agreement features of a word's reading, and then its other features."""
    _, category, _, readings, features = facts
    if category == "verb":
        agreement = persons_text(readings)
    else:
        agreement = symbol_text(readings, declension=category in ("adjective", "nominalised"))
    return with_features(agreement, features)


def with_features(agreement: str, features: Sequence[Json]) -> str:
    others = ", ".join(map(_feature_text, features))
    return f"{agreement} [{others}]".strip() if others else agreement


def _feature_text(feature: Json) -> str:
    """As a rule would write it."""
    if isinstance(feature, list):
        return f"{feature[0]}({', '.join(map(_feature_text, feature[1:]))})"
    return str(feature)


def pair_texts(pair: Json, *, verb: bool) -> tuple[str, dict[str, tuple[list[str], list[str]]]]:
    """The word's own side of a disagreeing pair, and each clash as found and expected."""
    clashes = {name: (value[1], value[2]) for name, value in pair if value[0] == "clash"}
    own = {name: tuple(clashes[name][0] if name in clashes else value) for name, value in pair}
    if verb:
        return _rows_text([{name: own[name] for name in ("person", "number")}]), clashes
    if "declension" not in clashes:
        own.pop("declension", None)
    if "person" not in clashes and own.get("person") == ("third",):
        del own["person"]
    # A plural has no gender; the pair only shows that of the other side.
    if own.get("number") == ("plural",) or own.get("person") in (("first",), ("second",)):
        own.pop("gender", None)
    return _rows_text([own]), clashes


def _rows_text(rows: list[_Row]) -> str:
    for feature in _ORDER:
        rows = _merged(rows, feature)
    return "; ".join(" ".join(_values(f, row[f]) for f in _ORDER if f in row) for row in rows)


def _merged(rows: Iterable[_Row], feature: str) -> list[_Row]:
    groups: dict[object, _Row] = {}
    for row in rows:
        others = tuple((name, row.get(name)) for name in _ORDER if name != feature)
        group = groups.setdefault((others, feature in row), dict(row))
        if feature in row:
            group[feature] = tuple(dict.fromkeys((*group[feature], *row[feature])))
    return list(groups.values())


def _values(feature: str, values: Sequence[str]) -> str:
    if feature == "case" and len(values) == len(CASES):
        return "any case"
    return "/".join(values) + (" person" if feature == "person" else "")
