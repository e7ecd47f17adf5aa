"""What the parser makes of the variants that each word hands to it."""

import pytest

from tutor import Checker


@pytest.mark.parametrize(
    ("text", "code", "corrected"),
    [
        ("Das Madchen singt.", "spelling.umlaut", "Das Mädchen singt."),
        ("Wir offnen die Tür.", "spelling.umlaut", "Wir öffnen die Tür."),
        ("Am Sontag regnet es.", "spelling.unknown", "Am Sonntag regnet es."),
        ("Die Landschaf ist flach.", "spelling.unknown", "Die Landschaft ist flach."),
        ("Wir sind übergerascht.", "form.verb", "Wir sind überrascht."),
        ("Der Garten ist gross.", "spelling.eszett", "Der Garten ist groß."),
        ("Er hat vier Hunds.", "form.plural", "Er hat vier Hunde."),
        ("Die arbeit ist leicht.", "spelling.capital", "Die Arbeit ist leicht."),
        ("Das hat nachteile.", "spelling.capital", "Das hat Nachteile."),
        ("Der Tisch ist zu Klein.", "spelling.capital", "Der Tisch ist zu klein."),
        ("Beim joggen höre ich Musik.", "spelling.capital", "Beim Joggen höre ich Musik."),
        ("Der Zeitung Artikel ist lang.", "spelling.compound", "Der Zeitungsartikel ist lang."),
        ("Er versucht zuschlafen.", "spelling.compound", "Er versucht zu schlafen."),
    ],
)
def test_slips(checker, text, code, corrected):
    result = checker.check(text)
    assert ([d.code for d in result.diagnoses], result.corrected) == ([code], corrected)


@pytest.mark.parametrize(
    "text",
    [
        "Herr Schuler wohnt in der Quellinusstraße.",
        "Frau Kleyn kommt morgen.",
        "Die Katzen dösen.",
        "Das Kapitell ist alt.",
        "Der Sportkletterer sucht das Ruhekissen.",
        "Die Vereinigten Staaten sind groß.",
        "Ich habe die AbsolventInnen gefragt.",
        "Wir suchen den Haupteingang und -ausgang.",
        "Der Weg ist 3 km lang.",
        "In den 80er Jahren war er Lehrer.",
        "Hier gibts frisches Brot.",
        "Wir sind des Suchens müde.",
        "Er hat den Wagen in die Sonne gestellt.",
    ],
)
def test_rare_words_and_names_raise_no_alarm(checker, text):
    assert checker.check(text).diagnoses == ()


@pytest.mark.parametrize(
    ("text", "corrected"),
    [
        ("Ich weiss, dass die Strasse gross ist.", None),
        ("Ausserdem spielt er Fussball.", None),
        ("Ich weiß es.", None),
        ("Die Strase ist breit.", "Die Strasse ist breit."),
    ],
)
def test_swiss_spelling(text, corrected):
    assert Checker(variety="swiss").check(text).corrected == (corrected or text)
