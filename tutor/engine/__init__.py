"""The bridge to SWI-Prolog: the only code that imports pyswip."""

from tutor.engine.bridge import ask
from tutor.engine.terms import atom, compound, sequence, string

__all__ = ["ask", "atom", "compound", "sequence", "string"]
