"""Indicators with `tutor rules`."""

import json
import re
from pathlib import Path

import pytest

DOCS = (Path(__file__).parents[2] / "docs" / "profile.md").read_text("utf-8")
RULE = """\
% A comment, so that the indicator is not on line 1.
indicator('mine.depuis', [
    title("depuis with the présent"),
    stage(3),
    pattern([verb_group(tense(present)), Word = "depuis"]),
    span(Word),
    right("J'habite [depuis] un an ici."),
    absent("J'habitais depuis un an ici.")
]).
"""


def rule_file(old="", new=""):
    assert old in RULE
    Path("mine.pl").write_text(RULE.replace(old, new, 1), "utf-8")
    return "--rules", "mine.pl"


def test_the_built_in_indicators_pass_their_examples(tutor):
    status, output, _ = tutor("rules", "test", "--indicators")
    assert status == 0, output
    assert output.count("✓") > 60


def test_your_indicator_is_counted_and_then_forgotten(tutor):
    command = ["profile", "--lang", "fr", "-f", "jsonl", "-t", "Il dort depuis midi."]
    record = json.loads(tutor(*command, *rule_file())[1])
    assert {"code": "mine.depuis", "start": 8, "end": 14} in record["indicators"]
    assert record["counts"]["mine.depuis"] == 1
    assert "mine.depuis" not in tutor(*command)[1]


@pytest.mark.parametrize("language", ["fr", "de"])
def test_the_skeleton_passes(tutor, language):
    Path("new.pl").write_text(tutor("rules", "new", "mine.a", "--indicator", language)[1], "utf-8")
    assert tutor("rules", "test", "--rules", "new.pl") == (
        0,
        "✓ mine.a\n\nAll passed; tested 1 indicator, 3 examples.\n",
        "",
    )


def test_list_and_show(tutor):
    assert tutor("rules", "list", *rule_file())[1].endswith(
        "Indicators in mine.pl\n  mine.depuis  J'habite [depuis] un an ici.\n"
    )
    assert "order.adjective" not in tutor("rules", "list", "--indicators")[1]
    source = tutor("rules", "show", "conjugation.auxiliary")[1]
    Path("copy.pl").write_text(source.replace("conjugation.", "mine."), "utf-8")
    assert tutor("rules", "test", "--rules", "copy.pl")[0] == 0


@pytest.mark.parametrize(
    ("change", "problem"),
    [
        (("tense(present)", "tense(futur_simple)"), "the indicator is not found"),
        (("tense(present)", "subject(pronoun)"), "should be absent"),
        (("span(Word),", ""), "found at “habite depuis”, not at “depuis”"),
        (("span(Word),", "span(Word), agrees(false),"), "not counted as right"),
        (("right(", "wrong("), "not counted as wrong"),
    ],
)
def test_an_indicator_that_fails_its_examples(tutor, change, problem):
    status, output, _ = tutor("rules", "test", *rule_file(*change))
    assert status == 1
    assert output.startswith("✗ mine.pl:2: mine.depuis\n")
    assert problem in output


@pytest.mark.parametrize(
    ("change", "line", "cause"),
    [
        (("verb_group", "verb_grup"), 5, "unknown category verb_grup; did you mean verb_group?"),
        (("tense(", "tens("), 5, "unknown feature tens"),
        (("(present)", "(presente)"), 5, "unknown value presente"),
        (("tense(present)", "present"), 5, "present is no feature"),
        (("span(Word)", "span(Wort)"), 6, "span takes names"),
        (("span(Word)", "agrees(Right)"), 6, "Right is not named"),
        (("span(Word)", "spam(Word)"), 6, "unknown property spam"),
        (("span(Word)", "if(missing(Word))"), 6, "missing/1 is called but not defined"),
        (("span(Word)", "if(( repeat, fail ))"), 2, "the rule mine.depuis loops"),
        (("stage(3)", "stage(7)"), 2, "from 1 to 6"),
        (("stage(3)", "language(es)"), 4, "unknown language es"),
        (("stage(3),", ""), 2, "exactly one stage"),
        (("mine.depuis", "verb.depuis"), 2, "verb.depuis is reserved"),
        (("mine.depuis", "negation.complete"), 2, "duplicate code"),
        (("indicator('", "indikator('"), 2, "an indicator is written indicator("),
    ],
)
def test_a_faulty_file_is_refused_in_one_line(tutor, change, line, cause):
    command = ["profile", "--lang", "fr", "-t", "Il dort depuis midi.", *rule_file(*change)]
    status, output, error = tutor(*command)
    assert (status, output) == (2, "")
    assert error.startswith(f"tutor: mine.pl:{line}: ")
    assert cause in error
    assert error.count("\n") == 1


def test_the_manuals_examples_are_true(tutor):
    [rule] = re.findall(r"^```prolog\n(.*?)^```", DOCS, re.M | re.S)
    Path("manual.pl").write_text(rule, "utf-8")
    assert tutor("rules", "test", "--rules", "manual.pl")[0] == 0
    text, shown = re.search(
        r'^\$ tutor profile --lang fr --text "(.*?)"\n(.*?)^```', DOCS, re.M | re.S
    ).groups()
    assert tutor("profile", "--lang", "fr", "--text", text)[1] == shown
