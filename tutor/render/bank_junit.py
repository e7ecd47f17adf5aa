"""A bank run as JUnit XML: a suite for each file and a test for each sentence."""

from collections.abc import Iterator
from itertools import groupby
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from tutor.bank.report import Report
from tutor.bank.trials import Trial
from tutor.render.bank_terminal import explain
from tutor.render.printable import printable

# XML has no way to write these, and `printable` sees to the others of their kind.
_NOT_XML = str.maketrans("\ufffe\uffff", "\ufffd\ufffd")


def render_bank_junit(report: Report) -> Iterator[str]:
    regressions = set(report.regressions)
    root = Element("testsuites", name="tutor bank")
    for source, trials in groupby(report.trials, lambda trial: trial.sentence.source):
        suite = SubElement(root, "testsuite", name=_safe(source))
        suite.extend([_case(trial, is_regression=trial in regressions) for trial in trials])
        _set_counts(suite)
    _set_counts(root)
    indent(root)
    yield f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'


def _case(trial: Trial, *, is_regression: bool) -> Element:
    source, line = _safe(trial.sentence.source), str(trial.sentence.line)
    name = _safe(trial.sentence.text)
    case = Element("testcase", name=name, classname=source, file=source, line=line)
    if not trial.passed:
        # JUnit has no expected failure; like pytest, we show one as skipped.
        tag = "failure" if is_regression else "skipped"
        verdict = SubElement(case, tag, type=trial.outcome.value, message=trial.outcome.label)
        verdict.text = "\n".join(map(_safe, (trial.place, *explain(trial))))
    elif trial.known_failure:
        SubElement(case, "system-out").text = "This known failure now passes."
    return case


def _set_counts(element: Element) -> None:
    tags = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}
    for attribute, tag in tags.items():
        element.set(attribute, str(len(element.findall(f".//{tag}"))))


def _safe(text: str) -> str:
    return printable(text).translate(_NOT_XML)
