import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tutor.dictation.corrector import correct
from tutor.dictation.library import shipped
from tutor.dictation.original import Original
from tutor.dictation.records import mark
from tutor.dictation.wording import wording
from tutor.paths import DATA_DIR
from tutor.text.yaml_files import load_yaml

TEXTS = list(shipped())


@pytest.fixture
def only(corrected):
    """The one diagnosis of a sentence that is written with [copy|original]."""

    def only(code, marked):
        copy, original = (re.sub(r"\[(.*?)\|(.*?)]", side, marked) for side in (r"\1", r"\2"))
        [diagnosis] = corrected(code, original, copy).diagnoses
        return diagnosis

    return only


@pytest.mark.parametrize(
    ("code", "marked", "kind"),
    [
        ("fr", "Il a [sommeille|sommeil].", "homophone"),
        ("fr", "Je bois un [vert|verre] de lait.", "homophone"),
        ("fr", "Oui, [sait|c'est] vrai.", "homophone"),
        ("fr", "Il [c'|s']est levé.", "homophone"),
        ("fr", "Il va [l'avoir|la voir] demain.", "homophone"),
        ("fr", "Il mange du [poison|poisson].", "lexical"),
        ("fr", "Il mange une [paume|pomme].", "lexical"),
        ("fr", "Il a [20|vingt] ans.", "lexical"),
        ("fr", "Voici [le |l']ami.", "grammatical"),
        ("fr", "Voici [l |l']ami.", "punctuation"),
        ("fr", "Que [dit il|dit-il] ?", "punctuation"),
        ("fr", "Où [va t-|va-t-]il ?", "punctuation"),
        ("fr", "Où [va til|va-t-il] ?", "punctuation"),
        ("fr", "Où [a telle|a-t-elle] dormi ?", "punctuation"),
        ("fr", "Que [demandat-il|demanda-t-il] ?", "punctuation"),
        ("de", "Es gibt [zum Beispiel|z. B.] Brot.", "lexical"),
        ("fr", "Ma [grand mère|grand-mère] dort.", "punctuation"),
        ("fr", "Tu viens[.| ?]", "punctuation"),
        ("fr", "Il part.[| ]Elle reste.", "space"),
        ("fr", "Oui[ |], merci.", "space"),
        ("fr", "Un [garcon|garçon] dort.", "accent"),
        ("fr", "Il est [sur|sûr] de lui.", "homophone"),
        ("fr", "Nous [primes|prîmes] le train.", "homophone"),
        ("fr", "Il [boîte|boite] un peu.", "homophone"),
        ("fr", "Je [crèerai|créerai] un jeu.", "accent"),
        ("de", "Ich weiß, [das|dass] er kommt.", "homophone"),
        ("de", "Das ist [schon|schön].", "accent"),
        ("de", "Die [Tuer|Tür] ist zu.", "accent"),
        ("de", "Die [Strasse|Straße] ist lang.", "accent"),
        ("de", "Die [Mutter|Mütter] kommen.", "grammatical"),
        ("de", "Er hat [viel|viele] Freunde.", "grammatical"),
        ("de", "Er wartet [auf|darauf].", "lexical_grammatical"),
        ("de", "Die [Haus Tür|Haustür] ist zu.", "space"),
        ("de", "Komm[ |]!", "space"),
        ("de", "Es sind [nul|null] Grad.", "lexical"),
    ],
)
def test_kinds(only, code, marked, kind):
    assert only(code, marked).code == f"dictation.{kind}"


