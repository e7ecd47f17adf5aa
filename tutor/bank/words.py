"""Compare a result with a corpus word by word, since their codes and spans differ."""

import re
from collections.abc import Iterable
from difflib import SequenceMatcher

from tutor.diagnosis import Diagnosis
from tutor.text.m2 import CorpusSentence, Edit

Change = tuple[int, int, tuple[str, ...]]

_WORD_OR_MARK = re.compile(r"\w+|\S")


def wrong_words(sentence: CorpusSentence) -> set[int]:
    """The tokens that the corpus corrects. A missing word counts on the token after it."""
    last = len(sentence.spans) - 1
    return {
        place
        for edit in sentence.edits
        for place in range(edit.start, edit.end) or [min(edit.start, last)]
    }


def flagged_words(sentence: CorpusSentence, diagnoses: Iterable[Diagnosis]) -> set[int]:
    """The tokens that the diagnoses touch, by the same rule for a missing word."""
    flagged: set[int] = set()
    spans = sentence.spans
    for diagnosis in diagnoses:
        touched = [
            place
            for place, (start, end) in enumerate(spans)
            if start < diagnosis.end and diagnosis.start < end
        ]
        following = sum(start < diagnosis.start for start, _ in spans)
        flagged.update(touched or [min(following, len(spans) - 1)])
    return flagged


def is_found(edit: Edit, flagged: set[int]) -> bool:
    """A gap has two neighbours, and a mark on either has found it."""
    return not flagged.isdisjoint(range(edit.start, edit.end) or (edit.start - 1, edit.start))


def word_changes(before: str, after: str) -> set[Change]:
    """What turns one sentence into the other, as ranges of words with their replacements."""
    old, new = _WORD_OR_MARK.findall(before), _WORD_OR_MARK.findall(after)
    changes: set[Change] = set()
    opcodes = SequenceMatcher(a=old, b=new, autojunk=False).get_opcodes()
    for operation, start, end, new_start, new_end in opcodes:
        words = tuple(new[new_start:new_end])
        if operation == "equal":
            continue
        if len(words) == end - start:
            # Word for word, so that mending one of two neighbours earns its half.
            changes.update((at, at + 1, (word,)) for at, word in enumerate(words, start))
        else:
            changes.add((start, end, words))
    return changes
