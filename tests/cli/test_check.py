"""The command as users run it: in a process of its own, with the real checker."""

import json
import os
import pty
import select
import signal
import subprocess
import sys
import termios
from subprocess import DEVNULL, PIPE

import pytest

import tutor

TUTOR = [sys.executable, "-m", "tutor"]
JSONL = ["check", "--lines", "--format", "jsonl"]
RIGHT, WRONG = "Das Kind spielt.", "Der Kind spielt."


@pytest.fixture(autouse=True)
def plain_surroundings(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("TERM", "xterm")
    for name in ("NO_COLOR", "FORCE_COLOR", "COLUMNS"):
        monkeypatch.delenv(name, raising=False)


@pytest.fixture
def long_file(tmp_path):
    path = tmp_path / "long.txt"
    path.write_text(f"{WRONG}\n" * 100_000)
    return path


@pytest.fixture
def terminal():
    """Two descriptors: the screen to read, and the device for a program to write to."""
    screen, device = pty.openpty()
    termios.tcsetwinsize(device, (24, 60))
    yield screen, device
    os.close(screen)
    os.close(device)


def run(*arguments, stdin="", **environment):
    return subprocess.run(
        [*TUTOR, *arguments],
        input=stdin,
        capture_output=True,
        encoding="utf-8",
        env=os.environ | environment,
        timeout=120,
    )


def records(process):
    return [json.loads(line) for line in process.stdout.splitlines()]


def test_version():
    assert run("--version").stdout == f"tutor {tutor.__version__}\n"


@pytest.mark.parametrize(
    "arguments",
    [
        ["absent"],
        ["check", "--jobs", "0"],
        ["check", "--format", "pdf"],
        ["check", "--text", "Das", "Kind"],
        ["check", "--format", "html", "absent.txt"],
        ["check", "--format", "json", "--rules", "absent.pl", "--text", RIGHT],
    ],
)
def test_bad_usage(arguments):
    process = run(*arguments)
    assert (process.returncode, process.stdout) == (2, "")
    assert process.stderr and "Traceback" not in process.stderr


def test_the_record():
    process = run("check", "--format", "jsonl", "--text", WRONG)
    (record,) = records(process)
    assert (process.returncode, process.stderr) == (1, "")
    assert (record["text"], record["status"], record["corrected"]) == (WRONG, "errors", RIGHT)
    assert record == tutor.Checker().check(WRONG).to_dict()


def test_correct_text_exits_with_0():
    process = run("check", "--text", RIGHT)
    assert (process.returncode, process.stdout) == (0, f"✓ {RIGHT}\n  Correct.\n")


def test_explanations_in_another_language():
    assert f"Korrigiert: {RIGHT}" in run("check", "--explain-in", "de", "--text", WRONG).stdout


def test_running_text_is_split():
    process = run("check", "--format", "jsonl", stdin=f"{RIGHT} Der Kind\nspielt.")
    assert [(r["text"], r["source"], r["line"]) for r in records(process)] == [
        (RIGHT, "<stdin>", 1),
        (WRONG, "<stdin>", 1),
    ]


def test_every_line_is_one_unchanged_record_in_any_locale():
    lines = [f" {RIGHT} {WRONG} ", "", "Ba\u0308r\u2028😀", "'), halt. %", "\x1b[2J"]
    stdin = "".join(line + "\n" for line in lines)
    process = run(*JSONL, "-", stdin=stdin, LC_ALL="C", PYTHONUTF8="0")
    assert [record["text"] for record in records(process)] == lines
    assert process.stderr == ""


def test_a_bad_file_does_not_lose_the_batch(tmp_path):
    (tmp_path / "good.txt").write_text(WRONG)
    process = run(*JSONL, "absent.txt", "good.txt")
    assert [record["text"] for record in records(process)] == [WRONG]
    assert process.stderr == "tutor: absent.txt: no such file or directory\n"
    assert process.returncode == 2


def test_jobs_change_nothing():
    stdin = "".join(f"{WRONG}\nIch habe {n} Bücher.\n" for n in range(40))
    one, two = (run(*JSONL, "--jobs", jobs, stdin=stdin) for jobs in "12")
    assert (one.returncode, one.stdout, one.stderr) == (two.returncode, two.stdout, two.stderr)
    assert len(records(two)) == 80


def test_each_line_is_answered_before_the_next_is_read():
    with subprocess.Popen([*TUTOR, *JSONL], stdin=PIPE, stdout=PIPE, text=True) as process:
        for line in (RIGHT, WRONG):
            print(line, file=process.stdin, flush=True)
            assert json.loads(process.stdout.readline())["text"] == line


def test_a_typed_sentence_is_answered_at_once(terminal):
    keyboard, device = terminal
    command = [*TUTOR, "check", "--format", "jsonl", "-"]
    with subprocess.Popen(command, stdin=device, stdout=PIPE) as process:
        os.write(keyboard, b"Der Kind\nspielt.\n")
        answered = select.select([process.stdout], [], [], 60)[0]
        process.terminate()
        assert answered and json.loads(process.stdout.readline())["corrected"] == RIGHT


@pytest.mark.parametrize("jobs", "12")
def test_closed_pipe(long_file, jobs):
    command = [*TUTOR, *JSONL, "--jobs", jobs, long_file]
    with subprocess.Popen(command, stdout=PIPE, stderr=PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


@pytest.mark.parametrize("jobs", "12")
def test_ctrl_c(long_file, jobs):
    with subprocess.Popen(
        [*TUTOR, *JSONL, "--jobs", jobs, long_file],
        stdout=PIPE,
        stderr=PIPE,
        start_new_session=True,
        # A test run that was started in the background inherits an ignored SIGINT.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        process.stdout.readline()
        os.killpg(process.pid, signal.SIGINT)
        assert (process.communicate(timeout=60)[1], process.returncode) == (b"", 130)


@pytest.mark.parametrize(("no_color", "coloured"), [("", True), ("1", False)])
def test_colour_on_a_terminal(terminal, monkeypatch, no_color, coloured):
    screen, device = terminal
    monkeypatch.setenv("NO_COLOR", no_color)
    subprocess.run([*TUTOR, "check", "--text", RIGHT], stdout=device, check=True)
    assert (b"\x1b[" in os.read(screen, 4096)) == coloured


def test_long_input_gets_a_progress_bar(terminal, long_file):
    screen, device = terminal
    with subprocess.Popen([*TUTOR, *JSONL, long_file], stdout=DEVNULL, stderr=device) as process:
        shown = os.read(screen, 4096) if select.select([screen], [], [], 60)[0] else b""
        process.terminate()
    assert b"/100000" in shown


def test_start_up_imports_nothing_heavy():
    script = "import sys, tutor.cli.check, tutor.render.terminal; print(*sys.modules)"
    modules = set(subprocess.check_output([sys.executable, "-c", script], text=True).split())
    heavy = {"jinja2", "multiprocessing", "openpyxl", "pyswip", "tqdm", "wcwidth", "yaml"}
    assert not modules & heavy
