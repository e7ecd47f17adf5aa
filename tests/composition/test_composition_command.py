"""The actions as users run them."""

import csv
import json
import re
import shlex
from pathlib import Path

import docx
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tutor.paths import DATA_DIR

ANNA = """My Family

My sister (works<work) in a shop, and I'm at school. She (doesn't<don't) like (-the) music
because it (is+) too (loud*lowd). (We*we) live in a (small=) house (=small){.+}
"""
BEN = "He has a dog. (It's<Its) old and it can't run.\n"


@pytest.fixture
def folder(write):
    write("class/anna.txt", ANNA)
    write("class/ben.txt", BEN)
    write("class/~$lock.docx", "")
    write("pupils.csv", "Year 9\nFile;Mother tongue;Gain\nAnna;fr;-2\nben.txt;=es;3\n")
    return "class"


def rows(output):
    return list(csv.DictReader(output.splitlines()))


def test_validate_gives_the_place_the_cause_and_the_right_form(tutor, write):
    text = "Fine (is+).\n\nMy (freind<friends) (+is)\n(the<hte) (saw=) it. He (=saw) (@Takeshi+)."
    status, output, _ = tutor("validate", write("a.txt", text), "--format", "jsonl")
    found = [json.loads(line) for line in output.splitlines()]
    assert status == 1
    assert [(f["line"], f["column"], f["right_form"].split(",")[0]) for f in found] == [
        (3, 5, "(friend<friends)"),
        (3, 21, "(is+)"),
        (4, 6, "(the*hte)"),
        (4, 11, "(saw+) and (-saw)"),
    ]
    assert tutor("validate", "--no-spelling", "a.txt")[1].startswith("a.txt:3:21: rule 3")
    assert tutor("validate", write("b.txt", ANNA)) == (0, "", "")


def test_encode_and_render_undo_each_other(tutor, write):
    write("coded.txt", ANNA)
    write("original.txt", tutor("render", "-f", "original", "coded.txt")[1])
    write("corrected.txt", tutor("render", "coded.txt")[1])
    assert Path("original.txt").read_text().endswith("too lowd. we live in a house small\n")
    assert tutor("encode", "original.txt", "corrected.txt") == (0, ANNA, "")
    status, _, warning = tutor("encode", "--lines", "original.txt", write("short.txt", "One."))
    assert status == 2 and "4 and 1" in warning


def test_render_corrects_only_chosen_kinds(tutor, write):
    output = tutor("render", "--only", "spelling,punctuation", write("a.txt", ANNA))[1]
    assert output.endswith("because it too loud. we live in a house small.\n")
    assert tutor("render", "--only", "grammar", "a.txt")[0] == 2


def test_a_cloze_test_has_a_key(tutor, write):
    write("a.txt", "He (goes<go) (-to) home{.+}")
    test, key = tutor("render", "-f", "cloze", "a.txt")[1].split("\nKey\n")
    assert test == "He (1)________ (2)________ home (3)________\n"
    assert [line.split("  ")[0] for line in key.splitlines()] == [
        "(1) goes",
        "(2) (nothing)",
        "(3) .",
    ]
    only = tutor("render", "-f", "cloze", "--only", "substitution", "--no-key", "a.txt")[1]
    assert only == "He (1)________ home.\n"


def test_the_page_marks_errors_and_keeps_text_text(tutor, write):
    page = tutor("render", "-f", "html", write("<i>.txt", "<script> (goes<go) \x1b[2J"))[1]
    assert "<del>go</del><ins>goes</ins>" in page and "substitution 1" in page
    assert not re.search("<script>|<i>|\x1b", page)
    assert "\x1b" not in tutor("render", "<i>.txt")[1] + tutor("label", "<i>.txt")[1]


