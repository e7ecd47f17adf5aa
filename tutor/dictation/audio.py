"""The sound files of a dictation: for each sentence, 01.wav and 01-slow.wav."""

import hashlib
import re
import shutil
import subprocess
import tempfile
import wave
from collections.abc import Sequence
from pathlib import Path

from tutor.dictation.language import Language
from tutor.dictation.voice import NoVoiceError, script, speak
from tutor.errors import InputError
from tutor.paths import cache_dir

_SOUND_FILES = (".wav", ".mp3", ".m4a", ".aac", ".ogg", ".opus", ".flac", ".aif", ".aiff")
_SLOW = "-slow"
_SLOWED = 0.8


def sound_file(folder: Path, number: int, *, slow: bool = False) -> Path:
    return folder / f"{number:02}{_SLOW if slow else ''}.wav"


def synthesise(sentences: Sequence[str], language: Language, folder: Path) -> None:
    """Raises NoVoiceError."""
    for number, sentence in enumerate(sentences, 1):
        for slow in (False, True):
            path = sound_file(folder, number, slow=slow)
            speak(script(sentence, language, slow=slow), language.code, path, slow=slow)


def audio_folder(sentences: Sequence[str], language: Language, own: Path | None) -> Path:
    """A dictation's own audio if it is complete, and else a copy in the cache, made once."""
    if own and _is_complete(own, len(sentences)):
        return own
    digest = hashlib.sha256(repr((language.code, *sentences)).encode()).hexdigest()
    folder = cache_dir() / f"dictation-{digest[:16]}"
    if not _is_complete(folder, len(sentences)):
        try:
            folder.mkdir(exist_ok=True)
            # Made aside, so that an interruption leaves no half file.
            with tempfile.TemporaryDirectory(dir=folder) as scratch:
                synthesise(sentences, language, Path(scratch))
                for path in list(Path(scratch).iterdir()):
                    path.replace(folder / path.name)
        except OSError as error:
            raise NoVoiceError(f"cannot save the audio to {folder}: {error.strerror}") from None
    return folder


def import_recordings(source: Path, sentences: Sequence[str], folder: Path) -> None:
    """One file a sentence, in the order of their names. NAME-slow is the slow reading of NAME."""
    try:
        listed = [path for path in source.iterdir() if not path.name.startswith(".")]
    except OSError as error:
        raise InputError(source, None, (error.strerror or "cannot be read").lower()) from None
    sounds = sorted((p for p in listed if p.suffix.lower() in _SOUND_FILES), key=_natural_order)
    slow = {path.stem.removesuffix(_SLOW): path for path in sounds if path.stem.endswith(_SLOW)}
    normal = [path for path in sounds if not path.stem.endswith(_SLOW)]
    if len(normal) != len(sentences):
        starts = " | ".join(" ".join(sentence.split()[:3]) for sentence in sentences)
        cause = f"found {len(normal)} recordings, but need {len(sentences)}: {starts}"
        raise InputError(source, None, cause)
    for number, path in enumerate(normal, 1):
        target, slow_target = (sound_file(folder, number, slow=s) for s in (False, True))
        _copy_as_wav(path, target)
        if path.stem in slow:
            _copy_as_wav(slow[path.stem], slow_target)
        else:
            _rewrite(target, slow_target, _SLOWED)


def _is_complete(folder: Path, sentences: int) -> bool:
    numbers = range(1, sentences + 1)
    return all(sound_file(folder, n, slow=s).is_file() for n in numbers for s in (False, True))


def _natural_order(path: Path) -> list[str]:
    return [p.zfill(20) if p.isdigit() else p for p in re.split(r"(\d+)", path.stem.casefold())]


def _copy_as_wav(source: Path, target: Path) -> None:
    try:
        _rewrite(source, target, 1)
    except OSError as error:
        raise InputError(error.filename or source, None, error.strerror or "failed") from None
    except (wave.Error, EOFError, RuntimeError):
        if not (program := shutil.which("ffmpeg")):
            cause = "not a PCM WAV file; save it as one, or install ffmpeg"
            raise InputError(source, None, cause) from None
        command = [program, "-nostdin", "-y", "-protocol_whitelist", "file"]
        command += ["-i", f"file:{source}", "-ac", "1", "-ar", "22050", f"file:{target}"]
        if subprocess.run(command, capture_output=True).returncode:
            raise InputError(source, None, "ffmpeg finds no sound in it") from None


def _rewrite(source: Path, target: Path, pace: float) -> None:
    """A slower pace also lowers the voice."""
    with source.open("rb") as file, wave.open(file) as sound:
        parameters, frames = sound.getparams(), sound.readframes(sound.getnframes())
    if not frames:
        raise InputError(source, None, "the recording is empty")
    with target.open("wb") as output, wave.open(output, "wb") as copy:
        copy.setparams(parameters._replace(framerate=round(pace * parameters.framerate), nframes=0))
        copy.writeframes(frames)
