"""A word as it is written, and with the other case of its first letter."""

from collections.abc import Sequence

from tutor.check.readings import is_only_genitive, verbal_noun
from tutor.check.settings import Setting
from tutor.check.spellings import Spellings, Variant, cost_of_rarity
from tutor.lexicon import Adjective, Name, Noun, Numeral, Reading, Verb
from tutor.lexicon.letters import capitalised, uncapitalised

COMMON_NOUN = 2.8
FAMILIAR = 4.0
_RARE_NOUN = 2.3

_NOMINALISED = 5
_BESIDE_A_NOUN = 25  # das Essen is seldom "the eating"
_BESIDE_A_PLURAL = 60
_WITHOUT_ARTICLE = 40  # Ich möchte Gehen
_BEFORE_A_NOUN = 45  # die Große Stadt
_POLITE = ("du", "dich", "dir", "euch", "ihr")
_QUANTITIES = ("viel", "wenig")  # closed classes that can be nouns all the same


class Capitals:
    def __init__(self, spellings: Spellings) -> None:
        self._lexicon, self._analyser, self._function_words = spellings
        self._commonest = spellings.commonest
        self._variant = spellings.variant

    def variants(self, form: str, setting: Setting) -> list[Variant]:
        """Empty if the form is no word in either case."""
        return self._of_large(form, setting) if form[0].isupper() else self._of_small(form, setting)

    def _of_small(self, form: str, setting: Setting) -> list[Variant]:
        own, large = self._lexicon.readings(form), capitalised(form)
        is_open = form not in self._function_words
        if is_open and not own:
            meant = [r for r in self._lexicon.readings(large) if not _is_rare_name(r)]
            return self._recased(large, meant, "capital")
        commonest = self._commonest(form, own)
        nouns = self._nouns_beside(form, commonest, setting)
        if nouns and is_open and all(_is_far_fetched(reading, setting) for reading in own):
            return self._variant(large, nouns, "capital")
        is_announced = setting.before == "determiner"
        made = self._nominalised(large, own, nouns, setting) if is_announced else []
        if not nouns and not made:
            return self._variant(form, own, commonest=commonest)
        lead = self._commonest(large, nouns) - commonest if nouns else 0.0
        distance = cost_of_rarity((0.5 if is_announced else 1.5) - lead)
        return [
            *self._variant(form, own, "none", cost_of_rarity(lead - 0.5) if is_open else 0),
            *self._variant(large, nouns, "capital", distance, made=made),
        ]

    def _nouns_beside(self, form: str, commonest: float, setting: Setting) -> list[Reading]:
        """The nouns that a small word may stand for. After a determiner, rarer ones count too."""
        if form == "paar" and setting.is_attribute:  # in "ein paar Sache" the noun is wrong
            return []
        large, is_announced = capitalised(form), setting.before == "determiner"
        least = max(commonest - (1.8 if is_announced else 0.4), COMMON_NOUN)
        found: list[Reading] = []
        for reading in self._lexicon.listed_readings(large):
            match reading:
                case Noun():  # but wegen is not Wegen
                    fits = (
                        is_announced or form not in self._function_words or reading.lemma == large
                    )
                case Adjective():
                    fits = reading.nominal and is_announced and not setting.is_attribute
                case Name():
                    fits = reading.kind == "place"
                case _:
                    continue
            if fits and reading.zipf >= least:
                found.append(reading)
        return found

    def _of_large(self, form: str, setting: Setting) -> list[Variant]:
        small, listed = uncapitalised(form), self._lexicon.listed_readings
        is_familiar = self._commonest(small, listed(small)) >= FAMILIAR
        own = listed(form) if is_familiar else self._lexicon.readings(form)
        if all(isinstance(r, Noun) and r.guessed for r in own) and self._is_adjective(small):
            own = ()  # Wertlos is no kind of Los
        others = listed(small) if own else self._lexicon.readings(small)
        if is_familiar and setting.before not in ("title", "greeting"):
            own = tuple(reading for reading in own if not _is_shadowed(reading, others, setting))
        made = self._nominalised(form, others, own, setting) or self._pastime(form, own)
        if setting.before == "start":
            commonest = self._commonest(small, (*own, *others))
            return [
                *self._variant(small, others, commonest=commonest),
                *self._variant(form, own, commonest=commonest, made=made),
            ]
        # A function word is a noun only with an article: das Ich, ein Muss.
        closed = self._commonest(small, ()) if setting.before != "determiner" else 0.0
        commonest = max(self._commonest(form, own), closed)
        found = self._variant(form, own, commonest=commonest, made=made)
        if small in _POLITE or (small.startswith(("dein", "eu")) and small in self._function_words):
            return found + self._variant(small, others)
        if not found:
            return self._recased(small, others, "lower_case")
        if form in self._function_words and form != "Sie":  # ihnen parses only where Ihnen does
            return found
        if others and setting.is_attribute and all(isinstance(r, Adjective) for r in own):
            found = [variant.dearer(_BEFORE_A_NOUN) for variant in found]
        rivals = [
            reading
            for reading in others
            if not isinstance(reading, Numeral) and reading.zipf >= commonest - 0.8
            if not _is_command(reading)
        ]
        return found + self._variant(small, rivals, "lower_case")

    def _pastime(self, form: str, nouns: Sequence[Reading]) -> list[str]:
        """Beim Tennisspielen: it looks like a plural, but may end in an infinitive."""
        if not form.endswith("en"):
            return []
        ends = [
            reading
            for noun in nouns
            if isinstance(noun, Noun) and noun.lemma != form
            for head in noun.heads
            for reading in self._lexicon.listed_readings(form[len(noun.lemma) - len(head) :])
        ]
        is_pastime = any(map(_is_common_infinitive, ends))
        return [f"{_BESIDE_A_PLURAL}-{verbal_noun(form)}"] if is_pastime else []

    def _is_adjective(self, form: str) -> bool:
        readings = self._lexicon.listed_readings(form)
        return any(isinstance(r, Adjective) and r.zipf >= COMMON_NOUN for r in readings)

    def _recased(self, form: str, readings: Sequence[Reading], slip: str) -> list[Variant]:
        """The written form is no word. The rarer this one, the likelier is some other slip."""
        if not readings and form not in self._function_words:
            return []
        distance = cost_of_rarity(FAMILIAR - self._lexicon.familiarity(form))
        return self._variant(form, readings, slip, distance)

    def _nominalised(
        self, form: str, readings: Sequence[Reading], nouns: Sequence[Reading], setting: Setting
    ) -> list[str]:
        """Any infinitive and any declined adjective can be a noun: das Lesen, etwas Neues."""
        small = uncapitalised(form)
        if not readings or (small in self._function_words and not small.startswith(_QUANTITIES)):
            return []
        has_noun = any(map(_is_rival_noun, nouns))
        cost = _NOMINALISED + _BESIDE_A_NOUN * has_noun
        found = []
        for reading in readings:
            if isinstance(reading, Verb) and reading.form == "infinitive":
                if not any(isinstance(noun, Noun) and noun.lemma == form for noun in nouns):
                    is_bare = setting.before == "other"
                    found.append(f"{cost + _WITHOUT_ARTICLE * is_bare}-{verbal_noun(form)}")
            elif isinstance(reading, Adjective) and reading.ending:
                is_listed = any(isinstance(noun, Adjective) and noun.nominal for noun in nouns)
                if not is_listed and not setting.is_attribute:
                    nominal = reading._replace(nominal=True, stem=capitalised(reading.stem))
                    found += (f"{cost}-{term}" for term in self._analyser.analyses(nominal))
        return found


