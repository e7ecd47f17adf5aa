"""Choose the next exercise: weak and due skills most often, new ones level by level."""

from collections import deque
from datetime import datetime
from random import Random
from statistics import fmean

from tutor.check.course import Topic
from tutor.course.skills import LEVELS, syllabus
from tutor.errors import TutorError
from tutor.practice.generator import Generator
from tutor.practice.model import Model
from tutor.practice.task import Task

_TRIES = 20
# The mean mastery of a level's skills that opens the next level.
_READY = 0.65


class Chooser:
    def __init__(
        self,
        generator: Generator,
        course: list[Topic],
        shipped: list[Topic],
        random: Random,
        kind: str | None = None,
    ) -> None:
        self.topics = course + shipped
        self._course = course
        self.generator = generator
        self._random = random
        self._kind = kind
        self._recent: deque[str] = deque(maxlen=30)

    def next(self, model: Model, topic: Topic | None, now: datetime) -> Task:
        for _ in range(_TRIES):
            if task := self._draw(model, topic, now):
                self._recent.append(task.prompt)
                return task
        kind = f"{self._kind} " if self._kind else ""
        raise TutorError(f"there are no {kind}exercises" + (f" on {topic.name}" if topic else ""))

    def _draw(self, model: Model, topic: Topic | None, now: datetime) -> Task | None:
        homework = [task for task in self._written(self._course) if self._is_new(task, model)]
        if topic:
            skill, written = topic.skill, self._written([topic])
        elif homework and self._random.random() < 0.5:
            return homework[0]
        else:
            skill = self._skill(model, now)
            written = self._written([topic for topic in self.topics if topic.skill == skill])
        new = [task for task in written if self._is_new(task, model)]
        kinds = self._kinds(skill)
        if skill and kinds and (not new or self._random.random() < 0.7):
            return self.generator.make(skill, self._random.choice(kinds))
        again = [task for task in written if task.prompt not in list(self._recent)[-3:]]
        return self._random.choice(new or again or written) if written else None

    def _is_new(self, task: Task, model: Model) -> bool:
        return task.prompt not in model.solved and task.prompt not in self._recent

    def _kinds(self, skill: str | None) -> list[str]:
        return [kind for kind in self.generator.kinds(skill) if self._kind in (None, kind)]

    def _written(self, topics: list[Topic]) -> list[Task]:
        tasks = (
            Task("translate", "Translate into German:", one.task, one.answers, topic.skill)
            if one.is_translation
            else Task("task", "Write in German:", one.task, one.answers, topic.skill)
            for topic in topics
            for one in topic.exercises
        )
        return [task for task in tasks if self._kind in (None, task.kind)]

    def _skill(self, model: Model, now: datetime) -> str:
        written = {task.skill for task in self._written(self.topics)}
        skills = [name for name in syllabus().skills if name in written or self._kinds(name)]
        weights = []
        is_open = True
        for level in LEVELS:
            names = [name for name in skills if syllabus().skills[name].level == level]
            weights += [(name, _weight(model, name, now, is_open)) for name in names]
            is_open = is_open and (not names or fmean(map(model.mastery, names)) >= _READY)
        return self._random.choices([n for n, _ in weights], [w for _, w in weights])[0]


def _weight(model: Model, skill: str, now: datetime, is_open: bool) -> float:
    standing = model.skills.get(skill)
    if standing is None:
        return float(is_open)
    if not (is_open or standing.wrong):
        return 0.0
    return 0.2 + 4 * (1 - standing.mastery) ** 2 + (standing.due <= now)