M2 = """S Yesterday he the man saw at a citron .
A 2 5|||R:WO|||saw the man|||REQUIRED|||-NONE-|||0
A 5 6|||R:OTHER|||with|||REQUIRED|||-NONE-|||0
A 7 8|||R:INTRUSION:frc|||lemon|||REQUIRED|||-NONE-|||0

S It do n't mater me
A 1 3|||R:OTHER|||does n't|||REQUIRED|||-NONE-|||0
A 3 4|||R:SPELL|||matter|||REQUIRED|||-NONE-|||0
A 4 5|||U:OTHER||||||REQUIRED|||-NONE-|||0
A 5 5|||M:PUNCT|||.|||REQUIRED|||-NONE-|||0

S Fine .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

"""


def test_m2_is_imported_and_exported(tutor, write):
    coded = tutor("import", write("a.m2", M2))[1]
    assert coded.splitlines() == [
        "Yesterday he (saw=) the man (=saw) (with<at) a (lemon<frc*citron).",
        "It (doesn't<don't) (matter*mater) (-me){.+}",
        "Fine.",
    ]
    assert tutor("export", write("a.txt", coded)) == (0, M2, "")


def test_import_takes_the_chosen_annotator(tutor, write):
    write("a.m2", "S He go\nA 1 2|||R|||goes|||R|||-|||0\nA 0 2|||U||||||R|||-|||1\n")
    assert tutor("import", "--annotator", "1", "a.m2")[1] == "(-He) (-go)\n"
    assert tutor("import", "--annotator", "7", "a.m2")[0] == 2


def test_the_checkers_brackets_serve_all_but_the_labels(tutor, write):
    text = "Gestern ich habe der Kind geholfen (sehr). Ich habe ein Fahrad."
    status, coded, _ = tutor("-f", "brackets", write("de.txt", text), command="check")
    assert (status, coded.splitlines()) == (
        1,
        [
            r"Gestern (habe=) ich (=habe) (dem<der) Kind geholfen \(sehr\).",
            "Ich habe ein (Fahrrad*Fahrad).",
        ],
    )
    assert tutor("validate", write("coded.txt", coded)) == (0, "", "")
    (row,) = rows(tutor("matrix", "coded.txt")[1])
    assert (row["words"], row["errors"], row["t_units"], row["articles"]) == ("11", "3", "", "")
    assert "(dem<der)" in tutor("search", "--word", "dem", "coded.txt")[1]
    status, _, warning = tutor("label", "coded.txt")
    assert status == 2 and "only English" in warning


def test_label_prints_a_record_for_each_line(tutor, write):
    write("a.txt", "I don't (really).\n\nYes. No.\n")
    output = tutor("label", "--plain", "--lines", "-f", "jsonl", "a.txt")[1]
    records = [json.loads(line) for line in output.splitlines()]
    assert [record["text"] for record in records] == ["I don't (really).", "", "Yes. No."]
    assert [(w["start"], w["end"], w["upos"]) for w in records[0]["words"]][1:4] == [
        (2, 4, "AUX"),
        (4, 7, "PART"),
        (8, 9, "PUNCT"),
    ]


def test_sentences_end_where_the_corrected_ones_do(tutor, write):
    text = "I came{.+} (He*he) left{-.} (and*And) sat. (-So){-,} @Al ran (-frc*très. Très\nvite)."
    output = tutor("label", "-f", "jsonl", write("a.txt", text))[1]
    assert [json.loads(line)["text"] for line in output.splitlines()] == [
        "I came{.+}",
        "(He*he) left{-.} (and*And) sat.",
        "(-So){-,} @Al ran (-frc*très. Très vite).",
    ]


def test_conllu_and_review(tutor, write):
    lines = tutor("label", "-f", "conllu", write("a.txt", "He (goes<go) florping."))[1].split("\n")
    assert "# text = He goes florping." in lines and lines[-2:] == ["", ""]
    assert lines[-5].split("\t") == [
        *("2", "goes", "go", "VERB", "V11", "_", "_", "_", "_"),
        "Clause=main|Error=substitution|Phrase=B-V|Written=go",
    ]
    assert tutor("label", "-f", "review", "a.txt")[1].endswith("florping: V02 VERB (unknown)\n")


