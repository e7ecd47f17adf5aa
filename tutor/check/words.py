"""Write a passage as the list of words that prolog/lexicon.pl reads."""

import re
from collections.abc import Sequence
from functools import lru_cache

from tutor.check.passages import Passage
from tutor.check.readings import name_analysis
from tutor.check.variants import Variant, Variants
from tutor.engine import atom, compound, sequence
from tutor.text.tokens import Token

_YEAR = re.compile(r"1[0-9]{3}|20[0-9]{2}")
_DATE = re.compile(r"\d+[./-]\d+[./-]\d+|\d{4}[/–-]\d+")
_UNIT = "noun({},neuter,[any],[any],one,[measure],mass)"


class WordWriter:
    def __init__(self, variants: Variants, function_words: frozenset[str]) -> None:
        self._function_words = function_words
        self._of_word = lru_cache(maxsize=8192)(variants.of)
        self._joined = variants.joined

    def words(self, tokens: Sequence[Token], passage: Passage) -> str:
        chosen = [tokens[position] for position in passage.positions]
        rows = [self._variants(tokens, position, passage) for position in passage.positions]
        forms = {variant.form for row in rows for variant in row}
        separable = [
            [pair for variant in row for pair in variant.separable if pair[1] in forms]
            for row in rows
        ]
        prefixes: set[str] = set()
        written = []
        for n, (token, row) in enumerate(zip(chosen, rows, strict=True)):
            extra = [compound("separable", atom(verb), atom(p)) for verb, p in separable[n]]
            if passage.is_sentence and n == 0 and token.text[0].islower():
                extra.append("small_start")
            if passage.is_sentence and n == len(rows) - 1 and token.kind in ("word", "number"):
                extra.append("unclosed")
            if n + 1 < len(rows) and token.kind == chosen[n + 1].kind == "word":
                row += self._joined(token.text, chosen[n + 1].text)
            written.append(
                sequence(
                    v.term([*extra, f"prefix({atom(v.form)})"] if v.form in prefixes else extra)
                    for v in row
                )
            )
            prefixes.update(prefix for _, prefix in separable[n])
        return sequence(written)

    def _variants(self, tokens: Sequence[Token], at: int, passage: Passage) -> tuple[Variant, ...]:
        token = tokens[at]
        if token.kind == "word" and not token.text.endswith("-"):
            return self._of_word(token.text, at == passage.positions[0] or _opens(tokens, at))
        form = token.text.replace(" ", "")
        if token.kind == "abbreviation" and form.lower() in self._function_words:
            form = form.lower()
        elif token.kind == "abbreviation" and form[0].lower() + form[1:] in self._function_words:
            form = form[0].lower() + form[1:]
        analyses = [] if form in self._function_words and form[0].isalpha() else _plain(token, form)
        return (Variant(form, "none", 0, tuple(f"0-{analysis}" for analysis in analyses)),)


def _opens(tokens: Sequence[Token], at: int) -> bool:
    previous = tokens[at - 1]
    return previous.kind in ("quote", "symbol") or previous.text[-1] in ".!?:…)–—-"


def _plain(token: Token, form: str) -> list[str]:
    """The analyses of what is not an ordinary word."""
    text = atom(form)
    match token.kind:
        case "number":
            kind = "year" if _YEAR.fullmatch(form) else "date" if _DATE.fullmatch(form) else "plain"
            return [compound("number", text, "one" if form == "1" else kind)]
        case "ordinal":
            return ["ordinal", compound("adjective", text, "positive", text, "''", "invariable")]
        case "punctuation" if form in ("/", "&"):
            return []
        case "punctuation":
            mark = "?" if "?" in form else "–" if form[0] in "-–—―" else form[0]
            return [compound("mark", atom(mark)), *(["stop"] if mark in ".?!:;…" else [])]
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
