"""Corrected copies as a table, and as one HTML page that needs no other file and no script."""

from collections.abc import Iterable, Iterator, Sequence

from tutor.dictation.copies import Copy
from tutor.dictation.summary import Summary, standing
from tutor.dictation.wording import Wording
from tutor.render import dictation_passages
from tutor.render.csv_table import csv_line
from tutor.render.dictation_terminal import MISSED_WORDS

_COLUMNS = ("type", "source", "mark", "errors", "words", "word", "copies", "written", "note")


def summary_csv(summary: Summary, wording: Wording) -> Iterator[str]:
    # Without the byte-order mark, Excel garbles the accents.
    yield "\ufeff" + csv_line(_COLUMNS)
    for source, mark, errors, words, problem in summary.standings:
        note = wording.say(problem) if problem else None
        yield csv_line(
            ("copy", source, mark, None if problem else errors, words, *[None] * 3, note)
        )
    for word, copies, written in summary.missed():
        spellings = dictation_passages.spellings(written, wording)
        yield csv_line(("word", *[None] * 4, word, copies, spellings, None))


def page(
    copies: Sequence[Copy], summary: Summary | None, language: str, wording: Wording, detail: int
) -> Iterable[str]:
    from tutor.render.html_templates import template

    return template("dictation.html").generate(
        copies=[(copy, standing(copy)) for copy in copies],
        summary=summary,
        missed=summary.missed(MISSED_WORDS) if summary else (),
        language=language,
        wording=wording,
        say=wording.say,
        detail=detail,
        view=dictation_passages,
    )