def test_the_matrix_has_a_row_for_each_composition(tutor, folder):
    status, output, _ = tutor("matrix", folder, "--metadata", "pupils.csv")
    anna, ben = rows(output)
    assert status == 0 and output.startswith("file,mother_tongue,gain,words,")
    assert (anna["gain"], ben["mother_tongue"]) == ("-2", "'=es")
    measures = "words words_written sentences clauses t_units error_free_t_units errors capital"
    assert [int(anna[name]) for name in measures.split()] == [29, 29, 4, 5, 4, 1, 7, 1]
    lenient = rows(tutor("matrix", folder, "--errors", "substitution")[1])[0]
    assert (lenient["errors"], lenient["error_free_t_units"]) == ("2", "2")


def test_count_compares_contracted_with_full_verbs_by_group(tutor, folder):
    options = ("--metadata", "pupils.csv", "--by", "Mother Tongue", "-f", "jsonl")
    found = map(json.loads, tutor("count", folder, *options)[1].splitlines())
    counts = {(c["group"], c["variable"]): (c["total"], c["errors"]) for c in found}
    assert counts["fr", "contracted_verbs"] == (2, 0) and counts["fr", "full_verbs"] == (2, 2)
    assert counts["=es", "contracted_verbs"] == (2, 1)
    assert re.search(r"^all\n.*\n  words +41\n", tutor("count", folder)[1])


VARIABLES = """version: 1
variables:
  missing_s: {code: "V?1", written: {code: "V?0"}}
  extra_article: {code: "NA?", kind: deletion, before: {upos: NOUN}}
  bare_noun: {upos: NOUN, not: {after: {code: ["NA?", "NP1?3?", "NJ*"]}}}
  in_subordinate: {upos: [AUX, VERB], clause: subordinate}
"""


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("missing_s", ["works"]),
        ("extra_article", ["the"]),
        ("bare_noun", ["school", "music"]),
        ("in_subordinate", ["is"]),
    ],
)
def test_search_finds_the_words_of_a_variable(tutor, write, folder, name, words):
    options = ("--variables", write("v.yaml", VARIABLES), "--variable", name, "-f", "csv")
    assert [hit["word"] for hit in rows(tutor("search", folder, *options)[1])] == words


def test_the_concordance_aligns_its_matches(tutor, folder):
    lines = tutor("search", folder, "--code", "v*", "--wrong")[1].splitlines()
    assert [line[38:].split()[0] for line in lines] == [
        *("(works<work)", "(doesn't<don't)", "(is+)", "(It's<Its)")
    ]
    options = ("--kind", "substitution", "--metadata", "pupils.csv", "--where", "gain=3")
    assert "anna" not in tutor("search", folder, *options)[1]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("a: {kind: grammar}", "no kind is called"),
        ("a: {cod: V}", "unknown field"),
        ("a: {}", "at least one"),
        ("my variable: {code: V}", "no name for R"),
        ("Words: {code: V}", "is taken"),
    ],
)
def test_a_bad_variable_is_refused_with_its_line(tutor, write, folder, line, cause):
    write("v.yaml", f"version: 1\nvariables:\n  {line}\n")
    status, output, warning = tutor("count", folder, "--variables", "v.yaml")
    assert (status, output) == (2, "") and warning.startswith("tutor: v.yaml:3: ")
    assert cause in warning


def test_the_probability_grammar(tutor, write):
    write("a.txt", "The dog likes (-the) music. A (man<men) likes the old (song*snog).")
    found = [list(row.values())[1:] for row in rows(tutor("grammar", "-f", "csv", "a.txt")[1])]
    assert found == [
        ["np", "art n", "2", "0.5", "1", "0.5"],
        ["np", "art adj n", "1", "0.25", "0", "0.0"],
        ["np", "n", "1", "0.25", "0", "0.0"],
        ["vp", "v", "2", "1.0", "2", "1.0"],
    ]


def test_a_bad_file_is_left_out_and_the_others_are_counted(tutor, write, folder):
    write("class/bad.txt", "It (+is) so.")
    write("class/binary.txt", "%PDF-1.4")
    status, output, warnings = tutor("matrix", folder, "gone.txt")
    assert (status, [Path(row["file"]).stem for row in rows(output)]) == (2, ["anna", "ben"])
    assert all(part in warnings for part in ("bad.txt:1: rule 3", "PDF", "gone.txt"))
    assert "no row for it" in tutor("count", write("c.txt", "So."), "--metadata", "pupils.csv")[2]


