"""Many maps in one run."""

import datetime
import json

import numpy as np
import pytest
import rasterio
from shapely.geometry import box

from jazida import api
from jazida.workflows.data.series_groups import DateGrouping, groups_of
from support import data
from support.log import Recorder

MODEL = "nugget(0.04) + spherical(1, 500)"


def test_each_band_is_the_map_of_its_own_rows_and_bad_ones_are_skipped(tmp_path):
    table, log = data.smooth_table(90), Recorder()
    table |= {"well": np.repeat(["w10", "w9", "w100"], [44, 44, 2]), "text": ["high"] * 90}
    series = api.map_series(table, ["text", "z"], "well", api.Kriging(MODEL), feedback=log)
    assert series.names == ["z, w9", "z, w10"] and log.warnings.count("It was skipped") == 4
    assert series.columns()["band"].tolist() == [0, 0, 0, 1, 2, 0]
    with rasterio.open(series.write(tmp_path / "all.tif", pixel_size=50)) as raster:
        assert list(raster.descriptions) == series.names
        for band, rows, rmse in zip(
            (2, 1), (slice(44), slice(44, 88)), series.columns()["rmse"][[4, 3]]
        ):
            alone = api.fit(api.Dataset(data.xy(table)[rows], table["z"][rows]), api.Kriging(MODEL))
            expected = alone.predict([raster.xy(9, 7)])["estimate"]
            assert raster.read(band)[9, 7] == pytest.approx(expected[0], rel=1e-6)
            assert rmse == pytest.approx(alone.judge().typical_error)
    with pytest.raises(api.InputError, match=r"None of the maps.*not numbers"):
        api.map_series(table, "text")
    with pytest.raises(api.InputError, match="no field"):
        api.map_series(table, ["z", "zz"])


def test_small_groups_learn_the_true_model_from_each_other():
    random = np.random.default_rng(0)
    points = random.uniform(0, 1000, (30, 15, 2))
    values = [
        (1 + n) * data.gaussian_field(p, lambda h: np.exp(-h / 200), random, 0.1)
        for n, p in enumerate(points)
    ]
    table = dict(
        zip("xy", points.reshape(-1, 2).T), z=np.ravel(values), day=np.repeat(range(30), 15)
    )
    models = [
        api.parse_model(each)
        for each in api.map_series(table, "z", "day", api.Kriging()).columns()["model"]
    ]
    lags = np.array([100.0, 300])
    assert len({each.structures[0].range for each in models}) == 1
    assert models[0].along(lags, 0) / models[0].sill == pytest.approx(
        1 - 0.9 * np.exp(-lags / 200), abs=0.15
    )
    assert models[-1].sill > 100 * models[0].sill


FORMS = [
    lambda day: day,
    lambda day: np.datetime64(day),
    datetime.date.isoformat,
    "{0.day}/{0.month}/{0.year}".format,
    "{0.month:02}/{0.day:02}/{0.year}".format,
    "{0.year}/{0.month}/{0.day} 00:00".format,
    "{0:%d %b %Y}".format,
    "{0:%B %d, %Y}".format,
    "{0:%d-%b-%y}".format,
]


@pytest.mark.parametrize("seed", range(18))
def test_dates_in_any_form_sort_as_dates(seed):
    random = np.random.default_rng(seed)
    days = [
        datetime.date(1999, 1, 13) + datetime.timedelta(int(n))
        for n in [0, *random.integers(0, 900, 12)]
    ]
    groups = groups_of("when", [*map(FORMS[seed % len(FORMS)], days), None], Recorder())
    assert [group.name for group in groups] == [day.isoformat() for day in sorted(set(days))]
    assert all(days[row] == group.period[0].date() for group in groups for row in group.rows)
    assert all(a.period[1] == b.period[0] for a, b in zip(groups, groups[1:]))


def test_other_groups_sort_naturally_and_doubtful_dates_are_warned_of():
    def names(cells, field="g"):
        return [group.name for group in groups_of(field, cells, log)]

    log = Recorder()
    assert names([10.0, -2.5, 9.0]) == ["-2.5", "9", "10"] and not log.warnings
    assert names(["10/2024", "2/2024"]) == ["2024-02", "2024-10"]
    assert names(["fev de 2024", "Jan 2024"]) == ["2024-01", "2024-02"]
    assert names(["Apr", "Feb", "jan"]) == ["jan", "Feb", "Apr"]
    assert groups_of("year", [2021, 2020], log)[0].period[1].year == 2021
    assert names(["01/02/2025", "02/01/2025"]) == ["2025-01-02", "2025-02-01"]
    assert "day first" in log.warnings


CLOCKS = [
    "{0:%Y-%m-%dT%H:%M:%S}Z",
    "{0:%m/%d/%Y %I:%M %p}",
    "{0.month}/{0.day}/{0:%y %I:%M:%S%p}",
    "{0:%d.%m.%Y %H:%M}",
    "{0:%d/%m/%Y às %Hh%M}",
    "{0:%A, %B %d, %Y at %I:%M %p}",
    "{0:%d-%b-%Y %H:%M:%S}.000",
]


