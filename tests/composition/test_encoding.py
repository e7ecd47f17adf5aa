"""Writing the brackets. The English examples are mostly from chapter 3 of Libben (1982)."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tutor.composition.encoding import encode
from tutor.composition.languages import language_of
from tutor.composition.parsing import parse
from tutor.composition.versions import version

RULES = [
    # Rule 1: the fewest corrections.
    "He (wants<want) (to+) find Ron.",
    "My father (will+) come",
    "Because he (had=) (seen==) the old man (==seen) (=had)",
    "because he (saw=<) the old man (=<see).",
    # Rule 2: transposition before substitution.
    "(=Tom) (Mary==) saw (==Mary) (Tom=)",
    "What (=<means) (does+) this word (mean=<)?",
    # Rule 3: the adjective or adverb moves, on whichever side it stands.
    "She has a (blue=) dress (=blue)",
    "He (=fast) runs (fast=).",
    # Rule 4: the word closest to the end.
    "Where (is=) he (=is)?",
    "It is very (-very) good.",
    "It (-have) (was<been) good.",
    "It must (have+) (been<was) good.",
    # What the writer had right, or nearly right, is kept.
    "She (-is) (comes<come)",
    "We go (-to) home (early+).",
    "She (doesn't<don't) like it, and I (don't+) agree.",
    # No word moves into another sentence, and no mark moves at all.
    "I came (-today). He left (today+).",
    "Only{-,} some{,+} people",
    "Snakes{,+} which I hate{,+} are reptiles{.+}",
]
SPELLING = [
    "I want (the*hte) train.",
    "He (went*goed) home.",
    "Sweet (wine*mine) gives me a headache.",
    "I need a piece of (rope*grope).",
    "He (bet*best) me ten dollars.",
    "He won the first (set*sat).",
    "He (set<sat) the book on the table.",
    "He (learns<learnt) quickly.",
    "He (bummed<bumped) a cigarette from me.",
    "(Has<Had) she ever been there?",
    "She (eats<eat) fish.",
    "It is (his<him) book.",
    "They kill the (men<mans).",
    "He has a (car<drive).",
    "He runs (quickly<quick).",
    "It is (their*there) house, and (it's*its) (too*to) big.",
    "I like it (a_lot*alot),{_+}and (I*i) met (@Takeshi*Takesi).",
]
GERMAN = [
    "Gestern (habe=) ich (=habe) (dem<der) Kind geholfen.",
    "Ich weiß{,+} (dass*das) die (Haustür*Haus_Tür) (offen*ofen) ist.",
    "Das ist ein (Fahrrad*Fahrad) für (Kinder<Kindern).",
]


@pytest.mark.parametrize(
    ("text", "language"), [(t, "en") for t in RULES + SPELLING] + [(t, "de") for t in GERMAN]
)
def test_the_brackets_follow_the_rules(text, language):
    coded = parse(text)
    assert encode(version(coded, ()), version(coded), language_of(language)) == text


def test_the_original_keeps_its_layout_and_unseen_differences_are_none():
    original = "  Title\n\nThe cafe\u0301 is  beauti-\nful and he go\nthere.\n"
    corrected = "Title\nThe café is beautiful and\nhe goes there."
    assert encode(original, corrected, language_of("en")) == original.replace("go", "(goes<go)")


def test_a_long_text_without_stops_is_encoded_in_parts():
    words = [f"w{n}" for n in range(3000)]
    changed = [word for n, word in enumerate(words) if n % 100]
    coded = parse(encode(" ".join(words), " ".join(changed), language_of("en")))
    assert [c.written.text for c in coded.corrections] == words[::100]


WORDS = "the The a man men go goes don't alot lot old very frc e-mail Mr. 3 x-y ß"
MARKS = [*".,!\"'-(){}<+=*@_\\/€", "...", ":)"]
TEXTS = st.lists(
    st.tuples(st.sampled_from(WORDS.split() + MARKS), st.sampled_from([" ", " ", ""])), max_size=12
).map(lambda parts: "".join(word + gap for word, gap in parts).strip())


@settings(max_examples=400)
@given(TEXTS, TEXTS, TEXTS, st.sampled_from(["en", "de"]))
def test_rendering_an_encoded_pair_gives_back_both_texts(shared, one, other, language):
    original, corrected = f"{one} {shared}".strip(), f"{shared}{other}"
    coded = parse(encode(original, corrected, language_of(language)))
    assert (coded.mistakes, version(coded, ()), version(coded)) == ([], original, corrected)


@given(st.text(max_size=30), st.text(max_size=30))
def test_any_pair_comes_back_but_for_its_white_space(original, corrected):
    coded = parse(encode(original, corrected, language_of("en")))
    assert coded.mistakes == []
    assert version(coded, ()).split() == original.split()
    assert version(coded).split() == corrected.split()
