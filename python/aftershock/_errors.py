"""What a call raises and warns of."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Iterable, Mapping
from typing import Any


class UserError(Exception):
    """A fault in the settings or the input. The message says how to mend it."""

    __module__ = "aftershock"


class AftershockWarning(UserWarning):
    """Something to know before using a result.

    `code` names its kind. `advice` holds the keyword arguments that mend it, and is empty if no one value
    does.
    """

    __module__ = "aftershock"

    def __init__(self, text: str, code: str = "", advice: Mapping[str, Any] | None = None) -> None:
        super().__init__(text)
        self.code = code
        self.advice = dict(advice or {})


def warn(found: Iterable[Mapping[str, Any]]) -> None:
    """Issues a reply's warnings at the caller's own line."""
    frame, level = sys._getframe(), 1
    while frame.f_back is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    for warning in found:
        warnings.warn(AftershockWarning(**warning), stacklevel=level)
