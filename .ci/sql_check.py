"""Checks what differs between Sparks, or under spark-submit: the guard on SQL, tables and time zones.

Usage: sql_check.py HOME, where HOME is a built checkout or an unpacked archive.
"""

import os
import re
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

import pyspark
from pyspark.sql import SparkSession

WRITES = Path(__file__).resolve().parent.parent / "src/test/resources/statements-that-write.sql"
DISGUISES = ["/* /* */ SELECT */ {}", "WITH a AS (SELECT 1) {}"]
READ = "WITH a AS (TABLE IDENTIFIER('quakes')) FROM a SELECT *; -- INSERT"
CATALOG = "id,time,lat,lon,mag\na,2019-12-31 20:00,35,139,3\nb,1500-03-01 00:00,35,139,7\n"
SETTINGS = {"spark.ui.enabled": "false", "spark.driver.host": "127.0.0.1", "spark.log.level": "ERROR"}
JAVA_8_CLASS_VERSION = 52


def check_tables(spark: SparkSession, catalog: Path) -> None:
    options = f"USING aftershock OPTIONS (path '{catalog}', timeZone '+09:00')"
    # The seconds since 1970 of the two times, in that zone and the Gregorian calendar.
    expected = [("a", 1577790000), ("b", -14826704400)]
    for create, name in [("CREATE TABLE", "quakes"), ("CREATE TEMPORARY VIEW", "seen")]:
        spark.sql(f"{create} {name} {options}")
        rows = spark.sql(f"SELECT event_id, unix_seconds(time) FROM {name} ORDER BY 1").collect()
        assert [tuple(row) for row in rows] == expected, rows
        assert spark.table(name).count() == 2
    pairs = spark.sql("SELECT a.magnitude - b.magnitude FROM quakes a, quakes b ORDER BY 1").collect()
    assert [row[0] for row in pairs] == [-4, 0, 0, 4], pairs
    spark.sql(f"CREATE TABLE dropped {options}")
    spark.sql("DROP TABLE dropped")
    assert catalog.read_text() == CATALOG


def check_guard(spark: SparkSession, work: Path) -> None:
    import aftershock

    folder = work / "dir"
    folder.mkdir()
    (folder / "file.txt").write_text("2\n")
    spark.sql(f"CREATE TABLE kept USING parquet LOCATION '{work / 'kept'}' AS SELECT 1 AS id")
    for line in WRITES.read_text().replace("@dir", str(folder)).splitlines()[1:]:
        for disguise in DISGUISES:
            query = disguise.format(line)
            try:
                aftershock.run(spark, {"catalog": {"query": query}}, work / "refused", "ingest")
            except aftershock.UserError as error:
                # A statement that this Spark does not know is wrong at a place in its text.
                assert re.search(r"must only read|is wrong: .*line \d+ pos", str(error)), (query, error)
            else:
                sys.exit(f"{query} was not refused")
    assert os.listdir(folder) == ["file.txt"]
    assert [row.id for row in spark.table("kept").collect()] == [1]
    results = aftershock.run(spark, {"catalog": {"query": READ}}, work / "run", "ingest")
    assert results.table("events").count() == 2


def check_zone(home: Path, run: Path) -> None:
    """The event was at 20:00 in Tokyo."""
    query = "SELECT max(hour(time)) AS hour FROM events WHERE event_id = 'a'"
    options = [word for key, value in SETTINGS.items() for word in ("--conf", f"{key}={value}")]
    printed = subprocess.run(
        ["bash", home / "aftershock", "sql", run, query, "--csv", "--", "--master", "local[2]", *options],
        env={**os.environ, "TZ": "Asia/Tokyo"},
        cwd=run.parent,
        stdout=subprocess.PIPE,
        text=True,
        check=True,
    ).stdout
    assert printed.splitlines()[-2:] == ["hour", "11"], printed


def check_old_java(home: Path) -> None:
    """Spark loads each registered source for every format, so an old Java must be able to load ours."""
    with zipfile.ZipFile(next(home.glob("**/aftershock.jar"))) as jar:
        for name in jar.read("META-INF/services/org.apache.spark.sql.sources.DataSourceRegister").split():
            assert jar.read(name.decode().replace(".", "/") + ".class")[7] == JAVA_8_CLASS_VERSION


def main(home: Path, work: Path) -> None:
    sys.path.insert(0, str(home / "python"))
    import aftershock

    os.environ.update(SPARK_HOME=pyspark.__path__[0], SPARK_LOCAL_IP="127.0.0.1")
    catalog = work / "catalog.csv"
    catalog.write_text(CATALOG)
    check_old_java(home)
    builder = SparkSession.builder.master("local[2]").config("spark.jars", aftershock.jar())
    spark = builder.config(map={**SETTINGS, "spark.sql.warehouse.dir": str(work / "tables")}).getOrCreate()
    check_tables(spark, catalog)
    check_guard(spark, work)
    spark.stop()
    check_zone(home, work / "run")
    print(f"SQL only reads, and reads right, on Spark {pyspark.__version__}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(sys.argv[1]).resolve(), Path(temporary))
