"""Sentence banks: sentences with what grammar says of them, and how the checker compares.

`files` reads `entries` and `m2` corpora, `trials` judges each result, `report` gathers the
trials with their `scores`, `baseline` compares them with a saved run, and `adding` writes.
"""
