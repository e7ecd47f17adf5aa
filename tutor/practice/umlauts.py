"""Typing ä, ö, ü and ß on any keyboard: a= gives ä."""

UMLAUTS = dict(zip("aouAOUs", "äöüÄÖÜß", strict=True))


def with_umlauts(line: str) -> str:
    """For a line that was not typed into the editor."""
    for letter, umlaut in UMLAUTS.items():
        line = line.replace(f"{letter}=", umlaut)
    return line
