"""What a renderer is given."""

from typing import Any, NamedTuple

from tutor.diagnosis import Result


class Record(NamedTuple):
    """A result and, if its text came from a file, where it stood."""

    result: Result
    source: str | None = None
    line: int | None = None

    @property
    def place(self) -> str:
        return "" if self.source is None else f"{self.source}:{self.line}"

    def to_dict(self) -> dict[str, Any]:
        place = {} if self.source is None else {"source": self.source, "line": self.line}
        return self.result.to_dict() | place


class View(NamedTuple):
    """The reader's wishes. Formats for programs ignore them."""

    language: str = "en"
    width: int = 80
    colour: bool = False
