"""`from tutor import Checker`, also from several threads and processes."""

from concurrent.futures import ThreadPoolExecutor
from itertools import product

import pytest

from tutor import Checker, TutorError
from tutor.bank.files import SHIPPED_BANK, read_banks
from tutor.check.batch import CheckerSettings, check_all


@pytest.fixture(scope="module")
def sample():
    return list(read_banks([SHIPPED_BANK], pytest.fail))[::12]


def test_running_text_is_checked_sentence_by_sentence(checker):
    results = checker.check_text("Das Kind spielt. Der Kind lacht.")
    assert [(result.status, result.corrected) for result in results] == [
        ("correct", "Das Kind spielt."),
        ("errors", "Das Kind lacht."),
    ]


@pytest.mark.parametrize("option", ["explain_in", "variety"])
def test_a_bad_option_is_named(option):
    with pytest.raises(TutorError, match="'elvish'"):
        Checker(**{option: "elvish"})


def test_one_checker_in_several_threads(checker, sample):
    texts = [entry.text for entry in sample]
    with ThreadPoolExecutor(8) as threads:
        together = list(threads.map(Checker().check, texts))
    assert together == [checker.check(text) for text in texts]


def test_checkers_with_different_settings_in_several_threads():
    settings = [{}, {"l1": "en"}, {"l1": "fr", "explain_in": "fr"}, {"variety": "swiss"}]
    texts = ["Das Auto blaue fährt.", "Die Strasse ist gross.", "Gestern ich habe gelacht."]

    def check(job):
        options, text = job
        return Checker(**options).check(text)

    jobs = list(product(settings, texts)) * 2
    with ThreadPoolExecutor(8) as threads:
        together = list(threads.map(check, jobs))
    assert together == list(map(check, jobs))
    assert len(set(together)) > len(texts)


def test_results_do_not_depend_on_what_was_checked_before(sample):
    texts = [entry.text for entry in sample]
    forwards = list(map(Checker().check, texts))
    assert list(map(Checker().check, reversed(texts))) == forwards[::-1]


def test_results_do_not_depend_on_the_number_of_jobs(sample):
    one, three = (list(check_all(sample, CheckerSettings(), jobs)) for jobs in (1, 3))
    assert one == three
    assert [entry for entry, _ in three] == sample


def test_swiss_fixes_have_no_eszett():
    result = Checker(variety="swiss").check("Er heissen Tom und hat ein gross Haus.")
    assert result.corrected == "Er heisst Tom und hat ein grosses Haus."


def test_a_garbled_compound_is_not_praised_as_a_name(checker):
    assert checker.check("Wir sprechen über Wirtschoftsentwiglong.").status != "correct"
    assert checker.check("Wir sprechen über Okonkwo.").status == "correct"
