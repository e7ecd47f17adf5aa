"""An exercise as it is set, and as a log stores it."""

from typing import NamedTuple

KINDS = ("build", "gap", "find", "translate")
GAP = "___"


class Task(NamedTuple):
    """`kind` is one of KINDS, or `task` for an instructor's own wording."""

    kind: str
    instruction: str
    prompt: str
    answers: tuple[str, ...]
    skill: str | None = None
    opening: str = ""  # what the answer must begin with

    def sentence(self, typed: str) -> str:
        """A gap may be answered with just the missing words."""
        if self.kind != "gap":
            return typed
        given = set(self.prompt.lower().rstrip(".").split()) - {GAP}
        repeated = given & set(typed.lower().rstrip(".!?").split())
        if len(repeated) > len(given) / 2:
            return typed
        return capitalised(self.prompt.replace(GAP, typed.rstrip(".")))

    def beginning(self, count: int) -> str:
        """The first words of the answer: `count` more than the task gives away."""
        given = self.prompt.partition(GAP)[0] if self.kind == "gap" else self.opening
        words, shown = self.answers[0].split(), len(given.split()) + count
        return " ".join([*words[:shown], "…"] if words[shown:] else words)


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
