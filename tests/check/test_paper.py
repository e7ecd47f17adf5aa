"""The examples of Camilla Schwind, "Sensitive Parsing" (COLING 1988), with her analyses."""

import pytest

from tutor import Conflict


@pytest.mark.parametrize(
    "text", ["Er kommt zurück.", "Ich habe dem Baby Milch gegeben.", "Das blaue Auto fährt."]
)
def test_correct_sentences(checker, text):
    result = checker.check(text)
    assert (result.status, result.diagnoses, result.corrected) == ("correct", (), text)


@pytest.mark.parametrize(
    ("text", "code", "corrected"),
    [
        ("Er zurückkommt.", "order.prefix", "Er kommt zurück."),
        ("Das Heft arbeitet.", "semantic.subject", "Das Heft arbeitet."),
        ("Der Kind spielt.", "agreement.gender", "Das Kind spielt."),
        ("Er gibt der Kind Milch.", "agreement.gender", "Er gibt dem Kind Milch."),
        ("Sie kennt der Kind.", "agreement.case", "Sie kennt das Kind."),
        ("Der Götter zürnen.", "agreement.number", "Die Götter zürnen."),
        (
            "Ich habe gegeben dem Baby Milch.",
            "order.participle",
            "Ich habe dem Baby Milch gegeben.",
        ),
        ("Das Auto blaue fährt.", "order.adjective", "Das blaue Auto fährt."),
    ],
)
def test_wrong_sentences(checker, text, code, corrected):
    result = checker.check(text)
    assert [diagnosis.code for diagnosis in result.diagnoses] == [code]
    assert (result.status, result.corrected) == ("errors", corrected)


@pytest.mark.parametrize(
    ("text", "feature", "found", "expected"),
    [
        ("Der Kind spielt.", "gender", "masculine", "neuter"),
        ("Er gibt der Kind Milch.", "gender", "feminine", "neuter"),
        ("Der Götter zürnen.", "number", "singular", "plural"),
    ],
)
def test_case_filtering_picks_the_disagreeing_pair(checker, text, feature, found, expected):
    (diagnosis,) = checker.check(text).diagnoses
    assert text[diagnosis.start : diagnosis.end].lower() == "der"
    assert diagnosis.conflicts == (Conflict(feature, (found,), (expected,)),)
    assert found in diagnosis.message and expected in diagnosis.message


def test_a_semantic_error_names_what_the_verb_wants_and_what_the_noun_is(checker):
    (diagnosis,) = checker.check("Das Heft arbeitet.").diagnoses
    assert "person" in diagnosis.message and "written" in diagnosis.message


def test_interacting_errors_get_both_explanations(checker):
    (diagnosis,) = checker.check("Er schreibt dem Heft.").diagnoses
    codes = {one.code for one in (diagnosis, *diagnosis.alternatives)}
    assert codes >= {"semantic.object", "missing.preposition"}
