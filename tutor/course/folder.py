"""Which files make a course."""

import os
from pathlib import Path

from tutor.check.course import Course, Muted
from tutor.course.documents import VERSION, read_document
from tutor.course.exercises import read_topic
from tutor.course.words import read_words
from tutor.errors import InputError
from tutor.paths import DATA_DIR

EXAMPLE_COURSE = DATA_DIR / "courses" / "campus"

# Files that would otherwise be passed over in silence.
_MISPLACED = {
    "*.pl": "a rule file belongs in the folder rules",
    "words.yml": "name this file words.yaml",
    "classes.yml": "name this file classes.yaml",
    "exercises.y*ml": "an exercise file belongs in the folder exercises",
    "exercises/*.yml": "let the name of an exercise file end in .yaml",
    "rules/*.pl.txt": "let the name of a rule file end in .pl",
}


def load_course(folder: Path) -> Course:
    """Raises InputError."""
    manifest = folder / "course.yaml"
    if not os.path.isdir(folder):  # noqa: PTH112 (never raises)
        raise InputError(folder, None, "no such folder")
    if not manifest.exists():
        cause = f"not a course: it needs a file course.yaml that says “version: {VERSION}”"
        raise InputError(folder, None, cause)
    for pattern, cause in _MISPLACED.items():
        for path in _files(folder, pattern):
            raise InputError(path, None, cause)
    muted = read_document(manifest, ("mute",)).texts("mute")
    words, valency = read_words(*found) if (found := _files(folder, "words.yaml")) else ((), ())
    return Course(
        rule_files=_files(folder, "rules/*.pl"),
        class_files=_files(folder, "classes.yaml"),
        words=words,
        valency=valency,
        muted=tuple(Muted(name, manifest, line) for line, name in muted),
        topics=tuple(map(read_topic, _files(folder, "exercises/*.yaml"))),
    )


def _files(folder: Path, pattern: str) -> tuple[Path, ...]:
    # Editors and macOS leave files with these initials beside the real ones.
    return tuple(sorted(path for path in folder.glob(pattern) if path.name[0] not in ".~"))
