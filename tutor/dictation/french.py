"""French words, alone and between their neighbours."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import pairwise, product

from tutor.alignment import bare
from tutor.dictation.comparison import feature_terms
from tutor.dictation.orthography import Orthography
from tutor.dictation.records import Analysis, Word
from tutor.engine import ask, atom, compound, sequence
from tutor.lexicon.french import FrenchLexicon, FrenchReading
from tutor.text.french import french_writing
from tutor.text.tokens import Token

_COMMON = 2.3
_CLOSED = ("determiner", "pronoun", "preposition", "conjunction")
_NO_CIRCUMFLEX = str.maketrans("îûÎÛ", "iuIU")
_MARKED_TENSES = ("passe_simple", "subjonctif_imparfait")
# Lexique tells é from è and e from eu, and many speakers do not: ses and c'est, ce and ceux.
_NEAR_VOWELS = str.maketrans("E°", "e2")


class French:
    code = "fr"

    def __init__(self) -> None:
        self._lexicon = FrenchLexicon()
        self.writing = french_writing(self._lexicon.readings)
        self.orthography = Orthography(self.code)
        self._choices = lru_cache(maxsize=4096)(self._look_up)

    def in_context(self, sentence: str, tokens: Sequence[Token]) -> Callable[[int], Word]:
        choices = []
        opens = True
        for token in tokens:
            choices.append(self._choices(token.text, token.kind, opens))
            opens = token.kind in ("punctuation", "quote") and token.text != ","
        request = compound("french_sentence", sequence(terms for _, terms in choices))
        kept = ask(compound("dictation", request))

        def word(position: int) -> Word:
            analyses = choices[position][0]
            likely = (analyses[at] for at in kept[position] if analyses)
            return Word(tokens[position].text, tuple(dict.fromkeys(likely)))

        return word

    def alone(self, form: str) -> tuple[Analysis, ...]:
        return tuple(dict.fromkeys(map(_analysis, self._readings(form))))

    def is_common(self, form: str) -> bool:
        return self._lexicon.familiarity(form) >= _COMMON

    def sound_alike(self, written: Sequence[str], expected: Sequence[str]) -> bool:
        return not self._sounds(written).isdisjoint(self._sounds(expected))

    def is_variant(self, written: str, expected: str) -> bool:
        if self.orthography.variants.join(written, expected):
            return True
        reforms = self._may_take_grave, self._may_drop_doubling, self._may_join_number
        if any(reform(written, expected) or reform(expected, written) for reform in reforms):
            return True
        if written == expected.translate(_NO_CIRCUMFLEX):
            return self._may_lose_circumflex(expected.lower())
        # The original follows the reform of 1990, unless it is another word: il boite.
        return (
            expected == written.translate(_NO_CIRCUMFLEX)
            and self._may_lose_circumflex(written.lower())
            and self._lemmas(expected.lower()) <= self._lemmas(written.lower())
        )

    def _may_take_grave(self, new: str, old: str) -> bool:
        """Since 1990, the future and the conditional may follow the present: cède, cèderai."""
        head, grave, tail = new.rpartition("è")
        return (
            bool(grave)
            and old == f"{head}é{tail}"
            and any(
                self._lexicon.paradigm(reading)
                .get("present third singular", "")
                .startswith(head.lower() + grave)
                for reading in self._lexicon.readings(old.lower())
                if reading.tense in ("futur_simple", "conditionnel")
            )
        )

    def _may_drop_doubling(self, new: str, old: str) -> bool:
        """ruissèle for ruisselle."""
        head, grave, tail = new.rpartition("è")
        return (
            bool(grave)
            and old == f"{head}e{tail[:1]}{tail}"
            and any(
                reading.category == "verb"
                and reading.lemma.endswith(("eler", "eter"))
                and not reading.lemma.endswith(self.orthography.kept_doubling)
                for reading in self._lexicon.readings(old.lower())
            )
        )

    def _may_join_number(self, new: str, old: str) -> bool:
        """deux-cent-vingt-trois for deux cent vingt-trois."""
        small, words = self.orthography.small_numbers, new.lower().split("-")
        if not set(words) <= small | self.orthography.other_number_words:
            return False
        links = ("-" if {one, other} <= small else " " for one, other in pairwise(words))
        spelt = words[0] + "".join(map(str.__add__, links, words[1:]))
        return old.lower() == spelt and new == old.replace(" ", "-")

    def _may_lose_circumflex(self, form: str) -> bool:
        readings = self._lexicon.readings(form)
        is_in_ending = form.endswith(self.orthography.circumflex_endings) and any(
            reading.tense in _MARKED_TENSES for reading in readings
        )
        return bool(readings) and not is_in_ending and form not in self.orthography.kept_circumflex

    def _lemmas(self, form: str) -> set[str]:
        return {bare(reading.lemma) for reading in self._lexicon.readings(form)}

    def _sounds(self, forms: Sequence[str]) -> set[str]:
        rows = product(*map(self._lexicon.sounds, forms))
        return {"".join(row).translate(_NEAR_VOWELS) for row in rows}

    def _readings(self, form: str) -> list[FrenchReading]:
        """Lefff files chevaux under cheval and under two odd lemmas. Lexique knows the real one."""
        readings = self._lexicon.readings(form)
        return [
            reading
            for reading in readings
            if reading.category not in ("noun", "adjective")
            or not any(o.zipf > reading.zipf and o[1:-1] == reading[1:-1] for o in readings)
        ]

    def _look_up(self, form: str, kind: str, opens: bool) -> tuple[list[Analysis], str]:
        """A token's analyses, and the same as the readings of french_words.pl."""
        readings = self._readings(form)
        if form != form.lower() and (opens or form.isupper() or not readings):
            readings = self._readings(form.lower()) + readings
        if not readings:
            return [], sequence([f"reading('',{_stand_in(form, kind)},none,[],0)"])
        commonest = max(reading.zipf for reading in readings)
        # Lexique's counts are no guide to which small word it is: que, leur, en.
        closed = max((r.zipf for r in readings if r.category in _CLOSED), default=0)
        terms = (
            compound(
                "reading",
                atom(reading.lemma),
                reading.category,
                reading.kind or "none",
                sequence(feature_terms(reading.features.items())),
                round(10 * (commonest - (closed if reading.category in _CLOSED else reading.zipf))),
            )
            for reading in readings
        )
        return list(map(_analysis, readings)), sequence(terms)


def _analysis(reading: FrenchReading) -> Analysis:
    return Analysis(reading.lemma, reading.category, tuple(reading.features.items()))


def _stand_in(form: str, kind: str) -> str:
    """The class that a token without readings has for its neighbours."""
    if kind in ("punctuation", "quote", "symbol"):
        return "hyphen" if form in ("-", "-t-") else "mark"
    return "numeral" if kind == "number" else "name" if form[0].isupper() else "unknown"
