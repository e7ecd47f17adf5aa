"""All forms of a verb without a separable prefix, from its principal parts."""

import re
from functools import lru_cache
from typing import NamedTuple

from tutor.lexicon.letters import SIBILANTS, with_umlaut
from tutor.lexicon.records import PERSONS

Variants = tuple[str, ...]
Slot = tuple[str, str | None, str | None]  # form, tense, person

_WITHOUT_IMPERATIVE = ("dürfen", "können", "mögen", "müssen", "sollen", "wollen")
_EXCEPTIONS: dict[str, dict[Slot, Variants]] = {
    "sein": {
        ("finite", "present", "1s"): ("bin",),
        ("finite", "present", "2s"): ("bist",),
        ("finite", "present", "1p"): ("sind",),
        ("finite", "present", "2p"): ("seid",),
        ("finite", "present", "3p"): ("sind",),
        ("finite", "subjunctive1", "1s"): ("sei",),
        ("finite", "subjunctive1", "2s"): ("seist", "seiest"),
        ("finite", "subjunctive1", "3s"): ("sei",),
        ("imperative", None, "2s"): ("sei",),
        ("imperative", None, "2p"): ("seid",),
    },
    "werden": {
        ("finite", "present", "1s"): ("werde",),
        ("finite", "present", "2s"): ("wirst",),
        ("imperative", None, "2s"): ("werde", "werd"),
    },
    "tun": {("finite", "present", "1s"): ("tue", "tu")},
    "sehen": {("imperative", None, "2s"): ("sieh", "siehe")},
}


class Parts(NamedTuple):
    """Principal parts, in the third person. Of several variants, the first is the usual one."""

    infinitive: str
    present: Variants
    past: Variants
    participles: Variants
    subjunctive: Variants = ()  # where it is not the past with an umlaut: stürbe

    @classmethod
    def weak(cls, infinitive: str, takes_ge: bool | None = None) -> "Parts":
        """The parts of a regular verb; whether ge- is needed is guessed unless it is given."""
        if takes_ge is None:
            takes_ge = not re.match(
                r"(be|ge|er|ver|zer|ent|emp|miss)[^aeiouäöü]*[aeiouäöüy].*e[lr]?n$"
                r"|.*[aeiouäöüy].*ieren$",
                infinitive,
            )
        present = _with_t(stem_of(infinitive))
        return cls(infinitive, (present,), (present + "e",), ("ge" * takes_ge + present,))

    def inseparable(self, prefix: str) -> "Parts":
        """The same conjugation after an unstressed prefix, which displaces ge-."""

        def join(forms: Variants) -> Variants:
            return tuple(prefix + form for form in forms)

        own_ge = self.infinitive.startswith("ge") and not self.participles[0].startswith("geg")
        has_ge = self.participles[0].startswith("ge") and not own_ge
        participles = tuple(form[2:] if has_ge else form for form in self.participles)
        return Parts(
            prefix + self.infinitive,
            *map(join, (self.present, self.past, participles, self.subjunctive)),
        )


def stem_of(infinitive: str) -> str:
    """The infinitive without its ending: mach, sammel, tu."""
    has_en = infinitive.endswith("en") and not infinitive.endswith("knien")
    return infinitive[:-2] if has_en else infinitive[:-1]


def present_participle(infinitive: str) -> str:
    """Machend and sammelnd, but tuend and seiend."""
    return infinitive + "d" if infinitive[-2:] in ("en", "ln", "rn") else infinitive[:-1] + "end"


@lru_cache(maxsize=256)
def conjugate(parts: Parts) -> dict[Slot, Variants]:
    """Every slot of the paradigm with its variants. Callers must not change the result."""
    stem = stem_of(parts.infinitive)
    subjunctives = parts.subjunctive or tuple(map(_subjunctive, parts.past))
    tenses = {
        "present": [_present(parts.infinitive, third) for third in parts.present],
        "past": [_past(third) for third in parts.past],
        "subjunctive1": [_subjunctive1(parts.infinitive)],
        "subjunctive2": [_subjunctive2(third, parts.past) for third in subjunctives],
    }
    table: dict[Slot, Variants] = {
        ("infinitive", None, None): (parts.infinitive,),
        ("participle", None, None): parts.participles,
    }
    for tense, rows in tenses.items():
        for person, *variants in zip(PERSONS, *rows, strict=True):
            table["finite", tense, person] = tuple(" ".join(variants).split())
    if parts.infinitive not in _WITHOUT_IMPERATIVE:
        singulars = (_imperative(stem, third) for third in parts.present)
        table["imperative", None, "2s"] = tuple(" ".join(singulars).split())
        table["imperative", None, "2p"] = (_with_t(stem),)
    return table | _EXCEPTIONS.get(parts.infinitive, {})


