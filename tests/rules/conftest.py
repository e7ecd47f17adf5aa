import pytest

from tutor.cli import main

RULE = """\
% A comment, so that the rule is not on line 1.
error_rule('choice.word'/foto, [
    clause([Verb = main_verb(lemma(nehmen)),
            accusative_object(lemma('Foto'))]),
    fix(conjugate(Verb, machen)),
    message(en, "Not “{Verb}”."),
    wrong("Wir nehmen ein Foto.", "Wir machen ein Foto."),
    right("Wir nehmen den Bus.")
]).
"""
BANK = """\
- {text: Das Kind spielt., expect: correct}
- {text: Wir nehmen den Zug., expect: correct}
- {text: Wir nehmen der Zug., expect: [agreement]}
"""


@pytest.fixture(autouse=True)
def plain_surroundings(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("NO_COLOR", "FORCE_COLOR"):
        monkeypatch.delenv(name, raising=False)


@pytest.fixture
def write(tmp_path):
    def write(name, text):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text, "utf-8")
        return name

    return write


@pytest.fixture
def rule_file(write):
    """Writes mine.pl: a sound rule, changed by pairs of old and new text."""

    def rule_file(*changes):
        text = RULE
        for old, new in zip(changes[::2], changes[1::2], strict=True):
            assert old in text
            text = text.replace(old, new, 1)
        return write("mine.pl", text)

    return rule_file


@pytest.fixture
def small_bank(write):
    return "--bank", write("bank.yaml", BANK)


@pytest.fixture
def tutor(capsys):
    """Runs a command line, and returns its exit status, output and error output."""
    return lambda *arguments: (main(list(map(str, arguments))), *capsys.readouterr())
