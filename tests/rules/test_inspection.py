"""tutor parse and tutor word."""

import re

import pytest

from tutor.bank.files import SHIPPED_BANK, read_banks
from tutor.inspection.workbench import Workbench
from tutor.render.parse_terminal import parse_lines
from tutor.render.report_lines import wrapped


def squeezed(output):
    return re.sub(" +", " ", output)


def test_case_filtering_depends_on_the_place(tutor):
    kept = "case filtering kept gender: {} ≠ neuter"
    status, subject, _ = tutor("parse", "--text", "Der Kind spielt.")
    assert status == 1
    assert kept.format("masculine") in squeezed(subject)
    assert kept.format("feminine") in squeezed(tutor("parse", "-t", "Er spielt mit der Kind.")[1])


def test_a_phrase_in_the_wrong_case(tutor):
    output = squeezed(tutor("parse", "--text", "Er hilft den Mann.")[1])
    assert "“den Mann” should be dative singular masculine as an object of “hilft”" in output
    assert "the phrase as a whole case: accusative ≠ dative" in output


def test_a_verb_against_its_subject(tutor):
    output = squeezed(tutor("parse", "--text", "Du spielt.")[1])
    assert "third person singular person: third ≠ second\n" in output
    assert "second person plural number: plural ≠ singular\n" in output
    assert "case filtering kept person: third ≠ second" in output


def test_runners_up_cost_more_and_differ(tutor):
    text = "Die Frau sieht die Katze."
    status, output, _ = tutor("parse", "--text", text, "--runners-up", "3")
    costs = [int(cost) for cost in re.findall(r"cost (\d+)", output)]
    assert status == 0
    assert 2 <= len(costs) <= 4
    assert costs == sorted(costs)
    assert "[accusative_object Die Frau] sieht [subject die Katze]" in output
    assert "unners-up" not in tutor("parse", "--text", text, "--runners-up", "0")[1]


def test_all_shows_the_pairs_of_agreeing_words(tutor):
    pair = "accusative singular neuter case: accusative ≠ nominative"
    assert pair not in squeezed(tutor("parse", "--text", "Das Kind spielt.")[1])
    assert pair in squeezed(tutor("parse", "--text", "Das Kind spielt.", "--all")[1])


def test_the_tree_shows_rules_and_slips(tutor):
    output = tutor("parse", "--text", "Heute wir kochen Supe. Es regnet.")[1]
    assert "read by the rule: order.verb_second" in output
    assert "“Supe” read as “Suppe”" in output
    assert output.count("Analysis, cost") == 2


def test_a_narrow_screen_keeps_the_tree_and_every_word():
    [parse] = Workbench().parse("Er hilft den alten Mann.", 1)
    lines = list(parse_lines(parse, 0, everything=False))
    narrow = [line.text for line in wrapped(lines, 60)]
    assert max(map(len, narrow)) <= 60 < max(len(line.text) for line in lines)
    assert re.sub("[ │]", "", "".join(narrow)) == re.sub("[ │]", "", "".join(x.text for x in lines))
    tree = narrow[2 : narrow.index("  “.” mark")]
    assert all(text[2] in "├│└" for text in tree)


def test_parse_agrees_with_check():
    workbench = Workbench()
    for entry in list(read_banks([SHIPPED_BANK], pytest.fail))[::15]:
        parses = list(workbench.parse(entry.text, 5))
        found = {d for parse in parses for d in parse.analyses[0].result.diagnoses}
        assert found == set(workbench.check(entry.text).diagnoses)
        drawn = "".join(line.text for p in parses for line in parse_lines(p, 2, everything=True))
        assert all(word in drawn for parse in parses for word in parse.words), entry.text


@pytest.mark.parametrize(
    ("form", "facts"),
    [
        ("Häusern", ["Haus (noun, neuter)", "dative plural", "building < ", "dative Haus Häusern"]),
        ("half", ["helfen (verb)", "past 1s/3s", "perfect haben", "present helfe hilfst hilft"]),
        ("wartet", ["auf+acc"]),
        ("trinken", ["subject person, animal", "participle getrunken"]),
        ("anruft", ["separable: an", "rufst an"]),
        ("älter", ["alt (adjective)", "superlative am ältesten"]),
        ("einem", ["ein (determiner)", "accusative einen eine ein"]),
        ("mit", ["mit (preposition)", "governs(dative)"]),
        ("Weil", ["weil (subordinator)"]),
        ("zwanzig", ["zwanzig (number)"]),
        ("Schweiz", ["with an article"]),
    ],
)
def test_word(tutor, form, facts):
    status, output, _ = tutor("word", form)
    assert status == 0
    assert [fact for fact in facts if fact not in squeezed(output)] == []


def test_an_unknown_word(tutor):
    status, output, _ = tutor("word", "Fahrad")
    assert status == 1
    assert "Similar: Fahrrad" in output


@pytest.mark.parametrize("command", [["word"], ["parse", "--text"]])
def test_input_stays_text(tutor, command):
    assert tutor(*command, " ")[0] == 2
    status, output, error = tutor(*command, "x'),halt,(\"\x1b[2J")
    assert status in (0, 1)
    assert "halt" in output
    assert "\x1b" not in output + error
