"""One spelling of a word with its analyses, as prolog/lexicon.pl reads it.

A variant costs its distance plus the price of its slip in prolog/costs.pl: nothing for the word
as written, about 75 for a capital, and 90 to 100 for a misspelling.
"""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from tutor.check.readings import Analyser, name_analysis, rarity, telling, unknown_analyses
from tutor.engine import atom
from tutor.lexicon import GermanLexicon, Numeral, Reading, Verb

# Of closed-class words only the form's frequency is known, and that counts as theirs.
_NOT_QUITE = 0.3
_COST_PER_ZIPF = 20


class Variant(NamedTuple):
    form: str
    slip: str
    distance: int
    analyses: str  # terms Cost-Analysis, between commas
    # The verbs that this form becomes with a detached prefix, as (lemma, prefixes).
    separable: tuple[tuple[str, tuple[str, ...]], ...] = ()

    @classmethod
    def name(cls, form: str, distance: int) -> "Variant":
        return cls(form, "name", distance, f"0-{name_analysis(form)}")

    @classmethod
    def unlisted(cls, form: str, distance: int = 0) -> "Variant":
        return cls(form, "unlisted", distance, ",".join(f"0-{a}" for a in unknown_analyses(form)))

    @classmethod
    def distant(cls, form: str, nearest: str, distance: int) -> "Variant":
        """A misspelling that is too far from any word to be corrected, or parsed as that word."""
        return cls.unlisted(form, distance)._replace(slip=f"distant({atom(nearest)})")

    def dearer(self, surcharge: int) -> "Variant":
        return self._replace(distance=self.distance + surcharge)

    def term(self, extra: Sequence[str] = ()) -> str:
        analyses = self.analyses
        if extra:
            analyses = ",".join(filter(None, (analyses, *(f"0-{term}" for term in extra))))
        return f"variant({atom(self.form)},{self.slip},{self.distance},[{analyses}])"


class Spellings(NamedTuple):
    """Makes variants from the lexicon's readings, leaving out those not worth the parser's time."""

    lexicon: GermanLexicon
    analyser: Analyser
    function_words: Collection[str]

    def commonest(self, form: str, readings: Sequence[Reading]) -> float:
        """The zipf value of the commonest word with this form, of open or closed class."""
        zipfs = [reading.zipf for reading in readings if not isinstance(reading, Numeral)]
        if form in self.function_words or len(zipfs) < len(readings):
            zipfs.append(self.lexicon.frequency(form) - _NOT_QUITE)
        return max(zipfs, default=0.0)

    def variant(
        self,
        form: str,
        readings: Sequence[Reading],
        slip: str = "none",
        distance: int = 0,
        *,
        commonest: float = 0.0,
        made: Sequence[str] = (),
    ) -> list[Variant]:
        """One variant, or none if no reading is left. `made` are further analyses."""
        is_closed = form in self.function_words
        commonest = commonest or self.commonest(form, readings)
        analyses = []
        separable = {}
        for reading in telling(readings):
            if (cost := rarity(reading, commonest)) is not None:
                analyses += [f"{cost}-{term}" for term in self.analyser.analyses(reading)]
                if isinstance(reading, Verb) and reading.particles:
                    separable[reading.lemma] = reading.particles
        if not (analyses or made or is_closed):
            return []
        terms = ",".join(dict.fromkeys((*analyses, *made)))
        return [Variant(form, slip, distance, terms, tuple(separable.items()))]


def cost_of_rarity(zipf_steps: float) -> int:
    """What a spelling costs for being this much rarer. It stays below the price of any slip."""
    return round(min(max(zipf_steps, 0.0), 3.0) * _COST_PER_ZIPF)
