"""Progress as CSV, and as one HTML page that needs no other file, no script and no network."""

from collections.abc import Iterator

from tutor.practice.reports import ClassReport
from tutor.render.csv_table import csv_line
from tutor.render.progress_terminal import bank_entry

_COLUMNS = ("type", "learner", "name", "mastery", "right", "wrong", "due", "text")


def progress_csv(report: ClassReport) -> Iterator[str]:
    # Without the byte-order mark, Excel garbles the umlauts.
    yield "\ufeff" + csv_line(_COLUMNS)
    for learner in report.learners:
        for s in learner.skills:
            yield csv_line(
                ("skill", learner.learner, s.skill, s.mastery, s.right, s.wrong, s.due, "")
            )
    for error in report.errors:
        examples = " | ".join(example.text for example in error.examples)
        yield csv_line(("error", "", error.code, "", "", error.times, "", examples))
    for text in report.unsure:
        yield csv_line(("unsure", "", "", "", "", "", "", text))


def progress_html(report: ClassReport) -> Iterator[str]:
    from tutor.render.html_templates import template

    return template("progress.html").generate(report=report, bank_entry=bank_entry)
