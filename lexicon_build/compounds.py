"""Finds the heads of the listed compounds, and learns linking elements from them."""

from collections import Counter
from collections.abc import Iterator

from lexicon_build.draft import Draft
from tutor.lexicon.compounds import Compounds, possible_links
from tutor.lexicon.letters import capitalised
from tutor.lexicon.notation import Entry
from tutor.lexicon.nouns import NounEntry
from tutor.lexicon.vocabulary import Vocabulary

_ENOUGH_COMPOUNDS = 6
_USUAL_LINK = 0.07  # the share of a noun's compounds that makes a linking form acceptable


def with_compound_facts(draft: Draft) -> Iterator[Entry]:
    """Every entry, the nouns with their heads and linking forms."""
    compounds = Compounds(Vocabulary(draft))
    starts = _first_parts(draft, compounds)
    for entry in draft.all:
        if isinstance(entry, NounEntry):
            heads = entry.heads or _heads(entry, compounds, draft)
            entry = entry._replace(heads=heads, links=entry.links or _links(entry, starts))
        yield entry


def _first_parts(draft: Draft, compounds: Compounds) -> Counter[str]:
    """How many words in use start with each string and end in a noun."""
    starts: Counter[str] = Counter()
    is_head: dict[str, bool] = {}
    for word, zipf in draft.frequencies.items():
        if zipf < 1.7:
            continue
        for cut in range(3, len(word) - 3):
            tail = word[cut:]
            if tail not in is_head:
                is_head[tail] = draft.frequency(tail) > 3 and bool(
                    compounds.noun_heads(capitalised(tail), lenient=False)
                )
            if is_head[tail]:
                starts[capitalised(word[:cut])] += 1
    return starts


def _links(noun: NounEntry, starts: Counter[str]) -> tuple[str, ...]:
    counts = {form: starts[form.replace("ß", "ss")] for form in sorted(possible_links(noun))}
    total = sum(counts.values())
    if total < _ENOUGH_COMPOUNDS:
        return ()
    usual = [form for form, count in counts.items() if count >= max(total * _USUAL_LINK, 2)]
    return tuple(sorted(usual, key=lambda form: -counts[form]))


def _heads(noun: NounEntry, compounds: Compounds, draft: Draft) -> tuple[str, ...]:
    """The nouns at the end of a lemma that inflect as it does."""
    _, hyphen, last = noun.lemma.rpartition("-")
    found: list[Entry] = list(draft.entries(last)) if hyphen else []
    found += [head for _, heads in compounds.noun_splits(last, lenient=True) for head in heads]
    agreeing = (
        head.lemma
        for head in found
        if isinstance(head, NounEntry)
        and noun.lemma.lower().endswith(head.lemma.lower())
        and head.gender == noun.gender
        and _shares_plural(noun, head)
    )
    return tuple(dict.fromkeys(agreeing))


def _shares_plural(noun: NounEntry, head: NounEntry) -> bool:
    endings = tuple(form.lower() for form in head.plurals)
    return not noun.plurals or not endings or any(p.lower().endswith(endings) for p in noun.plurals)
