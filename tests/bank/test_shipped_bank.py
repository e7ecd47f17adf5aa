"""The shipped bank: that it is sound in itself, and that the checker meets it."""

from collections import Counter

import pytest

from tutor.bank.codes import FAMILIES, family
from tutor.bank.files import SHIPPED_BANK, read_banks
from tutor.bank.report import Report
from tutor.check.batch import CheckerSettings
from tutor.render.bank_terminal import explain


def read(source):
    errors = []
    entries = list(read_banks([source], errors.append))
    assert not errors
    return entries


@pytest.fixture(scope="module")
def checker():
    return CheckerSettings().build()


@pytest.mark.parametrize("path", sorted(SHIPPED_BANK.glob("*.yaml")), ids=lambda path: path.stem)
def test_the_checker_meets_the_bank(checker, path):
    report = Report((entry, checker.check(entry.text)) for entry in read(path))
    failures = [
        "\n  ".join((f"{trial.place}: {trial.outcome.label}: {trial.result.text}", *explain(trial)))
        for trial in report.regressions
    ]
    if failures:
        pytest.fail("\n".join(failures), pytrace=False)


def test_the_bank_is_large_and_balanced():
    entries = read(SHIPPED_BANK)
    assert len(entries) >= 1000
    assert sum(not entry.expect for entry in entries) >= 0.4 * len(entries)
    expected = {family(code) for entry in entries for code in entry.expect}
    assert expected >= set(FAMILIES)


def test_the_bank_neither_repeats_nor_contradicts_itself():
    entries = read(SHIPPED_BANK)
    assert [text for text, count in Counter(e.text for e in entries).items() if count > 1] == []
    wrong = {entry.text for entry in entries if entry.expect}
    assert [fix for entry in entries for fix in entry.fixes if fix in wrong] == []
