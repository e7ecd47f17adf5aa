"""An instructor's course folder."""

from dataclasses import dataclass
from pathlib import Path

from tutor.diagnosis import Diagnosis
from tutor.lexicon import GermanLexicon


@dataclass(frozen=True)
class Course:
    rule_files: tuple[Path, ...] = ()
    class_files: tuple[Path, ...] = ()
    # Prolog terms verb(Lemma, Auxiliary, Frames), as in prolog/lexicon/verbs.pl.
    valency: tuple[str, ...] = ()
    muted: tuple[str, ...] = ()

    def add_words(self, lexicon: GermanLexicon) -> None:
        pass

    def mutes(self, diagnosis: Diagnosis) -> bool:
        return diagnosis.code in self.muted


def load_course(folder: Path) -> Course:
    return Course(rule_files=tuple(sorted(folder.glob("rules/*.pl"))))
