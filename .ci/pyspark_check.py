"""Drives the Python module, the data source and the functions on the PySpark that is installed.

Usage: pyspark_check.py HOME, where HOME is a built checkout or an unpacked archive.
"""

import math
import subprocess
import sys
import tempfile
from pathlib import Path

from pyspark.sql import SparkSession


def main(home: Path, work: Path) -> None:
    sys.path.insert(0, str(home / "python"))
    import aftershock

    catalog = work / "catalog.csv"
    subprocess.run(
        ["bash", home / "aftershock", "simulate", "etas", "--events=3000", "--out", catalog], check=True
    )
    builder = SparkSession.builder.master("local[2]").config("spark.jars", aftershock.jar())
    settings = {"spark.ui.enabled": "false", "spark.driver.host": "127.0.0.1", "spark.log.level": "ERROR"}
    spark = builder.config(map={**settings, "spark.sql.warehouse.dir": str(work)}).getOrCreate()
    events = spark.read.format("aftershock").option("min_magnitude", 2.1).load(str(catalog))
    job = {"catalog": {"min_magnitude": 2.1}, "selections": {"gardner-knopoff": {}}}
    results = aftershock.run(events, job, work / "out")
    assert results.table("events").count() == events.count() > 1000
    assert results.table("estimates").where("parameter = 'p' AND value > 0").count() > 0
    assert "bins" in results.table_names() and results.warnings() == []

    results.create_views()
    aftershock.register_functions(spark)
    assert math.isclose(spark.sql("SELECT distance_km(0, 0, 0, 1.0)").first()[0], 6371 * math.pi / 180)
    joined = spark.sql("SELECT count(*) FROM stacks JOIN bins USING (selection, bin_low)").first()[0]
    merged = aftershock.read_table(work / "out", "stacks").merge(aftershock.read_table(work / "out", "bins"))
    assert joined == len(merged) == results.table("stacks").count() > 0

    queried = aftershock.run(spark, {"catalog": {"query": "SELECT * FROM events"}}, work / "again", "ingest")
    assert queried.table("events").exceptAll(results.table("events")).count() == 0
    for wrong, words in [
        ("SELECT nope FROM events", "events has event_id"),
        ("SELECT time FROM events", "latitude"),
    ]:
        try:
            aftershock.run(spark, {"catalog": {"query": wrong}}, work / "wrong")
        except aftershock.UserError as error:
            assert words in str(error), error
        else:
            sys.exit(f"{wrong} was not refused")
    print(f"The module works on PySpark {spark.version}")
    spark.stop()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(sys.argv[1]).resolve(), Path(folder))
