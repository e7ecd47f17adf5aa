"""tutor rules list, show, new and test."""

import pytest


def test_list(tutor, rule_file):
    status, output, _ = tutor("rules", "list", "--rules", rule_file())
    assert status == 0
    assert "  agreement.gender " in output
    assert "Ich habe 20 Jahre.  (l1: fr)" in output
    assert output.endswith("Rules in mine.pl\n  choice.word/foto  Wir nehmen ein Foto.\n")


def test_list_one_family(tutor):
    rows = [line for line in tutor("rules", "list", "order")[1].splitlines() if line[:1] == " "]
    assert rows
    assert all(row.startswith("  order.") for row in rows)


def test_show_prints_the_source_with_its_clauses(tutor, rule_file, tmp_path):
    path = rule_file("\n]).\n", "\n]).\n\nhelper(x).\n")
    source = (tmp_path / path).read_text("utf-8").partition("\n")[2]
    shown = tutor("rules", "show", "choice.word/foto", "--rules", path)
    assert shown == (0, f"% mine.pl:2\n{source}", "")


def test_a_shown_rule_can_be_copied(tutor, write, small_bank):
    source = tutor("rules", "show", "choice.phrase/age")[1]
    assert source.count("error_rule(") == 1
    copy = write("copy.pl", source.replace("/age", "/years").replace("l1(fr", "l1(es"))
    assert tutor("rules", "test", "--rules", copy, *small_bank)[0] == 0


def test_show_a_code_without_a_rule(tutor):
    assert tutor("rules", "show", "agreement.gender")[1].startswith("% The grammar itself reports")


@pytest.mark.parametrize("code", ["mine.first", "choice.word/Größe-2"])
def test_the_skeleton_passes(tutor, write, small_bank, code):
    path = write("mine.pl", tutor("rules", "new", code)[1])
    status, output, _ = tutor("rules", "test", "--rules", path, *small_bank)
    assert status == 0
    assert output.startswith(f"✓ {code}\n")
    assert output.endswith("All passed; tested 1 rule, 2 examples, 2 correct bank sentences.\n")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["show", "order.adjektive"], "did you mean order.adjective?"),
        (["list", "nothing"], "unknown code"),
        (["new", "order.adjective"], "order.adjective exists"),
        (["new", "a'), halt, ('.b"], "a code looks like"),
        (["test", "mine.pl"], "--rules mine.pl"),
        (["test", "--rules", "absent.pl"], "absent.pl: no such file"),
        (["test", "--rules", "empty.pl"], "no rules to test in empty.pl"),
        (["test", "--bank", "absent.yaml"], "absent.yaml: no such file"),
    ],
)
def test_bad_usage(tutor, write, arguments, cause):
    write("empty.pl", "% nothing yet\n")
    status, output, error = tutor("rules", *arguments)
    assert (status, output) == (2, "")
    assert cause in error


@pytest.mark.parametrize(
    ("change", "problem"),
    [
        (("'Foto'", "'Bild'"), "the rule does not fire on this wrong example"),
        (("Verb, machen", "Verb, kaufen"), "the correction should be: Wir machen ein Foto."),
        (("conjugate(Verb, machen)", "decline(Verb, dative)"), "the fix cannot be carried out"),
        (("fix(conjugate(Verb, machen)),", ""), "the rule has no fix"),
        (("lemma(nehmen)", "lemma([nehmen, machen])"), "the rule fires on this correction"),
        (("den Bus", "das Foto"), "the rule fires on this right example"),
        (("den Bus", "der Bus"), "another error in this right example"),
        (("Wir nehmen den Bus", "Wir xqzen den Bus"), "does not understand this right example"),
    ],
)
def test_a_rule_that_fails_its_examples(tutor, rule_file, small_bank, change, problem):
    status, output, _ = tutor("rules", "test", "--rules", rule_file(*change), *small_bank)
    assert status == 1
    assert output.startswith("✗ mine.pl:2: choice.word/foto\n")
    assert problem in output
    assert "1 failure;" in output


@pytest.mark.parametrize("hedge", ["", "unsure, "])
def test_correct_bank_sentences_that_a_rule_would_flag(tutor, rule_file, small_bank, hedge):
    path = rule_file("'Foto'", "['Foto', 'Zug']", "fix(", f"{hedge}fix(")
    status, output, _ = tutor("rules", "test", "--rules", path, *small_bank)
    assert status == 1
    assert output.startswith("✓ choice.word/foto\n")
    assert "✗ choice.word/foto flags a correct sentence\n    Wir nehmen den Zug.\n" in output
    assert "bank.yaml:2\n" in output
    assert "1 failure;" in output


def test_one_built_in_rule(tutor):
    status, output, _ = tutor("rules", "test", "choice.phrase/age")
    assert status == 0
    assert "tested 1 rule, " in output


def test_a_rules_text_cannot_drive_the_terminal(tutor, rule_file, small_bank):
    path = rule_file("Not ", "\\e[2J \x1b[2J")
    for action in (["show", "choice.word/foto"], ["test", *small_bank]):
        output = tutor("rules", *action, "--rules", path)[1]
        assert "[2J" in output
        assert "\x1b" not in output
