"""The daily jobs. None starts Spark, and none changes its input."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal, TypeVar, cast, overload

from aftershock import _errors, _pages, _requests, _worker
from aftershock._message import Message
from aftershock._pages import Page
from aftershock._results import DecayFit, Forecast, Inspection, Recurrence, SequenceList

if TYPE_CHECKING:
    import pandas as pd

    from aftershock._requests import Completeness, Events, FilePath, Files, ObspyCatalog, Region, Source, Time

    Catalog = TypeVar("Catalog", bound=ObspyCatalog)
    Method = Literal["gardner-knopoff", "reasenberg", "nearest-neighbor", "zaliapin-ben-zion", "misd"]


def read(
    events: Events,
    *,
    min_magnitude: float | None = None,
    start: Time | None = None,
    end: Time | None = None,
    region: Region | None = None,
    other_columns: bool = True,
    **keys: object,
) -> pd.DataFrame:
    """Reads a catalog of any format, checks it and puts it in time order.

    The columns are event_id, time (UTC), latitude, longitude, depth_km, magnitude and magnitude_type. The
    input's other columns follow, unless `other_columns` is False. Those of NDK, CMTSOLUTION and QuakeML are
    the focal mechanism's strike, dip, rake and faulting style.

    Every call takes these arguments:

    events: a pandas DataFrame, an ObsPy Catalog, or one or more files, folders or globs. A DataFrame's
        columns are found by their names, as a file's are.
    min_magnitude: smaller events are set aside.
    start, end: so are earlier and later ones. A year, a date or a time, in UTC unless it has a zone.
    region: and those outside (west, east, south, north), a GeoJSON file, or a shape.
    keys: any other key of a job's catalog, such as max_depth_km=70, time_zone="Asia/Tokyo" or
        columns={"magnitude": "ML"}.
    """
    reply, _ = _call("read", locals())
    from aftershock import _obspy, _replies

    if "other_places" not in reply.values:
        return _replies.events(reply)
    if _requests.is_instance(events, "pandas", "DataFrame"):
        return _replies.events_of(reply, cast("pd.DataFrame", events))
    return _replies.events_of(reply, _obspy.frame_of(cast("ObspyCatalog", events)))


def inspect(
    events: Events,
    *,
    min_magnitude: float | None = None,
    start: Time | None = None,
    end: Time | None = None,
    region: Region | None = None,
    completeness: Completeness | None = None,
    grid: bool = False,
    spacing_degrees: float | None = None,
    radius_km: float | None = None,
    **keys: object,
) -> Inspection:
    """Finds a catalog's span, completeness and b-value, and warns of its flaws.

    completeness: a magnitude, a dict from year or date to magnitude, or "auto". By default it is
        `min_magnitude` if that is given, and else estimated.
    grid: also return the maps of Mc and b, as the table `nodes`. The page has them in any case.
    spacing_degrees, radius_km: between the nodes, and about each. By default 0.1 and 30, or what suits a
        very small or large area.

    `read` explains the other arguments.
    """
    answer = _call("inspect", locals())
    from aftershock import _replies

    return _replies.inspection(*answer)


@overload
def decluster(
    events: pd.DataFrame | Files,
    *,
    method: Method | None = ...,
    all: bool = ...,
    report: FilePath | None = ...,
    min_magnitude: float | None = ...,
    start: Time | None = ...,
    end: Time | None = ...,
    region: Region | None = ...,
    completeness: Completeness | None = ...,
    seed: int | None = ...,
    **keys: object,
) -> pd.DataFrame: ...
@overload
def decluster(events: ObspyCatalog, *, all: Literal[True], **keys: Any) -> pd.DataFrame: ...  # noqa: ANN401
@overload
def decluster(events: Catalog, *, all: Literal[False] = ..., **keys: Any) -> Catalog: ...  # noqa: ANN401
def decluster(
    events: Events,
    *,
    method: Method | None = None,
    all: bool = False,
    report: FilePath | None = None,
    min_magnitude: float | None = None,
    start: Time | None = None,
    end: Time | None = None,
    region: Region | None = None,
    completeness: Completeness | None = None,
    seed: int | None = None,
    **keys: object,
) -> pd.DataFrame | ObspyCatalog:
    """Keeps each cluster's largest event. `read` explains the arguments that are not listed here.

    A DataFrame gives its own rows, with their order, index and columns, and an ObsPy Catalog its own events.
    A file gives those rows of `read`. A DataFrame's `attrs["declustering"]` has b before and after, and the
    Poisson tests.

    method: gardner-knopoff (the default, with a full foreshock window), reasenberg, nearest-neighbor,
        zaliapin-ben-zion or misd.
    all: return every event that passes the filters as a DataFrame, with its cluster_id and role.
    report: also write the figures to this HTML file.
    completeness: as in `inspect`. It decides which events are tested, and not which are kept.
    keys: also the method's own, such as window="gruenthal".
    """
    given = {**locals(), "report": report is not None}
    page = None if report is None else _pages.writable(report, "report")
    reply, sent = _call("decluster", given)
    if page is not None:
        _pages.write(page, reply.values["page"])
    from aftershock import _obspy, _replies

    if not sent.request.tables:
        return _replies.declustered(reply, _replies.events(reply))
    if _requests.is_instance(events, "pandas", "DataFrame"):
        return _replies.declustered(reply, cast("pd.DataFrame", events))
    catalog = cast("ObspyCatalog", events)
    if all:
        return _replies.declustered(reply, _obspy.in_km(_obspy.frame_of(catalog)))
    return _obspy.pick(catalog, _replies.rows(reply))


def sequences(
    events: Events,
    *,
    top: int | None = None,
    method: Method | None = None,
    min_magnitude: float | None = None,
    start: Time | None = None,
    end: Time | None = None,
    region: Region | None = None,
    seed: int | None = None,
    **keys: object,
) -> SequenceList:
    """Lists the clusters with the most events, with the ids to give to `fit` and `forecast`.

    `top` is how many, 20 by default. `read` and `decluster` explain the other arguments.
    """
    answer = _call("sequences", locals())
    from aftershock import _replies

    return _replies.sequence_list(*answer)


def merge(
    sources: Sequence[Source] | Mapping[str, Source],
    *,
    all: bool = False,
    magnitudes: Literal["as-given", "regression", "scordilis-2006", "weatherill-2016"] | None = None,
    report: FilePath | None = None,
    min_magnitude: float | None = None,
    start: Time | None = None,
    end: Time | None = None,
    region: Region | None = None,
    **keys: object,
) -> pd.DataFrame:
    """Makes one catalog of several. Each earthquake stands once, by its record in the first source with it.

    The columns are those of `read`, then `source`, and `matched`, the number of its other records.
    `attrs["merge"]` has the sources' counts, offsets, relations and doubtful pairs. The filters apply to the
    merged events.

    sources: DataFrames, ObsPy Catalogs or paths, in order of priority. A dict names the first two kinds.
    all: return every record, with the merged_id of its earthquake and whether it is preferred.
    magnitudes: bring them to one scale, and keep the originals beside them.
    report: also write the figures to this HTML file.
    keys: also those of a job's catalog.merge, such as max_seconds=10 or clocks=["UTC", "Asia/Tokyo"].
    """
    given = {key: value for key, value in locals().items() if key not in ("sources", "keys")}
    page = None if report is None else _pages.writable(report, "report")
    keywords = _requests.keywords(**{**given, "report": report is not None}, **keys)
    reply = _worker.ask(_requests.merge_request(sources, keywords), os.getcwd())
    _errors.warn(reply.values["warnings"])
    if page is not None:
        _pages.write(page, reply.values["page"])
    from aftershock import _replies

    return _replies.merged(reply)


def recurrence(
    events: Events,
    zones: FilePath | Mapping[str, Any] | None = None,
    *,
    method: Method | Literal["none"] | None = None,
    grid: FilePath | None = None,
    completeness: Completeness | None = None,
    min_magnitude: float | None = None,
    start: Time | None = None,
    end: Time | None = None,
    region: Region | None = None,
    seed: int | None = None,
    **keys: object,
) -> Recurrence:
    """Declusters, and finds each zone's b, a, yearly rate and return periods by Weichert's method.

    zones: GeoJSON polygons, as a file, a dict or a GeoDataFrame, each with the property name.
    method: as in `decluster`, or "none" to count every event.
    grid: also write the smoothed yearly rates to this file, in pyCSEP's gridded format.
    keys: also outages="auto", or a list of (start, end), to leave those spans out of the observed time.

    `read` and `inspect` explain the other arguments.
    """
    answer = _call("recurrence", {**locals(), "grid": None if grid is None else _requests.path(grid, "grid")})
    from aftershock import _replies

    return _replies.recurrence(*answer)


def fit(
    events: Events,
    mainshock: Time | None = None,
    *,
    radius_km: float | None = None,
    start_days: float | None = None,
    end_days: float | None = None,
    etas: bool = False,
    prior: Mapping[str, float] | None = None,
    split_days: float | None = None,
    min_magnitude: float | None = None,
    start: Time | None = None,
    end: Time | None = None,
    region: Region | None = None,
    seed: int | None = None,
    **keys: object,
) -> DecayFit:
    """Fits the decay of one sequence. `read` explains the arguments that are not listed here.

    mainshock: an id, a time, or a date, which names that day's largest event. Without it the events are one
        sequence: days since the mainshock, or dated events of which the largest is the mainshock.
    radius_km: how far from the mainshock its aftershocks lie; by default two rupture lengths, and at least
        10.
    start_days, end_days: the lags that are fitted. By default a mainshock is followed from when no
        aftershocks seem to be missed, for a year or up to a shock that starts a sequence of its own.
    etas: also fit the ETAS model in time, in which every aftershock has its own aftershocks.
    prior, split_days: the keys of the posterior, as in a job's estimators.bayesian.
    """
    answer = _call("fit", locals())
    from aftershock import _replies

    return _replies.decay_fit(*answer)


def forecast(
    events: Events,
    mainshock: Time,
    at: Time | None = None,
    *,
    model: Literal["etas", "generic", "sequence-specific", "bayesian"] | None = None,
    radius_km: float | None = None,
    regime: str | None = None,
    prior: FilePath | None = None,
    network: Literal["world", "california"] | None = None,
    min_magnitude: float | None = None,
    start: Time | None = None,
    end: Time | None = None,
    region: Region | None = None,
    completeness: Completeness | None = None,
    seed: int | None = None,
    **keys: object,
) -> Forecast:
    """Forecasts one sequence. It is statistical: no prediction, and no official advisory.

    mainshock: an id, a time, or a date, which names that day's largest event.
    at: when the forecast is issued; no later event is used. By default the catalog's end.
    model: etas, the default; or Reasenberg and Jones's model as generic, sequence-specific or bayesian.
    radius_km: forecast for this circle about the epicentre. By default the zone follows the sequence.
    regime: the USGS's tectonic regime, such as SZ-GENERIC, which gives the prior.
    prior: for Reasenberg and Jones's model, a run's folder whose earlier sequences give the prior.
    network: take the USGS's completeness for this network. By default it is the catalog's own.

    `read` and `inspect` explain the other arguments.
    """
    answer = _call("forecast", locals())
    from aftershock import _replies

    return _replies.forecast(*answer)


def _call(name: str, arguments: Mapping[str, Any]) -> tuple[Message, Page]:
    """Takes a function's own arguments, which the Java side knows by the same names."""
    given = {key: value for key, value in arguments.items() if key not in ("events", "keys")}
    request = _requests.request(
        name, arguments["events"], keywords=_requests.keywords(**given, **arguments["keys"])
    )
    folder = os.getcwd()
    reply = _worker.ask(request, folder)
    _errors.warn(reply.values["warnings"])
    return reply, Page(request, folder, reply.values.get("digest", ""))
