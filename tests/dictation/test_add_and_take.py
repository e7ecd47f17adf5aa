import io
import json
import shutil
import sys
import time
import wave

import pexpect
import pyte
import pytest

from tutor import __version__
from tutor.dictation import voice
from tutor.dictation.audio import import_recordings
from tutor.dictation.corrector import correct
from tutor.dictation.original import Original
from tutor.dictation.preparation import load_analysis, save_analysis
from tutor.dictation.wording import wording
from tutor.errors import InputError

TEXT = "Les enfants jouent. Zorglub rit 3 fois."
ADD = ("add", "Ma dictée.txt", "--lang", "fr")
FILES = {"Ma dictée.txt": TEXT}


def recording(frames):
    content = io.BytesIO()
    with wave.open(content, "wb") as sound:
        sound.setparams((1, 2, 8000, 0, "NONE", ""))
        sound.writeframes(b"\1\0" * frames)
    return content.getvalue()


def seconds(path):
    with wave.open(str(path)) as sound:
        return sound.getnframes() / sound.getframerate()


def logged(folder):
    lines = [line for log in folder.glob("sessions/*") for line in log.read_bytes().splitlines()]
    return [(record.get("text", ""), record["outcome"]) for record in map(json.loads, lines)]


@pytest.fixture
def added(tmp_path):
    folder = tmp_path / "library" / "jeu"
    folder.mkdir(parents=True)
    content = {"version": 1, "language": "fr", "text": "Ils jouent. Un été."}
    content["sentences"] = ["Ils jouent.", "Un été."]
    (folder / "dictation.json").write_text(json.dumps(content))
    for name in ("01", "01-slow", "02", "02-slow"):
        (folder / f"{name}.wav").write_bytes(recording(80))
    return folder


def install_player(folder, name, status):
    path = folder / "bin" / name
    path.write_text(f'#!/bin/sh\necho "$@" >> "{folder}/{name}.played"\nexit {status}\n')
    path.chmod(0o755)


def test_adding_warns_speaks_and_does_not_overwrite(dictation, tmp_path):
    pytest.importorskip("py_nanotts")
    process = dictation(*ADD, files=FILES)
    assert (
        process.returncode == 0 and "sentence 2: “Zorglub” is not in the lexicon" in process.stderr
    )
    assert "can hear that “3”" in process.stderr
    folder = tmp_path / "library" / "ma-dictée"
    assert 0.5 < seconds(folder / "01.wav") < seconds(folder / "01-slow.wav")
    assert (
        "jouent   jouer, verb, present, 3rd person, plural" in dictation("show", "ma-dictée").stdout
    )
    assert dictation(*ADD).returncode == 2
    assert dictation(*ADD, "--replace", files={"Ma dictée.txt": "Il dort."}).returncode == 0
    assert sorted(p.name for p in folder.glob("*.wav")) == ["01-slow.wav", "01.wav"]


def test_recordings_are_taken_in_natural_order_or_not_at_all(dictation, tmp_path):
    files = FILES | {"r/s10.wav": recording(800)}
    process = dictation(*ADD, "--recordings", "r", "--name", "../x", files=files)
    assert process.returncode == 2 and "but need 2" in process.stderr
    assert list((tmp_path / "library").iterdir()) == []
    files = {"r/s9.wav": recording(8000), "r/s10-slow.wav": recording(4000)}
    assert dictation(*ADD, "--recordings", "r", "--name", "../x", files=files).returncode == 0
    lengths = {path.stem: seconds(path) for path in (tmp_path / "library" / "x").glob("*.wav")}
    assert lengths == {"01": 1, "01-slow": 1.25, "02": 0.1, "02-slow": 0.5}


def test_a_name_in_any_script_is_kept_and_found_as_it_was_given(dictation, tmp_path):
    name = "श्रुतलेख 1"
    files = {"text.txt": "Er kommt.", "r/1.wav": recording(80)}
    dictation("add", "text.txt", "--lang", "de", "--recordings", "r", "--name", name, files=files)
    assert (tmp_path / "library" / "श्रुतलेख-1").is_dir()
    assert dictation("correct", name, "text.txt").returncode == 0


def test_a_stored_analysis_saves_the_parse_and_changes_nothing(language, tmp_path, monkeypatch):
    text, copy, german = (
        "Er kommt mit dem Hund. Wir lachen.",
        "Er kommt mit den Hund.",
        language("de"),
    )
    fresh = correct(Original(text, german), copy, wording("en"))
    save_analysis([Original(text, german)], tmp_path)
    monkeypatch.setattr(german, "in_context", None)
    assert correct(Original(text, german, load_analysis(tmp_path)), copy, wording("en")) == fresh
    assert fresh.errors[0].ties
    stored = (tmp_path / "analysis.json").read_text("utf-8")
    for spoilt in ("[", "[]", stored.replace("dative", "x)"), stored.replace(__version__, "0")):
        (tmp_path / "analysis.json").write_text(spoilt, "utf-8")
        assert load_analysis(tmp_path) == {}


