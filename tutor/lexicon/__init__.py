"""Analysis, generation and spelling of German word forms."""

from tutor.lexicon.german import GermanLexicon
from tutor.lexicon.records import Adjective, Guess, Name, Noun, Numeral, Reading, Verb

__all__ = ["Adjective", "GermanLexicon", "Guess", "Name", "Noun", "Numeral", "Reading", "Verb"]
