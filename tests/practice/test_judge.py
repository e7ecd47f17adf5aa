import pytest

from tutor.practice.judge import judge
from tutor.practice.task import Task


def task(answer, kind="translate", **fields):
    return Task(kind, "", "", (answer,), **fields)


@pytest.mark.parametrize(
    ("answer", "text"),
    [
        ("Ich helfe heute dem Mann.", "Dem Mann helfe ich heute."),
        ("Wir gehen ins Kino.", "Wir gehen in das Kino."),
        ("Der Film fängt jetzt an.", "Jetzt fängt der Film an."),
        ("Ich bleibe hier, weil ich krank bin.", "Weil ich krank bin, bleibe ich hier."),
    ],
)
def test_another_way_to_say_it_passes(examiner, answer, text):
    assert judge(examiner, text, task(answer)).outcome == "correct"


@pytest.mark.parametrize(
    ("answer", "text", "remark"),
    [
        ("Das Kind spielt.", "Das Kind schläft.", "expected “spielen”"),
        ("Das Kind spielt.", "Die Kinder spielen.", "form of “Kind”"),
        ("Das Kind spielt.", "Das Kind spielte.", "tense"),
        ("Das Kind spielt.", "Spielt das Kind?", "question"),
        ("Ich helfe dem Mann.", "Der Mann hilft mir.", "roles"),
        ("Ich weine, weil du lachst.", "Du lachst, weil ich weine.", "roles"),
        ("Ich laufe in den Park.", "Ich laufe im Park.", "another case"),
    ],
)
def test_correct_german_that_misses_the_task(examiner, answer, text, remark):
    verdict = judge(examiner, text, task(answer))
    assert (verdict.outcome, verdict.faults) == ("off_task", ()) and remark in verdict.miss


def test_a_demanded_opening(examiner):
    verdict = judge(examiner, "Ich lache heute.", task("Heute lache ich.", opening="Heute"))
    assert verdict.outcome == "off_task" and "begin with" in verdict.miss


@pytest.mark.parametrize("text", ["Die Kind spielen.", "Das Kind spielen.", "Die Kinder spielt."])
@pytest.mark.parametrize("answer", ["Das Kind spielt.", "Die Kinder spielen."])
def test_the_answer_settles_what_the_error_is(examiner, text, answer):
    verdict = judge(examiner, text, task(answer))
    assert (verdict.outcome, verdict.result.corrected) == ("errors", answer)
    assert not any(fault.rivals for fault in verdict.faults)


@pytest.mark.parametrize(
    ("text", "skill"),
    [
        ("Der Kind spielt.", "gender"),
        ("Ich sehe der Mann.", "accusative"),
        ("Ich helfe den Mann.", "dative"),
        ("Ich fahre mit das Auto.", "prepositions"),
        ("Ich lege das Buch auf dem Tisch.", "two_way"),
        ("Ich habe ein groß Haus.", "adjective_endings"),
        ("Ich habe nach Berlin gefahren.", "perfect"),
        ("Der Mann, den hier wohnt, ist nett.", "relative"),
    ],
)
def test_an_error_counts_against_the_skill_of_its_place(examiner, text, skill):
    verdict = judge(examiner, text, None)
    assert [fault.skill for fault in verdict.faults] == [skill]
    assert skill not in {use.skill for use in verdict.right}


@pytest.mark.parametrize("typed", ["der Mann", "Der Mann lacht.", "der Mann."])
def test_a_gap_takes_the_missing_words_or_the_sentence(typed):
    assert Task("gap", "", "___ lacht.", ("",)).sentence(typed) == "Der Mann lacht."
