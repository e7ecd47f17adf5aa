"""Requests and answers on their way between Python and Prolog."""

import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from tutor import Checker, TutorError
from tutor.engine import ask, atom, compound, sequence, string


def run(script):
    return subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)


@given(st.text(st.characters(min_codepoint=1, exclude_categories=["Cs"])))
@example("'), halt. %")
@example('"\\\n\x1b\u2028😀')
def test_text_comes_back_as_it_went(text):
    """The name of a refused rule file is the one text that Prolog repeats."""
    file = compound("file", string(text), string("not Prolog ("))
    with pytest.raises(TutorError) as refusal:
        ask(compound("configure", "[]", atom(text), "[]", sequence([file])))
    assert refusal.value.path == text


@pytest.fixture(autouse=True)
def engine_set_up_anew():
    """These tests go behind the checkers' backs, and a change of language resets the engine."""
    yield
    Checker(l1="xx")
    Checker()


@pytest.mark.parametrize("request_text", ["halt", "unclosed(", ""])
def test_a_bad_request_is_not_run_and_the_engine_goes_on(request_text):
    with pytest.raises(TutorError):
        ask(request_text)
    assert "der" in ask("function_words").split("\n")


@pytest.mark.skipif(not Path("/proc/self/statm").exists(), reason="needs Linux's /proc")
def test_answers_do_not_pile_up_in_memory():
    process = run("""
import os
from tutor.engine import ask
for _ in range(2):
    sizes = [len(ask("function_words")) for _ in range(500)]
    pages = int(open("/proc/self/statm").read().split()[1])
    print(pages * os.sysconf("SC_PAGE_SIZE") / sum(sizes))
""")
    before, after = map(float, process.stdout.split())
    assert after - before < 0.5


def test_sys_exit_is_left_alone():
    process = run("import sys, tutor; tutor.Checker(); sys.exit('goodbye')")
    assert (process.returncode, process.stderr) == (1, "goodbye\n")


def test_a_forked_process_is_told_so_and_does_not_hang():
    process = run("""
import os, tutor
checker = tutor.Checker()
if os.fork():
    os.wait()
else:
    checker.check("Hallo.")
""")
    assert "start processes with the spawn method" in process.stderr
