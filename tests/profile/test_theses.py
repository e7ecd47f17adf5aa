"""The examples and the counters of the theses of Kostadinov and Persson."""

import csv
import re
from pathlib import Path

import pytest

from tutor.profile.counters import flattened

HERE = Path(__file__).parent
TABLES = [
    line.split("\t")
    for line in (HERE / "tables_8_and_9.tsv").read_text("utf-8").splitlines()
    if not line.startswith("#")
]
# "est" for "et" is read as a verb, and "habité" is a real participle.
KNOWN_MISSES = {
    "Elles pense au garçons est au soleil.",
    "J'habité Malmö pendant 12 ans.",
}
# A sentence for each counter of Table 3 that has no parts.
TABLE_3 = {
    "0000": "Une maison verte.",
    "1000": "Il ecrit.",
    "4100": "Il parler.",
    "4210": "Ils parle.",
    "4220": "Il parlait.",
    "5111": "Tu est gentil.",
    "5112": "J'ai un chat.",
    "5121": "Ils fait un gâteau.",
    "5122": "Elles font un gâteau.",
    "5131": "Tu mange.",
    "5132": "Je mange.",
    "5210": "Tu a mangé.",
    "5220": "J'ai mangé.",
    "5231": "Ils a eté là.",
    "5232": "Elle a parle.",
    "5241": "Nous a prendu les clés.",
    "5242": "Il a metté le livre là.",
    "5310": "Tu veut avoir un cadeau.",
    "5320": "Tu sais parler.",
    "5411": "Nous avait une voiture.",
    "5412": "Tu étais là.",
    "5421": "Ils voulait partir.",
    "5422": "Je voulais partir.",
    "5431": "Ils parlait.",
    "5432": "Il faisait beau.",
    "5510": "Je serai là.",
    "5520": "Il pourra venir.",
    "5531": "Ils parlera.",
    "5532": "Il parlera.",
    "6110": "Nous avait vu le cirque.",
    "6120": "Tu avais mangé.",
    "6131": "Ils avait ecrit.",
    "6132": "Il avait ecrit.",
    "6141": "Ils avait buvé.",
    "6142": "Il avait buvé.",
    "6210": "Il serait là.",
    "6220": "Il devrait partir.",
    "6231": "Ils aimerait ça.",
    "6232": "Il aimerait ça.",
    "6300": "Il fut roi.",
}
SUMS = "4000 4200 5000 5100 5110 5120 5130 5200 5230 5240 5300 5400 5410 5420 5430 5500 5530"
SUMS += " 6000 6100 6130 6140 6200 6230"


def verb_groups(profile):
    groups = (one for one in profile.indicators if one.code.startswith("verb."))
    return " ".join(one.code[5:] + "*" * (one.agrees is False) for one in groups)


def test_tables_8_and_9(french):
    assert len(TABLES) == 80
    assert {text for text, meant in TABLES if verb_groups(french(text)) != meant} == KNOWN_MISSES


def test_beginners_and_advanced_learners(tutor):
    output = tutor("profile", "--lang", "fr", HERE / "thesis_texts.xml")[1]
    stages = {row["subject_id"]: int(row["stage"]) for row in csv.DictReader(output.splitlines())}
    assert max(stages[name] for name in ("Angelika", "Hans", "Daniel")) <= 2
    assert min(stages[name] for name in ("Rita", "Inga")) >= 3


@pytest.mark.parametrize(("number", "text"), TABLE_3.items())
def test_each_counter_of_table_3(french, number, text):
    assert french(text).counts[f"p1_t1_c{number}"] == 1


def test_the_counters_are_those_of_table_3(french):
    ids = {name[7:] for name in french("").counts if re.fullmatch(r"p1_t1_c\d+", name)}
    assert ids == {*TABLE_3, *SUMS.split()}


def test_sums_hold_their_parts_and_no_verb_twice(french):
    profile = french(" ".join([*TABLE_3.values(), "Arrive ensuite."]))
    for counter in flattened(profile.table):
        assert len(set(map(id, counter.found))) == len(counter.found)
        if counter.parts:
            assert len(counter.found) == sum(len(part.found) for part in counter.parts)
    counts = profile.counts
    assert counts["p1_t1_c5000"] + counts["p1_t1_c6000"] == len(TABLE_3) - 2


def test_set_phrases_count_apart(french):
    counts = french(
        "Je m'appelle Léa. Il y a un chat. C est bon. Est ce que je ne sais pas ?"
    ).counts
    assert counts["p0_t0_c0000"] == 5
    assert counts["verb.*"] == counts["negation.*"] == counts["elision.*"] == 0