@pytest.mark.parametrize("form", CLOCKS)
def test_times_in_any_form_sort_as_times_and_group_by_day_month_or_year(form):
    minutes = [0, 720, *np.random.default_rng(0).integers(0, 10**6, 200).tolist()]
    moments = [datetime.datetime(2023, 12, 13) + datetime.timedelta(minutes=n) for n in minutes]
    for step, letters in zip(DateGrouping, (19, 10, 7, 4)):
        groups = groups_of("when", list(map(form.format, moments)), Recorder(), step)
        expected = [str(each)[:letters] for each in moments]
        assert [group.name for group in groups] == sorted(set(expected))
        assert {row: each.name for each in groups for row in each.rows} == dict(enumerate(expected))


def names_of(cells, log=None, step=DateGrouping.EXACT):
    return [group.name for group in groups_of("when", cells, log or Recorder(), step)]


def test_a_missing_or_impossible_date_leaves_the_others_dates():
    log, days = Recorder(), ["15/12/2024", "20/01/2025", "03/02/2025"] * 3
    found = names_of(["n/a", "31/02/2025", *days], log)
    assert found == ["2024-12-15", "2025-01-20", "2025-02-03", "31/02/2025"]
    assert 'empty "when": 1' in log.warnings and 'such as "31/02/2025": 1' in log.warnings
    assert names_of(["NA", "EU", "none"]) == ["EU", "NA", "none"]
    names_of(["01/02/2025", "01/03/2025"] * 5 + ["01/13/2025"], log)
    assert "read with the month first" in log.warnings


def test_hours_alone_and_time_zones():
    assert names_of(["1 PM", "9:30 am", "12 AM"]) == ["12 AM", "9:30 am", "1 PM"]
    texts = ["2025-01-20T08:00+10:00", "2025-01-20T15:00+10:00"]
    for cells in (texts, list(map(datetime.datetime.fromisoformat, texts))):
        assert names_of(cells) == ["2025-01-19 22:00:00", "2025-01-20 05:00:00"]
        assert names_of(cells, step=DateGrouping.DAY) == ["2025-01-20"]


@pytest.mark.parametrize(
    ("form", "step", "name"),
    [("2025-0{}-20 1{}:00", "day", "z, 2025-01-20"), ("2025-0{}-1{}", "month", "z, 2025-01")],
)
def test_readings_at_different_times_are_pointed_to_a_wider_group(form, step, name):
    table = data.smooth_table(12)
    table["read"] = [form.format(month, well) for month in (1, 2) for well in range(6)]
    given = table, "z", "read", api.InverseDistance()
    with pytest.raises(api.InputError, match=f'`group_dates_by` to "{step}"'):
        api.map_series(*given)
    series = api.map_series(*given, group_dates_by=step)
    assert series.names[0] == name and series.columns()["samples"].tolist() == [6, 6]


def test_grouping_by_date_is_never_ignored():
    table = data.smooth_table(12) | {"well": ["a", "b"] * 6}
    for group, cause in (("well", "are not dates"), (None, "Set `group`")):
        with pytest.raises(api.InputError, match=cause):
            api.map_series(table, "z", group, group_dates_by="month")


def test_any_text_is_in_one_group_or_is_counted_as_empty():
    random = np.random.default_rng(0)
    pieces = ["2025", "0", "1", "12", "31", "9999", "/", "-", ":", " ", "PM", "T", "jan", "+"]
    for _ in range(500):
        cells = ["".join(random.choice(pieces, random.integers(1, 9))) for _ in range(3)]
        cells, log = cells + ["2025-01-20"] * random.integers(6), Recorder()
        rows = [row for group in groups_of("when", cells, log) for row in group.rows]
        assert len(rows) == len(set(rows))
        assert len(rows) == len(cells) or f'"when": {len(cells) - len(rows)}.' in log.warnings


@pytest.mark.parametrize("where", [{"mask": box(0, 0, 300, 300)}, {"buffer": 150}])
def test_the_verdicts_are_for_the_area_that_is_written(where, tmp_path):
    table, method = data.smooth_table(60), api.Kriging(MODEL)
    alone = api.fit(api.Dataset(data.xy(table), table["z"]), method, feedback=Recorder())
    series = api.map_series(table, "z", None, method, feedback=Recorder())
    assert alone.judge(**where).typical_error != pytest.approx(alone.judge().typical_error, 0.02)
    for area in (where, {}):
        with rasterio.open(series.write(tmp_path / "maps.tif", **area)) as raster:
            stored = json.loads(raster.tags()["JAZIDA_VERDICTS"])
        assert stored == [alone.judge(**area).text]
        assert series.columns()["rmse"] == pytest.approx([alone.judge(**area).typical_error])
