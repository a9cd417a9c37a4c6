"""Times Aftershock as whole processes, beside any peers: medians, ratios, peak memory, seconds per stage.

    python3 bench/benchmark.py --work bench-work --scedc FOLDER --peer 'links-scedc=./peer <in' links-scedc

With no case named, it runs all that it has inputs for. Synthetic inputs are simulated once and kept in
the work folder. A peer is a shell command of your own, which must do the same work on the same events.
"""

import argparse
import csv
import json
import math
import os
import random
import shutil
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from datetime import datetime, timedelta
from pathlib import Path


def zones() -> str:
    """Fifty regions of equal area that cover the world, as GeoJSON."""
    features = []
    for row in range(5):
        south, north = (math.degrees(math.asin(0.4 * edge - 1)) for edge in (row, row + 1))
        for west in range(-180, 180, 36):
            ring = [[west, south], [west + 36, south], [west + 36, north], [west, north], [west, south]]
            geometry = {"type": "Polygon", "coordinates": [ring]}
            features.append(
                {"type": "Feature", "properties": {"name": f"{row} {west}"}, "geometry": geometry}
            )
    return json.dumps({"type": "FeatureCollection", "features": features})


LAUNCHER = str(Path(__file__).resolve().parent.parent / "aftershock")
WORLDWIDE = ["--set", "background.layout=worldwide"]
ONE_SEQUENCE = [
    "background.events_per_day=0",
    "background.mainshock_magnitude=8",
    "background.side_km=70",
    "background.margin_km=0",
    "min_magnitude=0",
    "max_magnitude=6",
]
SYNTHETIC = {
    "world-1m": ["--events", "1000000", *WORLDWIDE],
    "world-10m": ["--events", "10000000", *WORLDWIDE],
    "world-50m": ["--events", "50000000", "--set=limits.max_events=100000000", *WORLDWIDE],
    "dense-1m": ["--events", "1000000", *(f"--set={key}" for key in ONE_SEQUENCE)],
    "dense-200k": ["--events", "200000", *(f"--set={key}" for key in ONE_SEQUENCE)],
}
LINKS = ["run", "--select", "nearest-neighbor", "--until", "select"]
DECLUSTER = ["decluster", "--set", "selections.gardner-knopoff.foreshock_share=0"]
NEIGHBORS = ["decluster", "--method", "nearest-neighbor"]
WITHOUT_SPARK = ("decluster", "fit", "forecast", "inspect", "merge", "recurrence")
MISD = ["run", "--select", "misd", "--estimate", "power-law", "--set", "etas.enabled=false"]
SINCE_1982 = ["--min-magnitude", "2", "--start", "1982", "--end", "2012"]
CUTS = {
    "scedc-m2": SINCE_1982,
    "scedc-20k": ["--min-magnitude", "2.73", "--start", "1982", "--end", "2012"],
    "scedc-m3": ["--min-magnitude", "2.95", "--start", "1981", "--end", "2012", "--region=-121,-114,32,37"],
}
CASES = {
    "links-scedc": ("scedc", LINKS),
    "decluster-scedc": ("scedc", DECLUSTER),
    "neighbors-scedc": ("scedc", NEIGHBORS),
    "reasenberg-scedc": ("scedc", ["decluster", "--method", "reasenberg"]),
    "thinning-scedc": ("scedc", ["decluster", "--method", "zaliapin-ben-zion"]),
    "neighbors-20k": ("scedc-20k", NEIGHBORS),
    "links-m2": ("scedc-m2", LINKS),
    "decluster-m2": ("scedc-m2", DECLUSTER),
    "misd-m2": ("scedc-m2", [*MISD, "--min-magnitude", "2"]),
    "misd-worldwide": ("worldwide", [*MISD, "--min-magnitude", "5.5", "--start", "1978", "--end", "2006"]),
    "null-m2": (
        "scedc-m2",
        [
            "run",
            "--select",
            "ouillon-sornette",
            "--estimate",
            "omori",
            *SINCE_1982,
            "--set",
            "null_test.surrogates=39",
            "--set",
            "etas.enabled=false",
        ],
    ),
    "links-1m": ("world-1m", LINKS),
    "links-dense": ("dense-1m", LINKS),
    "links-10m": ("world-10m", LINKS),
    "links-50m": ("world-50m", LINKS),
    "misd-1m": ("world-1m", MISD),
    "reasenberg-10m": ("world-10m", ["run", "--select", "reasenberg", "--until", "select"]),
    "job-1m": ("world-1m", ["run", "--set", "etas.enabled=false"]),
    "groups-1m": ("world-1m", ["run", "--set", "etas.enabled=false", "--set", f"groups.region={zones()}"]),
    "job-10m": ("world-10m", ["run", "--set", "etas.enabled=false"]),
    "forecast-sequence": ("scedc-m2", ["forecast", "--mainshock", "1999-10-16", "--at", "1999-10-17"]),
    "fit-etas-200k": ("dense-200k", ["fit", "--etas"]),
    "ingest-10m": ("world-10m", ["run", "--until", "ingest"]),
    "merge-1m": ("world-1m", ["merge", "{copy}"]),
    "merge-10m": ("world-10m", ["merge", "{copy}"]),
    "merge-run-1m": ("world-1m", ["run", "--until", "ingest", "--set", "catalog.merge={}", "{copy}"]),
    "merge-run-10m": ("world-10m", ["run", "--until", "ingest", "--set", "catalog.merge={}", "{copy}"]),
    "maps-italy": ("italy", ["inspect", "--report", "{out}.html", "--grid", "{out}.csv"]),
    "recurrence-italy": ("italy", ["recurrence", "--report", "{out}.html", "--grid", "{out}.dat"]),
    "etas-m3": ("scedc-m3", ["etas", "--min-magnitude", "2.95"]),
    "etas-m2": ("scedc-m2", ["etas", "--min-magnitude", "2"]),
    "etas-1m": ("world-1m", ["etas", "--min-magnitude", "2"]),
    "etas-10m": ("world-10m", ["etas", "--min-magnitude", "2"]),
}
HEAPS = {"etas-10m": "14g"}
RATIOS = [
    ("job-10m", "job-1m"),
    ("groups-1m", "job-1m"),
    ("merge-10m", "merge-1m"),
    ("merge-run-10m", "merge-run-1m"),
    ("links-dense", "links-1m"),
    ("links-50m", "links-10m"),
    ("reasenberg-10m", "links-10m"),
    ("etas-10m", "etas-1m"),
]


