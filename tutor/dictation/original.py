"""The dictated text. A sentence is analysed when a word of it is first asked for."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import pairwise

from tutor.dictation.language import Language
from tutor.dictation.library import Dictation
from tutor.dictation.records import Word
from tutor.dictation.typography import is_word, key
from tutor.text.sentences import split_sentences

# For each sentence that was analysed before, a word for each of its tokens.
Prepared = Mapping[str, Sequence[Word]]


def sentences_of(dictation: Dictation, language: Language) -> tuple[str, ...]:
    text = dictation.text
    spans = () if dictation.sentences else split_sentences(text, language.writing)
    return dictation.sentences or tuple(text[start:end] for start, end in spans)


class Original:
    def __init__(self, text: str, language: Language, prepared: Prepared | None = None) -> None:
        self._prepared = prepared or {}
        self.text = text
        self.language = language
        self.tokens = language.writing.tokenize(text)
        self.keys = [key(token) for token in self.tokens]
        self.word_count = sum(map(is_word, self.tokens))
        self.sentences = split_sentences(text, language.writing)
        offsets = [token.start for token in self.tokens]
        # The first token of each sentence, and the end of the last.
        self.bounds = [*(bisect_left(offsets, start) for start, _ in self.sentences), len(offsets)]
        self._analysed: dict[int, Callable[[int], Word]] = {}

    def word(self, position: int) -> Word:
        number = self._sentence_of(position)
        return self._words(number)(position - self.bounds[number])

    def words(self) -> list[Word]:
        """Every word, without the marks and figures."""
        return [self.word(at) for at, token in enumerate(self.tokens) if token.kind == "word"]

    def analysis(self) -> Iterator[tuple[str, list[Word]]]:
        for (start, end), (first, stop) in zip(self.sentences, pairwise(self.bounds), strict=True):
            yield self.text[start:end], [self.word(at) for at in range(first, stop)]

    def opens_sentence(self, position: int) -> bool:
        first = self.bounds[self._sentence_of(position)]
        return not any(is_word(self.tokens[at]) for at in range(first, position))

    def is_bound(self, position: int) -> bool:
        return self.bounds[bisect_left(self.bounds, position)] == position

    def _sentence_of(self, position: int) -> int:
        return bisect_right(self.bounds, position) - 1

    def _words(self, number: int) -> Callable[[int], Word]:
        if number not in self._analysed:
            start, end = self.sentences[number]
            tokens = [
                token._replace(start=token.start - start, end=token.end - start)
                for token in self.tokens[self.bounds[number] : self.bounds[number + 1]]
            ]
            known = self._prepared.get(self.text[start:end], ())
            if [word.form for word in known] == [token.text for token in tokens]:
                self._analysed[number] = known.__getitem__
            else:
                self._analysed[number] = self.language.in_context(self.text[start:end], tokens)
        return self._analysed[number]
