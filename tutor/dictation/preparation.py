"""Keep the analysis of a dictation, so that correcting a copy needs no parsing.

The file is only a cache. One that is damaged, or from another release, is passed over.
"""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from tutor import __version__
from tutor.dictation.original import Original, Prepared
from tutor.dictation.records import Analysis, Tie, Word
from tutor.dictation.wording import can_describe

_FILE = "analysis.json"


def save_analysis(originals: Iterable[Original], folder: Path) -> None:
    sentences = dict(sentence for original in originals for sentence in original.analysis())
    content = json.dumps({"version": __version__, "sentences": sentences}, ensure_ascii=False)
    (folder / _FILE).write_text(content, "utf-8")


def load_analysis(folder: Path | None) -> Prepared:
    try:
        content = json.loads((folder / _FILE).read_bytes()) if folder else {}
        if content["version"] != __version__:
            return {}
        return {text: list(map(_word, words)) for text, words in content["sentences"].items()}
    except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return {}


def _word(stored: Any) -> Word:
    form, analyses, ties = stored
    word = Word(
        str(form),
        tuple(
            Analysis(str(lemma), category, tuple((name, value) for name, value in features))
            for lemma, category, features in analyses
        ),
        tuple(Tie(role, str(words)) for role, words in ties),
    )
    if not can_describe(word):
        raise ValueError(form)
    return word
