"""A working rule to start from."""

import re
from collections.abc import Sequence

from tutor.errors import TutorError
from tutor.paths import DATA_DIR
from tutor.rules.catalogue import Rule

_NAME = re.compile(r"(?P<code>[\w-]+(\.[\w-]+)+)(/(?P<variant>[\w-]+))?")


def skeleton(name: str, rules: Sequence[Rule]) -> str:
    parts = _NAME.fullmatch(name)
    if not parts or not parts["code"].islower():
        raise TutorError(f"a code looks like choice.word or choice.word/mine, not like “{name}”")
    if any(rule.name == name for rule in rules):
        raise TutorError(f"{name} exists; choose a variant of your own: {parts['code']}/NAME")
    head = f"'{parts['code']}'"
    if variant := parts["variant"]:
        head += f"/{variant}" if re.fullmatch("[a-z]+", variant) else f"/'{variant}'"
    return (DATA_DIR / "rule_skeleton.pl").read_text("utf-8").replace("CODE", head)
