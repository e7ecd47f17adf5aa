"""Make exercises to build a sentence, fill a gap or find an error."""

from collections.abc import Mapping
from contextlib import suppress
from random import Random

from tutor.practice.judge import judge
from tutor.practice.scenes import Part, Scene, Stage
from tutor.practice.study import Examiner
from tutor.practice.task import GAP, Task, capitalised

_TRIES = 60
_CUE_ORDER = (
    "subject modal reflexive finite joined infinitive participle zu time receiver object owner "
    "phrase comparative than"
)
_BUILD = {
    "perfect": "Build a sentence in the perfect",
    "zu_infinitive": "Build a sentence with an infinitive",
}
_GAP = {
    "auxiliary": "Fill the gap with “haben” or “sein”, in the present:",
    "relative": "Fill the gap with the relative pronoun:",
    "reflexive": "Fill the gap with the reflexive pronoun:",
    "finite": "Fill the gap with “{}”, in the present:",
    "modal": "Fill the gap with “{}”, in the present:",
}


class Generator:
    def __init__(self, examiner: Examiner, random: Random) -> None:
        self._examiner = examiner
        self._random = random
        self._stage = Stage(examiner.dictionary, random)
        self._patterns: dict[str, dict[str, str]] = self._stage.data["patterns"]
        self._scenes: dict[str, list[Scene]] = {}

    @property
    def words(self) -> set[str]:
        """The base forms that exercises are made of."""
        data = self._stage.data
        listed = (f"{group['words']} {group.get('adjectives', '')}" for group in data["nouns"])
        return {scene["verb"] for scene in data["scenes"]}.union(*map(str.split, listed))

    def kinds(self, skill: str | None) -> list[str]:
        """The kinds of exercise that can be made for a skill."""
        if skill not in self._patterns:
            return []
        pattern = self._patterns[skill]
        usual = ["build", "gap", "find"] if "focus" in pattern else ["build", "find"]
        return list(pattern.get("kinds", usual))

    def make(self, skill: str, kind: str) -> Task | None:
        """None if the checker, with a course's rules and muted codes, bears out no draft."""
        for _ in range(_TRIES):
            task = self.draft(skill, kind)
            if task and self._holds(task):
                return task
        return None

    def draft(self, skill: str, kind: str) -> Task | None:
        """A task that the checker has not seen yet; None if the words drawn do not allow one."""
        with suppress(LookupError):
            scene = self._random.choice(self._scenes_for(skill))
            parts = self._stage.parts(scene, skill)
            return {"build": self._build, "gap": self._gap, "find": self._find}[kind](skill, parts)
        return None

    def _holds(self, task: Task) -> bool:
        if self._examiner.check(task.answers[0]).status != "correct":
            return False
        if task.kind != "find":
            return True
        verdict = judge(self._examiner, task.prompt, task)
        blamed = [fault.skill for fault in verdict.faults]
        return blamed == [task.skill] and verdict.result.corrected == task.answers[0]

    def _scenes_for(self, skill: str) -> list[Scene]:
        if skill not in self._scenes:
            pattern = self._patterns[skill]
            scenes = self._stage.data["scenes"]
            is_planned = bool({"time", "zu"} & set(pattern["order"].split()))
            self._scenes[skill] = [scene for scene in scenes if scene.get("only") == skill] or [
                scene
                for scene in scenes
                if not ("only" in scene or ("state" in scene and is_planned))
                and ("needs" not in pattern or pattern["needs"] in self._stage.offers(scene))
            ]
        return self._scenes[skill]

    def _build(self, skill: str, parts: Mapping[str, Part]) -> Task:
        order = self._patterns[skill]["order"]
        names = order.split()
        cues = [parts[name].cue for name in _CUE_ORDER.split() if name in names and name in parts]
        opening = capitalised(parts[names[0]].text) if names[0] != "subject" else ""
        instruction = _BUILD.get(skill, "Build a sentence in the present")
        instruction += f", beginning with “{opening} …”" if opening else ""
        instruction += ". Change the forms as needed:"
        answers = (_sentence(order, parts),)
        return Task("build", instruction, " / ".join(cues), answers, skill, opening)

    def _gap(self, skill: str, parts: Mapping[str, Part]) -> Task:
        pattern = self._patterns[skill]
        focus = parts[pattern["focus"]]
        usual = "Fill the gap with “{}”, in the right form:"
        instruction = _GAP.get(pattern["focus"], usual).format(focus.cue)
        prompt = _sentence(pattern["order"], _changed(parts, focus, GAP))
        return Task("gap", instruction, prompt, (_sentence(pattern["order"], parts),), skill)

    def _find(self, skill: str, parts: Mapping[str, Part]) -> Task:
        pattern = self._patterns[skill]
        spoilt = []
        if "focus" in pattern:
            focus = parts[pattern["focus"]]
            spoilt += [_sentence(pattern["order"], _changed(parts, focus, s)) for s in focus.slips]
        # A prepositional phrase may follow the final verb in speech; an object may not.
        if "wrong" in pattern and "object" in parts:
            spoilt.append(_sentence(pattern["wrong"], parts))
        answers = (_sentence(pattern["order"], parts),)
        return Task("find", "Find and fix the error:", self._random.choice(spoilt), answers, skill)


def _changed(parts: Mapping[str, Part], old: Part, text: str) -> dict[str, Part]:
    return {name: Part(text, "") if part is old else part for name, part in parts.items()}


def _sentence(order: str, parts: Mapping[str, Part]) -> str:
    words = (parts[name].text for name in order.split() if name in parts)
    return capitalised(" ".join(filter(None, words))) + "."
