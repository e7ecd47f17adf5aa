"""An exercise file: a course's own, or one of those in data/exercises/."""

import re
from itertools import islice, product
from pathlib import Path

from tutor.check.course import Exercise, Topic
from tutor.course.documents import Fields, read_document
from tutor.course.skills import LEVELS, syllabus

_CHOICE = re.compile(r"\{([^{}]*\|[^{}]*)\}")
_MOST_ANSWERS = 100


def read_topic(path: Path) -> Topic:
    """Raises InputError."""
    document = read_document(path, ("topic", "level", "skill", "lesson", "exercises"))
    level, skill = document.optional("level"), document.optional("skill")
    if level and level not in LEVELS:
        raise document.error("level", f"the levels are {', '.join(LEVELS)}")
    if skill and skill not in syllabus().skills:
        raise document.error("skill", f"the skills are {', '.join(syllabus().skills)}")
    return Topic(
        document.optional("topic") or path.stem,
        level,
        skill,
        tuple(paragraph for _, paragraph in document.texts("lesson")),
        tuple(map(_exercise, document.listed("exercises", ("task", "translate", "answer")))),
    )


def _exercise(fields: Fields) -> Exercise:
    answers = tuple(one for _, answer in fields.texts("answer") for one in _spelt_out(answer))
    if not answers:
        raise fields.error("answer", "“answer” is missing")
    if len(answers) > _MOST_ANSWERS:
        raise fields.error("answer", f"more than {_MOST_ANSWERS} answers")
    english = fields.optional("translate")
    if english and fields.optional("task"):
        raise fields.error("translate", "give “task” or “translate”, not both")
    return Exercise(
        english or fields.text("task"), answers, bool(english), fields.path, fields.line
    )


def _spelt_out(answer: str) -> list[str]:
    """“Ich {wohne|lebe} hier.” is two answers."""
    pieces = _CHOICE.split(answer)
    choices = [piece.split("|") if at % 2 else [piece] for at, piece in enumerate(pieces)]
    ways = islice(product(*choices), _MOST_ANSWERS + 1)
    return [re.sub(r" (?=[ ,.?!])", "", "".join(way)).strip() for way in ways]
