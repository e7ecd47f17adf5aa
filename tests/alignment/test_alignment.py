import doctest

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import tutor.alignment
from tutor.alignment import LetterCosts, align_words

COSTS = LetterCosts(endings=[["ait", "aient"], ["er", "é", "ées"]], sounds=[["o", "eau"]])


def differences(written, meant):
    source, target = written.split(), meant.split()
    steps = align_words(source, target, COSTS)
    pairs = [(" ".join(source[a:b]), " ".join(target[c:d])) for a, b, c, d in steps]
    return [(one, other) for one, other in pairs if one != other]


def test_the_example_in_the_docstring():
    assert doctest.testmod(tutor.alignment) == (0, 4)


@pytest.mark.parametrize(
    ("written", "meant", "edits"),
    [
        ("chantait", "chantaient", [("ait", "aient")]),
        ("aller", "allées", [("er", "ées")]),
        ("bato", "bateau", [("o", "eau")]),
        ("fromgae", "fromage", [("ga", "ag")]),
        ("eleve", "élève", [("e", "é"), ("e", "è")]),
    ],
)
def test_letters(written, meant, edits):
    assert [(written[a:b], meant[c:d]) for a, b, c, d in COSTS.edits(written, meant)] == edits


@pytest.mark.parametrize(
    ("written", "meant", "expected"),
    [
        ("il vient bien tôt ici", "il vient bientôt ici", [("bien tôt", "bientôt")]),
        ("il part parcequ il", "il part parce qu il", [("parcequ", "parce qu")]),
        ("le le chat dors", "le chat dort", [("le", ""), ("dors", "dort")]),
        ("un chat", "un gros chats", [("", "gros"), ("chat", "chats")]),
        ("", "a b", [("", "a b")]),
        (
            "il voit le chien qui dort",
            "il voit dans le jardin de la ferme le chien qui dort",
            [("", "dans le jardin de la ferme")],
        ),
    ],
)
def test_words(written, meant, expected):
    assert differences(written, meant) == expected


TOKENS = st.lists(
    st.sampled_from(["le", "la", "les", "chat", "chats", "lechat", ",", "é"]), max_size=50
)


@settings(derandomize=True, max_examples=100, deadline=None)
@given(TOKENS, TOKENS)
def test_steps_cover_both_sides_in_order(source, target):
    steps = align_words(source, target, COSTS)
    assert [i for step in steps for i in range(*step[:2])] == list(range(len(source)))
    assert [i for step in steps for i in range(*step[2:])] == list(range(len(target)))


def test_a_gap_ends_where_a_sentence_does():
    found = differences("Le chien joue .", "Le chat dort . Le chien joue .")
    assert found == [("", "Le chat dort .")]
