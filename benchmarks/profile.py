"""Time `tutor profile`, and compare its German stages with ratings: python -m benchmarks.profile"""

import json
import statistics
import sys
import time
from argparse import ArgumentParser
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import cycle
from pathlib import Path

from tutor.errors import TutorError
from tutor.profile.profiler import Profile, Profiler
from tutor.profile.texts import whole
from tutor.text.reader import read_items

# The length of the text that took Persson's program 35 seconds.
_WORDS = 1450
_BUDGET_SECONDS = 0.5
_RUNS = 5
_SAMPLE = Path(__file__).with_name("profile_sample.txt")
_LEVELS = ("A1", "A2", "B1", "B2", "C1", "C2")


def main() -> int:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("file", nargs="?", default=_SAMPLE, help="French text to time")
    parser.add_argument(
        "--ratings",
        metavar="FILE",
        type=Path,
        help='instead, correlate with German essays: JSON lines with "text" and a CEFR "level"',
    )
    arguments = parser.parse_args()
    try:
        if arguments.ratings:
            print(*_correlations(arguments.ratings), sep="\n")
            return 0
        return _speed(arguments.file)
    # Too few essays, or essays all of one level, have no correlation.
    except (TutorError, OSError, ValueError, ZeroDivisionError) as error:
        print(f"benchmark: {error}", file=sys.stderr)
        return 2


def _speed(file: str | Path) -> int:
    """Each run has a new profiler, so that no word has been looked up before."""
    text = _of_length(file)
    fresh, again = [], []
    for _ in range(_RUNS):
        profiler = Profiler("fr")
        fresh.append(_seconds(profiler, text))
        again.append(_seconds(profiler, text))
    figures = Profiler("fr").profile(text).statistics
    print(
        f"{figures['words']} words, {figures['lemmas']} lemmas; processor time, median of {_RUNS}"
    )
    print(f"every word new      {statistics.median(fresh):.2f} s  (budget {_BUDGET_SECONDS} s)")
    print(f"words seen before   {statistics.median(again):.2f} s")
    return int(statistics.median(fresh) >= _BUDGET_SECONDS)


def _of_length(file: str | Path) -> str:
    """The first sentences of the file. A short one is repeated."""
    profiler = Profiler("fr")
    sentences = [item.text for item in read_items(file, writing=profiler.writing)]
    chosen, words = [], 0
    for number, sentence in enumerate(cycle(sentences), 1):
        chosen.append(sentence)
        words += len(profiler.profile(sentence).words)
        if words >= _WORDS:
            return " ".join(chosen)
        if number == len(sentences) and not words:
            break
    raise TutorError(f"no words in {file}")


def _seconds(profiler: Profiler, text: str) -> float:
    began = time.process_time()
    json.dumps(profiler.profile(text).to_dict())
    return time.process_time() - began


def _correlations(file: Path) -> Iterator[str]:
    essays = [json.loads(line) for line in file.read_text("utf-8").split("\n") if line]
    profiler = Profiler("de")
    texts = (whole(essay["text"], profiler.writing) for essay in essays)
    profiles = list(profiler.profiles(profiler.analyse(texts)))
    levels = [_LEVELS.index(essay["level"]) for essay in essays]
    measures: dict[str, list[float | None]] = {
        "stage": [profile.estimate.stage for profile in profiles],
        "stage, with none as 0": [profile.estimate.stage or 0 for profile in profiles],
        "case accuracy": [_accuracy(profile, "accuracy.case") for profile in profiles],
        "noun phrase agreement": [_accuracy(p, "accuracy.noun_phrase") for p in profiles],
        "verb agreement": [_accuracy(profile, "accuracy.verb") for profile in profiles],
    }
    yield "Spearman's rho with the level  texts    rho  length alone  with length held equal"
    for name, values in measures.items():
        rows = [
            (value, level, len(profile.words))
            for value, level, profile in zip(values, levels, profiles, strict=True)
            if value is not None
        ]
        value, level, length = (_ranks(column) for column in zip(*rows, strict=True))
        own, baseline = statistics.correlation(value, level), statistics.correlation(length, level)
        shared = statistics.correlation(value, length)
        partial = (own - baseline * shared) / ((1 - baseline**2) * (1 - shared**2)) ** 0.5
        yield f"{name:<30} {len(rows):>5} {own:>6.2f} {baseline:>13.2f} {partial:>23.2f}"
    yield "\nLevel  none     1     2     3     4     5"
    for number in sorted(set(levels)):
        stages = [s for s, level in zip(measures["stage"], levels, strict=True) if level == number]
        counts = "".join(f"{stages.count(stage):>6}" for stage in (None, 1, 2, 3, 4, 5))
        yield f"{_LEVELS[number]:<5}{counts}"


def _accuracy(profile: Profile, code: str) -> float | None:
    verdicts = [i.agrees for i in profile.indicators if i.code == code and i.agrees is not None]
    return statistics.mean(verdicts) if verdicts else None


def _ranks(values: Sequence[float]) -> list[float]:
    """Equal values share the mean of their ranks."""
    places = defaultdict(list)
    for place, value in enumerate(sorted(values)):
        places[value].append(place)
    return [statistics.fmean(places[value]) for value in values]


if __name__ == "__main__":
    sys.exit(main())
