"""Whatever the text, it gets a record that holds together."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tutor.check.passages import Passage, halves
from tutor.text.tokens import tokenize

WORDS = """
    der die das dem ein eine kein mein Kind Kinder Mann Frau Haus Schule Anna ich du er wir sich
    mir ist bin hat haben kann wird gehe geht gibt hilft anrufe an gegangen getrinkt spielen zu
    nicht gestern sehr gut gute besser und aber weil dass wenn wo mit für in im zum als Hauß
    fur schule Ba\u0308r Kin\u00adder geht's z.B. E-Mail 3. 1,5 2020
"""
MARKS = [*".,?!:;-–/()[]\"'„“%€\\", "...", "😀", "\n", "\n\n", "\0", "\u200b", "\ud800"]

any_character = st.characters(exclude_categories=[])
piece = st.one_of(*[st.sampled_from(WORDS.split())] * 4, st.sampled_from(MARKS), any_character)
spaced = st.tuples(piece, st.sampled_from([" "] * 8 + ["", "\u00a0", "  "])).map("".join)
word_salad = st.lists(spaced, max_size=12).map("".join)


def assert_sound(result, text):
    assert result.text == text
    assert (result.status == "errors") == bool(result.diagnoses)
    assert result.status != "correct" or not result.doubts
    others = [other for diagnosis in result.diagnoses for other in diagnosis.alternatives]
    for finding in (*result.diagnoses, *others, *result.doubts):
        assert 0 <= finding.start <= finding.end <= len(text)
        assert finding.message
    for diagnosis in (*result.diagnoses, *others):
        assert diagnosis.replacement != text[diagnosis.start : diagnosis.end]
    fixes = [diagnosis for diagnosis in result.diagnoses if diagnosis.replacement is not None]
    if not fixes:
        assert result.corrected == text
    elif len(fixes) == 1:
        (fix,) = fixes
        assert result.corrected == text[: fix.start] + fix.replacement + text[fix.end :]
    assert json.loads(json.dumps(result.to_dict()))["status"] == result.status


@settings(max_examples=200)
@given(st.text(any_character))
def test_any_unicode(checker, text):
    assert_sound(checker.check(text), text)


@settings(max_examples=400)
@given(word_salad)
def test_german_words_in_any_order(checker, text):
    assert_sound(checker.check(text), text)


@pytest.mark.parametrize(
    "text",
    ["", " \t", "a" * 20_000, "Donau" * 2_000, "(" * 500, "9" * 5_000, "der Mann und " * 60],
    ids=lambda text: repr(text[:12]),
)
def test_extremes(checker, text):
    assert_sound(checker.check(text), text)


def test_a_comma_before_the_full_stop_does_not_loop(checker):
    result = checker.check("Wir bekommen einen Hund,.")
    assert [(doubt.start, doubt.end) for doubt in result.doubts] != [(0, len(result.text))]


def test_a_halved_sentence_keeps_its_start_if_it_is_cut_at_a_mark():
    for text, opens in [("Wir kommen heute, ihr kommt morgen", True), ("Wir kommen heute", False)]:
        tokens = tokenize(text)
        first, second = halves(tokens, Passage(tuple(range(len(tokens))), True))
        assert (first.is_sentence, second.is_sentence) == (opens, False)
