"""The semantic hierarchy, countability, and the restrictions that refer to the hierarchy."""

import subprocess
from pathlib import Path

import pytest

from tutor.errors import InputError
from tutor.lexicon.semantic_classes import Countability, SemanticClasses

ROOT = Path(__file__).parents[2]
HIERARCHY = ROOT / "data" / "semantic_hierarchy.yaml"
HEADER = "version: 1\nclasses:\n"
EXEMPT = {"abstract", "event", "activity", "feeling", "time"}


@pytest.fixture(scope="module")
def hierarchy():
    return SemanticClasses.load([HIERARCHY])


@pytest.fixture(scope="module")
def countability():
    return Countability.load(ROOT / "data" / "lexicon" / "countability.txt")


@pytest.fixture(scope="module")
def restrictions():
    goal = (
        "set_stream(user_output, encoding(utf8)),"
        "forall(restriction(V, R, Cs), (atomic_list_concat([V, R|Cs], ' ', Row), writeln(Row)))"
    )
    source = ROOT / "prolog" / "lexicon" / "restrictions.pl"
    command = ["swipl", "-q", "-f", "none", "-g", goal, "-t", "halt", source]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=True, timeout=30)
    assert done.stderr == ""
    rows = [line.split() for line in done.stdout.splitlines()]
    table = {(verb, role): set(classes) for verb, role, *classes in rows}
    assert len(table) == len(rows), "a verb has two restrictions for one role"
    return table


def write(folder, text):
    path = folder / "course.yaml"
    path.write_text(text, encoding="utf-8")
    return path


def all_classes(hierarchy, noun):
    found = set()
    for name in hierarchy.classes_of(noun, []):
        while name:
            found.add(name)
            name = hierarchy.parents[name]
    return found


@pytest.mark.parametrize(
    ("lemma", "heads", "expected"),
    [
        ("Heft", [], {"text"}),
        ("Schule", [], {"building", "organization"}),
        ("Huhn", [], {"animal", "food"}),
        ("Matheschulheft", ["Schulheft", "Heft"], {"text"}),
        ("Angsthase", ["Hase"], {"person"}),
        ("Ärztin", [], {"profession"}),
        ("Französin", [], {"profession"}),
        ("Bäuerin", [], {"profession"}),
        ("Kundin", [], {"profession"}),
        ("Kinderärztin", ["Ärztin"], {"profession"}),
        ("Leiterin", [], {"profession"}),
        ("Tannin", [], set()),
        ("Xyz", ["Yz"], set()),
    ],
)
def test_classes_of(hierarchy, lemma, heads, expected):
    assert set(hierarchy.classes_of(lemma, heads)) == expected


def test_one_root_and_labels_in_every_language(hierarchy):
    assert [name for name, parent in hierarchy.parents.items() if not parent] == ["entity"]
    for name in hierarchy.parents:
        assert len({hierarchy.label(name, language) for language in ("en", "de", "fr")}) == 3


