"""A whole job: on the caller's Spark, or for pandas on an embedded one."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast, overload

from aftershock import _errors, _requests, _spark, _worker
from aftershock._errors import UserError
from aftershock._pages import Drawn
from aftershock._spark import Results

if TYPE_CHECKING:
    import pandas as pd
    from pyspark.sql import DataFrame, SparkSession

    from aftershock._requests import Events, FilePath

    Job = str | Mapping[str, Any] | os.PathLike[str]


@dataclass(frozen=True)
class PandasResults(Drawn):
    """The tables and the report of a finished run in a local folder."""

    folder: Path

    def table(self, name: str) -> pd.DataFrame:
        if name not in self.table_names():
            raise UserError(f"{self.folder} has no table '{name}'. It has {', '.join(self.table_names())}.")
        return read_table(self.folder, name)

    def table_names(self) -> list[str]:
        return list(self._manifest()["row_counts"])

    def warnings(self) -> list[str]:
        return list(self._manifest()["warnings"])

    def html(self) -> str:
        report = Path(self.folder, "report.html")
        if not report.is_file():
            raise UserError(f"{self.folder} has no report, since its run stopped early. Leave out `until`.")
        return report.read_text(encoding="utf-8")

    def _repr_html_(self) -> str | None:
        return super()._repr_html_() if Path(self.folder, "report.html").is_file() else None

    def _manifest(self) -> dict[str, Any]:
        manifest = Path(self.folder, "manifest.json")
        if not manifest.is_file():
            raise UserError(f"{self.folder} holds no finished run: it has no manifest.json.")
        return dict(json.loads(manifest.read_text(encoding="utf-8")))


@overload
def run(events: DataFrame | SparkSession, job: Job, out: FilePath, until: str = ...) -> Results: ...
@overload
def run(events: Events, job: Job, out: FilePath, until: str = ...) -> PandasResults: ...
def run(
    events: DataFrame | SparkSession | Events, job: Job, out: FilePath, until: str = "report"
) -> Results | PandasResults:
    """Runs a job into a folder. The job is a dict, YAML text, or the path of a job file, and may be empty.

    A pandas DataFrame, an ObsPy Catalog or a path runs on an embedded Spark, and gives pandas tables. A Spark
    DataFrame runs on its own session and gives Spark tables; so does a session, on the job's own catalog.
    """
    if any(_requests.is_instance(events, "pyspark.sql", name) for name in ("DataFrame", "SparkSession")):
        if isinstance(job, os.PathLike):
            raise UserError("On a Spark session, `job` must be a dict or YAML text. Give the file's text.")
        text = job if isinstance(job, str) else json.dumps(job, default=str)
        return _spark.run(cast("DataFrame | SparkSession", events), text, os.fspath(out), until)
    if re.match(r"[a-zA-Z][a-zA-Z0-9+.-]+:/", _requests.path(out, "out")):
        raise UserError(
            f"pandas reads the tables from a local folder, and `out` is {out}. Give a path, or use Spark."
        )
    folder = Path(_requests.path(out, "out")).absolute()
    reply = _worker.ask_alone(_requests.request("run", events, out=str(folder), until=until, **_job(job)))
    _errors.warn(reply.values["warnings"])
    return PandasResults(folder)


def read_table(out: FilePath, name: str, **options: Any) -> pd.DataFrame:  # noqa: ANN401
    """A local run's table in pandas, without Spark. Options such as filters go to pandas.read_parquet."""
    import pandas as pd
    import pyarrow as pa
    import pyarrow.dataset as ds

    if name == "stacks":
        # These two columns are folder names, which would otherwise be read as text.
        folders = pa.schema({"selection": pa.string(), "bin_low": pa.float64()})
        options["partitioning"] = ds.partitioning(folders, flavor="hive")
    return pd.read_parquet(Path(out) / name, **options)


def _job(job: Job) -> dict[str, str]:
    if isinstance(job, os.PathLike) or (isinstance(job, str) and re.fullmatch(r"[^:\n]+\.(ya?ml|json)", job)):
        return {"job_file": _requests.path(job, "job")}
    return {
        "job": job if isinstance(job, str) else json.dumps(_requests.plain(job, "job"), ensure_ascii=False)
    }
