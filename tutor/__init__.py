"""A German grammar tutor that says why a sentence is wrong.

>>> from tutor import Checker
>>> Checker().check("Der Kind spielt.").corrected
'Das Kind spielt.'
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from tutor.check.checker import Checker
    from tutor.diagnosis import Conflict, Diagnosis, Doubt, Result
    from tutor.errors import InputError, TutorError

__version__ = "0.1.0"
__all__ = ["Checker", "Conflict", "Diagnosis", "Doubt", "InputError", "Result", "TutorError"]

# Loaded on first use, so that importing one submodule does not pay for the checker.
_HOMES = {
    "Checker": "tutor.check.checker",
    "Conflict": "tutor.diagnosis",
    "Diagnosis": "tutor.diagnosis",
    "Doubt": "tutor.diagnosis",
    "InputError": "tutor.errors",
    "Result": "tutor.diagnosis",
    "TutorError": "tutor.errors",
}

# Hidden from type checkers, which would otherwise accept any misspelt name.
if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
