"""The benchmarks reach into the checker, so a renamed stage must show here. Nothing is timed."""

import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]


def benchmark(*arguments):
    command = [sys.executable, "-m", "benchmarks", *arguments]
    return subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8")


def test_every_table_and_every_stage(tmp_path):
    corpus = tmp_path / "corpus.m2"
    corpus.write_text("S Der Kind spielt .\n\nS Ich weiß , dass er hat keine Zeit .\n", "utf-8")
    process = benchmark(corpus)
    assert (process.returncode, process.stderr) == (0, "")
    assert process.stdout.startswith("2 sentences")
    for heading in ("First answer", "Run", "Stage", "Words", "Slowest sentences"):
        assert f"\n| {heading} " in process.stdout
    assert process.stdout.count("| Python: ") == 4
    assert len(re.findall(r"\| Prolog: .*% \| +[1-9][\d,]* \|", process.stdout)) == 4


def test_a_missing_file_gets_one_line():
    process = benchmark("absent.txt")
    assert process.stderr == "benchmark: absent.txt: no such file or directory\n"
    assert process.returncode == 2
