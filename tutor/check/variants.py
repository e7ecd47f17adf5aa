"""What a written word is, and what it may be a slip for.

The grammar chooses among a word's variants, so a misspelt word is parsed as the intended one,
and of several spellings the one that fits the sentence wins.
"""

import re
from collections.abc import Collection, Mapping, Sequence

from tutor.check.capitals import COMMON_NOUN, FAMILIAR, Capitals
from tutor.check.readings import Analyser
from tutor.check.settings import Setting
from tutor.check.slips import Slips
from tutor.check.spellings import Spellings, Variant, cost_of_rarity
from tutor.engine import atom, compound
from tutor.lexicon import Adjective, GermanLexicon, Name, Noun, Numeral, Verb
from tutor.lexicon.letters import capitalised, without_umlauts
from tutor.lexicon.letters import uncapitalised as lowered

__all__ = ["Variant", "Variants", "capitalised", "lowered"]

_EVERYDAY_VERB = 5.8
_ACRONYM = 20
_NAME_AFTER_TITLE = 10
_ONE_SYLLABLE = re.compile("[^aeiouäöü]*[aeiouäöü]+[^aeiouäöü]+")
_OLD_DATIVE = 80
_COINED = 25  # a compound that is not in use
_BESIDE_MISTAKEN = 40  # "mann" is more often "man" than "Mann"


