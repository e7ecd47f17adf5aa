"""The line editor of a dictation, without history and completion, which would give words away."""

import asyncio
import os
from collections.abc import Sequence
from itertools import pairwise

from prompt_toolkit import Application, PromptSession
from prompt_toolkit.history import DummyHistory
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent
from prompt_toolkit.layout import FormattedTextControl, Layout, Window
from prompt_toolkit.output import ColorDepth

from tutor.render.printable import printable

_COMMAND_KEYS = {"c-r": ":repeat", "c-l": ":slow"}


class Editor:
    """`accents` are groups of letters; = after one of them gives the next."""

    def __init__(self, accents: Sequence[str]) -> None:
        self._next = {a: b for group in accents for a, b in pairwise(group + group[0])}
        self._draft = self._typed = ""
        example = f"{accents[0][0]}= {accents[0][1]}"
        self._session: PromptSession[str] = PromptSession(
            "> ",
            history=DummyHistory(),
            key_bindings=self._keys(),
            bottom_toolbar=f" Ctrl-R repeat │ Ctrl-L slow │ {example} │ Ctrl-D stop",
            color_depth=ColorDepth.DEPTH_1_BIT if os.environ.get("NO_COLOR") else None,
            erase_when_done=True,
            enable_suspend=True,
        )

    def read(self, draft: str) -> tuple[str, str]:
        draft += self._typed
        self._draft = self._typed = ""
        try:
            return self._session.prompt(default=printable(draft)), self._draft
        except KeyboardInterrupt:
            raise EOFError from None

    def flash(self, sentence: str, seconds: float) -> None:
        """Any key ends it early, so that nobody can copy from the screen."""
        keys = KeyBindings()
        text = FormattedTextControl([("bold", printable(sentence))], show_cursor=False)
        screen: Application[None] = Application(
            Layout(Window(text, wrap_lines=True, dont_extend_height=True)),
            key_bindings=keys,
            erase_when_done=True,
        )

        def hide() -> None:
            if not screen.is_done:
                screen.exit()

        @keys.add("<any>")
        def _(event: KeyPressEvent) -> None:
            if event.data.isprintable():
                self._typed += event.data
            hide()

        def wait() -> None:
            asyncio.get_running_loop().call_later(seconds, hide)

        screen.run(pre_run=wait)

    def _keys(self) -> KeyBindings:
        keys = KeyBindings()

        def command(event: KeyPressEvent) -> None:
            self._draft = event.current_buffer.text
            event.app.exit(result=_COMMAND_KEYS[event.key_sequence[0].key])

        for key in _COMMAND_KEYS:
            keys.add(key)(command)

        @keys.add("=")
        def _(event: KeyPressEvent) -> None:
            buffer = event.current_buffer
            if letter := self._next.get(buffer.document.text_before_cursor[-1:]):
                buffer.delete_before_cursor()
            buffer.insert_text(letter or "=")

        return keys
