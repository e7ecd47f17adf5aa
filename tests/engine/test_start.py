"""Starting Prolog, in processes of their own and with a cache of their own."""

import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path
from subprocess import PIPE

import pytest

import tutor
from tutor.paths import DATA_DIR, PROLOG_DIR

CHECK = [sys.executable, "-m", "tutor", "check", "--text", "Der Mädchen grüßt."]
FIX = "Corrected: Das Mädchen grüßt."


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("TUTOR_CACHE_DIR", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def grammar(tmp_path):
    """A copy of the package, laid out as in a wheel, that `python -m` finds first."""
    package = shutil.copytree(Path(tutor.__file__).parent, tmp_path / "tutor")
    (package / "data").symlink_to(DATA_DIR)
    return shutil.copytree(PROLOG_DIR, package / "prolog")


def start(**environment):
    return subprocess.Popen(
        CHECK,
        stdout=PIPE,
        stderr=PIPE,
        encoding="utf-8",
        env=os.environ | environment,
        start_new_session=True,
        # A test run that was started in the background inherits an ignored SIGINT.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )


def finish(process):
    return *process.communicate(timeout=120), process.returncode


def assert_answers(process):
    output, complaint, status = finish(process)
    assert (complaint, status) == ("", 1)
    assert output.startswith("✗") and FIX in output


def refusal(process):
    output, complaint, status = finish(process)
    assert (output, status, complaint.count("\n")) == ("", 2, 1)
    return complaint


def state_of(cache):
    (state,) = cache.glob("*.state")
    return state


def test_a_missing_prolog_gets_one_helpful_line(tmp_path):
    complaint = refusal(start(PATH=str(tmp_path)))
    assert complaint.startswith("tutor: SWI-Prolog is not installed; install it with: ")


def test_so_does_one_that_does_not_run(tmp_path):
    (tmp_path / "swipl").touch(mode=0o755)
    assert "does not run; reinstall it with: " in refusal(start(PATH=str(tmp_path)))


def test_two_processes_compile_at_once(cache):
    for process in [start(), start()]:
        assert_answers(process)
    assert state_of(cache).is_file()
    assert not list(cache.glob("building-*"))
    assert_answers(start())


def test_the_grammar_is_compiled_once_and_again_when_a_source_changes(cache, grammar):
    assert_answers(start())
    first = state_of(cache).stat().st_mtime_ns
    assert_answers(start())
    assert state_of(cache).stat().st_mtime_ns == first
    with (grammar / "costs.pl").open("a") as source:
        source.write("% changed\n")
    assert_answers(start())
    assert state_of(cache).stat().st_mtime_ns != first


def test_a_syntax_error_in_the_grammar_is_not_passed_over(grammar):
    with (grammar / "costs.pl").open("a") as source:
        source.write("cost(unfinished.\n")
    complaint = refusal(start())
    assert "the grammar does not compile" in complaint and str(grammar / "costs.pl") in complaint


@pytest.mark.parametrize("pattern", ["*.state", "*"])
def test_a_damaged_cache_is_made_again(cache, pattern):
    assert_answers(start())
    for file in cache.glob(pattern):
        file.write_bytes(file.read_bytes()[:100])
    assert_answers(start())


def test_an_unwritable_cache_only_costs_time(cache):
    # Unlike a folder without permissions, this stops root too.
    cache.touch()
    assert_answers(start())


@pytest.mark.parametrize("folder", ["cache", "Prüfung 'A1'", "/dev/null/none"])
def test_the_c_locale(folder):
    assert_answers(start(LC_ALL="C", PYTHONUTF8="0", TUTOR_CACHE_DIR=folder))


def test_a_home_with_umlauts_in_the_c_locale(grammar, tmp_path, monkeypatch):
    home = tmp_path / "Jürgen's files"
    home.mkdir()
    grammar.parent.rename(home / "tutor")
    monkeypatch.chdir(home)
    assert_answers(start(LC_ALL="C"))


def test_the_users_own_prolog_settings_stay_out(tmp_path):
    (tmp_path / "swi-prolog").mkdir()
    (tmp_path / "swi-prolog" / "init.pl").write_text(":- writeln(hello), flush_output.\n")
    assert_answers(start(XDG_CONFIG_HOME=str(tmp_path)))


def test_ctrl_c_while_compiling(cache):
    process = start()
    while not list(cache.glob("building-*")):
        assert process.poll() is None
        time.sleep(0.01)
    os.killpg(process.pid, signal.SIGINT)
    assert finish(process) == ("", "", 130)
    assert_answers(start())


def test_a_command_line_in_latin_1():
    process = subprocess.run([*CHECK[:-1], CHECK[-1].encode("latin-1")], capture_output=True)
    assert FIX in process.stdout.decode()
