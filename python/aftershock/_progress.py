"""Shows on stderr how a long call is going."""

from __future__ import annotations

import sys
import time

_QUIET_SECONDS = 2
_LOG_QUIET_SECONDS = 5
_LOG_EVERY_SECONDS = 30


class Progress:
    """One line that is rewritten and then erased, in a terminal or a notebook; else a line now and then."""

    def __init__(self, call: str) -> None:
        self._call = call
        self._live = "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
        self._began = time.monotonic()
        self._due: float = _QUIET_SECONDS if self._live else _LOG_QUIET_SECONDS
        self._width = 0

    def show(self, step: str) -> None:
        seconds = time.monotonic() - self._began
        if seconds < self._due or sys.stderr is None:
            return
        line = f"aftershock.{self._call}, {seconds:.0f} s: {step.strip()}"
        if self._live:
            # A line that wraps could not be rewritten.
            self._rewrite(line[:79])
        else:
            print(line, file=sys.stderr, flush=True)
        self._due = seconds + (0.9 if self._live else _LOG_EVERY_SECONDS)

    def erase(self) -> None:
        if self._width:
            self._rewrite("")
            print(end="\r", file=sys.stderr, flush=True)

    def _rewrite(self, line: str) -> None:
        print("\r" + line.ljust(self._width), end="", file=sys.stderr, flush=True)
        self._width = len(line)
