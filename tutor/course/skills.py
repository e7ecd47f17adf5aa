"""The skills that can be taught, and the errors that count against each."""

from functools import cache
from typing import NamedTuple

from tutor.check.course import is_under
from tutor.paths import DATA_DIR
from tutor.text.yaml_files import load_yaml

LEVELS = ("A1", "A2", "B1", "B2", "C1", "C2")


class Skill(NamedTuple):
    label: str
    level: str
    rule: str
    praise: str = ""
    table: str = ""

    @property
    def rows(self) -> list[list[str]]:
        return [[cell.strip() for cell in row.split("|")] for row in self.table.splitlines()]


class ErrorKind(NamedTuple):
    rank: int  # 0 is the most important
    hint: str
    skills: tuple[str, ...]


class Syllabus(NamedTuple):
    skills: dict[str, Skill]
    errors: dict[str, ErrorKind]

    def kind_of(self, code: str) -> ErrorKind:
        unlisted = ErrorKind(len(self.errors), "Something is wrong here.", ("word_choice",))
        return next((kind for name, kind in self.errors.items() if is_under(code, name)), unlisted)

    def label(self, skill: str) -> str:
        """A later release's log may name a skill that this one lacks."""
        return self.skills[skill].label if skill in self.skills else skill


@cache
def syllabus() -> Syllabus:
    document = load_yaml(DATA_DIR / "practice" / "skills.yaml")
    return Syllabus(
        {name: Skill(**fields) for name, fields in document["skills"].items()},
        {
            code: ErrorKind(rank, fields["kind"], tuple(fields["skills"].split()))
            for rank, (code, fields) in enumerate(document["errors"].items())
        },
    )
