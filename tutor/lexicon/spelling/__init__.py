"""Guesses at what the writer of an unknown word meant."""
