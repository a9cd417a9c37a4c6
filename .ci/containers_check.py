"""Reads one catalog from every kind of container under spark-submit, whose libraries take the place of ours.

Usage: containers_check.py HOME, where HOME is a built checkout or an unpacked archive.
"""

import lzma
import os
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

import openpyxl
import pyarrow.parquet
import pyspark
import xlwt

EVENTS = 20


def table(year: int) -> list[list[str | float]]:
    return [["time", "latitude", "longitude", "depth", "mag"]] + [
        [f"{year}-03-{day:02}T05:46:24Z", 38 + day / 10, 142.25, 10 + day, 4 + day / 10]
        for day in range(1, EVENTS + 1)
    ]


def text(year: int) -> str:
    return "".join(",".join(map(str, row)) + "\n" for row in table(year))


def write(folder: Path) -> None:
    (folder / "a.csv.xz").write_bytes(lzma.compress(text(2001).encode()))
    with zipfile.ZipFile(folder / "b.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("b.csv", text(2002))
    book = openpyxl.Workbook()
    for row in table(2003):
        book.active.append(row)
    book.save(folder / "c.xlsx")
    old = xlwt.Workbook()
    sheet = old.add_sheet("events")
    for number, row in enumerate(table(2004)):
        for column, value in enumerate(row):
            sheet.write(number, column, value)
    old.save(str(folder / "d.xls"))
    (folder / "e.csv").write_text(text(2005), encoding="utf-16")


def main(home: Path, work: Path) -> None:
    (work / "in").mkdir()
    write(work / "in")
    submit = [
        "--master",
        "local[2]",
        "--conf",
        "spark.ui.enabled=false",
        "--conf",
        "spark.driver.host=127.0.0.1",
    ]
    subprocess.run(
        [
            "bash",
            home / "aftershock",
            "run",
            work / "in",
            "--until=ingest",
            "--out",
            work / "out",
            "--",
            *submit,
        ],
        env={**os.environ, "SPARK_HOME": pyspark.__path__[0], "SPARK_LOCAL_IP": "127.0.0.1"},
        check=True,
    )
    events = pyarrow.parquet.read_table(work / "out" / "events").to_pylist()
    assert sorted((event["time"].year, event["magnitude"]) for event in events) == [
        (year, round(row[4], 1)) for year in range(2001, 2006) for row in table(year)[1:]
    ]
    print(f"Containers are read on Spark {pyspark.__version__}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(sys.argv[1]).resolve(), Path(folder))
