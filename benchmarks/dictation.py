"""Time the correction of a 566-word dictation, and of one ten times as long.

As in Beaufort and Roekhaut's paper, correcting runs from the copy's text to its finished HTML
page, and the analysis of the original counts as preparing. All times are processor time.
"""

import tempfile
import time
import tracemalloc
from argparse import ArgumentParser
from collections.abc import Callable, Iterator
from itertools import cycle, islice
from pathlib import Path
from random import Random
from typing import TypeVar

from tutor.dictation.comparison import compare
from tutor.dictation.copies import Copy, read_parts
from tutor.dictation.corrector import correct
from tutor.dictation.language import LANGUAGES, Language, load_language
from tutor.dictation.library import shipped
from tutor.dictation.original import Original
from tutor.dictation.preparation import load_analysis, save_analysis
from tutor.dictation.wording import wording
from tutor.errors import TutorError
from tutor.render.dictation_files import page
from tutor.render.report_lines import table

T = TypeVar("T")

_SPOILT = 20  # one word in this many; the paper's copies have 13 errors on average
_ENDINGS = {"de": ("e", "en", "er", "es", "t", ""), "fr": ("e", "es", "ent", "er", "é", "s", "")}


def main() -> None:
    parser = ArgumentParser(prog="python -m benchmarks.dictation", description=__doc__)
    for code, name in LANGUAGES.items():
        parser.add_argument(
            f"--{code}", metavar="FILE", help=f"{name} text (default: the shipped ones, repeated)"
        )
    parser.add_argument("--words", metavar="N", type=int, default=566)
    parser.add_argument("--runs", metavar="N", type=int, default=5, help="the fastest is printed")
    arguments = parser.parse_args()
    if min(arguments.words, arguments.runs) < 1:
        parser.error("--words and --runs need a number from 1 up")
    rows = [
        ["Language", "Words", "Errors", "Prepare, ms", "Correct, ms", "Unprepared, ms", "Peak MB"]
    ]
    try:
        for code in LANGUAGES:
            text = _text(getattr(arguments, code), code)
            for size in (arguments.words, 10 * arguments.words):
                rows.append(_row(code, list(islice(cycle(text.split()), size)), arguments.runs))
    except TutorError as error:
        parser.exit(2, f"benchmark: {error}\n")
    print("\n".join(table(rows)))


def _text(file: str | None, code: str) -> str:
    if file:
        return read_parts(file, load_language(code), lines=False)[0]
    return " ".join(dictation.text for dictation in shipped() if dictation.language == code)


def _row(code: str, words: list[str], runs: int) -> list[str]:
    text, copy = " ".join(words), " ".join(_spoilt(words, code, Random(1)))
    errors, *seconds = map(min, zip(*(_run(code, text, copy) for _ in range(runs)), strict=True))
    language = _started(code)
    tracemalloc.start()
    _corrected(Original(text, language), copy)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    times = (f"{1000 * part:,.0f}" for part in seconds)
    return [LANGUAGES[code], f"{len(words):,}", f"{errors:.0f}", *times, f"{peak / 1e6:.1f}"]


def _run(code: str, text: str, copy: str) -> tuple[float, float, float, float]:
    """An original that is not prepared has those sentences analysed in which the copy errs."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        preparing, _ = _timed(code, lambda it: save_analysis([Original(text, it)], folder))
        correcting, errors = _timed(
            code, lambda it: _corrected(Original(text, it, load_analysis(folder)), copy)
        )
    unprepared, _ = _timed(code, lambda it: _corrected(Original(text, it), copy))
    return errors, preparing, correcting, unprepared


def _timed(code: str, work: Callable[[Language], T]) -> tuple[float, T]:
    language = _started(code)
    start = time.process_time()
    result = work(language)
    return time.process_time() - start, result


def _started(code: str) -> Language:
    """With nothing of the text in a cache."""
    language = load_language(code)
    sentence = {"de": "Vögel singen.", "fr": "Nous rions."}[code]
    _corrected(Original(sentence, language), sentence[:-2])
    compare.cache_clear()
    return language


def _corrected(original: Original, text: str) -> int:
    correction = correct(original, text, wording("en"))
    "".join(page([Copy("copy", [correction])], None, original.language.code, wording("en"), 3))
    return len(correction.errors)


def _spoilt(words: list[str], code: str, random: Random) -> Iterator[str]:
    """Half of the errors are other endings; the rest are lost letters and lost words."""
    for word in words:
        if random.randrange(_SPOILT):
            yield word
        elif (kind := random.random()) < 0.5:
            yield word.rstrip("enrsté.,") + random.choice(_ENDINGS[code])
        elif kind < 0.9:
            at = random.randrange(len(word))
            yield word[:at] + word[at + 1 :]


if __name__ == "__main__":
    main()
