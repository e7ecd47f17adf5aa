import pytest

from tutor.lexicon.spelling.distance import distance


@pytest.mark.parametrize(
    ("written", "meant", "kind"),
    [
        ("Fruhling", "Frühling", "umlaut"),
        ("Kuechentuer", "Küchentür", "umlaut"),
        ("daß", "dass", "eszett"),
        ("Lindenstrasse", "Lindenstraße", "eszett"),
        ("Bibliotek", "Bibliothek", "unknown"),
        ("Shokolade", "Schokolade", "unknown"),
        ("nciht", "nicht", "unknown"),
        ("KühlSchrank", "Kühlschrank", "unknown"),
        ("U-bahn", "U-Bahn", "unknown"),
        ("Zeitungartikel", "Zeitungsartikel", "unknown"),
        ("Gartenshlauch", "Gartenschlauch", "unknown"),
        ("Statsbesuch", "Staatsbesuch", "unknown"),
        ("Bibibliothek", "Bibliothek", "unknown"),
        ("getrinkt", "getrunken", "verb"),
        ("angeruft", "angerufen", "verb"),
        ("gestudiert", "studiert", "verb"),
        ("willt", "will", "verb"),
        ("Autoen", "Autos", "plural"),
        ("hocher", "höher", "comparative"),
        ("immernoch", "immer noch", "split"),
        ("zuschlafen", "zu schlafen", "split"),
    ],
)
def test_the_first_guess(lexicon, written, meant, kind):
    assert lexicon.guesses(written)[0][:2] == (meant, kind)


def test_a_capital_says_nothing_at_the_start_of_a_sentence(lexicon):
    inside, opening = (lexicon.guesses("Vieleicht", opens=opens)[0] for opens in (False, True))
    assert inside.form == opening.form == "vielleicht"
    assert opening.cost < inside.cost


@pytest.mark.parametrize("form", ["", "x", "12345", "qxzvkqj", "a" * 500])
def test_no_guess(lexicon, form):
    assert lexicon.guesses(form) == ()


def test_common_slips_are_nearer_than_others():
    assert distance("mude", "müde") < distance("komen", "kommen") < distance("kopmen", "kommen")
