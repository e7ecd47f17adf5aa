"""Time the whole command, as users run it."""

import os
import subprocess
import sys
import time
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from tutor.errors import TutorError

_FIRST = ["Gestern ich habe der Kind geholfen."]
_STARTS = 9
_RSS_UNIT = 1 if sys.platform == "darwin" else 1024


class Run(NamedTuple):
    """`cpu_seconds` adds up all processes, and `megabytes` is the peak of the largest."""

    seconds: float
    cpu_seconds: float
    megabytes: float
    sentences: int


def first_answer() -> Run:
    """The median of several starts."""
    return sorted(check(_FIRST) for _ in range(_STARTS))[_STARTS // 2]


def cold_start() -> Run:
    """The first start after an install, which compiles the grammar."""
    with TemporaryDirectory() as empty:
        return check(_FIRST, 1, TUTOR_CACHE_DIR=empty)


def check(texts: Sequence[str], jobs: int = 1, **environment: str) -> Run:
    with TemporaryDirectory() as folder:
        file = Path(folder, "sentences.txt")
        file.write_text("".join(f"{text}\n" for text in texts), "utf-8")
        options = ["--lines", "--format", "jsonl", "--jobs", str(jobs)]
        return run_tutor("check", *options, file, **environment)._replace(sentences=len(texts))


def run_tutor(*arguments: str | Path, **environment: str) -> Run:
    began = time.perf_counter()
    with subprocess.Popen(
        [sys.executable, "-P", "-m", "tutor", *arguments],
        stdout=subprocess.DEVNULL,
        env=os.environ | environment,
    ) as process:
        _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - began
    if (code := os.waitstatus_to_exitcode(status)) not in (0, 1):
        raise TutorError(f"tutor {arguments[0]} ended with status {code}")
    megabytes = usage.ru_maxrss * _RSS_UNIT / 2**20
    return Run(seconds, usage.ru_utime + usage.ru_stime, megabytes, 0)
