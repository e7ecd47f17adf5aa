"""Input and output of `tutor profile`."""

import csv
import json
import re
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import docx
import pytest

FRENCH = ("profile", "--lang", "fr")
ESSAY = (
    "Je m'appelle Léa. Hier nous avons visité le château. Il faisait beau. Les enfants joue dans "
    "le jardin. Ils boient du lait. Je pense qu'elle viendra."
)
CORPUS = """<?xml version="1.0" encoding="ISO-8859-1"?>
<!DOCTYPE CORPUS [<!ELEMENT CORPUS (SAMPLE+)>]>
<CORPUS>
<SAMPLE SUBJECT_ID="=Åsa"><TEXT>J'ai été là.</TEXT><INFO SUBJECT_LEVEL="2"/></SAMPLE>
<SAMPLE SUBJECT_ID="Bo"><TEXT></TEXT><INFO TASK_NAME="MA_FAMILLE"/></SAMPLE>
</CORPUS>
"""


def write(name, text, encoding="utf-8"):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_bytes(text.encode(encoding))
    return name


def records(output):
    return [json.loads(line) for line in output.splitlines()]


def rows(output):
    return list(csv.DictReader(output.removeprefix("\ufeff").splitlines()))


def test_the_record(tutor):
    status, output, _ = tutor(*FRENCH, "-f", "json", write("a.txt", ESSAY))
    [record] = json.loads(output)
    assert (status, record["version"], record["source"], record["text"]) == (0, 1, "a.txt", ESSAY)
    assert record["stage_range"][0] <= record["stage"] <= record["stage_range"][1]
    [guess] = [one for one in record["indicators"] if "guess" in one]
    assert ESSAY[guess["start"] : guess["end"]] == "boient"
    assert (guess["code"], guess["agrees"], guess["guess"]) == ("verb.present", True, "stem")
    assert (record["unknown_words"], record["counts"]["sentences"]) == (["boient"], 6)


def test_each_line_is_a_text(tutor):
    lines = ["  Il dort. Elle lit.", "", "«»"]
    output = tutor(*FRENCH, "--lines", "-f", "jsonl", write("a.txt", "\n".join(lines)))[1]
    found = [(r["text"], r["line"], r["counts"]["verb.present"]) for r in records(output)]
    assert found == [(lines[0], 1, 2), ("", 2, 0), ("«»", 3, 0)]


def test_files_as_people_save_them(tutor):
    document = docx.Document()
    document.add_paragraph(ESSAY)
    document.save("c.docx")
    wrapped = ESSAY.replace("Il faisait ", "Il faisait\r\n")
    files = write("a.txt", ESSAY, "utf-16"), write("b.txt", wrapped, "cp1252"), "c.docx"
    found = [r | {"source": ""} for r in records(tutor(*FRENCH, "-f", "jsonl", *files)[1])]
    assert found == [found[0]] * 3


def test_a_folder_gives_a_row_for_each_text_and_survives_a_bad_one(tutor):
    for name in ("class/a.txt", "class/more/c.txt", "class/.hidden.txt", "class/~$lock.docx"):
        write(name, ESSAY)
    write("class/b.txt", "%PDF-1.7")
    status, output, error = tutor(*FRENCH, "class")
    assert [row["source"] for row in rows(output)] == ["class/a.txt", "class/more/c.txt"]
    assert rows(output)[0]["p1_t1_c5131"] == "1"
    assert (status, error) == (2, "tutor: class/b.txt: this is a PDF file, not plain text\n")


@pytest.mark.parametrize(("name", "encoding"), [("c.xml", "latin-1"), ("corpus", "utf-16")])
def test_a_corpus_file(tutor, name, encoding):
    first, second = rows(tutor(*FRENCH, write(name, CORPUS, encoding))[1])
    assert (first["subject_id"], first["subject_level"], first["p1_t1_c5220"]) == (
        "'=Åsa",
        "2",
        "1",
    )
    assert (second["task_name"], second["words"], second["stage"]) == ("MA_FAMILLE", "0", "")


