"""Derives the German word database from public packages. Run by scripts/build-lexicon."""
