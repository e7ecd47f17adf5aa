"""Find SWI-Prolog."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from tutor.errors import TutorError

_OLDEST = 90000
_HOW_TO_INSTALL = {
    "darwin": "brew install swi-prolog",
    "win32": "winget install SWI-Prolog.SWI-Prolog",
}.get(sys.platform, "sudo apt-get install swi-prolog-nox")

# Keeps the user's own init file and packs, which may print or set flags, out of the grammar.
PLAIN_START = ("-f", "none", "--no-packs", "--no-signals", "-q")


class Installation(NamedTuple):
    home: str
    library: str


def find_program() -> str:
    program = shutil.which("swipl")
    if program is None:
        raise TutorError(f"SWI-Prolog is not installed; install it with: {_HOW_TO_INSTALL}")
    return str(Path(program).absolute())


def installation_of(program: str) -> Installation:
    """Ask `swipl` where its files lie."""
    try:
        dump = subprocess.run(
            [program, "--dump-runtime-variables"],
            # It fails in a current folder that is gone, or whose name it cannot read.
            cwd=os.sep,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            check=True,
        )
        variables = dict(re.findall(r'(\w+)="(.*)"', os.fsdecode(dump.stdout)))
        home, version = variables["PLBASE"], int(variables["PLVERSION"])
    except (OSError, subprocess.CalledProcessError, KeyError, ValueError):
        raise TutorError(f"{program} does not run; reinstall it with: {_HOW_TO_INSTALL}") from None
    if version < _OLDEST:
        raise TutorError(f"{program} is older than SWI-Prolog 9; update it: {_HOW_TO_INSTALL}")
    if (library := _library(variables)) is None:
        raise TutorError(f"{program} has no shared library; reinstall it with: {_HOW_TO_INSTALL}")
    return Installation(home, library)


def _library(variables: dict[str, str]) -> str | None:
    if Path(named := variables.get("PLLIBSWIPL", "")).is_file():
        return named
    home = Path(variables["PLBASE"])
    for folder in (Path(variables.get("PLLIBDIR", home)), home / "bin", home.parent / "Frameworks"):
        for pattern in ("libswipl.so*", "libswipl*.dylib", "libswipl.dll"):
            if found := sorted(folder.glob(pattern)):
                return str(found[0])
    return None
