"""Adding to a bank keeps every byte that was there."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from tutor.bank.adding import add_entry
from tutor.bank.entries import Entry
from tutor.errors import InputError

OLD = "{text: Schön., expect: correct}"
NEW = "{text: Gut., expect: correct}"


@pytest.fixture
def bank(tmp_path):
    return tmp_path / "bank.yaml"


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("# mine", f"# mine\nversion: 1\nsentences:\n  - {NEW}\n"),
        (f"# a\n- {OLD}  # b\n# c", f"# a\n- {OLD}  # b\n# c\n- {NEW}\n"),
        (f"sentences:\n    - {OLD}\n", f"sentences:\n    - {OLD}\n    - {NEW}\n"),
        (f"sentences:\n- {OLD}\nversion: 1\n", f"sentences:\n- {OLD}\n- {NEW}\nversion: 1\n"),
        ("sentences: [] # a\n", f"sentences:\n  - {NEW} # a\n"),
        ("sentences:\nversion: 1\n", f"sentences:\n  - {NEW}\nversion: 1\n"),
        (f"---\n- {OLD}\n...\n", f"---\n- {OLD}\n- {NEW}\n...\n"),
        (f"[{OLD}]\n", f"[{OLD}, {NEW}]\n"),
    ],
)
def test_layouts(bank, before, after):
    bank.write_bytes(before.encode())
    add_entry(bank, Entry("Gut."))
    assert bank.read_bytes().decode() == after


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_the_encoding_and_line_ends_stay(bank, encoding):
    bank.write_bytes(f"- {OLD}\r\n".encode(encoding))
    add_entry(bank, Entry("Gut."))
    assert bank.read_bytes() == f"- {OLD}\r\n- {NEW}\r\n".encode(encoding)
    assert add_entry(bank, Entry("Łódź ist groß.")).text == "Łódź ist groß."


@pytest.mark.parametrize("text", ['Er sagt: "Ja, #1" {a}', "true", "12", "a | b", "a\x1b\nb"])
def test_any_text_reads_back(bank, text):
    entry = Entry(text, ("form",), (f"{text}!",), ("a, b",), True, str(bank), 3)
    assert add_entry(bank, entry) == entry


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (f"- {NEW}\n", "already in the bank"),
        ("- [\n", "bad YAML"),
        (f"sentences: &all\n  - {OLD}\n", "add by hand"),
    ],
)
def test_a_refusal_leaves_all_as_it_was(bank, content, cause):
    bank.write_text(content, "utf-8")
    with pytest.raises(InputError, match=cause):
        add_entry(bank, Entry("Gut."))
    assert bank.read_text("utf-8") == content
    assert list(bank.parent.iterdir()) == [bank]


def test_a_link_and_the_permissions_stay(bank):
    bank.touch(mode=0o600)
    link = bank.with_name("link.yaml")
    link.symlink_to(bank)
    add_entry(link, Entry("Gut."))
    assert link.is_symlink() and NEW in bank.read_text()
    assert bank.stat().st_mode & 0o777 == 0o600


def test_writers_take_turns(bank):
    with ThreadPoolExecutor(4) as pool:
        added = pool.map(lambda number: add_entry(bank, Entry(f"Satz {number}.")), range(8))
    assert sorted(entry.line for entry in added) == list(range(3, 11))
