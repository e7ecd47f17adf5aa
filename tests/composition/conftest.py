import pytest

from tutor.cli import main


@pytest.fixture
def tutor(tmp_path, monkeypatch, capsys):
    """Runs `tutor composition` in an empty folder, and gives its status, output and warnings."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("FORCE_COLOR", raising=False)

    def run(*arguments, command="composition"):
        try:
            status = main([command, *map(str, arguments)])
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run


@pytest.fixture
def write(tmp_path):
    def write(name, text, encoding="utf-8"):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(text.encode(encoding))
        return name

    return write
