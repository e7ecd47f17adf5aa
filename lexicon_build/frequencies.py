"""Shares out the frequency of each spelling among the lexemes that have it.

wordfreq counts case-folded spellings, so `aber` lumps a conjunction with a rare noun. Each kind
of word uses its forms in known proportions, and so the forms that are a lexeme's own (Abers)
tell how much of a shared spelling it can explain. Expectation maximisation does the sums.
"""

import math
from collections import Counter
from collections.abc import Iterator

from lexicon_build.draft import Draft, read_words
from tutor.lexicon.adjectives import AdjectiveEntry
from tutor.lexicon.names import NameEntry
from tutor.lexicon.notation import Entry
from tutor.lexicon.nouns import NounEntry
from tutor.lexicon.verbs import VerbEntry

Shares = dict[str, float]

_ROUNDS = 12
_RARE = 2.0
_UNSEEN = 10.0  # occurrences in a billion words, for a lexeme that wordfreq lacks
_ENDING_SHARES = {"e": 0.25, "en": 0.27, "er": 0.07, "es": 0.05, "em": 0.02}
_SLOT_SHARES = {
    ("infinitive", None, None): 0.33,
    ("zu_infinitive", None, None): 0.05,
    ("participle", None, None): 0.27,
    ("finite", "present", "1s"): 0.04,
    ("finite", "present", "2s"): 0.01,
    ("finite", "present", "3s"): 0.2,
    ("finite", "past", "3s"): 0.08,
    ("finite", "past", "3p"): 0.03,
}


def _shares(entry: Entry) -> Shares:
    """The part of a lexeme's occurrences that is expected in each spelling."""
    groups: list[tuple[tuple[str, ...], float]]
    match entry:
        case NounEntry():
            groups = [(entry.forms("nominative", "singular"), 0.7), (entry.plurals, 0.2)]
            groups += [(entry.forms("dative", "plural"), 0.05)]
            groups += [(entry.genitives, 0.05)]
        case VerbEntry():
            table = entry.table()
            groups = [(table.get(slot, ()), share) for slot, share in _SLOT_SHARES.items()]
        case AdjectiveEntry():
            groups = [] if "nominal" in entry.flags else [((entry.lemma,), 0.34)]
            for ending, share in _ENDING_SHARES.items():
                groups.append((tuple(stem + ending for stem in entry.stems), share))
        case NameEntry():
            groups = [((entry.lemma,), 0.96), ((entry.genitive,), 0.04)]
    shares: Shares = {}
    for forms, share in groups:
        for form in forms:
            shares[form.casefold()] = shares.get(form.casefold(), 0.0) + share / len(forms)
    total = sum(shares.values())
    return {form: share / total for form, share in shares.items()}


def _prior(entry: Entry, draft: Draft) -> float:
    """Whom to favour where the forms cannot tell."""
    if isinstance(entry, NameEntry):
        prior = {"family": 0.005, "other": 0.05}.get(entry.kind, 0.5)
        return prior * (0.02 if draft.knows(entry.lemma.lower()) else 1.0)
    if isinstance(entry, AdjectiveEntry) and "nominal" in entry.flags:
        return 0.2
    return 1.0


def _preset(entry: Entry, rare: frozenset[str], draft: Draft) -> Entry:
    """Give a value to the nouns whose forms cannot tell it."""
    if not isinstance(entry, NounEntry) or entry.zipf:
        return entry
    if entry.lemma.endswith("isch") and entry.gender == "neuter" and not entry.plurals:
        return entry._replace(zipf=round(max(draft.frequency(entry.lemma) - 0.3, 1.0), 1))
    return entry._replace(zipf=_RARE) if entry.lemma in rare else entry


def with_frequencies(draft: Draft) -> Iterator[Entry]:
    """Every entry with its zipf value; one that a word list has set is kept."""
    closed = sorted({word.casefold() for word in draft.function_words})
    rare = read_words("rare_nouns.txt")
    entries = [_preset(entry, rare, draft) for entry in draft.all]
    lexemes = [*map(_shares, entries), *({word: 1.0} for word in closed)]
    counts = {word: 10**zipf for word, zipf in draft.frequencies.items()}
    claims = Counter(form for shares in lexemes for form in shares)
    is_closed = set(closed).__contains__

    def first_estimate(entry: Entry, shares: Shares) -> float:
        # No lexeme is much commoner than its least frequent major form allows.
        ceiling = min(
            counts.get(form, _UNSEEN) / share * (1.0 if share > 0.15 else 5.0)
            for form, share in shares.items()
        )
        own = any(claims[form] == 1 for form in shares)
        is_shadowed = not own and all(map(is_closed, shares))
        return ceiling * _prior(entry, draft) * (0.001 if is_shadowed else 1.0)

    sizes = [first_estimate(*pair) for pair in zip(entries, lexemes, strict=False)]
    sizes += [counts.get(word, 0.0) for word in closed]
    seen = [{f: share for f, share in shares.items() if f in counts} for shares in lexemes]
    fixed = {place: 10**entry.zipf for place, entry in enumerate(entries) if entry.zipf}
    for _ in range(_ROUNDS):
        sizes = [fixed.get(place, size) for place, size in enumerate(sizes)]
        expected = dict.fromkeys(claims, 1e-9)
        for size, shares in zip(sizes, seen, strict=True):
            for form, share in shares.items():
                expected[form] += size * share
        sizes = [
            size * sum(share * counts[form] / expected[form] for form, share in shares.items())
            for size, shares in zip(sizes, seen, strict=True)
        ]
    for entry, size in zip(entries, sizes, strict=False):
        yield entry._replace(zipf=entry.zipf or round(math.log10(max(size, _UNSEEN)), 1))
