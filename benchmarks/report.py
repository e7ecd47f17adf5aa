"""The measurements as Markdown."""

import os
import platform
import subprocess
from collections.abc import Iterable, Sequence
from itertools import pairwise
from statistics import fmean, median
from textwrap import shorten

from benchmarks.commands import Run
from benchmarks.stages import Sentence
from tutor.engine.installation import find_program

_LENGTHS = (0, 5, 10, 15, 20, 30, 50)
_SLOWEST = 3


def setting(texts: Sequence[str]) -> str:
    prolog = subprocess.check_output([find_program(), "--version"], text=True).strip()
    return (
        f"{len(texts):,} sentences of {fmean(map(_words, texts)):.1f} words on average. "
        f"{os.cpu_count()} cores, Python {platform.python_version()}, {prolog}."
    )


def first_answer(cold: Run, warm: Run) -> str:
    return _table(
        ("First answer", "ms", "CPU ms", "Peak MB"),
        (
            (name, _ms(run.seconds, 0), _ms(run.cpu_seconds, 0), f"{run.megabytes:.0f}")
            for name, run in (("once, compiling the grammar", cold), ("afterwards", warm))
        ),
    )


def jobs(start: Run, tenth: Run, one: Run, two: Run) -> str:
    table = _table(
        ("Run", "Sentences", "Seconds", "CPU seconds", "ms a sentence, less the start", "Peak MB"),
        (
            (
                name,
                f"{run.sentences:,}",
                f"{run.seconds:.2f}",
                f"{run.cpu_seconds:.2f}",
                _ms(max(run.seconds - start.seconds, 0) / run.sentences),
                f"{run.megabytes:.0f}",
            )
            for name, run in (("one job, a tenth", tenth), ("one job", one), ("two jobs", two))
        ),
    )
    return (
        f"{table}\n\nTwo jobs give {one.seconds / two.seconds:.2f} times the throughput of one. "
        f"Ten times the input takes {one.megabytes / tenth.megabytes:.2f} times the memory."
    )


def by_stage(sentences: Sequence[Sentence]) -> str:
    stages = dict.fromkeys(stage for sentence in sentences for stage in sentence.stage_seconds)
    seconds = {stage: fmean(s.stage_seconds.get(stage, 0) for s in sentences) for stage in stages}
    inferences = {stage: fmean(s.stage_inferences[stage] for s in sentences) for stage in stages}
    return _table(
        ("Stage", "CPU ms a sentence", "Share", "Inferences"),
        (
            (
                stage,
                _ms(seconds[stage], 2),
                f"{seconds[stage] / sum(seconds.values()):.0%}",
                f"{inferences[stage]:,.0f}" if inferences[stage] else "",
            )
            for stage in stages
        ),
    )


def by_length(sentences: Sequence[Sentence]) -> str:
    groups = {
        f"{low + 1} to {high}": [s for s in sentences if low < _words(s.text) <= high]
        for low, high in pairwise(_LENGTHS)
    }
    groups[f"over {_LENGTHS[-1]}"] = [s for s in sentences if _words(s.text) > _LENGTHS[-1]]
    groups["all"] = list(sentences)
    return _table(
        ("Words", "Sentences", "Mean CPU ms", "Median", "Most", "Mean inferences", "Most"),
        (
            (
                name,
                f"{len(group):,}",
                *(_ms(of([s.seconds for s in group])) for of in (fmean, median, max)),
                *(f"{of([s.inferences for s in group]):,.0f}" for of in (fmean, max)),
            )
            for name, group in groups.items()
            if group
        ),
    )


def slowest(sentences: Sequence[Sentence]) -> str:
    seconds = fmean(sentence.seconds for sentence in sentences)
    inferences = fmean(sentence.inferences for sentence in sentences) or 1
    return _table(
        ("Slowest sentences", "Words", "CPU ms", "× mean", "Inferences", "× mean"),
        (
            (
                shorten(s.text, 50, placeholder=" …").replace("|", r"\|"),
                str(_words(s.text)),
                _ms(s.seconds),
                f"{s.seconds / seconds:.1f}",
                f"{s.inferences:,}",
                f"{s.inferences / inferences:.1f}",
            )
            for s in sorted(sentences, key=lambda sentence: -sentence.seconds)[:_SLOWEST]
        ),
    )


def _words(text: str) -> int:
    return len(text.split())


def _ms(seconds: float, decimals: int = 1) -> str:
    return f"{seconds * 1000:,.{decimals}f}"


def _table(header: Sequence[str], body: Iterable[Sequence[str]]) -> str:
    """The first column names the row, and the others are figures."""
    rows = [header, *body]
    first, *others = (max(4, *map(len, column)) for column in zip(*rows, strict=True))
    rows.insert(1, ["-" * first, *(":".rjust(width, "-") for width in others)])
    return "\n".join(
        f"| {' | '.join([name.ljust(first), *map(str.rjust, figures, others)])} |"
        for name, *figures in rows
    )
