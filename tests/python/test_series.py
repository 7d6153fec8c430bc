"""Many maps in one run."""

import datetime

import numpy as np
import pytest
import rasterio

from jazida import api
from jazida.workflows.data.series_groups import groups_of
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
            assert rmse == pytest.approx(alone.cross_validate().rmse)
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
