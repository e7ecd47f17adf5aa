"""A bank run for the terminal: failures, changes, figures, and the verdict last.

Lines are not wrapped, so that editors can follow `file:line` and grep finds whole sentences.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from tutor.bank.baseline import Answer, Change
from tutor.bank.report import Report
from tutor.bank.scores import CorpusScores, Tallies
from tutor.bank.trials import FAILURES, Outcome, Trial
from tutor.diagnosis import Diagnosis
from tutor.render.columns import columns
from tutor.render.printable import visible

_BOLD, _RED, _GREEN = "1", "31", "32"
_CHANGE_KINDS = ("broken", "mended", "changed", "new")

# A heading, its colour, and the lines under it.
_Section = tuple[str, str, Iterable[str]]


def render_bank_terminal(report: Report, *, colour: bool, every_failure: bool) -> Iterator[str]:
    for number, (heading, style, lines) in enumerate(_sections(report, every_failure)):
        painted = f"\x1b[{style}m{heading}\x1b[0m" if colour else heading
        body = "".join(f"  {visible(line)}\n" for line in lines)
        yield ("\n" if number else "") + f"{painted}\n{body}"


def explain(trial: Trial) -> Iterator[str]:
    """What was expected and what came instead."""
    result = trial.result
    yield f"expected:  {', '.join(trial.expect) or 'correct'}"
    found = ", ".join(_diagnosis(diagnosis, result.text) for diagnosis in result.diagnoses)
    yield f"got:       {found or result.status}"
    for doubt in result.doubts:
        yield f"doubt:     “{result.text[doubt.start : doubt.end]}”: {doubt.message}"
    if trial.expect and trial.fixes:
        yield f"fix:       {' | '.join(trial.fixes)}"
    if result.corrected != result.text:
        yield f"corrected: {result.corrected}"


def _sections(report: Report, every_failure: bool) -> Iterator[_Section]:
    listed = report.trials if every_failure else report.regressions
    for outcome in FAILURES:
        if trials := [trial for trial in listed if trial.outcome is outcome]:
            yield f"{outcome.label.capitalize()} ({len(trials):,})", _RED, _failures(trials)
    if trials := report.now_passing:
        yield f"Known failures that now pass ({len(trials):,})", _GREEN, map(_headline, trials)
    if report.baseline:
        yield "Since the baseline", _BOLD, _changes(report.changes, report.baseline.absent)
    if report.bank.codes:
        yield "By code", _BOLD, _bank_table(report.bank.codes)
    if report.corpus.sentences:
        yield from _corpus(report.corpus)
    if report.bank_trials or report.baseline:
        count = len(report.regressions)
        verdict = _count(count, "regression") if count else "No regressions"
        yield verdict, _RED if count else _GREEN, _summary(report)


def _headline(trial: Trial) -> str:
    return f"{trial.place}: {trial.sentence.text}"


def _failures(trials: Iterable[Trial]) -> Iterator[str]:
    for trial in trials:
        yield _headline(trial) + (" [known failure]" if trial.known_failure else "")
        yield from (f"  {line}" for line in explain(trial))


def _diagnosis(diagnosis: Diagnosis, text: str) -> str:
    codes = " or ".join(one.code for one in (diagnosis, *diagnosis.alternatives))
    words = text[diagnosis.start : diagnosis.end]
    return f"{codes} “{words}”" if words else codes


def _changes(changes: Sequence[Change], absent: int) -> Iterator[str]:
    for change in sorted(changes, key=lambda change: _CHANGE_KINDS.index(change.kind)):
        yield f"{_headline(change.trial)} [{change.kind}]"
        if change.before:
            yield f"  before: {_answer(change.before)}"
        yield f"  now:    {_answer(change.now)}"
    kinds = Counter(change.kind for change in changes)
    counts = [f"{kinds[kind]:,} {kind}" for kind in _CHANGE_KINDS if kinds[kind]]
    if absent:
        counts.append(f"{absent:,} not in this run")
    yield ", ".join(counts) or "nothing has changed"


def _answer(answer: Answer) -> str:
    said = f"{', '.join(answer.codes)} → {answer.corrected}" if answer.codes else answer.status
    return f"{answer.outcome.label} ({said})"


def _summary(report: Report) -> Iterator[str]:
    counts, trials = report.summary(), report.bank_trials
    if not trials:
        return
    yield f"{_count(len(trials), 'sentence')}, {counts[Outcome.PASSED]:,} passed"
    unsure = Counter(trial.outcome for trial in trials if trial.result.status == "unsure")
    for outcome in FAILURES:
        remark = f" ({unsure[outcome]:,} unsure)" if unsure[outcome] else ""
        yield f"{outcome.label}: {counts[outcome]:,}{remark}"
    if counts["known_failures"]:
        yield f"known failures among these: {counts['known_failures']:,}"


def _bank_table(codes: Tallies) -> Iterator[str]:
    return _table(
        ("code", "reported", "precision %", "expected", "recall %"),
        [
            (code, t.reported, t.precision, t.expected, t.recall)
            for code, t in sorted(codes.items())
        ],
    )


def _corpus(scores: CorpusScores) -> Iterator[_Section]:
    levels = (("word-level detection", scores.detection), ("correction", scores.correction))
    figures = _table(
        ("", "precision %", "recall %", "F0.5"),
        [(name, tally.precision, tally.recall, tally.f05) for name, tally in levels],
    )
    praised = f"called correct: {scores.faulty_called_correct:,} of {scores.faulty:,} with errors"
    yield f"Corpus of {_count(scores.sentences, 'sentence')}", _BOLD, [*figures, praised]
    for title, tallies in (("family", scores.families), ("code", scores.codes)):
        if rows := [(name, t.reported, t.precision) for name, t in sorted(tallies.items())]:
            yield f"Precision by {title}", _BOLD, _table((title, "words", "precision %"), rows)
    if rows := [(name, t.expected, t.recall) for name, t in sorted(scores.error_types.items())]:
        yield "Recall by the corpus's error type", _BOLD, _table(("type", "edits", "found %"), rows)


def _table(header: Sequence[str], rows: Iterable[Sequence[str | float | None]]) -> Iterator[str]:
    """The first column is flush left, and the figures are flush right."""
    lines = [header, *([_cell(value) for value in row] for row in rows)]
    first, *widths = (max(map(columns, column)) for column in zip(*lines, strict=True))
    for name, *cells in lines:
        padded = name + " " * (first - columns(name))
        yield "  ".join((padded, *map(str.rjust, cells, widths)))


def _cell(value: str | float | None) -> str:
    if isinstance(value, str):
        return visible(value)
    if value is None:
        return "-"
    return f"{value:,}" if isinstance(value, int) else f"{value:.2f}"


def _count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
