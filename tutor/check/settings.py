"""What its neighbours say about a word. It spares the parser variants that could never win."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from tutor.lexicon.adjectives import ENDINGS
from tutor.text.dots import SURE_OPENERS
from tutor.text.tokens import Token
from tutor.text.word_lists import LISTS

# start: any word may have a capital here. determiner: also a declined adjective.
Before = Literal["start", "determiner", "title", "greeting", "other"]

_DETERMINERS = LISTS["determiners"]
_NAME_HEADS = LISTS["heads of names"]
_TITLES = LISTS["titles"]


class Setting(NamedTuple):
    before: Before
    is_attribute: bool = False  # it has the ending and the place of one: "die Große Stadt"


def leads_to(form: str) -> Before:
    """What a word is for the next one, as far as its spelling tells."""
    if form in LISTS["greetings"]:
        return "greeting"
    if form.lower() in _DETERMINERS:
        return "determiner"
    return "title" if form in _TITLES else "other"


def setting_of(tokens: Sequence[Token], at: int, before: Before) -> Setting:
    """`before` is what the previous word led to. What cannot matter is left out, for the cache."""
    form = tokens[at].text
    following = tokens[at + 1].text if at + 1 < len(tokens) else ""
    is_capital = form[0].isupper()
    if is_capital and before != "start":
        starts_name = _opens_name(tokens, at)
        before = "start" if starts_name or _starts_anew(tokens[at - 1], form) else before
    elif not is_capital and before in ("title", "greeting"):
        before = "other" if before == "title" else "determiner"
    may_be_attribute = form[-1] in "emnrs" and (is_capital or before == "determiner")
    return Setting(before, may_be_attribute and following[:1].isupper())


def _opens_name(tokens: Sequence[Token], at: int) -> bool:
    """One or two adjectives before the head of a name: Deutsche Demokratische Republik."""
    for word, following in pairwise(tokens[at : at + 3]):
        if not (word.text[0].isupper() and word.text.endswith(ENDINGS)):
            return False
        if following.text in _NAME_HEADS:
            return True
    return False


def _starts_anew(previous: Token, form: str) -> bool:
    if previous.kind == "number":  # the date or the address above a letter
        return form in SURE_OPENERS or form in ("Liebe", "Lieber")
    is_mark = previous.kind in ("quote", "symbol") or previous.text[-1] in ".!?:…)–—-"
    return is_mark and previous.text not in _TITLES
