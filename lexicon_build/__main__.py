"""The steps of the build, in order."""

import gc
import sys
from collections import Counter
from pathlib import Path

from lexicon_build import sources
from lexicon_build.adjectives import harvest_adjectives, listed_adjectives
from lexicon_build.compounds import with_compound_facts
from lexicon_build.draft import WORDS, Draft
from lexicon_build.frequencies import with_frequencies
from lexicon_build.names import listed_names
from lexicon_build.nouns import listed_nouns
from lexicon_build.verbs import harvest_verbs, listed_verbs, with_particles
from lexicon_build.writer import write_database
from tutor.lexicon.german import DATABASE


def build(downloads: Path) -> Draft:
    """Convert the sources, mend and extend them, and work out what depends on the whole."""
    draft = Draft(sources.word_frequencies())
    rows = sources.noun_rows(downloads)
    draft.extend(listed_nouns(rows, draft))
    draft.extend(listed_names(rows, draft))
    draft.extend(listed_verbs(sources.verb_tables(downloads)))
    draft.extend(listed_adjectives(sources.adjective_tables(downloads), draft))
    for name in ("nouns", "names", "verbs", "adjectives"):
        draft.apply(WORDS / f"{name}.txt")
    draft.extend(harvest_verbs(draft))
    draft.extend(harvest_adjectives(draft))
    for step in (with_particles, with_frequencies, with_compound_facts):
        draft.replace(step(draft))
    return draft


if __name__ == "__main__":
    gc.disable()  # nearly all that is built stays alive, so collecting only costs time
    finished = build(Path(sys.argv[1]))
    write_database(finished, DATABASE)
    for kind, count in sorted(Counter(entry.identity[0] for entry in finished.all).items()):
        print(f"{count:7,} {kind}s")
