"""Imports point the way that docs/architecture.md says."""

import re
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parents[1] / "tutor"
LAYERS = [
    "errors paths diagnosis",
    "text",
    "engine lexicon alignment",
    "bank check composition course dictation inspection practice profile rules",
    "render",
    "cli",
]
HEIGHT = {name: height for height, names in enumerate(LAYERS) for name in names.split()}
MODULES = [path for path in PACKAGE.rglob("*.py") if path.parent != PACKAGE or path.stem in HEIGHT]


def part_of(module):
    return module.relative_to(PACKAGE).parts[0].removesuffix(".py")


def imported_by(module, pattern):
    return set(re.findall(rf"^\s*(?:from|import) {pattern}", module.read_text("utf-8"), re.M))


@pytest.mark.parametrize("part", sorted({part_of(module) for module in MODULES}))
def test_no_part_imports_from_above(part):
    modules = [module for module in MODULES if part_of(module) == part]
    imported = {name for module in modules for name in imported_by(module, r"tutor\.(\w+)")}
    assert {name for name in imported if HEIGHT[name] > HEIGHT[part]} == set()


def test_only_the_engine_imports_pyswip():
    assert {part_of(module) for module in MODULES if imported_by(module, "(pyswip)")} == {"engine"}
