"""A job on pandas, on the caller's Spark and under spark-submit gives the command's tables."""

import pandas as pd
import pytest

import aftershock
from aftershock import UserError

JOB = {"catalog": {"min_magnitude": 2.1}, "selections": {"gardner-knopoff": {}}, "etas": {"enabled": False}}
FLAGS = ["--min-magnitude", "2.1", "--select", "gardner-knopoff", "--set", "etas.enabled=false"]


def assert_same(table, expected):
    columns = list(expected.columns)
    assert len(expected) > 0 and list(table.columns) == columns
    pd.testing.assert_frame_equal(
        table.sort_values(columns, ignore_index=True), expected.sort_values(columns, ignore_index=True)
    )


@pytest.fixture(scope="module")
def submitted(command, file, tmp_path_factory):
    out = tmp_path_factory.mktemp("run") / "out"
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SPARK_LOCAL_IP", "127.0.0.1")
        command.text(
            "run",
            file,
            "--out",
            out,
            *FLAGS,
            "--",
            "--master",
            "local[2]",
            "--conf",
            "spark.ui.enabled=false",
        )
    return aftershock.PandasResults(out)


def test_pandas_in_gives_pandas_out(frame, submitted, tmp_path):
    unmeasured = frame[:1].assign(id="unmeasured", mag=float("nan"))
    with pytest.warns(aftershock.AftershockWarning, match="1 without magnitude"):
        results = aftershock.run(pd.concat([frame, unmeasured]), JOB, tmp_path / "out")
    assert results.table_names() == submitted.table_names()
    for name in ("events", "links", "stacks", "estimates"):
        assert_same(results.table(name), submitted.table(name))
    assert results._repr_html_().startswith("<iframe")
    with pytest.raises(UserError, match="no table 'estimate'"):
        results.table("estimate")


def test_a_spark_dataframe_still_gives_spark_tables_beside_the_other_calls(
    frame, file, submitted, tmp_path, monkeypatch
):
    from pyspark.sql import DataFrame, SparkSession

    kept = aftershock.decluster(frame)
    monkeypatch.setenv("SPARK_LOCAL_IP", "127.0.0.1")
    settings = {
        "spark.jars": aftershock.jar(),
        "spark.ui.enabled": "false",
        "spark.sql.warehouse.dir": str(tmp_path),
    }
    with SparkSession.builder.master("local[2]").config(map=settings).getOrCreate() as spark:
        events = spark.read.format("aftershock").load(str(file))
        results = aftershock.run(events, JOB, tmp_path / "out", "select")
        assert isinstance(results, aftershock.Results) and isinstance(results.table("links"), DataFrame)
        pd.testing.assert_frame_equal(aftershock.decluster(frame), kept)
        with pytest.raises(UserError, match="Only `aftershock.run`"):
            aftershock.decluster(events)
    assert_same(aftershock.read_table(tmp_path / "out", "links"), submitted.table("links"))


def test_a_run_refuses_in_the_jobs_terms(handful, tmp_path):
    (tmp_path / "job.yaml").write_text("catalog: {min_magnitud: 2}\n")
    for events, job, out, words in [
        (handful, tmp_path / "job.yaml", tmp_path / "out", "line 1: catalog.min_magnitud is not a known key"),
        (handful, {}, tmp_path, "new or empty folder with `out`"),
        (handful, {}, "hdfs:///out", "local folder"),
        (tmp_path / "absent.csv", "", tmp_path / "out", "absent.csv does not exist"),
        (handful[:0], {}, tmp_path / "out", "The DataFrame has no rows"),
    ]:
        with pytest.raises(UserError, match=words):
            aftershock.run(events, job, out)