def test_a_damaged_corpus_keeps_its_first_samples(tutor):
    status, output, error = tutor(*FRENCH, write("c.xml", CORPUS.replace("<TEXT></", "<TEXT>&</")))
    assert (status, len(rows(output))) == (2, 1)
    assert error.startswith("tutor: c.xml:5: not well-formed XML")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["absent.txt"], "absent.txt: no such file"),
        (["empty"], "no texts in this folder"),
        (["other.xml"], "no SAMPLE in this file"),
        (["entities.xml"], "declares entities"),
        (["-t", "Il dort.", "other.xml"], "either --text or files"),
    ],
)
def test_bad_input(tutor, arguments, cause):
    Path("empty").mkdir()
    write("other.xml", "<html/>")
    write("entities.xml", '<!DOCTYPE CORPUS [<!ENTITY a "b">]><CORPUS/>')
    status, output, error = tutor(*FRENCH, *arguments)
    assert (status, output) == (2, "")
    assert cause in error


def test_jobs_and_standard_input_change_nothing():
    def run(*options):
        command = [sys.executable, "-m", "tutor", *FRENCH, "--lines", "-f", "jsonl", *options]
        text = f"{ESSAY}\n\n" * 8
        return subprocess.run(command, input=text.encode(), capture_output=True, check=True).stdout

    alone = run()
    assert len(records(alone)) == 16
    assert run("--jobs", "2") == alone


def test_the_terminal_view(tutor, monkeypatch):
    plain = tutor(*FRENCH, "-t", ESSAY + " \x1b[2J")[1]
    assert "\x1b" not in plain
    assert max(map(len, plain.splitlines())) <= 80
    for part in (
        "Stage ",
        "Evidence",
        "To learn next",
        "✗ joue",
        "p1_t1_c5220",
        "not\n  validated",
    ):
        assert part in plain
    monkeypatch.setenv("FORCE_COLOR", "1")
    coloured = tutor(*FRENCH, "-t", ESSAY)[1]
    assert re.search(r"48;5;111mfaisait\x1b.*48;5;224mjoue\x1b.*48;5;27mviendra", coloured, re.S)


def test_the_html_page(tutor):
    page = tutor(*FRENCH, "-f", "html", "-t", ESSAY + " <img src=x> </script>")[1]
    assert not re.search(r"<img|(src|href)=\"(?!#)|https?:", page)
    assert (page.count("</script>"), page.count("<svg")) == (1, 1)
    assert re.search(r'<mark class="s4"[^>]*>viendra</mark>', page)
    [number] = re.findall(r'<mark class="s1 wrong" data-found="(\d+)"[^>]*>joue<', page)
    assert re.search(rf'checked data-found="{number}".*<code>p1_t1_c5131</code>', page)
    assert f'<button data-found="{number}" class="wrong">joue</button>' in page


def test_the_stand_off_xml(tutor):
    output = tutor(*FRENCH, "-f", "xml", "-t", "Je m'appelle Léa et j'ai mangé <&\x01\uffff.")[1]
    [text] = ElementTree.fromstring(output)
    tokens = {token.get("id"): token.text for token in text.iter("token")}
    assert list(tokens.values())[:4] == ["Je", "m", "'", "appelle"]
    tags = {tokens[t.get("tok_id")]: (t.get("lemma"), t.get("pos_name")) for t in text.iter("tag")}
    assert (tags["Je"], tags["appelle"]) == (("je", "Pro.SG.P1"), ("appeler", "Ver.IPre.SG.P1"))
    spans = {
        s.get("tag_name"): (tokens[s.get("from")], tokens[s.get("to")]) for s in text.iter("span")
    }
    assert (spans["p0_t0_c0000"], spans["p1_t1_c5220"]) == (("Je", "appelle"), ("ai", "mangé"))
    values = {counter.get("counter_id"): counter.get("value") for counter in text.iter("counter")}
    assert values["p1_t1_c5200"] == "1"


@pytest.mark.parametrize("name", ["terminal", "html", "json", "xml", "csv"])
def test_german_in_every_format(tutor, name):
    text = "Heute ich kaufe ein Buch. " * 5
    status, output, error = tutor("profile", "--lang", "de", "-f", name, "-t", text)
    assert (status, error) == (0, "")
    assert "inversion" in output