@pytest.mark.parametrize(
    ("code", "marked"),
    [
        ("fr", "C['|’]est bien."),
        ("fr", "Ma [soeur|sœur] dort."),
        ("fr", "[Oeufs|Œufs] frais."),
        ("fr", "Tu viens[| ]?"),
        ("fr", "Tu viens[ |\u202f]?"),
        ("fr", "Il hésite[...|…]"),
        ("fr", "Un [e\u0301te\u0301|été] chaud."),
        ("fr", "Il[  | ]dort."),
        ("fr", "Le [maitre|maître] dort."),
        ("fr", "Le [maître|maitre] dort."),
        ("fr", "Je [cèderai|céderai] demain."),
        ("fr", "La [clef|clé] est là."),
        ("de", "Er ist [zuhause|zu Hause]."),
        ("de", "Es gibt [z.B.|z. B.] Brot."),
        ("de", "Wie [gehts|geht's]?"),
        ("fr", "Il a [vingt-et-un|vingt et un] ans."),
        ("fr", "Il a [cent vingt-trois|cent-vingt-trois] euros."),
        ("fr", "L'eau [ruissèle|ruisselle]."),
        ("de", 'Er sagt ["|„]ja“.'),
    ],
)
def test_what_is_no_error(only, code, marked):
    diagnosis = only(code, marked)
    assert (diagnosis.code, diagnosis.weight) == ("dictation.typography", 0)


@pytest.mark.parametrize(
    ("code", "marked", "message"),
    [
        ("fr", "[Jé|J'ai] faim.", "The text has “J'ai” here."),
        ("fr", "Je sais [qui|qu'il] dort.", "The text has “qu'il” here."),
        ("fr", "Viens [si |s']il dort.", "Before the next word, “si” loses its vowel: “s'”."),
        ("fr", "Va[-t-|-t']en.", "The text has “-t'” here."),
        ("fr", "Il a [vingt trois|vingt-trois] ans.", "“vingt-trois” is written with a hyphen."),
        ("fr", "Il [jète|jette] tout.", "The spelling is “jette”, not “jète”."),
        ("fr", "Il [achette|achète] tout.", "The spelling is “achète”, not “achette”."),
        ("fr", "Prends [ca|ça].", "The cedilla is part of the spelling: “ça”, not “ca”."),
        ("fr", "Voici ses [petit enfant|petits-enfants].", "The text has “petits-enfants” here."),
        ("de", "Wie [gehts|geht es] dir?", "The text has “geht es” here."),
        ("de", "Es [gibts|gibt] Brot.", "The spelling is “gibt”, not “gibts”."),
        ("de", "Sie liest [gerne|gern].", "The text has “gern” here."),
        ("de", "Ich [weis|weiß] es.", "The spelling is “weiß”, not “weis”."),
        ("de", "Sie kauft [Kleide|Kleider].", "The spelling is “Kleider”, not “Kleide”."),
        (
            "de",
            "Ich [hab|habe] Zeit.",
            "“hab” lacks its ending: “habe”. The verb agrees with its subject, “Ich”.",
        ),
    ],
)
def test_explanations_claim_no_more_than_is_true(only, code, marked, message):
    assert only(code, marked).message == message


def test_an_unlikely_reading_is_not_taken_for_the_learners(only):
    assert "imperative" not in only("de", "Er [lauft|lief] weg.").message
    assert not only("de", "Er fährt [weiter|weit].").conflicts


def test_a_quotation_mark_is_not_taken_for_a_missing_mark_beside_it(corrected):
    errors = corrected("de", "„Komm!“, rief sie.", '"Komm" rief sie.').errors
    assert [error.replacement for error in errors] == ["!", ","]


def test_a_wrong_word_is_shown_with_all_that_it_can_be(only):
    [written] = only("de", "Sie [wahr|war] müde.").written
    assert {analysis.category for analysis in written.analyses} == {"adjective", "verb"}


def test_a_long_copy_of_another_text_is_refused_without_aligning(corrected, monkeypatch):
    first, *others = (d.text for d in TEXTS if d.language == "de")
    by_ear = re.sub("[hn]", "", " ".join(others)).lower().replace("ei", "ai")
    assert not corrected("de", " ".join(others * 2), by_ear).problem
    monkeypatch.delattr("tutor.dictation.corrector.align_words")
    assert corrected("de", first, " ".join(others * 50)).problem == "other_text"


def test_french_quotation_marks_cost_nothing(corrected):
    correction = corrected("fr", "Il dit : « Viens ! »", 'Il dit: "Viens!"')
    assert (correction.status, mark([correction])) == ("correct", 100)


