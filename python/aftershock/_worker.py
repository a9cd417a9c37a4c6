"""The Java process that does the work. A call starts it. It ends with Python, at a Ctrl-C, or when idle."""

from __future__ import annotations

import atexit
import io
import os
import subprocess
import tempfile
import threading
from contextlib import suppress
from typing import cast

from aftershock import _java, _message
from aftershock._errors import UserError
from aftershock._message import Message
from aftershock._progress import Progress

_MAIN_CLASS = "org.aftershock.python.Worker"
_GREETING = b"aftershock is ready\n"
_NO_MEMORY_STATUS = 3
_SECONDS_TO_END = 10
# Java keeps the memory of its largest call until it ends.
_IDLE_SECONDS = 600.0


class Worker:
    def __init__(self, command: list[str], folder: str) -> None:
        _java.require_recent(command[0])
        self.started_as = (command, folder)
        self._log = tempfile.TemporaryFile()
        # In a session of its own, so that a Ctrl-C at an idle prompt does not end it.
        self._process = subprocess.Popen(
            command,
            cwd=folder,
            env=_java.environment(),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._log,
            bufsize=0,
            start_new_session=True,
        )
        self._requests = cast(io.FileIO, self._process.stdin)
        self._replies = io.BufferedReader(cast(io.FileIO, self._process.stdout))
        self._greeted = False

    def is_running(self) -> bool:
        return self._process.poll() is None

    def ask(self, request: Message) -> Message:
        """Whatever breaks off the exchange ends the process, since it would still be at work."""
        progress = Progress(request.values["call"])
        try:
            self._await_greeting()
            self._send(request)
            while "progress" in (reply := _message.read(self._replies)).values:
                progress.show(reply.values["progress"])
        except EOFError:
            raise self._death() from None
        except BaseException:
            self.stop()
            raise
        finally:
            progress.erase()
        if "error" in reply.values:
            raise UserError(reply.values["error"])
        if "bug" in reply.values:
            raise RuntimeError(f"This is a fault in Aftershock, not in the input:\n{reply.values['bug']}")
        return reply

    def stop(self) -> None:
        """Leaves Spark the time to clear its temporary files."""
        self._process.terminate()
        try:
            with suppress(subprocess.TimeoutExpired):
                self._process.wait(_SECONDS_TO_END)
        finally:
            self._process.kill()
            self._process.wait()
            self._close()

    def disown(self) -> None:
        """In a forked child, leaves the process to the parent."""
        self._process.returncode = 0
        self._close()

    def _close(self) -> None:
        for stream in (self._requests, self._replies.raw, self._log):
            stream.close()

    def _await_greeting(self) -> None:
        printed = []
        while not self._greeted:
            printed.append(self._replies.readline())
            self._greeted = printed[-1] == _GREETING
            if not printed[-1]:
                said = " ".join((b"".join(printed).decode(errors="replace") + self._last_words()).split())
                raise UserError(f"Java did not start: {said[:500]} Check AFTERSHOCK_JAVA_OPTS and JAVA_HOME.")

    def _send(self, request: Message) -> None:
        # A process that stops reading has died, which reading its reply will show.
        with suppress(BrokenPipeError):
            for part in request.encoded():
                rest = memoryview(part)
                while rest:
                    rest = rest[self._requests.write(rest) :]

    def _death(self) -> Exception:
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(_SECONDS_TO_END)
        said = self._last_words()
        self.stop()
        if self._process.returncode == _NO_MEMORY_STATUS:
            return UserError(
                "There is too little memory. Set AFTERSHOCK_JAVA_OPTS=-Xmx8g in the environment."
            )
        return RuntimeError(
            f"Java ended in the middle of the call, with status {self._process.returncode}. If the system"
            " killed it for its memory, set a limit such as AFTERSHOCK_JAVA_OPTS=-Xmx4g in the environment."
            f" {said}".strip()
        )

    def _last_words(self) -> str:
        self._log.seek(0)
        return self._log.read()[-2000:].decode(errors="replace")


_lock = threading.Lock()
_shared: Worker | None = None
_idle: threading.Timer | None = None


def ask(request: Message, folder: str) -> Message:
    """Threads take turns. Java cannot change its working folder or its options, so a change restarts it."""
    global _shared, _idle
    command = _java.command(_MAIN_CLASS, "python")
    with _lock:
        if _idle is not None:
            _idle.cancel()
        if _shared is None or not _shared.is_running() or _shared.started_as != (command, folder):
            stop()
            _shared = Worker(command, folder)
        try:
            return _shared.ask(request)
        finally:
            _idle = threading.Timer(_IDLE_SECONDS, _stop_if_idle)
            _idle.daemon = True
            _idle.start()


def ask_alone(request: Message) -> Message:
    """In a process of its own, which leaves neither memory nor ports behind."""
    worker = Worker(_java.command(_MAIN_CLASS), os.getcwd())
    try:
        return worker.ask(request)
    finally:
        worker.stop()


@atexit.register
def stop() -> None:
    global _shared
    worker, _shared = _shared, None
    if worker is not None:
        worker.stop()


def _stop_if_idle() -> None:
    with _lock:
        if threading.current_thread() is _idle:
            stop()


def _after_fork() -> None:
    global _lock, _shared, _idle
    if _shared is not None:
        _shared.disown()
    _lock, _shared, _idle = threading.Lock(), None, None


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
