"""Times the Python package: its import, and its calls beside the command and SeismoStats.

    python3 bench/python_package.py SCEDC_FOLDER

The package must be installed. SeismoStats is timed if it is installed too.
"""

import argparse
import importlib.util
import statistics
import subprocess
import sys
import tempfile
import time
import warnings
from pathlib import Path

import pandas as pd

import aftershock

# Each runs in a new Python, and prints its seconds.
IMPORT = "import pandas, time; t = time.perf_counter(); import aftershock; print(time.perf_counter() - t)"
CALLS = """
import sys, time, pandas, aftershock
events = pandas.read_parquet(sys.argv[1])
for call in range(2):
    t = time.perf_counter()
    aftershock.decluster(events)
    print(time.perf_counter() - t)
"""


def medians(code: str, repeats: int, *arguments: Path) -> list[float]:
    command = [sys.executable, "-W", "ignore", "-c", code, *arguments]
    runs = [
        subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout.split() for _ in range(repeats)
    ]
    return [statistics.median(map(float, seconds)) for seconds in zip(*runs, strict=True)]


def command_seconds(catalog: Path, repeats: int) -> float:
    seconds = []
    for _ in range(repeats):
        started = time.perf_counter()
        command = [sys.executable, "-m", "aftershock", "decluster", catalog]
        subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
        seconds.append(time.perf_counter() - started)
    return statistics.median(seconds)


def beside_seismostats(events: pd.DataFrame) -> str:
    from seismostats.analysis.declustering import GardnerKnopoffType1, GardnerKnopoffWindow

    naive = events.assign(time=events["time"].dt.tz_localize(None)).reset_index(drop=True)
    started = time.perf_counter()
    theirs = pd.Series(GardnerKnopoffType1(GardnerKnopoffWindow(), fs_time_prop=1.0)(naive))
    seconds = time.perf_counter() - started
    ours = naive.index.isin(aftershock.decluster(naive).index)
    return f"{seconds:.1f} s, keeps {theirs.sum():,}; we keep {ours.sum():,}; {(theirs != ours).sum()} differ"


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("scedc", type=Path, help="the folder of SCEDC's yearly files, 1932 to 2012")
    parser.add_argument("--repeats", type=int, default=7)
    options = parser.parse_args()
    warnings.simplefilter("ignore", aftershock.AftershockWarning)
    whole = aftershock.read(options.scedc)
    recent = whole[whole["time"].between("1982", "2012")]
    print(f"import, after pandas: {medians(IMPORT, options.repeats)[0]:.3f} s", flush=True)
    with tempfile.TemporaryDirectory() as work:
        for events in (recent.nlargest(10_000, "magnitude"), recent[recent["magnitude"] >= 2], whole):
            events.to_parquet(Path(work, "events.parquet"))
            events.to_csv(Path(work, "events.csv"), index=False)
            first, second = medians(CALLS, options.repeats, Path(work, "events.parquet"))
            command = command_seconds(Path(work, "events.csv"), options.repeats)
            print(f"{len(events):,} events: calls {first:.2f} and {second:.2f} s, command {command:.2f} s")
            if events is not whole and importlib.util.find_spec("seismostats"):
                print(f"  SeismoStats {beside_seismostats(events)}", flush=True)


if __name__ == "__main__":
    main()
