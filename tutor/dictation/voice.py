"""Speak a sentence into a WAV file, with Pico (py-nanotts) or else espeak-ng."""

import shutil
import subprocess
import wave
from pathlib import Path

from tutor.dictation.language import Language
from tutor.dictation.typography import is_word, key
from tutor.errors import TutorError

_PICO_VOICES = {"de": "de-DE", "fr": "fr-FR"}
_PICO_RATE = 16_000
# The normal and the slow pace: a factor for Pico, and words a minute for espeak-ng.
_PICO_SPEEDS = (0.9, 0.65)
_ESPEAK_SPEEDS = (145, 105)
# Both voices take these for markup, with which Pico even reads and writes files.
_MARKUP = str.maketrans(dict.fromkeys("<>[]\\", " "))


class NoVoiceError(TutorError):
    pass


def script(sentence: str, language: Language, *, slow: bool) -> str:
    """What the voice is to say. The slow reading names the marks, as a teacher does."""
    parts, end = [], 0
    for token in language.writing.tokenize(sentence):
        space = " " if token.start > end else ""
        is_joined = token.text == "-" and not space  # dit-il
        name = language.orthography.spoken_marks.get(key(token))
        if slow and name and not (is_word(token) or is_joined):
            parts.append(f", {name}, ")
        elif token.kind != "quote":
            parts.append(space + token.text)
        else:
            parts.append(" ")
        end = token.end
    said = "".join(filter(str.isprintable, "".join(parts))).translate(_MARKUP)
    return " ".join(said.split()).replace(", ,", ",").strip(", ")


def speak(text: str, language: str, path: Path, *, slow: bool) -> None:
    try:
        from py_nanotts import NanoTTS
    except ImportError:
        _espeak(text, language, path, _ESPEAK_SPEEDS[slow])
        return
    samples = NanoTTS().speak(text or ".", _PICO_VOICES[language], _PICO_SPEEDS[slow])
    with path.open("wb") as file, wave.open(file, "wb") as sound:
        sound.setparams((1, 2, _PICO_RATE, 0, "NONE", ""))
        sound.writeframes(samples)


def _espeak(text: str, language: str, path: Path, speed: int) -> None:
    if not (program := shutil.which("espeak-ng")):
        raise NoVoiceError("there is no voice; install espeak-ng")
    command = [program, "-b1", "-v", language, "-s", str(speed), "-w", str(path.absolute())]
    process = subprocess.run([*command, "--stdin"], input=text.encode(), capture_output=True)
    if process.returncode or not path.is_file():
        cause = process.stderr.decode(errors="replace").strip().partition("\n")[0]
        raise NoVoiceError(f"espeak-ng failed: {cause}")
