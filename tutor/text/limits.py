"""How much input is accepted. docs/input.md states the same figures."""

MEGABYTE = 1024 * 1024

LINE_CHARACTERS = 100_000
TEXT_BYTES = 1024 * MEGABYTE

UNPACKED_BYTES = 200 * MEGABYTE
TABLE_COLUMNS = 1_000

YAML_BYTES = 10 * MEGABYTE
YAML_DEPTH = 50
# Aliases count as all that they stand for, which is what stops a "billion laughs" file.
YAML_VALUES = 1_000_000
