"""Replace a file in one step, so that no crash, full disk or second writer can lose it."""

import os
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from tutor.errors import InputError

_PATIENCE_SECONDS = 5


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a draft to write, which takes the place of `path` unless the block raises.

    As in git, the draft is also the lock: read `path` inside the block. Raises InputError.
    """
    # Through a symbolic link, it is the file that is meant and not the link.
    target = Path(os.path.realpath(path))
    draft = target.parent / f".{target.name}.lock"
    try:
        if target.exists() and not (target.is_file() and os.access(target, os.W_OK)):
            raise InputError(path, None, "not a file that can be written")
        _claim(draft, path)
        try:
            yield draft
            with draft.open("ab") as stream:
                os.fsync(stream.fileno())
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
        except BaseException:
            draft.unlink(missing_ok=True)
            raise
    except OSError as error:
        raise InputError(path, None, f"cannot write: {error.strerror or error}".lower()) from None


def _claim(draft: Path, path: Path) -> None:
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while time.monotonic() < deadline:
        try:
            return draft.touch(exist_ok=False)
        except FileExistsError:
            time.sleep(0.05)
    raise InputError(path, None, f"another tutor is writing it; if none is, delete {draft}")
