import json
import resource
import signal
from datetime import UTC, datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tutor.practice.log import Event, Log, NotSavedError, read_folder

NOW = datetime(2026, 1, 5, tzinfo=UTC)


def test_a_log_cut_anywhere_keeps_its_whole_lines(tmp_path):
    log = Log(tmp_path, "a")
    events = [Event("attempt", NOW, "a", text=text) for text in ("Grüße", "schön")]
    for event in events:
        log.append(event)
    whole = log.path.read_bytes()
    for size in range(len(whole)):
        log.path.write_bytes(whole[:size])
        assert read_folder(tmp_path, pytest.fail) == events[: whole[: size + 1].count(b"\n")]


@pytest.mark.parametrize(
    "line",
    [b"\xff\x00", b"[]", b'{"version": 1}', b'{"version": 1, "type": 1, "time": 2}', b"[" * 9999],
)
def test_a_damaged_line_is_named_and_passed_over(tmp_path, line):
    log, event, warnings = Log(tmp_path, "a"), Event("attempt", NOW, "a"), []
    log.path.write_bytes(line + b"\n")
    log.append(event)
    assert read_folder(tmp_path, warnings.append) == [event]
    assert [warning.line for warning in warnings] == [1]


def test_a_newer_log_is_not_misread(tmp_path):
    (tmp_path / "a.jsonl").write_text('{"version": 2}\n')
    warnings = []
    assert read_folder(tmp_path, warnings.append) == [] and "newer" in str(warnings[0])


@settings(max_examples=40)
@given(st.text(min_size=1, max_size=100) | st.sampled_from(["../x", "/", "𠀀" * 100, "\udc80"]))
def test_any_name_stays_in_the_folder(tmp_path_factory, name):
    folder = tmp_path_factory.mktemp("logs")
    Log(folder, name).append(Event("attempt", NOW, name))
    Log(folder, name + "_").append(Event("attempt", NOW, name + "_"))
    assert [event.learner for event in read_folder(folder, pytest.fail, name)] == [name]


def test_two_sessions_at_once(start):
    one, two = start(), start("ANNA")
    for session in (one, two, one, two):
        session.say("Ich helfe dem Mann.")
    assert start().model.skills["dative"].right == 4


def test_no_feedback_without_saving_and_a_retry_counts_once(start, tmp_path):
    session = start()
    tmp_path.rmdir()
    tmp_path.touch()
    with pytest.raises(NotSavedError):
        session.say("Ich helfe den Mann.")
    tmp_path.unlink()
    assert "One thing to fix" in session.say("Ich helfe den Mann.")
    assert start().model.skills["dative"].wrong == 1


def test_a_disk_that_fills_up_loses_no_answered_attempt(tutor, attempts, examiner):
    def small_disk():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))

    tutor()  # fills the cache
    process = tutor(typed="Ich lache.\n" * 20, preexec_fn=small_disk)
    assert process.returncode == 2 and process.stderr.startswith("tutor: cannot save")
    assert 0 < process.stdout.count("Richtig") == len(attempts()) < 20
    tutor(typed="Ich lache.\n")
    assert json.loads(tutor("progress", "--format", "json").stdout)["attempts"] == len(attempts())
