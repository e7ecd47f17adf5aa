"""Turn the grammar's findings about one passage into diagnoses with offsets, fixes and words."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from tutor.check.edits import Edit, Editor, Move, Replace, hull
from tutor.check.messages import Catalogue, fill
from tutor.check.variants import capitalised
from tutor.diagnosis import Conflict, Diagnosis, Doubt
from tutor.lexicon import GermanLexicon
from tutor.lexicon.semantic_classes import SemanticClasses

Json = Any
_CLASSES_NAMED = 2


class Explained(NamedTuple):
    diagnosis: Diagnosis
    edits: Sequence[Edit]


@dataclass(frozen=True, slots=True)
class Explainer:
    editor: Editor
    # Prolog counts the words of the passage from 1; these are their places among all tokens.
    positions: Sequence[int]
    lexicon: GermanLexicon
    classes: SemanticClasses
    catalogue: Catalogue
    rule_message: Callable[[str], str]
    swiss: bool

    def diagnosis(self, finding: Json) -> Explained:
        _, code, place, written_edits, message, clashes, alternatives = finding
        edits = self._edits(written_edits)
        replacement: str | None = None
        if edits:
            start, end, replacement = self.editor.change(edits)
        if not edits or replacement == self.editor.text[start:end]:
            edits, replacement = [], None
            start, end = self._offsets(*place)
        diagnosis = Diagnosis(
            code,
            start,
            end,
            replacement,
            self._message(message, edits),
            tuple(
                Conflict(name, tuple(found), tuple(wanted)) for _, name, found, wanted in clashes
            ),
            tuple(self.diagnosis(other).diagnosis for other in alternatives),
            message[1] if message[0] == "rule" else None,
        )
        return Explained(diagnosis, edits)

    def doubt(self, reason: Json, first: int, stop: int) -> Doubt:
        if isinstance(reason, str):
            reason = ["key", f"doubt.{reason}", [["words", ["span", first, stop]]]]
        return Doubt(*self._offsets(first, stop), self._message(reason, ()))

    def _tokens(self, first: int, stop: int) -> tuple[int, int]:
        if first < stop and first <= len(self.positions):
            return self.positions[first - 1], self.positions[
                min(stop - 2, len(self.positions) - 1)
            ] + 1
        at = self._gap(first)
        return at, at

    def _gap(self, before: int) -> int:
        """The token before which to insert, outside any quotation marks and brackets."""
        if before == 1:
            return self.positions[0]
        tokens = self.editor.tokens
        at = self.positions[before - 2] + 1
        limit = self.positions[before - 1] if before <= len(self.positions) else at
        while at < limit and (tokens[at].kind != "quote" or tokens[at].start == tokens[at - 1].end):
            at += 1
        return at

    def _offsets(self, first: int, stop: int) -> tuple[int, int]:
        first, stop = self._tokens(first, stop)
        if first < stop:
            return self.editor.span(first, stop)
        at = self.editor.tokens[first - 1].end if first else 0
        return at, at

    def _edits(self, written: Json) -> list[Edit]:
        """Empty if the lexicon lacks one of the forms."""
        edits: list[Edit] = []
        for kind, first, stop, target in written:
            if kind == "move":
                edits.append(Move(*self._tokens(first, stop), self._gap(target)))
                continue
            words = [self._form(word) for word in target]
            if not all(words):
                return []
            spelt = (word.replace("ß", "ss") if self.swiss else word for word in words if word)
            edits.append(Replace(*self._tokens(first, stop), tuple(spelt)))
        return edits

    def _form(self, request: Json) -> str | None:
        match request:
            case ["noun", lemma, gender, case, number]:
                return self.lexicon.noun_form(lemma, gender, case, number)
            case ["verb", lemma, form, tense, person]:
                return self.lexicon.verb_form(lemma, form, tense, person)
            case ["comparative", lemma]:
                readings = self.lexicon.readings(lemma)
                forms = (self.lexicon.paradigm(reading).get("comparative") for reading in readings)
                return next(filter(None, forms), None)
            case ["copy", at]:
                return self._excerpt(at, at + 1)
            case ["capitalised", at]:
                return capitalised(self._excerpt(at, at + 1))
            case _:
                return str(request)

    def _excerpt(self, first: int, stop: int, edits: Sequence[Edit] = ()) -> str:
        """Words as a message quotes them, without the capital that only opens the sentence."""
        first, stop = self._tokens(first, stop)
        if edits:
            low, high = hull(edits)
            if low <= stop and first <= high:
                first, stop = min(first, low), max(stop, high)
        plain = Editor(self.editor.text, self.editor.tokens, {})
        inner = self.editor.openers.get(first)
        if inner and first < stop and inner.lower() == self.editor.tokens[first].text.lower():
            edits = [Replace(first, first + 1, (inner,)), *edits]
        return " ".join(plain.apply(edits, first, stop).split())

    def _message(self, message: Json, edits: Sequence[Edit]) -> str:
        kind, key, pairs = message
        values = dict(pairs)
        template = self.rule_message(key) if kind == "rule" else self.catalogue.template(key)

        def value_of(name: str) -> str:
            match values.get(name):
                case ["word", at]:
                    return self._excerpt(at, at + 1)
                case ["span", first, stop]:
                    return self._excerpt(first, stop)
                case ["fixed", first, stop]:
                    return self._excerpt(first, stop, edits)
                case ["mended", first, stop, own]:
                    return self._excerpt(first, stop, self._edits(own))
                case ["terms", names]:
                    return self.catalogue.terms([str(name) for name in names])
                case ["classes", names]:
                    language = self.catalogue.language
                    labels = [self.classes.label(name, language) for name in names]
                    return self.catalogue.either(labels[:_CLASSES_NAMED])
                case ["text", text]:
                    return str(text)
                case _:
                    return (
                        " ".join(self.editor.apply(edits, *hull(edits)).split()) if edits else "…"
                    )

        return fill(template, value_of)
