"""Makes results of replies."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from aftershock._columns import cells_of, frame_of
from aftershock._message import Message
from aftershock._pages import Page
from aftershock._results import BValue, DecayFit, Forecast, Inspection, Recurrence, SequenceList

_SCORES = ["log_likelihood", "aic", "aicc", "sic", "bic"]


def events(reply: Message) -> pd.DataFrame:
    return pd.concat([frame_of(reply.table("events")), *cells_of(reply.table("others"))], axis="columns")


def events_of(reply: Message, given: pd.DataFrame) -> pd.DataFrame:
    """The other columns are the caller's own, and keep their types. Levels of the index are left out."""
    named = zip(reply.values["other_places"], reply.values["other_headings"], strict=True)
    own = {place: heading for place, heading in named if place < len(given.columns)}
    others = given.iloc[:, list(own)].take(frame_of(reply.table("rows"))["row"].to_numpy())
    others = others.set_axis(list(own.values()), axis="columns").reset_index(drop=True)
    return pd.concat([frame_of(reply.table("events")), others], axis="columns")


def declustered(reply: Message, whole: pd.DataFrame) -> pd.DataFrame:
    """The rows keep their order. A column whose name is taken gets input_ before it, as in the command."""
    found = frame_of(reply.table("rows")).sort_values("row")
    kept = whole.take(found.pop("row").to_numpy())
    for name in found.columns:
        free = name
        while free in kept.columns:
            free = f"input_{free}"
        kept = kept.rename(columns={name: free}).assign(**{name: found[name].array})
    kept.attrs = {**whole.attrs, "declustering": reply.values["declustering"]}
    return kept


def rows(reply: Message) -> list[int]:
    return sorted(np.frombuffer(reply.table("rows").columns[0].buffers[0], "<i8").tolist())


def inspection(reply: Message, page: Page) -> Inspection:
    values = reply.values
    period = values["advice"]
    advice = (
        {"min_magnitude": period["magnitude"], "start": period["start"]} if values["b_above_estimate"] else {}
    )
    return Inspection(
        _warnings(reply),
        page,
        events=values["events"],
        start=pd.Timestamp(values["start"]),
        end=pd.Timestamp(values["end"]),
        latitude=_range(values["latitude"]),
        longitude=_range(values["longitude"]),
        depth_km=values["depth_km"] and _range(values["depth_km"]),
        magnitude=_range(values["magnitude"]),
        magnitude_step=values["magnitude_step"],
        magnitude_types=values["magnitude_types"],
        faulting=values["faulting"],
        formats=values["formats"],
        columns=tuple(values["columns"]),
        mc_maximum_curvature=values["mc_maximum_curvature"],
        mc_stability=values["mc_stability"],
        b=_b(values["b"]),
        b_positive=_b(values["b_positive"]),
        b_above_completeness=_b(values["b_above_completeness"], one_mc=False),
        b_above_estimate=_b(values["b_above_estimate"], one_mc=False),
        advice={key: value for key, value in advice.items() if value is not None},
        advice_area=values["advice_area"],
        **{table.name: frame_of(table) for table in reply.tables},
    )


def merged(reply: Message) -> pd.DataFrame:
    others = frame_of(reply.table("others"))
    kinds = {"matched": int, "original_magnitude": float}
    others = others.astype({name: kind for name, kind in kinds.items() if name in others})
    if "preferred" in others:
        others["preferred"] = others["preferred"] == "true"
    frame = pd.concat([frame_of(reply.table("events")), others], axis="columns")
    frame.attrs["merge"] = reply.values["merge"]
    return frame


