"""Each function gives its command's numbers."""

import dataclasses

import pandas as pd
import pytest

import aftershock

OWN_NAMES = {"id": "event_id", "depth": "depth_km", "mag": "magnitude"}


def assert_converted(events, printed):
    expected = printed.rename(columns=OWN_NAMES).assign(time=pd.to_datetime(printed["time"]).dt.as_unit("us"))
    pd.testing.assert_frame_equal(events[expected.columns], expected, check_dtype=False, check_exact=True)


def test_read_gives_what_convert_prints(command, file, frame):
    printed = command.table("convert", file, "--min-magnitude", "2.5", "--start", "1991-02-03")
    assert 100 < len(printed) < len(frame)
    for events in (file, str(file), [file], frame):
        assert_converted(aftershock.read(events, min_magnitude=2.5, start="1991-02-03"), printed)


def test_read_keeps_other_columns_and_reads_back_the_same(tmp_path):
    path = tmp_path / "été.csv"
    path.write_text(
        "time,lat,lon,depth,mag,ML,magType,station,gap,place,gap\n"
        "2020-01-01T01:00:00Z,42,13,-1,3.1,2.2,mw,007,71.5,L'Aquila,1\n"
        '2020-01-01T00:30:00Z,42,13,-2,3.2,2.4,mw,012,,"Forlì, Italy",2\n',
        encoding="utf-8",
    )
    events = aftershock.read(path, columns={"magnitude": "ML"})
    assert events["magnitude"].tolist() == [2.4, 2.2]
    assert events["input_mag"].tolist() == [3.2, 3.1]
    assert events["station"].tolist() == ["012", "007"]
    assert events["gap"].fillna(0).tolist() == [0, 71.5]
    assert events["place"].tolist() == ["Forlì, Italy", "L'Aquila"]
    pd.testing.assert_frame_equal(aftershock.read(events), events)
    assert list(events.columns[6:]) == ["magnitude_type", "input_mag", "station", "gap", "place", "gap.1"]
    assert len(aftershock.read(path, other_columns=False).columns) == 7


@pytest.mark.parametrize(
    "keywords, flags",
    [
        ({}, []),
        ({"window": "gruenthal"}, ["--set", "selections.gardner-knopoff.window=gruenthal"]),
        (
            {"method": "reasenberg", "min_magnitude": 2.2},
            ["--method", "reasenberg", "--min-magnitude", "2.2"],
        ),
        ({"method": "zaliapin-ben-zion", "seed": 5}, ["--method", "zaliapin-ben-zion", "--set", "seed=5"]),
    ],
)
def test_decluster_returns_the_callers_own_rows(command, file, frame, keywords, flags):
    printed = command.table("decluster", file, "--all", *flags).set_index("id")
    independent = printed.index[printed["role"].isin(["single", "mainshock"])]
    assert 0 < len(independent) < len(printed)
    before = frame.copy(deep=True)
    kept = aftershock.decluster(frame, **keywords)
    pd.testing.assert_frame_equal(kept, frame[frame["id"].isin(independent)])
    assert f"keeps {len(independent):,} of {len(printed):,}" in kept.attrs["declustering"]["summary"]
    every = aftershock.decluster(frame, all=True, **keywords)
    passing = frame[frame["id"].isin(printed.index)]
    pd.testing.assert_frame_equal(every, passing.join(printed[["cluster_id", "role"]], on="id"))
    assert aftershock.decluster(file, **keywords)["event_id"].tolist() == independent.tolist()
    pd.testing.assert_frame_equal(frame, before)
    assert frame.attrs == {}


def test_inspect_gives_the_commands_json(command, file, frame):
    printed = command.json("inspect", file, "--set", "catalog.completeness={1990: 2.5, 1992: 2.2}")
    found = aftershock.inspect(frame, completeness={1990: 2.5, 1992: 2.2})
    for name in ("events", "magnitude_step", "mc_maximum_curvature", "mc_stability"):
        assert getattr(found, name) == printed[name]
    for name in ("b", "b_positive"):
        assert dataclasses.asdict(getattr(found, name)) == printed[name]
    for name in ("b_above_completeness", "b_above_estimate"):
        assert dataclasses.asdict(getattr(found, name)) == {**printed[name], "mc": None}
    for name in ("latitude", "longitude", "depth_km", "magnitude"):
        assert getattr(found, name) == (printed[name]["min"], printed[name]["max"])
    assert (found.start, found.end) == (frame["time"].min(), frame["time"].max())
    assert found.completeness["magnitude"].tolist() == [
        period["magnitude"] for period in printed["completeness"]
    ]
    by_year = pd.DataFrame(printed["by_year"]).drop(columns="note")
    pd.testing.assert_frame_equal(found.by_year.drop(columns="note"), by_year)
    assert printed["advice"] == f"--min-magnitude {found.advice['min_magnitude']}"


def test_sequences_gives_the_commands_json(command, file, frame):
    printed = pd.DataFrame(command.json("sequences", file, "--top", "7", "--method", "nearest-neighbor"))
    printed["time"] = pd.to_datetime(printed["time"], format="ISO8601").dt.as_unit("us")
    table = aftershock.sequences(frame, top=7, method="nearest-neighbor").table
    assert len(table) == 7
    pd.testing.assert_frame_equal(table, printed, check_dtype=False, check_exact=True)


