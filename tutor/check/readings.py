"""The lexicon's readings of a form, written as the analyses that prolog/lexicon.pl expects."""

from collections.abc import Iterator, Sequence

from tutor.engine import atom, compound, sequence
from tutor.lexicon import Adjective, Name, Noun, Numeral, Reading, Verb
from tutor.lexicon.records import CASES
from tutor.lexicon.semantic_classes import Countability, SemanticClasses

# A reading this many zipf points below the word's commonest one would only hide errors.
_NEGLIGIBLE = 2.2
_USUAL = 0.8
_WELL_KNOWN = 3.4  # a rarer given name may well belong to the other sex abroad
_COST_PER_ZIPF = 14
# "Er komme" is reported speech, but from a learner more often a wrong ending.
_REPORTED_SPEECH = 30
_GENITIVE = 6  # so that the noun in "etwas Positives" does not crowd out the adjective

_ANY_CASE = "[any]"
_NOT_GENITIVE = "[nominative,accusative,dative]"
_INDICATIVES = {"subjunctive1": "present", "subjunctive2": "past"}


def rarity(reading: Reading, commonest: float) -> int | None:
    """What a reading costs beside a commoner one, or None if it is not worth trying."""
    if isinstance(reading, Numeral):
        return 0
    gap = commonest - reading.zipf
    cost = max(0, round((min(gap, _NEGLIGIBLE) - _USUAL) * _COST_PER_ZIPF))
    if not isinstance(reading, Verb):
        # A rare name or noun excuses almost anything, since it fits almost anywhere.
        fits_all = isinstance(reading, Name) or (isinstance(reading, Adjective) and reading.nominal)
        is_genitive = isinstance(reading, Noun) and is_only_genitive(reading)
        return None if gap > _NEGLIGIBLE - 0.6 * fits_all else cost + _GENITIVE * is_genitive
    if gap > _NEGLIGIBLE and not reading.particles:
        return None
    is_reported = reading.tense == "subjunctive1" and "3p" not in reading.persons
    return cost + _REPORTED_SPEECH * is_reported


def is_only_genitive(noun: Noun) -> bool:
    return not noun.plural and set(noun.singular) == {"genitive"}


def telling(readings: Sequence[Reading]) -> list[Reading]:
    """The readings without the subjunctives that look like indicatives or are out of use."""
    kept: list[Reading] = []
    for reading in readings:
        if isinstance(reading, Verb) and (indicative := _INDICATIVES.get(reading.tense or "")):
            persons = reading.persons
            if indicative == "present" and reading.lemma != "sein":
                persons -= {"2s", "2p"}
            for other in readings:
                if isinstance(other, Verb) and other.tense == indicative:
                    persons -= other.persons if other.lemma == reading.lemma else set()
            if not persons:
                continue
            reading = reading._replace(persons=persons)
        kept.append(reading)
    return kept


def name_analysis(lemma: str, kind: str = "unknown") -> str:
    return compound("name", atom(lemma), "any", "[]", kind)


def unknown_analyses(form: str) -> list[str]:
    """What an unlisted word could be, judging by its capital and its ending alone."""
    word = atom(form)
    if form[0].isupper():
        return [compound("noun", word, "any", _ANY_CASE, _ANY_CASE, "both", "[]", "open")]
    found = [compound("adjective", word, "positive", word, "''", "invariable")]
    if form.endswith("n"):
        found.append(compound("verb", word, "''", "infinitive"))
    if form.endswith(("t", "en")):
        found.append(compound("verb", word, "''", "participle"))
    if form.endswith(("e", "t", "n")):
        persons = "['1s','2s','3s','1p','2p','3p']"
        found.append(compound("finite", word, "''", "present", persons))
    return found


def verbal_noun(form: str) -> str:
    """An infinitive used as a noun: das Lesen."""
    return compound("noun", atom(form), "neuter", _NOT_GENITIVE, "[]", "singular", "[]", "verbal")


class Analyser:
    def __init__(self, classes: SemanticClasses, countability: Countability) -> None:
        self._classes = classes
        self._countability = countability

    def analyses(self, reading: Reading) -> Iterator[str]:
        match reading:
            case Noun():
                yield self._noun(reading)
            case Name():
                yield self._name(reading)
                if reading.kind == "given" and reading.gender and reading.zipf >= _WELL_KNOWN:
                    yield compound("given_name", reading.gender)
            case Adjective():
                yield from _adjective(reading)
            case Verb():
                yield from _verb(reading)
            case Numeral():
                kind = "one" if reading.text == "eins" else "plain"
                yield compound("number", atom(reading.text), kind)

    def _noun(self, noun: Noun) -> str:
        return compound(
            "noun",
            atom(noun.lemma),
            noun.gender or "any",
            sequence(case for case in CASES if case in noun.singular),
            sequence(case for case in CASES if case in noun.plural),
            "both" if noun.has_singular and noun.has_plural else "one",
            sequence(self._classes.classes_of(noun.lemma, noun.heads)),
            self._countability.of(noun.lemma, noun.heads) or "open",
        )

    def _name(self, name: Name) -> str:
        lemma = atom(name.lemma)
        classes = self._classes.classes_of(name.lemma, ())
        if name.kind in ("given", "family"):
            classes = ("person",)
        if name.article:
            singular = "[]" if name.plural else "[genitive]" if name.genitive else _ANY_CASE
            plural = _ANY_CASE if name.plural else "[]"
            gender = name.gender or "any"
            return compound(
                "noun", lemma, gender, singular, plural, "one", sequence(classes), "count"
            )
        if name.genitive:
            return compound("owner", lemma)
        return compound("name", lemma, "any", sequence(classes), name.kind)


def _adjective(adjective: Adjective) -> Iterator[str]:
    lemma, stem, ending = atom(adjective.lemma), atom(adjective.stem), atom(adjective.ending)
    if adjective.nominal:
        yield compound("nominalised", lemma, stem, ending)
        return
    if adjective.invariable:
        kind = "invariable"
    elif adjective.attributive_only or adjective.ordinal or adjective.degree == "superlative":
        kind = "attributive"
    elif adjective.participle == "past" and adjective.degree == "positive":
        kind = "participle"
    else:
        kind = "plain"
    yield compound("adjective", lemma, adjective.degree, stem, ending, kind)


def _verb(verb: Verb) -> Iterator[str]:
    lemma, prefix = atom(verb.lemma), atom(verb.prefix)
    if verb.form == "finite":
        persons = sequence(map(atom, sorted(verb.persons)))
        yield compound("finite", lemma, prefix, verb.tense or "present", persons)
    elif verb.form == "imperative":
        for person in sorted(verb.persons):
            yield compound("verb", lemma, prefix, compound("imperative", atom(person)))
    else:
        form = "zu(attached)" if verb.form == "zu_infinitive" else verb.form
        yield compound("verb", lemma, prefix, form)
