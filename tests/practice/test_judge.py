import pytest

from tutor.practice.judge import judge
from tutor.practice.settling import mended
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
        ("Wir lernen Deutsch.", "Deutsch lernen wir."),
        ("Wir lernen Deutsch.", "Wir lernen gerade Deutsch."),
        ("Unser Auto ist alt.", "Unser Wagen ist alt."),
        ("Ich habe zwei Brüder.", "Ich habe 2 Brüder."),
        ("Das ist eine Katze.", "Dies ist eine Katze."),
        ("Der Mann, der hier wohnt, lacht.", "Der Mann, welcher hier wohnt, lacht."),
        ("Er hat im Park gesessen.", "Er ist im Park gesessen."),
        ("Sie ruft ihre Mutter an.", "Ihre Mutter ruft sie an."),
        ("Im Sommer schwimmen wir oft.", "Wir schwimmen oft im Sommer."),
        ("Ihr räumt heute die Wohnung auf.", "Die Wohnung räumt ihr heute auf."),
        ("Der Lehrer zeigt meiner Mutter ein Bild.", "Ein Bild zeigt der Lehrer meiner Mutter."),
        ("Wo wohnst du?", "Wo wohnst du"),
    ],
)
def test_another_way_to_say_it_passes(examiner, answer, text):
    assert judge(examiner, text, task(answer)).outcome == "correct"


@pytest.mark.parametrize(
    ("answer", "text", "remark"),
    [
        ("Das Kind spielt.", "Das Kind schläft.", "has “spielt” where yours has “schläft”"),
        ("Das Kind spielt.", "Die Kinder spielen.", "singular of “Kinder”"),
        ("Das Kind spielt.", "Das Kind spielte.", "tense"),
        ("Das Kind spielt.", "Spielt das Kind?", "question"),
        ("Ich helfe dem Mann.", "Der Mann hilft mir.", "roles"),
        ("Ich weine, weil du lachst.", "Du lachst, weil ich weine.", "roles"),
        ("Ich laufe in den Park.", "Ich laufe im Park.", "wants the accusative"),
        ("Der Mann sieht den Hund.", "Der Hund sieht den Mann.", "roles"),
        ("Die Frau sieht die Kinder.", "Die Kinder sehen die Frau.", "roles"),
        ("Heute sieht die Frau das Kind.", "Heute sieht das Kind die Frau.", "roles"),
        ("Die Tasche der Frau ist rot.", "Die Frau der Tasche ist rot.", "roles"),
        ("Kann ich Ihnen helfen?", "Kann ich ihnen helfen?", "wants “Ihnen”"),
        ("Er schläft während des Films.", "Er schläft während dem Film.", "genitive"),
        ("Ich lache.", "Mein Bruder kauft heute ein Auto.", "other words"),
    ],
)
def test_correct_german_that_misses_the_task(examiner, answer, text, remark):
    verdict = judge(examiner, text, task(answer))
    assert (verdict.outcome, verdict.faults) == ("off_task", ()) and remark in verdict.miss


def test_a_forgotten_full_stop_is_supplied_unless_it_is_the_lesson(examiner):
    verdict = judge(examiner, "Ich helfe dem Mann", None)
    assert (verdict.outcome, verdict.result.text) == ("correct", "Ich helfe dem Mann.")
    assert "“.”" in verdict.notes[0]
    lesson = task("Ich helfe dem Mann.", skill="punctuation")
    assert judge(examiner, "Ich helfe dem Mann", lesson).outcome == "errors"


@pytest.mark.parametrize(
    ("answer", "text"),
    [
        ("Ihr lacht.", "Du lachst."),
        ("Der Arzt lacht.", "Die Ärztin lacht."),
        ("Wir suchen die Fotos.", "Wir suchen das Foto."),
    ],
)
def test_an_error_may_be_mended_in_another_way(examiner, answer, text):
    assert judge(examiner, text, task(answer, "find")).outcome == "correct"
    assert judge(examiner, text, task(answer, "build")).outcome == "off_task"


@pytest.mark.parametrize(
    ("answer", "text"),
    [
        ("Das Buch liegt auf dem Tisch.", "Das Buch legt auf dem Tisch."),
        ("Was lest ihr?", "Was liest ihr?"),
        ("Ich fahre mit dem Bus.", "Ich fahre bei Bus."),
        ("Ich weiß, dass er den Koffer öffnet.", "Ich weiß, dass er öffnet den Koffer."),
    ],
)
def test_the_hints_lead_to_the_answer_and_not_to_another_sentence(examiner, answer, text):
    verdict = judge(examiner, text, task(answer))
    (fault,) = verdict.faults
    assert mended(text, fault.diagnosis) == answer


def test_a_case_that_no_word_shows_earns_nothing(examiner):
    verdict = judge(examiner, "Ich trinke Tee aus England.", None)
    assert {use.skill for use in verdict.right} == {"conjugation"}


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


@pytest.mark.parametrize(
    ("answer", "text", "remark"),
    [
        ("Er ist zu Hause geblieben.", "Er blieb zu Hause.", "another tense"),
        ("Er bleibt zu Hause.", "Er wird zu Hause bleiben.", "another tense"),
        ("Ich helfe dem Mann.", "dem Mann", "a whole sentence"),
        (
            "Ich habe eine Schwester, die in Bonn wohnt.",
            "Ich habe eine Schwester, die wohnt in Bonn.",
            "the verb comes last",
        ),
    ],
)
def test_advice_on_a_missed_task_leads_to_the_answer(examiner, answer, text, remark):
    assert remark in judge(examiner, text, Task("translate", "", "", (answer,))).miss


def test_a_gap_settles_what_the_checker_is_unsure_of(examiner):
    task = Task("gap", "", "___ fährt mit dem Zug.", ("Der Nachbar fährt mit dem Zug.",))
    verdict = judge(examiner, task.sentence("den Nachbarn"), task)
    assert (verdict.outcome, verdict.result.corrected) == ("errors", task.answers[0])
