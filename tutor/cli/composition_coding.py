"""The actions of `tutor composition` that write, check and convert the brackets."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from itertools import chain, islice

from tutor.cli import console
from tutor.cli.composition_input import Batch, add_files, add_format, add_language, add_lines, kinds
from tutor.composition import encoding, exchange, validation
from tutor.composition.files import Composition
from tutor.composition.languages import LINES_TO_GUESS_FROM, guess_language, language_of
from tutor.composition.notation import ERROR_KINDS, KINDS, Coded
from tutor.errors import TutorError
from tutor.render.composition_tables import render_rows
from tutor.render.composition_text import render_cloze, render_version, safe_text
from tutor.render.printable import printable
from tutor.text.decoding import STDIN
from tutor.text.m2 import read_annotated, write_m2
from tutor.text.reader import read_lines


def encode_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("original", metavar="ORIGINAL", help="the text as it was written")
    parser.add_argument("corrected", metavar="CORRECTED", help="the same text, corrected")
    add_lines(parser)
    add_language(parser)


def encode(arguments: Namespace, batch: Batch) -> None:
    """Write the brackets from an original and its corrected version."""
    if arguments.original == arguments.corrected == STDIN:
        raise TutorError("only one of the two texts can be standard input")
    original, corrected = (
        [text for _, text in read_lines(source, spaced=not arguments.lines)]
        for source in (arguments.original, arguments.corrected)
    )
    language = language_of(arguments.lang or guess_language(corrected or original))
    if not arguments.lines:
        original, corrected = ["\n".join(original)], ["\n".join(corrected)]
    elif len(original) != len(corrected):
        counts = f"{len(original):,} and {len(corrected):,}"
        raise TutorError(f"with --lines both files need as many lines, but they have {counts}")
    coded = (encoding.encode(*pair, language) for pair in zip(original, corrected, strict=True))
    console.write(safe_text(text) + "\n" for text in coded)


def validate_arguments(parser: ArgumentParser) -> None:
    parser.epilog = "Exit status: 0 no mistake, 1 mistakes found, 2 bad usage or input."
    add_files(parser)
    add_format(parser, "terminal", "jsonl", "csv")
    parser.add_argument(
        "--no-spelling", action="store_true", help="do not look the corrections up in a dictionary"
    )


def validate(arguments: Namespace, batch: Batch) -> None:
    """Report every coding mistake with its place and the right form."""

    def findings() -> Iterator[validation.Finding]:
        for composition in batch.compositions():
            found = validation.validate(composition, spelling=not arguments.no_spelling)
            for finding in batch.guarded(found):
                batch.status = max(batch.status, console.FOUND)
                yield finding

    if arguments.format == "terminal":
        console.write(printable("{}:{}:{}: {}; write {}".format(*f)) + "\n" for f in findings())
    else:
        console.write(render_rows(arguments.format, validation.Finding._fields, findings()))


def render_arguments(parser: ArgumentParser) -> None:
    add_files(parser)
    add_format(parser, "corrected", "original", "cloze", "html")
    parser.add_argument(
        "--only",
        metavar="KINDS",
        type=kinds,
        help="correct, blank or mark only these kinds, such as spelling,punctuation",
    )
    parser.add_argument("--no-key", action="store_true", help="print a cloze test without its key")


def render(arguments: Namespace, batch: Batch) -> None:
    """Print the original, the corrected text, a cloze test or a marked-up page."""

    def blocks(composition: Composition) -> Iterator[Coded]:
        return (block.coded for block in batch.guarded(composition.blocks(batch.refuse)))

    if arguments.format == "original" and arguments.only:
        raise TutorError("the original has nothing corrected; leave out --only or --format")
    if arguments.format == "html":
        from tutor.render.composition_html import render_page

        found = ((c.name, c.language_code, blocks(c)) for c in batch.compositions())
        console.write(render_page(found, arguments.only or KINDS))
        return
    compositions = batch.compositions()
    first = list(islice(compositions, 2))
    for number, composition in enumerate(chain(first, compositions)):
        if len(first) > 1 and not arguments.lines:
            console.write(["\n" * bool(number) + f"==> {printable(composition.name)} <==\n"])
        if arguments.format == "cloze":
            asked = arguments.only or ERROR_KINDS
            console.write(render_cloze(blocks(composition), asked, key=not arguments.no_key))
        else:
            corrected = () if arguments.format == "original" else arguments.only or KINDS
            console.write(render_version(blocks(composition), corrected))


def import_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("files", metavar="FILE", nargs="+", help="M2; - is standard input")
    parser.add_argument(
        "--annotator", metavar="N", help="whose edits to take (default: each sentence's first)"
    )
    add_language(parser)


def import_m2(arguments: Namespace, batch: Batch) -> None:
    """Turn M2 into brackets, a sentence a line."""
    for source in arguments.files:
        sentences = batch.guarded(read_annotated(source, batch.refuse, arguments.annotator))
        head = list(islice(sentences, LINES_TO_GUESS_FROM))
        language = language_of(arguments.lang or guess_language(s.corrected for s in head))
        coded = (exchange.from_m2(sentence, language) for sentence in chain(head, sentences))
        console.write(safe_text(text) + "\n" for text in coded)


def export_arguments(parser: ArgumentParser) -> None:
    add_files(parser)


def export_m2(arguments: Namespace, batch: Batch) -> None:
    """Turn brackets into M2."""
    for composition in batch.compositions():
        language = language_of(composition.language_code)
        sentences = batch.guarded(composition.sentences(batch.refuse))
        found = (exchange.to_m2(coded, language) for _, coded in sentences if coded.text.strip())
        console.write(safe_text(write_m2(tokens, edits)) for tokens, edits in found)
