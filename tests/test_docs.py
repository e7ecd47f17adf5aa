"""The examples and references in the README and the docs are true."""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from tutor import Checker

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def read(page):
    return (ROOT / page).read_text("utf-8")


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", read(page), re.MULTILINE | re.DOTALL)


def python(*arguments, **options):
    environment = os.environ | {"COLUMNS": "80", "NO_COLOR": "1"}
    command = [sys.executable, *arguments]
    return subprocess.run(
        command, capture_output=True, encoding="utf-8", env=environment, **options
    )


def test_the_readmes_first_example_is_real_output():
    command, _, output = blocks("README.md", "console")[0].partition("\n")
    arguments = shlex.split(command.removeprefix("$ scripts/tutor"))
    assert python("-m", "tutor", *arguments).stdout == output


@pytest.mark.parametrize("page", ["README.md", "docs/check.md"])
def test_the_python_examples_run(page, tmp_path):
    (tmp_path / "essay.txt").write_text("Der Kind spielt. " * 40)
    (tmp_path / "example.py").write_text("\n".join(blocks(page, "python")), "utf-8")
    process = python("example.py", cwd=tmp_path)
    assert (process.returncode, process.stderr) == (0, "")
    assert process.stdout


def test_each_family_of_codes_has_a_true_example():
    examples = dict(re.findall(r"^\| `(\w+)` \| `.*` \| (.*) \|$", read("docs/check.md"), re.M))
    checker = Checker()
    assert len(examples) == 9
    for family, text in examples.items():
        assert [d.code.partition(".")[0] for d in checker.check(text).diagnoses] == [family], text


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!\w+:)([^)#]+)", read(page))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_architecture_names_files_that_exist():
    paths = re.findall(r"`(\w+/[\w./]*)`", read("docs/architecture.md"))
    paths = [path for path in paths if not path[-1].isdigit()]  # such as serve/2
    assert paths and [path for path in paths if not (ROOT / path).exists()] == []
