"""An ObsPy Catalog as the columns that its QuakeML would give."""

from __future__ import annotations

from functools import reduce
from typing import TYPE_CHECKING, TypeVar

import numpy as np
import pandas as pd

if TYPE_CHECKING:
    from obspy import UTCDateTime
    from obspy.core.event import Event, FocalMechanism, Magnitude, Origin

    from aftershock._requests import ObspyCatalog

    Solution = TypeVar("Solution", Origin, Magnitude, FocalMechanism)

_PARTS = {
    **{f"{axis}_azimuth": ("principal_axes", f"{axis}_axis", "azimuth") for axis in "tp"},
    **{f"{axis}_plunge": ("principal_axes", f"{axis}_axis", "plunge") for axis in "tnp"},
    **{f"m{pair}": ("moment_tensor", "tensor", f"m_{pair}") for pair in ("rr", "tt", "pp", "rt", "rp", "tp")},
}


def frame_of(catalog: ObspyCatalog) -> pd.DataFrame:
    events = catalog.events
    origins = [_preferred(event.origins, event.preferred_origin_id) for event in events]
    magnitudes = [_preferred(event.magnitudes, event.preferred_magnitude_id) for event in events]

    def numbers(solutions: list[Solution | None], name: str) -> pd.Series[float]:
        return pd.Series([getattr(solution, name, None) for solution in solutions], dtype=float)

    return pd.DataFrame(
        {
            "event_id": [str(event.resource_id or "") for event in events],
            "time": _times([getattr(origin, "time", None) for origin in origins]),
            "latitude": numbers(origins, "latitude"),
            "longitude": numbers(origins, "longitude"),
            "depth_m": numbers(origins, "depth"),
            "magnitude": numbers(magnitudes, "mag"),
            "magnitude_type": [getattr(magnitude, "magnitude_type", None) for magnitude in magnitudes],
            "event_type": [event.event_type for event in events],
            "updated": _times([_created(event) for event in events]),
            **_mechanisms(events),
        }
    )


def in_km(frame: pd.DataFrame) -> pd.DataFrame:
    return frame.assign(depth_m=frame["depth_m"] / 1000).rename(columns={"depth_m": "depth_km"})


def pick(catalog: ObspyCatalog, rows: list[int]) -> ObspyCatalog:
    from obspy import Catalog

    about = {name: getattr(catalog, name) for name in ("description", "comments", "creation_info")}
    picked: ObspyCatalog = Catalog([catalog.events[row] for row in rows], **about)
    return picked


def _preferred(solutions: list[Solution], name: object) -> Solution | None:
    """Else the first. ObsPy's own look-up may find the like-named solution of another catalog."""
    if len(solutions) > 1 and name is not None:
        for solution in solutions:
            if str(solution.resource_id) == str(name):
                return solution
    return solutions[0] if solutions else None


def _mechanisms(events: list[Event]) -> dict[str, pd.Series[float]]:
    """The columns of the preferred mechanisms, but for those that no event has."""
    if not any(event.focal_mechanisms for event in events):
        return {}
    preferred = [_preferred(event.focal_mechanisms, event.preferred_focal_mechanism_id) for event in events]
    planes = [_plane(getattr(mechanism, "nodal_planes", None)) for mechanism in preferred]
    cells = {name: [getattr(plane, name, None) for plane in planes] for name in ("strike", "dip", "rake")}
    for name, path in _PARTS.items():
        cells[name] = [reduce(lambda part, key: getattr(part, key, None), path, each) for each in preferred]
    columns = {name: pd.Series(values, dtype=float) for name, values in cells.items()}
    return {name: column for name, column in columns.items() if column.notna().any()}


def _plane(planes: object) -> object:
    first, second = getattr(planes, "nodal_plane_1", None), getattr(planes, "nodal_plane_2", None)
    return (second or first) if getattr(planes, "preferred_plane", None) == 2 else (first or second)


def _created(event: Event) -> UTCDateTime | None:
    return getattr(event.creation_info, "creation_time", None)


def _times(times: list[UTCDateTime | None]) -> pd.Series[pd.Timestamp]:
    micros = np.array([None if time is None else (time.ns + 500) // 1000 for time in times], dtype="M8[us]")
    return pd.Series(pd.DatetimeIndex(micros, tz="UTC"))
