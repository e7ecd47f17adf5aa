"""`tutor dictation take`."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Protocol

from tutor.cli import console, learners
from tutor.cli.printing import print_lines
from tutor.dictation.audio import audio_folder, sound_file
from tutor.dictation.copies import Copy
from tutor.dictation.corrector import correct
from tutor.dictation.language import LANGUAGES, Language, load_language
from tutor.dictation.library import Dictation, Library
from tutor.dictation.original import Original, sentences_of
from tutor.dictation.player import Player, find_player
from tutor.dictation.preparation import load_analysis
from tutor.dictation.records import Correction
from tutor.dictation.summary import standing
from tutor.dictation.voice import NoVoiceError
from tutor.dictation.wording import wording
from tutor.errors import TutorError
from tutor.practice.dictation_log import log_dictation
from tutor.practice.log import Log, NotSavedError
from tutor.render.dictation_passages import verdict
from tutor.render.dictation_terminal import Screen
from tutor.render.record import View
from tutor.render.report_lines import BOLD, DIM, RED, Line, counted
from tutor.text.decoding import STDIN, decode_lines, open_binary, source_name
from tutor.text.limits import DICTATION_CHARACTERS

_HELP = "Enter or :repeat gives the sentence again, :slow slowly. :skip gives it up, :quit stops."
# How long a sentence is shown, in seconds.
_GLANCE, _PER_WORD = 1.5, 0.45


class Keyboard(Protocol):
    def read(self, draft: str) -> tuple[str, str]:
        """A line, and the draft that it interrupted if it came from a key. Raises EOFError."""

    def flash(self, sentence: str, seconds: float) -> None: ...


class _Pipe:
    def __init__(self) -> None:
        self._lines = self._read()

    def read(self, draft: str) -> tuple[str, str]:
        if (line := next(self._lines, None)) is None:
            raise EOFError
        return line, ""

    def flash(self, sentence: str, seconds: float) -> None:
        raise TutorError("sentences can be shown briefly only at a terminal")

    def _read(self) -> Iterator[str]:
        with open_binary(STDIN) as stream:
            yield from decode_lines(stream, source_name(STDIN))


def run_take(arguments: Namespace, library: Library) -> int:
    sitting = _Sitting(library.get(arguments.name), arguments)
    try:
        with suppress(EOFError):
            sitting.begin(arguments.present)
            sitting.dictate()
    finally:
        sitting.silence()
    sitting.finish()
    return console.CLEAN


class _Sitting:
    def __init__(self, dictation: Dictation, arguments: Namespace) -> None:
        self._dictation = dictation
        self._learner = learners.learner(arguments)
        self._log = Log(learners.sessions_folder(arguments), self._learner)
        self._language = load_language(dictation.language, swiss=arguments.variety == "swiss")
        self._sentences = sentences_of(dictation, self._language)
        self._wording = wording(arguments.explain_in)
        view = View(arguments.explain_in, console.width(), console.wants_colour())
        self._screen = Screen(view, arguments.detail)
        self._at_terminal = console.is_terminal(sys.stdin) and console.is_terminal(sys.stdout)
        self._keyboard = _editor(self._language) if self._at_terminal else _Pipe()
        self._audio: Path | None = None
        self._player: Player | None = None
        self._corrections: list[Correction] = []

    def begin(self, present: str) -> None:
        """Settle how the sentences are given: played, as files, or else as text."""
        size = counted(len(self._sentences), "sentence")
        self._say(f"{self._dictation.name}: {size} in {LANGUAGES[self._language.code]}", BOLD)
        if present != "text":
            try:
                self._audio = audio_folder(self._sentences, self._language, self._dictation.folder)
            except NoVoiceError as error:
                console.warn(f"{error}. Each sentence is shown briefly instead.")
        if self._audio and present == "sound":
            self._player = find_player()
            if not self._player:
                self._offer_files()
        self._say(_HELP + (" The slow voice names the punctuation." if self._audio else ""), DIM)

    def dictate(self) -> None:
        prepared = load_analysis(self._dictation.folder)
        for number, sentence in enumerate(self._sentences, 1):
            self._say("")
            self._say(f"Sentence {number} of {len(self._sentences)}", BOLD)
            self._present(number, slow=False)
            correction = self._saved_copy(number, Original(sentence, self._language, prepared))
            self.silence()
            self._corrections.append(correction)
            console.write(["".join(self._screen.correction(correction)).rstrip("\n"), "\n"])

    def finish(self) -> None:
        done, total = len(self._corrections), len(self._sentences)
        self._say("")
        if done < total:
            self._say(f"Stopped after {done} of {counted(total, 'sentence')}.")
        if done:
            result = standing(Copy(self._learner, self._corrections))
            self._say(verdict(result, self._corrections, self._wording), BOLD)
            self._say(f"Saved for {self._learner}; see tutor progress.", DIM)

    def silence(self) -> None:
        if self._player:
            self._player.stop()

    def _offer_files(self) -> None:
        self._say("There is no sound device, or no program to play on it (such as aplay).")
        self._say(f"You can play the WAV files elsewhere. They are in {self._audio}")
        if self._at_terminal:
            self._say("Type f to use the files, or press Enter to see each sentence briefly.")
            if not self._keyboard.read("")[0].strip().lower().startswith("f"):
                self._audio = None

    def _saved_copy(self, number: int, original: Original) -> Correction:
        draft = ""
        while True:
            copy = self._copy(number, draft)
            correction = correct(original, copy, self._wording)
            name, language = self._dictation.name, self._language.code
            try:
                log_dictation(self._log, self._learner, name, language, original.text, correction)
            except NotSavedError as error:
                if not self._at_terminal:
                    raise
                self._say(f"✗ I {error}. Put that right and press Enter again.", RED)
                draft = copy
            else:
                return correction

    def _copy(self, number: int, draft: str) -> str:
        while True:
            line, draft = self._keyboard.read(draft)
            command = line.strip().lower()
            if command in ("", ":repeat", ":r", ":slow", ":s"):
                self._present(number, slow=command.startswith(":s"))
            elif command == ":skip":
                return ""
            elif command in (":quit", ":q"):
                raise EOFError
            elif command.startswith(":") and command[1:].isalpha():
                self._say(_HELP, DIM)
            else:
                return line.strip()[:DICTATION_CHARACTERS]

    def _present(self, number: int, *, slow: bool) -> None:
        if not self._audio:
            sentence = self._sentences[number - 1]
            seconds = _GLANCE + _PER_WORD * len(sentence.split())
            self._keyboard.flash(sentence, 2 * seconds if slow else seconds)
        elif self._player:
            self._player.play(sound_file(self._audio, number, slow=slow))
        else:
            path = sound_file(self._audio, number, slow=slow)
            print_lines([Line(f"Play {path}")], wrap=False)

    def _say(self, text: str, style: str = "") -> None:
        print_lines([Line(text, style)])


def _editor(language: Language) -> Keyboard:
    from tutor.cli.dictation_editor import Editor

    return Editor(language.orthography.typing)
