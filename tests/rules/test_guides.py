"""The examples of the instructor's guides run, and print what the guides say."""

import re
import shlex
import subprocess
from pathlib import Path

import pytest

from tutor.course.valency import SLOTS
from tutor.lexicon.semantic_classes import SemanticClasses
from tutor.paths import DATA_DIR, PROLOG_DIR

DOCS = Path(__file__).parents[2] / "docs"


def blocks(page):
    return re.findall(r"^```(\w+)\n(.*?)^```", (DOCS / page).read_text("utf-8"), re.M | re.S)


def named_in(page):
    return set(re.findall(r"`(\w+)", (DOCS / page).read_text("utf-8")))


def replay(session, tutor, write):
    """Each line that is shown must come, in its order; … stands for anything."""
    for step in session.split("$ tutor ")[1:]:
        command, *shown = step.splitlines()
        arguments, _, target = command.partition(" > ")
        status, output, error = tutor(*shlex.split(arguments))
        assert (status < 2, error) == (True, "")
        if target:
            write(target, output)
        printed = iter(output.splitlines())
        for line in shown:
            pattern = ".*".join(map(re.escape, line.split("…")))
            assert any(re.fullmatch(pattern, actual) for actual in printed), f"{line}\n{output}"


@pytest.mark.parametrize("page", ["writing-rules.md", "inspecting.md"])
def test_the_sessions(page, tutor, write, monkeypatch):
    monkeypatch.setenv("COLUMNS", "100")
    assert "console" in dict(blocks(page))
    for language, text in blocks(page):
        if language == "prolog":
            write("mine.pl", text)
        else:
            replay(text, tutor, write)


def test_the_rules_of_the_guide_pass_together(tutor, write):
    rules = [text for language, text in blocks("writing-rules.md") if language == "prolog"]
    status, output, _ = tutor("rules", "test", "--rules", write("mine.pl", "".join(rules)))
    assert status == 0, output
    assert "tested 5 rules" in output


def test_the_course_of_the_guide_passes(tutor, write):
    for _, text in blocks("courses.md"):
        write("c/" + text.split()[1], text)
    assert tutor("rules", "test", "--course", "c") == (0, "\nAll passed; tested 2 exercises.\n", "")


def test_the_guide_names_the_whole_rule_language():
    goal = """use_module(main), forall(( categories:word_category(N, _)
                                       ; categories:phrase_category(N, _, _)
                                       ; categories:role_category(N, _)
                                       ; features:feature_name(N, _)
                                       ; fixes:edit_shape(S), functor(S, N, _)
                                       ), writeln(N))"""
    command = ["swipl", "-f", "none", "-g", goal, "-t", "halt"]
    done = subprocess.run(command, cwd=PROLOG_DIR, capture_output=True, text=True, check=True)
    names = set(done.stdout.split())
    assert len(names) > 50
    assert names - named_in("writing-rules.md") == set()


def test_the_guide_names_every_class_and_slot():
    classes = SemanticClasses.load([DATA_DIR / "semantic_hierarchy.yaml"]).parents
    assert {*classes, *SLOTS} - named_in("courses.md") == set()
