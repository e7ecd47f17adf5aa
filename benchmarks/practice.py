"""Time the start of a session and the reports with 10,000 attempts in the logs.

Run it as `.venv/bin/python -m benchmarks.practice`.
"""

import json
import os
import subprocess
import sys
from datetime import UTC, datetime, timedelta
from itertools import cycle
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

_EXAMPLES = Path(__file__).parents[1] / "sessions" / "examples"
_SESSIONS, _ATTEMPTS_EACH = 250, 40
_RUNS = 5


def main() -> None:
    with TemporaryDirectory() as empty, TemporaryDirectory() as full:
        _write_logs(Path(full))
        print("| Command | No logs | 10,000 attempts |\n| --- | --- | --- |")
        for command in ("practice --seed 1", "practice --kind gap --seed 1", "progress"):
            times = (f"{_seconds(command, folder):.2f} s" for folder in (empty, full))
            print(f"| `tutor {command}` | {' | '.join(times)} |")


def _write_logs(folder: Path) -> None:
    """A session a day, made of the sample logs' records."""
    lines = (line for log in sorted(_EXAMPLES.iterdir()) for line in log.read_bytes().splitlines())
    records = cycle([json.loads(line) for line in lines])
    for day in range(_SESSIONS):
        time, attempts = datetime.now(UTC) - timedelta(days=day + 1), 0
        with (folder / f"{day}.jsonl").open("w", encoding="utf-8") as log:
            while attempts < _ATTEMPTS_EACH:
                record = next(records) | {"learner": "Anna", "time": time.isoformat()}
                attempts += record["type"] == "attempt"
                print(json.dumps(record), file=log)


def _seconds(command: str, folder: str) -> float:
    """The median processor time from start to exit, without input."""
    arguments = [*command.split(), "--learner", "Anna", "--sessions", folder]

    def run() -> float:
        before = os.times()
        subprocess.run(
            [sys.executable, "-m", "tutor", *arguments], input=b"", capture_output=True, check=True
        )
        after = os.times()
        return sum(after[2:4]) - sum(before[2:4])

    return median(run() for _ in range(_RUNS))


if __name__ == "__main__":
    main()