@dataclass(frozen=True)
class Timing:
    seconds: float
    cpu_seconds: float
    peak_mb: float


def timed(command: list[str], log: Path, environment: dict[str, str]) -> Timing:
    with log.open("w") as out:
        started = time.perf_counter()
        process = subprocess.Popen(command, stdout=out, stderr=out, env=environment)
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"{command} failed; see {log}")
    peak_kb = usage.ru_maxrss / (1024 if sys.platform == "darwin" else 1)
    return Timing(time.perf_counter() - started, usage.ru_utime + usage.ru_stime, peak_kb / 1024)


def catalog(name: str, work: Path, options: argparse.Namespace) -> Path | None:
    scedc = options.scedc
    if name == "worldwide":
        return options.worldwide
    if name == "italy":
        return options.italy
    file = work / f"{name}.csv"
    if name == "scedc" or (name in CUTS and scedc is None):
        return scedc
    if not file.exists():
        part = file.with_suffix(".part")
        if name in SYNTHETIC:
            subprocess.run([LAUNCHER, "simulate", "etas", "--out", str(part), *SYNTHETIC[name]], check=True)
        else:
            with part.open("w") as out:
                subprocess.run([LAUNCHER, "convert", str(scedc), *CUTS[name]], stdout=out, check=True)
        part.rename(file)
    return file


def noisy_copy(file: Path) -> Path:
    """A second agency's account of a simulated catalog, which lacks a tenth of it."""
    copy = file.with_name(f"{file.stem}-copy.csv")
    if not copy.exists():
        noise = random.Random(1)
        part = copy.with_suffix(".part")
        with file.open() as rows, part.open("w") as out:
            out.write("id,time,latitude,longitude,depth,mag\n")
            for row in csv.DictReader(rows):
                when = datetime.fromisoformat(row["time"][:-1]) + timedelta(seconds=noise.gauss(1, 1))
                latitude = max(-90, min(90, noise.gauss(float(row["latitude"]), 0.05)))
                longitude = math.remainder(noise.gauss(float(row["longitude"]), 0.05), 360)
                place = f"{latitude:.4f},{longitude:.4f},{row['depth']}"
                if noise.random() > 0.1:
                    magnitude = noise.gauss(float(row["mag"]), 0.2)
                    out.write(f"b{row['id']},{when.isoformat()}Z,{place},{magnitude:.2f}\n")
        part.rename(copy)
    return copy


