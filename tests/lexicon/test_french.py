import pytest

from tutor.lexicon.french import FrenchLexicon

LEXICON = FrenchLexicon()


def analyses(form):
    return {" ".join([r.lemma, r.category, *r.features.values()]) for r in LEXICON.readings(form)}


@pytest.mark.parametrize(
    ("form", "analysis"),
    [
        ("chantaient", "chanter verb imparfait third plural"),
        ("vont", "aller verb present third plural"),
        ("prises", "prendre verb past_participle feminine plural"),
        ("chevaux", "cheval noun masculine plural"),
        ("belle", "beau adjective feminine singular"),
        ("qu’", "que conjunction"),
        ("ces", "ce determiner plural"),
        ("soeurs", "sœur noun feminine plural"),
        ("sœurs", "sœur noun feminine plural"),
    ],
)
def test_readings(form, analysis):
    assert analysis in analyses(form)


@pytest.mark.parametrize("form", ["chevals", "", "a" * 500, "'; --", "\ud800"])
def test_what_is_no_word_has_no_reading(form):
    assert (LEXICON.readings(form), LEXICON.familiarity(form)) == ((), 0)


def test_the_commonest_reading_comes_first():
    assert LEXICON.readings("est")[0].lemma == "être"
    assert LEXICON.frequency("Maison") > LEXICON.frequency("masure") > 0


def test_homophones_share_a_sound():
    assert LEXICON.sounds("verre") & LEXICON.sounds("vert")
    assert not LEXICON.sounds("verre") & LEXICON.sounds("verte")


def test_a_paradigm_generates_forms():
    forms = LEXICON.paradigm(LEXICON.readings("vont")[0])
    assert forms["futur_simple first plural"] == "irons"
