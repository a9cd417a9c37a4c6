"""Results are frozen, and draw and save their pages."""

import dataclasses
import html
import pickle
import re

import pandas as pd
import pytest

import aftershock
from aftershock import UserError


def test_each_result_draws_its_page_also_after_later_calls(frame, largest, tmp_path):
    calls = {
        "Frequency-magnitude distribution": lambda: aftershock.inspect(frame),
        "The largest sequences": lambda: aftershock.sequences(frame),
        "Omori-Utsu": lambda: aftershock.fit(frame, largest["id"], etas=True),
        "Earlier forecasts": lambda: aftershock.forecast(
            frame, largest["id"], largest["time"] + pd.Timedelta(days=2)
        ),
    }
    at_once = {words: call().html() for words, call in calls.items()}
    results = {words: pickle.loads(pickle.dumps(call())) for words, call in calls.items()}
    frame.loc[:, "mag"] = 1.0
    for words, result in results.items():
        result.save(tmp_path / "page.html")
        page = (tmp_path / "page.html").read_bytes().decode()
        assert words in page and page == at_once[words]
        framed = re.fullmatch(
            r'<iframe srcdoc="([^"]*)" sandbox="[a-z -]+"[^<>]*></iframe>', result._repr_html_()
        )
        assert html.unescape(framed[1]).split('<base href="about:srcdoc">') == re.split(
            "(?<=<head>)", page, maxsplit=1
        )
        assert len(repr(result)) < 3000
        with pytest.raises(dataclasses.FrozenInstanceError):
            result.warnings = ()


def test_a_page_never_shows_other_numbers_than_its_result(handful, tmp_path):
    handful.to_csv(tmp_path / "events.csv", index=False)
    first = aftershock.inspect(tmp_path / "events.csv")
    handful.iloc[1:].to_csv(tmp_path / "events.csv", index=False)
    assert "4 rows read" in aftershock.inspect(tmp_path / "events.csv").html()
    with pytest.raises(UserError, match="have changed"):
        first.html()


def test_a_page_replaces_no_other_file(handful, tmp_path):
    handful.to_csv(tmp_path / "events.csv")
    with pytest.raises(UserError, match="Name another file"):
        aftershock.decluster(handful, report=tmp_path / "events.csv")
    with pytest.raises(UserError, match="folder that exists"):
        aftershock.inspect(handful).save(tmp_path / "absent" / "page.html")
    assert len(pd.read_csv(tmp_path / "events.csv")) == 5
    aftershock.decluster(handful, report=tmp_path / "page.html")
    assert "keeps 2 of 5 events" in (tmp_path / "page.html").read_text(encoding="utf-8")


def test_an_id_stays_text_in_a_page(handful):
    page = aftershock.sequences(handful.replace({"id": {"main": "</script><b>"}})).html()
    assert "&lt;/script&gt;&lt;b&gt;" in page and "</script><b>" not in page


def test_a_catalog_of_one_event_has_results_and_pages(handful):
    assert aftershock.sequences(handful[:1]).table.shape == (0, 15)
    assert "No cluster has more than one event" in aftershock.sequences(handful[:1]).html()
    found = aftershock.inspect(handful[:1].drop(columns="depth"))
    assert (found.b, found.depth_km, found.advice) == (None, None, {})
    assert "too few events" in found.html() and "Too few" in repr(found)
