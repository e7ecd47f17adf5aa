import csv
import io
import json
import re
from html.parser import HTMLParser

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tutor.diagnosis import Diagnosis, Doubt, Result
from tutor.render import FORMATS, Record, View, render
from tutor.render.columns import columns
from tutor.render.printable import UNSAFE

TEXTS = st.text() | st.text("a <>&\"'=;,\n\x1b\x9b\u2028\u202e\ud800東\u0308")


@st.composite
def any_record(draw):
    text = draw(TEXTS)
    spans = st.lists(st.integers(0, len(text)), min_size=2, max_size=2).map(sorted)
    diagnoses = tuple(
        Diagnosis("x.y", *span, draw(st.none() | TEXTS), draw(TEXTS))
        for span in draw(st.lists(spans, max_size=3))
    )
    doubts = tuple(Doubt(*span, draw(TEXTS)) for span in draw(st.lists(spans, max_size=1)))
    return Record(Result(text, "errors", draw(TEXTS), diagnoses, doubts))


def output(format_name, records, **view):
    return "".join(render(format_name, records, View(**view)))


def csv_rows(records):
    return list(csv.DictReader(io.StringIO(output("csv", records).removeprefix("\ufeff"))))


def html_tags(records):
    tags, parser = set(), HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tags.add(tag)
    parser.feed(output("html", records))
    return tags


def test_json_is_the_list_of_jsonl_records(records):
    lines = [json.loads(line) for line in output("jsonl", records).splitlines()]
    assert json.loads(output("json", records)) == lines
    assert json.loads(output("json", [])) == []
    assert (lines[0]["source"], lines[0]["line"]) == ("a.txt", 1)
    assert lines[0]["diagnoses"][2]["conflicts"] == [
        {"feature": "case", "found": ["nominative"], "expected": ["dative"]}
    ]


@given(any_record())
def test_a_jsonl_record_is_one_line_and_loses_nothing(record):
    (line,) = output("jsonl", [record]).splitlines()
    assert json.loads(line) == record.result.to_dict()


def test_csv_has_a_row_for_each_finding(records):
    assert [(row["line"], row["code"], row["words"]) for row in csv_rows(records)] == [
        ("1", "agreement.person", "hat"),
        ("1", "order.verb_second", "ich hat"),
        ("1", "agreement.case", "der"),
        ("1", "punctuation.end", ""),
        ("2", "", "xyzt"),
        ("3", "", ""),
    ]


@pytest.mark.parametrize("text", ["=SUM(A1)", "+1", "-1", "@a", "\t=1", "a;=1"])
def test_csv_cells_are_never_formulas(text):
    (row,) = csv_rows([Record(Result(text, "unsure", text))])
    assert row["text"].split(";")[-1].startswith("'")


def test_html_is_self_contained(records):
    page = output("html", records, language="de")
    assert not re.search(r"src=|href=|url\(|@import|<script", page)
    assert '<mark class="inner">hat</mark><sup>1</sup><sup>2</sup>' in page
    assert "3 geprüft" in page


def test_html_keeps_text_as_text():
    tag = "<video>"
    diagnosis = Diagnosis(tag, 0, 7, tag, tag, alternatives=(Diagnosis(tag, 0, 7, tag, tag),))
    result = Result(tag + tag, "errors", tag, (diagnosis,), (Doubt(0, 7, tag),))
    assert "video" not in html_tags([Record(result, tag, 1)])


@pytest.mark.parametrize("format_name", FORMATS)
@given(record=any_record(), source=TEXTS)
def test_no_format_passes_control_characters_on(format_name, record, source):
    text = output(format_name, [record._replace(source=source, line=1)])
    assert not UNSAFE.search(text.replace("\r\n", "").replace("\n", ""))


@given(any_record(), st.integers(24, 80))
def test_the_terminal_view_fits(record, width):
    assert all(
        columns(line) <= width for line in output("terminal", [record], width=width).split("\n")
    )


@pytest.mark.parametrize("format_name", FORMATS)
def test_every_format_streams(records, format_name):
    remaining = iter(records)
    next(piece for piece in render(format_name, remaining, View()) if "geholfen" in piece)
    assert list(remaining) == records[1:]
