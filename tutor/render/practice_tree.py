"""A sentence's clauses, fields and phrases in a learner's terms. `tutor parse` shows the rest."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tutor.check.explanation import Json
from tutor.inspection.workbench import Parse
from tutor.render.report_lines import Line

# The grammar's other phrases are passed through.
_GROUPS = {
    "main_clause": "main clause",
    "dependent_clause": "dependent clause",
    "infinitive_phrase": "infinitive phrase",
    "question_phrase": "question phrase",
    "forefield": "first place",
    "middle_field": "middle",
    "right_bracket": "end",
    "prepositional_phrase": "prepositional phrase",
}
_ROLES = {"accusative_object": "object", "dative_object": "object", "predicate_noun": "predicate"}
_WORDS = {
    "subordinator": "conjunction",
    "infinitive_opener": "conjunction",
    "contraction": "preposition and article",
}


class _Branch(NamedTuple):
    label: str
    below: Sequence["_Branch"] = ()


def tree_lines(parse: Parse) -> Iterator[Line]:
    if not parse.analyses:
        yield Line("  This is too long for me to draw.")
        return
    best = parse.analyses[0]
    for branch in _branches(best.outline, parse.words):
        yield Line(f"  {branch.label}")
        yield from _lines(branch.below, "  ")
    if best.result.diagnoses:
        yield Line("  This is the reading with the fewest errors.", hanging="  ")


def _lines(branches: Sequence[_Branch], indent: str) -> Iterator[Line]:
    for number, branch in enumerate(branches, 1):
        twig, stem = ("└─ ", "   ") if number == len(branches) else ("├─ ", "│  ")
        yield Line(indent + twig + branch.label, hanging=f"{indent}{stem}  ")
        yield from _lines(branch.below, indent + stem)


def _branches(outline: Json, words: Sequence[str]) -> Iterator[_Branch]:
    for branch in outline:
        match branch:
            case ["phrase", "noun_phrase", start, end, role, readings, _, _]:
                cases = dict.fromkeys(dict(reading)["case"] for reading in readings)
                facts = filter(None, (_ROLES.get(role, role), "/".join(cases)))
                phrase = " ".join(words[start - 1 : end - 1]).replace(" ,", ",")
                yield _Branch(f"“{phrase}”: {', '.join(facts).replace('_', ' ')}")
            case ["phrase", category, *_, children]:
                below = list(_branches(children, words))
                yield from [_Branch(_GROUPS[category], below)] if category in _GROUPS else below
            case ["word", at, _, _, [_, category, _, _, features]] if category != "mark":
                yield _Branch(f"“{words[at - 1]}”: {_word_class(category, features)}")


def _word_class(category: str, features: Json) -> str:
    for feature in features:
        match feature:
            case ["verb_form", "finite"]:
                return "conjugated verb"
            case ["verb_form", form]:
                category = form
    return _WORDS.get(category, category).replace("_", " ")
