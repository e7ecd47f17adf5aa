from itertools import cycle
from random import Random

import pytest

from tutor.course.exercises import read_topic
from tutor.course.skills import syllabus
from tutor.engine import compound
from tutor.errors import InputError
from tutor.practice.generator import Generator
from tutor.practice.judge import judge
from tutor.practice.scenes import Stage
from tutor.practice.task import Task, capitalised
from tutor.practice.topics import shipped_topics


def generate(examiner, count, make):
    generator = Generator(examiner, Random(5))
    wishes = cycle([(s, kind) for s in syllabus().skills for kind in generator.kinds(s)])
    tasks = filter(None, (make(generator, *wish) for wish in wishes))
    return [next(tasks) for _ in range(count)]


def test_a_thousand_unfiltered_drafts_have_correct_answers(examiner):
    tasks = generate(examiner, 1000, Generator.draft)
    assert [t.answers for t in tasks if examiner.check(t.answers[0]).status != "correct"] == []
    assert len({task.prompt for task in tasks}) > 900


def test_each_task_uses_its_skill_and_a_spoilt_sentence_is_wrong(examiner):
    for task in generate(examiner, 110, Generator.make):
        assert task.skill in {use.skill for use in examiner.study(task.answers[0]).uses}, task
        if task.kind == "find":
            assert judge(examiner, task.prompt, task).outcome == "errors", task


@pytest.mark.parametrize("skill", ["dative", "two_way", "separable", "modals", "perfect"])
def test_any_part_of_a_built_sentence_may_stand_first(examiner, skill):
    random = Random(3)
    stage = Stage(examiner.dictionary, random)
    order = stage.data["patterns"][skill]["order"].split()
    needs = stage.data["patterns"][skill].get("needs", "object")
    scenes = [
        one for one in stage.data["scenes"] if needs in stage.offers(one) and "only" not in one
    ]
    for scene in random.sample(scenes, 5):
        parts = stage.parts(scene, skill)
        subject, verb, *rest = (parts[name].text for name in order if name in parts)

        def sentence(*words):
            return capitalised(" ".join(filter(None, words))) + "."

        task = Task("build", "", "", (sentence(subject, verb, *rest),))
        for name in {"time", "receiver", "object", "phrase"} & set(order) & set(parts):
            first = parts[name].text
            text = sentence(first, verb, subject, *(part for part in rest if part != first))
            assert judge(examiner, text, task).outcome == "correct", text


def test_every_kind_can_be_made_for_its_skills(examiner):
    generator = Generator(examiner, Random(0))
    wishes = [(skill, kind) for skill in syllabus().skills for kind in generator.kinds(skill)]
    assert len(wishes) > 30 and [wish for wish in wishes if not generator.make(*wish)] == []


def test_the_shipped_translations(examiner):
    topics = shipped_topics()
    exercises = [exercise for topic in topics for exercise in topic.exercises]
    assert len(topics) >= 15 and sum(e.is_translation for e in exercises) >= 150
    assert {topic.level for topic in topics} == {"A1", "A2", "B1"}
    assert all(topic.lesson and topic.skill for topic in topics)
    assert [a for e in exercises for a in e.answers if examiner.check(a).status == "errors"] == []
    assert [e for e in exercises if examiner.check(e.answers[0]).status != "correct"] == []


def test_the_tables_of_articles_and_endings_agree_with_the_grammar(examiner):
    def declined(determiner, case, column):
        return examiner.grammar.ask(compound("declined", determiner, case, column))

    articles, endings = (syllabus().skills[name].rows for name in ("gender", "adjective_endings"))
    for row, case in enumerate(("nominative", "accusative", "dative", "genitive"), 1):
        for at, column in enumerate(("masculine", "feminine", "neuter", "plural"), 1):
            der = declined("der", case, column)
            ein = declined("kein" if column == "plural" else "ein", case, column)
            assert articles[row][at] == f"{der[0]}/{ein[0]}"
            after_der, after_ein = (endings[first + min(row, 3)][at + 1] for first in (0, 3))
            assert (after_der, after_ein) == (f"-{der[1]}", f"-{ein[1]}")


def test_errors_count_against_known_skills():
    blamed = {skill for kind in syllabus().errors.values() for skill in kind.skills}
    assert blamed ^ set(syllabus().skills) == {"dictation_de", "dictation_fr"}


def test_choices_in_braces_are_spelt_out(tmp_path):
    path = tmp_path / "week.yaml"
    path.write_text("version: 1\nexercises:\n- task: x\n  answer: Ich {wohne|lebe} {hier|}.")
    answers = ("Ich wohne hier.", "Ich wohne.", "Ich lebe hier.", "Ich lebe.")
    assert read_topic(path).exercises[0].answers == answers


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("level: A9", "the levels are"),
        ("skill: dativ", "the skills are"),
        ("exercises: [{task: a, translate: b, answer: c}]", "not both"),
        ("exercises: [{task: a, answer: '" + "{a|b}" * 40 + "'}]", "more than 100"),
    ],
)
def test_a_faulty_exercise_file(tmp_path, text, cause):
    (tmp_path / "a.yaml").write_text(f"version: 1\n{text}")
    with pytest.raises(InputError, match=f"a.yaml:2: .*{cause}"):
        read_topic(tmp_path / "a.yaml")


def test_a_courses_exercises_are_set_and_a_wrong_one_is_reported(tutor, tmp_path):
    (tmp_path / "c" / "exercises").mkdir(parents=True)
    (tmp_path / "c" / "course.yaml").write_text("version: 1")
    (tmp_path / "c" / "exercises" / "week.yaml").write_text(
        "version: 1\nlesson: Mind the article.\nexercises:\n"
        "- {translate: The dog barks., answer: Der Hund bellt.}\n"
        "- {translate: The child plays., answer: Der Kind spielt.}\n"
    )
    process = tutor("--course", tmp_path / "c", "--topic", "week", typed="Der Hund bellt.\n")
    assert "week.yaml:5: exercise left out" in process.stderr
    assert "Mind the article." in process.stdout and "Richtig" in process.stdout
    assert "The child" not in process.stdout
