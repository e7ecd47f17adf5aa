"""Environment variables that hold only while Prolog starts."""

import locale
import os
import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager


@contextmanager
def environment(**variables: str) -> Iterator[None]:
    before = {name: os.environ[name] for name in variables if name in os.environ}
    os.environ.update(variables)
    try:
        yield
    finally:
        for name in variables:
            os.environ.pop(name, None)
        os.environ.update(before)


def utf8_locale() -> AbstractContextManager[None]:
    """In the C locale, Prolog aborts on meeting an umlaut in a folder's name."""
    if locale.setlocale(locale.LC_CTYPE) not in ("C", "POSIX"):
        return environment()
    return environment(LC_ALL="en_US.UTF-8" if sys.platform == "darwin" else "C.UTF-8")
