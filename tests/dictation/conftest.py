import os
import shutil
import subprocess
import sys
from functools import cache

import pytest

from tutor.dictation.corrector import correct
from tutor.dictation.language import load_language
from tutor.dictation.original import Original
from tutor.dictation.wording import wording


@pytest.fixture(scope="session")
def language():
    return cache(load_language)


@pytest.fixture(scope="session")
def corrected(language):
    def corrected(code, original, copy, explain_in="en"):
        return correct(Original(original, language(code)), copy, wording(explain_in))

    return corrected


@pytest.fixture
def environment(tmp_path):
    """Its PATH has no sound player, but those that a test puts into tmp_path/bin."""
    programs = tmp_path / "bin"
    programs.mkdir()
    (programs / "swipl").symlink_to(shutil.which("swipl"))
    return os.environ | {
        "PATH": str(programs),
        "TUTOR_SESSIONS": str(tmp_path / "sessions"),
        "TUTOR_DICTATIONS": str(tmp_path / "library"),
        "COLUMNS": "80",
        "NO_COLOR": "1",
    }


@pytest.fixture
def dictation(tmp_path, environment):
    """Run the real `tutor dictation` in tmp_path, after writing the files that are named."""

    def run(*arguments, typed="", files=()):
        for name, content in dict(files).items():
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_bytes(
                content if isinstance(content, bytes) else content.encode()
            )
        command = [sys.executable, "-m", "tutor", "dictation", *map(str, arguments)]
        return subprocess.run(
            command,
            input=typed,
            capture_output=True,
            encoding="utf-8",
            env=environment,
            cwd=tmp_path,
        )

    return run
