"""Persson's stand-off XML: tokens, and the tags, spans and counters that refer to them."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from xml.sax.saxutils import escape, quoteattr

from tutor.profile.counters import flattened
from tutor.profile.profiler import RECORD_VERSION, Profile
from tutor.profile.records import Word
from tutor.render.printable import printable
from tutor.render.record import View
from tutor.text.characters import APOSTROPHES
from tutor.text.french import tokenize_french
from tutor.text.tokens import tokenize

# The codes of the ABU dictionary, as in section 5.1 of Persson's thesis.
_CATEGORIES = {
    **dict.fromkeys(("noun", "name", "nominalised", "owner"), "Nom"),
    **dict.fromkeys(("determiner", "numeral", "number"), "Det"),
    **dict.fromkeys(("preposition", "postposition", "contraction"), "Pre"),
    **dict.fromkeys(("conjunction", "subordinator"), "Con"),
    "verb": "Ver",
    "adjective": "Adj",
    "adverb": "Adv",
    "pronoun": "Pro",
    "interjection": "Int",
}
_FEATURES = {
    "present": "IPre",
    "imparfait": "IImp",
    "passe_simple": "IPSim",
    "futur_simple": "IFut",
    "conditionnel": "CPre",
    "subjonctif": "SPre",
    "imperatif": "ImPre",
    "infinitive": "Inf",
    "past_participle": "PPas",
    "present_participle": "PPre",
    "singular": "SG",
    "plural": "PL",
    "first": "P1",
    "second": "P2",
    "third": "P3",
    "masculine": "Mas",
    "feminine": "Fem",
}
_NOT_XML = str.maketrans("\ufffe\uffff", "\ufffd\ufffd")


def render_xml(profiles: Iterable[Profile], view: View) -> Iterator[str]:
    yield f'<?xml version="1.0" encoding="UTF-8"?>\n<profiles version="{RECORD_VERSION}">\n'
    for number, profile in enumerate(profiles):
        head = _attributes(
            id=f"text.{number}",
            source=profile.text.source,
            line=profile.text.line,
            **profile.text.about,
            language=profile.language,
            stage=profile.estimate.stage,
        )
        body = "".join(f"    {element}\n" for element in _elements(profile))
        yield f"  <text{head}>\n{body}  </text>\n"
    yield "</profiles>\n"


def _elements(profile: Profile) -> Iterator[str]:
    text = profile.text.text
    tokens = list(_tokens(text, profile.language))
    starts = [start for start, _ in tokens]
    for n, (start, end) in enumerate(tokens):
        head = _attributes(id=f"token.{n}", start=start, end=end)
        yield f"<token{head}>{escape(_safe(text[start:end]))}</token>"
    words = {word.start: word for word in profile.words}
    for n, start in enumerate(starts):
        word = words.get(start)
        tag = _attributes(
            id=f"tag.{n}",
            tok_id=f"token.{n}",
            lemma=word.lemma if word else "",
            pos_name=_part_of_speech(word) if word else "",
            guess=word.guess if word else None,
        )
        yield f"<tag{tag}/>"
    # The deepest counter of Table 3 that holds an indicator names its span.
    names = {id(one): counter.id for counter in flattened(profile.table) for one in counter.found}
    for n, one in enumerate(profile.indicators):
        first, last = bisect_right(starts, one.start) - 1, bisect_left(starts, one.end) - 1
        span = _attributes(
            id=f"span.{n}",
            **{"from": f"token.{first}", "to": f"token.{last}"},
            rule_node=one.rule,
            tag_name=names.get(id(one), one.code),
            agrees=None if one.agrees is None else str(one.agrees).lower(),
        )
        yield f"<span{span}/>"
    for n, counter in enumerate(flattened([*profile.table, *profile.by_code])):
        said = _attributes(counter_id=counter.id, counter_name=counter.title)
        yield f'<counter id="counter.{n}"{said} value="{len(counter.found)}"/>'


def _tokens(text: str, language: str) -> Iterator[tuple[int, int]]:
    """In this format the apostrophe of an elided word is a token of its own."""
    for _, start, end, _ in (tokenize_french if language == "fr" else tokenize)(text):
        if end - start > 1 and text[end - 1] in APOSTROPHES:
            yield from ((start, end - 1), (end - 1, end))
        else:
            yield start, end


def _part_of_speech(word: Word) -> str:
    if word.category not in _CATEGORIES or word.guess == "unknown":
        return ""
    features = [_FEATURES[value] for value in word.inflection if value in _FEATURES]
    return ".".join([_CATEGORIES[word.category], *features])


def _attributes(**values: object) -> str:
    given = {name: value for name, value in values.items() if value is not None}
    return "".join(f" {name}={quoteattr(_safe(str(value)))}" for name, value in given.items())


def _safe(text: str) -> str:
    return printable(text).translate(_NOT_XML)
