import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tutor.text.sentences import split_sentences
from tutor.text.tokens import tokenize


@pytest.mark.parametrize(
    "marked",
    [
        "Ich komme.| Du auch?| Schön!",
        "Dr. Müller kommt z. B. am 3. Mai um ca. 10.30 Uhr.",
        "Wir kaufen Äpfel, Birnen usw.| Dann kochen wir.",
        "Das kostet 3 Mio. Euro.",
        "Ich bin 20.| Meine Schwester ist 18.",
        "„Kommst du?“, fragte er.| Sie nickte.",
        "„Komm!“ rief er.",
        'Er sagte: "Ich komme."| "Gut", sagte sie.',
        "»Ich komme.«| »Wann?«",
        "Er hat drei (!) Autos.",
        "(Das stimmt.)| Peter weiß es.",
        "Ich weiß nicht ... vielleicht morgen.",
        "Ich weiß nicht …| Vielleicht morgen.",
        "Ich komme.| du auch?",
        "Bonn, 3. Mai 2020| Sehr geehrte Frau Weber,",
        "Ich warte auf Antwort| Mit freundlichen Grüßen",
        "Ich sage Danke und Viele Grüße.",
        "Ich komme.|Du auch?",
        "Öffne notizen.txt bitte.",
        "Das war schön! 😀| Bis bald.",
        "Meine Familie|\n\nIch habe zwei\nBrüder.",
        "Liebe Anna,\n\nich danke dir.",
    ],
)
def test_splits(marked):
    text = marked.replace("|", "")
    assert [text[a:b] for a, b in split_sentences(text)] == [s.strip() for s in marked.split("|")]


def test_nothing_visible_is_no_sentence():
    assert split_sentences(" \n\u200b") == []


@given(st.text('aZ3.!?„“") \n…') | st.text())
@settings(max_examples=500)
def test_every_token_lies_in_one_sentence(text):
    spans = split_sentences(text)
    assert spans == sorted(spans)
    for token in tokenize(text):
        assert sum(start <= token.start and token.end <= end for start, end in spans) == 1
