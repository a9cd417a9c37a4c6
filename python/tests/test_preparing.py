"""Merging, maps and recurrence rates give their commands' numbers."""

import json

import pandas as pd
import pytest

import aftershock

pytestmark = pytest.mark.filterwarnings("ignore::aftershock.AftershockWarning")


def test_merge_gives_what_the_command_prints(command, file, frame, tmp_path):
    other = frame.iloc[::2].drop(columns="remark")
    other = other.assign(
        id="b" + other["id"], time=other["time"] + pd.Timedelta(seconds=0.3), mag=other["mag"] + 0.25
    )
    other.to_csv(tmp_path / "other.csv", index=False)
    printed = command.table("merge", tmp_path / "other.csv", file, "--magnitudes", "regression")
    merged = aftershock.merge(
        {"other.csv": other, file.name: frame}, magnitudes="regression", report=tmp_path / "merge.html"
    )
    assert len(merged) == len(frame)
    assert merged["matched"].sum() == len(other)
    assert merged["event_id"].tolist() == printed["id"].tolist()
    assert merged["source"].tolist() == printed["source"].tolist()
    assert merged["magnitude"].tolist() == pytest.approx(printed["mag"].tolist())
    converted = merged[merged["source"] == file.name]
    assert (converted["magnitude"] - converted["original_magnitude"]).tolist() == pytest.approx(
        [0.25] * len(converted), abs=0.01
    )
    assert merged.attrs["merge"]["offsets"][0]["seconds"] == pytest.approx(-0.3)
    assert "Offsets in time" in (tmp_path / "merge.html").read_text(encoding="utf-8")
    every = aftershock.merge([other, file], all=True)
    assert len(every) == len(frame) + len(other)
    assert every.groupby("merged_id")["preferred"].sum().eq(1).all()
    assert len(aftershock.decluster(merged)) > 0


def test_a_local_clock_is_refused_in_pythons_words(frame):
    late = frame.assign(time=frame["time"] + pd.Timedelta(hours=2))
    with pytest.raises(aftershock.UserError, match=r"2 h later.*clocks=\[.UTC., .\+02:00.\]"):
        aftershock.merge([frame, late])
    assert len(aftershock.merge([frame, late], clocks=["UTC", "+02:00"])) == len(frame)
    with pytest.raises(aftershock.UserError, match="list of two or more"):
        aftershock.merge(frame)


def test_recurrence_gives_the_commands_json_and_grid(command, file, frame, tmp_path):
    def zone(name, south, north):
        ring = [[-130, south], [-100, south], [-100, north], [-130, north], [-130, south]]
        return {
            "type": "Feature",
            "properties": {"name": name},
            "geometry": {"type": "Polygon", "coordinates": [ring]},
        }

    middle = round(frame["latitude"].median(), 1)
    zones = {"type": "FeatureCollection", "features": [zone("south", 28, middle), zone("north", middle, 40)]}
    (tmp_path / "zones.geojson").write_text(json.dumps(zones))
    flags = [
        "--zones",
        tmp_path / "zones.geojson",
        "--method",
        "reasenberg",
        "--grid",
        tmp_path / "command.dat",
    ]
    printed = pd.DataFrame(command.json("recurrence", file, *flags)["zones"])
    found = aftershock.recurrence(frame, zones, method="reasenberg", grid=tmp_path / "call.dat")
    numbers = found.zones.columns.drop("note")
    pd.testing.assert_frame_equal(found.zones[numbers], printed[numbers], check_dtype=False, check_exact=True)
    assert found.zones["b"].notna().all()
    assert (tmp_path / "call.dat").read_bytes() == (tmp_path / "command.dat").read_bytes()
    assert found.by_method["method"].iloc[0] == "reasenberg"
    assert set(found.return_periods["zone"]) == {"south", "north"}
    assert "south" in repr(found)


def test_outages_are_left_out_of_the_years(frame):
    years = aftershock.recurrence(frame, method="none", min_magnitude=2).bins["years"].iloc[0]
    less = aftershock.recurrence(
        frame, method="none", min_magnitude=2, outages=[("1991-01-01", "1992-01-01")]
    )
    assert less.bins["years"].iloc[0] == pytest.approx(years - 1)


def test_inspect_gives_the_commands_nodes(command, file, frame, tmp_path):
    command.text(
        "inspect", file, "--grid", tmp_path / "nodes.csv", "--spacing-degrees", 0.5, "--radius-km", 80
    )
    found = aftershock.inspect(frame, grid=True, spacing_degrees=0.5, radius_km=80)
    assert len(found.nodes) > 10
    pd.testing.assert_frame_equal(found.nodes, pd.read_csv(tmp_path / "nodes.csv"), check_dtype=False)
    assert found.b_by_window["events"].sum() == len(frame)
    assert aftershock.inspect(frame).nodes is None