def describe(timings: list[Timing]) -> str:
    seconds = [timing.seconds for timing in timings]
    return (
        f"{statistics.median(seconds):7.1f} s ({min(seconds):.1f} to {max(seconds):.1f}), "
        f"{statistics.median(timing.cpu_seconds for timing in timings):.0f} s of CPU, "
        f"{max(timing.peak_mb for timing in timings):,.0f} MB"
    )


def measure(case: str, file: Path, options: argparse.Namespace) -> float:
    out = options.work / case
    heap = options.heap or HEAPS.get(case, "8g")
    ours = {
        **os.environ,
        "AFTERSHOCK_JAVA_OPTS": f"-Xmx{heap} {os.environ.get('AFTERSHOCK_JAVA_OPTS', '')}",
    }
    peers = [peer.split("=", 1)[1] for peer in options.peer if peer.startswith(f"{case}=")]
    own: list[Timing] = []
    theirs: list[list[Timing]] = [[] for _ in peers]
    stages: dict[str, list[float]] = {}
    words = [
        str(noisy_copy(file)) if word == "{copy}" else word.replace("{out}", str(out))
        for word in CASES[case][1]
    ]
    for repeat in range(options.repeats):
        shutil.rmtree(out, ignore_errors=True)
        command = [LAUNCHER, *words, str(file)]
        if command[1] in WITHOUT_SPARK:
            own.append(timed(command, out.with_suffix(".log"), ours))
        else:
            own.append(timed([*command, "--out", str(out)], out.with_suffix(".log"), ours))
            for stage in json.loads((out / "manifest.json").read_text(encoding="utf-8"))["stages"]:
                stages.setdefault(stage["name"], []).append(stage["seconds"])
        for peer, timings in zip(peers, theirs, strict=True):
            if repeat < options.peer_repeats:
                timings.append(
                    timed(["bash", "-c", peer], options.work / f"{case}-peer.log", dict(os.environ))
                )
    median = statistics.median(timing.seconds for timing in own)
    by_stage = ", ".join(f"{name} {statistics.median(seconds):.1f}" for name, seconds in stages.items())
    print(f"{case:16}{describe(own)}; {by_stage}", flush=True)
    for peer, timings in zip(peers, theirs, strict=True):
        ratio = statistics.median(timing.seconds for timing in timings) / median
        print(f"{'  peer':16}{describe(timings)}; {ratio:.1f} times ours: {peer}", flush=True)
    return median


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("cases", nargs="*", metavar="CASE", help=", ".join(CASES))
    parser.add_argument(
        "--work", type=Path, required=True, help="a folder of its own for inputs, outputs and logs"
    )
    parser.add_argument("--scedc", type=Path, help="the folder of SCEDC's yearly files, 1932 to 2012")
    parser.add_argument("--worldwide", type=Path, help="a worldwide catalog of M 5.5 and up, 1978 to 2005")
    parser.add_argument("--italy", type=Path, help="the HORUS catalog of Italy, 1960 to 2019")
    parser.add_argument("--peer", action="append", default=[], metavar="CASE=COMMAND")
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--peer-repeats", type=int, default=3)
    parser.add_argument("--heap", help="by default 8g, and 14g for etas-10m")
    options = parser.parse_args()
    if unknown := set(options.cases) - set(CASES):
        parser.error(f"no such case: {', '.join(sorted(unknown))}")
    options.work.mkdir(parents=True, exist_ok=True)
    subprocess.run([LAUNCHER, "--version"], check=True)
    medians: dict[str, float] = {}
    for case in options.cases or CASES:
        file = catalog(CASES[case][0], options.work, options)
        if file is None:
            print(f"{case:16}skipped: needs --scedc, --worldwide or --italy")
        else:
            medians[case] = measure(case, file, options)
    for slow, fast in RATIOS:
        if slow in medians and fast in medians:
            print(f"{slow} takes {medians[slow] / medians[fast]:.2f} times as long as {fast}")


if __name__ == "__main__":
    main()
