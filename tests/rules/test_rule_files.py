"""What a rule file can do, and how each mistake in one is refused."""

import unicodedata

import pytest

from tutor import Checker, InputError, TutorError

WRONG, MENDED = "Wir nehmen ein Foto.", "Wir machen ein Foto."
COMMENT = "% A comment, so that the rule is not on line 1."
FIX = "    fix(conjugate(Verb, machen)),"


def before_fix(text):
    return FIX, f"    {text},\n{FIX}"


@pytest.mark.parametrize(
    ("change", "line", "cause"),
    [
        (("machen)),", "machen))"), 6, "syntax error: a comma"),
        (("machen)),", "machen))),"), 5, "syntax error: a bracket"),
        (("\n]).", "\n])"), 9, "syntax error: the file ends inside a rule"),
        (("'Foto'", "'Foto"), 2, "syntax error: a quotation mark"),
        (
            ("accusative_o", "acusative_o"),
            4,
            "category acusative_object; did you mean accusative_o",
        ),
        (("clause(", "pattern("), 3, "main_verb is a role"),
        (("lemma('Foto')", "lema(foto)"), 4, "unknown feature lema; did you mean lemma?"),
        (("lemma('Foto')", "case(dativ)"), 4, "takes one of nominative, accusative"),
        (("lemma('Foto')", "class(persn)"), 4, "unknown semantic class persn; did you mean person"),
        (
            ("'Foto'", "Foto"),
            4,
            "Foto has a capital and so is a variable; for the word write 'Foto'",
        ),
        (("'Foto'", "['Foto', Bild]"), 4, "Bild has a capital"),
        (("'Foto'", '"Foto"'), 4, "takes single quotes: 'Foto'"),
        (("accusative_object", "Verb = accusative_object"), 3, "Verb names two elements"),
        (("{Verb}", "{Verbs}"), 6, "unknown placeholder {Verbs}"),
        (("{Verb}", "{Verb"), 6, "not closed"),
        (("message(en", "message(es"), 6, "en, de or fr"),
        (("message", "mesage"), 6, "unknown property mesage"),
        (("conjugate", "conjugat"), 5, "unknown fix conjugat"),
        (("(Verb, machen", "(Vreb, machen"), 5, "the fix uses Vreb"),
        (("(Verb, machen", "(_, machen"), 5, "the fix uses _"),
        (("/foto", "/kennen"), 2, "duplicate code choice.word/kennen, which is built in"),
        (("'choice.word'", "choice.word"), 2, "single quotes"),
        (("error_rule", "eror_rule"), 2, "a rule is written error_rule"),
        (('wrong("Wir nehmen ein Foto.", ', "right("), 2, "needs a wrong(...) example"),
        (before_fix("if(missing(Verb))"), 5, "missing/1 is called but not defined"),
        (before_fix("if(has(Verb, [lema(x)]))"), 5, "unknown feature lema"),
        (before_fix("if(true), if(fail)"), 5, "only one if"),
        (before_fix("only_before([ich])"), 5, "only_before goes with mistaken"),
        (before_fix("unsure()"), 2, "empty brackets"),
        (before_fix("l1(french)"), 5, "language code"),
        ((COMMENT, ":- rule_language(2)."), 1, "version 2 of the rule language"),
        ((COMMENT, ":- halt."), 1, "the only directive"),
        ((COMMENT, "atom(x)."), 1, "redefines a part of Prolog"),
    ],
)
def test_a_mistake_is_refused_with_its_line(tutor, rule_file, change, line, cause):
    status, output, error = tutor("check", "--rules", rule_file(*change), "--text", WRONG)
    assert (status, output) == (2, "")
    assert error.startswith(f"tutor: mine.pl:{line}: ")
    assert cause in error
    assert error.count("\n") == 1


def test_a_duplicate_names_both_places(rule_file, write, tmp_path):
    first = rule_file()
    second = write("other.pl", "\n" + (tmp_path / first).read_text("utf-8"))
    with pytest.raises(InputError, match=r"other.pl:3: duplicate code .* also at mine.pl:2"):
        Checker(rules=[first, second])


def test_left_recursion_is_refused(write):
    text = """error_rule('order.x', [pattern([nominal, "x"]), reads_as(nominal),
                                     message("x"), wrong("x")])."""
    with pytest.raises(InputError, match="must begin with a smaller category"):
        Checker(rules=[write("mine.pl", text)])


@pytest.mark.parametrize(
    ("clause", "cause"),
    [
        ("p :- p.", "the rule choice.word/foto loops and was stopped"),
        ("p :- repeat, fail.", "the rule choice.word/foto loops and was stopped"),
        ("p :- G = q, call(G).", "the rule choice.word/foto calls q/0, which is not defined"),
        ("p :- atom_length(_, _).", "the condition of the rule choice.word/foto raised"),
    ],
)
def test_a_condition_that_goes_wrong_is_named(tutor, rule_file, clause, cause):
    path = rule_file(*before_fix("if(p)"), COMMENT, clause)
    status, _, error = tutor("check", "--rules", path, "--text", WRONG)
    assert status == 2
    assert error.startswith(f"tutor: mine.pl:2: {cause}")


