"""Figures 2 and 7 of Beaufort and Roekhaut, "Automation of dictation exercises"."""

import pytest

# Figure 7 (d) shows that the original has "Conseil".
ORIGINAL = (
    "Le plus jeune pourrait demander un entretien au Conseil, "
    "quoi qu'en disent ses aînés et quelles qu'en soient les conséquences."
)
COPY = (
    "Le jeune pourraient demandé run n'entretien au conseil "
    "quoiqu'en dise ces aîners et qu'elles quen soient les conséquences."
)


@pytest.fixture(scope="module")
def errors(corrected):
    return corrected("fr", ORIGINAL, COPY).errors


def described(words):
    return [[" ".join(a.to_dict().values()) for a in word.analyses] for word in words]


def test_every_error_has_the_papers_kind(errors):
    assert [(COPY[e.start : e.end], e.replacement, e.kind, e.tags[0]) for e in errors] == [
        ("", "plus ", "missing_word", "WordMiss"),  # a
        ("pourraient", "pourrait", "grammatical", "EndWord"),
        ("demandé", "demander", "grammatical", "EndWord"),
        ("run", "un", "lexical", "BeginWord"),  # b
        ("n'", "", "extra_word", "WordExtra"),  # c
        ("conseil", "Conseil", "case", "BeginWord"),  # d
        ("", ",", "punctuation", "WordMiss"),  # e
        ("quoiqu'", "quoi qu'", "lexical_grammatical", "OnlySep"),  # f
        ("dise", "disent", "grammatical", "EndWord"),
        ("ces", "ses", "lexical", "BeginWord"),  # g
        ("aîners", "aînés", "lexical", "InWord"),
        ("qu'elles", "quelles", "lexical_grammatical", "OnlySep"),  # h
        ("quen", "qu'en", "space", "OnlySep"),
    ]


def test_the_analyses_of_both_forms(errors):
    run, quoique, ces, quelles = (errors[at] for at in (3, 7, 9, 11))
    que = ["que pronoun", "que conjunction"]
    assert described(run.written + run.expected) == [[], ["un determiner masculine singular"]]
    assert described(quoique.written) == [["quoique conjunction"]]
    assert list(map(set, described(quoique.expected))) == [{"quoi pronoun"}, set(que)]
    assert [conflict.feature for conflict in ces.conflicts] == ["lemma"]
    assert described(ces.written + ces.expected) == [
        ["ce determiner plural"],
        ["son determiner plural"],
    ]
    assert [word.form for word in quelles.written] == ["qu'", "elles"]
    assert described(quelles.expected) == [["quel determiner feminine plural"]]


def test_homophones_are_named_beside_the_kind(errors):
    homophones = [e.replacement for e in errors if e.code == "dictation.homophone"]
    assert homophones == ["quoi qu'", "ses", "quelles"]


def test_the_passage_that_the_paper_tore_apart(corrected):
    missing = ", quels qu'en puissent être la gravité et le nombre"
    [error] = corrected("fr", f"Elle est française{missing}.", "Elle est française.").errors
    assert (error.start, error.end, error.replacement) == (18, 18, missing)
