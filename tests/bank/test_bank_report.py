"""Judging, scoring and showing results that are given, so that every outcome can occur."""

import json
from xml.etree import ElementTree

import pytest

from tutor.bank.baseline import load_baseline
from tutor.bank.entries import Entry
from tutor.bank.report import Report
from tutor.bank.trials import judge
from tutor.diagnosis import Diagnosis, Result
from tutor.errors import InputError
from tutor.render.bank_json import render_bank_json
from tutor.render.bank_junit import render_bank_junit
from tutor.render.bank_terminal import render_bank_terminal
from tutor.text.m2 import CorpusSentence, Edit, detokenise

CASE, GENDER = "agreement.case", "agreement.gender"


def result(said, text="x"):
    """`said` is a status, or codes with `/` before each alternative."""
    if said in ("correct", "unsure"):
        return Result(text, said, text)
    diagnoses = []
    for first, *others in (codes.split("/") for codes in said.split()):
        alternatives = tuple(Diagnosis(code, 0, 1, "y", "") for code in others)
        diagnoses.append(Diagnosis(first, 0, 1, "y", "", alternatives=alternatives))
    return Result(text, "errors", "y", tuple(diagnoses))


def report(*cases, baseline=None):
    return Report(((entry, result(said, entry.text)) for entry, said in cases), baseline)


def shown(run, every_failure=False):
    return "".join(render_bank_terminal(run, colour=False, every_failure=every_failure))


@pytest.mark.parametrize(
    ("expect", "said", "outcome"),
    [
        ("", "correct", "passed"),
        ("", "unsure", "wrongly_rejected"),
        ("", CASE, "wrongly_rejected"),
        (CASE, "correct", "wrongly_accepted"),
        (CASE, "unsure", "wrongly_accepted"),
        (CASE, GENDER, "wrong_diagnosis"),
        (CASE, f"{CASE} {GENDER}", "wrong_diagnosis"),
        (f"{CASE} {CASE}", CASE, "wrong_diagnosis"),
        (f"{CASE} {CASE}", f"{CASE}/{CASE}", "wrong_diagnosis"),
        ("order.verb", "order.verb_second", "wrong_diagnosis"),
        (CASE, f"{CASE} {CASE}", "passed"),
        (CASE, f"{GENDER}/{CASE}", "passed"),
        (f"{CASE}|{GENDER}", GENDER, "passed"),
        (f"agreement {CASE}", f"{CASE} {GENDER}", "passed"),
    ],
)
def test_outcomes(expect, said, outcome):
    assert judge(Entry("x", tuple(expect.split())), result(said)).outcome == outcome


def test_any_listed_fix_will_do():
    assert judge(Entry("x", (CASE,), ("z",)), result(CASE)).outcome == "wrong_fix"
    assert judge(Entry("x", (CASE,), ("z", "y")), result(CASE)).passed
    assert Entry("x", (CASE,), ('"Scho\u0308n"\u00a0so',)).accepts_fix("„Schön“ so")


def test_precision_and_recall_by_code():
    codes = report(
        (Entry("a", (CASE,)), CASE),
        (Entry("b", (f"{CASE}|{GENDER}",)), "correct"),
        (Entry("c", ("agreement",)), GENDER),
        (Entry("d"), GENDER),
    ).bank.codes
    figures = {code: (tally.precision, tally.recall) for code, tally in codes.items()}
    assert figures == {CASE: (100, 50), GENDER: (50, 100)}


def test_known_failures_are_no_regressions():
    run = report(
        (Entry("a", known_failure=True), CASE), (Entry("b", known_failure=True), "correct")
    )
    assert not run.regressions
    assert "Known failures that now pass (1)\n  :0: b" in shown(run)
    assert "a [known failure]" not in shown(run)
    assert "a [known failure]" in shown(run, every_failure=True)


def test_unsure_is_shown_as_such():
    text = shown(report((Entry("a", source="my.yaml", line=4), "unsure")))
    assert "my.yaml:4: a" in text and "got:       unsure" in text
    assert "wrongly rejected: 1 (1 unsure)" in text


def test_a_corpus_is_scored_by_word():
    text, spans = detokenise(["Ich", "helfe", "den", "alte", "Mann", "heute"])
    edits = (Edit(2, 3, "DET", ("dem",)), Edit(3, 4, "ADJ", ("alten",)), Edit(6, 6, "END", (".",)))
    sentence = CorpusSentence(text, spans, edits, "Ich helfe dem alten Mann heute.", "c.m2", 1)
    diagnoses = (Diagnosis(GENDER, 0, 3, None, ""), Diagnosis(CASE, 10, 13, "dem", ""))
    run = Report([(sentence, Result(text, "errors", "Ich helfe dem alte Mann heute", diagnoses))])
    scores = run.corpus
    assert scores.detection.f05 == pytest.approx(100 * 1.25 / (0.25 * 3 + 2))
    assert scores.correction.f05 == pytest.approx(100 * 1.25 / (0.25 * 3 + 1))
    assert (scores.codes[CASE].precision, scores.codes[GENDER].precision) == (100, 0)
    assert scores.families["agreement"].precision == 50
    assert [scores.error_types[kind].recall for kind in ("DET", "ADJ", "END")] == [100, 0, 0]
    assert not run.regressions
    assert "45.45" in shown(run)


def test_a_baseline_tells_what_changed(tmp_path):
    before = {"same": CASE, "broken": "correct", "mended": CASE, "changed": CASE, "gone": CASE}
    now = {"same": CASE, "broken": CASE, "mended": "correct", "changed": "unsure", "new": CASE}
    saved = tmp_path / "run.json"
    first = report(*((Entry(text), said) for text, said in before.items()))
    saved.write_text("".join(render_bank_json(first)), "utf-16")
    run = report(
        *((Entry(text), said) for text, said in now.items()), baseline=load_baseline(saved)
    )
    assert [change.kind for change in run.changes] == ["broken", "mended", "changed", "new"]
    assert [trial.sentence.text for trial in run.regressions] == ["broken", "new"]
    assert "1 broken, 1 mended, 1 changed, 1 new, 1 not in this run" in shown(run)
    assert json.loads("".join(render_bank_json(run)))["changes"][0]["before"]["outcome"] == "passed"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("- text: x", "not a saved run"),
        ("[]", "not a saved run"),
        ('{"format": "tutor-bank-run", "version": 1, "sentences": [{}]}', "not a saved run"),
        ('{"format": "tutor-bank-run", "version": 2}', "version 2"),
    ],
)
def test_a_bad_baseline_is_refused(tmp_path, content, cause):
    (tmp_path / "run.json").write_text(content)
    with pytest.raises(InputError, match=cause):
        load_baseline(tmp_path / "run.json")


def test_text_stays_text():
    text = '</a> & "b" \x1b[2J \x00 \uffff'
    run = report(
        (Entry(text), CASE), (Entry("b", known_failure=True), CASE), (Entry("c"), "correct")
    )
    root = ElementTree.fromstring("".join(render_bank_junit(run)).encode())
    assert [root.get(count) for count in ("tests", "failures", "skipped")] == ["3", "1", "1"]
    assert root.find(".//testcase").get("name").startswith('</a> & "b"')
    assert "\x1b" not in shown(run)
    assert json.loads("".join(render_bank_json(run)))["sentences"][0]["text"] == text
