"""The real program in a pseudo-terminal of 60 columns."""

import os
import re
import signal
import sys

import pexpect
import pyte
import pytest


class Terminal:
    def __init__(self, folder, *arguments, **environment):
        self.screen = pyte.Screen(60, 40)
        self.stream = pyte.Stream(self.screen)
        self.raw = ""
        inherited = {k: v for k, v in os.environ.items() if k not in ("COLUMNS", "NO_COLOR")}
        self.child = pexpect.spawn(
            sys.executable,
            ["-m", "tutor", *arguments],
            env=inherited | {"TERM": "xterm", "TUTOR_SESSIONS": str(folder), **environment},
            dimensions=(40, 60),
            encoding="utf-8",
        )
        # The status bar appears once the terminal has said where the cursor is.
        self.screen.write_process_input = self.child.send

    @property
    def text(self):
        return "\n".join(line.rstrip() for line in self.screen.display)

    def wait(self, text="", prompt=None):
        """Until the text is on the screen, and the line being edited is `prompt`."""

        def is_editing():
            line = self.screen.display[self.screen.cursor.y].rstrip()
            return line == f"> {prompt}".rstrip() and "│ :help" in self.text

        while not (text in self.text and (prompt is None or is_editing())):
            try:
                output = self.child.read_nonblocking(4096, timeout=30)
            except (pexpect.TIMEOUT, pexpect.EOF):
                pytest.fail(self.text)
            self.raw += output
            self.stream.feed(output)

    def type(self, keys, text="", prompt=None):
        self.child.send(keys)
        self.wait(text, prompt)


@pytest.fixture
def terminal(tmp_path):
    started = []

    def start(*arguments, **environment):
        started.append(Terminal(tmp_path, *arguments, **environment))
        return started[-1]

    yield start
    for one in started:
        one.child.close(force=True)


def test_a_sentence_is_repaired_in_the_prompt(terminal):
    tutor = terminal(NO_COLOR="1")
    tutor.wait("Hallo", "")
    tutor.type("Der Ma=dchen lacht.\r", "^^^", "Der Mädchen lacht.")
    tutor.type(":hint\r", "gender does not match", "Der Mädchen lacht.")
    tutor.type("\x01\x1b[3~\x1b[3~\x1b[3~Das\r", "1/2 right", "")
    assert "Richtig" in tutor.text
    tutor.type("\x1b[A", prompt="Das Mädchen lacht.")
    tutor.type("\x03", prompt="")
    tutor.type("Die Bueche\t", "Bücherei")
    tutor.type("\t", prompt="Die Bücher")
    tutor.type("\x15:prog\t", prompt=":progress")
    tutor.type("\r", "Articles and gender", "")
    tutor.type("\x04", "Bis bald!")
    assert tutor.child.wait() == 0
    assert not re.search(r"\x1b\[(\d+;)*(3|4|9)\d(;\d+)*m", tutor.raw)


def test_an_exercise_is_one_key_away_and_no_line_is_cut(terminal):
    tutor = terminal("--seed", "2")
    tutor.wait("Hallo", "")
    tutor.type("\r", "exercises │")
    tutor.type("\x15:word anrufen\r", "riefen an")
    assert re.search(r"ich +rufe an +rief an\n", tutor.text)
    tutor.type("\x15quit\r", "Bis bald!")
    assert tutor.child.wait() == 0


def test_kill_and_resume(terminal, attempts):
    name = "<b>Зоя</b>"
    first = terminal("--learner", name, "--kind", "build", "--seed", "1")
    first.wait("Build a sentence", "")
    first.type("Ich helfe den Mann.\r", "✗")
    first.child.kill(signal.SIGKILL)
    first.child.wait()
    (attempt,) = attempts()

    second = terminal("--learner", name)
    second.wait(f"Hallo, {name}! 1 attempt so far.", "Ich helfe den Mann.")
    assert attempt["task"]["prompt"] in " ".join(second.text.split())
    second.type(f"\x15{attempt['task']['answers'][0]}\r", "1/1 right")
    assert sorted(bool(one.get("first")) for one in attempts()) == [False, True]
