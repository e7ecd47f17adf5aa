"""Draw docs/session.svg from the screen of a real session.

Run it as `.venv/bin/python tests/practice/draw_session.py`.
"""

from html import escape
from itertools import groupby
from pathlib import Path
from tempfile import TemporaryDirectory

from test_terminal_session import Terminal

PICTURE = Path(__file__).parents[2] / "docs" / "session.svg"
WIDTH, HEIGHT, MARGIN = 9, 19, 12
PAPER, INKS = "#f7f6f2", {"default": "#1f2328", "red": "#b3261e", "green": "#1a7033"}


def play(tutor):
    wrong = "Heute helfe ich den Mann."
    tutor.wait("Hallo", "")
    tutor.type(f"{wrong}\r", "^^^", wrong)
    tutor.type(":hint\r", "wrong case", wrong)
    tutor.type(":hint\r", "dem/einem", wrong)
    tutor.type("\x15Heute helfe ich dem Mann.\r", "1/2 right", "")
    tutor.type(":skip\r", "exercises │")


def elements(rows):
    for number, cells in enumerate(rows):
        x, y = MARGIN, MARGIN + HEIGHT * number
        for (colour, bold, reverse), run in groupby(cells, lambda c: (c.fg, c.bold, c.reverse)):
            text, ink = "".join(cell.data for cell in run), INKS.get(colour, INKS["default"])
            if reverse:
                size = f'width="{WIDTH * len(text)}" height="{HEIGHT}"'
                yield f'<rect x="{x}" y="{y}" {size} fill="{ink}"/>'
            if words := text.strip():
                start = x + WIDTH * (len(text) - len(text.lstrip()))
                yield (
                    f'<text x="{start}" y="{y + 14}" textLength="{WIDTH * len(words)}" '
                    f'fill="{PAPER if reverse else ink}" font-weight="{700 if bold else 400}">'
                    f"{escape(words).replace(' ', '&#160;')}</text>"
                )
            x += WIDTH * len(text)


def main():
    with TemporaryDirectory() as folder:
        tutor = Terminal(folder, "--learner", "Anna", "--seed", "3")
        play(tutor)
        tutor.child.close(force=True)
    screen = tutor.screen
    # The empty lines between the prompt and the status bar are left out.
    lines = [*range(screen.cursor.y + 1), screen.lines - 1]
    rows = [[screen.buffer[y][x] for x in range(screen.columns)] for y in lines]
    width, height = 2 * MARGIN + WIDTH * screen.columns, 2 * MARGIN + HEIGHT * len(rows)
    head = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        'font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="15">',
        f'<rect width="100%" height="100%" rx="6" fill="{PAPER}"/>',
    )
    PICTURE.write_text("\n".join([*head, *elements(rows), "</svg>\n"]), encoding="utf-8")


if __name__ == "__main__":
    main()
