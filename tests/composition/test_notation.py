"""Reading the brackets. The numbered examples are from chapter 3 of Libben (1982)."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tutor.composition.brackets import write_bracket
from tutor.composition.parsing import escape, parse
from tutor.composition.versions import version

THESIS = [
    ("He (goes<go) to the store.", "He go to the store.", "He goes to the store."),
    ("kill the (men<mans)", "kill the mans", "kill the men"),
    ("@Ron (is+) dead.", "Ron dead.", "Ron is dead."),
    ("He (wants<want) (to+) find @Ron.", "He want find Ron.", "He wants to find Ron."),
    ("I don't know(-me)", "I don't know me", "I don't know"),
    ("I don't know (-me).", "I don't know me.", "I don't know."),
    ("he (saw=) the old man (=saw)", "he the old man saw", "he saw the old man"),
    ("he (had=) (seen==) the man(==seen) (=had)", "he the man seen had", "he had seen the man"),
    ("he (saw=<) the old man (=<see)", "he the old man see", "he saw the old man"),
    ("She (-is) (comes<come)", "She is come", "She comes"),
    ("a (=dress) blue (dress=)", "a dress blue", "a blue dress"),
    ("He won the first (set*sat)", "He won the first sat", "He won the first set"),
    ("I want (a<the*hte) train", "I want hte train", "I want a train"),
    (
        "Snakes{,+} which I hate{,+} are reptiles{.+}",
        "Snakes which I hate are reptiles",
        "Snakes, which I hate, are reptiles.",
    ),
    ("some{-,} people are nice{.<;}", "some, people are nice;", "some people are nice."),
    ("like a (lemon<frc*citron).", "like a citron.", "like a lemon."),
    ("Yes. (-frc*Je ne sais pas le mot)", "Yes. Je ne sais pas le mot", "Yes."),
    ("He went (to<mze*hrze) the store", "He went hrze the store", "He went to the store"),
]
EXTENSIONS = [
    (r"It \(really\) (is<are) \{so\}", "It (really) are {so}", "It (really) is {so}"),
    (r"a@b.org, \@home, C:\dir", r"a@b.org, @home, C:\dir", r"a@b.org, @home, C:\dir"),
    ("(a_lot*alot),{_+}(every_day*everyday)", "alot,everyday", "a lot, every day"),
    ('(-Well){-,} {"+}I{"+} {-+} go', "Well, I go", '"I" - go'),
    ("one\n(-two) three (-four)\nfive", "one\ntwo three four\nfive", "one\nthree\nfive"),
]


@pytest.mark.parametrize(("text", "original", "corrected"), THESIS + EXTENSIONS)
def test_both_texts_come_back(text, original, corrected):
    coded = parse(text)
    assert (coded.mistakes, version(coded, ()), version(coded)) == ([], original, corrected)


@pytest.mark.parametrize("text", [text for text, _, _ in THESIS])
def test_each_bracket_is_written_as_it_was_read(text):
    corrections = parse(text).corrections
    assert [write_bracket(c) for c in corrections] == [text[c.start : c.end] for c in corrections]


@pytest.mark.parametrize(
    ("text", "kinds"),
    [
        ("(goes<go*goo)", ("substitution", "spelling")),
        ("(-me*mee)", ("deletion", "spelling")),
        ("(The*the)", ("capital",)),
        ("(lemon<spa*limón)", ("intrusion",)),
        ("(cat<x-catalan*gat)", ("intrusion",)),
        ("(dog<cat*kat)", ("substitution", "spelling")),
        ("(-mze*hrze)", ("maze",)),
        ("(saw=<) it (=<see*sea)", ("transposition", "substitution", "spelling")),
        ("(lemon=<) it (=<frc*citron)", ("transposition", "intrusion")),
        ('{“<"}', ("typography",)),
        ("{.<,}", ("punctuation",)),
    ],
)
def test_kinds(text, kinds):
    assert parse(text).corrections[0].kinds == kinds


@pytest.mark.parametrize(
    ("kinds", "expected"),
    [
        (["spelling"], "he the man see"),
        (["transposition"], "he sea teh man"),
        (["substitution"], "he teh man saw"),
        (["transposition", "spelling", "punctuation"], "he see the man."),
    ],
)
def test_only_chosen_kinds_are_corrected(kinds, expected):
    assert version(parse("he (saw=<) (the*teh) man (=<see*sea){.+}"), kinds) == expected


@pytest.mark.parametrize(
    ("text", "cause", "right_form"),
    [
        ("(-have been)", "rule 1", "(-have) (-been)"),
        ("(was<have been)", "rule 1", "(-have) (was<been)"),
        ("(have been<was)", "rule 1", "(have+) (been<was)"),
        ("(him-)", "rule 2", "(-him)"),
        ("(+him)", "rule 3", "(him+)"),
        ("(wants < want)", "a blank", "(wants<want)"),
        ("(a lot*alot)", "rule 1", "(a_lot*alot)"),
        ("(see above)", "no correction symbol", r"\(see above\)"),
        ("(go>goes)", "> is no", "(goes<go)"),
        ("(goes<go home.", "not closed", "(goes<go)"),
        ("(goes<go}", "do not match", "(goes<go)"),
        ("home)", "never opened", "\\)"),
        ("{is+}", "curly brackets are for", "(is+)"),
        ("(,+)", "takes curly", "{,+}"),
        ("{+,}", "rule 3", "{,+}"),
        ("{,=}", "only <, + and -", "{,+} … {-,}"),
        ("(and<,)", "apart", "{-,} (and+)"),
        ("(is+*iz)", "inserted word", "(is+)"),
        ("(the*hte<a)", "coded last", "(the<a*hte)"),
        ("(frc*citron)", "goes only with", "(WORD<frc*citron)"),
        ("(lemon<frc*un citron)", "only a deleted intrusion", "(-frc*"),
        ("(go<go)", "the same", "go"),
        ("@(Ron*ron)", "inside", "(@Ron*ron)"),
        ("he (saw=) it", "unpaired", "(=saw) where it stood"),
        ("he it (==<see)", "unpaired", "(WORD==<) where it belongs"),
        ("he (saw=) it (=see)", "do not agree", "(saw=<) … (=<see)"),
        ("he (saw=<) it (=saw)", "do not agree", "(saw=) … (=saw)"),
    ],
)
def test_a_mistake_is_refused_with_its_cause_and_the_right_form(text, cause, right_form):
    (mistake,) = parse(text).mistakes
    assert cause in mistake.cause
    assert mistake.right_form.startswith(right_form)


NOISE = st.text("ab (){}<+-=*@_\\,.\n", max_size=24)


@given(NOISE)
def test_escaped_text_is_plain(text):
    coded = parse(escape(text))
    assert (coded.mistakes, coded.corrections, version(coded)) == ([], [], text)


@given(NOISE)
def test_every_mistake_lies_in_the_text(text):
    assert all(text[mistake.offset] in "(){}@" for mistake in parse(text).mistakes)