def test_fit_gives_the_commands_json(command, file, frame, largest):
    flags = [
        "--radius-km",
        "30",
        "--end-days",
        "100",
        "--etas",
        "--set",
        "estimators.bayesian.prior.max_c_days=2",
    ]
    printed = command.json("fit", file, "--mainshock", largest["id"], *flags)
    fit = aftershock.fit(
        frame, largest["time"], radius_km=30, end_days=100, etas=True, prior={"max_c_days": 2}
    )
    assert fit.json == printed
    omori = printed["models"]["omori-utsu"]
    assert (fit.mainshock_id, fit.aftershocks) == (largest["id"], printed["n"])
    assert (fit.p, fit.c, fit.K) == (omori["p"], omori["c"], omori["K"])
    assert fit.parameters.loc[("omori-utsu", "p"), "std_error"] == omori["std_errors"]["p"]
    assert fit.laws.loc["omori-utsu", "aicc"] == omori["aicc"]
    assert fit.laws["aicc"].dropna().is_monotonic_increasing
    assert fit.posterior.loc["p", "high"] == printed["posterior"]["p"]["high"]
    assert fit.etas.loc["alpha", "value"] == printed["etas"]["alpha"]


def test_fit_takes_one_sequence_as_days_or_durations_or_dates(command, frame, largest, tmp_path):
    after = frame[frame["time"].between(largest["time"], largest["time"] + pd.Timedelta(days=30))]
    spans = after["time"] - largest["time"]
    days = pd.DataFrame({"days": spans / pd.Timedelta(days=1), "mag": after["mag"]})
    days.to_csv(tmp_path / "days.csv", index=False)
    printed = command.json("fit", tmp_path / "days.csv")
    assert printed["models"]["omori-utsu"]["p"] > 0
    for events in (
        tmp_path / "days.csv",
        days,
        after.assign(time=spans)[["time", "mag"]],
        after[["time", "mag"]],
        after,
    ):
        assert aftershock.fit(events).json == printed


def test_a_sequence_too_short_to_fit_says_so(handful):
    fit = aftershock.fit(handful, "main")
    assert fit.aftershocks == 2 and pd.isna(fit.p)
    assert fit.laws["note"].notna().all() and "No fit" in repr(fit)


@pytest.mark.parametrize("model", [None, "bayesian"])
def test_forecast_gives_the_commands_json(command, file, frame, largest, model):
    at = largest["time"] + pd.Timedelta(days=1)
    flags = ["--at", at.isoformat(), *(["--model", model] if model else [])]
    printed = command.json("forecast", file, "--mainshock", largest["id"], *flags)
    forecast = aftershock.forecast(
        frame, mainshock=largest["id"], at=at.tz_convert("Asia/Tokyo"), model=model
    )
    assert forecast.json == printed
    assert (forecast.mainshock_time, forecast.mainshock_magnitude) == (largest["time"], largest["mag"])
    assert forecast.radius_km == pytest.approx(printed["model"]["parameters"]["regionRadius"], abs=0.005)
    week = forecast.table.set_index(["days", "magnitude"]).loc[7]
    for counts in printed["forecast"][1]["bins"]:
        row = week.loc[counts["magnitude"]]
        assert (row["low"], row["median"], row["high"]) == (
            counts["p95minimum"],
            counts["median"],
            counts["p95maximum"],
        )
        assert row["probability"] == pytest.approx(counts["probability"], rel=1e-3)


def test_real_files_read_by_pandas_give_the_commands_events(command, data):
    for name in ("jma_m45.csv", "usgs_significant.csv.gz", "gcmt.csv.gz", "world_m5.csv.gz"):
        path = data / "catalogs" / name
        frame = pd.read_csv(path)
        assert_converted(aftershock.read(frame), command.table("convert", path))


def test_an_obspy_catalog_gives_its_quakemls_events(command, frame, tmp_path):
    from obspy import Catalog, UTCDateTime
    from obspy.core.event import Event, Magnitude, Origin

    catalog = Catalog()
    for row in frame.nlargest(300, "mag").itertuples():
        place = {"latitude": row.latitude, "longitude": row.longitude, "depth": 1000 * row.depth}
        origins = [
            Origin(time=UTCDateTime(0), latitude=0, longitude=0),
            Origin(time=UTCDateTime(row.time), **place),
        ]
        magnitudes = [Magnitude(mag=row.mag, magnitude_type="Mw"), Magnitude(mag=1)]
        event = Event(resource_id=f"smi:local/{row.id}", origins=origins, magnitudes=magnitudes)
        event.preferred_origin_id = origins[1].resource_id
        catalog.append(event)
    catalog[5].event_type = "quarry blast"
    catalog[6].magnitudes.clear()
    catalog.write(tmp_path / "events.xml", "QUAKEML")
    printed = command.table("convert", tmp_path / "events.xml")
    assert len(printed) == 298
    assert_converted(aftershock.read(catalog), printed)
    assert aftershock.inspect(catalog).magnitude_types == {"Mw": 298}
    kept = aftershock.decluster(catalog)
    assert isinstance(kept, Catalog) and len(catalog) == 300 and kept[0] is catalog[0]
    assert {str(event.resource_id) for event in kept} == set(
        command.table("decluster", tmp_path / "events.xml")["id"]
    )
    assert aftershock.decluster(catalog, all=True)["role"][0] == "mainshock"
    assert aftershock.fit(catalog, catalog[0]).mainshock_id == str(catalog[0].resource_id)
    with pytest.raises(aftershock.UserError, match="The Catalog has no rows"):
        aftershock.read(Catalog())
