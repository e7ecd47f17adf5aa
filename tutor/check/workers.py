"""Map a function over a stream in worker processes, in order and with flat memory.

The standard pools do not fit. `multiprocessing.Pool` reads all its input at once and hangs
when a worker crashes; `ProcessPoolExecutor` cannot be stopped in mid-task and outlives a
killed parent. With a pipe for each worker, either side sees the other's end as end of file.
"""

import multiprocessing
import signal
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from itertools import chain, islice
from multiprocessing.connection import Connection, wait
from typing import Any, TypeVar, cast

from tutor.errors import TutorError

T = TypeVar("T")
A = TypeVar("A")
R = TypeVar("R")

# Large enough to hide the cost of a message, small enough for workers to finish together.
_CHUNK = 16
# How many chunks a worker may run ahead of a slow one.
_LEAD = 8


def ordered_map(
    start: Callable[[], Callable[[A], R]],
    items: Iterable[T],
    argument: Callable[[T], A],
    jobs: int,
) -> Iterator[tuple[T, R]]:
    """Yield `(item, function(argument(item)))`, where each worker has `function = start()`.

    `start` must be picklable. A TutorError in a worker is raised here.
    """
    stream = iter(items)
    chunks: Iterator[list[T]] = iter(lambda: list(islice(stream, _CHUNK)), [])
    head = list(islice(chunks, jobs))
    if len(head) < 2:
        function = start()
        yield from ((item, function(argument(item))) for item in chain(*head, stream))
        return
    with ExitStack() as stack:
        pipes = [stack.enter_context(_worker(start)) for _ in head]
        yield from _dispatch(pipes, chain(head, chunks), argument)


def _dispatch(
    idle: list[Connection], chunks: Iterator[list[T]], argument: Callable[[T], Any]
) -> Iterator[tuple[T, Any]]:
    window = _LEAD * len(idle)
    busy: dict[Connection, tuple[int, list[T]]] = {}
    finished: dict[int, Iterator[tuple[T, Any]]] = {}
    sent = delivered = 0
    while True:
        while idle and sent - delivered < window and (chunk := next(chunks, None)):
            pipe = idle.pop()
            # If the worker is gone, receiving from it will say why.
            with suppress(ConnectionError):
                pipe.send([argument(item) for item in chunk])
            busy[pipe] = sent, chunk
            sent += 1
        if delivered in finished:
            yield from finished.pop(delivered)
            delivered += 1
        elif busy:
            pipe = cast(Connection, wait(busy)[0])
            number, chunk = busy.pop(pipe)
            finished[number] = zip(chunk, _receive(pipe), strict=True)
            idle.append(pipe)
        else:
            return


def _receive(pipe: Connection) -> Any:
    try:
        answer = pipe.recv()
    except (EOFError, ConnectionError):
        raise TutorError("a worker process ended unexpectedly; try again with --jobs 1") from None
    if isinstance(answer, TutorError):
        raise answer
    return answer


@contextmanager
def _worker(start: Callable[[], Callable[[Any], Any]]) -> Iterator[Connection]:
    # Prolog does not survive a fork.
    context = multiprocessing.get_context("spawn")
    ours, theirs = context.Pipe()
    process = context.Process(target=_serve, args=(start, theirs), daemon=True)
    with _ignoring_interrupts():
        process.start()
    theirs.close()
    try:
        yield ours
    finally:
        process.kill()
        process.join()
        ours.close()


@contextmanager
def _ignoring_interrupts() -> Iterator[None]:
    """A process started in here leaves Ctrl-C to its parent, even while it is still importing."""
    with ExitStack() as stack:
        if threading.current_thread() is threading.main_thread():
            stack.callback(
                signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.SIG_IGN)
            )
        yield


def _serve(start: Callable[[], Callable[[Any], Any]], pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with suppress(EOFError, ConnectionError):
        try:
            function = start()
            while True:
                pipe.send([function(argument) for argument in pipe.recv()])
        except TutorError as error:
            pipe.send(error)