def recurrence(reply: Message, page: Page) -> Recurrence:
    zones = reply.values["zones"]

    def by_zone(part: str, columns: list[str]) -> pd.DataFrame:
        rows = [{"zone": zone["name"], **row} for zone in zones for row in zone[part]]
        return pd.DataFrame(rows, columns=["zone", *columns])

    periods = by_zone("completeness", ["start", "end", "magnitude"])
    numbers = ["min_magnitude", "b", "b_error", "a", "rate_per_year", "rate_error", "largest_magnitude"]
    return Recurrence(
        _warnings(reply),
        page,
        method=reply.values["method"],
        zones=pd.DataFrame(zones, columns=["name", "events", *numbers, "note"]).astype(
            dict.fromkeys(numbers, float)
        ),
        return_periods=by_zone(
            "return_periods", ["magnitude", "years", "low", "high", "events", "expected_events"]
        ),
        bins=by_zone(
            "bins", ["magnitude", "events", "years", "observed_rate", "observed_error", "fitted_rate"]
        ),
        completeness=periods.assign(**{end: periods[end].map(pd.Timestamp) for end in ("start", "end")}),
        by_method=frame_of(reply.table("by_method")),
        summary=tuple(reply.values["summary"]),
    )


def sequence_list(reply: Message, page: Page) -> SequenceList:
    return SequenceList(_warnings(reply), page, reply.values["method"], frame_of(reply.table("table")))


def decay_fit(reply: Message, page: Page) -> DecayFit:
    values = reply.values
    json = values["json"]
    models = {name: json["models"][name] for name in values["ranking"]}
    omori = {name: math.nan if value is None else value for name, value in models["omori-utsu"].items()}
    posterior = {name: json["posterior"][name] for name in ("p", "c", "Lambda") if name in json["posterior"]}
    return DecayFit(
        _warnings(reply),
        page,
        mainshock_id=values["mainshock_id"],
        radius_km=values["radius_km"],
        min_magnitude=values["min_magnitude"],
        aftershocks=json["n"],
        start_days=json["start_days"],
        end_days=json["end_days"],
        p=omori.get("p", math.nan),
        c=omori.get("c", math.nan),
        K=omori.get("K", math.nan),
        laws=_noted(models, _SCORES, "law"),
        parameters=pd.concat({name: _parameters(model) for name, model in models.items()}, names=["law"]),
        posterior=_noted(posterior, ["low", "median", "high", "std_error"], "parameter"),
        goodness_of_fit=json["goodness_of_fit"],
        etas=_parameters(json["etas"]).assign(note=json["etas"]["note"]) if "etas" in json else None,
        summary=tuple(values["summary"]),
        json=json,
        b_by_window=frame_of(reply.table("b_by_window")),
    )


def forecast(reply: Message, page: Page) -> Forecast:
    values = reply.values
    return Forecast(
        _warnings(reply),
        page,
        mainshock_id=values["mainshock_id"],
        mainshock_time=pd.Timestamp(values["mainshock_time"]),
        mainshock_magnitude=values["mainshock_magnitude"],
        start=pd.Timestamp(values["start"]),
        latitude=values["latitude"],
        longitude=values["longitude"],
        radius_km=values["radius_km"],
        table=frame_of(reply.table("table")).astype({"came": "Int64"}),
        summary=tuple(values["summary"]),
        json=values["json"],
    )


def _warnings(reply: Message) -> tuple[str, ...]:
    return tuple(warning["text"] for warning in reply.values["warnings"])


def _range(ends: Mapping[str, float]) -> tuple[float, float]:
    return ends["min"], ends["max"]


def _b(found: Mapping[str, Any] | None, one_mc: bool = True) -> BValue | None:
    if found is None:
        return None
    return BValue(found["b"], found["std_error"], found["events"], found["mc"] if one_mc else None)


def _noted(named: Mapping[str, Mapping[str, Any]], numbers: list[str], index: str) -> pd.DataFrame:
    table = pd.DataFrame(list(named.values()), pd.Index(list(named), name=index), [*numbers, "note"])
    return table.astype(dict.fromkeys(numbers, float))


def _parameters(model: Mapping[str, Any]) -> pd.DataFrame:
    errors = model["std_errors"]
    values = {"value": [model[name] for name in errors], "std_error": list(errors.values())}
    return pd.DataFrame(values, pd.Index(list(errors), name="parameter"), dtype=float)