class Variants:
    """`mistaken` gives, for a word, each rule that takes it for another word, with that word."""

    def __init__(
        self,
        lexicon: GermanLexicon,
        analyser: Analyser,
        function_words: Collection[str],
        mistaken: Mapping[str, Sequence[tuple[str, str]]],
        *,
        swiss: bool,
    ) -> None:
        spellings = Spellings(lexicon, analyser, function_words)
        self.lexicon = lexicon
        self._variant = spellings.variant
        self._capitals = Capitals(spellings)
        self._slips = Slips(spellings, swiss=swiss)
        self._function_words = function_words
        self._mistaken = mistaken
        self._swiss = swiss

    def of(self, form: str, setting: Setting) -> tuple[Variant, ...]:
        """The word as written, if it is one, and then what it may stand for. Never empty."""
        if form[0] == "-":
            return self._shortened(form)
        if len(form) > 1 and form.isupper() and not self.lexicon.familiarity(form):
            return self._shouted(form)
        if form == "Nachts" and setting.before == "determiner":  # eines Nachts, des Nachts
            return (Variant(form, "none", 0, ""),)
        if self._is_coined_adverb(form):
            return (Variant(form, "none", 0, f"0-adverb({atom(form)},sentence)"),)
        found = self._capitals.variants(form, setting) or self._clipped(form)
        for spelling in _with_eszett(form) if self._swiss else ():
            found += self._slips.in_variety(self._capitals.variants(spelling, setting))
        if setting.before == "title" and lowered(form) not in self._function_words:
            if not any(isinstance(reading, Name) for reading in self.lexicon.readings(form)):
                found.append(Variant.name(form, _NAME_AFTER_TITLE if found else 0))
            return tuple(found or [Variant.name(form, 0)])
        if not found:
            found = self._slips.of_unknown(form, setting)
        elif any(variant.slip == "none" for variant in found):
            found = self._slips.with_twins(form, found, setting)
        elif found[0].distance or _may_be_a_verb(form, setting):
            # It is a word but for its capital, though a rare one or one that may not fit.
            found += self._slips.guessed(form, setting)
        rules = self._mistaken.get(lowered(form), ())
        if rules and setting.before != "determiner":
            found = [v.dearer(_BESIDE_MISTAKEN) if v.slip == "capital" else v for v in found]
        for rule, meant in rules:
            found += self._slips.meant(meant, compound("mistaken", atom(rule)))
        return tuple(found)

    def joined(self, first: str, second: str, *, nouns: bool) -> tuple[Variant, ...]:
        """The one word that two neighbours, perhaps both `nouns`, may have been meant as."""
        frequency = self.lexicon.frequency
        if (
            nouns
            and not self._is_declined(first)
            and (whole := self.lexicon.compound(first, second))
        ):
            if first.islower() and second[0].isupper() and not frequency(whole):
                return ()  # a misspelt adjective: eine größe Firma
            # With a link to add, it is a longer shot than a wrong ending: drei Flasche Wasser.
            distance = min(cost_of_rarity(COMMON_NOUN - frequency(first + second)), _COINED)
            return tuple(self._slips.meant(whole, "apart", distance))
        if len(first) < 2 or len(second) < 2 or not (zipf := frequency(first + second)):
            return ()
        whole = (first + second).lower()
        is_phrase = second in ("dem", "was")
        if whole in self._function_words and (zipf < FAMILIAR or is_phrase):  # vor dem, not vordem
            return ()
        readings = [
            reading
            for reading in self.lexicon.readings(whole)
            if (isinstance(reading, Verb) and reading.prefix == first != "zu")
            or (isinstance(reading, Adjective) and self._is_noun_and_adjective(first, second))
            or isinstance(reading, Numeral)
        ]
        return tuple(self._variant(whole, readings, "apart"))

    def old_dative(self, form: str) -> tuple[Variant, ...]:
        """The dative in -e of poems and set phrases: dem Kinde, im Winde."""
        if not _ONE_SYLLABLE.fullmatch(form[:-1].lower()):
            return ()
        nouns = [
            noun._replace(singular=frozenset({"dative"}), plural=frozenset())
            for noun in self.lexicon.listed_readings(f"{form}s")
            if isinstance(noun, Noun) and noun.lemma == form[:-1] and "genitive" in noun.singular
        ]
        return tuple(self._variant(form, nouns, "none", _OLD_DATIVE))

    def _clipped(self, form: str) -> list[Variant]:
        """The commonest verbs drop the -e of their subjunctive: Wie wär's?"""
        small = lowered(form)
        readings = [
            reading
            for reading in self.lexicon.listed_readings(f"{small}e")
            if isinstance(reading, Verb) and reading.tense == "subjunctive2"
            if reading.zipf >= _EVERYDAY_VERB and small != without_umlauts(small)
        ]
        return self._variant(small, readings)

    def _is_declined(self, form: str) -> bool:
        """Junge Leute are not Jungleute."""
        readings = self.lexicon.listed_readings(lowered(form))
        return any(
            isinstance(r, Adjective) and (r.invariable or (r.ending and r.zipf > FAMILIAR))
            for r in readings
        )

    def _is_coined_adverb(self, form: str) -> bool:
        """Any adjective makes one: ungerechterweise."""
        if not form.endswith("erweise") or form in self._function_words:
            return False
        readings = self.lexicon.listed_readings(form.removesuffix("weise"))
        return any(isinstance(reading, Adjective) for reading in readings)

    def _is_noun_and_adjective(self, first: str, second: str) -> bool:
        is_adjective = any(isinstance(r, Adjective) for r in self.lexicon.listed_readings(second))
        return is_adjective and self.lexicon.familiarity(lowered(first)) < COMMON_NOUN

    def _shortened(self, form: str) -> tuple[Variant, ...]:
        """The second part of "Eingang und -ausgang"."""
        readings = self.lexicon.readings(capitalised(form[1:])) or self.lexicon.readings(form[1:])
        return tuple(self._variant(form, readings) or [Variant.unlisted(form)])

    def _shouted(self, form: str) -> tuple[Variant, ...]:
        """A word in capitals. Unless it is a function word, it may be an acronym too."""
        found = self._capitals.variants(form.capitalize(), Setting("start"))
        if form.lower() in self._function_words:
            return tuple(found)
        return (*(found if form[2:] else ()), Variant.name(form, _ACRONYM))


def _may_be_a_verb(form: str, setting: Setting) -> bool:
    """In "Ich will dir hilfen", no noun is meant."""
    return form.islower() and form.endswith("en") and setting.before == "other"


def _with_eszett(form: str) -> list[str]:
    """The standard spellings that a Swiss one may stand for."""
    places = [at for at in range(len(form)) if form.startswith("ss", at)]
    spellings = [f"{form[:at]}ß{form[at + 2 :]}" for at in places]
    return [*spellings, form.replace("ss", "ß")] if len(places) > 1 else spellings
