"""The unit of an alignment."""

from typing import NamedTuple


class Step(NamedTuple):
    """`source[start:end]` stands for `target[target_start:target_end]`. Either may be empty."""

    start: int
    end: int
    target_start: int
    target_end: int

    @property
    def is_gap(self) -> bool:
        return self.start == self.end or self.target_start == self.target_end

    @property
    def sizes(self) -> tuple[int, int]:
        return self.end - self.start, self.target_end - self.target_start

    def through(self, last: "Step") -> "Step":
        return Step(self.start, last.end, self.target_start, last.target_end)

    def shifted(self, source: int, target: int) -> "Step":
        start, end, target_start, target_end = self
        return Step(start + source, end + source, target_start + target, target_end + target)
