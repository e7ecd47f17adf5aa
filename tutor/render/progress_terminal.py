"""A learner's and a class's progress as terminal charts."""

from collections.abc import Iterator

from tutor.bank.adding import as_yaml
from tutor.bank.entries import Entry
from tutor.practice.reports import ClassReport, Progress, SkillProgress
from tutor.render.printable import visible
from tutor.render.report_lines import BOLD, Line, counted, table

_SPARKS = "▁▂▃▄▅▆▇█"
_BAR = 10
_LABEL_COLUMNS, _CELL_COLUMNS = 24, 6
_MOST_ERRORS = 10


def progress_lines(progress: Progress, width: int) -> Iterator[Line]:
    yield Line(f"{progress.learner}: {counted(progress.attempts, 'attempt')}", BOLD)
    if not progress.skills:
        yield Line("  No skill has been counted yet.")
        return
    points = 12 if width >= 72 else 6
    rows = [["", "mastery", "", "trend", "right"], *(_row(s, points) for s in progress.skills)]
    yield from map(Line, table(rows))
    if due := [skill.label for skill in progress.skills if skill.is_due]:
        yield Line(f"Due for review: {', '.join(due)}")


def class_lines(report: ClassReport, width: int) -> Iterator[Line]:
    learners = counted(len(report.learners), "learner")
    yield Line(f"{learners}, {counted(report.attempts, 'attempt')}", BOLD)
    if report.errors:
        yield from _heading("Commonest errors")
    for error in report.errors[:_MOST_ERRORS]:
        bar = _bar(error.times / report.errors[0].times)
        count = f"{counted(error.times, 'time')}, by {counted(error.learners, 'learner')}"
        yield Line(f"{bar} {error.code}: {count}")
        for text, start, end, _ in error.examples:
            yield Line(f"    {text[:start]}[{text[start:end]}]{text[end:]}")
    if report.learners:
        yield from _heading("Mastery by learner, in percent")
        yield from _grid(report, max((width - _LABEL_COLUMNS) // _CELL_COLUMNS, 1))
    if report.unsure:
        yield from _heading("Unsure sentences, as bank entries; check each “expect”")
    for text in report.unsure:
        # One entry a line, however long, so that it can be pasted.
        yield Line(f"- {bank_entry(text)}", hanging=" " * width)


def bank_entry(text: str) -> str:
    return as_yaml(Entry(text, tags=("unsure",)))


def _grid(report: ClassReport, per_table: int) -> Iterator[Line]:
    for number, learner in enumerate(report.learners, 1):
        yield Line(
            f"  {number} {visible(learner.learner)} ({counted(learner.attempts, 'attempt')})"
        )
    numbers = [f"{number:>3}" for number in range(1, len(report.learners) + 1)]
    rows = {"": numbers} | {
        label: [f"{100 * cell.mastery:3.0f}" if cell else "  –" for cell in cells]
        for label, cells in report.grid.items()
    }
    for first in range(0, len(numbers), per_table):
        part = [[label, *cells[first : first + per_table]] for label, cells in rows.items()]
        yield from map(Line, table(part, "  "))


def _heading(title: str) -> tuple[Line, Line]:
    return Line(), Line(title, BOLD)


def _row(skill: SkillProgress, points: int) -> list[str]:
    step = -(-len(skill.trend) // points)
    trend = skill.trend[::-step][::-1]
    sparks = "".join(_SPARKS[min(int(value * len(_SPARKS)), len(_SPARKS) - 1)] for value in trend)
    uses = f"{skill.right}/{skill.right + skill.wrong}"
    return [skill.label, _bar(skill.mastery), f"{skill.mastery:4.0%}", sparks, uses]


def _bar(share: float) -> str:
    return ("█" * round(share * _BAR)).ljust(_BAR, "·")
