"""Properties of the whole word list, and of the notation that it is written in."""

import re
import sqlite3
from collections import Counter
from contextlib import closing

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tutor.lexicon import GermanLexicon, Noun, Verb
from tutor.lexicon.german import DATABASE
from tutor.lexicon.notation import parse_entry
from tutor.lexicon.nouns import NounEntry
from tutor.lexicon.records import CASES, PERSONS, TENSES
from tutor.lexicon.semantic_classes import SemanticClasses
from tutor.lexicon.verbs import VerbEntry
from tutor.paths import DATA_DIR, PROLOG_DIR


@pytest.fixture(scope="module")
def entries():
    with closing(sqlite3.connect(f"{DATABASE.as_uri()}?immutable=1", uri=True)) as connection:
        return [parse_entry(line) for (line,) in connection.execute("SELECT line FROM entries")]


@pytest.fixture(scope="module")
def nouns(entries):
    return [entry for entry in entries if isinstance(entry, NounEntry)]


@pytest.fixture(scope="module")
def verbs(entries):
    return [entry for entry in entries if isinstance(entry, VerbEntry) and not entry.bound]


def test_size(entries):
    lemmas = Counter(kind for kind, _ in {entry.identity for entry in entries})
    assert lemmas["noun"] >= 80_000
    assert lemmas["verb"] >= 8_000
    assert lemmas["adjective"] >= 8_000


def test_frequent_nouns_have_a_semantic_class(nouns):
    hierarchy = SemanticClasses.load([DATA_DIR / "semantic_hierarchy.yaml"])
    frequent = {noun.lemma for noun in nouns if noun.zipf >= 3.5}
    assert sum(bool(hierarchy.classes_of(lemma, ())) for lemma in frequent) >= 2_000


@given(
    at=st.integers(0), case=st.sampled_from(CASES), number=st.sampled_from(["singular", "plural"])
)
def test_a_generated_noun_is_analysed_as_what_was_asked(lexicon, nouns, at, case, number):
    noun = nouns[at * 7919 % len(nouns)]
    form = lexicon.noun_form(noun.lemma, noun.gender, case, number)
    assert form or not noun.forms(case, number)
    readings = [r for r in lexicon.readings(form or "") if isinstance(r, Noun)]
    assert not form or any(r.lemma == noun.lemma and case in getattr(r, number) for r in readings)


@given(at=st.integers(0), tense=st.sampled_from(TENSES), person=st.sampled_from(PERSONS))
def test_a_generated_verb_is_analysed_as_what_was_asked(lexicon, verbs, at, tense, person):
    verb = verbs[at * 7919 % len(verbs)]
    form = lexicon.verb_form(verb.lemma, "finite", tense, person, verb.prefix)
    readings = [r for r in lexicon.readings(form) if isinstance(r, Verb)]
    assert any((r.lemma, r.tense) == (verb.lemma, tense) and person in r.persons for r in readings)


@given(st.text("abeghilnrstuäßSİ-\ud800", max_size=14) | st.text())
def test_guesses_are_words_in_order_of_cost(lexicon, form):
    guesses = lexicon.guesses(form)
    assert [guess.cost for guess in guesses] == sorted(guess.cost for guess in guesses)
    assert all(lexicon.familiarity(word) for guess in guesses for word in guess.form.split())
    assert form not in [guess.form for guess in guesses]


def test_a_word_list_adds_replaces_and_drops(tmp_path):
    lexicon = GermanLexicon()
    assert lexicon.readings("Quorbel") == ()
    path = tmp_path / "words.txt"
    path.write_text("der Quorbel -s -\ndas Joghurt -s -s\nverb an|quorbeln\ndrop noun Tisch\n")
    lexicon.add_word_list(path)
    assert lexicon.noun_form("Quorbel", "masculine", "dative", "plural") == "Quorbeln"
    assert lexicon.guesses("Kworbel")[0].form == "Quorbel"
    assert [noun.gender for noun in lexicon.readings("Joghurt")] == ["neuter"]
    assert lexicon.readings("quorbelt")[0].particles == ("an",)
    assert lexicon.listed_readings("Tische") == ()


@pytest.mark.parametrize("line", ["der Tisch", "verb lauf", "noun Tisch", "die Tür - -en size=2"])
def test_a_bad_line_is_refused_with_its_number(tmp_path, line):
    path = tmp_path / "words.txt"
    path.write_text(f"# words\n{line}\n", encoding="utf-8")
    with pytest.raises(ValueError, match=r"words\.txt:2: "):
        GermanLexicon().add_word_list(path)


def test_every_verb_with_frames_is_a_word(lexicon):
    source = (PROLOG_DIR / "lexicon" / "verbs.pl").read_text(encoding="utf-8")
    lemmas = re.findall(r"^verb\('?([^,']+)", source, re.MULTILINE)
    assert len(lemmas) > 800
    assert [lemma for lemma in lemmas if not lexicon.verb_form(lemma, "infinitive")] == []