def test_a_condition_may_use_prologs_libraries(rule_file):
    goal = "if((aggregate_all(count, member(_, [a]), 1), ord_union([a], [], [a])))"
    assert Checker(rules=[rule_file(*before_fix(goal))]).check(WRONG).corrected == MENDED


def test_checkers_keep_their_own_rules_even_after_a_refusal(rule_file):
    plain, taught = Checker(), Checker(rules=[rule_file()])
    with pytest.raises(InputError):
        Checker(rules=[rule_file("lemma('Foto')", "class(persn)")])
    for _ in range(2):
        assert taught.check(WRONG).corrected == MENDED
        assert plain.check(WRONG).status == "correct"


def test_files_keep_their_own_clauses(rule_file, write):
    other = write("other.pl", "p.\n")
    path = rule_file(*before_fix("if(p)"), COMMENT, "p :- fail.")
    assert Checker(rules=[other, path]).check(WRONG).status == "correct"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252", "decomposed"])
def test_a_file_as_editors_save_it(rule_file, tmp_path, encoding):
    path = tmp_path / rule_file("'Foto'", "'Prüfung'")
    text = path.read_text("utf-8").replace("\n", "\r\n")
    if encoding == "decomposed":
        text, encoding = unicodedata.normalize("NFD", text), "utf-8"
    path.write_bytes(text.encode(encoding))
    [diagnosis] = Checker(rules=[path, path]).check("Wir nehmen eine Prüfung.").diagnoses
    assert diagnosis.message == "Not “nehmen”."


@pytest.mark.parametrize(
    ("properties", "wrong", "mended"),
    [
        ('mistaken("Ihn", "in")', "Wir wohnen ihn Berlin.", "Wir wohnen in Berlin."),
        (
            'mistaken("ihn", "in"), only_before([\'Bonn\'])',
            "Wir wohnen ihn Bonn.",
            "Wir wohnen in Bonn.",
        ),
        (
            "unmet(auxiliary(Has, Verb, sein)), if(lemma_of(Verb, reisen)), "
            "fix(conjugate(Has, sein))",
            "Wir haben gereist.",
            "Wir sind gereist.",
        ),
        (
            'pattern([A = "genug", B = adjective]), fix([replace(A, B), replace(B, A)])',
            "Es ist genug groß.",
            "Es ist groß genug.",
        ),
        (
            'pattern([A = "sehr", "viel", B = adjective]), if(lemma_of(B, Word)), '
            "fix([delete(A), replace(B, Word)])",
            "Es ist sehr viel größer.",
            "Es ist viel groß.",
        ),
    ],
)
def test_kinds_of_rule(write, properties, wrong, mended):
    path = write("mine.pl", f'error_rule(\'my.rule\', [{properties}, message("m"), wrong("w")]).')
    result = Checker(rules=[path]).check(wrong)
    assert [diagnosis.rule for diagnosis in result.diagnoses] == ["my.rule"]
    assert result.corrected == mended


def test_a_mistaken_word_is_not_tried_before_other_words(write):
    rule = 'mistaken("ihn", "in"), only_before([\'Bonn\']), message("m"), wrong("w")'
    checker = Checker(rules=[write("mine.pl", f"error_rule('my.rule', [{rule}]).")])
    assert checker.check("Wir wohnen ihn Berlin.").corrected != "Wir wohnen in Berlin."


def test_a_first_language_adds_its_contrast():
    def message(l1):
        [diagnosis] = Checker(l1=l1).check("Ich habe 20 Jahre.").diagnoses
        return diagnosis.message

    assert "j’ai 20 ans" in message("fr").removeprefix(message(None))
    assert message("en") == message("ja") == message(None)
    with pytest.raises(TutorError, match="a code such as en or fr"):
        Checker(l1="french")


def test_a_first_language_chooses_between_rules(tutor, rule_file, write, tmp_path, small_bank):
    text = (tmp_path / rule_file(*before_fix("l1(LANGUAGE)"))).read_text("utf-8")
    both = (text.replace("LANGUAGE", l1).replace("/foto", f"/{l1}") for l1 in ("es", "it"))
    path = write("both.pl", "".join(both))
    for l1 in ("es", "it"):
        [diagnosis] = Checker(rules=[path], l1=l1).check(WRONG).diagnoses
        assert diagnosis.rule == f"choice.word/{l1}"
    assert tutor("rules", "test", "--rules", path, *small_bank)[0] == 0
