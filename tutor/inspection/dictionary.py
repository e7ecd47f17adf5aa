"""All that the lexicon and the grammar know of a word form."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tutor.check.explanation import Json
from tutor.check.grammar import Grammar
from tutor.course.valency import frame_text
from tutor.engine import atom, compound
from tutor.inspection.features import CASES, reading_text
from tutor.lexicon import Adjective, GermanLexicon, Name, Noun, Numeral, Reading, Verb
from tutor.lexicon.semantic_classes import Countability, SemanticClasses

_AUXILIARIES = {"motion": "sein, but haben with an object", "either": "haben or sein"}
_ROLES = {"subject": "subject", "acc": "accusative object", "dat": "dative object"}
_COUNTABILITY = {"count": "yes", "mass": "no", None: "either way"}
_BUILT = "from its parts; the word itself is not listed"

Fact = tuple[str, str]


class Lexeme(NamedTuple):
    """One dictionary word that a form belongs to. `paradigm` maps labels to forms."""

    lemma: str
    category: str
    facts: Sequence[Fact]
    paradigm: dict[str, str]


class Dictionary(NamedTuple):
    lexicon: GermanLexicon
    classes: SemanticClasses
    countability: Countability
    grammar: Grammar

    def look_up(self, form: str) -> list[Lexeme]:
        """The closed classes first, then the commonest word first."""
        found = [_closed(*entry) for entry in self.grammar.ask(compound("word", atom(form)))]
        groups: dict[tuple[str, str], list[Reading]] = {}
        for reading in self.lexicon.readings(form):
            lemma = reading.text if isinstance(reading, Numeral) else reading.lemma
            groups.setdefault((lemma, _category(reading)), []).append(reading)
        for (lemma, category), readings in groups.items():
            facts = [*(("reading", _reading(one)) for one in readings), *self._facts(readings[0])]
            found.append(Lexeme(lemma, category, facts, self.lexicon.paradigm(readings[0])))
        return found

    def guesses(self, form: str) -> list[str]:
        return [guess.form for guess in self.lexicon.guesses(form)]

    def _facts(self, reading: Reading) -> Iterator[Fact]:
        match reading:
            case Noun():
                yield from self._classes(reading.lemma, reading.heads)
                yield "countable", _COUNTABILITY[self.countability.of(reading.lemma, reading.heads)]
                yield from self._valency("noun", reading.lemma)
            case Name():
                yield from self._classes(reading.lemma, ())
            case Adjective():
                yield from self._valency("adjective", reading.lemma)
            case Verb():
                yield from self._valency("verb", reading.lemma)
                if reading.particles:
                    yield "prefixes", ", ".join(reading.particles)
        if isinstance(reading, Noun | Verb | Adjective) and reading.guessed:
            yield "known", _BUILT

    def _classes(self, lemma: str, heads: Sequence[str]) -> Iterator[Fact]:
        for name in self.classes.classes_of(lemma, heads):
            lineage = [name]
            while parent := self.classes.parents[lineage[-1]]:
                lineage.append(parent)
            yield "class", " < ".join(lineage)

    def _valency(self, category: str, lemma: str) -> Iterator[Fact]:
        facts = self.grammar.ask(compound("valency", category, atom(lemma)))
        if frames := [frame_text(fact[1]) for fact in facts if fact[0] == "frame"]:
            yield "valency", " | ".join(frames)
        elif category == "verb":
            yield "valency", "not listed, so nearly anything is allowed"
        for fact in facts:
            match fact:
                case ["auxiliary", name]:
                    yield "perfect", _AUXILIARIES.get(name, name)
                case ["wants", role, classes]:
                    yield _ROLES.get(role, role), ", ".join(classes)


def _closed(facts: Json, siblings: Json) -> Lexeme:
    _, category, lemma, _, _ = facts
    paradigm: dict[str, str] = {}
    # A clipped form, such as 's for es, comes last.
    for form, (_, _, _, readings, _) in sorted(siblings, key=lambda pair: pair[0][0] == "'"):
        for cell in map(dict, readings):
            column = cell.get("gender") or cell["number"]
            paradigm.setdefault(f"{cell['case']} {column}", form)
    text = reading_text(facts)
    return Lexeme(lemma, category.replace("_", " "), [("reading", text)] if text else [], paradigm)


def _category(reading: Reading) -> str:
    match reading:
        case Noun():
            return f"noun, {reading.gender or 'plural only'}"
        case Verb():
            return f"verb, separable: {reading.prefix}" if reading.prefix else "verb"
        case Adjective():
            return "adjective, used as a noun" if reading.nominal else "adjective"
        case Name():
            return "name" if reading.kind == "other" else f"{reading.kind} name"
        case _:
            return "number"


def _reading(reading: Reading) -> str:
    match reading:
        case Noun():
            numbers = (("singular", reading.singular), ("plural", reading.plural))
            return "; ".join(
                f"{'/'.join(case for case in CASES if case in cases)} {number}"
                for number, cases in numbers
                if cases
            )
        case Verb():
            persons = "/".join(sorted(reading.persons))
            return f"{reading.tense or reading.form.replace('_', '-')} {persons}".strip()
        case Adjective():
            participle = f"{reading.participle} participle, " if reading.participle else ""
            ending = f"ending -{reading.ending}" if reading.ending else "no ending"
            return f"{participle}{reading.degree}, {ending}"
        case Name():
            article = ", with an article" if reading.article else ""
            return ("genitive" if reading.genitive else "base form") + article
        case _:
            return "cardinal"
