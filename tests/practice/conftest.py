import json
import os
import subprocess
import sys
from random import Random

import pytest

from tutor.practice.chooser import Chooser
from tutor.practice.commands import respond
from tutor.practice.generator import Generator
from tutor.practice.log import Log, read_folder
from tutor.practice.session import Session
from tutor.practice.study import Examiner
from tutor.practice.topics import shipped_topics
from tutor.render.practice_terminal import render_sayings
from tutor.render.record import View


@pytest.fixture(scope="session")
def examiner():
    return Examiner()


@pytest.fixture
def start(examiner, tmp_path):
    """Start a session in this process. `session.say(line)` gives the tutor's reply as text."""

    def start(learner="Anna", seed=1, kind=None, **options):
        random = Random(seed)
        chooser = Chooser(Generator(examiner, random), [], shipped_topics(), random, kind)
        past = read_folder(tmp_path, pytest.fail, learner)
        session = Session(learner, examiner, chooser, Log(tmp_path, learner), past, **options)
        session.say = lambda line: "".join(render_sayings(respond(session, line), View(width=100)))
        return session

    return start


@pytest.fixture
def tutor(tmp_path):
    """Run the real program on piped input, with its logs in tmp_path."""

    def run(*arguments, typed="", **options):
        return subprocess.run(
            [sys.executable, "-m", "tutor", *map(str, arguments)],
            input=typed,
            capture_output=True,
            encoding="utf-8",
            env=os.environ | {"TUTOR_SESSIONS": str(tmp_path), "COLUMNS": "100"},
            **options,
        )

    return run


@pytest.fixture
def attempts(tmp_path):
    """The attempts that are on the disk."""

    def read():
        lines = (
            line for path in tmp_path.glob("*.jsonl") for line in path.read_bytes().splitlines()
        )
        return [record for record in map(json.loads, lines) if record["type"] == "attempt"]

    return read
