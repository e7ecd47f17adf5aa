"""The partial parser. Each indicator's own examples are run in test_indicator_rules.py."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tutor.profile.french import FrenchAnalyser

WORDS = (
    "a est été le la les ne pas y en qui que et , fait avoir il nous - de des petit Paul porte ?"
)


def verbs(profile):
    marks = {True: "", False: "*", None: "?"}
    groups = (one for one in profile.indicators if one.code.startswith("verb."))
    return [f"{profile.words_of(one)}: {one.code[5:]}{marks[one.agrees]}" for one in groups]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Ce livre est vert.", ["est: present"]),
        ("Les avions volent.", ["volent: present"]),
        ("Nous avions faim.", ["avions: imparfait"]),
        ("Il entre dans la maison entre deux averses.", ["entre: present"]),
        ("Le chat de mes voisins mangent.", ["mangent: present*"]),
        ("Un jour les garçons arrive.", ["arrive: present*"]),
        ("Paul, Marie et Jean arrive.", ["arrive: present*"]),
        ("Tout le monde sont là.", ["sont: present*"]),
        ("Beaucoup de gens pense cela.", ["pense: present*"]),
        ("La plupart des élèves sont là.", ["sont: present"]),
        ("Toi et moi sommes amis.", ["sommes: present"]),
        ("Paul et elle sont partis.", ["sont partis: passe_compose"]),
        ("Les oiseaux lui parle.", ["lui parle: present*"]),
        ("L'homme dont les enfants jouent est là.", ["jouent: present", "est: present"]),
        ("Je vois des chats qui dort.", ["vois: present", "dort: present*"]),
        ("À midi nous mange.", ["mange: present*"]),
        ("Voici mes amis, qui habite ici.", ["habite: present*"]),
        ("Ils mangent et boit.", ["mangent: present", "boit: present*"]),
        ("Où vont les enfants ?", ["vont: present"]),
        ("Avez vous faim ?", ["Avez vous: present"]),
        ("Attendez-nous !", ["Attendez-nous: imperatif?"]),
        ("Il a, selon elle, menti.", ["a, selon elle, menti: passe_compose"]),
        ("La maison a été vendue.", ["a été vendue: passe_compose"]),
        ("La maison était vendue.", ["était vendue: imparfait"]),
        ("Il a envie de partir.", ["a: present"]),
        ("Elles vont a Paris.", ["vont: present"]),
        ("Nous avons du partir.", ["avons du: passe_compose"]),
        ("Il faut que nous parlions.", ["parlions: subjonctif"]),
        (
            "Je veux qu'il dorme et que nous parlions.",
            ["veux: present", "dorme: subjonctif", "parlions: subjonctif"],
        ),
        ("Le groupe sont là.", ["sont: present*"]),
        ("Il sait que nous parlions.", ["sait: present", "parlions: imparfait"]),
        ("JE SUIS CONTENT.", ["SUIS: present"]),
        ("Le village (entre deux lacs) dort.", ["dort: present"]),
    ],
)
def test_verb_groups(french, text, expected):
    assert verbs(french(text)) == expected


@pytest.mark.parametrize(
    ("text", "lemma", "guess"),
    [
        ("Nous ecoutions.", "écouter", "accent"),
        ("Je e'cris.", "écrire", "accent"),
        ("Il prèfére ça.", "préférer", "accent"),
        ("Ils boient.", "boire", "stem"),
        ("Nous prendons le bus.", "prendre", "stem"),
        ("Il venira demain.", "venir", "stem"),
        ("Elle boivait.", "boire", "stem"),
        ("Les garçons builder une ville.", "builder", "ending"),
        ("Nous écoutions.", "écouter", None),
    ],
)
def test_guesses_are_marked(french, text, lemma, guess):
    [verb] = [one for one in french(text).indicators if one.code.startswith("verb.")]
    assert (verb.details["lemma"], verb.details.get("guess")) == (lemma, guess)


@pytest.mark.parametrize(
    "text",
    [
        "La ministre parle à une malade.",
        "Il ne mange que des fruits orange.",
        "Je sais bien que tu viens.",
        "Les héros d'hier sont fatigués.",
        "C'est un médecin qui vous écoute.",
        "Il habite au 24 rue Lepic, près du onzième arrondissement.",
        "Beaucoup des élèves de ma classe ont un pantalon et une veste verts.",
        "Il décide de le faire et de les aider.",
        "Je m'en vais le chercher.",
        "Quels sont tes projets ?",
        "Je veux les lire, et j'ai hâte de le goûter.",
        "Quel âge ont tes frères ?",
        "Combien de livres a ton frère ?",
        "Elle a vingt et un ans et cent une poupées.",
        "Un groupe de touristes sont entrés.",
        "Hier, je crois, il a plu.",
        "Il ne doute pas qu'elle viendra.",
        "Elle quitte le bureau contente.",
        "Les langues française et anglaise sont enseignées ici.",
        "Les personnes vivant en ville sont pressées.",
        "Elle s'est lavé les mains, et elles se sont rendu compte de tout.",
        "On est allés au cinéma.",
        "Quelque chose est arrivé.",
        "Le professeur est contente.",
        "Combien de pommes as-tu mangées ?",
        "La robe que, hier, ma mère a achetée est jolie.",
        "Les pommes sont bon marché, et les drapeaux sont bleu et blanc.",
        "Il court 100 m en dix secondes.",
    ],
)
def test_correct_french_is_not_marked_wrong(french, text):
    assert [one for one in french(text).indicators if one.agrees is False] == []


@pytest.mark.parametrize(
    ("text", "wrong"),
    [
        ("Nous sommes allé à la plage.", {"allé": "predicate.participle"}),
        ("Je fais les devoir.", {"les devoir": "noun_group.determiner"}),
        ("Je les ai vu.", {"vu": "predicate.participle"}),
        ("La fille qui est grand dort.", {"grand": "predicate.adjective"}),
        ("Ma mère et mon père ne sont pas gentil", {"gentil": "predicate.adjective"}),
        ("Est-elle content ?", {"content": "predicate.adjective"}),
        ("Les professeurs sont gentil.", {"gentil": "predicate.adjective"}),
        ("j étais content", {"j étais": "elision.apostrophe"}),
        ("Jai un chat dan lecole.", {"Jai": "elision.apostrophe", "lecole": "elision.apostrophe"}),
        ("Je nai pas faim.", {"nai": "elision.apostrophe"}),
    ],
)
def test_what_is_marked_wrong(french, text, wrong):
    profile = french(text)
    assert {profile.words_of(i): i.code for i in profile.indicators if i.agrees is False} == wrong


def test_numerals_with_hyphens_are_known(french):
    assert french("Il a vingt-et-un ans, et elle quatre-vingt-un.").unknown_words == []


def test_row_2_counts_the_verbs_that_are_used_in_both_contexts(french):
    text = "Je mange. J'ai mangé. Il parler. Il veut parler. Je chante. Je veux chante. Il dort."
    [row] = [one for one in french(text).estimate.evidence if one.row == 2]
    assert (row.hits, row.cases) == (1, 3)


def test_statistics(french):
    profile = french("Le chat mange a Paris. Les chats mangent tres snabbt.")
    assert profile.unknown_words == ["tres", "snabbt"]
    assert profile.statistics == {
        "words": 10,
        "sentences": 2,
        "words_per_sentence": 5.0,
        "lemmas": 6,
        "unknown_words": 2,
    }


def test_typography_changes_nothing(french):
    def found(text):
        return [(one.code, one.agrees) for one in french(text).indicators]

    assert found("J’ai e\u0301te\u0301 à l’éco\u00adle\u00a0!") == found("J'ai été à l'école !")


@pytest.fixture(scope="module")
def analyse():
    return FrenchAnalyser().analyse


@settings(max_examples=150)
@given(st.lists(st.sampled_from(WORDS.split()), max_size=20).map(" ".join))
def test_verb_groups_never_overlap(analyse, text):
    groups = [one for one in analyse(text).indicators if one.code.startswith("verb.")]
    covered = [at for one in groups for at in range(one.start, one.end)]
    assert len(covered) == len(set(covered))


@given(st.text(max_size=40))
def test_any_text_gives_spans_within_it(analyse, text):
    analysis = analyse(f"Il a {text} mangé")
    assert analysis.words
    for one in (*analysis.indicators, *analysis.words):
        assert 0 <= one.start < one.end <= len(text) + 11
