"""Numbers written as words."""

import re

_UNIT = "(?:zwei|zwo|drei|vier|fünf|sechs|sieben|acht|neun)"
_TEEN = "(?:zehn|elf|zwölf|(?:drei|vier|fünf|sech|sieb|acht|neun)zehn)"
_TEN = "(?:dreißig|(?:zwan|vier|fünf|sech|sieb|acht|neun)zig)"
_BELOW_100 = f"(?:(?:(?:ein|{_UNIT})und)?{_TEN}|{_TEEN}|{_UNIT}|eins?)"
_CARDINAL = f"(?:{_BELOW_100}?(?:hundert|tausend|hunderttausend)(?:und(?=.))?){{0,3}}{_BELOW_100}?"
_OTHERS = ("null", "anderthalb", "eineinhalb")
_STARTS = ("ein", "zw", "dre", "vie", "fün", "sec", "sie", "ach", "neu", "zeh", "elf", "hun", "tau")

SIMPLE_CARDINALS = (
    *("null", "eins", "zwei", "drei", "vier", "fünf", "sechs", "sieben", "acht", "neun", "zehn"),
    *("elf", "zwölf", "dreizehn", "vierzehn", "fünfzehn", "sechzehn", "siebzehn", "achtzehn"),
    *("neunzehn", "zwanzig", "dreißig", "vierzig", "fünfzig", "sechzig", "siebzig", "achtzig"),
    *("neunzig", "hundert", "tausend"),
)


def is_cardinal(word: str) -> bool:
    """Whether `word` is a number like einundzwanzig. The article ein is not one."""
    if not word.startswith(_STARTS):
        return word in _OTHERS
    whole = re.sub("(?<=...)(und)?einhalb$", "", word)
    return word != "ein" and re.fullmatch(_CARDINAL, whole) is not None


def is_high_ordinal(stem: str) -> bool:
    """Whether `stem` is an ordinal from zwanzigst- upwards. The lower ones are listed."""
    return stem.endswith(("igst", "hundertst", "tausendst")) and is_cardinal(stem[:-2])
