"""The topics on offer: a course's, then the shipped ones."""

from tutor.check.course import Exercise, Topic
from tutor.course.exercises import read_topic
from tutor.errors import InputError, TutorError
from tutor.inspection.workbench import Workbench
from tutor.paths import DATA_DIR
from tutor.practice.log import Warn
from tutor.rules.trials import try_exercise


def shipped_topics() -> list[Topic]:
    return [read_topic(path) for path in sorted((DATA_DIR / "exercises").glob("*.yaml"))]


def course_topics(workbench: Workbench, warn: Warn) -> list[Topic]:
    """An exercise with an answer that does not check is reported, and not set."""

    def is_sound(exercise: Exercise) -> bool:
        failed = [trial for trial in try_exercise(exercise, workbench) if trial.problem]
        for trial in failed:
            cause = f"exercise left out; {trial.problem}: {trial.result.text}"
            warn(InputError(exercise.source, exercise.line, cause))
        return not failed

    topics = workbench.course.topics
    sound = (topic._replace(exercises=tuple(filter(is_sound, topic.exercises))) for topic in topics)
    return [topic for topic in sound if topic.exercises]


def find_topic(topics: list[Topic], wish: str) -> Topic:
    """By its number, its name, or the start of a word in its name."""
    wish = wish.casefold().replace("_", " ")
    exact = [t for n, t in enumerate(topics, 1) if wish in (str(n), t.name.casefold())]
    found = exact[:1] or [topic for topic in topics if f" {wish}" in f" {topic.name.casefold()}"]
    if len(found) != 1:
        names = ", ".join(topic.name for topic in found or topics)
        raise TutorError(f"“{wish}” names no single topic; choose from {names}")
    return found[0]
