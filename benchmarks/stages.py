"""Where each sentence spends its processor time and its inferences.

The product carries no stopwatches. Python's stages are wrapped from here, and the requests that
went to Prolog are then played again under stages.pl, which wraps Prolog's.
"""

import json
import subprocess
import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from unittest.mock import patch

from tutor.check import checker
from tutor.check.words import WordWriter
from tutor.engine import bridge
from tutor.engine.installation import PLAIN_START, find_program
from tutor.errors import TutorError
from tutor.render import Record, View, render

_TOKENS = "Python: sentences and tokens"
_WORDS = "Python: word forms and spelling"
_OTHER = "Python: fixes, messages and the bridge"
_OUTPUT = "Python: JSON output"
# Loads what is loaded on first use, which belongs to the start and to no sentence.
_WARM_UP = "Gestern ich habe der Kind mit die Hausaufgabn geholft, weil es ist kranck."


@dataclass
class Sentence:
    """`seconds` is the whole check. The stages are timed apart, so their sum differs a little."""

    text: str
    seconds: float = 0
    stage_seconds: dict[str, float] = field(default_factory=dict)
    stage_inferences: Counter[str] = field(default_factory=Counter)
    requests: list[str] = field(default_factory=list)

    @property
    def inferences(self) -> int:
        return self.stage_inferences.total()

    def spend(self, stage: str, seconds: float) -> None:
        self.stage_seconds[stage] = self.stage_seconds.get(stage, 0) + seconds


def measure(texts: Sequence[str]) -> list[Sentence]:
    sentences = [Sentence(text) for text in (_WARM_UP, *texts)]
    with _watching(sentences[0]):
        check = checker.Checker().check
    for sentence in sentences:
        with _watching(sentence):
            began, began_in_python = time.process_time(), time.thread_time()
            result = check(sentence.text)
            in_python = time.thread_time() - began_in_python
            sentence.spend(_OTHER, in_python - sum(sentence.stage_seconds.values()))
            _timed(list, sentence, _OUTPUT)(render("jsonl", [Record(result)], View()))
            sentence.seconds = time.process_time() - began
    _replay(sentences)
    return sentences[1:]


@contextmanager
def _watching(sentence: Sentence) -> Iterator[None]:
    serve = bridge._Prolog.serve

    def recorded(prolog: Any, request: str) -> str:
        sentence.requests.append(request)
        return serve(prolog, request)

    with ExitStack() as stack:
        stack.enter_context(patch.object(bridge._Prolog, "serve", recorded))
        for owner, name, stage in (
            (checker, "tokenize", _TOKENS),
            (checker, "split_sentences", _TOKENS),
            (WordWriter, "words", _WORDS),
        ):
            timed = _timed(getattr(owner, name), sentence, stage)
            stack.enter_context(patch.object(owner, name, timed))
        yield


def _timed(function: Callable[..., Any], sentence: Sentence, stage: str) -> Callable[..., Any]:
    def timed(*arguments: Any, **options: Any) -> Any:
        began = time.thread_time()
        try:
            return function(*arguments, **options)
        finally:
            sentence.spend(stage, time.thread_time() - began)

    return timed


def _replay(sentences: Sequence[Sentence]) -> None:
    requests = [(sentence, request) for sentence in sentences for request in sentence.requests]
    run = subprocess.run(
        [find_program(), *PLAIN_START, "-O", "-g", "replay", "-t", "halt", "stages.pl"],
        cwd=Path(__file__).parent,
        input="".join(request + "\n" for _, request in requests),
        stdout=subprocess.PIPE,
        encoding="utf-8",
        check=False,
    )
    if run.returncode:
        raise TutorError("stages.pl failed; Prolog's message is above")
    for (sentence, _), line in zip(requests, run.stdout.splitlines(), strict=True):
        for stage, seconds, inferences in json.loads(line):
            sentence.spend(f"Prolog: {stage}", seconds)
            sentence.stage_inferences[f"Prolog: {stage}"] += inferences
