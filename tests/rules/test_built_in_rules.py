"""Every built-in rule passes its own examples, and can be copied into an instructor's file."""

import re
from functools import cache

import pytest

from tutor.bank.files import SHIPPED_BANK, read_banks
from tutor.inspection.workbench import Workbench
from tutor.paths import PROLOG_DIR
from tutor.render.rules_terminal import failure_lines
from tutor.rules.catalogue import GRAMMAR_CODES, read_rules
from tutor.rules.trials import try_rule

FILES = sorted((PROLOG_DIR / "error_rules").glob("*.pl"))
# From the text, so that collecting the tests does not start Prolog.
NAMES = [
    code + variant.replace("'", "")
    for path in FILES
    for code, variant in re.findall(r"^error_rule\('(.*?)'(.*?),", path.read_text("utf-8"), re.M)
]


@cache
def workbench(l1=None):
    return Workbench(l1=l1)


@pytest.fixture(scope="module")
def rules():
    return {rule.name: rule for rule in read_rules(workbench().grammar)}


def test_no_rule_escapes_these_tests(rules):
    assert sorted(rules) == sorted(NAMES)


@pytest.mark.parametrize("name", NAMES)
def test_examples(rules, name):
    rule = rules[name]
    assert rule.right, "a built-in rule needs a right example"
    trials = try_rule(rule, workbench(), workbench)
    if any(trial.problem for trial in trials):
        pytest.fail(
            "\n".join(line.text for line in failure_lines(rule.place, trials)), pytrace=False
        )


def test_built_in_rules_load_as_an_instructors_file(write, rules):
    copies = [
        write(path.name, re.sub(r"(?m)^error_rule\('", "error_rule('my", path.read_text("utf-8")))
        for path in FILES
    ]
    loaded = read_rules(Workbench(rules=copies).grammar)
    assert sorted(r.name for r in loaded if not r.built_in) == sorted(f"my{n}" for n in rules)


@pytest.mark.parametrize("language", ["en", "fr"])
def test_a_set_for_each_first_language(rules, language):
    assert sum(language in rule.first_languages for rule in rules.values()) >= 4


def test_the_catalogue_has_every_code_that_the_checker_reports(rules):
    listed = {*GRAMMAR_CODES, *(rule.code for rule in rules.values())}
    banks = [SHIPPED_BANK / f"{topic}.yaml" for topic in ("spelling", "several_errors")]
    results = [workbench().check(entry.text) for entry in read_banks(banks, pytest.fail)]
    reported = {diagnosis.code for result in results for diagnosis in result.diagnoses}
    assert len(reported) > 10
    assert reported <= listed
