"""Correct a copy: align it with the original, and classify and explain each difference."""

from tutor.alignment import Step, align_words
from tutor.dictation import classification
from tutor.dictation.classification import Verdict
from tutor.dictation.differences import Difference, Side, differences
from tutor.dictation.location import locate
from tutor.dictation.original import Original
from tutor.dictation.records import TYPOGRAPHY, Correction, Letters, Mistake, Problem
from tutor.dictation.regrouping import regrouped
from tutor.dictation.resemblance import is_other_text, is_plainly_other_text
from tutor.dictation.typography import is_word, key, letters_of, plain
from tutor.dictation.wording import Wording, deciding_ties

_FEWEST_WORDS_TO_TELL = 4
_NO_ERROR = Verdict("typography", "typography")


def correct(original: Original, copy: str, wording: Wording) -> Correction:
    return _Copy(original, copy, wording).correction()


class _Copy:
    def __init__(self, original: Original, text: str, wording: Wording) -> None:
        self._original, self._text, self._wording = original, text, wording
        self._language = original.language
        self._tokens = self._language.writing.tokenize(text)
        self._keys = [key(token) for token in self._tokens]
        self._sides = Side(text, self._tokens), Side(original.text, original.tokens)

    def correction(self) -> Correction:
        original = self._original
        if original.word_count and not self._tokens:
            return self._refused("empty")
        if is_plainly_other_text(self._keys, original.keys):
            return self._refused("other_text")
        steps = align_words(self._keys, original.keys, self._language.orthography.costs)
        can_tell = original.word_count >= _FEWEST_WORDS_TO_TELL
        if can_tell and is_other_text(self._keys, original.keys, steps):
            return self._refused("other_text")
        steps = regrouped(steps, self._keys, original.keys, self._language)
        mistakes = tuple(map(self._mistake, differences(*self._sides, steps)))
        cuts = tuple(
            self._tokens[step.start].start
            for step in steps
            if step.start and not step.is_gap and original.is_bound(step.target_start)
        )
        return Correction(
            self._text,
            "errors" if any(mistake.code != TYPOGRAPHY for mistake in mistakes) else "correct",
            original.text,
            mistakes,
            words=original.word_count,
            cuts=cuts,
        )

    def _refused(self, problem: Problem) -> Correction:
        text, words = self._original.text, self._original.word_count
        whole = Mistake(
            "dictation.missing_word",
            0,
            len(self._text),
            text,
            self._wording.say(problem),
            kind="missing_word",
            original_start=0,
            original_end=len(text),
            weight=words,
            tags=("WordMiss", "MultiWord"),
        )
        return Correction(self._text, "errors", text, (whole,), words=words, problem=problem)

    def _mistake(self, difference: Difference) -> Mistake:
        tokens, span = difference
        written = self._text[span.start : span.end]
        expected = self._original.text[span.target_start : span.target_end]
        counts = (
            sum(map(is_word, self._tokens[tokens.start : tokens.end])),
            sum(map(is_word, self._original.tokens[tokens.target_start : tokens.target_end])),
        )
        letters: tuple[Letters, ...] = ()
        if tokens.is_gap:
            verdict, tags = self._of_gap(tokens, max(counts))
        else:
            verdict, tags = self._of_pair(tokens, _tidy(written), _tidy(expected)), ()
            if verdict.kind != "typography":
                costs = self._language.orthography.costs
                letters, tags = locate(
                    self._text,
                    self._original.text,
                    span,
                    costs,
                    is_inflection=verdict.kind == "grammatical",
                )
        if max(counts) > 1 and verdict.kind != "typography":
            tags += ("MultiWord",) if tokens.is_gap else ("MultiWord", "BetWord")
        return Mistake(
            f"dictation.{'homophone' if verdict.is_homophone else verdict.kind}",
            span.start,
            span.end,
            expected,
            self._wording.message(verdict, " ".join(written.split()), " ".join(expected.split())),
            verdict.conflicts,
            kind=verdict.kind,
            original_start=span.target_start,
            original_end=span.target_end,
            weight=0 if verdict.kind == "typography" else max(*counts, 1) if tokens.is_gap else 1,
            tags=tags,
            letters=letters,
            written=verdict.written,
            expected=verdict.expected,
            ties=deciding_ties(verdict),
        )

    def _of_gap(self, tokens: Step, words: int) -> tuple[Verdict, tuple[str, ...]]:
        if tokens.start < tokens.end:
            side, tag = "extra", "WordExtra"
            is_sentence = words > 1 and self._keys[tokens.end - 1][-1] in ".!?"
            is_sentence = is_sentence and self._original.is_bound(tokens.target_start)
        elif tokens.target_start < tokens.target_end:
            side, tag = "missing", "WordMiss"
            is_sentence = all(map(self._original.is_bound, tokens[2:]))
        else:
            return self._of_space(tokens), ("BetWord", "OnlySep")
        if not words:
            return Verdict("punctuation", f"{side}.mark"), (tag, "OnlySep")
        size = "sentence" if is_sentence else "passage" if words > 1 else "word"
        return Verdict(f"{side}_word", f"{side}.{size}"), (tag,)

    def _of_space(self, tokens: Step) -> Verdict:
        """Only a space that is missing or extra between two tokens can be an error."""
        position, keys = tokens.target_start, self._original.keys
        orthography = self._language.orthography
        if (
            not 0 < position < len(keys)
            or keys[position] in orthography.free_before
            or keys[position - 1] in orthography.free_after
        ):
            return _NO_ERROR
        has_space = self._sides[0].has_space_before(tokens.start)
        if has_space == self._sides[1].has_space_before(position):
            return _NO_ERROR
        return Verdict("space", "extra.space" if has_space else "missing.space")

    def _of_pair(self, tokens: Step, written: str, expected: str) -> Verdict:
        original, language = self._original, self._language
        keys = self._keys[tokens.start : tokens.end]
        if keys == original.keys[tokens.target_start : tokens.target_end] or written == expected:
            return _NO_ERROR
        if not (letters_of(written) and letters_of(expected)):
            return Verdict("punctuation", "mark")
        if language.is_variant(written, expected):
            return Verdict("typography", "variant")
        forms = [token.text for token in self._tokens[tokens.start : tokens.end] if is_word(token)]
        positions = [at for at in range(*tokens[2:]) if is_word(original.tokens[at])]
        words = [original.word(at) for at in positions]
        if words and written.lower() == expected.lower():
            opens = original.opens_sentence(positions[0])
            return classification.of_capitals(written, words[0], opens=opens)
        if letters_of(written).lower() == letters_of(expected).lower():
            if more := expected.count("-") - written.count("-"):
                return Verdict(
                    "punctuation",
                    "hyphen" if more > 0 else "plain" if "-" in expected else "no_hyphen",
                )
            if len(forms) <= 1 and len(words) <= 1:
                return Verdict("punctuation", "plain")
        if not (forms and words):
            return Verdict("lexical", "plain")
        if len(forms) == len(words) == 1:
            return classification.of_word(plain(forms[0]), words[0], language)
        return classification.of_regrouping(forms, words, language)


def _tidy(text: str) -> str:
    return " ".join(plain(text).split())
