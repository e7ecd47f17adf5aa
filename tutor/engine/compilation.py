"""Compile the grammar once, into a saved state from which Prolog starts.

Beside the state lies a receipt with the size and time of every file that went into it. While
those hold, a start neither reads a source nor runs `swipl`.
"""

import json
import os
import subprocess
import tempfile
import zlib
from contextlib import suppress
from pathlib import Path

from tutor.engine.installation import PLAIN_START, Installation, find_program, installation_of
from tutor.errors import TutorError
from tutor.paths import PROLOG_DIR, cache_dir, stamps

# The libraries are saved too, since autoloading them would compile them on every start.
_COMPILE = """
    current_prolog_flag(argv, [Main, State]),
    set_prolog_flag(optimise, true),
    forall(member(Library, [lists, apply, pairs]), use_module(library(Library))),
    use_module(Main),
    set_prolog_flag(optimise, false),
    qsave_program(State, [autoload(false), goal(true), toplevel(halt), init_file(none)])
"""


def compiled_grammar() -> tuple[Installation, Path | None]:
    """Prolog and the state for it, which is None if the cache cannot be written."""
    program = find_program()
    name = zlib.crc32(os.fsencode(f"{program} {PROLOG_DIR}"))
    state = cache_dir() / f"grammar-{name:08x}.state"
    inputs = stamps(program, __file__, *sorted(map(str, PROLOG_DIR.rglob("*.pl"))))
    with suppress(OSError, ValueError, TypeError):
        home, library, known = json.loads(state.with_suffix(".json").read_bytes())
        if known == inputs + stamps(library, state):
            return Installation(home, library), state
    prolog = installation_of(program)
    try:
        # Built aside and renamed, so that a process that starts meanwhile sees no half file.
        with tempfile.TemporaryDirectory(prefix="building-", dir=state.parent) as scratch:
            built, receipt = Path(scratch, state.name), Path(scratch, "receipt")
            _compile(program, built)
            receipt.write_text(json.dumps([*prolog, inputs + stamps(prolog.library, built)]))
            built.replace(state)
            receipt.replace(state.with_suffix(".json"))
    except OSError:
        return prolog, None
    return prolog, state


def _compile(program: str, state: Path) -> None:
    strict = ("--on-warning=status", "--on-error=status")
    goals = ("-g", _COMPILE, "-g", "halt")
    run = subprocess.run(
        [program, *PLAIN_START, *strict, *goals, "--", "main.pl", state],
        cwd=PROLOG_DIR,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        check=False,
    )
    if run.returncode:
        complaint = " ".join(run.stderr.decode(errors="replace").split())
        raise TutorError(f"the grammar does not compile: {complaint[:600]}")
