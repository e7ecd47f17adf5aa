"""Compile the grammar once, into a cache folder named after its sources and Prolog's version."""

import hashlib
import shutil
import subprocess
import time
from contextlib import suppress
from pathlib import Path

from tutor.engine.installation import Installation
from tutor.errors import TutorError
from tutor.paths import PROLOG_DIR, cache_dir

_COMPILE = """
    set_prolog_flag(optimise, true),
    use_module(main),
    forall((module_property(Module, class(user)), module_property(Module, file(File))),
           qcompile(File))
"""
_STALE_SECONDS = 30 * 24 * 3600


def compiled_grammar(prolog: Installation) -> Path:
    """The module to load: compiled if the cache can be written, or else the source."""
    digest = hashlib.sha256(f"{prolog.version} {_COMPILE}".encode())
    for source in sorted(PROLOG_DIR.rglob("*.pl")):
        digest.update(source.relative_to(PROLOG_DIR).as_posix().encode() + source.read_bytes())
    folder = cache_dir() / f"grammar-{digest.hexdigest()[:20]}"
    if not (folder / "main.qlf").exists():
        with suppress(OSError):
            _compile(prolog, folder)
    # Given no extension, Prolog takes the compiled file where there is one.
    return (folder if (folder / "main.qlf").exists() else PROLOG_DIR) / "main"


def _compile(prolog: Installation, folder: Path) -> None:
    """Build aside and rename, so that a process that starts meanwhile sees all or nothing."""
    import tempfile

    with tempfile.TemporaryDirectory(prefix="building-", dir=folder.parent) as scratch:
        build = Path(
            shutil.copytree(PROLOG_DIR, Path(scratch, "grammar"), copy_function=shutil.copy)
        )
        options = ["-f", "none", "--no-packs", "--on-warning=status", "--on-error=status"]
        run = subprocess.run(
            [prolog.program, *options, "-g", _COMPILE, "-g", "halt"],
            cwd=build,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            check=False,
        )
        if run.returncode:
            complaint = " ".join(run.stderr.decode(errors="replace").split())
            raise TutorError(f"the grammar does not compile: {complaint[:600]}")
        build.rename(folder)
    for old in folder.parent.glob("grammar-*"):
        if time.time() - old.stat().st_mtime > _STALE_SECONDS:
            shutil.rmtree(old, ignore_errors=True)
