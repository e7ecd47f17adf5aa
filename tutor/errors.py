"""The failures that users see: one line each, never a traceback."""

from os import PathLike, fspath


class TutorError(Exception):
    """Something that the user can put right. The command prints it and exits with 2."""


class InputError(TutorError):
    """A file that cannot be read, with the place and the cause."""

    def __init__(self, path: str | PathLike[str], line: int | None, cause: str) -> None:
        self.path = fspath(path)
        self.line = line
        self.cause = cause
        # Pickle rebuilds an exception from these, so it can leave a worker process.
        super().__init__(self.path, line, cause)

    def __str__(self) -> str:
        place = self.path if self.line is None else f"{self.path}:{self.line}"
        return f"{place}: {self.cause}"
