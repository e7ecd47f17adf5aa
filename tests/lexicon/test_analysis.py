import pytest

from tutor.lexicon import Adjective, Name, Noun, Numeral, Verb


def of_kind(lexicon, form, kind):
    return [reading for reading in lexicon.readings(form) if isinstance(reading, kind)]


@pytest.mark.parametrize(
    ("form", "lemma", "gender", "singular", "plural"),
    [
        ("Kind", "Kind", "neuter", "nominative dative accusative", ""),
        ("Kindern", "Kind", "neuter", "", "dative"),
        ("Wagen", "Wagen", "masculine", "nominative dative accusative", "all"),
        ("Sonne", "Sonne", "feminine", "all", ""),
        ("Studenten", "Student", "masculine", "genitive dative accusative", "all"),
        ("Namen", "Name", "masculine", "dative accusative", "all"),
        ("Hause", "Haus", "neuter", "dative", ""),
        ("Leute", "Leute", None, "", "nominative genitive accusative"),
        ("Suchens", "Suchen", "neuter", "genitive", ""),
    ],
)
def test_nouns(lexicon, form, lemma, gender, singular, plural):
    def cases(names):
        return set(names.replace("all", "nominative genitive dative accusative").split())

    noun = of_kind(lexicon, form, Noun)[0]
    assert noun[:4] == (lemma, gender, cases(singular), cases(plural))


@pytest.mark.parametrize(
    ("form", "lemma", "prefix", "kind", "tense", "persons"),
    [
        ("liest", "lesen", "", "finite", "present", "2s 3s"),
        ("ließ", "lassen", "", "finite", "past", "1s 3s"),
        ("wüsste", "wissen", "", "finite", "subjunctive2", "1s 3s"),
        ("nimm", "nehmen", "", "imperative", None, "2s"),
        ("anruft", "anrufen", "an", "finite", "present", "2p 3s"),
        ("anzurufen", "anrufen", "an", "zu_infinitive", None, ""),
        ("verstanden", "verstehen", "", "participle", None, ""),
    ],
)
def test_verbs(lexicon, form, lemma, prefix, kind, tense, persons):
    found = [verb[:5] for verb in of_kind(lexicon, form, Verb)]
    assert (lemma, prefix, kind, tense, set(persons.split())) in found


def test_a_verb_knows_its_detached_prefixes(lexicon):
    assert {"an", "zurück"} <= set(of_kind(lexicon, "rief", Verb)[0].particles)


@pytest.mark.parametrize(
    ("form", "lemma", "degree", "ending"),
    [
        ("hohen", "hoch", "positive", "en"),
        ("dunkles", "dunkel", "positive", "es"),
        ("ältere", "alt", "comparative", "e"),
        ("bestem", "gut", "superlative", "em"),
        ("gebratene", "gebraten", "positive", "e"),
    ],
)
def test_adjectives(lexicon, form, lemma, degree, ending):
    found = [(r.lemma, r.degree, r.ending) for r in of_kind(lexicon, form, Adjective)]
    assert (lemma, degree, ending) in found


def test_names_and_numbers(lexicon):
    assert of_kind(lexicon, "Annas", Name)[0].genitive
    assert of_kind(lexicon, "Schweiz", Name)[0].article
    assert of_kind(lexicon, "dreihundertzweiundvierzig", Numeral)


@pytest.mark.parametrize(
    "form", ["konnen", "gesetzen", "hate", "muß", "wußte", "Spass", "Ist", "Grossen"]
)
def test_what_only_looks_like_a_word_has_no_reading(lexicon, form):
    assert lexicon.readings(form) == ()


@pytest.mark.parametrize(
    ("noun", "gender"), [("Butter", "feminine"), ("Monat", "masculine"), ("Foto", "neuter")]
)
def test_regional_genders_hide_no_error(lexicon, noun, gender):
    assert {reading.gender for reading in of_kind(lexicon, noun, Noun)} == {gender}


def test_a_homograph_has_its_own_frequency(lexicon):
    assert lexicon.familiarity("Habe") < 3 < lexicon.familiarity("Spanisch")


@pytest.mark.parametrize(
    ("form", "gender", "head"),
    [
        ("Gartenzwergmütze", "feminine", "Mütze"),
        ("Hoffnungsschlüsseln", "masculine", "Schlüssel"),
        ("Lernheft", "neuter", "Heft"),
        ("Yoga-Lehrerin", "feminine", "Lehrerin"),
        ("Recyclingfabrik", "feminine", "Fabrik"),
        ("Quellinusstraße", "feminine", "Straße"),
    ],
)
def test_compounds_inflect_like_their_head(lexicon, form, gender, head):
    noun = of_kind(lexicon, form, Noun)[0]
    assert (noun.gender, noun.heads[0], noun.guessed) == (gender, head, True)


@pytest.mark.parametrize(
    ("form", "lemma"),
    [
        ("zurückgelächelt", "zurücklächeln"),
        ("regenbogenfarbige", "regenbogenfarbig"),
        ("siebzehnstündigen", "siebzehnstündig"),
        ("Lehrer*innen", "Lehrer*in"),
    ],
)
def test_other_word_formation(lexicon, form, lemma):
    assert lemma in [reading.lemma for reading in lexicon.readings(form)]


@pytest.mark.parametrize("form", ["Zeitungartikel", "Arbeitzimmer", "sehrgut", "zuschlafen"])
def test_ill_formed_compounds_are_refused(lexicon, form):
    assert lexicon.readings(form) == ()


@pytest.mark.parametrize(
    ("first", "second", "whole"),
    [("Zeitung", "Artikel", "Zeitungsartikel"), ("EU", "Land", "EU-Land")],
)
def test_joining_two_nouns(lexicon, first, second, whole):
    assert lexicon.compound(first, second) == whole
