"""A result's page: one HTML file, which a notebook shows in a frame."""

from __future__ import annotations

import html
import os
from abc import ABC, abstractmethod
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from aftershock import _requests, _worker
from aftershock._errors import UserError
from aftershock._message import Message

if TYPE_CHECKING:
    from aftershock._requests import FilePath

_SIGNATURE = b'<html lang="en" data-generator="aftershock">'


class Drawn(ABC):
    """A result that has a page."""

    @abstractmethod
    def html(self) -> str:
        """The page, which holds its own scripts and data."""

    def save(self, path: FilePath) -> None:
        """Writes the page. It replaces no file but an earlier page."""
        write(writable(path, "path"), self.html())

    def _repr_html_(self) -> str | None:
        # The frame keeps the page's styles and scripts apart from the notebook's. Without a base of its
        # own, a link to one of its sections would lead to the notebook's address.
        page = self.html().replace("<head>", '<head><base href="about:srcdoc">', 1)
        return (
            f'<iframe srcdoc="{html.escape(page)}" sandbox="allow-scripts allow-downloads"'
            ' title="Aftershock" style="width: 100%; height: 760px; border: 0"></iframe>'
        )


@dataclass
class Page:
    """Drawn when it is first wanted, by sending the call again with the digest of its reply."""

    request: Message
    folder: str
    digest: str
    text: str | None = None

    def html(self) -> str:
        if self.text is None:
            again = Message({**self.request.values, "page_of": self.digest}, self.request.tables)
            folder = self.folder if os.path.isdir(self.folder) else os.getcwd()
            self.text = str(_worker.ask(again, folder).values["page"])
        return self.text


def writable(name: FilePath, key: str) -> Path:
    path = Path(_requests.path(name, key))
    if path.is_dir() or not path.parent.is_dir():
        raise UserError(f"{path} cannot be written. Name a file in a folder that exists.")
    if path.is_file():
        with path.open("rb") as file:
            start = file.read(100)
        if start and _SIGNATURE not in start:
            raise UserError(
                f"{path} holds something other than a page of Aftershock's. Name another file, or delete it."
            )
    return path


def write(path: Path, page: str) -> None:
    path.write_bytes(page.encode())
