"""Cut two versions of a text into the units of correction, and into stretches that correspond."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from tutor.alignment import LetterCosts, align_words
from tutor.composition.notation import has_letters
from tutor.text.characters import INVISIBLE, normalise
from tutor.text.tokens import Token
from tutor.text.writing import Writing

# The search for the fewest corrections is quadratic, so a longer sentence is searched in parts.
_LONGEST_STRETCH = 70
_RUN = re.compile(r"\S+")
_UNSEEN = re.compile(rf"[{INVISIBLE}]|(?<=\w)-\s*\n\s*(?=\w)")
_STOPS = tuple(".!?…")
_COSTS = LetterCosts()


class Unit(NamedTuple):
    """A word or a mark. Units with the same `key` are one word, though maybe not written alike."""

    gap: str
    text: str
    start: int
    key: str

    @property
    def is_mark(self) -> bool:
        return not has_letters(self.text)

    @property
    def is_stop(self) -> bool:
        return self.text.startswith(_STOPS)

    def looks_like(self, other: "Unit") -> bool:
        """Whether they differ at most in what a reader does not see, or in a line break."""
        return self.text == other.text or _seen(self.text) == _seen(other.text)


def stretches(
    original: str, corrected: str, writing: Writing
) -> Iterator[tuple[list[Unit], list[Unit]]]:
    """Pairs that cover both texts. Each ends at a full stop that they share, if one is near."""
    source, target = _units(original, writing), _units(corrected, writing)
    written: list[Unit] = []
    right: list[Unit] = []
    for step in align_words([u.text for u in source], [u.text for u in target], _COSTS):
        one, other = source[step.start : step.end], target[step.target_start : step.target_end]
        if len(one) != len(other) and (key := _letters(one)) and key == _letters(other):
            one, other = [_joined(one, key)], [_joined(other, key)]
        written += one
        right += other
        is_stop = not step.is_gap and one[-1].is_stop and other[-1].is_stop
        if is_stop or max(len(written), len(right)) >= _LONGEST_STRETCH:
            yield written, right
            written, right = [], []
    yield written, right


def _units(text: str, writing: Writing) -> list[Unit]:
    """With their gaps they hold every character up to the last visible one."""
    cuts = {0} | {
        token.start
        for last, token in pairwise(writing.tokenize(text))
        if not _is_one_word(text, last, token)
    }
    units, end = [], 0
    for run in _RUN.finditer(text):
        inner = (at for at in range(run.start() + 1, run.end()) if at in cuts)
        for start, stop in pairwise([run.start(), *inner, run.end()]):
            word = text[start:stop]
            units.append(Unit(text[end:start], word, start, normalise(word).lower()))
            end = stop
    return units


def _is_one_word(text: str, last: Token, token: Token) -> bool:
    """A bracket holds don't or well-known whole."""
    around = text[token.start - 1], text[token.start]
    if last.kind == token.kind == "word" or all(map(str.isalnum, around)):
        return True
    hyphen = token if token.text == "-" else last
    around = text[hyphen.start - 1 : hyphen.start], text[hyphen.end : hyphen.end + 1]
    return hyphen.text == "-" and all(map(str.isalnum, around))


def _letters(units: Sequence[Unit]) -> str:
    if any(unit.is_mark and unit.text != "-" for unit in units):
        return ""
    return "".join(unit.key for unit in units).replace("-", "")


def _joined(units: Sequence[Unit], key: str) -> Unit:
    """Words that were wrongly split or joined are one spelling error."""
    text = units[0].text + "".join(unit.gap + unit.text for unit in units[1:])
    return units[0]._replace(text=text, key=key)


def _seen(text: str) -> str:
    return unicodedata.normalize("NFC", _UNSEEN.sub("", text))
