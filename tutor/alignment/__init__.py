"""Align two versions of a text, word by word and letter by letter. Needs no lexicon or grammar.

>>> from tutor.alignment import LetterCosts, align_words
>>> costs = LetterCosts(endings=[["er", "é"]])
>>> [tuple(step) for step in align_words(["a", "manger"], ["il", "a", "mangé"], costs)]
[(0, 0, 0, 1), (0, 1, 1, 2), (1, 2, 2, 3)]
>>> costs.edits("manger", "mangé")
[Step(start=4, end=6, target_start=4, target_end=5)]
"""

from tutor.alignment.letters import LetterCosts, bare
from tutor.alignment.step import Step
from tutor.alignment.words import align_words

__all__ = ["LetterCosts", "Step", "align_words", "bare"]
