import time
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tutor.text.characters import INVISIBLE
from tutor.text.tokens import Token, tokenize

ONE_TOKEN = {
    "word": "Straße E-Mail O'Neill B2 20er 3-jährig 1,5-Liter-Flasche m² Lehrer/innen Lehrer*innen "
    "Lehrer:innen Lehrer/-in Lehrer(innen) ein/e Café Москва",
    "abbreviation": "z.B. Z.B. z.b. z.B usw. Dr. Str. Hauptstr. ca. bzw. d.h. u.s.w. Dipl.-Ing.",
    "number": "12 3,5 1.000 10:30 12.03.2012 20-30 20–30 1/2 10,- 700.- ½",
    "punctuation": ". , ... … ?! - – -- ( /",
    "quote": "\" „ “ ” ‚ ‘ » « › ' ʼ",
    "symbol": "€ % & § 😀 👍🏽 🇩🇪 :-) anna.b@example.org https://example.org/a?b=1 example.de",
}
AWKWARD = st.text("aZßs12.,:-/'’ʼ„“ \n@*()_\u0308\u00ad\u200d\u00a0\ud800") | st.text()


@pytest.mark.parametrize(
    ("text", "kind"), [(text, kind) for kind, texts in ONE_TOKEN.items() for text in texts.split()]
)
def test_one_token(text, kind):
    assert [token[1:] for token in tokenize(text)] == [(0, len(text), kind)]


@pytest.mark.parametrize(
    "pieces",
    [
        "Wie| geht|'s|?",
        "Was| gibt|s|?",
        "Ein-| und| Ausgang",
        "Eingang| und| -ausgang",
        "Ich| komme|-| aber| spät",
        "Obst|,| z. B.| Äpfel",
        "J.| S.| Bach",
        "Vitamin| C|.| Das| hilft|.",
        "eine| neue| Art|.",
        "nach| Art.| 5",
        "und|/|oder",
        "gut|.|Ich| auch",
        "20|€",
        "Siehe| www.example.org|.",
        ",,|Hallo|“",
    ],
)
def test_boundaries(pieces):
    tokens = tokenize(pieces.replace("|", ""))
    assert [token.text for token in tokens] == [piece.strip() for piece in pieces.split("|")]


@pytest.mark.parametrize(
    ("text", "ordinals"),
    [
        ("Am 3. Mai", ["3."]),
        ("Heute ist 3.Mai", ["3."]),
        ("Berlin, 3. Mai", ["3."]),
        ("Ich wohne im 2. Stock.", ["2."]),
        ("vom 1. bis zum 15.8. dieses Jahres", ["1.", "15.8."]),
        ("am 1., 2. und 3. Tag", ["1.", "2.", "3."]),
        ("vom 1.-3. Mai", ["1.", "3."]),
        ("1. Ich komme.", ["1."]),
        ("Ludwig XIV. war König.", ["XIV."]),
        ("Ich bin 20.", []),
        ("Ich bin 20. Peter auch.", []),
        ("Ich komme am 3. Dann feiern wir.", []),
        ("Er wohnt in Zimmer 12. Anna auch.", []),
        ("Das war 1989. Berlin feierte.", []),
    ],
)
def test_ordinals(text, ordinals):
    assert [token.text for token in tokenize(text) if token.kind == "ordinal"] == ordinals


def test_text_is_normalised_but_offsets_are_not():
    assert tokenize("\ufeffHa\u0308u\u00adser gibt’s z.\u00a0B.") == [
        Token("Häuser", 1, 9, "word"),
        Token("gibt", 10, 14, "word"),
        Token("'s", 14, 16, "word"),
        Token("z. B.", 17, 22, "abbreviation"),
    ]


@given(AWKWARD)
@settings(max_examples=1000)
def test_tokens_cover_all_that_is_visible_in_order(text):
    skipped, position = "", 0
    for token in tokenize(text):
        assert position <= token.start < token.end <= len(text)
        assert token.text and unicodedata.is_normalized("NFC", token.text)
        skipped += text[position : token.start]
        position = token.end
    assert all(c.isspace() or c in INVISIBLE for c in skipped + text[position:])


@pytest.mark.parametrize("unit", ["a", "1", "1.", "a.", "ab.", "a-", "1-", "a@", " ", "1,", "a'"])
@pytest.mark.parametrize("tail", ["", "x!"])
def test_repetition_takes_linear_time(unit, tail):
    start = time.process_time()
    tokenize(unit * 20_000 + tail)
    assert time.process_time() - start < 3
