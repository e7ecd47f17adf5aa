"""Play a sound file in the background, with whichever program of the system works."""

import shutil
import subprocess
import sys
import tempfile
import wave
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

_PROGRAMS = (("afplay",), ("paplay",), ("pw-play",), ("aplay", "-q"), ("play", "-q"))
_WINDOWS = "import sys, winsound; winsound.PlaySound(sys.argv[1], winsound.SND_FILENAME)"
_PATIENCE = 5  # seconds


class Player:
    def __init__(self, command: Sequence[str]) -> None:
        self._command = command
        self._playing: subprocess.Popen[bytes] | None = None

    def play(self, path: Path) -> None:
        self.stop()
        nowhere = subprocess.DEVNULL
        self._playing = subprocess.Popen(
            [*self._command, str(path.absolute())], stdin=nowhere, stdout=nowhere, stderr=nowhere
        )

    def stop(self) -> None:
        if self._playing:
            self._playing.kill()
            self._playing.wait()
            self._playing = None

    def can_play(self, path: Path) -> bool:
        try:
            with suppress(OSError, subprocess.TimeoutExpired):
                self.play(path)
                return self._playing is not None and self._playing.wait(_PATIENCE) == 0
            return False
        finally:
            self.stop()


def find_player() -> Player | None:
    """A program may be installed without a device to play on, so each is tried on silence."""
    commands = [(path, *rest) for name, *rest in _PROGRAMS if (path := shutil.which(name))]
    if sys.platform == "win32":
        commands = [(sys.executable, "-I", "-c", _WINDOWS)]
    with tempfile.TemporaryDirectory() as scratch:
        silence = Path(scratch, "silence.wav")
        with wave.open(str(silence), "wb") as sound:
            sound.setparams((1, 2, 16_000, 0, "NONE", ""))
            sound.writeframes(bytes(1600))
        return next((p for p in map(Player, commands) if p.can_play(silence)), None)
