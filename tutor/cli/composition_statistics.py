"""The actions of `tutor composition` that label words and count them."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from tutor.cli import console
from tutor.cli.composition_input import Batch, add_files, add_format, kinds
from tutor.cli.printing import print_lines
from tutor.cli.progress import with_progress
from tutor.composition.files import Composition
from tutor.composition.metadata import Metadata
from tutor.composition.notation import ERROR_KINDS
from tutor.composition.statistics import Count, Production, Tally
from tutor.composition.variables import (
    PROPERTIES,
    RESERVED,
    SHIPPED,
    Variable,
    compile_test,
    load_variables,
)
from tutor.errors import InputError, TutorError
from tutor.render import composition_labels as labels
from tutor.render import composition_tables as tables
from tutor.text.decoding import decode_argument

_LABEL_FORMATS = {
    "inline": labels.render_inline,
    "conllu": labels.render_conllu,
    "jsonl": labels.render_records,
    "review": labels.render_review,
}
_ALL = "all"
_NO_VALUE = "(empty)"


def label_arguments(parser: ArgumentParser) -> None:
    add_files(parser, plain=True)
    add_format(parser, *_LABEL_FORMATS)


def label(arguments: Namespace, batch: Batch) -> None:
    """Label the words, phrases and clauses of English."""
    sentences = (s for c in batch.compositions(english_only=True) for s in batch.sentences(c))
    console.write(_LABEL_FORMATS[arguments.format](with_progress(sentences, lambda: None)))


def count_arguments(parser: ArgumentParser) -> None:
    _add_grouped(parser)
    _add_variables(parser)


def count(arguments: Namespace, batch: Batch) -> None:
    """Count words, errors and your own variables."""
    groups = _groups(arguments, batch, load_variables(arguments.variables))
    _print(arguments, Count._fields, {name: tally.summary() for name, tally in groups.items()})


def grammar_arguments(parser: ArgumentParser) -> None:
    _add_grouped(parser)


def grammar(arguments: Namespace, batch: Batch) -> None:
    """Print how often each phrase pattern was attempted, and came out right."""
    groups = _groups(arguments, batch, {}, english_only=True)
    _print(arguments, Production._fields, {name: tally.grammar() for name, tally in groups.items()})


def matrix_arguments(parser: ArgumentParser) -> None:
    _add_tallied(parser)
    _add_variables(parser)


def matrix(arguments: Namespace, batch: Batch) -> None:
    """Export a row for each composition, as CSV for R and SPSS."""
    variables = load_variables(arguments.variables)
    metadata = Metadata(arguments.metadata) if arguments.metadata else None
    own = metadata.columns if metadata else []
    measures = list(Tally(variables, ()).row())
    header = ["file", *tables.column_names(own, ["file", *RESERVED, *measures]), *measures]
    rows = (
        [composition.name, *(facts.get(column) for column in own), *tally.row().values()]
        for composition, facts, tally in _tallies(arguments, batch, variables, metadata)
    )
    console.write(tables.render_rows("csv", header, rows))


def search_arguments(parser: ArgumentParser) -> None:
    add_files(parser, plain=True)
    add_format(parser, "terminal", "csv", "jsonl")
    _add_variables(parser)
    group = parser.add_argument_group("what to find; * ? and [] are wildcards")
    group.add_argument("--variable", metavar="NAME", help="the words of this variable")
    for name in PROPERTIES:
        group.add_argument(
            f"--{name}",
            metavar="PATTERN",
            action="append",
            type=decode_argument,
            help=f"the words with such a {'spelling' if name == 'word' else name}; may be repeated",
        )
    group.add_argument("--wrong", action="store_true", help="only those with an error")
    _add_metadata(parser)
    parser.add_argument(
        "--where", metavar="COLUMN=VALUE", type=decode_argument, help="search only this group"
    )


def search(arguments: Namespace, batch: Batch) -> None:
    """Print a concordance of a variable, a code, a word or a kind of error."""
    wanted = _wanted(arguments)
    needs_labels = any(variable.needs_labels for variable in wanted)

    def hits() -> Iterator[tables.Hit]:
        for composition in _in_group(arguments, batch, english_only=needs_labels):
            for sentence in batch.sentences(composition):
                found = [{w.start: w for w in v.occurrences(sentence)} for v in wanted]
                for start in sorted(set(found[0]).intersection(*found)):
                    word = found[0][start]
                    if not arguments.wrong or not ERROR_KINDS.isdisjoint(word.kinds):
                        yield tables.Hit.of(word, sentence)

    if arguments.format == "terminal":
        print_lines(tables.concordance_lines(hits()), wrap=False)
    else:
        console.write(tables.render_rows(arguments.format, tables.Hit._fields, hits()))


def _wanted(arguments: Namespace) -> list[Variable]:
    try:
        tests = {n: compile_test(n, given) for n in PROPERTIES if (given := vars(arguments)[n])}
    except ValueError as error:
        raise TutorError(str(error)) from None
    if arguments.variable is None:
        if not (tests or arguments.wrong):
            raise TutorError("say what to find, such as --code 'VM*' or --kind spelling")
        anywhere = {"kind": compile_test("kind", ["*"])} if arguments.wrong else {}
        return [Variable(anywhere | tests, {})]
    variables = load_variables(arguments.variables)
    if arguments.variable not in variables:
        known = ", ".join(variables)
        raise TutorError(f"no variable is called “{arguments.variable}”; there are: {known}")
    return [variables[arguments.variable], *([Variable(tests, {})] if tests else [])]


def _in_group(arguments: Namespace, batch: Batch, *, english_only: bool) -> Iterator[Composition]:
    if not (arguments.where or arguments.metadata):
        yield from batch.compositions(english_only=english_only)
        return
    name, equals, value = (arguments.where or "").partition("=")
    if not (equals and arguments.metadata):
        raise TutorError("give both --metadata TABLE and --where COLUMN=VALUE")
    metadata = Metadata(arguments.metadata)
    column = metadata.column(name)
    for composition, facts in _described(batch, metadata, english_only):
        if facts.get(column, "").casefold() == value.strip().casefold():
            yield composition


def _add_variables(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--variables",
        metavar="FILE",
        type=Path,
        default=SHIPPED,
        help="your variables, in YAML (default: a few for verbs, articles and prepositions)",
    )


def _add_metadata(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--metadata", metavar="TABLE", help="CSV or .xlsx with a column “file” and any others"
    )


def _add_tallied(parser: ArgumentParser) -> None:
    add_files(parser, plain=True)
    _add_metadata(parser)
    parser.add_argument(
        "--errors",
        metavar="KINDS",
        type=kinds,
        default=ERROR_KINDS,
        help="the kinds that count as errors (default: all but capital and typography)",
    )


def _add_grouped(parser: ArgumentParser) -> None:
    _add_tallied(parser)
    add_format(parser, "terminal", "csv", "jsonl")
    parser.add_argument(
        "--by",
        metavar="COLUMN",
        type=decode_argument,
        help="“file” for each composition, or a column of the metadata (default: all together)",
    )


def _described(
    batch: Batch, metadata: Metadata | None, english_only: bool
) -> Iterator[tuple[Composition, Mapping[str, str]]]:
    for composition in batch.compositions(english_only=english_only):
        try:
            facts = metadata.row(composition.name) if metadata else {}
        except InputError as error:
            batch.refuse(error)
        else:
            yield composition, facts


def _tallies(
    arguments: Namespace,
    batch: Batch,
    variables: Mapping[str, Variable],
    metadata: Metadata | None,
    english_only: bool = False,
) -> Iterator[tuple[Composition, Mapping[str, str], Tally]]:
    """A composition with a coding mistake is left out, since its counts would be wrong."""
    for composition, facts in _described(batch, metadata, english_only):
        tally = Tally(variables, arguments.errors, is_labelled=composition.language_code == "en")
        refusals = batch.refusals
        for sentence in with_progress(batch.sentences(composition), lambda: None):
            tally.add(sentence)
        if batch.refusals == refusals:
            yield composition, facts, tally
        else:
            console.warn(f"{composition.name}: left out of the counts")


def _groups(
    arguments: Namespace,
    batch: Batch,
    variables: Mapping[str, Variable],
    english_only: bool = False,
) -> dict[str, Tally]:
    metadata = Metadata(arguments.metadata) if arguments.metadata else None
    column = None
    if arguments.by not in (None, "file"):
        if metadata is None:
            raise TutorError(f"--by {arguments.by} needs --metadata with such a column")
        column = metadata.column(arguments.by)
    groups: dict[str, Tally] = {}
    for composition, facts, tally in _tallies(arguments, batch, variables, metadata, english_only):
        name = facts.get(column) or _NO_VALUE if column else composition.name
        groups.setdefault(name if arguments.by else _ALL, Tally(variables, ())).merge(tally)
    return dict(sorted(groups.items())) if column else groups


def _print(arguments: Namespace, header: Sequence[str], groups: tables.Groups) -> None:
    if arguments.format == "terminal":
        print_lines(tables.grouped_lines(header, groups), wrap=False)
    else:
        rows = ((name, *row) for name, own in groups.items() for row in own)
        console.write(tables.render_rows(arguments.format, ("group", *header), rows))
