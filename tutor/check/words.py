"""Write a passage as the list of words that prolog/lexicon.pl reads."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from tutor.check.passages import Passage
from tutor.check.readings import name_analysis
from tutor.check.settings import Before, Setting, leads_to, setting_of
from tutor.check.variants import Variant, Variants, capitalised, lowered
from tutor.engine import atom, compound, sequence
from tutor.lexicon import Adjective, Name, Noun, Reading
from tutor.text.tokens import Kind, Token
from tutor.text.word_lists import LISTS

_YEAR = re.compile(r"1[0-9]{3}|20[0-9]{2}")
_DATE = re.compile(r"\d+[./-]\d+[./-]\d+|\d{4}[/–-]\d+")
_DAY_OR_TIME = re.compile(r"[0-3]?\d\.[01]?\d")
_CODE = re.compile(r"[A-Z]{0,3}\d+[a-zA-Z]?|\d+(?:ern?|te[nrms]?)")
_UNIT = "noun({},neuter,[any],[any],one,[measure],mass)"
_COMPOUNDED = 2.8  # a rarer noun beside another is more likely part of a name
_WORDS_KEPT = 4096  # about 3 MB


class _Word(NamedTuple):
    variants: tuple[Variant, ...]
    leads_to: Before
    is_noun: bool = False


class WordWriter:
    def __init__(self, variants: Variants, function_words: frozenset[str]) -> None:
        self._variants = variants
        self._function_words = function_words
        self._word = lru_cache(maxsize=_WORDS_KEPT)(self._analyse_word)
        self._sign = lru_cache(maxsize=256)(self._analyse_sign)

    def words(self, tokens: Sequence[Token], passage: Passage) -> str:
        chosen = [tokens[at] for at in passage.positions]
        words = self._words(tokens, passage)
        forms = {variant.form for word in words for variant in word.variants}
        prefixes: set[str] = set()  # those that an earlier verb may have left behind
        written = []
        for n, (token, word) in enumerate(zip(chosen, words, strict=True)):
            separable = [
                (verb, prefix)
                for variant in word.variants
                for verb, particles in variant.separable
                for prefix in sorted(forms.intersection(particles))
            ]
            extra = [f"separable({atom(verb)},{atom(prefix)})" for verb, prefix in separable]
            if n == 0 and passage.is_sentence and _lacks_capital(token.text):
                extra.append("small_start")
            variants = word.variants
            if n and token.text[-1] == "e" and token.text.istitle() and _is_dative(chosen[n - 1]):
                variants += self._variants.old_dative(token.text)
            if n + 1 == len(words):
                if passage.is_sentence and _is_unclosed(tokens, passage.positions[n]):
                    extra.append("unclosed")
            elif token.kind == "word" and _is_doubled(token.text, chosen[n + 1].text):
                variants += tuple(v._replace(slip="twice") for v in variants if v.slip == "none")
            elif token.kind == chosen[n + 1].kind == "word" and token.text != chosen[n + 1].text:
                nouns = word.is_noun and word.leads_to != "title" and words[n + 1].is_noun
                variants += self._variants.joined(token.text, chosen[n + 1].text, nouns=nouns)
            terms = [
                v.term([*extra, f"prefix({atom(v.form)})"] if v.form in prefixes else extra)
                for v in variants
            ]
            written.append(f"[{','.join(terms)}]")
            prefixes.update([prefix for _, prefix in separable])
        return sequence(written)

    def _words(self, tokens: Sequence[Token], passage: Passage) -> list[_Word]:
        words = []
        before: Before = "start"
        for at in passage.positions:
            token = tokens[at]
            if token.kind == "word" and not _is_sign(token.text):
                word = self._word(token.text, setting_of(tokens, at, before))
            else:
                word = self._sign(token.text.replace(" ", ""), token.kind)
            words.append(word)
            before = word.leads_to
        return words

    def _analyse_word(self, form: str, setting: Setting) -> _Word:
        variants = self._variants.of(form, setting)
        likeliest = variants[0].form
        readings = (
            () if likeliest in self._function_words else self._variants.lexicon.readings(likeliest)
        )
        if not readings:
            return _Word(variants, leads_to(form))
        return _Word(variants, _leads_to(form, readings[0]), _is_plain_noun(readings))

    def _analyse_sign(self, form: str, kind: Kind) -> _Word:
        if form == "s":
            form = "'s"
        elif kind == "abbreviation":
            closed = (f for f in (form.lower(), lowered(form)) if f in self._function_words)
            form = next(closed, form)
        analyses = (
            []
            if form in self._function_words and kind in ("word", "abbreviation")
            else _plain(form, kind)
        )
        terms = ",".join(f"0-{analysis}" for analysis in analyses)
        return _Word((Variant(form, "none", 0, terms),), leads_to(form))


def _is_plain_noun(readings: Sequence[Reading]) -> bool:
    """One that may be half a compound, unlike the name in "Viele Grüße Neumann"."""
    noun = readings[0]
    if not isinstance(noun, Noun) or noun.zipf < _COMPOUNDED:
        return False
    return not any(isinstance(other, Name) and other.zipf >= noun.zipf for other in readings)


def _is_doubled(form: str, following: str) -> bool:
    """By mistake, that is: "vielen vielen Dank" is meant."""
    return lowered(form) == following and not following.startswith("viel")


def _is_dative(article: Token) -> bool:
    """Dem, meinem, halbem, im and zum."""
    return article.text.endswith("em") or article.text.lower() in ("am", "beim", "im", "vom", "zum")


def _lacks_capital(form: str) -> bool:
    """The brands eBay and iPhone keep their small letter."""
    return form[:2].islower() and capitalised(form) != form


def _is_unclosed(tokens: Sequence[Token], last: int) -> bool:
    """An emoji ends a sentence as well as a stop does, and a date may end a heading."""
    goes_on = any(t.kind == "symbol" or t.text == "(" for t in tokens[last + 1 : last + 2])
    is_date = _DATE.fullmatch(tokens[last].text)
    return tokens[last].kind in ("word", "number") and not goes_on and not is_date


def _is_sign(form: str) -> bool:
    """A word token that has no place in a lexicon: Ein-, km, 70er, B2, Parkstr, the s of gehts."""
    if form.isalpha():
        return form in LISTS["units"] or form == "s" or form.endswith("str")
    return form[-1] == "-" or _CODE.fullmatch(form) is not None


def _leads_to(form: str, reading: Reading) -> Before:
    if (listed := leads_to(form)) != "other":
        return listed
    if isinstance(reading, Adjective) and reading.ending and not reading.nominal:
        return "determiner"
    is_given = isinstance(reading, Name) and reading.kind == "given" and not reading.genitive
    return "title" if is_given else "other"


def _plain(form: str, kind: Kind) -> list[str]:
    """The analyses of what is not an ordinary word."""
    text = atom(form)
    match kind:
        case "number":
            use = "year" if _YEAR.fullmatch(form) else "date" if _DATE.fullmatch(form) else "plain"
            uses = ("plain", "date") if _DAY_OR_TIME.fullmatch(form) else (use,)
            return [compound("number", text, "one" if form == "1" else use) for use in uses]
        case "ordinal":
            return ["ordinal", compound("adjective", text, "positive", text, "''", "invariable")]
        case "punctuation" if form in ("/", "&"):
            return []
        case "punctuation":
            mark = "?" if "?" in form else "–" if form[0] in "-–—―" else form[0]
            return [compound("mark", atom(mark)), *(["stop"] if mark in ".?!:;…" else [])]
        case "word" if form in LISTS["units"]:
            return [_UNIT.format(text)]
        case "word" if form[-1] != "-":
            return [
                name_analysis(form),
                compound("adjective", text, "positive", text, "''", "invariable"),
            ]
        case "word":
            return [compound("truncated", text)]
        case "symbol" if len(form) == 1:
            return [_UNIT.format(text)]
        case "abbreviation" if form[0].islower():
            return [
                compound("adverb", text, "particle"),
                compound("adjective", text, "positive", text, "''", "invariable"),
            ]
        case _:
            return [name_analysis(form), _UNIT.format(text)]
