"""Write Python values as Prolog terms. Whatever the text holds, it stays one atom or string."""

import re
from collections.abc import Iterable

_UNSAFE = re.compile("[\\\\'\"\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


def _escape(match: re.Match[str]) -> str:
    code = ord(match[0])
    # Prolog has no lone surrogates, and its C interface ends a text at NUL.
    return "\ufffd" if code == 0 or 0xD800 <= code <= 0xDFFF else f"\\x{code:x}\\"


def atom(text: str) -> str:
    return f"'{text if text.isalpha() else _UNSAFE.sub(_escape, text)}'"


def string(text: str) -> str:
    return f'"{_UNSAFE.sub(_escape, text)}"'


def sequence(terms: Iterable[str]) -> str:
    return f"[{','.join(terms)}]"


def compound(name: str, *terms: str | int) -> str:
    return f"{name}({','.join(map(str, terms))})"
