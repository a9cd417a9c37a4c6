"""What the calls return. Times are in UTC, lags in days, and distances in km."""

from __future__ import annotations

import textwrap
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from aftershock._pages import Drawn, Page

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True)
class BValue:
    """The slope of the Gutenberg-Richter law, from so many events of magnitude `mc` and up.

    `mc` is None where each event counts from the completeness of its own time.
    """

    b: float
    std_error: float
    events: int
    mc: float | None


@dataclass(frozen=True, eq=False, repr=False)
class Result(Drawn):
    """`warnings` repeats the texts of those that the call issued."""

    warnings: tuple[str, ...]
    _page: Page = field(repr=False)

    def html(self) -> str:
        return self._page.html()


@dataclass(frozen=True, eq=False, repr=False)
class Inspection(Result):
    """What a catalog holds, and how complete it is. None stands for what cannot be estimated.

    The fields are those of `aftershock inspect --json`. `advice` holds the keyword arguments that cut the
    catalog to the period of one completeness with the most events; it is empty if the events are too few to
    judge. `advice_area` says in what share of the area it holds. `nodes` has the maps of Mc and b, if `grid`
    was set.
    """

    events: int
    start: pd.Timestamp
    end: pd.Timestamp
    latitude: tuple[float, float]
    longitude: tuple[float, float]
    depth_km: tuple[float, float] | None
    magnitude: tuple[float, float]
    magnitude_step: float
    magnitude_types: Mapping[str, int]
    formats: Mapping[str, int]
    columns: tuple[str, ...]
    mc_maximum_curvature: float | None
    mc_stability: float | None
    b: BValue | None
    b_positive: BValue | None
    b_above_completeness: BValue | None
    b_above_estimate: BValue | None
    advice: Mapping[str, Any]
    accounting: pd.DataFrame
    completeness: pd.DataFrame
    estimated_completeness: pd.DataFrame
    by_year: pd.DataFrame
    faulting: Mapping[str, int]
    advice_area: Mapping[str, Any]
    outages: pd.DataFrame
    b_by_window: pd.DataFrame
    nodes: pd.DataFrame | None = None

    def __repr__(self) -> str:
        b = self.b_above_estimate
        lines = [
            f"{self.events:,} events of M {self.magnitude[0]:g} to {self.magnitude[1]:g},"
            f" from {self.start.date()} to {self.end.date()}.",
            "Too few to judge the completeness."
            if b is None
            else f"b is {b.b:.3f} ± {b.std_error:.3f} above this completeness. The advice is {self.advice}.",
        ]
        return _text(lines, self.estimated_completeness.iloc[: 0 if b is None else None])


@dataclass(frozen=True, eq=False, repr=False)
class SequenceList(Result):
    """The clusters with the most events. `table` has the columns of a run's `clusters`."""

    method: str
    table: pd.DataFrame

    def __repr__(self) -> str:
        shown = ["mainshock_id", "time", "magnitude", "latitude", "longitude", "events", "foreshocks"]
        title = (
            f"The largest sequences, by {self.method}."
            if len(self.table)
            else "No cluster has more than one event."
        )
        return _text([title], self.table[shown])


@dataclass(frozen=True, eq=False, repr=False)
class Recurrence(Result):
    """How often earthquakes come. In each of the `zones`, log10 of the yearly number from M up is a - b M.

    `return_periods` are in years, with 95% intervals. `bins` sets the observed rates against the line, and
    `completeness` has the periods that were counted. `by_method` shows how the way of declustering moves the
    whole area's b and rate.
    """

    method: str
    zones: pd.DataFrame
    return_periods: pd.DataFrame
    bins: pd.DataFrame
    completeness: pd.DataFrame
    by_method: pd.DataFrame
    summary: tuple[str, ...]

    def __repr__(self) -> str:
        return _text(list(self.summary), self.zones)


@dataclass(frozen=True, eq=False, repr=False)
class DecayFit(Result):
    """The decay of one sequence. A missing number has a `note` that says why.

    `p`, `c` and `K` are the Omori-Utsu law's, and NaN if it has no fit. `laws` scores the decay laws, best
    first, and `parameters` holds their values with Fisher errors. `posterior` has the Omori-Utsu law's
    medians and 95% intervals. `mainshock_id`, `radius_km` and `min_magnitude` are None unless the sequence
    was cut out of a catalog. `json` is what `aftershock fit --json` prints.
    """

    mainshock_id: str | None
    radius_km: float | None
    min_magnitude: float | None
    aftershocks: int
    start_days: float
    end_days: float
    p: float
    c: float
    K: float
    laws: pd.DataFrame
    parameters: pd.DataFrame
    posterior: pd.DataFrame
    goodness_of_fit: Mapping[str, Any] | None
    etas: pd.DataFrame | None
    summary: tuple[str, ...]
    json: Mapping[str, Any]
    b_by_window: pd.DataFrame

    def __repr__(self) -> str:
        fitted = f"{self.aftershocks:,} aftershocks from {self.start_days:.4g} to {self.end_days:.4g} days."
        if self.goodness_of_fit is None:
            return _text([*self.summary, fitted, f"No fit: {self.laws['note'].iloc[0]}."])
        text = _text(
            [*self.summary, f"{fitted} The Omori-Utsu law's posterior:"], self.posterior.reset_index()
        )
        return text if self.etas is None else text + "\n" + _text(["ETAS in time:"], self.etas.reset_index())


@dataclass(frozen=True, eq=False, repr=False)
class Forecast(Result):
    """The forecast of one sequence. It is statistical: no prediction, and no official advisory.

    It holds within `radius_km` of `latitude` and `longitude`. `table` has a row for so many `days` from
    `start` and for events from a `magnitude` up: the `probability` of one or more, their `median` number, the
    95% range from `low` to `high`, and how many `came` if the catalog shows that. `json` is in the form of
    the USGS's forecast.json.
    """

    mainshock_id: str
    mainshock_time: pd.Timestamp
    mainshock_magnitude: float
    start: pd.Timestamp
    latitude: float
    longitude: float
    radius_km: float
    table: pd.DataFrame
    summary: tuple[str, ...]
    json: Mapping[str, Any]

    def __repr__(self) -> str:
        return _text(list(self.summary), self.table)


def _text(sentences: list[str], table: pd.DataFrame | None = None) -> str:
    """Columns with nothing in them are left out, and notes go under the table."""
    lines = [textwrap.fill(sentence, 100) for sentence in sentences]
    if table is not None and len(table):
        numbers = table.drop(columns="note", errors="ignore").dropna(axis="columns", how="all")
        lines.append(numbers.to_string(index=False, float_format="{:.5g}".format))
        if "note" in table:
            notes = dict.fromkeys(note for cell in table["note"].dropna() for note in cell.split("; "))
            lines.extend(textwrap.fill(f"Note: {note}.", 100) for note in notes)
    return "\n".join(lines)
