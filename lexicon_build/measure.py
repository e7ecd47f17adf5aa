"""Measures the lexicon on a learner corpus: python -m lexicon_build.measure CORPUS.m2 WORDS.txt

WORDS.txt holds the function words of the grammar, between white space.
"""

import sys
import time
from collections.abc import Iterator
from pathlib import Path

from tutor.lexicon import GermanLexicon
from tutor.lexicon.letters import capitalised, uncapitalised

_THRESHOLDS = (1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 10.0)


def read_corpus(path: Path) -> Iterator[tuple[str, str | None]]:
    """Each word with its respelling, and each word that was left alone with None."""
    for block in path.read_text(encoding="utf-8").strip().split("\n\n"):
        sentence, *edits = block.split("\n")
        words = sentence.split()[1:]
        touched: set[int] = set()
        for edit in edits:
            span, kind, correction = edit[2:].split("|||")[:3]
            start, end = map(int, span.split())
            touched.update(range(start, end))
            is_one_word = end - start == 1 and correction.isalpha() and words[start].isalpha()
            if kind == "R:SPELL" and is_one_word:
                yield words[start], correction
        yield from ((w, None) for i, w in enumerate(words) if i not in touched and w.isalpha())


def main(corpus: Path, function_words: set[str]) -> None:
    """Print coverage, the ranking of guesses, and what each cost threshold would give."""
    lexicon = GermanLexicon(function_words)

    def is_known(word: str) -> bool:
        spellings = (word, capitalised(word), uncapitalised(word))
        return len(word) < 2 or any(s in function_words or lexicon.readings(s) for s in spellings)

    pairs = list(read_corpus(corpus))
    correct = [word for word, meant in pairs if meant is None]
    misspelt = [(word, meant.lower()) for word, meant in pairs if meant]
    unknown = [word for word in correct if not is_known(word)]
    detected = [(word, meant) for word, meant in misspelt if not is_known(word)]
    print(f"correct words unknown: {len(unknown) / len(correct):.2%} of {len(correct)}")
    print(f"misspellings unknown: {len(detected) / len(misspelt):.1%} of {len(misspelt)}")

    started = time.process_time()
    guesses = {word: lexicon.guesses(word) for word in {*unknown, *dict(detected)}}
    print(f"{(time.process_time() - started) / len(guesses) * 1000:.2f} ms a guess")
    ranked = [([g.form.lower() for g in guesses[word]], meant) for word, meant in detected]
    for top in (1, 4):
        right = sum(meant in forms[:top] for forms, meant in ranked)
        print(f"of these, right within the first {top}: {right / len(ranked):.1%}")

    print("cost up to | misspellings reached | first guess right | correct words reached")
    for limit in _THRESHOLDS:
        cheap = {word for word, found in guesses.items() if found and found[0].cost <= limit}
        hits = [guesses[word][0].form.lower() == meant for word, meant in detected if word in cheap]
        alarms = sum(word in cheap for word in unknown) / len(correct)
        print(f"{limit:g} | {len(hits) / len(misspelt):.1%} | ", end="")
        print(f"{sum(hits) / max(len(hits), 1):.1%} | {alarms:.3%}")


if __name__ == "__main__":
    main(Path(sys.argv[1]), set(Path(sys.argv[2]).read_text(encoding="utf-8").split()))
