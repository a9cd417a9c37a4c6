"""A DataFrame of any make gives the right events, or a UserError in Python's terms."""

import datetime
import decimal

import numpy as np
import pandas as pd
import pytest

import aftershock
from aftershock import AftershockWarning, UserError

NUMBERS = ["latitude", "longitude", "depth", "mag"]
TOKYO = datetime.timezone(datetime.timedelta(hours=9))


def parts(f):
    names = ["year", "month", "day", "hour", "minute", "second"]
    return f.drop(columns="time").assign(**{name: getattr(f["time"].dt, name) for name in names})


def naive(f):
    return f["time"].dt.tz_localize(None)


FORMS = {
    "naive": lambda f: f.assign(time=naive(f)),
    "zoned": lambda f: f.assign(time=f["time"].dt.tz_convert("Asia/Tokyo")),
    "nanoseconds": lambda f: f.assign(time=f["time"].dt.as_unit("ns")),
    "seconds": lambda f: f.assign(time=f["time"].dt.as_unit("s")),
    "text": lambda f: f.astype(str),
    "objects": lambda f: f.astype(object),
    "mixed zones": lambda f: f.assign(
        time=[t.tz_convert(TOKYO) if t.day % 2 else t.tz_localize(None) for t in f["time"]]
    ),
    "epoch": lambda f: f.assign(time=[t.timestamp() for t in f["time"]]),
    "parts": parts,
    "dates and clocks": lambda f: f.assign(date=f["time"].dt.date, time=f["time"].dt.time),
    "dates and durations": lambda f: f.assign(
        date=naive(f).dt.normalize(), time=naive(f) - naive(f).dt.normalize()
    ),
    "other dates and durations": lambda f: f.assign(
        origin_date=f["time"].dt.date, time=naive(f) - naive(f).dt.normalize()
    ),
    "grouped by year": lambda f: f.set_index([f["time"].dt.floor("365D"), "time"]),
    "no types": lambda f: f.assign(type=pd.NA, magType=None),
    "index of times": lambda f: f.set_index("time"),
    "unnamed index of times": lambda f: f.set_index("time").rename_axis(None),
    "two levels": lambda f: f.set_index(["id", "time"]),
    "repeated index": lambda f: f.set_axis([7] * len(f)),
    "categorical": lambda f: f.astype("category"),
    "nullable": lambda f: f.convert_dtypes(),
    "arrow": lambda f: f.convert_dtypes(dtype_backend="pyarrow"),
    "32 bits": lambda f: f.astype(dict.fromkeys(NUMBERS, "float32")),
    "16 bits": lambda f: f.astype({"mag": "float16"}),
    "decimals": lambda f: f.assign(mag=[decimal.Decimal(str(m)) for m in f["mag"]]),
    "sparse": lambda f: f.astype({"depth": "Sparse[float]"}),
    "bytes": lambda f: f.assign(id=[name.encode() for name in f["id"]]),
    "metres": lambda f: f.assign(depth=1000 * f["depth"]),
    "a slice": lambda f: pd.concat([f.assign(id="other"), f], ignore_index=True).iloc[len(f) :],
    "other things": lambda f: f.assign(
        lists=[[1, 2]] * len(f),
        odd=pd.Series([object(), 1j, "\udc80", None, 10**30]),
        flag=True,
        span=pd.cut(f["mag"], 2),
        month_of=naive(f).dt.to_period("M"),
        nothing=None,
    ),
    "repeated headings": lambda f: pd.concat(
        [f, pd.DataFrame([[1, 2, 3]] * len(f), columns=["x", "x", 5])], axis=1
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_of_a_table_gives_the_same_events(handful, form):
    given = FORMS[form](handful)
    before = given.copy(deep=True)
    events = aftershock.read(given)
    expected = handful.sort_values("time").to_numpy().tolist()
    assert events.iloc[:, :6].to_numpy().tolist() == expected
    pd.testing.assert_frame_equal(aftershock.decluster(given), given.iloc[[1, 3]])
    pd.testing.assert_frame_equal(given, before)


def test_a_zone_is_for_the_times_that_have_none(handful):
    local = handful.assign(time=handful["time"].dt.tz_convert(TOKYO).dt.tz_localize(None))
    mixed = handful.assign(time=pd.Series([local["time"][0], *handful["time"][1:]], dtype=object))
    for given in (local, handful, mixed):
        assert aftershock.read(given, time_zone="Asia/Tokyo")["time"].tolist() == sorted(handful["time"])


def test_times_may_lie_before_those_of_nanoseconds(handful):
    events = aftershock.read(handful.assign(time=[f"1{k}38-03-27 01:02:03" for k in range(1, 6)]))
    assert aftershock.read(events)["time"].dt.year.tolist() == [1138, 1238, 1338, 1438, 1538]


def test_whole_ids_keep_their_digits_beside_a_missing_one(handful):
    ids = [38457511, 20200111060000123, None, 5, 6]
    assert aftershock.fit(handful.assign(id=pd.array(ids, "Int64")), ids[1]).mainshock_id == str(ids[1])
    assert "38457511" in aftershock.read(handful.assign(id=np.array(ids, float)))["event_id"].tolist()


@pytest.mark.parametrize(
    "missing, dtype",
    [(np.nan, float), (pd.NA, "Float64"), (pd.NA, object), (None, object), (np.nan, "category")],
)
def test_missing_values_are_counted_and_shift_no_row(handful, missing, dtype):
    given = handful.astype(dict.fromkeys(NUMBERS, dtype))
    given.loc[0, "latitude"] = given.loc[2, "mag"] = given.loc[1, "depth"] = missing
    with pytest.warns(AftershockWarning) as caught:
        kept = aftershock.decluster(given)
    pd.testing.assert_frame_equal(kept, given.iloc[[1, 3]])
    texts = [str(warning.message) for warning in caught]
    assert "DataFrame: the row at position 0 is rejected: the latitude is missing" in texts
    assert any(
        "5 rows read = 3 kept + 1 set aside (1 without magnitude) + 1 rejected" in text for text in texts
    )
    assert {warning.filename for warning in caught} == {__file__}


def test_a_second_column_for_one_thing_is_named(handful):
    for name, values, words in [
        ("magnitude", handful["mag"] + 0.3, "'mag' is read as the magnitude, and not 'magnitude'"),
        (
            "datetime",
            handful["time"] - pd.Timedelta(hours=9),
            "'time' is read as the time, and not 'datetime'",
        ),
        ("depth_km", np.nan, "'depth' is read as the depth, and not 'depth_km'"),
    ]:
        with pytest.warns(AftershockWarning, match=words):
            aftershock.decluster(handful.assign(**{name: values}))
    same = handful.assign(magnitude=handful["mag"], ML=1.0, year=2020).set_index("time", drop=False)
    assert not any("is read as" in text for text in aftershock.inspect(same).warnings)


def test_durations_keep_their_headings():
    lags = pd.Series(pd.to_timedelta(np.geomspace(0.01, 100, 200), unit="D"))
    sequence = pd.DataFrame({"dt": lags.diff(), "hours": lags, "type": ["earthquake", "quarry blast"] * 100})
    with pytest.warns(AftershockWarning, match="'dt' is read as the time, and not 'hours'"):
        aftershock.fit(sequence)
    with pytest.warns(AftershockWarning, match="`event_types` are left out: 100"):
        fit = aftershock.fit(
            sequence, columns={"time": "hours"}, end_days=np.timedelta64(24 * 3600 * 10**9, "ns")
        )
    assert (fit.aftershocks, fit.start_days, fit.end_days) == (50, pytest.approx(0.01), 1)


def test_reading_a_table_keeps_its_other_columns(handful):
    events = aftershock.read(
        handful.assign(felt=pd.Categorical(list("abcde")), magType="Mw"), min_magnitude=3
    )
    assert list(events.columns[6:]) == ["magnitude_type", "felt"]
    assert events["felt"].dtype == "category" and events["felt"].tolist() == list("cbad")


def test_roles_do_not_replace_the_callers_columns(handful):
    every = aftershock.decluster(handful.assign(role="mine"), all=True)
    assert every["role"].tolist() == ["aftershock", "mainshock", "foreshock", "single", "aftershock"]
    assert every["cluster_id"].tolist() == ["main", "main", "main", "far", "main"]
    assert set(every["input_role"]) == {"mine"}


@pytest.mark.parametrize(
    "region",
    [
        (10, 20, 40, 45),
        np.array([10.0, 20, 40, 45]),
        {"latitude": 42, "longitude": 13, "radius_km": 50},
        {"type": "Polygon", "coordinates": [[(10, 40), (20, 40), (20, 45), (10, 45), (10, 40)]]},
    ],
)
def test_filters_take_pythons_own_values(handful, region):
    events = aftershock.read(
        handful,
        region=region,
        start=datetime.date(2020, 1, 5),
        end=np.datetime64("2021-01-01"),
        min_magnitude=np.float32(2.3),
    )
    assert events["event_id"].tolist() == ["main", "after", "late"]


REFUSALS = [
    (lambda f: aftershock.read(f.iloc[:0]), "The DataFrame has no rows"),
    (lambda f: aftershock.fit(pd.DataFrame()), "The DataFrame has no rows"),
    (lambda f: aftershock.read(f[[]]), "no column for the time"),
    (lambda f: aftershock.read(f.rename(columns={"mag": "size"})), '`columns={"magnitude": "HEADING"}`'),
    (lambda f: aftershock.read(f.assign(time=pd.NaT)), "the row at position 4: the time is missing"),
    (lambda f: aftershock.read(f.assign(mag=np.inf)), "the magnitude Infinity is impossible"),
    (lambda f: aftershock.read(f, min_magnitude=7), "Check `min_magnitude`"),
    (lambda f: aftershock.read(f, min_magnitude=np.nan), "read: min_magnitude must be a finite number"),
    (lambda f: aftershock.read(f, start=2021, end=2020), "end must be later than start"),
    (lambda f: aftershock.read(f, start=pd.NaT), "start must be a time"),
    (lambda f: aftershock.read(f, start=object()), "`start` cannot be"),
    (lambda f: aftershock.read(f, format="ndk"), "`format` is for files"),
    (lambda f: aftershock.read(f, columns=["time", "latitude"]), "has 6 columns"),
    (lambda f: aftershock.read(f, completeness=3), "read does not use `completeness`"),
    (
        lambda f: aftershock.read(
            f.assign(date=f["time"].dt.tz_convert(TOKYO).dt.normalize(), time="12:00:00")
        ),
        "take the zone off the dates and set `time_zone`",
    ),
    (lambda f: aftershock.read(f, columns={"magnitude": "nope"}), "`columns` names 'nope'"),
    (lambda f: aftershock.fit(f[["time", "mag"]], columns={"magnitude": "ML"}), "`columns` names 'ML'"),
    (lambda f: aftershock.read(f, start=pd.Timedelta(days=1)), "`start` cannot be a duration"),
    (lambda f: aftershock.inspect(f, completeness=f), "`completeness` cannot be a DataFrame"),
    (lambda f: aftershock.decluster(f, report=True), "`report` must be a path"),
    (lambda f: aftershock.read(""), "`events` must be a path"),
    (lambda f: aftershock.run(f, {}, "out", until="x"), "`until`: there is no stage"),
    (lambda f: aftershock.read(f["mag"]), "not pandas.Series"),
    (lambda f: aftershock.read("absent.csv"), "absent.csv does not exist"),
    (lambda f: aftershock.decluster(f, min_magnitud=3), "Did you mean 'min_magnitude'"),
    (lambda f: aftershock.decluster(f, method="reasenberg", window="gruenthal"), "does not use `window`"),
    (lambda f: aftershock.decluster(f, mc=3), "does not use `mc`. Valid here: "),
    (lambda f: aftershock.decluster(f, method="nn"), "`method`: 'nn' is no rule"),
    (lambda f: aftershock.sequences(f, top=0), "top must be at least 1"),
    (lambda f: aftershock.fit(f, radius_km=5), "`radius_km` needs `mainshock`"),
    (lambda f: aftershock.fit(f, "nobody"), "`mainshock`: no event"),
    (lambda f: aftershock.forecast(f, "main", at="2019"), "`at` is 2019"),
    (lambda f: aftershock.forecast(f, "main"), "as `completeness`"),
    (lambda f: aftershock.forecast(f, None), "`mainshock`"),
    (lambda f: aftershock.forecast(f[["time", "mag"]], "main"), "only `aftershock.fit` can use it"),
]


@pytest.mark.parametrize("call, words", REFUSALS, ids=[words for _, words in REFUSALS])
def test_a_refusal_names_keywords(handful, call, words):
    with pytest.raises(UserError) as refusal:
        call(handful)
    assert words in str(refusal.value)
    assert "--" not in str(refusal.value) and "catalog.c" not in str(refusal.value)


def test_columns_are_named_as_a_refusal_advises(handful):
    expected = aftershock.read(handful)
    sized = handful.rename(columns={"mag": "size"})
    pd.testing.assert_frame_equal(aftershock.read(sized, columns={"magnitude": "size"}), expected)
    bare = pd.DataFrame(handful.to_numpy())
    pd.testing.assert_frame_equal(aftershock.read(bare, columns=list(handful.columns)), expected)


def test_a_warnings_advice_mends_it():
    """The early aftershocks lack small events, by Helmstetter's law."""
    random = np.random.default_rng(1)
    days = np.exp(random.uniform(np.log(1e-3), np.log(100), 6000))
    magnitudes = np.round(2 + random.exponential(1 / np.log(10), days.size), 1)
    sequence = pd.DataFrame({"days": days, "mag": magnitudes})[magnitudes >= 1.8 - 0.75 * np.log10(days)]
    with pytest.warns(
        AftershockWarning, match=r"Use `min_magnitude=[\d.]+` and `start_days=[\d.]+`"
    ) as caught:
        biased = aftershock.fit(sequence)
    (warning,) = (one.message for one in caught)
    assert warning.code == "early_aftershocks_missed" and biased.warnings == (str(warning),)
    mended = aftershock.fit(sequence, **warning.advice)
    assert mended.warnings == () and mended.p == pytest.approx(1, abs=0.05)


def test_mechanisms_come_from_ndk_and_from_obspy(data):
    obspy = pytest.importorskip("obspy")
    file = data / "samples/ndk/jan06.ndk"
    events = aftershock.read(file)
    first = events.set_index("event_id").loc["C200601010711A"]
    assert list(first[["strike", "dip", "rake", "faulting"]]) == [72, 37, 96, "thrust"]
    styles = events["faulting"].value_counts().to_dict()
    assert aftershock.inspect(events).faulting == styles
    assert aftershock.inspect(obspy.read_events(str(file))).faulting == styles
    assert "strike" not in aftershock.read(file, other_columns=False)
    assert len(aftershock.read(file, max_depth_km=70)) == (events["depth_km"] <= 70).sum() < len(events)
