"""A sentence that is spoilt in one feature is diagnosed there, and its fix is correct.

The forms come from the tables below, not from the lexicon that is being tested.
"""

from typing import NamedTuple

from hypothesis import assume, given, settings
from hypothesis import strategies as st

NOMINATIVE, ACCUSATIVE, DATIVE = range(3)
# Each noun differs from its plural, so that a wrong article cannot make another right phrase.
NOUNS = {
    "masculine": ["Mann", "Arzt", "Freund"],
    "feminine": ["Frau", "Ärztin", "Tante"],
    "neuter": ["Kind", "Baby"],
}
DEFINITE = {
    "masculine": ("der", "den", "dem"),
    "feminine": ("die", "die", "der"),
    "neuter": ("das", "das", "dem"),
}
ENDINGS = {"masculine": ("", "en", "em"), "feminine": ("e", "e", "er"), "neuter": ("", "", "em")}
WEAK = {"masculine": ("e", "en", "en"), "feminine": ("e", "e", "en"), "neuter": ("e", "e", "en")}
STRONG = {"masculine": "er", "feminine": "e", "neuter": "es"}
FRAMES = [
    ("Heute lacht {}.", NOMINATIVE),
    ("Ich weiß, dass {} hier wohnt.", NOMINATIVE),
    ("Wir besuchen {}.", ACCUSATIVE),
    ("Ich habe gestern {} gesehen.", ACCUSATIVE),
    ("Das Geschenk ist für {}.", ACCUSATIVE),
    ("Kannst du {} helfen?", DATIVE),
    ("Ich bleibe hier, weil ich mit {} spreche.", DATIVE),
]
SUBJECTS = {"ich": "e", "du": "st", "er": "t", "wir": "en", "die Kinder": "en", "mein Bruder": "t"}
STEMS = ["lern", "spiel", "koch", "wohn", "sing"]
CLAUSES = [
    "Heute {verb} {subject} in Berlin.",
    "Warum {verb} {subject} nicht?",
    "Es ist schön, dass {subject} hier {verb}.",
]


class Phrase(NamedTuple):
    determiner: str
    adjective: str
    noun: str

    def __str__(self):
        return " ".join(filter(None, self))


def declined(determiner, adjective, noun, gender, case):
    ending = ENDINGS[gender][case]
    is_definite = determiner == "der"
    adjective_ending = WEAK[gender][case] if is_definite or ending else STRONG[gender]
    return Phrase(
        DEFINITE[gender][case] if is_definite else determiner + ending,
        adjective and adjective + adjective_ending,
        noun,
    )


@st.composite
def spoilt_phrases(draw):
    """The right sentence, and one whose determiner or adjective has another form."""
    frame, case = draw(st.sampled_from(FRAMES))
    gender = draw(st.sampled_from(list(NOUNS)))
    words = [
        draw(st.sampled_from(choices))
        for choices in (["der", "ein", "mein"], ["", "klein", "nett"], NOUNS[gender])
    ]
    right = declined(*words, gender, case)
    other = draw(
        st.sampled_from(
            [declined(*words, other_gender, case) for other_gender in NOUNS]
            + [declined(*words, gender, other_case) for other_case in range(3)]
        )
    )
    part = draw(st.sampled_from(["determiner", "adjective"]))
    wrong = right._replace(**{part: getattr(other, part)})
    assume(wrong != right)
    return frame.format(right), frame.format(wrong)


@st.composite
def spoilt_verbs(draw):
    clause, subject, stem = (draw(st.sampled_from(list(s))) for s in (CLAUSES, SUBJECTS, STEMS))
    right = SUBJECTS[subject]
    # In the third person, -e is the subjunctive.
    wrong = draw(st.sampled_from([ending for ending in ("st", "t", "en") if ending != right]))
    return tuple(clause.format(subject=subject, verb=stem + ending) for ending in (right, wrong))


def assert_mended(checker, right, wrong):
    assert checker.check(right).status == "correct"
    result = checker.check(wrong)
    assert [diagnosis.code.partition(".")[0] for diagnosis in result.diagnoses] == ["agreement"]
    assert result.diagnoses[0].conflicts
    assert result.corrected == right


@settings(max_examples=300)
@given(spoilt_phrases())
def test_a_noun_phrase(checker, sentences):
    assert_mended(checker, *sentences)


@settings(max_examples=150)
@given(spoilt_verbs())
def test_a_verb(checker, sentences):
    assert_mended(checker, *sentences)
