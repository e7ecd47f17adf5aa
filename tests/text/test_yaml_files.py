import pickle

import pytest

from tutor.errors import InputError
from tutor.text import limits
from tutor.text.yaml_files import load_yaml

LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40))


@pytest.fixture
def load(tmp_path):
    def load(text, encoding="utf-8"):
        path = tmp_path / "bank.yaml"
        path.write_text(text, encoding)
        return load_yaml(path)

    return load


def test_everything_knows_its_line(load):
    bank = load("# A bank\n- text: a\n  tags:\n    - x\n    - y\n- text: b\n")
    assert bank == [{"text": "a", "tags": ["x", "y"]}, {"text": "b"}]
    assert bank.lines == [2, 6]
    assert (bank[0].line_of("tags"), bank[1].line_of("absent")) == (3, 6)
    assert bank[0]["tags"].line_of(1) == 5
    assert pickle.loads(pickle.dumps(bank))[0].lines == bank[0].lines


def test_words_and_times_stay_text(load):
    values = load("[no, on, 10:30, 2012-03-12, 007, true, 3, 1.5, null]")
    assert values == ["no", "on", "10:30", "2012-03-12", "007", True, 3, 1.5, None]


def test_merged_keys_may_be_overridden(load):
    assert load("- &a {x: 1, y: 1}\n- {<<: *a, y: 2}")[1] == {"x": 1, "y": 2}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_encodings(load, encoding):
    assert load("text: Grüße", encoding) == {"text": "Grüße"}


def test_empty_file(load):
    assert load("") is None


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: 1\nb: Er sagt: ja", ":2: bad YAML"),
        ("a: 1\na: 2", ":2: .*already given on line 1"),
        ("ä: ö\nb: \x1b", ":2: bad YAML"),
        ("a: !!python/name:os.getcwd", ":1: bad YAML"),
        ("a: !!int x", ": bad YAML"),
        ("a: !!map x", ": bad YAML"),
        ("a: &a [*a]", ":1: .*contains itself"),
        pytest.param("[" * 60 + "]" * 60, ":1: nested deeper", id="deep"),
        pytest.param("- " * 100_000, ":1: .*nest", id="very deep"),
        pytest.param(LAUGHS, r":\d+: more than", id="laughs"),
    ],
)
def test_refusals(load, text, message):
    with pytest.raises(InputError, match=message) as refusal:
        load(text)
    assert "\n" not in str(refusal.value)
    assert str(pickle.loads(pickle.dumps(refusal.value))) == str(refusal.value)


def test_size_limit(load, monkeypatch):
    monkeypatch.setattr(limits, "YAML_BYTES", 100)
    with pytest.raises(InputError, match="larger than"):
        load("- a\n" * 100)


def test_a_shipped_file_is_remembered_with_its_lines_until_it_changes(tmp_path, monkeypatch):
    monkeypatch.setattr("tutor.text.yaml_files.DATA_DIR", tmp_path)
    monkeypatch.setenv("TUTOR_CACHE_DIR", str(tmp_path / "cache"))
    path = tmp_path / "words.yaml"
    path.write_text("# nouns\nnouns:\n  - Haus\n")
    parsed, remembered = load_yaml(path), load_yaml(path)
    assert len(list((tmp_path / "cache").iterdir())) == 1
    assert parsed == remembered == {"nouns": ["Haus"]}
    assert (remembered.line_of("nouns"), remembered["nouns"].line_of(0)) == (2, 3)
    path.write_text("nouns: [Baum]\n")
    assert load_yaml(path) == {"nouns": ["Baum"]}
