"""The notation of valency, as courses write it and `tutor word` prints it.

`dat acc | (acc) an+acc` is two frames, and the accusative of the second may be left out.
"""

from collections.abc import Sequence

from tutor.check.explanation import Json
from tutor.engine import ask, atom, compound, sequence

SLOTS = (
    *("acc", "dat", "gen", "refl", "refl_dat", "place", "direction"),
    *("predicate", "adjective", "als", "clause", "zu", "inf", "es", "no_subject"),
)
_NONE = "none"
_CASES = {"acc": "accusative", "dat": "dative", "gen": "genitive"}


def parse_valency(text: str) -> str:
    """The frames as a Prolog list. Raises ValueError."""
    frames = [frame.replace(",", " ").split() for frame in text.split("|")]
    if not all(frames):
        raise ValueError(f"a frame is empty; write “{_NONE}” for a verb without objects")
    return sequence(sequence(() if frame == [_NONE] else map(_slot, frame)) for frame in frames)


def frame_text(frame: Sequence[Json]) -> str:
    """A frame as the grammar sends it, in the notation."""
    return " ".join(map(_slot_text, frame)) or _NONE


def _slot(text: str) -> str:
    if text[0] + text[-1] == "()":
        return compound("opt", _required_slot(text[1:-1]))
    return _required_slot(text)


def _required_slot(text: str) -> str:
    if text in SLOTS:
        return text
    preposition, _, case = text.partition("+")
    if case not in _CASES:
        raise ValueError(f"unknown slot “{text}”; the slots are {', '.join(SLOTS)} and auf+acc")
    features = [
        feature
        for (_, category, _, _, own), _ in ask(compound("word", atom(preposition)))
        if category == "preposition"
        for feature in own
    ]
    if ["governs", _CASES[case]] not in features:
        raise ValueError(f"“{preposition}” is not a preposition with the {_CASES[case]}")
    return f"{atom(preposition)}+{case}"


def _slot_text(slot: Json) -> str:
    match slot:
        case ["opt", inner]:
            return f"({_slot_text(inner)})"
        case ["+", preposition, case]:
            return f"{preposition}+{case}"
        case _:
            return str(slot)
