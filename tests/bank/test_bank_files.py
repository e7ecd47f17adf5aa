"""Reading banks from YAML and tables, and corpora from M2."""

import pytest
from openpyxl import Workbook

from tutor.bank.files import read_banks
from tutor.text.m2 import Edit, detokenise

WRONG = (
    "Der Kind spielt.",
    ("agreement.gender|form", "order"),
    ("A.", "B."),
    ("a1", "week 3"),
    True,
)
RIGHT = ("Ja, schön.", (), (), (), False)
ENTRIES = """\
- text: Der Kind spielt.
  expect: [agreement.gender|form, order]
  fix: [A., B.]
  tags: [a1, week 3]
  known_failure: not in the grammar
- {text: "Ja, schön.", expect: correct}
"""
ROWS = [
    ["Text", "Expect", "Fix", "Tags", "Known failure", "My notes"],
    ["Der Kind spielt.", "agreement.gender | form, order", "A. | B.", "a1, week 3", "WAHR", "x"],
    ["Ja, schön.", "Correct", "", "", "FALSCH", ""],
]


def read(path, content=None):
    if content is not None:
        path.write_text(content, "utf-8")
    errors = []
    sentences = list(read_banks([path], errors.append))
    return sentences, [str(error).removeprefix(str(path)) for error in errors]


def fields(entries):
    return [(e.text, e.expect, e.fixes, e.tags, e.known_failure) for e in entries]


@pytest.mark.parametrize(("head", "lines"), [("", [1, 6]), ("version: 1\nsentences:\n", [3, 8])])
def test_yaml(tmp_path, head, lines):
    entries, errors = read(tmp_path / "bank.yaml", head + ENTRIES)
    assert (fields(entries), errors) == ([WRONG, RIGHT], [])
    assert [entry.line for entry in entries] == lines


def test_csv(tmp_path):
    entries, errors = read(tmp_path / "bank.CSV", "\n".join(map(";".join, ROWS)))
    assert (fields(entries), errors) == ([WRONG, RIGHT], [])
    assert [entry.line for entry in entries] == [2, 3]


def test_workbook(tmp_path):
    book = Workbook()
    for row in ROWS:
        book.active.append(row)
    book.save(tmp_path / "bank.xlsx")
    assert fields(read(tmp_path / "bank.xlsx")[0]) == [WRONG, RIGHT]


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("Das Kind spielt.", "an entry needs"),
        ("{expect: correct}", "“text” must hold a sentence"),
        ("{text: Hallo.}", "“expect” must be"),
        ("{text: Hallo., expect: []}", "“expect” must be"),
        ("{text: Hallo., expect: corect}", "“corect” is not"),
        ("{text: Hallo., expect: [correct, form]}", "not both"),
        ("{text: Hallo., expect: {a: b}}", "must be text or a list"),
        ("{text: Hallo., expect: correct, fix: Tag.}", "has no “fix”"),
        ("{text: Hallo., expect: correct, tag: a}", "unknown field “tag”"),
        ("{text: Ja, gern., expect: correct}", "in quotation marks"),
    ],
)
def test_a_bad_entry_is_named_and_the_rest_is_read(tmp_path, entry, cause):
    entries, [error] = read(tmp_path / "bank.yaml", f"{ENTRIES}- {entry}\n")
    assert len(entries) == 2
    assert error.startswith(":7: ") and cause in error


@pytest.mark.parametrize(
    ("name", "content", "error"),
    [
        ("a.yaml", "version: 2\nsentences: []", ":1: this is a bank of version 2"),
        ("a.yaml", "sentences: []\nsentence: []", ":2: unknown key"),
        ("a.yaml", "text: Hallo.", ":1: expected a list"),
        ("a.csv", "text\nHallo.", ": no header row"),
        ("a.pdf", "", ": neither a folder nor"),
        ("a.m2", "Hallo.", ":1: not M2"),
        ("a.m2", "S Hallo .\nA 1", ":2: expected an edit"),
        ("a.m2", "S Hallo .\nA 1 3|||R:X|||y", ":2: the edit 1 3 does not fit"),
    ],
)
def test_a_bad_file_is_refused(tmp_path, name, content, error):
    sentences, [message] = read(tmp_path / name, content)
    assert not sentences and message.startswith(error)


def test_a_folder_gives_its_banks_and_nothing_else(tmp_path):
    for name in ("b.yaml", "a.yml", "~$open.xlsx", "notes.txt"):
        (tmp_path / name).write_text(ENTRIES, "utf-8")
    entries, errors = read(tmp_path)
    assert (len(entries), errors) == (4, [])
    assert entries[0].source.endswith("a.yml")


def test_m2_takes_the_first_annotator(tmp_path):
    corpus = """\
S Ich weiß das er er kommt .
A 2 2|||M:PUNCT|||,|||REQUIRED|||-NONE-|||0
A 2 3|||R:SPELL|||dass|||REQUIRED|||-NONE-|||0
A 3 4|||U:PRON|||-NONE-|||REQUIRED|||-NONE-|||0
A 0 1|||R:PRON|||Er|||REQUIRED|||-NONE-|||1

S Gut .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0
A 0 1|||R:ADJ|||Schön|||REQUIRED|||-NONE-|||1
"""
    (first, second), _ = read(tmp_path / "corpus.m2", corpus)
    assert (first.text, first.corrected) == (
        "Ich weiß das er er kommt.",
        "Ich weiß, dass er kommt.",
    )
    assert first.edits[-1] == Edit(3, 4, "U:PRON", ())
    assert (second.line, second.edits) == (7, ())


def test_detokenising_restores_ordinary_spacing():
    tokenised = 'Er sagt : " Ja ( gern ) ! " und „ nein “ ...'
    text, spans = detokenise(tokenised.split())
    assert text == 'Er sagt: "Ja (gern)!" und „nein“...'
    assert [text[start:end] for start, end in spans] == tokenised.split()
