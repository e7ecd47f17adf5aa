"""Every mistake in a coded file: of syntax, of pairing, and of spelling inside the brackets."""

from bisect import bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from tutor.composition.brackets import write_bracket
from tutor.composition.files import Composition, coded_writing
from tutor.composition.languages import Language, language_of
from tutor.composition.notation import Coded, Correction, Form, Mistake
from tutor.composition.spelling import are_near
from tutor.text.sentences import split_sentences


class Finding(NamedTuple):
    source: str
    line: int
    column: int
    cause: str
    right_form: str


def validate(composition: Composition, *, spelling: bool = True) -> Iterator[Finding]:
    language = language_of(composition.language_code)
    for block in composition.blocks():
        coded = block.coded
        mistakes = [*coded.mistakes, *_far_transpositions(coded, language)]
        for correction in coded.corrections if spelling else []:
            mistakes += _misspellings(correction, coded, language)
        mistakes.sort()
        places = block.places(mistake.offset for mistake in mistakes)
        for (line, column), (_, cause, right_form) in zip(places, mistakes, strict=True):
            yield Finding(composition.name, line, column, cause, right_form)


def _far_transpositions(coded: Coded, language: Language) -> Iterator[Mistake]:
    # Paired halves share their words.
    halves: dict[tuple[int, int], list[Correction]] = {}
    for half in coded.corrections:
        if half.move and half.right.text and half.written.text:
            halves.setdefault((half.right.offsets[0], half.written.offsets[0]), []).append(half)
    spans = split_sentences(coded.text, coded_writing(language.writing)) if halves else []
    starts = [start for start, _ in spans]
    for first, second in halves.values():
        if bisect_right(starts, first.start) != bisect_right(starts, second.start):
            typed = coded.text[first.start : first.end]
            cause = f"the transposition {typed} is unpaired in its sentence"
            yield Mistake(first.start, cause, f"({first.right.text}+) and (-{first.written.text})")


def _misspellings(correction: Correction, coded: Coded, language: Language) -> Iterator[Mistake]:
    def is_misspelt(form: Form) -> bool:
        is_own = bool(form.text) and correction.start <= form.offsets[0] < correction.end
        return is_own and form.offsets[0] not in coded.names and not language.knows(form.text)

    right, meant = correction.right, correction.meant
    supplied = {right.text: right} | ({meant.text: meant} if correction.slip else {})
    typed = coded.text[correction.start : correction.end]
    for form in filter(is_misspelt, supplied.values()):
        first, last = (form.offsets[n] - correction.start for n in (0, -1))
        guess = language.nearest(form.text)
        forms = [typed[:first] + guess + typed[last + 1 :]] if guess else []
        forms.append(f"{typed[:first]}@{typed[first:]} if it is a name")
        cause = f"the correction “{form.text}” is itself not in the dictionary"
        yield Mistake(form.offsets[0], cause, ", or ".join(forms))
    is_word_error = correction.change == "substitution" and not (correction.slip or correction.move)
    if is_word_error and is_misspelt(meant) and are_near(meant.text, right.text):
        as_slip = write_bracket(Correction("", right, right, meant, None))
        if language.knows(right.text):
            yield Mistake(
                meant.offsets[0], f"“{meant.text}” is no word, so it is misspelt", as_slip
            )
