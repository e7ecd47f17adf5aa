import re

import pytest

from tutor.diagnosis import Diagnosis, Result
from tutor.render import Record, View, render
from tutor.render.labels import LABELS


def screen(records, **view):
    return "".join(render("terminal", records, View(**view)))


def marked(text, start, end, replacement=None, **view):
    result = Result(text, "errors", text, (Diagnosis("x.y", start, end, replacement, "Why."),))
    return screen([Record(result)], **view).splitlines()


def test_whole_view(records):
    expected = """\
a.txt:1
✗ Gestern ich hat der Kind geholfen_
          1^^^^^^ 3^^              4
              2^^
  1 ich hat → hat ich [order.verb_second]
    The verb comes second.
  2 hat → habe [agreement.person]
    “ich” needs “habe”.
  3 der → dem [agreement.case]
    “helfen” takes the dative, but “der Kind” is not a
    dative form: “dem Kind”.
    Or: der Kind → den Kindern [agreement.number]
        Or you meant several.
  4 add “.” [punctuation.end]
    A sentence ends with a full stop.
  Corrected: Gestern habe ich dem Kind geholfen.

a.txt:2
? Er xyzt gern.
     ?~~~
  ? xyzt
    Unknown word.
  No error found, but not everything was understood.

✓ Es ist schön.

3 checked: 1 with errors, 1 unsure, 1 correct.
"""
    assert screen(records, width=60) == expected


def test_colour_adds_nothing_but_colour(records):
    coloured = screen(records, colour=True)
    assert coloured != screen(records) == re.sub(r"\x1b\[\d+m", "", coloured)


def test_a_mark_follows_its_words_over_a_line_break():
    lines = marked("Wir haben gestern den alten Mann gesehen.", 18, 32, width=30)
    assert lines[:4] == [
        "✗ Wir haben gestern den alten",
        "                    1^^^^^^^^",
        "  Mann gesehen.",
        "  1^^^",
    ]


@pytest.mark.parametrize(
    ("before", "columns"), [("東京 ", 5), ("😀 ", 3), ("Ba\u0308r ", 4), ("a\u00adb\t", 3)]
)
def test_marks_count_columns(before, columns):
    assert marked(before + "der", len(before), len(before) + 3)[1] == " " * (2 + columns) + "1^^"


def test_missing_and_extra_words():
    assert marked("Ich habe Auto.", 9, 9, "ein ")[:3] == [
        "✗ Ich habe _ Auto.",
        "           1",
        "  1 add “ein” [x.y]",
    ]
    assert marked("Ich will zu gehen.", 9, 12, "")[2] == "  1 remove “zu” [x.y]"


@pytest.mark.parametrize("language", LABELS)
def test_labels_follow_the_language(records, language):
    assert LABELS[language].corrected in screen(records, language=language)
    assert LABELS[language].correct in screen(records[2:], language=language)
    assert screen([], language=language) == LABELS[language].nothing + "\n"
