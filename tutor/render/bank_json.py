"""A bank run as JSON, with a line for each sentence, so that two saved runs diff well."""

from collections.abc import Iterator

from tutor.bank.report import Report
from tutor.render.json_records import json_line


def render_bank_json(report: Report) -> Iterator[str]:
    for number, (key, value) in enumerate(report.to_dict().items()):
        if value and isinstance(value, list):
            text = "[\n" + ",\n".join(map(json_line, value)) + "\n]"
        else:
            text = json_line(value)
        yield (",\n" if number else "{\n") + f"{json_line(key)}: {text}"
    yield "\n}\n"
