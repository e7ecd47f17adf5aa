import csv

import openpyxl
import pytest

from tutor.errors import InputError
from tutor.text.tables import read_table

CELLS = [
    ["Sätze, Woche 3; Text"],
    [],
    [" Text ", "EXPECT"],
    ['Er sagt: "Ja, schön; gut".', "correct"],
    ["", ""],
    ["Der Kind spielt."],
]
ROWS = [
    (4, {"text": 'Er sagt: "Ja, schön; gut".', "expect": "correct"}),
    (6, {"text": "Der Kind spielt.", "expect": ""}),
]


def rows(path):
    return [(row.line, row) for row in read_table(path, ("text", "expect"))]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("delimiter", ",;\t")
def test_as_spreadsheets_save_it(tmp_path, delimiter, encoding):
    path = tmp_path / "bank.csv"
    with path.open("w", encoding=encoding, newline="") as file:
        csv.writer(file, delimiter=delimiter).writerows(CELLS)
    assert rows(path) == ROWS


def test_workbook(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes without a table"])
    for state in ("hidden", "visible"):
        sheet = book.create_sheet()
        sheet.sheet_state = state
        for cells in CELLS:
            sheet.append(cells)
    book.save(path := tmp_path / "bank.xlsx")
    assert rows(path) == ROWS


def test_a_row_has_the_line_on_which_it_starts(tmp_path):
    path = tmp_path / "bank.csv"
    path.write_text('text,expect\n"a\nb",x\ntext,expect\nc,y\n')
    assert [(line, row["text"]) for line, row in rows(path)] == [(2, "a\nb"), (5, "c")]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "bank.csv: no header row with “text” and “expect”"),
        ("sentence,expect\na,b", "bank.csv: no header row"),
        ("text,expect,Text\na,b,c", "bank.csv:1: two columns"),
        ("text,expect\nJa, gern,correct", "bank.csv:2: more cells"),
        ('text,expect\na,b\n"Ja,correct\nc,d', "bank.csv:3: a cell that starts with"),
    ],
)
def test_refusals(tmp_path, content, message):
    path = tmp_path / "bank.csv"
    path.write_text(content)
    with pytest.raises(InputError, match=message):
        rows(path)
