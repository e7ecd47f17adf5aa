"""Mappings and lists that know where in a YAML file they stood."""

from collections.abc import Hashable
from typing import Any


class YamlMapping(dict[Any, Any]):
    """A dict that knows the line on which it starts and the line of each key."""

    line: int
    lines: dict[Any, int]

    def line_of(self, key: Hashable) -> int:
        """The line of `key`, or of the mapping itself if the key is missing."""
        return self.lines.get(key, self.line)


class YamlList(list[Any]):
    """A list that knows the line on which it starts and the line of each item."""

    line: int
    lines: list[int]

    def line_of(self, index: int) -> int:
        return self.lines[index]
