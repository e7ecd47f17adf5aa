"""The line editor of a session: history, completion, umlauts and the status bar."""

import os
import re
from collections.abc import Iterator, Sequence

from prompt_toolkit import PromptSession
from prompt_toolkit.completion import CompleteEvent, Completer, Completion
from prompt_toolkit.document import Document
from prompt_toolkit.history import InMemoryHistory
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent
from prompt_toolkit.output import ColorDepth
from prompt_toolkit.shortcuts import CompleteStyle

from tutor.cli import console
from tutor.practice.commands import COMMANDS, MODES
from tutor.practice.completion import Words, matching
from tutor.practice.log import Event
from tutor.practice.session import Session
from tutor.practice.task import capitalised
from tutor.practice.umlauts import UMLAUTS
from tutor.render.columns import columns
from tutor.render.printable import printable

_UNDONE = {umlaut: f"{letter}=" for letter, umlaut in UMLAUTS.items()}
_HISTORY = 500


class Prompt:
    def __init__(self, session: Session, past: Sequence[Event]) -> None:
        self._session = session
        typed = [printable(event.text) for event in past if event.type == "attempt"]
        self._editor: PromptSession[str] = PromptSession(
            "> ",
            history=InMemoryHistory(typed[-_HISTORY:]),
            completer=_Completer(session),
            complete_style=CompleteStyle.MULTI_COLUMN,
            complete_while_typing=False,
            reserve_space_for_menu=4,
            key_bindings=_keys(session),
            bottom_toolbar=self._status,
            color_depth=ColorDepth.DEPTH_1_BIT if os.environ.get("NO_COLOR") else None,
            enable_suspend=True,
        )

    def read(self) -> str:
        """Raises KeyboardInterrupt for Ctrl-C, which drops the line, and EOFError for Ctrl-D."""
        try:
            return self._editor.prompt(default=printable(self._session.draft))
        except KeyboardInterrupt:
            self._session.draft = ""
            raise

    def _status(self) -> str:
        session = self._session
        mode = "exercises" if session.turn.task else "free writing"
        topic = printable(session.topic.name if session.topic else mode)
        parts = [topic, f"{session.successes}/{session.attempts} right", "a= ä  s= ß", ":help"]
        named = [printable(session.learner), *parts]
        return " " + " │ ".join(named if columns(" │ ".join(named)) < console.width() else parts)


class _Completer(Completer):
    def __init__(self, session: Session) -> None:
        self._topics = [*MODES, *(printable(topic.name) for topic in session.chooser.topics)]
        self._words = Words(session)

    def get_completions(self, document: Document, event: CompleteEvent) -> Iterator[Completion]:
        before = document.text_before_cursor
        if before.startswith(":") and " " not in before:
            start, choices = before, matching(before, (f":{name}" for name in COMMANDS))
        elif before.startswith(":topic "):
            start = before.removeprefix(":topic ")
            choices = matching(start, self._topics)
        else:
            start = re.split(r"[\W\d_]", printable(before))[-1]
            choices = self._words.beginning(start) if start else []
            if before == start and start[:1].isupper():
                choices = list(dict.fromkeys(map(capitalised, choices)))
        return (Completion(choice, -len(start)) for choice in choices)


def _keys(session: Session) -> KeyBindings:
    keys = KeyBindings()

    @keys.add(":")
    def _(event: KeyPressEvent) -> None:
        """A command takes the place of the offered sentence, which comes back afterwards."""
        buffer = event.current_buffer
        if buffer.text == printable(session.draft) and buffer.document.is_cursor_at_the_end:
            buffer.text = ""
        buffer.insert_text(":")

    @keys.add("=")
    def _(event: KeyPressEvent) -> None:
        """a= gives ä, and a second = gives a= after all."""
        buffer = event.current_buffer
        letter = buffer.document.text_before_cursor[-1:]
        if replacement := UMLAUTS.get(letter) or _UNDONE.get(letter):
            buffer.delete_before_cursor()
        buffer.insert_text(replacement or "=")

    return keys
