"""Fails unless two output folders hold the same rows in every table. Usage: same_tables.py FOLDER FOLDER"""

import json
import sys
from pathlib import Path

import pyarrow as pa
import pyarrow.dataset as ds


def row_counts(folder: Path) -> dict[str, int]:
    return json.loads((folder / "manifest.json").read_text(encoding="utf-8"))["row_counts"]


def sorted_rows(folder: Path) -> pa.Table:
    table = ds.dataset(folder, partitioning="hive").to_table()
    # An update names the dated folder of the run before it.
    table = table.select([name for name in table.column_names if name != "earlier_run"])
    return table.sort_by([(name, "ascending") for name in table.column_names])


def main(first: Path, second: Path) -> None:
    counts = row_counts(first)
    if counts != row_counts(second):
        sys.exit(f"The row counts differ: {counts} and {row_counts(second)}")
    differing = [name for name in counts if not sorted_rows(first / name).equals(sorted_rows(second / name))]
    if differing:
        sys.exit(f"These tables differ: {', '.join(differing)}")
    print(f"{len(counts)} tables and {sum(counts.values()):,} rows are the same in {second.name}")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
