"""Dictations in French and German, after Beaufort and Roekhaut's PlatON."""
