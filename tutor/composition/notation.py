"""A coded text as pieces: the writer's plain text, and a correction for each bracket."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from tutor.text.characters import normalise

KINDS = (
    "substitution",
    "insertion",
    "deletion",
    "transposition",
    "spelling",
    "punctuation",
    "intrusion",
    "maze",
    "capital",
    "typography",
)
# The thesis does not count capitals, since every corrected full stop would bring one.
ERROR_KINDS = frozenset(KINDS) - {"capital", "typography"}
MAZE = "mze"

_ONE_QUOTE = str.maketrans("„“”‟«»‚‹›–—", '""""""\'\'\'--')


class Form(NamedTuple):
    """Text without its escapes, and where each of its characters stands in the coded text."""

    text: str = ""
    offsets: Sequence[int] = ()


class Plain(NamedTuple):
    gap: str  # the white space before it
    form: Form


class Correction(NamedTuple):
    """The writer wrote `written`, which spells `meant`, where `right` was needed.

    A transposition is two of these: one that `arrives` and one where the word stood. `move` is the
    number of their equals signs, and 0 for any other correction.
    """

    gap: str
    right: Form
    meant: Form
    written: Form
    # The kind of the step from `meant` to `right`; None if they are the same word.
    change: str | None
    # The code of an intrusion's language, or MAZE.
    codeword: str | None = None
    move: int = 0
    arrives: bool = False
    start: int = 0
    end: int = 0

    @property
    def is_mark(self) -> bool:
        return self.change in ("punctuation", "typography")

    @property
    def leaves(self) -> bool:
        return self.move > 0 and not self.arrives

    @property
    def slip(self) -> str | None:
        """The kind of the step from `written` to `meant`."""
        if self.written.text == self.meant.text:
            return None
        written, meant = _plain(self.written.text), _plain(self.meant.text)
        if written == meant:
            return "typography"
        return "capital" if written.lower() == meant.lower() else "spelling"

    @property
    def kinds(self) -> tuple[str, ...]:
        return tuple(filter(None, ("transposition" * bool(self.move), self.change, self.slip)))

    def shown(self, corrected: Collection[str]) -> Form:
        """What stands here when only these kinds are corrected."""
        if self.move and self.arrives != ("transposition" in corrected):
            return Form()
        if self.change in corrected:
            return self.right
        form = self.meant if self.slip in corrected else self.written
        return self.right if self.arrives and form.text in (self.right.text, "") else form


Piece = Plain | Correction


class Mistake(NamedTuple):
    """A slip of the coder's, and what to write instead."""

    offset: int
    cause: str
    right_form: str

    def __str__(self) -> str:
        return f"{self.cause}; write {self.right_form}"


class Coded(NamedTuple):
    """An ill-formed bracket is a mistake, and stays among the pieces as plain text."""

    text: str
    pieces: Sequence[Piece]
    tail: str = ""
    # The offsets at which a word marked with @ starts.
    names: Collection[int] = ()
    mistakes: Sequence[Mistake] = ()

    @property
    def corrections(self) -> list[Correction]:
        return [piece for piece in self.pieces if isinstance(piece, Correction)]


def uncoded(text: str) -> Coded:
    """A text in which no character is part of the notation."""
    return Coded(text, [Plain("", Form(text, range(len(text))))])


def mark_change(right: str, written: str) -> str:
    """A space, or one shape of a quotation mark or dash for another, is no punctuation error."""
    return "typography" if _plain(right).strip() == _plain(written).strip() else "punctuation"


def has_letters(text: str) -> bool:
    """Digits count, so this tells a word from a mark."""
    return any(map(str.isalnum, text))


def _plain(text: str) -> str:
    return normalise(text).translate(_ONE_QUOTE)
