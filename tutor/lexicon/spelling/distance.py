"""An edit distance in which the slips that learners often make are cheap."""

from itertools import permutations

_VOWELS = "aeiouäöüy"
_SUBSTITUTION = 3.0
_GAP = 2.4
_TRANSPOSITION = 1.8
_DOUBLING = 1.0
_SILENT_H = 1.3

# Spellings that are taken for each other, either way round, by cost.
_CONFUSIONS = {
    0.5: "a/ä o/ö u/ü ae/ä oe/ö ue/ü ss/ß β/ß e/é e/è",
    1.0: "s/ß c/k c/z k/ck ph/f sh/sch z/tz",
    1.3: "e/ä ie/ei i/ie t/th eu/äu i/y y/ü f/v",
    1.7: "s/z v/w d/t b/p g/k ch/sch s/sch t/dt d/dt x/ks x/chs qu/kw kv/qu ou/u ai/ei j/y j/i t/z",
    2.0: "e/i i/ü o/u ö/ü e/ö a/e ch/g ch/k ch/h ch/ck m/n f/pf ts/z c/ss ee/ie ig/ich ty/tät",
    2.4: "a/o l/r b/w f/w ä/ö ä/ü o/ü u/ö g/j",
}
_GAPS = {"e": 1.8, "n": 2.0, "s": 2.0, "r": 2.1, "t": 2.2, "h": 2.0, "c": 2.0, "i": 2.3, "-": 1.0}


def _confusions() -> dict[tuple[str, str], list[tuple[str, str, float]]]:
    """The confusions under their last letters, which is how the alignment meets them."""
    table: dict[tuple[str, str], list[tuple[str, str, float]]] = {}
    for cost, pairs in _CONFUSIONS.items():
        for pair in pairs.split():
            for one, other in permutations(pair.split("/")):
                table.setdefault((one[-1], other[-1]), []).append((one, other, cost))
    return table


_BY_LAST_LETTERS = _confusions()


def _gap(word: str, place: int) -> float:
    """The cost of one letter too many or too few."""
    letter, before = word[place], word[place - 1 : place]
    if letter == before or letter == word[place + 1 : place + 2]:
        return _DOUBLING
    if letter == "h" and before and before in _VOWELS:
        return _SILENT_H
    return _GAPS.get(letter, _GAP)


def distance(written: str, meant: str) -> float:
    """How unlikely it is that one lower-case word is written for another."""
    # Only the middle is aligned, with one shared letter at each side for the clusters.
    shorter = min(len(written), len(meant))
    start = end = 0
    while start < shorter and written[start] == meant[start]:
        start += 1
    while end < shorter - start and written[-1 - end] == meant[-1 - end]:
        end += 1
    start, end = max(start - 1, 0), max(end - 1, 0)
    columns = [(j + 1, meant[j], _gap(meant, j)) for j in range(start, len(meant) - end)]

    rows = [[0.0]]
    for _, _, gap in columns:
        rows[0].append(rows[0][-1] + gap)
    for i in range(start, len(written) - end):
        letter, extra, above = written[i], _gap(written, i), rows[-1]
        row = [above[0] + extra]
        for column, (stop, other, missing) in enumerate(columns, 1):
            best = above[column - 1] + (0.0 if letter == other else _SUBSTITUTION)
            if (cost := above[column] + extra) < best:
                best = cost
            if (cost := row[-1] + missing) < best:
                best = cost
            for one, two, price in _BY_LAST_LETTERS.get((letter, other), ()):
                if written.endswith(one, start, i + 1) and meant.endswith(two, start, stop):
                    best = min(best, rows[-len(one)][column - len(two)] + price)
            if i > start and column > 1 and letter == meant[stop - 2] and other == written[i - 1]:
                best = min(best, rows[-2][column - 2] + _TRANSPOSITION)
            row.append(best)
        rows.append(row)
    return rows[-1][-1]
