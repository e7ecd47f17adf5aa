"""Course folders."""

import json

import pytest

from tutor import Checker
from tutor.course.folder import EXAMPLE_COURSE

V = "version: 1\n"
EXAM = "Wir nehmen morgen eine Klausur."


@pytest.fixture
def course(write):
    def course(files):
        for name, text in {"course.yaml": V, **files}.items():
            write(f"c/{name}", text)
        return "c"

    return course


def verb(parts="zorkt, zorkte, hat gezorkt", valency="dat"):
    return f"{V}verbs:\n  zorken:\n    parts: {parts}\n    valency: {valency}\n"


def test_the_example_course_passes(tutor):
    status, output, _ = tutor("rules", "test", "--course", EXAMPLE_COURSE)
    assert status == 0, output
    assert "3 rules, 8 examples, 4 exercises" in output


@pytest.mark.parametrize(
    ("text", "corrected"),
    [
        ("Die Ersti schläft.", "Der Ersti schläft."),
        ("Die Creditpoints ist wichtig.", "Die Creditpoints sind wichtig."),
        ("Wir prosten dich zu.", "Wir prosten dir zu."),
        ("Du prokrastiniert.", "Du prokrastinierst."),
        ("Sie ist die prüfungsfittester Frau.", "Sie ist die prüfungsfitteste Frau."),
        (EXAM, "Wir schreiben morgen eine Klausur."),
    ],
)
def test_a_course_teaches_its_own_checker_only(text, corrected):
    taught, plain = Checker(course=EXAMPLE_COURSE), Checker()
    assert taught.check(text).corrected == corrected
    assert plain.check(EXAM).status == "correct"


def test_the_perfect_follows_the_principal_parts(course):
    checker = Checker(course=course({"words.yaml": verb("zorkt, zark, ist gezorken", "none")}))
    assert checker.check("Wir haben gezorken.").corrected == "Wir sind gezorken."
    assert checker.check("Du zark.").corrected == "Du zarkst."


def test_a_courses_classes_meet_the_built_in_restrictions(course):
    files = {
        "words.yaml": V + "nouns:\n  der Zork: {genitive: -s, plural: -e}",
        "classes.yaml": V + "classes:\n  stool: {parent: furniture, nouns: Zork}",
    }
    [diagnosis] = Checker(course=course(files)).check("Der Zork trinkt Milch.").diagnoses
    assert diagnosis.code == "semantic.subject"


@pytest.mark.parametrize("name", ["order", "order.verb_second"])
def test_a_muted_error_is_neither_reported_nor_mended(course, name):
    checker = Checker(course=course({"course.yaml": f"{V}mute: [{name}]"}))
    result = checker.check("Heute der Kind spielt.")
    assert [diagnosis.code for diagnosis in result.diagnoses] == ["agreement.gender"]
    assert result.corrected == "Heute das Kind spielt."


def test_muting_one_rule(tutor, course):
    folder = course({"course.yaml": f"{V}mute: choice.phrase/age"})
    checker = Checker(course=folder)
    assert checker.check("Ich habe 20 Jahre.").status == "correct"
    assert checker.check("Ich bin kalt.").status == "errors"
    assert "choice.phrase/age (muted)" in tutor("rules", "list", "--course", folder)[1]


def test_muting_a_rule_that_only_doubts(course, rule_file):
    rules, text = [rule_file("fix(", "unsure, fix(")], "Wir nehmen ein Foto."
    folder = course({"course.yaml": f"{V}mute: [choice.word]"})
    assert Checker(rules=rules).check(text).status == "unsure"
    assert Checker(rules=rules, course=folder).check(text).status == "correct"


def test_an_exercise_whose_answer_does_not_check(tutor, course):
    exercises = f"""{V}exercises:
  - {{task: Good., answer: Das Kind spielt.}}
  - {{task: Bad., answer: [Das Kind schläft., Der Kind schläft.]}}
  - {{task: Odd., answer: Wir xqzen den Bus.}}
"""
    status, output, _ = tutor("rules", "test", "--course", course({"exercises/a.yaml": exercises}))
    assert status == 1
    assert "a.yaml:4: Bad.\n    Der Kind schläft.\n      this answer is marked wrong" in output
    assert "a.yaml:5: Odd.\n    Wir xqzen den Bus.\n      this answer is not understood" in output
    assert "2 failures; tested 3 exercises.\n" in output


