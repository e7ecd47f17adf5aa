from collections import Counter
from datetime import UTC, datetime, timedelta
from itertools import count

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tutor.practice.commands import COMMANDS
from tutor.practice.completion import Words
from tutor.practice.log import Event, read_folder
from tutor.practice.model import Model

MONDAY = datetime(2026, 1, 5, 9, tzinfo=UTC)
AMBIGUOUS = "Der Lehrer spielen."


def test_help_comes_in_steps_and_the_answer_last(start):
    session = start()
    where, kind, rule, answer = (session.say("Ich helfe den Mann.") for _ in range(4))
    assert "^^^" in where and "case" not in where
    assert "wrong case" in kind and "dat." not in kind
    assert "dem/einem" in rule and "dem Mann" not in rule
    assert "Write “dem” for “den”." in answer
    assert session.draft == "Ich helfe den Mann."
    assert "the dative in “dem Mann”" in session.say("Ich helfe dem Mann.")
    dative = session.model.skills["dative"]
    assert (dative.right, dative.wrong, session.model.attempts) == (0, 1, 5)


def test_the_most_important_error_comes_first(start):
    session = start()
    assert "2 things" in session.say("Der Kind hat gespielt, weil es ist froh.")
    assert session.turn.fault.skill == "verb_final"


def test_a_partial_repair_is_acknowledged(start):
    session = start()
    session.say("Gestern ich habe den Mann geholfen.")
    reply = session.say("Gestern habe ich den Mann geholfen.")
    assert "Better" in reply and session.turn.fault.skill == "dative"


def test_direct_shows_everything(start):
    reply = start(direct=True).say("Gestern ich habe den Mann geholfen.")
    assert "Gestern habe ich dem Mann geholfen." in reply and "dem/einem" in reply


def test_mastery_means_less_help_and_weakness_more(start):
    session = start()
    for _ in range(7):
        session.say("Ich helfe dem Mann.")
    assert "^" not in session.say("Ich helfe den Mann.")
    for _ in range(6):
        session.say(":skip")
        reply = session.say("Ich helfe den Mann.")
    assert "wrong case" in reply


def test_she_is_asked_what_she_meant_and_only_that_counts(start):
    session = start()
    reply = session.say(AMBIGUOUS)
    assert all(one in reply for one in ("Which did", "Der Lehrer spielt.", "Die Lehrer spielen."))
    assert not any(standing.wrong for standing in session.model.skills.values())
    meant = session.turn.choices[1]
    assert "from 1 to" in session.say("9")
    assert "^" in session.say("2") and session.turn.fault == meant
    assert session.model.skills[meant.skill].wrong == 1 and session.draft == AMBIGUOUS


def test_an_unsure_sentence_counts_for_nothing(start):
    session = start()
    assert "does not count" in session.say("Ich xqzvwrtke heute.")
    assert (session.model.attempts, session.model.skills) == (1, {})


def test_the_commands(start):
    session = start()
    assert all(f":{name}" in session.say(":help") for name in COMMANDS)
    assert "das Kind" in session.say(":word kind") and "Kindern" in session.say(":word Kind")
    assert "sich and auf + accusative" in session.say(":word freuen")
    assert session.say("help") == session.say("?") == session.say(":help")
    assert ":help or :hint" in session.say(":h")
    assert "“dem Mann”: object, dative" in session.say(":tree Ich helfe dem Mann.")
    assert "Relative clauses" in session.say(":topic")
    assert "helfen, danken" in " ".join(session.say(":topic dat").split())
    answer = session.turn.task.answers[0]
    assert "dat." in session.say(":hint") and answer.split()[0] in session.say(":hint")
    assert answer in session.say(":answer") and session.turn.task.skill == "dative"
    assert "no single topic" in session.say(":topic clauses")
    assert ":help lists" in session.say(":nonsense")
    session.say(":topic free")
    session.say("Ich helfe dem Mann.")
    assert "the dative in" in session.say(":why") and "Dative" in session.say(":progress")


