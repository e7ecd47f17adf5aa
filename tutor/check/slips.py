"""The other words that a written word may be a misspelling of."""

from collections.abc import Sequence

from tutor.check.settings import Setting
from tutor.check.spellings import Spellings, Variant, cost_of_rarity
from tutor.engine import atom
from tutor.lexicon import Adjective, Guess, Name, Noun, Numeral, Reading, Verb
from tutor.lexicon.letters import uncapitalised
from tutor.lexicon.records import familiarity

_Lexical = Noun | Name | Adjective | Verb

# Costs of guesses, as the speller counts them.
_SLIGHT = 1.0  # an umlaut, ß or a doubled letter
_PLAIN = 1.8  # also two swapped letters, or a silent h
_SURE = 2.8
_ONE_LETTER = 3.7  # any single slip, even in a long word that is not common
_DISTANT = 5.0  # from here on, a guess is wrong more often than right
_DISTANT_COMPOUND = 4.0  # the same for a compound that nobody has written
_FARTHEST = 10.0
_MARGIN = 1.8  # how much dearer than the best a guess may be
# What others often write is more likely a real word: below each frequency, the dearest guess.
_PATIENCE = ((1.5, 7.5), (2.5, 5.5), (3.3, 4.2), (10.0, 3.0))

# Zipf values.
_EVERYDAY = 4.8
_OFTEN_WRITTEN = 2.8
_RARE_WORD = 2.3
_RARE_GUESS = 3.5
_RUNNER_UP = 3.2
_UNUSED_COMPOUND = 2.6

# Costs for the parser.
_COST_PER_DISTANCE = 8
_NAME_AFTER_GREETING = 110
_IMPLAUSIBLE = 215  # the common word wins even where it needs another ending
_BARE_NAME = 150
_NAME_BESIDE_GUESS = 235
_GARBLED_AS_NAME = 70  # dearer than the doubt about an unlisted word

_LONGEST_NAME = 9
_LONGEST_RARE_NAME = 12
_STREETS = ("straße", "gasse", "allee")  # their names are spelt as the town likes


