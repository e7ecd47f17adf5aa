import pytest

from tutor import Checker


@pytest.fixture(scope="session")
def checker():
    return Checker()