def test_a_course_adds_classes_and_nouns(tmp_path):
    course = write(
        tmp_path,
        HEADER
        + "  lab_robot: {parent: lab_device, nouns: 'Pipettierer, Sortierer'}\n"
        + "  lab_device: {parent: machine, label: a lab device, nouns: [Zentrifuge]}\n"
        + "  machine: {nouns: Heft Motor}\n",
    )
    hierarchy = SemanticClasses.load([HIERARCHY, course])
    assert hierarchy.parents["machine"] == "artifact"
    assert hierarchy.classes_of("Zentrifuge", []) == ("lab_device",)
    assert hierarchy.classes_of("Pipettierer", []) == ("lab_robot",)
    assert hierarchy.classes_of("Heft", []) == ("text", "machine")
    assert hierarchy.classes_of("Motor", []) == ("machine",)
    assert hierarchy.label("machine", "de") == "eine Maschine"
    assert hierarchy.label("lab_device", "fr") == "a lab device"
    assert hierarchy.label("lab_robot", "de") == "lab robot"


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("", 1, "version: 1"),
        ("# new\nversion: 2\nclasses: {}\n", 2, "version: 1"),
        ("version: true\nclasses: {}\n", 1, "version: 1"),
        ("version: 1\nclasses: [a]\n", 2, "must map"),
        ("version: 1\nclases: {}\n", 2, "unknown key"),
        (HEADER + "  a: b: c\n", 3, "bad YAML"),
        (HEADER + "  Big Cat: {parent: animal}\n", 3, "no class name"),
        (HEADER + "  a: Hund\n", 3, "needs a parent"),
        (HEADER + "  a:\n    nouns: Hund\n", 3, "needs a parent"),
        (HEADER + "  a:\n    parent: [animal]\n", 4, "one class"),
        (HEADER + "  a:\n    parent: b\n  b:\n    parent: c\n", 6, "unknown parent “c”"),
        (HEADER + "  a: {parent: b}\n  b: {parent: c}\n  c: {parent: b}\n", 4, "b > c > b"),
        (HEADER + "  a: {parent: a}\n", 3, "cycle"),
        (HEADER + "  person:\n    parent: plant\n", 4, "cannot move"),
        (HEADER + "  entity:\n    parent: plant\n", 4, "cannot move"),
        (HEADER + "  person:\n    noun: Hund\n", 4, "unknown key"),
        (HEADER + "  person:\n    label: [x]\n", 4, "“label”"),
        (HEADER + "  person:\n    label:\n      en: x\n      de: 3\n", 6, "“label”"),
        (HEADER + "  person:\n    nouns: 3\n", 4, "“nouns”"),
        (HEADER + "  person:\n    nouns:\n      - Hund\n      - der Hund\n", 6, "one word"),
    ],
)
def test_a_bad_hierarchy_is_refused_at_its_line(tmp_path, text, line, cause):
    course = write(tmp_path, text)
    with pytest.raises(InputError, match=cause) as caught:
        SemanticClasses.load([HIERARCHY, course])
    assert (caught.value.path, caught.value.line) == (str(course), line)


@pytest.mark.parametrize(
    ("lemma", "heads", "expected"),
    [
        ("Hund", [], "count"),
        ("Ärztin", [], "count"),
        ("Wasser", [], "mass"),
        ("Freundschaft", [], None),
        ("Küchentisch", ["Tisch"], "count"),
        ("Fußball", ["Ball"], "mass"),
        ("Muttertag", ["Tag"], None),
        ("Xyz", [], None),
    ],
)
def test_countability(countability, lemma, heads, expected):
    assert countability.of(lemma, heads) == expected


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("# nouns\nHund\n", 2, "before the first section"),
        ("[count]\nHund\n[plural]\n", 3, "unknown section"),
        ("[count]\nHund # Katze\n[mass]\nKatze\nHund\n", 5, "two sections"),
    ],
)
def test_bad_countability_is_refused_at_its_line(tmp_path, text, line, cause):
    with pytest.raises(InputError, match=cause) as caught:
        Countability.load(write(tmp_path, text))
    assert caught.value.line == line


def test_a_missing_file_is_refused(tmp_path):
    with pytest.raises(InputError):
        SemanticClasses.load([tmp_path / "absent"])
    with pytest.raises(InputError):
        Countability.load(tmp_path / "absent")


def test_restrictions_name_existing_classes_and_roles(hierarchy, restrictions):
    assert set().union(*restrictions.values()) <= hierarchy.parents.keys()
    assert {role for _, role in restrictions} == {"subject", "acc", "dat"}


@pytest.mark.parametrize(
    ("verb", "role", "fitting", "odd"),
    [
        ("arbeiten", "subject", "Ärztin Motor Herz Firma Prozent Holz", "Heft Tisch"),
        ("essen", "subject", "Kind Hund Familie Deutschland", "Tisch Auto"),
        ("schlafen", "subject", "Stadt Katze", "Buch"),
        ("trinken", "acc", "Milch Glas Liter Suppe Blut", "Brot Stuhl"),
        ("essen", "acc", "Huhn Teller Sand Stück", "Tisch Wasser Kaffee"),
        ("lesen", "acc", "Zeitung Karte Schild Etikett Tafel", "Stuhl"),
        ("schreiben", "dat", "Mutter Zeitung Schule", "Heft"),
    ],
)
def test_restrictions_separate_the_odd_from_the_ordinary(
    hierarchy, restrictions, verb, role, fitting, odd
):
    allowed = restrictions[verb, role] | EXEMPT
    for noun in fitting.split():
        assert all_classes(hierarchy, noun) & allowed, noun
    for noun in odd.split():
        classes = all_classes(hierarchy, noun)
        assert classes and not classes & allowed, noun