def _is_rival_noun(reading: Reading) -> bool:
    """A common noun, unless the form can only be its genitive: etwas Positives."""
    return isinstance(reading, Noun) and reading.zipf > 3.5 and not is_only_genitive(reading)


def _is_rare_name(reading: Reading) -> bool:
    """Nearly any short misspelling is somebody's name."""
    return isinstance(reading, Name) and reading.kind != "place" and reading.zipf < FAMILIAR


def _is_common_infinitive(reading: Reading) -> bool:
    return isinstance(reading, Verb) and reading.form == "infinitive" and reading.zipf >= FAMILIAR


def _is_command(reading: Reading) -> bool:
    return isinstance(reading, Verb) and reading.form == "imperative"


def _is_far_fetched(reading: Reading, setting: Setting) -> bool:
    """Whether a verb form is no excuse for a noun without its capital: nachteile, die arbeit."""
    if not isinstance(reading, Verb):
        return False
    return reading.guessed or (setting.before == "determiner" and _is_command(reading))


def _is_shadowed(reading: Reading, small: Sequence[Reading], setting: Setting) -> bool:
    """Whether a surname or a rare noun would only excuse a common word's capital: zu Klein."""
    if isinstance(reading, Name):
        return reading.kind == "family"
    is_adjective = any(isinstance(other, Adjective) and not other.ending for other in small)
    is_rare = isinstance(reading, Noun) and reading.zipf < _RARE_NOUN
    return is_rare and is_adjective and setting.before == "other"