def test_every_command_honours_a_course(tutor, write):
    option = "--course", EXAMPLE_COURSE
    many = write("many.txt", f"{EXAM}\n" * 40)
    records = tutor("check", "--lines", "-j", "2", "-f", "jsonl", many, *option)[1].splitlines()
    assert [json.loads(record)["status"] for record in records] == ["errors"] * 40
    assert "choice.word/exam" in tutor("parse", "--text", EXAM, *option)[1]
    assert "class      person" in tutor("word", "Erstis", *option)[1]
    assert "choice.word" in tutor("bank", "add", "b.yaml", "--text", EXAM, *option)[1]
    assert tutor("bank", "run", "b.yaml", *option)[0] == 0
    assert tutor("bank", "run", "b.yaml")[0] == 1


CYCLE = V + "classes:\n  a: {parent: b}\n  b: {parent: a}"


@pytest.mark.parametrize(
    ("name", "text", "line", "cause"),
    [
        ("course.yaml", "mute: []", 1, "must begin with “version: 1”"),
        ("course.yaml", "version: 2", 1, "of version 2"),
        ("course.yaml", V + "muted: []", 2, "unknown field “muted”"),
        ("course.yaml", V + "mute:\n - order\n - spelling.capitol", 4, "mean spelling.capital?"),
        ("course.yaml", V + "mute: [1]", 2, "takes text"),
        ("classes.yaml", CYCLE, 3, "cycle"),
        ("words.yaml", V + "nouns: [Zork]", 2, "for each word"),
        ("words.yaml", V + "nouns:\n  Zork: {plural: -e}", 3, "with its article"),
        ("words.yaml", V + "nouns:\n  der Zork: {plural: -e}", 3, "“genitive” is missing"),
        ("words.yaml", V + "nouns:\n  die Zork: {plural: die Zorks}", 3, "without its article"),
        ("words.yaml", V + "nouns:\n  die Zork Zork: {plural: -s}", 3, "not one word"),
        ("words.yaml", V + "adjectives:\n  zork:", 3, "expected the fields comparative"),
        ("words.yaml", verb(parts="zorkt, zorkte, gezorkt"), 4, "write the parts as in"),
        ("words.yaml", verb(parts="zorkt an, zorkte an, hat angezorkt"), 3, "its prefix"),
        ("words.yaml", verb(valency="dative"), 5, "unknown slot “dative”"),
        ("words.yaml", verb(valency="mit+acc"), 5, "not a preposition with the accusative"),
        ("words.yaml", verb(valency="x'),halt,('+acc"), 5, "unknown slot"),
        ("words.yaml", verb(valency="acc |"), 5, "a frame is empty"),
        ("exercises/a.yaml", V + "exercises:\n - task: Say it.", 3, "“answer” is missing"),
        ("exercises/a.yaml", V + "exercises:\n - Say it.", 3, "expected the fields task"),
        ("rules/a.pl", "\nerror_rule(.", 2, "syntax error"),
        ("a.pl", "", None, "belongs in the folder rules"),
        ("words.yml", V, None, "name this file words.yaml"),
    ],
)
def test_a_mistake_is_refused_with_its_line(tutor, course, name, text, line, cause):
    status, output, error = tutor("check", "--text", EXAM, "--course", course({name: text}))
    assert (status, output) == (2, "")
    assert error.startswith(f"tutor: c/{name}:{line}: " if line else f"tutor: c/{name}: ")
    assert cause in error


def test_what_is_not_a_course(tutor):
    assert "no such folder" in tutor("word", "Haus", "--course", "absent")[2]
    assert "needs a file course.yaml" in tutor("word", "Haus", "--course", ".")[2]


def test_nothing_loads_because_it_lies_in_the_current_folder(tutor, monkeypatch):
    monkeypatch.chdir(EXAMPLE_COURSE)
    assert tutor("check", "--text", EXAM)[0] == 0
    assert tutor("check", "--text", EXAM, "--course", "")[0] == 2
