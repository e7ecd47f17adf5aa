"""One thread owns Prolog and serves every caller in turn.

Only fixed goals are run. A request travels as a string argument, and the answer comes back as
one JSON string, which steers clear of pyswip's own quoting and conversion of terms.
"""

import atexit
import ctypes
import json
import os
import sys
import threading
from queue import SimpleQueue
from typing import Any

from tutor.engine.compilation import compiled_grammar
from tutor.engine.environment import environment, utf8_locale
from tutor.engine.installation import PLAIN_START, Installation
from tutor.errors import InputError, TutorError
from tutor.paths import PROLOG_DIR

# As in the saved state, the grammar is optimised and an instructor's rules are not.
_FROM_SOURCE = ("-O", "-s", str(PROLOG_DIR / "main.pl"), "-g", "set_prolog_flag(optimise, false)")

_Reply = SimpleQueue[str | Exception]

_requests: SimpleQueue[tuple[str, _Reply]] = SimpleQueue()
_starting = threading.Lock()
_owner_process: int | None = None


def ask(request: str) -> Any:
    """Answer a request of prolog/main.pl. Raises TutorError."""
    _start()
    reply: _Reply = SimpleQueue()
    _requests.put((request, reply))
    answer = reply.get()
    if isinstance(answer, Exception):
        raise answer
    match json.loads(answer, strict=False):
        case ["ok", value]:
            return value
        case ["bad_file", path, line, cause]:
            raise InputError(path, line, cause)
        case failure:
            raise TutorError(f"the grammar failed: {failure[-1]}")


def _start() -> None:
    global _owner_process
    with _starting:
        if _owner_process is None:
            _owner_process = os.getpid()
            threading.Thread(target=_serve, name="prolog", daemon=True).start()
    if _owner_process != os.getpid():
        raise TutorError("Prolog does not survive a fork; start processes with the spawn method")


def _serve() -> None:
    prolog = None
    while True:
        request, reply = _requests.get()
        try:
            if prolog is None:
                with utf8_locale():
                    prolog = _Prolog()
            reply.put(prolog.serve(request))
        except Exception as error:
            reply.put(error)


class _Prolog:
    def __init__(self) -> None:
        installation, state = compiled_grammar()
        grammar = ("-x", str(state)) if state else _FROM_SOURCE
        words = ("swipl", *grammar, f"--home={installation.home}", *PLAIN_START)
        # Kept, because Prolog goes on pointing to them.
        self._argv = (ctypes.c_char_p * (len(words) + 1))(*map(os.fsencode, words))
        try:
            # Importing pyswip would start Prolog too, but without our arguments.
            self._library = ctypes.CDLL(installation.library, mode=ctypes.RTLD_GLOBAL)
            if not self._library.PL_initialise(len(words), self._argv):
                raise OSError("it does not start")
            self._core = _import_pyswip(installation)
        except Exception as error:
            raise TutorError(f"SWI-Prolog's library cannot be loaded: {error}") from None
        self._predicate = self._core.PL_predicate("serve", 2, "main")

    def serve(self, request: str) -> str:
        core = self._core
        frame = core.PL_open_foreign_frame()
        # Outside a foreign predicate, nothing else frees the buffers of text conversions.
        # pyswip declares these two functions with the wrong types.
        buffers = ctypes.c_size_t()
        self._library.PL_mark_string_buffers(ctypes.byref(buffers))
        try:
            arguments = core.PL_new_term_refs(2)
            core.PL_put_chars(arguments, core.PL_STRING | core.REP_UTF8, -1, request.encode())
            flags = core.PL_Q_NODEBUG | core.PL_Q_CATCH_EXCEPTION
            if not core.PL_call_predicate(None, flags, self._predicate, arguments):
                raise TutorError(f"Prolog could not answer {request[:200]}")
            answer = ctypes.c_char_p()
            core.PL_get_chars(arguments + 1, ctypes.byref(answer), core.CVT_STRING | core.REP_UTF8)
            return (answer.value or b"").decode()
        finally:
            self._library.PL_release_string_buffers_from_mark(buffers)
            core.PL_discard_foreign_frame(frame)


def _import_pyswip(installation: Installation) -> Any:
    # The import replaces sys.exit, and fails on a command line that is not UTF-8.
    kept = sys.exit, sys.argv
    sys.argv = []
    try:
        with environment(LIBSWIPL_PATH=installation.library, SWI_HOME_DIR=installation.home):
            from pyswip import core
    finally:
        sys.exit, sys.argv = kept
    # pyswip would shut Prolog down from the main thread, which does not own it.
    atexit.unregister(core.cleanupProlog)
    return core