def test_files_count_alike_however_they_were_saved(tutor, write):
    write("plain.txt", ANNA)
    write("windows.txt", ANNA.replace("'", "’").replace("\n", "\r\n"), "utf-16")
    document = docx.Document()
    for paragraph in ANNA.split("\n\n"):
        document.add_paragraph(" ".join(paragraph.split()))
    document.save("word.docx")
    found = rows(tutor("matrix", "plain.txt", "windows.txt", "word.docx")[1])
    assert len(found) == 3 and len({tuple(row.values())[1:] for row in found}) == 1


def test_a_word_file_is_told_by_its_content(tutor):
    document = docx.Document()
    document.add_paragraph("My Family")
    document.add_paragraph("She (works<work).")
    document.save("download")
    assert tutor("render", "download")[1] == "My Family\n\nShe works.\n"


def test_a_composition_in_another_format_is_not_dropped_in_silence(tutor, write, folder):
    for name in ("carl.odt", "pupils.csv", ".trash/dora.txt"):
        write(f"{folder}/{name}", "So.")
    status, output, warnings = tutor("matrix", folder)
    assert (status, len(rows(output))) == (2, 2)
    assert len(warnings.splitlines()) == 1 and "carl.odt: skipped" in warnings


def test_the_matrix_of_one_sentence_holds_only_numbers(tutor, write):
    [row] = rows(tutor("matrix", write("a.txt", "He (goes<go) to bed."))[1])
    assert (row["sentences"], row["clauses"]) == ("1", "1")
    assert all(cell.isdigit() for name, cell in row.items() if name != "file")


def test_the_shipped_variables_on_an_example(tutor):
    """The expected values were counted in the text, word by word."""
    [row] = rows(tutor("matrix", DATA_DIR / "composition" / "examples" / "amelie.txt")[1])
    names = ("articles", "prepositions", "regular_past", "irregular_past", "full_verbs")
    found = [(int(row[name]), int(row[f"{name}_errors"])) for name in names]
    assert found == [(10, 1), (10, 0), (4, 1), (4, 3), (4, 1)]
    assert (row["clauses"], row["t_units"], row["error_free_t_units"]) == ("15", "11", "2")


def test_the_manuals_examples_are_real_output(tutor, write):
    manual = (Path(__file__).parents[2] / "docs" / "composition.md").read_text("utf-8")
    sessions = "".join(re.findall(r"^```console\n(.*?)^```", manual, re.MULTILINE | re.DOTALL))
    examples = [example.split("\n", 1) for example in sessions.split("$ ")[1:]]
    assert len(examples) > 5
    for command, shown in examples:
        program, *arguments = shlex.split(command)
        if program == "cat":
            write(arguments[0], shown)
        else:
            assert tutor(*arguments[1:], command=arguments[0])[1] == shown, command


FRAGMENTS = """the dog is 's don't Kind , . " ( ) @Al \\( (a<an) (is+) (-the) (-don't) (a*b)
(x=) (=x) (go=<) (=<went*wnet) {,+} {-.} {_+} {-_} {?<!} (-frc*a\u00a0b)
(b<mze*…) (a_b*ab) (@Al<a\\)) (_a+)"""


@settings(max_examples=60, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.lists(st.tuples(st.sampled_from(FRAGMENTS.split()), st.sampled_from(["", " ", " ", "\n"]))),
    st.sampled_from(["en", "de"]),
)
def test_every_action_takes_any_mixture_of_brackets(tutor, write, parts, language):
    write("a.txt", "".join(fragment + gap for fragment, gap in parts))
    actions = "validate,export,count,render -f cloze,render -f html,search --wrong,label"
    for action in [*actions.split(","), "label -f conllu", "label -f jsonl"]:
        status, _, warnings = tutor(*action.split(), "--lang", language, "a.txt")
        assert status < 2 or "lists all mistakes" in warnings or "only English" in warnings
