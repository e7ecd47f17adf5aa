"""German words that begin with what was typed."""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property

from tutor.lexicon.database import Database
from tutor.lexicon.german import DATABASE
from tutor.practice.session import Session

_SPELT_OUT = {"ä": "ae", "ö": "oe", "ü": "ue"}
_WORD = re.compile(r"[^\W\d_]+")
_MOST = 12


class _Frequencies(Database):
    def commonest(self, start: str) -> list[str]:
        """In lower case and with ss for ß, and not all of them words."""
        query = (
            "SELECT word FROM frequencies WHERE word >= ? AND word < ? AND centizipf >= 300 "
            f"ORDER BY centizipf DESC LIMIT {2 * _MOST}"
        )
        return [word for (word,) in self._rows(query, start, f"{start}\uffff")]


class Words:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._frequencies = _Frequencies(DATABASE)

    def beginning(self, start: str) -> list[str]:
        """The words of the exercises first, and then the commonest of the lexicon."""
        found = matching(start, self._taught)
        return list(dict.fromkeys([*found, *self._common(start)]))[: max(_MOST, len(found))]

    @cached_property
    def _taught(self) -> list[str]:
        chooser = self._session.chooser
        answers = (a for t in chooser.topics for e in t.exercises for a in e.answers)
        # A sentence's first word has a capital that is not its own.
        words = {word for answer in answers for word in _WORD.findall(answer)[1:]}
        return sorted(words | chooser.generator.words, key=str.casefold)

    def _common(self, start: str) -> Iterator[str]:
        lexicon = self._session.examiner.dictionary.lexicon
        with_umlauts = start = start.casefold()
        for umlaut, letters in _SPELT_OUT.items():
            with_umlauts = with_umlauts.replace(letters, umlaut)
        for beginning in dict.fromkeys((start, with_umlauts)):
            for word in self._frequencies.commonest(beginning):
                spellings = (word, word.replace("ss", "ß"))
                forms = (form for one in spellings for form in (one, one.capitalize()))
                best = max(forms, key=lexicon.familiarity)
                if lexicon.familiarity(best):
                    yield best


def matching(start: str, choices: Iterable[str]) -> list[str]:
    """Case does not count, and “ue” stands for “ü”."""
    table = str.maketrans(_SPELT_OUT)
    plain = start.casefold().translate(table)
    return [choice for choice in choices if choice.casefold().translate(table).startswith(plain)]