def test_a_number_in_words_is_not_called_misspelt(only):
    assert only("de", "Es sind [drei|3] Grad.").message == "The text has “3” here."


def test_swiss_spelling_on_request(language):
    original = Original("Der Fluss ist groß.", language("de", swiss=True))
    errors = correct(original, "Der Fluß ist gross.", wording("en")).errors
    assert [error.replacement for error in errors] == ["Fluss"]


@pytest.mark.parametrize(
    ("code", "marked", "conflicts"),
    [
        ("fr", "Ils [chantait|chantaient].", "number singular plural"),
        ("fr", "Il a [manger|mangé].", "tense infinitive past_participle"),
        ("fr", "Je [finirais|finirai].", "tense conditionnel futur_simple"),
        ("fr", "Voici des [cheval|chevaux].", "number singular plural"),
        ("fr", "Il la [portent|porte].", "number plural singular"),
        ("fr", "Il a [donnez|donné] tout.", "tense present imperatif past_participle"),
        ("fr", "[Tous|Tout] le monde dort.", "number plural singular"),
        ("de", "Er ist ein [guten|guter] Lehrer.", "case accusative nominative"),
        ("de", "Er liest ein [guten|gutes] Buch.", "gender masculine neuter"),
        ("de", "Er gibt [der|dem] Kind Milch.", "gender feminine neuter"),
        ("de", "Sie spielt mit [ihren|ihrem] Bruder.", "case accusative dative"),
        ("de", "[Der|Die] Frau kommt.", "gender masculine feminine"),
        ("de", "Die [kleine|kleinen] Kinder spielen.", "declension strong weak"),
        ("de", "Er hilft [mich|mir].", "case accusative dative"),
    ],
)
def test_the_features_that_differ(only, code, marked, conflicts):
    found = only(code, marked).conflicts
    assert [" ".join([c.feature, *c.found, *c.expected]) for c in found] == [conflicts]


@pytest.mark.parametrize(
    ("marked", "ties"),
    [
        ("Die Kinder [spielt|spielen].", [("subject", "Die Kinder")]),
        ("Ich sehe [die|das] Haus.", [("noun", "Haus")]),
        ("Er kommt mit den [Kinder|Kindern].", [("phrase", "den Kindern"), ("preposition", "mit")]),
        ("Er hilft [den|dem] Mann.", [("noun", "Mann"), ("object_of", "hilft")]),
        ("Das Haus, [der|das] dort steht, ist alt.", [("antecedent", "Haus")]),
        ("Die Kinder [spielten|spielen].", []),
    ],
)
def test_what_a_german_form_agrees_with(only, marked, ties):
    diagnosis = only("de", marked)
    assert list(diagnosis.ties) == ties
    assert all(f"“{words}”" in diagnosis.message for _, words in ties)


def test_less_is_said_when_the_analysis_is_uncertain(only):
    either_mood = only("fr", "Quoi qu'en [dise|disent] ses amis.")
    assert [conflict.feature for conflict in either_mood.conflicts] == ["number"]
    unparsed = only("de", "Kinder weil [der|die] und spielen ob.")
    assert (unparsed.code, unparsed.conflicts, unparsed.ties) == ("dictation.grammatical", (), ())
    attribute = only("de", "Gestern fiel [dichte|dichter] Schnee.")
    assert "comparative" not in attribute.message
    unknown = only("fr", "Il voit [Zorglub|Zorglube].")
    assert not any(word.analyses for word in unknown.written + unknown.expected)


@pytest.mark.parametrize(
    ("copy", "original", "letters", "tags"),
    [
        ("chantait", "chantaient", ["ait"], ["EndWord"]),
        ("crier", "criaient", ["er"], ["EndWord"]),
        ("batau", "bateau", [""], ["InWord"]),
        ("fotographi", "photographie", ["f", ""], ["BeginWord", "EndWord"]),
        ("e\u0301le\u0301ve", "élève", ["e\u0301"], ["InWord"]),
        ("cœurr", "coeur", ["r"], ["EndWord"]),
        ("bien tôt", "bientôt", [" "], ["OnlySep", "MultiWord", "BetWord"]),
    ],
)
def test_the_wrong_letters(corrected, copy, original, letters, tags):
    [error] = corrected("fr", original, copy).errors
    assert ([copy[a:b] for a, b, _, _ in error.letters], list(error.tags)) == (letters, tags)


