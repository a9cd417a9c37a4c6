"""The tests hold each function to its command, which reads the same events from a file."""

import io
import json
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest


class Command:
    def run(self, *words, **options):
        line = [sys.executable, "-m", "aftershock", *map(str, words)]
        return subprocess.run(line, capture_output=True, encoding="utf-8", **options)

    def text(self, *words):
        done = self.run(*words)
        assert done.returncode == 0, done.stderr
        return done.stdout

    def json(self, *words):
        return json.loads(self.text(*words, "--json"))

    def table(self, *words):
        text = io.StringIO(self.text(*words))
        return pd.read_csv(text, dtype={"id": str, "cluster_id": str})


def pytest_addoption(parser):
    parser.addoption("--data", type=Path, help="the folder with catalogs/ and samples/")


@pytest.fixture(scope="session")
def data(request):
    folder = request.config.getoption("--data")
    if folder is None:
        pytest.skip("needs real catalogs: give --data FOLDER")
    return folder.resolve()


@pytest.fixture(scope="session")
def command():
    return Command()


@pytest.fixture(scope="session")
def file(command, tmp_path_factory):
    path = tmp_path_factory.mktemp("catalog") / "simulated.csv"
    command.text("simulate", "etas", "--events=4000", "--out", path)
    return path


@pytest.fixture
def frame(file):
    """The file's rows out of order, with an index and a column of the caller's own."""
    events = pd.read_csv(file, dtype={"id": str}).sample(frac=1, random_state=1)
    events = events[["id", "time", "latitude", "longitude", "depth", "mag"]]
    events = events.assign(time=pd.to_datetime(events["time"]), remark="felt")
    return events.set_axis([f"row {k}" for k in range(len(events))])


@pytest.fixture
def largest(frame):
    return frame.loc[frame["mag"].idxmax()]


@pytest.fixture
def handful():
    """An M 6 with a foreshock a week before and two aftershocks, and an M 4 far away."""
    times = [
        "2020-01-12 06:00:00",
        "2020-01-11 06:00:00",
        "2020-01-04 06:00:00",
        "2020-01-13 06:00:00",
        "2020-01-21 06:00:00",
    ]
    return pd.DataFrame(
        {
            "id": ["after", "main", "fore", "far", "late"],
            "time": pd.to_datetime(times, utc=True),
            "latitude": [42.01, 42, 42.02, 30, 42.03],
            "longitude": [13.1, 13.1, 13.1, 140, 13.1],
            "depth": [8, 9, 10.3, 5, 7],
            "mag": [4.5, 6, 3.1, 4, 2.3],
        }
    )
