"""Runs every notebook here on one output folder, and fails at the first cell that raises."""

import argparse
import importlib.util
import os
import tempfile
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from traitlets.config import Config


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out", type=Path, help="a folder that aftershock run or demo wrote")
    out: Path = parser.parse_args().out
    if not (out / "manifest.json").is_file():
        parser.error(f"{out} holds no finished run: it has no manifest.json")
    os.environ["AFTERSHOCK_OUT"] = str(out.resolve())
    if importlib.util.find_spec("aftershock") is None:
        os.environ["PYTHONPATH"] = str(Path(__file__).resolve().parent.parent / "python")
    for path in sorted(Path(__file__).resolve().parent.glob("*.ipynb")):
        # What a notebook saves goes to a scratch folder, and the notebook itself is left as it is.
        with tempfile.TemporaryDirectory() as scratch:
            sockets = Config(KernelManager={"transport": "ipc", "ip": f"{scratch}/kernel"})
            notebook = nbformat.read(path, as_version=4)
            NotebookClient(notebook, timeout=600, config=sockets).execute(cwd=scratch)
        print(f"{path.name} ran")


if __name__ == "__main__":
    main()
