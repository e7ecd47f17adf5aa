"""What the sentence splitter needs to know about a language."""

from collections.abc import Callable, Container
from typing import NamedTuple

from tutor.text import dots
from tutor.text.tokens import Token, tokenize


class Writing(NamedTuple):
    tokenize: Callable[[str], list[Token]]
    # Words whose capital shows that a sentence starts, and those whose capital may show it.
    sure_openers: Container[str]
    openers: Container[str]
    # Whether two halves at a line break keep their hyphen: grand-/mère, but not mai-/son.
    has_hyphen: Callable[[str, str], bool]


GERMAN = Writing(tokenize, dots.SURE_OPENERS, dots.OPENERS, lambda first, second: False)
