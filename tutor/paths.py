"""Where the grammar, the data and the cache lie."""

import os
from contextlib import suppress
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries prolog/ and data/ inside the package; a checkout has them beside it.
_ROOT = _PACKAGE if (_PACKAGE / "prolog").is_dir() else _PACKAGE.parent

PROLOG_DIR = _ROOT / "prolog"
DATA_DIR = _ROOT / "data"


def cache_dir() -> Path:
    """The folder for files that can be rebuilt: `TUTOR_CACHE_DIR`, or the user's cache.

    It is created if possible. On a read-only home it may be missing or unwritable, which
    should cost callers time and nothing else.
    """
    if chosen := os.environ.get("TUTOR_CACHE_DIR"):
        folder = Path(chosen).absolute()
    else:
        from platformdirs import user_cache_path

        folder = user_cache_path("sensitive-tutor", appauthor=False)
    with suppress(OSError):
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder


def stamps(*files: str | Path) -> list[str]:
    """The name, size and time of each file, by which a cached result knows that it is stale."""
    statuses = ((path.name, path.stat()) for path in map(Path, files))
    return [f"{name} {status.st_size} {status.st_mtime_ns}" for name, status in statuses]
