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
from tutor.engine.installation import find_prolog
from tutor.errors import InputError, TutorError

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
            prolog = prolog or _Prolog()
            reply.put(prolog.call("main", "serve", request, answers=True))
        except Exception as error:
            reply.put(error)


class _Prolog:
    def __init__(self) -> None:
        installation = find_prolog()
        grammar = compiled_grammar(installation)
        if installation.library:
            os.environ["LIBSWIPL_PATH"] = installation.library
            os.environ["SWI_HOME_DIR"] = installation.home
        unpatched_exit = sys.exit
        try:
            from pyswip import core
        except Exception as error:
            raise TutorError(f"SWI-Prolog's library cannot be loaded: {error}") from None
        finally:
            sys.exit = unpatched_exit
        # pyswip would shut Prolog down from the main thread, which does not own it.
        atexit.unregister(core.cleanupProlog)
        self._core = core
        self.call("user", "use_module", str(grammar), answers=False)

    def call(self, module: str, name: str, text: str, *, answers: bool) -> str:
        """Run `name(Text)` or `name(Text, Answer)` to its first solution."""
        core = self._core
        frame = core.PL_open_foreign_frame()
        try:
            arguments = core.PL_new_term_refs(2)
            core.PL_put_chars(arguments, core.PL_STRING | core.REP_UTF8, -1, text.encode())
            predicate = core.PL_predicate(name, 1 + answers, module)
            flags = core.PL_Q_NODEBUG | core.PL_Q_CATCH_EXCEPTION
            if not core.PL_call_predicate(None, flags, predicate, arguments):
                raise TutorError(f"Prolog could not run {name} on {text[:200]}")
            if not answers:
                return ""
            answer = ctypes.c_char_p()
            conversion = core.CVT_STRING | core.REP_UTF8 | core.BUF_DISCARDABLE
            core.PL_get_chars(arguments + 1, ctypes.byref(answer), conversion)
            return (answer.value or b"").decode()
        finally:
            core.PL_discard_foreign_frame(frame)
