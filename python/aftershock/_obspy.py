"""An ObsPy Catalog as the columns that its QuakeML would give."""

from __future__ import annotations

from typing import TYPE_CHECKING, TypeVar

import numpy as np
import pandas as pd

if TYPE_CHECKING:
    from obspy import UTCDateTime
    from obspy.core.event import Event, Magnitude, Origin

    from aftershock._requests import ObspyCatalog

    Solution = TypeVar("Solution", Origin, Magnitude)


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


def _created(event: Event) -> UTCDateTime | None:
    return getattr(event.creation_info, "creation_time", None)


def _times(times: list[UTCDateTime | None]) -> pd.Series[pd.Timestamp]:
    micros = np.array([None if time is None else (time.ns + 500) // 1000 for time in times], dtype="M8[us]")
    return pd.Series(pd.DatetimeIndex(micros, tz="UTC"))
