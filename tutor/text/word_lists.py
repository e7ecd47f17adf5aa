"""The word lists of data/text/german.txt, by the name of their section."""

from tutor.paths import DATA_DIR


def _read() -> dict[str, set[str]]:
    lists: dict[str, set[str]] = {}
    for line in (DATA_DIR / "text" / "german.txt").read_text("utf-8").splitlines():
        if line.startswith("["):
            words = lists[line.strip("[]")] = set()
        elif line and not line.startswith("#"):
            words.update(line.split())
    return lists


LISTS = _read()
