"""Label and count a class's compositions, at one size and at ten times that.

python -m benchmarks.composition [--words N] [FILE]
"""

from argparse import ArgumentParser
from itertools import cycle
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.commands import run_tutor
from tutor.composition.parsing import parse
from tutor.composition.versions import version
from tutor.paths import DATA_DIR
from tutor.render.report_lines import table

_EXAMPLES = DATA_DIR / "composition" / "examples"
_COMMANDS = (("label", "--format", "jsonl"), ("count",))


def measure(texts: list[str], words: int) -> list[list[str]]:
    """The texts are repeated in one file, which is the hardest case for memory."""
    sized = [(text, len(version(parse(text)).split())) for text in texts]
    with TemporaryDirectory() as folder:
        path, written = Path(folder, "compositions.txt"), 0
        with path.open("w", encoding="utf-8") as file:
            for text, size in cycle(sized):
                if written >= words:
                    break
                file.write(f"{text}\n\n")
                written += size
        runs = {command[0]: run_tutor("composition", *command, path) for command in _COMMANDS}
    return [
        [
            name,
            f"{written:,}",
            f"{run.seconds:.1f}",
            f"{run.cpu_seconds:.1f}",
            f"{run.megabytes:.0f}",
        ]
        for name, run in runs.items()
    ]


if __name__ == "__main__":
    parser = ArgumentParser(prog="python -m benchmarks.composition", description=__doc__)
    parser.add_argument("files", metavar="FILE", nargs="*", type=Path, help="coded UTF-8 text")
    parser.add_argument("--words", metavar="N", type=int, default=100_000)
    arguments = parser.parse_args()
    found = [path.read_text("utf-8") for path in arguments.files or sorted(_EXAMPLES.glob("*.txt"))]
    if not any(map(str.strip, found)):
        parser.error("the files hold no text")
    measure(found, 1)  # compiles the grammar, if need be
    rows = [row for factor in (1, 10) for row in measure(found, factor * arguments.words)]
    print("\n".join(table([["command", "words", "seconds", "processor seconds", "MB"], *rows])))