# Each tense below is a row of six cells, with a space between the variants in a cell.


def _present(infinitive: str, third: str) -> tuple[str, ...]:
    stem = stem_of(infinitive)
    if not third.endswith("t"):  # the modals and wissen
        first, second = third, _with_st(third)
    elif stem.endswith("t") and not third.endswith("tet"):  # hält, tritt
        first, second = _with_e(stem), third + "st"
    else:
        first, second = _with_e(stem), _with_st(third[:-1])
    return first, second, third, infinitive, _with_t(stem), infinitive


def _past(third: str) -> tuple[str, ...]:
    if third.endswith("e") and not third.endswith("ie"):
        return third, third + "st", third, third + "n", third + "t", third + "n"
    plural = third.removesuffix("e") + "en"
    if third.endswith(SIBILANTS):
        second = f"{third}est {third}t"
    else:
        second = f"{third}est {third}st" if third.endswith(("d", "t")) else third + "st"
    return third, second, third, plural, _with_t(third), plural


def _subjunctive1(infinitive: str) -> tuple[str, ...]:
    stem = stem_of(infinitive)
    singular = _with_e(stem)
    if infinitive.endswith(("ln", "rn")):
        return singular, stem + "st", singular, infinitive, stem + "t", infinitive
    return singular, stem + "est", singular, stem + "en", stem + "et", stem + "en"


def _subjunctive2(third: str, pasts: Variants) -> tuple[str, ...]:
    second, second_plural = third + "st", third + "t"
    if third not in pasts and not third.endswith(("te", "de", "se", "ße")):  # wärst, kämt
        second += f" {third[:-1]}st"
        second_plural += f" {third[:-1]}t"
    return third, second, third, third + "n", second_plural, third + "n"


def _subjunctive(past: str) -> str:
    return past if past.endswith("e") else _mutated(past) + "e"


def _mutated(past: str) -> str:
    """Only the root vowel mutates: unterschrieb stays as it is."""
    return past if re.search("[ie][^aou]*$", past) else with_umlaut(past)


def _imperative(stem: str, third: str) -> str:
    if _root_vowel(stem) in ("e", "ö") and _root_vowel(third) in ("i", "ie"):  # nimm, lies, tritt
        return third if stem.endswith("t") else third[:-1]
    if _needs_e(stem) or re.search("[^aeiou]e[lr]$|[ae][iu]er$|[^e]ig$", stem):
        return _with_e(stem) + (f" {stem}" if stem.endswith(("d", "t")) else "")
    return f"{stem} {_with_e(stem)}"


def _root_vowel(stem: str) -> str:
    vowels: list[str] = re.findall("[aeiouäöüy]+", stem.replace("qu", "q"))
    return vowels[-1] if vowels else ""


def _needs_e(stem: str) -> bool:
    """Arbeitet, atmet and rechnet, but lernt and wohnt."""
    return re.search("(?:[dt]|(?:[^aeiouäöüyhlrmn]|ch)[mn])$", stem) is not None


def _with_t(stem: str) -> str:
    return stem + ("et" if _needs_e(stem) else "t")


def _with_st(stem: str) -> str:
    return stem + ("t" if stem.endswith(SIBILANTS) else "st")


def _with_e(stem: str) -> str:
    if re.search("[aeiouäöüy].*[^aeiouäöü]el$", stem):
        return f"{stem[:-2]}le {stem}e"
    if re.search("[aeiouäöüy].*[^aeioäöü]er$", stem):
        return f"{stem}e {stem[:-2]}re"
    return stem if stem.endswith("ie") else stem + "e"
