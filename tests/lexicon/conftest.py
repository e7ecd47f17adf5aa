import pytest

from tutor import Checker
from tutor.check.grammar import function_words
from tutor.lexicon import GermanLexicon


@pytest.fixture(scope="session")
def lexicon():
    return GermanLexicon(function_words())


@pytest.fixture(scope="session")
def checker():
    return Checker()
