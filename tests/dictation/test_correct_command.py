import csv
import json
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
ORIGINAL = "Les enfants jouent dans le jardin. Ma grand-mère prépare le goûter."
CLASS = {
    "class/texte.txt": ORIGINAL,
    "class/=anne.txt": ORIGINAL.replace("jouent", "joue").replace("jardin", "<script>\x1b[2J"),
    "class/bob.txt": ORIGINAL.replace("jouent", "joues"),
    "class/chloé.txt": ORIGINAL,
    "class/empty.txt": "",
    "class/other.txt": "Demain nous partirons très tôt pour visiter Marseille.",
    "class/scan.pdf": b"%PDF-1.4",
    "class/.DS_Store": b"\0",
}
CORRECT = ("correct", "--lang", "fr")


def test_a_class_in_the_terminal(dictation):
    process = dictation(*CORRECT, "class/texte.txt", "class", files=CLASS)
    assert process.returncode == 2 and process.stderr.count("\n") == 1
    assert "scan.pdf" in process.stderr and "\x1b" not in process.stdout
    assert "jou[es] → jou[ent]  Grammatical error" in process.stdout
    summary = process.stdout.partition("Class summary")[2]
    assert re.search(r"bob.txt +90% +1\n.*chloé.txt +100% +0\n.*empty.*\n.*not look", summary)
    assert re.search(r"jouent +2 +joue, joues", summary) and "texte" not in summary


def test_the_summary_as_csv(dictation):
    files = CLASS | {"=anne.txt": CLASS["class/bob.txt"]}
    process = dictation(
        *CORRECT, "class/texte.txt", "=anne.txt", "class/empty.txt", "-f", "csv", files=files
    )
    rows = list(csv.DictReader(process.stdout.removeprefix("\ufeff").splitlines()))
    assert [(r["type"], r["source"], r["mark"], r["word"], r["copies"]) for r in rows] == [
        ("copy", "'=anne.txt", "90", "", ""),
        ("copy", "class/empty.txt", "", "", ""),
        ("word", "", "", "jouent", "1"),
    ]


def test_the_page_stands_alone_and_every_error_can_be_focused(dictation):
    page = dictation(*CORRECT, "class/texte.txt", "class", "-f", "html", files=CLASS).stdout
    assert not re.search(r"<script|<link|src=|https?:|\x1b", page) and "&lt;" in page
    described = re.findall(r'tabindex="0" aria-describedby="([^"]+)"', page)
    assert len(described) > 2 and described == re.findall(r'role="tooltip" id="([^"]+)"', page)
    assert "jou<mark>es</mark>" in page and "jouer, verb, present, 3rd person, plural" in page


def test_a_file_as_people_save_it_is_a_faultless_copy(dictation):
    saved = "Les enfants jouent dans le jar-\r\ndin. Ma grand-\r\nmère prépare le goûter.\r\n\r\n"
    files = {"o.txt": ORIGINAL, "c.txt": saved.encode("cp1252")}
    process = dictation(*CORRECT, "o.txt", "c.txt", "-f", "jsonl", files=files)
    record = json.loads(process.stdout)
    assert (process.returncode, record["text"], record["diagnoses"]) == (0, ORIGINAL, [])


def test_lines_give_one_record_each(dictation):
    files = {"o.txt": "Il dort.\n\nElle rit.\nFin.\n"}
    arguments = (*CORRECT, "--lines", "-f", "jsonl", "o.txt", "-")
    process = dictation(*arguments, typed="Il dors.\n\nElle rit. \n", files=files)
    records = list(map(json.loads, process.stdout.splitlines()))
    assert [(r["text"], r["status"], r["mark"], r["problem"]) for r in records] == [
        ("Il dors.", "errors", 50, None),
        ("", "correct", None, None),
        ("Elle rit. ", "correct", 100, None),
        ("", "errors", None, "empty"),
    ]
    assert process.returncode == 1 and "3 lines for the original's 4" in process.stderr


def test_each_level_adds_to_the_one_before(dictation):
    files = {"o.txt": "Ils jouent.", "c.txt": "Ils joue."}
    shown = [dictation(*CORRECT, "o.txt", "c.txt", "--detail", n, files=files) for n in (1, 2)]
    assert ["Number:" in process.stdout for process in shown] == [False, True]
    assert "jouer, verb" not in shown[1].stdout


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("o.txt c.txt", "give --lang"),
        ("--lang fr empty.txt c.txt", "the original has no words"),
        ("--lang fr o.txt absent.txt", "no such file"),
        ("--lang fr o.txt long.txt", "longer than 100,000 characters"),
        ("--lang de la-mer c.txt", "la-mer is in French"),
        ("--lang fr - -", "only once"),
    ],
)
def test_refusals(dictation, arguments, cause):
    files = {
        "o.txt": "Il dort.",
        "c.txt": "Il dort.",
        "empty.txt": "",
        "long.txt": "mot\n" * 30_000,
    }
    process = dictation("correct", *arguments.split(), files=files)
    assert (process.returncode, process.stdout, process.stderr.count("\n")) == (2, "", 1)
    assert cause in process.stderr


def test_the_manuals_example_is_real_output(dictation):
    manual = (ROOT / "docs" / "dictation.md").read_text("utf-8")
    *commands, output = re.search(r"```console\n(.*?)```", manual, re.S)[1].split("\n", 3)
    files = {words[-1]: words[2] for words in map(shlex.split, commands[:2])}
    assert dictation(*commands[2].split()[3:], files=files).stdout == output


def test_the_benchmark_runs():
    command = [sys.executable, "-m", "benchmarks.dictation", "--words", "20", "--runs", "1"]
    lines = subprocess.check_output(command, cwd=ROOT, text=True).splitlines()
    assert [line.split()[1] for line in lines] == ["Words", "20", "200", "20", "200"]