def test_a_missing_sentence_is_whole_and_costs_its_words(corrected):
    correction = corrected(
        "fr", "Le chat dort. Le chien joue. Le coq crie.", "Le chat dort. Le coq crie."
    )
    [error] = correction.errors
    assert (error.replacement, error.weight, mark([correction])) == ("Le chien joue. ", 3, 66)
    assert "sentence" in error.message


def test_only_other_texts_are_refused(corrected):
    for one in TEXTS:
        for other in TEXTS:
            problem = corrected(one.language, one.text, other.text).problem
            assert problem == (None if one is other else "other_text")
    by_ear = "lé zanfan jou dan le jardun avec leur chiin"
    assert not corrected("fr", "Les enfants jouent dans le jardin avec leur chien.", by_ear).problem
    empty = corrected("fr", "Il dort.", " \n")
    assert (empty.problem, mark([empty])) == ("empty", None)


def rebuilt(correction):
    text, end = "", 0
    for diagnosis in correction.diagnoses:
        assert end <= diagnosis.start <= diagnosis.end <= len(correction.text)
        assert correction.text[diagnosis.start : diagnosis.end] != diagnosis.replacement
        text += correction.text[end : diagnosis.start] + diagnosis.replacement
        end = diagnosis.end
    return text + correction.text[end:]


BITS = [
    *"aeséÉœß'’-.,!?«»\"( \n\u00a0\u00ad\u0301\0İ3<😀",
    " ",
    " ",
    "ent",
    "le ",
    "l'",
    "-t-",
    "z. B.",
]
NOISE = st.lists(st.sampled_from(BITS), max_size=14).map("".join)


@settings(max_examples=300)
@given(st.sampled_from(["de", "fr"]), NOISE | st.text(max_size=20), NOISE)
def test_fixes_rebuild_any_original(corrected, code, original, copy):
    assert rebuilt(corrected(code, original, copy)) == original


@settings(max_examples=100)
@given(
    st.sampled_from(TEXTS),
    st.lists(st.tuples(st.integers(0, 300), st.integers(0, 9), st.sampled_from(BITS)), max_size=12),
    st.sampled_from(["en", "de", "fr"]),
)
def test_fixes_rebuild_a_spoilt_dictation(corrected, model, edits, explain_in):
    copy = model.text
    for at, length, new in edits:
        copy = copy[:at] + new + copy[at + length :]
    correction = corrected(model.language, model.text, copy, explain_in)
    assert rebuilt(correction) == model.text


@given(st.integers(0, 200), st.integers(1, 120))
def test_a_missing_passage_stays_in_one_piece(corrected, first, length):
    words = " ".join(d.text for d in TEXTS if d.language == "de").split()
    copy = words[:first] + words[first + length :]
    errors = corrected("de", " ".join(words), " ".join(copy)).errors
    assert [error.code for error in errors] == ["dictation.missing_word"]


def test_every_word_of_the_shipped_texts_is_known_and_can_be_described(language):
    assert sorted(dictation.language for dictation in TEXTS) == ["de"] * 5 + ["fr"] * 5
    for dictation in TEXTS:
        for word in Original(dictation.text, language(dictation.language)).words():
            assert word.analyses and word.analyses[0].lemma in wording("fr").analyses(word)


@pytest.mark.parametrize("name", ["de", "fr"])
def test_the_catalogues_match(name):
    def shape(name):
        content = load_yaml(DATA_DIR / "dictation" / "messages" / f"{name}.yaml")
        texts = content["texts"].items()
        return {key: set(re.findall(r"{\w+}", text)) for key, text in texts}, set(content["terms"])

    assert shape(name) == shape("en")
