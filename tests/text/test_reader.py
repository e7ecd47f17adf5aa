import codecs
import textwrap
import tracemalloc
import zipfile

import docx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tutor.errors import InputError
from tutor.text import limits
from tutor.text.reader import Item, read_all, read_items

SENTENCES = [
    "Mein Bruder fährt am 3. Mai mit Dr. Müller und seiner ganzen Familie nach Köln.",
    "„Das macht Spaß“, sagt er.",
    "Die Fahrt kostet ca. 30 € für Erwachsene, z. B. für Lehrer, und ich danke Ihnen dafür.",
]
TEXT = " ".join(SENTENCES)


@pytest.fixture
def save(tmp_path):
    def save(content, name="essay.txt"):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save


@pytest.fixture
def save_word_xml(tmp_path):
    def save(body, prologue=""):
        path = tmp_path / "essay.docx"
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            xml = f'{prologue}<w:document xmlns:w="w"><w:body>{body}</w:body></w:document>'
            archive.writestr("word/document.xml", xml)
        return path

    return save


def texts(path, **options):
    return [item.text for item in read_items(path, **options)]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_line_ends(save, encoding, line_end):
    path = save(line_end.join(SENTENCES).encode(encoding))
    assert texts(path) == texts(path, lines=True) == SENTENCES


def test_windows_bytes_that_happen_to_be_utf8(save):
    assert texts(save("„Viel\nSpaß“".encode("cp1252")), lines=True) == ["„Viel", "Spaß“"]


def test_files_joined_from_two_encodings(save):
    assert texts(save("Tür\n".encode("cp1252") + "Bär\n".encode()), lines=True) == ["Tür", "Bär"]


@given(st.lists(st.text(st.characters(codec="utf-8", exclude_characters="\0\r\n"))))
def test_lines_come_back_unchanged(tmp_path_factory, lines):
    path = tmp_path_factory.getbasetemp() / "lines.txt"
    path.write_bytes("".join(line + "\n" for line in lines).encode("utf-8-sig"))
    expected = [Item(line, str(path), number) for number, line in enumerate(lines, 1)]
    assert list(read_items(path, lines=True)) == expected


@pytest.mark.parametrize("width", range(30, 100, 3))
def test_hard_wrapping_changes_nothing(save, width):
    assert texts(save(textwrap.fill(TEXT, width))) == SENTENCES


def test_headings_and_addresses_stand_alone(save):
    letter = (
        "Anna Berg\nHauptstr. 5\n\nLiebe Eva,\n\nich habe ein\nZimmer. Es ist\nklein.\nDeine Anna"
    )
    assert [(item.line, item.text) for item in read_items(save(letter))] == [
        (1, "Anna Berg"),
        (2, "Hauptstr. 5"),
        (4, "Liebe Eva, ich habe ein Zimmer."),
        (7, "Es ist klein."),
        (9, "Deine Anna"),
    ]


@pytest.mark.parametrize(
    ("broken", "whole"),
    [
        ("Woh-\nnung", "Wohnung"),
        ("Woh\u00ad\nnung", "Wohnung"),
        ("E-\nMail", "E-Mail"),
        ("3-\njährig", "3-jährig"),
        ("Ein-\nund Ausgang", "Ein- und Ausgang"),
    ],
)
def test_words_broken_at_the_line_end(save, broken, whole):
    assert texts(save(broken)) == [whole]


def test_text_without_full_stops_comes_in_pieces(save):
    pieces = texts(save("und so weiter und so fort\n" * 500))
    assert max(map(len, pieces)) < limits.SENTENCE_CHARACTERS + 30
    assert " ".join(pieces).count("fort") == 500


def test_memory_stays_flat(save):
    path = save((TEXT + "\n") * 10_000)
    tracemalloc.start()
    count = sum(1 for _ in read_items(path, lines=True))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert count == 10_000
    assert peak < path.stat().st_size / 10


def test_word_file(tmp_path):
    document = docx.Document()
    document.add_heading("Eine Reise")
    paragraph = document.add_paragraph(TEXT[:8])
    paragraph.add_run(TEXT[8:]).bold = True
    paragraph.paragraph_format.tab_stops.add_tab_stop(100)
    document.add_table(1, 1).cell(0, 0).text = "Gute\nFahrt"
    document.save(path := tmp_path / "essay.docx")
    assert texts(path) == ["Eine Reise", *SENTENCES, "Gute", "Fahrt"]
    assert texts(path, lines=True) == ["Eine Reise", TEXT, "Gute", "Fahrt"]


def test_tracked_changes_count_as_accepted(save_word_xml):
    path = save_word_xml(
        "<w:p><w:del><w:r><w:delText>Der</w:delText></w:r></w:del>"
        "<w:ins><w:r><w:t>Das</w:t></w:r></w:ins><w:r><w:t> Kind</w:t></w:r></w:p>"
    )
    assert texts(path) == ["Das Kind"]


def test_endless_nesting_is_refused(save_word_xml):
    with pytest.raises(InputError, match="nested deeper"):
        texts(save_word_xml("<w:p>" * 1000))


def test_xml_entities_are_refused(save_word_xml):
    path = save_word_xml("<w:p><w:t>&a;</w:t></w:p>", '<!DOCTYPE d [<!ENTITY a "ha">]>')
    with pytest.raises(InputError, match="damaged"):
        texts(path)


@pytest.mark.parametrize(
    ("limit", "cause"),
    [("UNPACKED_BYTES", "unpacks to"), ("OFFICE_BYTES", "larger"), ("LINE_CHARACTERS", "longer")],
)
def test_limits_of_word_files(save_word_xml, monkeypatch, limit, cause):
    monkeypatch.setattr(limits, limit, 50)
    with pytest.raises(InputError, match=cause):
        texts(save_word_xml(f"<w:p><w:t>{TEXT}</w:t></w:p>"))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"%PDF-1.7", r"essay.txt: this is a PDF"),
        (b"\xd0\xcf\x11\xe0\xa1", r"essay.txt: this is an old"),
        (b"PK\x03\x04 cut off", r"essay.txt: damaged"),
        (b"Ein guter Anfang.\n\x00\x01", r"essay.txt:2: binary"),
        (codecs.BOM_UTF16_LE + b"a\x00b", r"essay.txt: damaged UTF-16"),
        ("gut\nKäse".encode("mac_roman"), r"essay.txt:2: neither"),
        ("gut\nМосква".encode("cp1251"), r"essay.txt:2: neither"),
        ("gut\nfür".encode("cp850"), r"essay.txt:2: neither"),
        pytest.param(b"a" * (limits.LINE_CHARACTERS + 1), r"essay.txt:1: line longer", id="long"),
    ],
)
def test_refusals_name_file_place_and_cause(save, content, message):
    with pytest.raises(InputError, match=message):
        texts(save(content))


@given(st.sampled_from([b"", b"\xff\xfe", b"PK\x03\x04"]), st.binary())
def test_any_bytes_are_read_or_refused(tmp_path_factory, start, content):
    path = tmp_path_factory.getbasetemp() / "bytes.txt"
    path.write_bytes(start + content)
    for item in read_all([path], on_error=lambda error: None):
        assert item.text.encode()


def test_bad_files_do_not_lose_the_rest(save, tmp_path):
    errors = []
    sources = [tmp_path / "absent.txt", tmp_path, save("Erst gut.\nund \0", "a"), save("Gut.")]
    items = list(read_all(sources, on_error=errors.append))
    assert [item.text for item in items] == ["Erst gut.", "Gut."]
    assert len(errors) == 3
