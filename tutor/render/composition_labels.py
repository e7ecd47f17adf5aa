"""Labelled sentences in Libben's inline form, as CoNLL-U and as records."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from tutor.composition.sentences import Sentence, Word, runs
from tutor.composition.versions import version
from tutor.render.json_records import json_line
from tutor.render.printable import printable

_CLITICS = ("n't", "'")


def render_records(sentences: Iterable[Sentence]) -> Iterator[str]:
    return (json_line(sentence.to_dict()) + "\n" for sentence in sentences)


def render_inline(sentences: Iterable[Sentence]) -> Iterator[str]:
    return (printable(inline(sentence)) + "\n" for sentence in sentences)


def render_review(sentences: Iterable[Sentence]) -> Iterator[str]:
    """Only the sentences with a doubtful label."""
    for sentence in sentences:
        if doubtful := [word for word in sentence.all_words() if word.label and word.label.doubt]:
            yield printable(f"{sentence.source}:{sentence.line}: {sentence.coded.text}") + "\n"
            for word in doubtful:
                assert word.label
                code, upos, _, _, doubt = word.label
                yield printable(f"  {word.text}: {code} {upos} ({doubt})") + "\n"


def inline(sentence: Sentence) -> str:
    """<{N NP1111/I }N {V VD10/do ~ VN2/n't V10/know }V> (-NP1121/me)."""
    text = sentence.coded.text
    closing: dict[int, str] = defaultdict(str)
    opening: dict[int, str] = defaultdict(str)
    for clause in sentence.clauses:
        opening[_outer(sentence, clause.first)[0]] += "<"
    for kind, own in sentence.phrases:
        parts = runs(own)
        for first, last in parts:
            label = kind + "d" * (len(parts) > 1)
            opening[_outer(sentence, first)[0]] += f"{{{label} "
            closing[_outer(sentence, last)[1]] += f" }}{label}"
    for clause in sentence.clauses:
        closing[_outer(sentence, clause.last)[1]] += ">"
    ends = {word.end for word in sentence.all_words() if not word.is_mark}
    for word in sentence.all_words():
        if word.label and not word.is_mark:
            start = word.start - (word.start in sentence.coded.names)
            opening[start] += f"{'?' * bool(word.label.doubt)}{word.label.code}/"
            if word.start in ends:
                is_held = word.text.startswith(_CLITICS) and start not in closing
                closing[start] += " ~ " if is_held else " "
    marked = (closing.get(at, "") + opening.get(at, "") + c for at, c in enumerate([*text, ""]))
    return "".join(marked)


def _outer(sentence: Sentence, number: int) -> tuple[int, int]:
    """A phrase opens and closes outside a bracket, unless it does so between two words in it."""
    words = sentence.words
    word = words[number]
    start, end = word.start - (word.start in sentence.coded.names), word.end
    if correction := word.correction:
        if number == 0 or words[number - 1].correction is not correction:
            start = min(start, correction.start)
        if number + 1 == len(words) or words[number + 1].correction is not correction:
            end = max(end, correction.end)
    return start, end


def render_conllu(sentences: Iterable[Sentence]) -> Iterator[str]:
    """The corrected words. What the writer had is in the comments and in the last column."""
    for number, sentence in enumerate((s for s in sentences if s.words), 1):
        comments = {
            "sent_id": str(number),
            "source": f"{sentence.source}:{sentence.line}",
            "text": "".join(word.text + " " * word.is_spaced for word in sentence.words),
        }
        if sentence.coded.corrections:
            comments |= {"original": version(sentence.coded, ()), "coded": sentence.coded.text}
        lines = [printable(f"# {key} = {value.strip()}") for key, value in comments.items()]
        lines += ("\t".join(map(printable, row)) for row in _rows(sentence))
        yield "\n".join(lines) + "\n\n"


def _rows(sentence: Sentence) -> Iterator[list[str]]:
    phrases = {n: f"{'BI'[n > own[0]]}-{kind}" for kind, own in sentence.phrases for n in own}
    for number, word in enumerate(sentence.words):
        assert word.label
        code, upos, lemma, _, doubt = word.label
        notes = {
            "Clause": word.clause,
            "Doubt": doubt,
            "Error": ",".join(word.kinds),
            "Phrase": phrases.get(number),
            "SpaceAfter": None if word.is_spaced else "No",
            "Written": _written(word),
        }
        misc = "|".join(f"{key}={value}" for key, value in notes.items() if value) or "_"
        lemma = word.text if upos == "PROPN" or word.text == "I" else lemma
        yield [str(number + 1), word.text, lemma, upos, code, "_", "_", "_", "_", misc]


def _written(word: Word) -> str:
    written = word.correction.written.text if word.correction and word.kinds else ""
    return written.replace("\\", "\\\\").replace("|", "\\p").replace(" ", "\\s")
