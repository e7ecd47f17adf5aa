"""A table of facts about the compositions, such as the writer's class or first language."""

from pathlib import PurePath

from tutor.errors import InputError
from tutor.text.characters import normalise
from tutor.text.tables import Row, read_table


class Metadata:
    """Its column `file` names a composition by as much of its path as it takes, in any case."""

    def __init__(self, path: str) -> None:
        self._path = path
        self._rows: dict[str, Row] = {}
        self.columns: list[str] = []
        for row in read_table(path, required=("file",)):
            key = _key(row["file"])
            if not key:
                raise InputError(path, row.line, "the cell under “file” is empty")
            if key in self._rows:
                cause = f"“{row['file']}” has a row already, on line {self._rows[key].line}"
                raise InputError(path, row.line, cause)
            self._rows[key] = row
            self.columns += [c for c in row if c != "file" and c not in self.columns]

    def column(self, name: str) -> str:
        """The table's own spelling of a column. Raises InputError."""
        if (column := normalise(name).strip().lower()) not in self.columns:
            cause = f"no column “{name}”; the columns are: {', '.join(self.columns) or 'none'}"
            raise InputError(self._path, None, cause)
        return column

    def row(self, source: str) -> Row:
        """Raises InputError."""
        parts = PurePath(source).parts
        for first in range(len(parts)):
            tail = PurePath(*parts[first:])
            for name in (str(tail), str(tail).removesuffix(tail.suffix)):
                if row := self._rows.get(_key(name)):
                    return row
        raise InputError(source, None, f"left out, since {self._path} has no row for it")


def _key(name: str) -> str:
    return normalise(name).replace("\\", "/").removeprefix("./").casefold()
