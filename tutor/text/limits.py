"""How much input is accepted. docs/input.md states the same figures."""

MEGABYTE = 1024 * 1024

LINE_CHARACTERS = 1_000_000
# Running text without a full stop is cut at the next line end after this many characters.
SENTENCE_CHARACTERS = 2_000
DICTATION_CHARACTERS = 100_000

OFFICE_BYTES = 100 * MEGABYTE
UNPACKED_BYTES = 200 * MEGABYTE
XML_DEPTH = 200

ROWS_ABOVE_HEADER = 50
SHEET_ROWS = 1_048_576
SHEET_COLUMNS = 200

YAML_BYTES = 10 * MEGABYTE
YAML_DEPTH = 50
# Aliases count as all that they stand for, which is what stops a "billion laughs" file.
YAML_VALUES = 1_000_000
