"""`tutor bank` as it is typed, with the real checker."""

import json
import subprocess
import sys
from xml.etree import ElementTree

import pytest

PASSING = """\
- {text: Das Kind spielt., expect: correct, tags: [easy]}
- {text: Der Kind spielt., expect: [agreement.gender], fix: Das Kind spielt.}
"""
# Each expectation is false on purpose.
FAILING = """\
- {text: Der Hund schläft., expect: [agreement]}
- {text: Das Lampe ist neu., expect: correct}
- {text: Das Tisch ist alt., expect: [order]}
- {text: Der Haus ist alt., expect: [agreement], fix: Ein Haus ist alt.}
"""


@pytest.fixture
def tutor(tmp_path):
    (tmp_path / "good.yaml").write_text(PASSING, "utf-8")
    (tmp_path / "bad.yaml").write_text(FAILING, "utf-8")

    def run(*arguments):
        command = [sys.executable, "-m", "tutor", "bank", *arguments]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8")
        assert "Traceback" not in done.stderr
        return done

    return run


def test_a_bank_that_holds(tutor):
    done = tutor("run", "good.yaml")
    assert (done.returncode, done.stderr) == (0, "")
    assert "2 sentences, 2 passed" in done.stdout


def test_the_four_failures_are_told_apart(tutor):
    done = tutor("run", "bad.yaml")
    assert done.returncode == 1
    headings = ("Wrongly accepted", "Wrongly rejected", "Wrong diagnosis", "Wrong fix")
    for line, heading in enumerate(headings, 1):
        assert f"{heading} (1)\n  bad.yaml:{line}: " in done.stdout


def test_junit(tutor):
    root = ElementTree.fromstring(tutor("run", ".", "--format", "junit").stdout.encode())
    counts = [(suite.get("name"), suite.get("failures")) for suite in root]
    assert counts == [("bad.yaml", "4"), ("good.yaml", "0")]


def test_jobs_do_not_change_the_report(tutor):
    one, two = (tutor("run", *["."] * 7, "-f", "json", "--jobs", jobs).stdout for jobs in "12")
    assert one == two
    assert json.loads(one)["summary"]["sentences"] == 42


def test_tags(tutor):
    assert "1 sentence, 1 passed" in tutor("run", ".", "--tag", "Easy").stdout
    done = tutor("run", "--tag", "dativ")
    assert done.returncode == 2 and "dative" in done.stderr


def test_a_bad_file_does_not_lose_the_others(tutor, tmp_path):
    done = tutor("run", "missing.yaml", "good.yaml", "--save", "run.json")
    assert done.returncode == 2
    assert done.stderr.startswith("tutor: missing.yaml: no such file")
    assert "2 passed" in done.stdout
    assert not (tmp_path / "run.json").exists()


def test_baseline(tutor):
    tutor("run", "bad.yaml", "--save", "run.json")
    done = tutor("run", ".", "--baseline", "run.json")
    assert done.returncode == 0
    assert "good.yaml:1: Das Kind spielt. [new]" in done.stdout


def test_saving_never_overwrites_a_bank(tutor, tmp_path):
    assert tutor("run", "--save", "good.yaml").returncode == 2
    assert (tmp_path / "good.yaml").read_text("utf-8") == PASSING


def test_corpus(tutor, tmp_path):
    corpus = "S Der Kind spielt .\nA 0 1|||R:DET:FORM|||Das|||REQUIRED|||-NONE-|||0\n"
    (tmp_path / "corpus.m2").write_text(corpus)
    scores = json.loads(tutor("run", "corpus.m2", "-f", "json").stdout)["corpus"]
    assert scores["detection"]["f0.5"] == scores["correction"]["f0.5"] == 100


def test_add_records_the_present_diagnosis(tutor, tmp_path):
    done = tutor("add", "new.yaml", "--text", "Der Kind spielt.", "--tag", "a1")
    entry = (
        "{text: Der Kind spielt., expect: [agreement.gender], fix: Das Kind spielt., tags: [a1]}"
    )
    assert done.stdout == f"new.yaml:3: {entry}\n"
    assert (tmp_path / "new.yaml").read_text() == f"version: 1\nsentences:\n  - {entry}\n"


def test_add_marks_what_the_checker_gets_wrong(tutor):
    done = tutor("add", "good.yaml", "--text", "Der Hund schläft.", "--expect", "order")
    assert "known_failure: true" in done.stdout
    assert tutor("run", "good.yaml").returncode == 0
