"""A dictionary entry cut down to what a learner needs. `tutor word` shows all of it."""

from collections.abc import Iterator, Sequence

from tutor.inspection.dictionary import Lexeme
from tutor.inspection.features import CASES
from tutor.practice.feedback import Grid, Remark, Saying

_ARTICLES = {"masculine": "der", "feminine": "die", "neuter": "das", "plural only": "die"}
_PERSONS = {"1s": "ich", "2s": "du", "3s": "er/sie/es", "1p": "wir", "2p": "ihr", "3p": "sie/Sie"}
_SLOTS = {
    "none": "no object",
    "acc": "accusative",
    "dat": "dative",
    "gen": "genitive",
    "refl": "sich",
    "refl_dat": "sich (dative)",
    "place": "wo?",
    "direction": "wohin?",
    "predicate": "nominative or adjective",
    "clause": "a clause",
    "zu": "infinitive with zu",
    "inf": "infinitive",
    "no_subject": "no subject",
}
_MODALS = {"können", "müssen", "wollen", "dürfen", "sollen"}
_MOST_FRAMES = 3


def word_cards(lexemes: Sequence[Lexeme]) -> Iterator[Saying]:
    cards = [list(_card(lexeme)) for lexeme in lexemes]
    # A bare heading, such as the interjection “gut”, is noise beside a full entry.
    for card in [card for card in cards if card[1:]] or cards:
        yield from card


def _card(lexeme: Lexeme) -> Iterator[Saying]:
    kind, _, detail = lexeme.category.partition(", ")
    article = f"{_ARTICLES[detail]} " if detail in _ARTICLES else ""
    yield Remark(f"{article}{lexeme.lemma} ({lexeme.category})", "task")
    yield from map(Remark, _usage(lexeme))
    if rows := _conjugation(lexeme.paradigm) if kind == "verb" else _forms(lexeme.paradigm):
        yield Grid(rows)


def _usage(lexeme: Lexeme) -> Iterator[str]:
    facts = dict(lexeme.facts)
    if lexeme.category == "preposition":
        yield f"Takes the {' or '.join(case for case in CASES if case in facts['reading'])}."
    if lexeme.lemma in _MODALS:  # the grammar knows this of them without a frame
        yield "Goes with: infinitive"
    elif not facts.get("valency", "not listed").startswith("not listed"):
        frames = facts["valency"].split(" | ")
        first, *others = map(_frame, frames[:_MOST_FRAMES])
        yield f"Goes with: {first}"
        yield from (f"       or: {other}" for other in others)
    if participle := lexeme.paradigm.get("participle"):
        auxiliary = f", with {facts['perfect']}" if "perfect" in facts else ""
        yield f"Perfect: {participle}{auxiliary}"


def _frame(frame: str) -> str:
    """“refl (über+acc)” is “sich and über + accusative (optional)”."""

    def slot(text: str) -> str:
        *preposition, name = text.strip("()").split("+")
        optional = " (optional)" if text.startswith("(") else ""
        return " + ".join([*preposition, _SLOTS.get(name, name)]) + optional

    return " and ".join(map(slot, frame.split()))


def _conjugation(paradigm: dict[str, str]) -> list[list[str]]:
    tenses = ("present", "past")
    rows = [
        [pronoun, *(paradigm.get(f"{tense} {person}", "") for tense in tenses)]
        for person, pronoun in _PERSONS.items()
    ]
    return [["", *tenses], *rows]


def _forms(paradigm: dict[str, str]) -> list[list[str]]:
    if "positive" in paradigm:
        return [[form for label, form in paradigm.items() if not label.startswith("-")]]
    columns = ("masculine", "feminine", "neuter", "singular", "plural")
    used = [column for column in columns if any(f"{c} {column}" in paradigm for c in CASES)]
    rows = [[f"{c[:3]}.", *(paradigm.get(f"{c} {column}", "") for column in used)] for c in CASES]
    return [["", *used], *(row for row in rows if any(row[1:]))] if used else []
