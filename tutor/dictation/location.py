"""Which letters of a word are wrong, and where they lie, with the paper's tags."""

from collections.abc import Iterator

from tutor.alignment import LetterCosts, Step
from tutor.dictation.records import Letters
from tutor.dictation.typography import letters_of, plain_with_offsets


def locate(
    copy: str, original: str, span: Step, costs: LetterCosts, *, is_inflection: bool
) -> tuple[tuple[Letters, ...], tuple[str, ...]]:
    """A wrong inflection is marked as a whole ending: chant[ait] for chant[aient]."""
    written, offsets = plain_with_offsets(copy, *span[:2])
    expected, original_offsets = plain_with_offsets(original, *span[2:])
    edits = [
        edit if is_inflection and edit.start else _trimmed(edit, written, expected)
        for edit in costs.edits(written, expected)
    ]
    letters = tuple(
        Letters(offsets[start], offsets[end], original_offsets[first], original_offsets[stop])
        for start, end, first, stop in edits
    )
    tags = [tag for edit in edits for tag in _places(edit, len(written), len(expected))]
    if letters_of(written) == letters_of(expected):
        tags = ["OnlySep"]
    return letters, tuple(dict.fromkeys(tags))


def _trimmed(edit: Step, written: str, expected: str) -> Step:
    start, end, first, stop = edit
    while start < end and first < stop and written[start] == expected[first]:
        start, first = start + 1, first + 1
    while start < end and first < stop and written[end - 1] == expected[stop - 1]:
        end, stop = end - 1, stop - 1
    return Step(start, end, first, stop)


def _places(edit: Step, length: int, expected_length: int) -> Iterator[str]:
    begins = edit.start == edit.target_start == 0
    ends = (edit.end, edit.target_end) == (length, expected_length)
    if begins:
        yield "BeginWord"
    if ends:
        yield "EndWord"
    if not (begins or ends):
        yield "InWord"
