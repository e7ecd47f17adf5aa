import pytest


@pytest.mark.parametrize(
    ("lemma", "case", "number", "form"),
    [
        ("Buch", "dative", "plural", "Büchern"),
        ("Haus", "dative", "singular", "Haus"),
        ("Kind", "genitive", "singular", "Kindes"),
        ("Junge", "nominative", "plural", "Jungen"),
        ("Herr", "accusative", "singular", "Herrn"),
        ("Herz", "genitive", "singular", "Herzens"),
        ("Thema", "nominative", "plural", "Themen"),
        ("Wagen", "nominative", "plural", "Wagen"),
        ("Auto", "dative", "plural", "Autos"),
        ("Gartenzwergmütze", "dative", "plural", "Gartenzwergmützen"),
        ("Leute", "nominative", "singular", None),
    ],
)
def test_noun_forms(lexicon, lemma, case, number, form):
    assert lexicon.noun_form(lemma, None, case, number) == form


@pytest.mark.parametrize(
    ("request_", "form"),
    [
        ("müssen finite present 3s", "muss"),
        ("lassen finite present 2s", "lässt"),
        ("wissen finite past 1s", "wusste"),
        ("sein finite subjunctive2 3p", "wären"),
        ("sammeln finite present 1s", "sammle"),
        ("rechnen finite present 2s", "rechnest"),
        ("backen finite past 3s", "backte"),
        ("einladen finite present 3s", "einlädt"),
        ("studieren participle", "studiert"),
        ("vorbereiten participle", "vorbereitet"),
        ("fernsehen participle", "ferngesehen"),
        ("übersetzen participle", "übersetzt"),
        ("aufstehen zu_infinitive", "aufzustehen"),
        ("gehen zu_infinitive", "zu gehen"),
    ],
)
def test_verb_forms(lexicon, request_, form):
    assert lexicon.verb_form(*request_.split()) == form


def test_modals_have_no_imperative(lexicon):
    assert lexicon.verb_form("können", "imperative", person="2s") is None


def test_paradigm(lexicon):
    table = lexicon.paradigm(lexicon.readings("kälter")[0])
    assert (table["positive"], table["superlative"]) == ("kalt", "am kältesten")
