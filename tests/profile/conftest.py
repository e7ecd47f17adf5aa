import pytest

from tutor.cli import main
from tutor.profile.profiler import Profiler


@pytest.fixture(autouse=True)
def plain_surroundings(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "80")
    for name in ("NO_COLOR", "FORCE_COLOR"):
        monkeypatch.delenv(name, raising=False)


@pytest.fixture(scope="session")
def french():
    return Profiler("fr").profile


@pytest.fixture(scope="session")
def german():
    return Profiler("de").profile


@pytest.fixture
def tutor(capsys):
    """Runs a command line, and returns its exit status, output and error output."""
    return lambda *arguments: (main(list(map(str, arguments))), *capsys.readouterr())
