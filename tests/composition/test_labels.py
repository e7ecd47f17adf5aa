"""Labels for English. The examples with codes are mostly from chapter 4 of Libben (1982)."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tutor.composition.languages import english
from tutor.composition.notation import uncoded
from tutor.composition.parsing import parse
from tutor.composition.sentences import analyse
from tutor.render.composition_labels import inline
from tutor.text.english import tokenize_english
from tutor.text.sentences import split_sentences


def labelled(text):
    return analyse(parse(text), english())


@pytest.mark.parametrize(
    "expected",
    [
        "<{N NP1111/I }N {V VD10/do ~ VN2/n't V10/know }V> (-NP1121/me).",
        "<{N NP1411/He }N {V (V11/goes<V10/go*goo) }V {P PP02/to (NA1/the*hte) N00/store }P>.",
        "<{N NP1411/He }N {Vd VH11/has }Vd {R R00/already }R {Vd V14/gone }Vd>.",
        "<{N NP1411/He }N {V (V13/saw=<) }V {N N40/@bill }N> (=<V10/see).",
        "{N NA2/a NJ00/hot N00/tin N00/roof }N {P PP06/on NA1/the N02/prairies }P",
        "{N NA2/a (N00/lemon<frc*X0/citron) }N",
        "{N NA1/the ?N00/florp }N",
    ],
)
def test_the_inline_form(expected):
    coded = re.sub(r"(?<![\w)])<|>|\{[NVPJR]d? | \}[NVPJR]d?| ~ |\??[A-Z]+\d*/", "", expected)
    assert inline(labelled(coded.replace("(=see", "(=<see").replace("saw=)", "saw=<)"))) == expected


@pytest.mark.parametrize(
    "sentence",
    [
        "He/NP1411 had/V23 a/NA2 cold/N00",
        "He had/VH13 had/V24 a cold",
        "He had/V23 to/VI stay/V00 home/R00",
        "He 'd/VM262 buy/V20 that/NP221 coat",
        "He 'd/VH23 bought/V24 that coat",
        "She 's/VH21 been/VB140 here and it 's/VB212 late/J00",
        "The pictures were/VB133 shot/V24 in the dark",
        "The pictures were a shot/N00 in the dark",
        "A running/NV32 man/N20 began/V13 to/VI cut/V50 the wolves/N12",
        "She went to/PP02 bed/N00 in a small flat/N00",
        "The establishments/N02 go to/PP02 school",
        "The men/N24 's/NG1 room is/VB112 near the boys/N03 '/NG2 room",
        "It was florped/V04 by/PP09 a dog",
        "The twentieth/N60 sheep/N30 won 25/N50 prizes in May/N40",
        "Everybody/NP3112 can/VM111 open a can/N00",
        "She runs/V31 faster/R01 but is the best/NJ12 swimmer",
        "I like/V00 people/N22 like/PP14 you/NP1200",
        "Did/VD13 you do/V10 it because/CS04 all/NL12301 the others did",
    ],
)
def test_codes(sentence):
    words = [word.partition("/") for word in sentence.split()]
    text = re.sub(r" (?=')", "", " ".join(form for form, _, _ in words)) + "."
    found = [word.label.code for word in labelled(text).words]
    assert [code or got for (_, _, code), got in zip(words, found, strict=False)] == found[:-1]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("There is a book that I can't read.", "PRON VERB DET NOUN PRON PRON AUX PART VERB"),
        ("I think that many Japanese students work hard.", "PRON VERB SCONJ ADJ ADJ NOUN VERB ADV"),
        ("Well, her work in Tokyo was so boring.", "INTJ PRON NOUN ADP PROPN AUX ADV ADJ"),
        ("After we got up, we left without eating.", "SCONJ PRON VERB ADP PRON VERB SCONJ VERB"),
        ("Smoking causes cancer.", "NOUN VERB NOUN"),
        ("Sport keeps you fit.", "NOUN VERB PRON ADJ"),
        ("THE OLD MAN SAW TWO DOGS.", "DET ADJ NOUN VERB NUM NOUN"),
    ],
)
def test_universal_parts_of_speech(text, expected):
    assert " ".join(w.label.upos for w in labelled(text).words if not w.is_mark) == expected


@pytest.mark.parametrize(
    ("expected", "t_units"),
    [
        ("<She is eating yogurt>.", 1),
        ("<The woman <eating yogurt> is my friend>.", 1),
        ("<She eats yogurt> <because she likes it>.", 1),
        ("<When I came home>, <my mother was cooking>.", 1),
        ("<The book <I read> was long>.", 1),
        ("<Has the man <who called> left>?", 1),
        ("<I think> <that <learning English> is fun>.", 1),
        ("<What do you want to do>?", 1),
        ("<He came in> <and opened his bag>.", 1),
        ("<I like apples and pears>, <and my brother likes plums>.", 2),
        ("<I came home> <and when I saw it>, <I left>.", 2),
        ("<The boy <whose bike was stolen> cried>.", 1),
        ("<Could you please tell me> <when the course starts>?", 1),
        ("<School starts at eight> <and ends at three>.", 1),
        ("My holiday", 0),
    ],
)
def test_clauses_and_t_units(expected, t_units):
    sentence = labelled(re.sub("[<>]", "", expected))
    assert re.sub(r"\{\w+ | \}\w+|\??[A-Z]+\d*/", "", inline(sentence)) == expected
    assert len({clause.t_unit for clause in sentence.clauses}) == t_units


def test_wrong_words_are_labelled_but_do_not_shape_the_phrases():
    record = labelled("She (-is) (doesn't<don't) like (-the) life.").to_dict()
    words = [(w["text"], w["code"], w["wrong"], *w["kinds"]) for w in record["words"]]
    assert words[1:4] == [
        ("is", "VB112", True, "deletion"),
        ("does", "VD11", False, "substitution"),
        ("n't", "VN2", False),
    ]
    phrases = [[words[n][0] for n in phrase["words"]] for phrase in record["phrases"]]
    assert phrases == [["She"], ["does", "n't", "like"], ["life"]]
    assert all(record["text"][w["start"] : w["end"]] == w["text"] for w in record["words"])


def test_tokens_and_sentences():
    text = "Mr. Lee cannot e-mail well-known hats at 5 p.m. I’d’ve gone, e.g. on the 2nd. So do I."
    assert [token.text for token in tokenize_english(text)][:19] == [
        *("Mr.", "Lee", "can", "not", "e-mail", "well", "-", "known", "hats", "at", "5", "p.m."),
        *("I", "'d", "'ve", "gone", ",", "e.g.", "on"),
    ]
    spans = split_sentences(text, english().writing)
    assert [text[start:end].split()[0] for start, end in spans] == ["Mr.", "I’d’ve", "So"]


VOCABULARY = """I you it the a this that her who what there 's n't is be have do can to not and but
because when so very like work going seen old by up of one more Tom , . ? - ' " florp"""


@settings(max_examples=500)
@given(st.lists(st.sampled_from(VOCABULARY.split()), max_size=25) | st.lists(st.text(), max_size=4))
def test_any_words_get_labels_flat_phrases_and_nested_clauses(words):
    sentence = analyse(uncoded(" ".join(words)), english())
    assert all(word.label.code for word in sentence.words)
    in_phrases = [number for phrase in sentence.phrases for number in phrase.words]
    assert len(in_phrases) == len(set(in_phrases))
    for one in sentence.clauses:
        assert not any(one.first < c.first <= one.last < c.last for c in sentence.clauses)


@pytest.mark.parametrize("words", ["old", "very", "the man", "has", "who is", "and", "a , - "])
def test_an_endless_sentence_is_labelled(words):
    sentence = analyse(uncoded(f"{words} " * 400), english())
    assert len(sentence.words) == 400 * len(words.split())
