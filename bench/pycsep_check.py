"""Loads a forecast's two files in pyCSEP, and runs its number, magnitude and spatial tests on them.

    python3 bench/pycsep_check.py FORECAST_FOLDER OBSERVED.csv

The observed events are those of the forecast's window and region, as `aftershock convert` prints them.
"""

import csv
import sys
from datetime import datetime
from pathlib import Path

import csep
from csep.core import catalog_evaluations, poisson_evaluations
from csep.core.catalogs import CSEPCatalog


def read(file: Path) -> list[dict[str, str]]:
    with file.open(encoding="utf-8") as lines:
        return list(csv.DictReader(lines))


def main(folder: Path, events: Path) -> None:
    (grid_file,) = folder.glob("*.dat")
    counts = read(folder / f"{grid_file.stem}-counts.csv")[0]
    grid = csep.load_gridded_forecast(str(grid_file))
    simulated = csep.load_catalog_forecast(str(grid_file.with_suffix(".csv")), region=grid.region)
    rows = [
        (
            row["id"],
            int(1000 * datetime.fromisoformat(row["time"]).timestamp()),
            *(float(row[key]) for key in ("latitude", "longitude", "depth", "mag")),
        )
        for row in read(events)
    ]
    observed = CSEPCatalog(data=rows, region=grid.region)
    sizes = simulated.get_event_counts(verbose=False)
    print(f"{len(sizes)} catalogs of {sizes.mean():.2f}, a grid of {grid.event_count:.2f}; {len(rows)} came")
    if len(sizes) != int(counts["catalogs"]) or abs(grid.event_count / float(counts["mean"]) - 1) > 1e-4:
        sys.exit(f"pyCSEP's totals differ from the forecast's: {counts}")
    for name in ("number_test", "magnitude_test", "spatial_test"):
        print(
            name,
            "of the catalogs:",
            getattr(catalog_evaluations, name)(simulated, observed, verbose=False).quantile,
        )
        print(name, "of the grid:", getattr(poisson_evaluations, name)(grid, observed).quantile)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
