import csv
import json
from pathlib import Path

import pytest

from tutor.diagnosis import Diagnosis, Result
from tutor.practice.dictation_log import log_dictation
from tutor.practice.log import Log
from tutor.text.yaml_files import load_yaml

EXAMPLES = Path(__file__).parents[2] / "sessions" / "examples"
NAME = "=<i>\x1b[31m"
UNSURE = "Ich xqzvwrtke heute: <script>."


@pytest.fixture
def lessons(start):
    for learner in ("Anna", NAME):
        session = start(learner)
        for line in ("Ich helfe den Mann.", "Ich helfe dem Mann.", "Wir danken dem Kind."):
            session.say(line)
    session.say(UNSURE)


def test_a_learners_progress(tutor, lessons):
    report = json.loads(tutor("progress", "--learner", "anna", "--format", "json").stdout)
    dative = next(skill for skill in report["skills"] if skill["skill"] == "dative")
    assert (report["version"], report["attempts"], dative["trend"]) == (1, 3, [0.4, 0.52])
    assert "█████·····   52%  ▄▅" in tutor("progress", "--learner", "Anna").stdout


def test_the_class_view_and_its_bank_entries(tutor, lessons, tmp_path):
    output = tutor("progress", "--all").stdout
    assert "agreement.case: 2 times, by 2 learners" in output and "Ich helfe [den] Mann." in output
    assert "\x1b" not in output
    (tmp_path / "bank.yaml").write_text(output.splitlines()[-1])
    assert load_yaml(tmp_path / "bank.yaml")[0]["text"] == UNSURE


def test_text_stays_text_in_csv_and_html(tutor, lessons):
    rows = list(csv.reader(tutor("progress", "--all", "--format", "csv").stdout.splitlines()))
    assert {row[0] for row in rows[1:]} == {"skill", "error", "unsure"}
    assert not any(cell.startswith("=") for row in rows for cell in row)
    page = tutor("progress", "--all", "--format", "html").stdout
    assert "<svg" in page and "&lt;script&gt;" in page
    assert not any(text in page for text in ("<script", "<i>", "://", "\x1b"))


def test_replay_marks_what_differs(tutor, start, tmp_path):
    start().say("Ich helfe den Mann.")
    (log,) = tmp_path.glob("*.jsonl")
    same = tutor("replay", log)
    assert same.returncode == 0 and "≠" not in same.stdout and "“den” → “dem”" in same.stdout
    log.write_bytes(log.read_bytes().replace(b"agreement.case", b"agreement.gender"))
    changed = tutor("replay", log)
    assert changed.returncode == 1 and "≠" in changed.stdout


def test_a_dictation_counts_and_is_replayed_as_it_was(tutor, tmp_path):
    log, original = Log(tmp_path, "Anna"), "C’est l’été."
    apostrophe = Diagnosis("dictation.typography", 1, 2, "’", "")
    accent = Diagnosis("dictation.accent", 8, 9, "é", "")
    for text, found in ("C'est l’été.", apostrophe), ("C’est l’eté.", accent):
        log_dictation(log, "Anna", "summer", "fr", original, Result(text, "errors", "", (found,)))
    report = json.loads(tutor("progress", "--all", "--format", "json").stdout)
    (skill,) = report["learners"][0]["skills"]
    assert (skill["skill"], skill["right"], skill["wrong"]) == ("dictation_fr", 1, 1)
    assert report["attempts"] == 2 and [e["code"] for e in report["errors"]] == ["dictation.accent"]
    replayed = tutor("replay", log.path)
    assert replayed.returncode == 0 and f"Dictation summer: {original}" in replayed.stdout
    assert "working on" not in tutor("--learner", "Anna").stdout


def test_the_sample_logs_stay_readable(tutor):
    process = tutor("progress", "--all", "--sessions", EXAMPLES, "--format", "json")
    assert process.stderr == "" and len(json.loads(process.stdout)["learners"]) == 2
    assert "judged differently" in tutor("replay", next(EXAMPLES.glob("*.jsonl"))).stdout


@pytest.mark.parametrize(
    "arguments",
    [
        ("replay", __file__),
        ("replay", "missing.jsonl"),
        ("progress", "--sessions", "missing"),
        ("practice", "--sessions", __file__),
        ("practice", "--learner", " "),
        ("practice", "--topic", "cooking"),
        ("practice", "--topic", "relative", "--kind", "build"),
    ],
)
def test_bad_input_gets_one_line(tutor, arguments):
    process = tutor(*arguments)
    assert (process.returncode, process.stdout, process.stderr.count("\n")) == (2, "", 1)


def test_a_skipped_dictation_sentence_is_no_example_of_an_error(tutor, tmp_path):
    missing = Diagnosis("dictation.missing_word", 0, 0, "Il dort.", "")
    result = Result("", "errors", "Il dort.", (missing,))
    log_dictation(Log(tmp_path, "Anna"), "Anna", "nuit", "fr", "Il dort.", result)
    report = json.loads(tutor("progress", "--all", "--format", "json").stdout)
    assert (report["attempts"], report["errors"]) == (1, [])
