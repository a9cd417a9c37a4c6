"""The Java process: its start, its end, and what it leaves to Python."""

import os
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import aftershock
from aftershock import UserError, _progress, _worker


def python(code, *arguments):
    done = subprocess.run(
        [sys.executable, "-c", code, *map(str, arguments)], capture_output=True, text=True, timeout=120
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.split()


def java_process():
    return _worker._shared._process


@pytest.fixture(scope="module")
def slow_file(command, tmp_path_factory):
    """MISD needs many seconds for it."""
    path = tmp_path_factory.mktemp("slow") / "slow.csv"
    command.text("simulate", "etas", "--events=200000", "--out", path)
    return path


def test_the_import_loads_no_large_library():
    assert (
        python("import sys, aftershock; print(*{'pandas', 'numpy', 'pyspark', 'obspy'} & set(sys.modules))")
        == []
    )


def test_no_call_starts_spark(frame, largest, tmp_path, monkeypatch):
    monkeypatch.setenv("AFTERSHOCK_JAVA_OPTS", f"-Xlog:class+load:file={tmp_path / 'classes'}")
    aftershock.decluster(frame)
    aftershock.inspect(frame).html()
    aftershock.sequences(frame)
    aftershock.fit(frame, largest["id"])
    aftershock.forecast(frame, largest["id"])
    _worker.stop()
    loaded = (tmp_path / "classes").read_text()
    assert "org.aftershock.api.Forecast " in loaded and "org.apache.spark" not in loaded


def test_long_work_shows_progress_and_ctrl_c_stops_it(slow_file, handful, monkeypatch, capsys):
    # A shell may start its background jobs with SIGINT ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    earlier = aftershock.inspect(handful)
    working = java_process()
    show = _progress.Progress.show

    def interrupt(self, step):
        if step.startswith("declustering"):
            show(self, step)
            os.kill(os.getpid(), signal.SIGINT)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(_progress, "_LOG_QUIET_SECONDS", 0)
        patch.setattr(_progress.Progress, "show", interrupt)
        aftershock.decluster(slow_file, method="misd")
    assert "declustering 200,000 events by misd" in capsys.readouterr().err
    assert working.poll() is not None
    assert len(aftershock.decluster(handful)) == 2 and "5 rows read" in earlier.html()


def test_java_ends_when_python_is_killed_in_a_call(slow_file):
    """Java shares the pipe, which therefore ends only when both have."""
    code = """
import os, subprocess, sys, aftershock
from aftershock import _progress
start = subprocess.Popen
kept = os.dup(1)
subprocess.Popen = lambda *words, **options: start(*words, **options, pass_fds=[kept])
_progress.Progress.show = lambda self, step: (print("working", flush=True), os._exit(0))
aftershock.decluster(sys.argv[1], method="misd")
"""
    assert python(code, slow_file) == ["working"]


def test_a_java_that_died_is_reported_and_replaced(slow_file, handful, monkeypatch):
    with monkeypatch.context() as patch, pytest.raises(RuntimeError, match="Java ended in the middle"):
        patch.setattr(_progress.Progress, "show", lambda self, step: java_process().kill())
        aftershock.decluster(slow_file, method="misd")
    assert len(aftershock.decluster(handful)) == 2


def test_an_idle_java_ends(handful, monkeypatch):
    monkeypatch.setattr(_worker, "_IDLE_SECONDS", 0.2)
    aftershock.read(handful)
    _worker._idle.join()
    assert _worker._shared is None


def test_threads_and_forked_children_get_their_own_answers(frame, file):
    sizes = range(100, 900, 100)
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda size: len(aftershock.read(frame[:size])), sizes)) == list(sizes)
    code = """
import multiprocessing, sys, aftershock
events = aftershock.read(sys.argv[1])
def count(size): return len(aftershock.read(events[:size]))
with multiprocessing.get_context("fork").Pool(2) as pool: print(*pool.map(count, [10, 20, 30]), count(40))
"""
    assert python(code, file) == ["10", "20", "30", "40"]


def test_a_relative_path_follows_pythons_folder(handful, tmp_path, monkeypatch):
    for size in (2, 3):
        (tmp_path / str(size)).mkdir()
        monkeypatch.chdir(tmp_path / str(size))
        handful[:size].to_csv("events.csv", index=False)
        assert len(aftershock.read("events.csv")) == size


def test_a_missing_or_old_java_gets_one_line(command, handful, tmp_path, monkeypatch):
    def refusal():
        with pytest.raises(UserError, match="^Java 17 or newer is needed.*Install.*$") as error:
            aftershock.read(handful)
        done = command.run("--version")
        assert (done.returncode, done.stderr) == (2, f"error: {error.value}\n")
        return done.stderr

    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    assert "none was found" in refusal()
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    assert "holds none" in refusal()
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin/java").write_text("#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n")
    (tmp_path / "bin/java").chmod(0o755)
    assert "is Java 1.8.0_402" in refusal()
    (tmp_path / "release").write_text('JAVA_VERSION="11.0.2"\n')
    assert "is Java 11.0.2" in refusal()


def test_the_command_needs_no_bash_and_takes_the_launchers_options(command, file, tmp_path, monkeypatch):
    (tmp_path / "java").symlink_to(aftershock._java.executable())
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("AFTERSHOCK_JAVA_OPTS", "-XX:+PrintCommandLineFlags")
    assert "TieredStopAtLevel=1" in command.text("fit", "--help")
    flags = command.text("convert", "--help")
    assert "UseParallelGC" in flags and "TieredStopAtLevel" not in flags
    assert command.run("convert", "absent.csv").returncode == 2


def test_bad_options_and_too_little_memory_are_named(slow_file, handful, monkeypatch):
    events = aftershock.read(slow_file)
    monkeypatch.setenv("AFTERSHOCK_JAVA_OPTS", "-Xmx1k")
    with pytest.raises(UserError, match="Java did not start.*heap.*AFTERSHOCK_JAVA_OPTS"):
        aftershock.read(handful)
    for heap in ("12m", "48m"):
        monkeypatch.setenv("AFTERSHOCK_JAVA_OPTS", f"-Xmx{heap}")
        with pytest.raises(UserError, match="AFTERSHOCK_JAVA_OPTS=-Xmx8g") as refusal:
            aftershock.decluster(events)
        assert "--" not in str(refusal.value)
