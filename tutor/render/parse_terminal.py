"""The analyses of a sentence for the terminal: tree, unifications, verdict and runners-up."""

from collections.abc import Iterator, Sequence

from tutor.check.explanation import Json
from tutor.inspection.features import (
    pair_texts,
    persons_text,
    reading_text,
    symbol_text,
    with_features,
)
from tutor.inspection.workbench import Analysis, Parse
from tutor.render.report_lines import BOLD, DIM, GREEN, RED, Line, table, verdict

_REMARKS = {
    "unmet": ("unmet", RED),
    "rule": ("read by the rule", RED),
    "doubt": ("doubt", RED),
    "marked": ("less usual", DIM),
}
_REASONS = {
    "subject": "as the subject of “{}”",
    "object": "as an object of “{}”",
    "predicate": "as the predicate of “{}”",
    "preposition": "after “{}”",
    "two_way": "after “{}”",
    "verb": "to suit its subject",
    "time": "as a phrase of time",
    "genitive": "as a genitive",
    "address": "as an address",
}
_BRACKETED = ("noun_phrase", "prepositional_phrase", "main_clause", "dependent_clause")
_Words = Sequence[str]


def parse_lines(parse: Parse, runners_up: int, *, everything: bool) -> Iterator[Line]:
    words = parse.words
    if not parse.analyses:
        yield Line(" ".join(words), BOLD)
        yield Line("  Too hard to parse in one go; tutor check takes it in pieces.")
        return
    best, *others = _distinct(parse.analyses, words)
    yield Line(f"Analysis, cost {best.cost}", BOLD)
    yield from _tree(best.outline, words, "  ")
    if best.unifications:
        yield from _heading("Unifications")
        for unification in best.unifications:
            yield from _unification(unification, words, everything)
    yield from _heading("Verdict")
    yield from verdict(best.result, "  ")
    if runners_up:
        yield from _heading("Runners-up" if others else "No runners-up")
    for analysis in others[:runners_up]:
        yield Line(f"  cost {analysis.cost}: {_brackets(analysis.outline, words)}")
        if everything:
            yield from _tree(analysis.outline, words, "    ")
        elif paid := list(_paid(analysis.outline)):
            yield Line(f"    {', '.join(paid)}", DIM)
        yield from verdict(analysis.result, "    ")


def _heading(title: str) -> tuple[Line, Line]:
    return Line(), Line(title, BOLD)


def _distinct(analyses: Sequence[Analysis], words: _Words) -> list[Analysis]:
    """Analyses that differ only in the grammar's bookkeeping count once."""
    seen: dict[object, Analysis] = {}
    for analysis in analyses:
        seen.setdefault((_brackets(analysis.outline, words), analysis.result.diagnoses), analysis)
    return list(seen.values())


def _tree(outline: Json, words: _Words, indent: str, *, top: bool = True) -> Iterator[Line]:
    for number, branch in enumerate(outline, 1):
        twig, stem = (
            ("", "") if top else ("└─ ", "   ") if number == len(outline) else ("├─ ", "│  ")
        )
        label, style, children = _branch(branch, words)
        yield Line(indent + twig + label, style, indent + stem + ("│   " if children else "    "))
        yield from _tree(children, words, indent + stem, top=False)


def _branch(branch: Json, words: _Words) -> tuple[str, str, Json]:
    """A label, its style and the branches below. Phrases of the same words share a line."""
    match branch:
        case ["phrase", category, _, _, role, readings, features, children]:
            facts = with_features(symbol_text(readings), features)
            if not facts and len(children) == 1 and children[0][0] == "phrase":
                label, style, children = _branch(children[0], words)
                return f"{category} > {label}", style, children
            label = f"{category} = {role}" if role else category
            return f"{label}: {facts}" if facts else label, "", children
        case ["word", at, form, slip, facts]:
            _, category, lemma, _, _ = facts
            meant = "" if slip in ("none", "name", "unlisted") else f" read as “{form}”"
            label = f"“{words[at - 1]}”{meant} {category}"
            label += f" {lemma}" if lemma and category not in ("mark", "word") else ""
            text = reading_text(facts)
            return f"{label}: {text}" if text else label, RED if meant else GREEN, ()
        case _:
            _, kind, name, cost = branch
            title, style = _REMARKS.get(kind, (kind, DIM))
            return f"{title}: {name}" + (f" (+{cost})" if cost else ""), style, ()


def _unification(unification: Json, words: _Words, everything: bool) -> Iterator[Line]:
    _, (reason, governor), target, results = unification
    phrase = " ".join(words[at - 1] for _, at, *_ in results)
    wanted = persons_text(target) if reason == "verb" else symbol_text(target)
    why = _REASONS.get(reason, "").format(words[governor - 1] if governor else "")
    agrees = not any(kept for _, _, _, kept, _ in results)
    heading = " ".join(filter(None, (f"“{phrase}” {'is' if agrees else 'should be'}", wanted, why)))
    yield Line(f"  {heading}", "" if agrees else RED)
    for _, at, pairs, kept, reported in results:
        if not (kept or everything):
            continue
        yield Line(f"    “{words[at - 1]}” {'disagrees' if kept else 'agrees'}")
        sides = (pair_texts(pair, verb=reason == "verb") for pair in pairs)
        rows = [(own, _clashes(clashes)) for own, clashes in sides]
        yield from map(Line, table(list(dict.fromkeys(rows)), "      "))
        if kept:
            yield Line(f"      case filtering kept  {_named(kept)}", BOLD)
        if reported and reported != kept:
            yield Line(f"      the phrase as a whole  {_named(reported)}", BOLD)


def _named(clashes: Json) -> str:
    return _clashes({feature: (found, wanted) for _, feature, found, wanted in clashes})


def _clashes(clashes: dict[str, tuple[list[str], list[str]]]) -> str:
    return ", ".join(
        f"{feature}: {'/'.join(found)} ≠ {'/'.join(wanted)}"
        for feature, (found, wanted) in clashes.items()
    )


def _brackets(outline: Json, words: _Words) -> str:
    pieces = []
    for branch in outline:
        match branch:
            case ["phrase", category, _, _, role, _, _, children]:
                inner = _brackets(children, words)
                label = f"{role or category} " if category != "noun_phrase" or role else ""
                pieces.append(f"[{label}{inner}]" if category in _BRACKETED else inner)
            case ["word", at, _, slip, _]:
                pieces += words[at - 1 : at + (slip in ("apart", "twice"))]
    return " ".join(filter(None, pieces))


def _paid(outline: Json) -> Iterator[str]:
    for branch in outline:
        match branch:
            case ["phrase", *_, children]:
                yield from _paid(children)
            case ["remark", _, name, int(cost)]:
                yield f"{name} +{cost}"
