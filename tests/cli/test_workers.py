"""The workers get functions from the standard library, since they cannot import this file."""

import multiprocessing
import operator
import os
from functools import partial
from itertools import count, islice
from types import SimpleNamespace

import pytest

from tutor.check.batch import CheckerSettings, check_all
from tutor.check.workers import ordered_map
from tutor.errors import InputError, TutorError
from tutor.text.reader import Item
from tutor.text.yaml_files import load_yaml


def in_workers(function, items):
    return ordered_map(partial(partial, function), items, lambda item: item, jobs=2)


@pytest.mark.parametrize("length", [0, 5, 1000])
def test_results_keep_their_order(length):
    assert list(in_workers(operator.neg, range(length))) == [(n, -n) for n in range(length)]


def test_the_work_is_shared():
    processes = {process for _, process in in_workers(operator.call, [os.getpid] * 100)}
    assert len(processes - {os.getpid()}) == 2


def test_endless_input_streams_and_closing_stops_the_workers():
    numbers = count()
    results = in_workers(operator.neg, numbers)
    assert len(list(islice(results, 100))) == 100
    results.close()
    assert next(numbers) < 1000
    assert not multiprocessing.active_children()


def test_a_refusal_in_a_worker_reaches_the_caller(tmp_path):
    with pytest.raises(InputError, match="absent"):
        list(ordered_map(partial(load_yaml, tmp_path / "absent"), range(100), str, jobs=2))


def test_a_crashed_worker_is_reported_and_not_waited_for():
    with pytest.raises(TutorError, match="ended unexpectedly"):
        list(in_workers(os._exit, [1] * 100))


def test_a_bug_on_one_sentence_does_not_lose_the_rest(monkeypatch, capsys):
    broken = SimpleNamespace(check=lambda text: 1 / 0)
    monkeypatch.setattr(CheckerSettings, "build", lambda settings: broken)
    checked = check_all([Item("a"), Item("b")], CheckerSettings())
    assert [result.status for _, result in checked] == ["unsure", "unsure"]
    assert capsys.readouterr().err.count("internal error") == 2