class Slips:
    def __init__(self, spellings: Spellings, *, swiss: bool) -> None:
        self._lexicon, _, self._function_words = spellings
        self._variant = spellings.variant
        self._swiss = swiss

    def meant(self, form: str, slip: str, distance: int = 0) -> list[Variant]:
        """The variant for a word that may have been meant."""
        return self.in_variety(self._variant(form, self._lexicon.readings(form), slip, distance))

    def in_variety(self, variants: list[Variant]) -> list[Variant]:
        """Swiss German writes ss for ß, but the grammar finds its own words by their form."""
        if not self._swiss:
            return variants
        return [
            v if v.form in self._function_words else v._replace(form=v.form.replace("ß", "ss"))
            for v in variants
        ]

    def guessed(self, form: str, setting: Setting) -> list[Variant]:
        """The corrections that are worth trying for a form that is no word."""
        guesses = self._lexicon.guesses(form, opens=setting.before == "start" and form[0].isupper())
        frequency = self._lexicon.frequency(form)
        patience = next(cost for below, cost in _PATIENCE if frequency < below)
        if not frequency and len(form) > _LONGEST_NAME:
            patience = _FARTHEST
        near = [guess for guess in guesses if guess.cost <= patience]
        if sure := [guess for guess in near if not self._is_distant(guess)]:
            best = [sure[0], *(g for g in sure[1:] if self._is_rival(g, sure[0]))]
            return [variant for guess in best for variant in self._of_guess(guess)]
        if not near or self._lexicon.could_be_built(form):
            return []
        return [Variant.distant(form, near[0].form, _distance(near[0]))]

    def _is_rival(self, guess: Guess, best: Guess) -> bool:
        """A rare word must not win just because it happens to fit the sentence."""
        is_rare = guess.kind == "unknown" and self._lexicon.familiarity(guess.form) < _RUNNER_UP
        return guess.cost <= best.cost + _MARGIN and not is_rare

    def _is_distant(self, guess: Guess) -> bool:
        if " " in guess.form or self._lexicon.frequency(guess.form):
            return guess.cost >= _DISTANT
        return guess.cost >= _DISTANT_COMPOUND

    def of_unknown(self, form: str, setting: Setting) -> list[Variant]:
        """Corrections, or else a name or a word that the lexicon lacks. Never empty."""
        found = self.guessed(form, setting)
        if not form[0].isupper():
            return found or [Variant.unlisted(form)]
        if not found:
            found = [Variant.name(form, self._cost_as_name(form)), Variant.unlisted(form)]
            if setting.before == "start":
                found.append(Variant.unlisted(uncapitalised(form), 10))
        elif self._is_name(form, found[0], setting):
            found = [Variant.name(form, 0)]
        elif setting.before == "greeting":
            found.append(Variant.name(form, _NAME_AFTER_GREETING))
        elif len(form) <= _LONGEST_NAME and found[0].distance > _PLAIN * _COST_PER_DISTANCE:
            # The name wins where the correction would need an article or does not fit.
            is_bare = setting.before != "determiner"
            found.append(Variant.name(form, _BARE_NAME if is_bare else _NAME_BESIDE_GUESS))
        return found

    def _cost_as_name(self, form: str) -> int:
        """A long word that nobody writes is a garbled compound sooner than a name."""
        is_garbled = len(form) > _LONGEST_RARE_NAME and form[1:].islower() and form.isalpha()
        return _GARBLED_AS_NAME if is_garbled and not self._lexicon.frequency(form) else 0

    def _is_name(self, form: str, guess: Variant, setting: Setting) -> bool:
        if setting.before != "determiner" and form == f"{guess.form}i":  # a pet name: Hundi
            return True
        # Many write it so, and its correction would take a second slip, the capital.
        is_known = guess.form[0].islower() and self._lexicon.frequency(form) >= _OFTEN_WRITTEN
        return is_known and guess.slip != "umlaut" and setting.before != "start"

    def with_twins(self, form: str, found: list[Variant], setting: Setting) -> list[Variant]:
        """A real word may be a slip for a commoner one that sounds like it: offnen, Sontag."""
        small = uncapitalised(form)
        is_plain = len(form) > 2 and small.islower() and form.isalpha()
        if small in self._function_words or not is_plain:
            return found
        every = (*self._lexicon.readings(form), *self._lexicon.listed_readings(small))
        every = every or self._lexicon.readings(small)
        readings = [reading for reading in every if not isinstance(reading, Numeral)]
        own = familiarity(self._lexicon.frequency(form), readings)
        is_verb = bool(readings) and isinstance(readings[-1], Verb)
        if (
            form != small
            and setting.before == "determiner"
            and is_verb
            and not any(isinstance(r, Noun) for r in readings)
        ):
            # It passes only as a name, or as an infinitive used as a noun: die Hausen.
            plurals = [g for g in self._lexicon.guesses(form) if g.kind == "plural"]
            found = found + [v for guess in plurals[:1] for v in self.meant(guess.form, "plural")]
        if not readings or own > _EVERYDAY or form.endswith(_STREETS):
            return found
        is_obscure = all(map(_is_obscure, readings))
        any_case = is_obscure or setting.before == "start"
        twins = [
            variant
            for twin in self._twins(form, readings, own, is_obscure=is_obscure)
            if any_case or twin.form[0].isupper() == form[0].isupper()
            if not (self._swiss and twin.kind == "eszett") and self._is_other_word(twin, readings)
            for variant in self._of_guess(twin)
        ]
        if twins:
            surcharge = _IMPLAUSIBLE if is_obscure else cost_of_rarity(_EVERYDAY - own)
            found = [variant.dearer(surcharge) for variant in found]
        return found + twins + self._as_plural(form, readings[0])

    def _twins(
        self, form: str, readings: Sequence[_Lexical], own: float, *, is_obscure: bool
    ) -> list[Guess]:
        # An obscure word loses to its twin outright, so that twin must be nearer and commoner.
        lead, farthest = (1.3, _SLIGHT) if is_obscure else (0.8, _PLAIN)
        twins = [twin for twin in self._lexicon.twins(form, own + lead) if twin.cost <= farthest]
        is_built = all(not isinstance(reading, Name) and reading.guessed for reading in readings)
        if (twins and is_built) or not (is_obscure or is_built) or own >= _UNUSED_COMPOUND:
            return twins
        if not is_built:  # bauchen is a word, but one letter from an everyday one
            known = {twin.form for twin in twins}
            return twins + [
                guess
                for guess in self._lexicon.guesses(form)
                if guess.cost <= _PLAIN and guess.form not in known
                if self._lexicon.frequency(guess.form) >= _EVERYDAY
            ]
        # Land|schaf and über|gerascht split into words by accident.
        guesses = self._lexicon.guesses(form)
        return [
            guess
            for guess in guesses
            if guess.cost <= (_SURE if self._lexicon.frequency(form) else _ONE_LETTER)
            if guess.kind in ("unknown", "verb")
            if self._lexicon.frequency(guess.form) >= _UNUSED_COMPOUND
        ]

    def _is_other_word(self, twin: Guess, readings: Sequence[_Lexical]) -> bool:
        """Another form of the same word is the grammar's to find. Names vary as they like."""
        meant = [r for r in self._lexicon.readings(twin.form) if not isinstance(r, Numeral)]
        if meant and all(isinstance(r, Name) and r.kind != "place" for r in meant):
            return False
        return {_germanised(r) for r in meant}.isdisjoint(map(_germanised, readings))

    def _as_plural(self, form: str, noun: Reading) -> list[Variant]:
        """What can only be a genitive may be meant as a plural in -s: drei Buchs."""
        if not isinstance(noun, Noun) or noun.plural or form != noun.lemma + "s":
            return []
        plural = self._lexicon.noun_form(noun.lemma, noun.gender, "nominative", "plural")
        return self.meant(plural, "plural") if plural else []

    def _of_guess(self, guess: Guess) -> list[Variant]:
        distance = _distance(guess)
        first, _, last = guess.form.rpartition(" ")
        if not first:
            return self.meant(guess.form, guess.kind, distance)
        # The grammar sees the two words as one, so it gets the one that carries the phrase.
        readings: list[Reading] = []
        for reading in self._lexicon.readings(last):
            if isinstance(reading, Noun):
                readings.append(reading)
            elif first == "zu" and isinstance(reading, Verb) and reading.form == "infinitive":
                readings.append(reading._replace(form="zu_infinitive"))
        made = [] if readings else [f"0-adverb({atom(guess.form)},set)"]
        return self._variant(guess.form, readings, "split", distance, made=made)


def _distance(guess: Guess) -> int:
    return round(guess.cost * _COST_PER_DISTANCE)


def _germanised(reading: _Lexical) -> str:
    """Club and Klub are one word, and so are Graphik and Grafik."""
    return reading.lemma.lower().replace("c", "k").replace("ph", "f")


def _is_obscure(reading: _Lexical) -> bool:
    """A rare surname, a compound that nobody has listed, or a word that hardly anyone knows."""
    if isinstance(reading, Name):
        return reading.kind == "family" and reading.zipf < _RARE_GUESS
    return reading.zipf < (_RARE_GUESS if reading.guessed else _RARE_WORD)
