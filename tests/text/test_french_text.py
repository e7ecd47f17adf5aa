import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tutor.lexicon.french import FrenchLexicon
from tutor.text.french import french_writing, tokenize_french
from tutor.text.reader import read_items, read_text
from tutor.text.sentences import split_sentences

FRENCH = french_writing(FrenchLexicon().readings)


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ("L’ami qu'il n'a pas", "L' ami qu' il n' a pas"),
        ("aujourd'hui quelqu'un", "aujourd'hui quelqu'un"),
        ("jusqu'à d'aujourd'hui", "jusqu' à d' aujourd'hui"),
        ("A-t-il dit-elle donne-le-moi", "A -t- il dit - elle donne - le - moi"),
        ("ma grand-mère, un rendez-vous", "ma grand-mère , un rendez-vous"),
        ("c'est-à-dire est-ce", "c'est-à-dire est - ce"),
        ("Va-t'en donne-m’en mets-l'y", "Va - t' en donne - m' en mets - l' y"),
        ("tape-à-l'œil", "tape-à-l'œil"),
        ("j' ai", "j' ai"),
        ("M. J. Roy a 3 ans.", "M. J. Roy a 3 ans ."),
        ("e\u0301te\u0301\u202f!", "été !"),
    ],
)
def test_tokens(text, tokens):
    assert [token.text for token in tokenize_french(text)] == tokens.split()


@settings(derandomize=True, max_examples=200)
@given(st.lists(st.sampled_from([*"l'’-t. Ms\u0301é,", "qu", "il", "-t-", "etc"])).map("".join))
def test_tokens_cover_the_text_in_order(text):
    spans = [text[token.start : token.end] for token in tokenize_french(text)]
    assert all(spans) and "".join(spans) == text.replace(" ", "")


@pytest.mark.parametrize(
    "marked",
    [
        "Tu viens ?| Oui !| Très bien.",
        "Il part.| « Viens ! » dit-il.| Elle rit.",
        "« Je pars. »| Il sort.",
        "M. Roy et J. Dupont sont là.",
        "Il y a des pommes, des poires, etc. dans le sac, etc.| Nous mangeons.",
        "Il hésite…| Puis il part.",
        "Il hésite… et part.",
        "Il est né le 3.| Paul aussi.",
    ],
)
def test_sentences(marked):
    text = marked.replace("|", "")
    found = [text[start:end] for start, end in split_sentences(text, FRENCH)]
    assert found == [sentence.strip() for sentence in marked.split("|")]


def test_a_line_break_keeps_only_the_hyphens_of_the_word(tmp_path):
    path = tmp_path / "texte.txt"
    path.write_text("Ma grand-\nmère aime la mai-\nson, dit-\nil.", "utf-8")
    [item] = read_items(path, writing=FRENCH)
    assert item.text == "Ma grand-mère aime la maison, dit-il."


@pytest.mark.parametrize(
    ("saved", "text"),
    [
        ("\nIl dort.Elle\nrit.\nFin.\n\n\nSuite.\n", "Il dort.Elle rit. Fin.\n\nSuite."),
        ("La mer\nNous partons.", "La mer\n\nNous partons."),
        ("", ""),
    ],
)
def test_a_whole_text_keeps_its_paragraphs_and_loses_its_wraps(tmp_path, saved, text):
    (tmp_path / "texte.txt").write_text(saved, "utf-8")
    assert read_text(tmp_path / "texte.txt", FRENCH, 100) == text
