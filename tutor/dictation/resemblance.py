"""Tell a copy of another text from a bad copy of the right one."""

from collections.abc import Sequence
from itertools import islice

from rapidfuzz.distance import Levenshtein
from rapidfuzz.fuzz import partial_ratio

from tutor.alignment import Step, bare

# A copy is of another text if less than this share of the shorter text's letters is matched.
_RESEMBLANCE = 0.4
_FEWEST_TOKENS_TO_SAMPLE = 300
_SAMPLES, _SAMPLE_LETTERS = 16, 64
_FOUND = 66  # percent; chance seldom gets so near, and spelling by ear stays above it


def is_other_text(copy: Sequence[str], original: Sequence[str], steps: Sequence[Step]) -> bool:
    shared = 0.0
    for start, end, first, stop in steps:
        written, expected = bare("".join(copy[start:end])), bare("".join(original[first:stop]))
        likeness = Levenshtein.normalized_similarity(written, expected, score_cutoff=0.5)
        shared += likeness * len(written)
    return shared < _RESEMBLANCE * min(sum(map(len, side)) for side in (copy, original))


def is_plainly_other_text(copy: Sequence[str], original: Sequence[str]) -> bool:
    """Aligning long texts that have nothing in common is slow, so samples are looked for first."""
    if max(len(copy), len(original)) < _FEWEST_TOKENS_TO_SAMPLE:
        return False
    shorter, longer = sorted(("".join(map(bare, side)) for side in (copy, original)), key=len)
    stride = max(_SAMPLE_LETTERS, len(shorter) // _SAMPLES)
    starts = range(0, len(shorter) - _SAMPLE_LETTERS + 1, stride)
    samples = (shorter[start : start + _SAMPLE_LETTERS] for start in starts)
    found = (sample for sample in samples if partial_ratio(sample, longer, score_cutoff=_FOUND))
    needed = (len(starts) + 7) // 8
    return len(list(islice(found, needed))) < needed
