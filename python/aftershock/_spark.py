"""Runs a job on the caller's own session of PySpark 3.5 or 4.

    spark = SparkSession.builder.config("spark.jars", aftershock.jar()).getOrCreate()
    aftershock.run(events, {"catalog": {"min_magnitude": 2.5}}, "results").table("estimates").show()

The jar must be given when Spark starts. Spark Connect cannot reach it.
"""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from aftershock._errors import UserError

if TYPE_CHECKING:
    from py4j.java_gateway import JavaObject
    from pyspark.sql import DataFrame, SparkSession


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


def run(events: DataFrame | SparkSession, job: str, out: str, until: str) -> Results:
    from pyspark.sql import DataFrame

    spark, tables = (events.sparkSession, [events._jdf]) if isinstance(events, DataFrame) else (events, [])
    with _user_errors():
        return Results(spark, _entry(spark).until(until).run(*tables, job, out))


def open_results(spark: SparkSession, out: str | os.PathLike[str]) -> Results:
    with _user_errors():
        return Results(spark, _entry(spark).open(os.fspath(out)))


def register_functions(spark: SparkSession) -> None:
    """Adds distance_km, log10_proximity, window_km and window_days to the session's SQL."""
    _entry(spark).registerFunctions()


def _entry(spark: SparkSession) -> JavaObject:
    from py4j.java_gateway import JavaClass

    jvm: Any = spark._jvm
    java = jvm.System.getProperty("java.specification.version")
    if float(java) < 17:
        raise UserError(
            f"Aftershock needs Java 17 or newer, and Spark runs on Java {java}."
            " Set JAVA_HOME to a newer Java, and restart Python."
        )
    entry = jvm.org.aftershock.pipeline.Aftershock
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
