"""A working rule to start from."""

import re
from collections.abc import Sequence

from tutor.errors import TutorError
from tutor.paths import DATA_DIR
from tutor.profile.definitions import Definition
from tutor.rules.catalogue import Rule

_NAME = re.compile(r"(?P<code>[\w-]+(\.[\w-]+)+)(/(?P<variant>[\w-]+))?")


def skeleton(name: str, rules: Sequence[Rule | Definition], language: str | None = None) -> str:
    """An error rule, or with a `language` an indicator for it."""
    parts = _NAME.fullmatch(name)
    if not parts or not parts["code"].islower():
        raise TutorError(f"a code looks like choice.word or choice.word/mine, not like “{name}”")
    if any(rule.name == name for rule in rules):
        raise TutorError(f"{name} exists; choose a variant of your own: {parts['code']}/NAME")
    head = f"'{parts['code']}'"
    if variant := parts["variant"]:
        head += f"/{variant}" if re.fullmatch("[a-z]+", variant) else f"/'{variant}'"
    if language:
        folder = DATA_DIR / "profile"
        body = (folder / language / "skeleton.pl").read_text("utf-8").rstrip()
        frame = (folder / "skeleton.pl").read_text("utf-8")
        return frame.replace("BODY", body).replace("LANGUAGE", language).replace("CODE", head)
    return (DATA_DIR / "rule_skeleton.pl").read_text("utf-8").replace("CODE", head)
