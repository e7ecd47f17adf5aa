"""Code, label and count the errors in a class's compositions, in Libben's bracket notation."""

from argparse import ArgumentParser, Namespace

from tutor.cli import composition_coding as coding
from tutor.cli import composition_statistics as statistics
from tutor.cli.composition_input import Batch

_ACTIONS = {
    "encode": (coding.encode_arguments, coding.encode),
    "validate": (coding.validate_arguments, coding.validate),
    "render": (coding.render_arguments, coding.render),
    "import": (coding.import_arguments, coding.import_m2),
    "export": (coding.export_arguments, coding.export_m2),
    "label": (statistics.label_arguments, statistics.label),
    "count": (statistics.count_arguments, statistics.count),
    "search": (statistics.search_arguments, statistics.search),
    "grammar": (statistics.grammar_arguments, statistics.grammar),
    "matrix": (statistics.matrix_arguments, statistics.matrix),
}


def add_arguments(parser: ArgumentParser) -> None:
    parser.epilog = "A coded sentence: He (wants<want) (to+) find @Ron{.+}"
    actions = parser.add_subparsers(title="actions", metavar="ACTION", required=True)
    for name, (add_own_arguments, action) in _ACTIONS.items():
        about = action.__doc__ or ""
        summary = about[:1].lower() + about[1:].rstrip(".")
        command = actions.add_parser(name, help=summary, description=about, allow_abbrev=False)
        add_own_arguments(command)
        command.set_defaults(action=action)


def run(arguments: Namespace) -> int:
    batch = Batch(arguments)
    arguments.action(arguments, batch)
    return batch.status
