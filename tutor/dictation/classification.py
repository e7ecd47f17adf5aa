"""Say what kind of error one word, or a few merged or split ones, is for another."""

from collections.abc import Sequence
from typing import NamedTuple

from tutor.alignment import bare
from tutor.diagnosis import Conflict
from tutor.dictation.comparison import Comparison, compare
from tutor.dictation.language import Language
from tutor.dictation.records import Analysis, Word
from tutor.dictation.typography import letters_of, plain
from tutor.lexicon.letters import capitalised, uncapitalised

_SPELT_OUT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


class Verdict(NamedTuple):
    """`reason` is the key of its message."""

    kind: str
    reason: str
    written: tuple[Word, ...] = ()
    expected: tuple[Word, ...] = ()
    conflicts: tuple[Conflict, ...] = ()
    is_homophone: bool = False


def of_capitals(written: str, expected: Word, *, opens: bool) -> Verdict:
    categories = {analysis.category for analysis in expected.analyses}
    if written[1:] != plain(expected.form)[1:]:
        reason = "other"
    elif written[0].isupper():
        reason = "small"
    elif opens:
        reason = "start"
    else:
        reason = "name" if categories == {"name"} else "noun" if categories == {"noun"} else "big"
    return Verdict("case", f"case.{reason}", expected=(expected,))


def of_word(written: str, expected: Word, language: Language) -> Verdict:
    if language.orthography.doublets.join(written, expected.form):
        return Verdict("lexical", "plain", expected=(expected,))
    misspelt = _misspelling(written, plain(expected.form))
    forms = _spellings(written, expected.form)
    analyses = tuple(dict.fromkeys(a for form in forms for a in language.alone(form)))
    if not analyses:
        return Verdict(*misspelt, (Word(written),), (expected,))
    if not expected.analyses:
        return Verdict(*misspelt)
    comparison = compare(analyses, expected.analyses)
    is_common = any(map(language.is_common, forms))
    is_other_class = any(conflict.feature == "category" for conflict in comparison.conflicts)
    if comparison.may_be_same_word and (is_common or not is_other_class):
        # "hab" for "habe" and "geh" for "geht" are bare stems, and not meant as orders.
        if _are_orders(comparison.written) and expected.form.startswith(written):
            return Verdict("grammatical", "stem", expected=(expected,))
        reason = "form" if comparison.is_same_word else "plain"
        if not comparison.conflicts and _is_elision(written, plain(expected.form)):
            reason = "elision"
        words = (Word(written, comparison.written),), (expected,)
        return Verdict("grammatical", reason, *words, comparison.conflicts)
    is_homophone = language.sound_alike([written], [expected.form])
    if not is_common or (not is_homophone and _is_far_fetched(written, expected, language)):
        return Verdict(*misspelt, expected=(expected,))
    words = (Word(written, _with_other_words(comparison.written, analyses)),), (expected,)
    is_accent = misspelt[0] == "accent"
    kind, reason = misspelt if is_accent and not is_homophone else (_kind(comparison), "word")
    return Verdict(kind, reason, *words, comparison.conflicts, is_homophone)


def of_regrouping(written: Sequence[str], expected: Sequence[Word], language: Language) -> Verdict:
    """One side or both have several words."""
    reason = "one_word" if len(expected) == 1 else "apart" if len(written) == 1 else "divided"
    if letters_of(bare("".join(written))) != letters_of(bare("".join(w.form for w in expected))):
        reason = "plain"
    known = [[f for f in (form, uncapitalised(form)) if language.is_common(f)] for form in written]
    forms = [word.form for word in expected]
    # "petit enfant" for "petits-enfants" has the compound's own words, and no others.
    is_compound = len(expected) == 1 and forms[0].count("-") == len(written) - 1
    if all(known) and not is_compound and language.sound_alike(written, forms):
        words = tuple(
            Word(form, language.alone(spellings[0]))
            for form, spellings in zip(written, known, strict=True)
        )
        return Verdict("lexical_grammatical", reason, words, tuple(expected), is_homophone=True)
    if reason == "plain":
        return Verdict("lexical", reason, expected=tuple(expected))
    return Verdict("space", reason, expected=tuple(expected))


def _is_elision(written: str, expected: str) -> bool:
    return expected.endswith("'") and written[:-1].lower() == expected[:-1].lower()


def _is_far_fetched(written: str, expected: Word, language: Language) -> bool:
    """Who writes "Kleide" for "Kleider", or "weis" for "weiß", hardly means a verb of its own."""
    analyses = language.alone(written)
    if not analyses:
        return written[0].isupper() and all(a.category == "noun" for a in expected.analyses)
    return _are_orders(analyses)


def _are_orders(analyses: Sequence[Analysis]) -> bool:
    return all(("tense", "imperative") in analysis.features for analysis in analyses)


def _with_other_words(
    nearest: tuple[Analysis, ...], analyses: Sequence[Analysis]
) -> tuple[Analysis, ...]:
    """Of a wrong word, the nearest reading need not be the one meant: "wahr" for "war"."""
    shown = {(analysis.lemma, analysis.category) for analysis in nearest}
    return nearest + tuple(a for a in analyses if (a.lemma, a.category) not in shown)


def _kind(comparison: Comparison) -> str:
    return "lexical" if comparison.may_be_same_form else "lexical_grammatical"


def _spellings(written: str, expected: str) -> list[str]:
    """A wrong capital, or that of a sentence's first word, must not hide which word it is."""
    forms = [written, uncapitalised(written)]
    if expected[0].isupper():
        forms.append(capitalised(written))
    return list(dict.fromkeys(forms))


def _misspelling(written: str, expected: str) -> tuple[str, str]:
    """The kind and the reason. Umlauts and ß are also typed as ae, oe, ue and ss."""
    one, other = written.lower(), expected.lower()
    if one.replace("ß", "ss") == other.replace("ß", "ss"):
        return "accent", "eszett"
    if one.replace("ç", "c") == other.replace("ç", "c"):
        return "accent", "cedilla"
    if bare(one) in (bare(other), bare(other.translate(_SPELT_OUT))):
        return "accent", "accent"
    # "drei" for "3" and "Monsieur" for "M." are not misspelt.
    is_short = any(sign.isdigit() or sign == "." for sign in one + other)
    return "lexical", "plain" if is_short else "misspelt"
