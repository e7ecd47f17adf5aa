"""What data/dictation/ says about the spelling of a language."""

from collections import defaultdict
from collections.abc import Iterable

from tutor.alignment import LetterCosts
from tutor.paths import DATA_DIR
from tutor.text.yaml_files import load_yaml


class Groups:
    """Sets of spellings that belong together."""

    def __init__(self, lines: Iterable[str]) -> None:
        self._fellows: dict[str, set[str]] = defaultdict(set)
        for line in lines:
            spellings = [spelling.replace("_", " ") for spelling in line.split()]
            for spelling in spellings:
                self._fellows[spelling].update(spellings)

    def fellows(self, spelling: str) -> set[str]:
        return self._fellows.get(spelling, set())

    def join(self, one: str, other: str) -> bool:
        """Capitals must match too, but for one that both have at the start of a sentence."""
        if one[:1].isupper() and other[:1].isupper() and one not in self._fellows:
            one, other = (word[0].lower() + word[1:] for word in (one, other))
        return other in self.fellows(one)


class Orthography:
    def __init__(self, language: str) -> None:
        content = load_yaml(DATA_DIR / "dictation" / f"{language}.yaml")
        self.costs = LetterCosts(
            *([line.split() for line in content[name]] for name in ("endings", "sounds"))
        )
        self.variants = Groups(content["variants"])
        self.homophones = Groups(content.get("homophones", ()))
        self.doublets = Groups(content.get("doublets", ()))
        self.small_numbers = frozenset(content.get("small_numbers", "").split())
        self.other_number_words = frozenset(content.get("other_number_words", "").split())
        self.kept_doubling = tuple(content.get("kept_doubling", "").split())
        self.kept_circumflex = frozenset(content.get("circumflex", "").split())
        self.circumflex_endings = tuple(content.get("circumflex_endings", "").split())
        self.free_before = frozenset(content["free_space_before"].split())
        self.free_after = frozenset(content["free_space_after"].split())
        self.spoken_marks: dict[str, str] = content["marks"]
        self.typing: list[str] = content["typing"].split()