@pytest.mark.parametrize(
    ("word", "shown", "hidden"),
    [
        ("weil", "the verb goes last", "weilen"),
        ("ihm", "nom. es", "'s"),
        ("Leute", "plural only", "das Leut"),
        ("groß", "größer", "accusative"),
        ("im", "Takes the dative.", "contraction"),
        ("entlang", "Takes the accusative.", "postposition"),
        ("wegen", "Takes the genitive.", "dative or"),
        ("geh", "gegangen", "not know"),
    ],
)
def test_a_word_card_shows_what_a_learner_means(start, word, shown, hidden):
    card = " ".join(start().say(f":word {word}").split())
    assert shown in card and hidden not in card


def test_the_answer_follows_what_she_meant(start):
    session = start()
    assert "2  Die Lehrer spielen." in session.say("Der Lehrer spielen.")
    session.say("2")
    assert "Corrected: Die Lehrer spielen." in session.say(":answer")


def test_a_seed_repeats_a_run(start):
    def run(learner, seed):
        session = start(learner, seed)
        return [session.say(":skip") for _ in range(8)]

    assert run("a", 4) == run("b", 4) != run("c", 5)


def test_a_seed_repeats_a_run_whatever_she_has_learnt_since(start):
    def run():
        session = start(repeatable=True)
        session.say("")
        return [session.say(session.turn.task.answers[0]).splitlines()[-1] for _ in range(12)]

    assert run() == run()


def test_a_hint_points_at_the_error_to_find_and_earns_no_mastery(start):
    session = start(kind="find")
    session.say("")
    assert "^" in session.say(":hint") and session.draft == session.turn.task.prompt
    assert "Richtig" in session.say(session.turn.task.answers[0]) and not session.model.skills


def test_words_are_completed_from_the_whole_lexicon(start):
    words = Words(start())
    assert "Krankenhaus" in words.beginning("kranken") and "Straße" in words.beginning("Stras")
    assert "Frühstück" in words.beginning("Fruehs") and words.beginning("xqz") == []


def test_any_line_gets_a_harmless_reply(start, tmp_path):
    session = start()
    commands = st.sampled_from(["", "1", AMBIGUOUS, *(f":{c} " for c in COMMANDS if c != "quit")])

    @settings(max_examples=150)
    @given(commands, st.text(st.sampled_from("aäE 1.,(\"'\\\x1b\u2028²名{}"), max_size=8))
    def check(command, rest):
        assert "\x1b" not in session.say(command + rest)

    check()
    assert Model(read_folder(tmp_path, print)).skills == session.model.skills


def simulate(start, learner, weak):
    """The skills of 100 exercises for someone who gets only `weak` wrong."""
    times = (MONDAY + timedelta(minutes=minute) for minute in count())
    session = start(learner, kind="find", clock=lambda: next(times))
    session.say("")
    skills = Counter()
    for _ in range(100):
        task = session.turn.task
        skills[task.skill] += 1
        if task.skill == weak:
            session.say(task.prompt)
        session.say(task.answers[0])
    return skills


def test_a_weak_skill_is_set_more_often(start):
    weak, strong = simulate(start, "weak", "accusative"), simulate(start, "strong", None)
    print(weak["accusative"], strong["accusative"])
    assert weak.most_common(1)[0][0] == "accusative"
    assert weak["accusative"] > 2 * strong["accusative"]
    assert strong["perfect"], "mastering A1 opens A2"


def test_a_failed_skill_is_due_sooner():
    days = [MONDAY + timedelta(days=day) for day in (0, 2, 9)]
    model = Model(Event("attempt", day, "a", right=("gender",), wrong=("dative",)) for day in days)
    assert model.skills["dative"].due < MONDAY + timedelta(days=12) < model.skills["gender"].due


def test_piped_lines_get_their_umlauts(tutor, attempts):
    tutor("practice", typed="Ich mo=chte Ka=se essen.\n")
    assert [(a["text"], a["outcome"]) for a in attempts()] == [
        ("Ich möchte Käse essen.", "correct")
    ]
