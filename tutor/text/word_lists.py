"""The word lists of data/text/, by the name of their section."""

from tutor.paths import DATA_DIR


def read_lists(language: str) -> dict[str, set[str]]:
    lists: dict[str, set[str]] = {}
    for line in (DATA_DIR / "text" / f"{language}.txt").read_text("utf-8").splitlines():
        if line.startswith("["):
            words = lists[line.strip("[]")] = set()
        elif line and not line.startswith("#"):
            words.update(line.split())
    return lists


LISTS = read_lists("german")
