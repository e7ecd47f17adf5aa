"""A course's words.yaml: principal parts as a textbook gives them, and valency."""

import re
from operator import methodcaller
from pathlib import Path

from tutor.check.course import Word
from tutor.course.documents import Fields, read_document
from tutor.course.valency import parse_valency
from tutor.engine import atom, compound
from tutor.errors import InputError

_GENDERS = {"der": "masculine", "die": "feminine", "das": "neuter"}
_AUXILIARIES = {"hat": "haben", "ist": "sein", "hat/ist": "either", "ist/hat": "either"}
_FORMS = r"[^\s,]+"
_PARTS = re.compile(
    rf"(?P<present>{_FORMS})(?: (?P<prefix>\w+))?, ?(?P<past>{_FORMS})(?(prefix) (?P=prefix)), ?"
    rf"(?P<auxiliary>{'|'.join(_AUXILIARIES)}) (?P<participle>{_FORMS})"
)
# A whole form or an ending, with / between variants.
_NOUN_FORM = re.compile(r"(-[a-z]*|\w[\w-]*)(/(-[a-z]*|\w[\w-]*))*")


def read_words(path: Path) -> tuple[tuple[Word, ...], tuple[str, ...]]:
    """The words for the lexicon, and the verbs' valency for the grammar."""
    document = read_document(path, ("nouns", "verbs", "adjectives"))
    nouns = [_noun(*entry) for entry in document.named("nouns", ("genitive", "plural"))]
    verbs = [_verb(*entry) for entry in document.named("verbs", ("parts", "valency"))]
    degrees = ("comparative", "superlative")
    adjectives = [
        _word(fields, "add_adjective", lemma, *map(fields.optional, degrees))
        for lemma, fields in document.named("adjectives", degrees)
    ]
    return (*nouns, *(word for word, _ in verbs), *adjectives), tuple(term for _, term in verbs)


def _word(fields: Fields, method: str, *arguments: str | None) -> Word:
    return Word(methodcaller(method, *arguments), fields.path, fields.line)


def _noun(name: str, fields: Fields) -> Word:
    article, _, lemma = name.partition(" ")
    if article not in _GENDERS or not lemma[:1].isupper():
        cause = f"“{name}”: write a noun with its article and its capital, as in “der Tisch”"
        raise InputError(fields.path, fields.line, cause)
    if fields.text("plural") == "only":
        return _word(fields, "add_noun", lemma, None, None, None)
    plural = None if fields.text("plural") == "none" else _noun_form(fields, "plural")
    unchanged = article == "die" and not fields.optional("genitive")
    genitive = None if unchanged else _noun_form(fields, "genitive")
    return _word(fields, "add_noun", lemma, _GENDERS[article], genitive, plural)


def _noun_form(fields: Fields, key: str) -> str:
    form = fields.text(key)
    if not _NOUN_FORM.fullmatch(form) or form[0].islower():
        raise fields.error(key, f"“{key}” is a form without its article, or an ending such as -es")
    return form


def _verb(infinitive: str, fields: Fields) -> tuple[Word, str]:
    parts = _PARTS.fullmatch(fields.text("parts").replace(" sich", ""))
    if not parts:
        raise fields.error("parts", "write the parts as in “ruft an, rief an, hat angerufen”")
    try:
        frames = parse_valency(fields.text("valency"))
    except ValueError as error:
        raise fields.error("valency", str(error)) from None
    forms = parts["present"], parts["past"], parts["participle"], parts["prefix"] or ""
    term = compound("verb", atom(infinitive), _AUXILIARIES[parts["auxiliary"]], frames)
    return _word(fields, "add_verb", infinitive, *forms), term
