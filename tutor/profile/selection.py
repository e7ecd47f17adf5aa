"""Select indicators as the files in data/profile/ describe them."""

from collections.abc import Iterable, Mapping

from tutor.profile.records import Indicator, Json

Where = Mapping[str, Json]


def select(
    indicators: Iterable[Indicator], where: Where | None, unless: Where | None = None
) -> list[Indicator]:
    chosen = list(indicators)
    for name, wanted in (where or {}).items():
        values = wanted if isinstance(wanted, list) else [wanted]
        if name == "code":
            present = {one.code for one in chosen}
            codes = {code for code in present if code in values or code.split(".")[0] in values}
            chosen = [one for one in chosen if one.code in codes]
        elif name == "agrees":
            chosen = [one for one in chosen if one.agrees in values]
        else:
            chosen = [one for one in chosen if one.details.get(name) in values]
    if unless:
        excepted = set(map(id, select(chosen, unless)))
        return [one for one in chosen if id(one) not in excepted]
    return chosen
