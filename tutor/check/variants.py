"""What a written word is, and what it may be a slip for.

The grammar chooses among a word's variants, so a misspelt word is parsed as the intended one,
and of several spellings the one that fits the sentence wins. A variant costs its distance plus
the price of its slip in prolog/costs.pl: 75 for a capital, 90 to 100 for a misspelling.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple, TypeGuard

from tutor.check.readings import (
    Analyser,
    name_analysis,
    rarity,
    telling,
    unknown_analyses,
    verbal_noun,
)
from tutor.check.settings import Setting
from tutor.engine import atom, compound
from tutor.lexicon import Adjective, GermanLexicon, Guess, Name, Noun, Numeral, Reading, Verb
from tutor.lexicon.letters import uncapitalised as lowered
from tutor.lexicon.records import familiarity

__all__ = ["Variant", "Variants", "capitalised", "lowered"]

# Of closed-class words only the form's frequency is known, and that counts as theirs.
_NOT_QUITE = 0.3
_COMMON_NOUN = 2.8
# A word of this familiarity that has the wrong capital is not searched for other slips.
_FAMILIAR = 4.0
_COST_PER_ZIPF = 20
_COST_PER_DISTANCE = 8
_GUESS_MARGIN = 1.8  # how much dearer than the best a guess may be
_NAME_BESIDE_GUESS = 190
_PLAIN_SLIP = 1.8  # the distance of a doubled letter, an umlaut or a swapped ie
_EVERYDAY = 4.8
_RARE_WORD = 2.3
_RARE_GUESS = 3.5
_ACCIDENT = 2.6
_IMPLAUSIBLE = 130  # what a rare word costs when the slip of a common one is far likelier
_COINED = 20  # a compound that is not in use
_MISTAKEN_LEAD = 40
_INSIDE = Setting("other")
_POLITE = ("du", "dich", "dir", "euch", "ihr")


class Variant(NamedTuple):
    form: str
    slip: str
    distance: int
    analyses: str  # terms Cost-Analysis, between commas
    # The verbs that this form becomes with a detached prefix, as (lemma, prefixes).
    separable: tuple[tuple[str, tuple[str, ...]], ...] = ()

    def term(self, extra: Sequence[str] = ()) -> str:
        analyses = self.analyses
        if extra:
            analyses = ",".join(filter(None, (analyses, *(f"0-{term}" for term in extra))))
        return f"variant({atom(self.form)},{self.slip},{self.distance},[{analyses}])"


def capitalised(form: str) -> str:
    return form[:1].upper() + form[1:] if form[:1] != "ß" else form


class Variants:
    def __init__(
        self,
        lexicon: GermanLexicon,
        analyser: Analyser,
        function_words: Collection[str],
        mistaken: Mapping[str, Sequence[tuple[str, str]]],
        *,
        swiss: bool,
    ) -> None:
        self.lexicon = lexicon
        self._analyser = analyser
        self._function_words = function_words
        self._mistaken = mistaken
        self._swiss = swiss

    def of(self, form: str, setting: Setting) -> tuple[Variant, ...]:
        """The word as written, if it is one, and then what it may stand for."""
        if len(form) > 1 and form.isupper() and not self.lexicon.familiarity(form):
            spelt = self._spelt(form.capitalize(), Setting("start")) if len(form) > 2 else []
            return (*spelt, _name(form, 20))
        found = self._spelt(form, setting)
        if self._swiss:
            found += self._with_eszett(form, setting)
        if setting.before == "title" and lowered(form) not in self._function_words:
            is_name = any("name(" in variant.analyses for variant in found)
            return tuple(found) if is_name else (*found, _name(form, 10 if found else 0))
        if any(variant.slip == "none" for variant in found):
            found = self._with_twins(form, found, setting)
        elif not found or found[0].distance:
            found += self._unknown(form, setting, is_word=bool(found))
        for rule, meant in self._mistaken.get(lowered(form), ()):
            if setting.before != "determiner":  # "mann" is more often "man" than "Mann"
                found = [_dearer(v, _MISTAKEN_LEAD) if v.slip == "capital" else v for v in found]
            found += self._meant(meant, compound("mistaken", atom(rule)), 0, setting)
        return tuple(found)

    def joined(self, first: str, second: str, *, nouns: bool) -> tuple[Variant, ...]:
        """The one word that two neighbours, perhaps both `nouns`, may have been meant as."""
        if nouns and (whole := self.lexicon.compound(first, second)):
            distance = min(_scaled(_COMMON_NOUN - self.lexicon.frequency(whole)), _COINED)
            return tuple(self._variant(whole, "apart", distance, self.lexicon.readings(whole)))
        whole = (first + second).lower()
        if min(len(first), len(second)) < 2 or not self.lexicon.frequency(whole):
            return ()
        if whole in self._function_words and self.lexicon.frequency(whole) < _FAMILIAR:
            return ()  # vor dem, not vordem
        readings = [
            reading
            for reading in self.lexicon.readings(whole)
            if (isinstance(reading, Verb) and reading.prefix == first != "zu")
            or (isinstance(reading, Adjective) and first not in self._function_words)
            or isinstance(reading, Numeral)
        ]
        return tuple(self._variant(whole, "apart", 0, readings))

    # With and without the capital

    def _spelt(self, form: str, setting: Setting) -> list[Variant]:
        if form[0].isupper():
            return self._from_capital(form, setting)
        own = self.lexicon.readings(form)
        large = capitalised(form)
        if not own and form not in self._function_words:
            return self._recased(large, "capital", self.lexicon.readings(large), setting)
        # How much rarer than the word itself a noun may be that lacks its capital.
        is_announced = setting.before == "determiner"
        least = max(self._commonest(form, own) - (1.8 if is_announced else 0.4), _COMMON_NOUN)
        nouns = [
            reading
            for reading in self.lexicon.listed_readings(large)
            if _is_noun(reading) and reading.zipf >= least
            if not isinstance(reading, Adjective) or (is_announced and not setting.is_attribute)
        ]
        if not nouns and not is_announced:
            return self._variant(form, "none", 0, own, setting)
        is_open = form not in self._function_words
        if nouns and is_open and all(_is_far_fetched(reading, setting) for reading in own):
            return self._variant(large, "capital", 0, nouns)
        made = self._nominalised(large, own, nouns, setting) if is_announced else []
        lead = self._commonest(large, nouns) - self._commonest(form, own) if nouns else 0.0
        found = self._variant(form, "none", _scaled(lead - 0.5) if is_open else 0, own, setting)
        if not nouns and not made:
            return found
        distance = 0 if is_announced else _scaled(1.5 - lead)
        return found + self._variant(large, "capital", distance, nouns, made=made)

    def _from_capital(self, form: str, setting: Setting) -> list[Variant]:
        small = lowered(form)
        listed = self.lexicon.listed_readings
        is_familiar = self._commonest(small, listed(small)) >= _FAMILIAR
        own = listed(form) if is_familiar else self.lexicon.readings(form)
        others = listed(small) if own else self.lexicon.readings(small)
        made = self._nominalised(form, others, own, setting)
        if setting.before == "start":
            commonest = self._commonest(small, (*own, *others))
            return [
                *self._variant(small, "none", 0, others, setting, commonest=commonest),
                *self._variant(form, "none", 0, own, commonest=commonest, made=made),
            ]
        # "das Ich" and "ein Muss" need their article.
        rival = self._commonest(small, ()) if setting.before != "determiner" else 0.0
        commonest = max(self._commonest(form, own), rival)
        found = self._variant(form, "none", 0, own, commonest=commonest, made=made)
        if small in _POLITE or (small.startswith(("dein", "eu")) and small in self._function_words):
            return found + self._variant(small, "none", 0, others)
        if not found:
            return self._recased(small, "lower_case", others, setting)
        if form in self._function_words and form != "Sie":  # Ihnen is never a slip for ihnen
            return found
        others = tuple(
            reading
            for reading in others
            if not isinstance(reading, Numeral) and reading.zipf >= commonest - 0.8
            if not _is_command(reading)
        )
        return found + self._variant(small, "lower_case", 0, others, setting)

    def _recased(
        self, form: str, slip: str, readings: Sequence[Reading], setting: Setting
    ) -> list[Variant]:
        """The written form is no word. The rarer this one, the likelier is some other slip."""
        if not readings and form not in self._function_words:
            return []
        distance = _scaled(_FAMILIAR - self.lexicon.familiarity(form))
        return self._variant(form, slip, distance, readings, setting)

    def _nominalised(
        self, form: str, readings: Sequence[Reading], nouns: Sequence[Reading], setting: Setting
    ) -> list[str]:
        """Any infinitive and any declined adjective can be a noun: das Lesen, etwas Neues."""
        if not readings or (
            lowered(form) in self._function_words and form[:4] not in ("Viel", "Weni")
        ):
            return []
        cost = 30 if any(isinstance(r, Noun) and r.zipf > 3.5 for r in nouns) else 5
        found = []
        for reading in readings:
            if isinstance(reading, Verb) and reading.form == "infinitive":
                if not any(isinstance(r, Noun) and r.lemma == form for r in nouns):
                    found.append(f"{cost + 40 * (setting.before == 'other')}-{verbal_noun(form)}")
            elif isinstance(reading, Adjective) and reading.ending:
                is_listed = any(isinstance(r, Adjective) and r.nominal for r in nouns)
                if not is_listed and not setting.is_attribute:
                    nominal = reading._replace(nominal=True, stem=capitalised(reading.stem))
                    found += (f"{cost}-{term}" for term in self._analyser.analyses(nominal))
        return found

    # Other spellings

    def _with_eszett(self, form: str, setting: Setting) -> Iterator[Variant]:
        """Swiss German writes ss for every ß."""
        places = [at for at in range(len(form)) if form.startswith("ss", at)]
        spellings = [f"{form[:at]}ß{form[at + 2 :]}" for at in places]
        if len(places) > 1:
            spellings.append(form.replace("ss", "ß"))
        for spelling in spellings:
            for variant in self._spelt(spelling, setting):
                is_closed = variant.form in self._function_words
                yield (
                    variant if is_closed else variant._replace(form=variant.form.replace("ß", "ss"))
                )

    def _with_twins(self, form: str, found: list[Variant], setting: Setting) -> list[Variant]:
        """A real word may be a slip for a commoner one that sounds like it: mochte, Sontag."""
        small = lowered(form)
        if (
            small in self._function_words
            or len(form) < 3
            or not (form[1:].islower() and form.isalpha())
        ):
            return found
        frequency = self.lexicon.frequency(form)
        readings = [
            reading
            for reading in (*self.lexicon.readings(form), *self.lexicon.listed_readings(small))
            if not isinstance(reading, Numeral)
        ]
        own = familiarity(frequency, readings)
        if not readings or own > _EVERYDAY:
            return found
        is_obscure = all(map(_is_obscure, readings))
        twins = [
            twin
            for twin in self.lexicon.twins(form, own + (1.3 if is_obscure else 0.8))
            if twin.cost <= (1.0 if is_obscure else _PLAIN_SLIP)
        ]
        is_built = all(not isinstance(r, Name) and r.guessed for r in readings)
        if is_built and not twins and own < _RARE_WORD + 0.3:
            # Gesell|schaf and über|gefordert split into words by accident.
            guesses = self.lexicon.guesses(form)
            twins = [g for g in guesses if g.cost <= _ACCIDENT and g.kind in ("unknown", "verb")]
        others = [
            variant
            for twin in twins
            if is_obscure
            or setting.before == "start"
            or twin.form[0].isupper() == form[0].isupper()
            if not (self._swiss and twin.kind == "eszett")
            if self._is_other_word(twin.form, readings)
            for variant in self._guessed(twin, setting)
        ]
        if others:
            penalty = _IMPLAUSIBLE if is_obscure else _scaled(_EVERYDAY - own)
            found = [_dearer(variant, penalty) for variant in found]
        return found + others + self._as_plural(form, readings)

    def _as_plural(self, form: str, readings: Sequence[Reading]) -> list[Variant]:
        """What can only be a genitive may be meant as a plural in -s: drei Buchs."""
        noun = readings[0]
        if not isinstance(noun, Noun) or noun.plural or noun.singular != {"genitive"}:
            return []
        plural = self.lexicon.noun_form(noun.lemma, noun.gender, "nominative", "plural")
        is_english = form == noun.lemma + "s" and plural not in (None, noun.lemma)
        return self._meant(plural, "plural", 0, _INSIDE) if plural and is_english else []

    def _is_other_word(self, form: str, readings: Sequence[Noun | Name | Adjective | Verb]) -> bool:
        """Another form of the same word is the grammar's to find, and a name is never meant."""
        meant = self.lexicon.readings(form)
        lemmas = {r.lemma for r in meant if isinstance(r, Noun | Verb | Adjective)}
        return bool(lemmas or not meant) and lemmas.isdisjoint(r.lemma for r in readings)

    def _unknown(self, form: str, setting: Setting, *, is_word: bool) -> list[Variant]:
        """`is_word` says that the form is a word but for its capital."""
        opens = setting.before == "start" and form[0].isupper()
        guesses = self.lexicon.guesses(form, opens=opens)
        limit = min(self._patience(form), guesses[0].cost + _GUESS_MARGIN) if guesses else 0.0
        found = [v for g in guesses if g.cost <= limit for v in self._guessed(g, setting)]
        if is_word:
            return found
        if found:
            return [*found, _name(form, _NAME_BESIDE_GUESS)] if form[0].isupper() else found
        if not form[0].isupper():
            return [_unlisted(form, 0)]
        return [_name(form, 0), _unlisted(form, 0), *([_unlisted(lowered(form), 10)] * opens)]

    def _patience(self, form: str) -> float:
        """How long a shot a guess may be. What others often write is more likely a real word."""
        frequency = self.lexicon.frequency(form)
        return (
            7.5 if frequency < 1.5 else 5.5 if frequency < 2.5 else 4.2 if frequency < 3.3 else 3.0
        )

    def _guessed(self, guess: Guess, setting: Setting) -> list[Variant]:
        distance = round(guess.cost * _COST_PER_DISTANCE)
        first, _, last = guess.form.rpartition(" ")
        if not first:
            return self._meant(guess.form, guess.kind, distance, setting)
        # The grammar sees one word here, so it is given the one that carries the phrase.
        readings: list[Reading] = []
        for reading in self.lexicon.readings(last):
            if isinstance(reading, Noun):
                readings.append(reading)
            elif first == "zu" and isinstance(reading, Verb) and reading.form == "infinitive":
                readings.append(reading._replace(form="zu_infinitive"))
        made = [] if readings else [f"0-adverb({atom(guess.form)},set)"]
        return self._variant(guess.form, "split", distance, readings, made=made)

    def _meant(self, form: str, slip: str, distance: int, setting: Setting) -> list[Variant]:
        if self._swiss and form not in self._function_words:
            found = self._variant(form, slip, distance, self.lexicon.readings(form), setting)
            return [variant._replace(form=form.replace("ß", "ss")) for variant in found]
        return self._variant(form, slip, distance, self.lexicon.readings(form), setting)

    # From readings to a variant

    def _commonest(self, form: str, readings: Sequence[Reading]) -> float:
        zipfs = [reading.zipf for reading in readings if not isinstance(reading, Numeral)]
        if form in self._function_words or len(zipfs) < len(readings):
            zipfs.append(self.lexicon.frequency(form) - _NOT_QUITE)
        return max(zipfs, default=0.0)

    def _variant(
        self,
        form: str,
        slip: str,
        distance: int,
        readings: Sequence[Reading],
        setting: Setting = _INSIDE,
        *,
        commonest: float = 0.0,
        made: Sequence[str] = (),
    ) -> list[Variant]:
        """One variant, or none if no reading is left. `made` are further analyses."""
        is_closed = form in self._function_words
        if not (readings or made or is_closed):
            return []
        commonest = commonest or self._commonest(form, readings)
        readings = telling(readings)
        if is_closed and setting.before != "start":  # weil, mehr and schon are no commands
            readings = [reading for reading in readings if not _is_command(reading)]
        analyses = []
        separable = {}
        for reading in readings:
            if (cost := rarity(reading, commonest)) is not None:
                analyses += [f"{cost}-{term}" for term in self._analyser.analyses(reading)]
                if isinstance(reading, Verb) and reading.particles:
                    separable[reading.lemma] = reading.particles
        if not (analyses or made or is_closed):
            return []
        terms = ",".join(dict.fromkeys((*analyses, *made)))
        return [Variant(form, slip, distance, terms, tuple(separable.items()))]


