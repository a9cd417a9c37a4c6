"""Aftershock from PySpark 3.5 or 4, and its tables in pandas.

    spark = SparkSession.builder.config("spark.jars", aftershock.jar()).getOrCreate()
    aftershock.run(events, {"catalog": {"min_magnitude": 2.5}}, "results").table("estimates").show()

The jar must be given when Spark starts. Spark Connect cannot reach it.
"""

from __future__ import annotations

import json
import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import pandas as pd
    from py4j.java_gateway import JavaObject
    from pyspark.sql import DataFrame, SparkSession

__all__ = ["Results", "UserError", "jar", "open_results", "read_table", "register_functions", "run"]


class UserError(Exception):
    """A fault in the job or the input. The message says how to mend it."""


class Results:
    """The tables of a finished run."""

    def __init__(self, spark: SparkSession, java: JavaObject) -> None:
        self._spark = spark
        self._java = java

    def table(self, name: str) -> DataFrame:
        from pyspark.sql import DataFrame

        with _user_errors():
            return DataFrame(self._java.table(name), self._spark)

    def table_names(self) -> list[str]:
        return list(self._java.tableNames().toArray())

    def warnings(self) -> list[str]:
        return list(self._java.warnings().toArray())

    def create_views(self) -> None:
        """Makes each table a temporary view of its own name."""
        with _user_errors():
            self._java.createViews()


def jar() -> str:
    """The path of the jar that came with this module, for the setting spark.jars."""
    home = Path(__file__).resolve().parent.parent
    for path in (home / "aftershock.jar", home / "target" / "aftershock.jar"):
        if path.is_file():
            return path.as_uri()
    raise UserError(f"There is no aftershock.jar in {home}. In a checkout, ./aftershock --version builds it.")


def run(
    events: DataFrame | SparkSession,
    job: str | Mapping[str, Any],
    out: str | os.PathLike[str],
    until: str = "report",
) -> Results:
    """Analyses a DataFrame or, given a session, the job's own catalog. The job is YAML text or a dict."""
    from pyspark.sql import DataFrame

    spark, tables = (events.sparkSession, [events._jdf]) if isinstance(events, DataFrame) else (events, [])
    text = job if isinstance(job, str) else json.dumps(job, default=str)
    with _user_errors():
        return Results(spark, _entry(spark).until(until).run(*tables, text, os.fspath(out)))


def open_results(spark: SparkSession, out: str | os.PathLike[str]) -> Results:
    with _user_errors():
        return Results(spark, _entry(spark).open(os.fspath(out)))


def register_functions(spark: SparkSession) -> None:
    """Adds distance_km, log10_proximity, window_km and window_days to the session's SQL."""
    _entry(spark).registerFunctions()


def read_table(out: str | os.PathLike[str], name: str, **options: object) -> pd.DataFrame:
    """A local run's table in pandas, without Spark. Options such as filters go to pandas.read_parquet."""
    import pandas as pd
    import pyarrow as pa
    import pyarrow.dataset as ds

    if name == "stacks":
        # These two columns are folder names, which would otherwise be read as text.
        folders = pa.schema({"selection": pa.string(), "bin_low": pa.float64()})
        options["partitioning"] = ds.partitioning(folders, flavor="hive")
    return pd.read_parquet(Path(out) / name, **options)


def _entry(spark: SparkSession) -> JavaObject:
    from py4j.java_gateway import JavaClass

    java = spark._jvm.System.getProperty("java.specification.version")
    if float(java) < 17:
        raise UserError(
            f"Aftershock needs Java 17 or newer, and Spark runs on Java {java}."
            " Set JAVA_HOME to a newer Java, and restart Python."
        )
    entry = spark._jvm.org.aftershock.pipeline.Aftershock
    if not isinstance(entry, JavaClass):
        raise UserError(
            'Spark started without the jar. Restart Python, and set "spark.jars" to aftershock.jar().'
        )
    return entry.on(spark._jsparkSession)


@contextmanager
def _user_errors() -> Iterator[None]:
    from py4j.protocol import Py4JJavaError

    try:
        yield
    except Py4JJavaError as error:
        kind = error.java_exception.getClass()
        while kind is not None and kind.getName() != "org.aftershock.contract.UserError":
            kind = kind.getSuperclass()
        if kind is None:
            raise
        raise UserError(error.java_exception.getMessage()) from None
