"""Parse YAML within limits into mappings and lists that know their lines."""

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import yaml
from yaml.constructor import ConstructorError
from yaml.reader import ReaderError

from tutor.errors import InputError
from tutor.text import limits
from tutor.text.decoding import Source, decode_lines, open_binary, source_name
from tutor.text.yaml_values import YamlList, YamlMapping

if TYPE_CHECKING:
    _SafeLoader = yaml.SafeLoader
else:
    _SafeLoader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)

_TAG = "tag:yaml.org,2002:"


def parse_yaml(path: Source) -> Any:
    """The one document in the file, or None if it is empty. Raises InputError."""
    name = source_name(path)
    text = _read(path, name)
    try:
        _check_limits(text, name)
        return yaml.load(text, _Loader)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        cause = ", ".join(filter(None, (error.context, error.problem)))
        raise InputError(name, mark.line + 1 if mark else None, f"bad YAML: {cause}") from None
    except ReaderError as error:
        line = text.count("\n", 0, max(text.find(chr(error.character)), 0)) + 1
        raise InputError(name, line, f"bad YAML: {error.reason}") from None
    except (ValueError, LookupError, AttributeError):
        # PyYAML lets these through when a value does not fit its tag, as in `!!int x`.
        raise InputError(name, None, "bad YAML: a value does not fit its type") from None


def _read(path: Source, name: str) -> str:
    lines, size = [], 0
    with open_binary(path) as stream:
        for line in decode_lines(stream, name):
            lines.append(line + "\n")
            size += len(line) + 1
            if size > limits.YAML_BYTES:
                raise InputError(
                    name, None, f"larger than {limits.YAML_BYTES // limits.MEGABYTE} MB"
                )
    return "".join(lines)


def _check_limits(text: str, name: str) -> None:
    """Walk the events first: building deep nodes would overflow the C loader's stack."""
    values = 0
    sizes: dict[str | None, int] = {}
    unclosed: list[tuple[str | None, int]] = []
    for event in yaml.parse(text, _Loader):
        cause = None
        if isinstance(event, yaml.ScalarEvent):
            values += 1
        elif isinstance(event, yaml.CollectionStartEvent):
            unclosed.append((event.anchor, values))
            values += 1
            if len(unclosed) > limits.YAML_DEPTH:
                cause = f"nested deeper than {limits.YAML_DEPTH} levels"
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, before = unclosed.pop()
            sizes[anchor] = values - before
        elif isinstance(event, yaml.AliasEvent):
            values += sizes.get(event.anchor, 1)
            if any(anchor == event.anchor for anchor, _ in unclosed):
                cause = f"the alias *{event.anchor} contains itself"
        if values > limits.YAML_VALUES:
            cause = f"more than {limits.YAML_VALUES:,} values, counting what aliases stand for"
        if cause:
            raise InputError(name, _line(event), cause)


class _Loader(_SafeLoader):
    yaml_implicit_resolvers: Any = {}  # noqa: RUF012 (PyYAML's own way to configure a loader)

    def construct_lined_mapping(self, node: yaml.MappingNode) -> Iterator[YamlMapping]:
        mapping = YamlMapping()
        yield mapping
        own = [key for key, _ in node.value if key.tag != _TAG + "merge"]
        mapping.update(self.construct_mapping(node))
        mapping.line, mapping.lines = _line(node), {}
        for key_node in own:
            key = self.construct_object(key_node)
            if key in mapping.lines:
                problem = f"“{key}” is already given on line {mapping.lines[key]}"
                raise ConstructorError(problem=problem, problem_mark=key_node.start_mark)
            mapping.lines[key] = _line(key_node)

    def construct_lined_list(self, node: yaml.SequenceNode) -> Iterator[YamlList]:
        items = YamlList()
        yield items
        items.extend(self.construct_sequence(node))
        items.line, items.lines = _line(node), [_line(item) for item in node.value]


def _line(part: yaml.Node | yaml.Event) -> int:
    return int(part.start_mark.line) + 1 if part.start_mark else 1


_Loader.add_constructor(_TAG + "map", _Loader.construct_lined_mapping)
_Loader.add_constructor(_TAG + "seq", _Loader.construct_lined_list)
for _kind, _pattern, _initials in (
    ("bool", "true|True|TRUE|false|False|FALSE", "tTfF"),
    ("null", "~|null|", ["~", "n", ""]),
    ("int", "[-+]?(?:0|[1-9][0-9]*)", "-+0123456789"),
    ("float", r"[-+]?[0-9]+\.[0-9]+", "-+0123456789"),
    ("merge", "<<", "<"),
):
    _Loader.add_implicit_resolver(_TAG + _kind, re.compile(f"(?:{_pattern})$"), list(_initials))
