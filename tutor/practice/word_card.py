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
_PLURAL_ONLY = "noun, plural only"
_MINOR = ("interjection", "approximator")
_CLASSES = {
    "subordinator": "conjunction; the verb goes last",
    "contraction": "preposition, here joined with an article",
    "postposition": "preposition after its noun",
    "degree": "adverb",
}
_MOST_FRAMES = 3


def word_cards(lexemes: Sequence[Lexeme]) -> Iterator[Saying]:
    cards: list[list[Saying]] = []
    for lexeme in [one for one in lexemes if not _is_noise(one, lexemes)] or lexemes:
        if (card := list(_card(lexeme))) not in cards:
            cards.append(card)
            yield from card


def _is_noise(lexeme: Lexeme, lexemes: Sequence[Lexeme]) -> bool:
    """Who looks up “gut”, “weil” or “Leute” means no exclamation, “weilen” or “das Leut”."""
    readings = [text for name, text in lexeme.facts if name == "reading"]
    if lexeme.category.startswith("noun") and lexeme.category != _PLURAL_ONLY:
        return any(other.category == _PLURAL_ONLY for other in lexemes) and not any(
            "singular" in reading for reading in readings
        )
    return lexeme.category in _MINOR or readings == ["imperative 2s"]


def _card(lexeme: Lexeme) -> Iterator[Saying]:
    kind, _, detail = lexeme.category.partition(", ")
    article = f"{_ARTICLES[detail]} " if detail in _ARTICLES else ""
    category = _CLASSES.get(lexeme.category, lexeme.category)
    yield Remark(f"{article}{lexeme.lemma} ({category})", "task")
    yield from map(Remark, _usage(lexeme))
    paradigm = lexeme.paradigm
    if rows := _conjugation(paradigm) if kind == "verb" else _forms(paradigm):
        yield Grid(rows)


def _usage(lexeme: Lexeme) -> Iterator[str]:
    facts = dict(lexeme.facts)
    if lexeme.category in ("preposition", "postposition", "contraction"):
        cases = [case for case in CASES if case in facts["reading"]]
        if cases == ["dative", "genitive"]:
            yield "Takes the genitive. The dative is also heard."
        else:
            yield f"Takes the {' or '.join(cases)}."
    frames = facts.get("valency", "not listed").split(" | ")
    if lexeme.category == "adjective":  # mostly a measure, as in “drei Jahre alt”, and no object
        frames = [frame for frame in frames if frame != "acc"]
    if lexeme.lemma in _MODALS:  # the grammar knows this of them without a frame
        yield "Goes with: infinitive"
    elif frames and not frames[0].startswith("not listed"):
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
