"""What a learner has mastered and what is due, derived from her logs alone."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date, datetime

from fsrs import Card, Rating, Scheduler

from tutor.practice.log import Event

UNKNOWN = 0.5
# How far one sentence moves mastery, so that about the last ten decide it.
_RATE = 0.2
# Within a day, mastery brings a weak skill back; fsrs spaces the days.
_SCHEDULER = Scheduler(learning_steps=(), relearning_steps=(), enable_fuzzing=False)


@dataclass
class _Day:
    last: datetime
    sentences: int = 0
    failures: int = 0


@dataclass
class Standing:
    """One skill. `trend` holds the mastery after each sentence that used it."""

    right: int = 0
    wrong: int = 0
    trend: list[float] = field(default_factory=list)
    _days: dict[date, _Day] = field(default_factory=dict)
    _due: datetime | None = field(default=None, compare=False)

    @property
    def mastery(self) -> float:
        return self.trend[-1] if self.trend else UNKNOWN

    @property
    def due(self) -> datetime:
        """When to review the skill. Each day's practice counts as one review."""
        if self._due is None:
            card = Card(card_id=0)
            for _, day in sorted(self._days.items()):
                share = day.failures / day.sentences
                rating = Rating.Again if share > 1 / 3 else Rating.Hard if share else Rating.Good
                card, _ = _SCHEDULER.review_card(card, rating, day.last)
            self._due = card.due
        return self._due

    def count(self, right: int, wrong: int, time: datetime) -> None:
        self.right += right
        self.wrong += wrong
        self.trend.append(self.mastery + _RATE * ((not wrong) - self.mastery))
        day = self._days.setdefault(time.date(), _Day(time))
        day.last = time
        day.sentences += 1
        day.failures += bool(wrong)
        self._due = None


class Model:
    def __init__(self, events: Iterable[Event] = ()) -> None:
        self.attempts = 0
        self.skills: dict[str, Standing] = defaultdict(Standing)
        self.solved: set[str] = set()  # the prompts answered at the first try
        for event in events:
            self.learn(event)

    def learn(self, event: Event) -> None:
        self.attempts += event.is_attempt
        if event.task and event.first and event.outcome == "correct":
            self.solved.add(event.task.prompt)
        for skill in dict.fromkeys(event.right + event.wrong):
            self.skills[skill].count(event.right.count(skill), event.wrong.count(skill), event.time)

    def mastery(self, skill: str) -> float:
        return self.skills[skill].mastery if skill in self.skills else UNKNOWN