def _is_command(reading: Reading) -> bool:
    return isinstance(reading, Verb) and reading.form == "imperative"


def _is_far_fetched(reading: Reading, setting: Setting) -> bool:
    """Whether a verb form is no excuse for a noun without its capital: nachteile, die arbeit."""
    if not isinstance(reading, Verb):
        return False
    return reading.guessed or (setting.before == "determiner" and _is_command(reading))


def _scaled(zipf_steps: float) -> int:
    """The cost of being this much rarer. It stays below that of a slip."""
    return round(min(max(zipf_steps, 0.0), 3.0) * _COST_PER_ZIPF)


def _is_noun(reading: Reading) -> TypeGuard[Noun | Name | Adjective]:
    if isinstance(reading, Name):
        return reading.kind == "place"
    return isinstance(reading, Noun) or (isinstance(reading, Adjective) and reading.nominal)


def _is_obscure(reading: Noun | Name | Adjective | Verb) -> bool:
    """A surname, a compound that nobody has listed, or a word that hardly anyone knows."""
    if isinstance(reading, Name):
        return reading.kind == "family" and reading.zipf < _RARE_GUESS
    return reading.zipf < (_RARE_GUESS if reading.guessed else _RARE_WORD)


def _dearer(variant: Variant, surcharge: int) -> Variant:
    return variant._replace(distance=variant.distance + surcharge)


def _name(form: str, distance: int) -> Variant:
    return Variant(form, "name", distance, f"0-{name_analysis(form)}")


def _unlisted(form: str, distance: int) -> Variant:
    return Variant(form, "unlisted", distance, ",".join(f"0-{a}" for a in unknown_analyses(form)))