def test_a_recording_without_sound_is_refused(tmp_path):
    (tmp_path / "1.mp3").write_text("no sound")
    with pytest.raises(InputError, match="ffmpeg"):
        import_recordings(tmp_path, ["Oui."], tmp_path)


def test_the_slow_voice_names_the_marks_and_gets_no_markup(language):
    said = voice.script("Viens, dit-il !", language("fr"), slow=True)
    assert said == "Viens, virgule, dit-il, point d'exclamation"
    marked = voice.script('<genfile file="x.wav"> [[a]]', language("fr"), slow=False)
    assert marked == "genfile file= x.wav a"


@pytest.mark.skipif(not shutil.which("espeak-ng"), reason="needs espeak-ng")
def test_espeak_stands_in_for_pico(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "py_nanotts", None)
    voice.speak("--Die Bäume blühen.", "de", tmp_path / "a.wav", slow=False)
    assert 0.5 < seconds(tmp_path / "a.wav") < 5
    monkeypatch.setenv("PATH", "")
    with pytest.raises(voice.NoVoiceError):
        voice.speak("Ja.", "de", tmp_path / "b.wav", slow=False)


def test_a_damaged_or_newer_dictation_does_not_hide_the_others(dictation, added):
    files = {"library/a/dictation.json": "[", "library/b/dictation.json": '{"version": 2}'}
    process = dictation("list", files=files)
    assert "damaged" in process.stderr and "newer" in process.stderr
    assert "jeu" in process.stdout and "la-mer" in process.stdout


def test_without_a_device_the_files_are_offered_and_the_copy_is_logged(dictation, added, tmp_path):
    install_player(tmp_path, "aplay", 1)
    process = dictation("take", "jeu", typed=":slow\nIls joue.\nUn été.\n")
    assert process.returncode == 0 and "no sound device" in process.stdout
    assert f"Play {added / '01-slow.wav'}" in process.stdout and "Mark: 75%" in process.stdout
    assert logged(tmp_path) == [("Ils joue.", "errors"), ("Un été.", "correct")]


def test_no_feedback_without_a_saved_copy(dictation, added):
    process = dictation("take", "jeu", "--sessions", "f/s", typed="Ils joue.\n", files={"f": ""})
    assert process.returncode == 2 and "cannot save" in process.stderr
    assert "jouent" not in process.stdout


class Terminal:
    def __init__(self, environment):
        self.screen = pyte.Screen(80, 40)
        self.stream = pyte.Stream(self.screen)
        self.child = pexpect.spawn(
            sys.executable,
            ["-m", "tutor", "dictation", "take", "jeu"],
            env=environment | {"TERM": "xterm"},
            dimensions=(40, 80),
            encoding="utf-8",
        )
        self.screen.write_process_input = self.child.send

    def __contains__(self, text):
        return any(text in line for line in self.screen.display)

    def type(self, keys, *awaited):
        self.child.send(keys)
        while not all(text in self for text in awaited):
            self.stream.feed(self.child.read_nonblocking(4096, timeout=60))


def test_keys_play_the_sentence_again_and_keep_the_draft(environment, added, tmp_path):
    install_player(tmp_path, "paplay", 1)
    install_player(tmp_path, "aplay", 0)
    terminal = Terminal(environment)
    terminal.type("", "Sentence 1", "Ctrl-R")
    terminal.type("Ils\x0c jou", "> Ils jou")
    deadline = time.monotonic() + 60
    while "01-slow.wav" not in (tmp_path / "aplay.played").read_text():
        assert time.monotonic() < deadline
        time.sleep(0.02)
    terminal.type("ent.\r", "✓ Ils jouent.", "Sentence 2", "Ctrl-R")
    terminal.type("Un e=te=.\r", "Mark: 100%")
    terminal.child.close()
    assert logged(tmp_path) == [("Ils jouent.", "correct"), ("Un été.", "correct")]


def test_a_shown_sentence_is_gone_before_it_can_be_copied(environment, added):
    terminal = Terminal(environment)
    terminal.type("", "no sound device", "Ctrl-R")
    terminal.type("\r", "Ils jouent.")
    terminal.type("I", "> I")
    assert "Ils jouent." not in terminal
    terminal.type("\x03", "Stopped after 0 of 2")
    terminal.child.close()
