"""Composition analysis after Libben (1982): a notation for corrections, labels and statistics."""
