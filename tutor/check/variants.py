"""What a written word is, and what it may be a slip for.

The grammar chooses among a word's variants, so a misspelt word is parsed as the intended one,
and of several spellings the one that fits the sentence wins.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from tutor.check.readings import Analyser, rarity, unknown_analyses, verbal_noun
from tutor.engine import atom, compound, sequence
from tutor.lexicon import Adjective, GermanLexicon, Guess, Noun, Numeral, Reading, Verb

# Of closed-class words only the form's frequency is known, and that counts as theirs.
_NOT_QUITE = 0.3
_COMMON_NOUN = 2.8
_RARE_WORD = 2.2
_COST_PER_DISTANCE = 8
_NAME_BESIDE_GUESS = 190


class Variant(NamedTuple):
    form: str
    slip: str
    distance: int
    analyses: tuple[str, ...]
    # The verbs that this form becomes with a detached prefix, as (lemma, prefix).
    separable: tuple[tuple[str, str], ...] = ()

    def term(self, extra: Sequence[str] = ()) -> str:
        analyses = sequence((*self.analyses, *(f"0-{reading}" for reading in extra)))
        return compound("variant", atom(self.form), self.slip, self.distance, analyses)


def capitalised(form: str) -> str:
    return form[:1].upper() + form[1:] if form[:1] != "ß" else form


def lowered(form: str) -> str:
    return form[:1].lower() + form[1:]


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
        self._lexicon = lexicon
        self._analyser = analyser
        self._function_words = function_words
        self._mistaken = mistaken
        self._swiss = swiss

    def of(self, form: str, opens: bool) -> tuple[Variant, ...]:
        """`opens` says that the word stands where any word may have a capital."""
        if len(form) > 1 and form.isupper() and not self._is_known(form):
            return self._shouted(form)
        found = list(self._spelt(form, "none", 0, opens))
        for rule, meant in self._mistaken.get(lowered(form), ()):
            found += self._exactly(meant, compound("mistaken", atom(rule)), 0)
        if not found:
            return self._unknown(form, opens)
        if self._is_suspect(form, opens):
            found += self._guessed(self._lexicon.guesses(form), 3.0, opens)
        return tuple(found)

    def joined(self, first: str, second: str) -> tuple[Variant, ...]:
        """The one word that two neighbours may have been meant as."""
        whole = first + lowered(second)
        if second[0].isupper():
            whole = capitalised(whole)
        if min(len(first), len(second)) < 2 or self._lexicon.frequency(whole) < 1.5:
            return ()
        is_noun = second[0].isupper() and first not in self._function_words
        readings = [
            reading
            for reading in self._lexicon.readings(whole)
            if (isinstance(reading, Noun) and is_noun and first[0].isupper())
            or (isinstance(reading, Verb) and reading.prefix == first)
        ]
        return (self._variant(whole, "apart", 0, readings),) if readings else ()

    def _is_known(self, form: str) -> bool:
        return form in self._function_words or bool(self._lexicon.readings(form))

    def _is_suspect(self, form: str, opens: bool) -> bool:
        """A word that exists, but is so rare that it is likelier a slip for a common one."""
        return len(form) > 2 and self._lexicon.frequency(form) < _RARE_WORD

    def _spelt(self, form: str, slip: str, distance: int, opens: bool) -> Iterator[Variant]:
        """The form with the capital that it has, and with the other."""
        small, large = lowered(form), capitalised(form)
        free = slip != "none" or opens
        if form == small:
            yield from self._exactly(form, slip, distance)
            if large != form:
                yield from self._as_noun(large, slip if slip != "none" else "capital", distance)
        else:
            is_polite = small in ("du", "dich", "dir", "euch", "ihr") or small.startswith(
                ("dein", "eue", "eur")
            )
            yield from self._exactly(small, slip if free or is_polite else "lower_case", distance)
            yield from self._exactly(form, slip, distance, derived=True)

    def _exactly(
        self, form: str, slip: str, distance: int, *, derived: bool = False
    ) -> Iterator[Variant]:
        readings = self._lexicon.readings(form)
        variant = self._variant(form, slip, distance, readings)
        if derived:
            variant = variant._replace(
                analyses=variant.analyses + self._nominalised(form, "verbal")
            )
        if variant.analyses or form in self._function_words:
            yield variant

    def _as_noun(self, form: str, slip: str, distance: int) -> Iterator[Variant]:
        """A small word that may be a noun without its capital."""
        small = lowered(form)
        is_word = self._is_known(small)
        readings = [
            reading
            for reading in self._lexicon.readings(form)
            if not is_word
            or (
                isinstance(reading, Noun)
                and reading.zipf >= _COMMON_NOUN
                and (small not in self._function_words or reading.zipf > 4.2)
            )
        ]
        variant = self._variant(form, slip, distance, readings)
        if small not in self._function_words and not variant.analyses:
            variant = variant._replace(analyses=self._nominalised(form, "needs_article"))
        if variant.analyses:
            yield variant

    def _nominalised(self, form: str, use: str) -> tuple[str, ...]:
        """Any infinitive and any declined adjective can be a noun: das Lesen, etwas Neues."""
        own = self._lexicon.readings(form)
        small = lowered(form)
        if small in self._function_words and small not in ("viele", "wenige"):
            return ()
        has_noun = any(isinstance(r, Noun) and r.zipf > 3.5 for r in own)
        cost = 30 if has_noun else 5
        found = []
        for reading in self._lexicon.readings(small):
            if isinstance(reading, Verb) and reading.form == "infinitive":
                if not any(isinstance(r, Noun) and r.lemma == form for r in own):
                    found.append(f"{cost}-{verbal_noun(form, use)}")
            elif isinstance(reading, Adjective) and reading.ending and use == "verbal":
                nominal = reading._replace(nominal=True, stem=capitalised(reading.stem))
                found += (f"{cost}-{term}" for term in self._analyser.analyses(nominal))
        return tuple(dict.fromkeys(found))

    def _variant(self, form: str, slip: str, distance: int, readings: Sequence[Reading]) -> Variant:
        commonest = max((r.zipf for r in readings if not isinstance(r, Numeral)), default=0.0)
        if lowered(form) in self._function_words:
            commonest = max(commonest, self._lexicon.frequency(form) - _NOT_QUITE)
        analyses: list[str] = []
        separable: list[tuple[str, str]] = []
        for reading in readings:
            cost = 0 if isinstance(reading, Numeral) else rarity(reading.zipf, commonest)
            if cost is None and isinstance(reading, Verb) and reading.particles:
                cost = 30
            if cost is not None:
                analyses += (f"{cost}-{term}" for term in self._analyser.analyses(reading))
                if isinstance(reading, Verb):
                    separable += ((reading.lemma, prefix) for prefix in reading.particles)
        return Variant(form, slip, distance, tuple(analyses), tuple(dict.fromkeys(separable)))

    def _shouted(self, form: str) -> tuple[Variant, ...]:
        found = list(self._spelt(form.capitalize(), "none", 0, opens=True)) if len(form) > 2 else []
        return (*found, self._unlisted(form, "name", 20))

    def _unknown(self, form: str, opens: bool) -> tuple[Variant, ...]:
        guesses = self._lexicon.guesses(form)
        if opens and form[0].isupper():
            guesses = tuple(sorted({*guesses, *self._lexicon.guesses(lowered(form))}, key=_by_cost))
        found = list(self._guessed(guesses, self._patience(form), opens))
        if found and all(variant.slip == "none" for variant in found):
            return tuple(found)
        if form[0].isupper():
            found.append(self._unlisted(form, "name", _NAME_BESIDE_GUESS if found else 0))
        if not any(variant.slip != "name" for variant in found):
            found.append(self._unlisted(form, "unlisted", 0))
            if opens and form[0].isupper():
                found.append(self._unlisted(lowered(form), "unlisted", 10))
        return tuple(found)

    def _patience(self, form: str) -> float:
        """How long a shot a guess may be. What others often write is more likely a real word."""
        frequency = self._lexicon.frequency(form)
        if not form.replace("-", "").isalpha():
            return -1.0
        return 7.5 if frequency < 1.5 else 5.0 if frequency < 2.5 else 3.0

    def _guessed(self, guesses: Sequence[Guess], patience: float, opens: bool) -> Iterator[Variant]:
        for guess in guesses[:4]:
            if self._swiss and guess.kind == "eszett" and "ß" in guess.form:
                yield from self._spelt(guess.form, "none", 0, opens)
                return
            if guess.cost > min(patience, guesses[0].cost + 3):
                return
            distance = round(guess.cost * _COST_PER_DISTANCE)
            if " " in guess.form:
                yield Variant(guess.form, "split", distance, (f"0-adverb({atom(guess.form)},set)",))
            elif opens:
                yield from self._spelt(guess.form, guess.kind, distance, opens)
            else:
                own = list(
                    self._exactly(guess.form, guess.kind, distance, derived=guess.form[0].isupper())
                )
                yield from own or self._spelt(guess.form, guess.kind, distance, opens)

    @staticmethod
    def _unlisted(form: str, slip: str, distance: int) -> Variant:
        analyses = unknown_analyses(form)
        kept = analyses[-1:] if slip == "name" else analyses
        return Variant(form, slip, distance, tuple(f"0-{term}" for term in kept))


def _by_cost(guess: Guess) -> tuple[float, str]:
    return guess.cost, guess.form
