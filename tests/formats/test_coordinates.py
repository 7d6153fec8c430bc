"""Latitudes and longitudes as people write them, and rows that have them swapped."""

import numpy as np
import pytest

from jazida import api
from jazida.core.base.angles import read_angle
from support import data
from support.log import Recorder

FORMS = [
    "{d}°{m:02}'{s:04.1f}\"{side}",
    "{d}°{m:02}'{s}''{side}",
    "{d}º {m}’ {s}” {side}",
    "{side} {d}° {m}′ {s}″",
    "{sign}{d}°{m}'{s}\"",
    "{sign}{d} {m:02} {s}",
    "{sign}{d}:{m:02}:{s}",
    "{d}-{m:02}-{s}{side}",
    "{d}d{m}m{s}s{side}",
    "{side}{d} {minutes:.9f}",
    "{d}°{minutes:.9f}'{side}",
    "{degrees:.11f}° {side}",
    "{degrees:.11f}{side}",
]


def written(form, tenths_of_seconds, sides):
    size, is_negative = abs(int(tenths_of_seconds)), bool(tenths_of_seconds < 0)
    parts = {"d": size // 36000, "m": size // 600 % 60, "s": size % 600 / 10}
    parts |= {"minutes": size % 36000 / 600, "degrees": size / 36000}
    return form.format(**parts, side=sides[is_negative], sign="+-"[is_negative])


@pytest.mark.parametrize("mark", ".,")
@pytest.mark.parametrize("form", FORMS)
def test_an_angle_in_any_form_comes_back(form, mark):
    random = np.random.default_rng(0)
    for tenths in [-18000, *random.integers(-90 * 36000, 90 * 36000, 100)]:
        for sides in ("NS", "EW"):
            angle = read_angle(written(form, tenths, sides).replace(".", mark))
            assert angle.degrees == pytest.approx(tenths / 36000, abs=1e-9)


@pytest.mark.parametrize("text", ["22 300", "-22.5", "22°61'S", "91°N", "-22°N", "N22°S", "1.5°3'"])
def test_numbers_and_impossible_angles_are_no_angles(text):
    assert read_angle(text) is None


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize("form", FORMS)
def test_a_table_in_degrees_minutes_and_seconds(tmp_path, form, separator):
    tenths = np.random.default_rng(1).integers(0, 36000, (25, 2)) - [48 * 36000, 18000]
    rows = [[written(form, y, "NS"), written(form, x, "EW"), "7"] for x, y in tenths]
    text = "\n".join(map(separator.join, [["Latitude", "Longitude", "rain"], *rows]))
    (tmp_path / "rain.csv").write_text(text, encoding="utf-8")
    log = Recorder()
    found = api.Dataset.read(tmp_path / "rain.csv", "rain", crs=4326, feedback=log)
    np.testing.assert_allclose(found.points, np.array(sorted(tenths.tolist())) / 36000, atol=1e-9)
    assert not log.warnings


def read(longitudes, latitudes, log=None):
    frame = {"lon": longitudes, "lat": latitudes, "z": [1, 2, 3]}
    return api.Dataset.from_frame(frame, "z", crs=4326, feedback=log).points.tolist()


def test_letters_settle_which_is_the_latitude_and_their_lack_is_told():
    log = Recorder()
    found = read(["47°30'W", "22°15'S", -47], ["22°S", "47°15'W", "-22,5"], log)
    assert found == [[-47.5, -22], [-47.25, -22.25], [-47, -22.5]]
    assert "they are: 2." in log.warnings
    read(["47°30'", "47°15'", "47°"], ["22°", "22°15'", "22°30'"], log)
    assert "name no hemisphere" in log.warnings
    with pytest.raises(api.InputError, match='Row 2 has "22°S" as its longitude'):
        read(["47°W", "22°S", "48°W"], ["22°S", "22°S", "23°S"])
    with pytest.raises(api.InputError, match='row 3 of "lat", is not a possible'):
        read(["47°W", "46°W", "48°W"], ["22°S", "22°S", "23°75'S"])


@pytest.mark.parametrize("count", [1, 4, 10])
@pytest.mark.parametrize(
    ("corner", "side", "crs"),
    [((-48, -23), 1, 4326), ((-120, 36), 3, 4326), ((5e5, 74e5), 900, 32723)],
)
def test_a_minority_of_swapped_rows_is_named(corner, side, crs, count):
    random, log = np.random.default_rng(count), Recorder()
    points = random.uniform(0, side, (30, 2)) + corner
    rows = np.sort(random.choice(30, count, replace=False))
    points[rows] = points[rows, ::-1]
    api.Dataset(points, random.normal(size=30), crs=crs, feedback=log)
    assert ("Latitude and longitude" if crs == 4326 else "X and Y") in log.warnings
    assert f"seem swapped in {count} of 30 rows" in log.warnings
    assert f"they are: {', '.join(map(str, rows + 1))}." in log.warnings


def test_a_series_names_swapped_rows_as_the_whole_table_counts_them():
    x, y = np.random.default_rng(0).uniform(0, 1, (2, 40)) - [[48], [23]]
    x[32], y[32] = y[32], x[32]
    table, log = {"x": x, "y": y, "z": x * y, "day": np.repeat([1, 2], 20)}, Recorder()
    api.map_series(table, "z", "day", api.InverseDistance(), crs=4326, feedback=log)
    assert "they are: 33." in log.warnings


def test_even_and_clustered_surveys_are_not_taken_for_swapped():
    random, log = np.random.default_rng(0), Recorder()
    surveys = [data.xy(data.cerquilho())]
    for _ in range(100):
        spread = random.uniform(0, 1000, (random.integers(10, 40), 2))
        surveys += [spread, np.r_[spread, random.normal(random.uniform(0, 1000, 2), 20, (60, 2))]]
    for points in surveys:
        api.Dataset(points, np.arange(len(points)), feedback=log)
    assert "swapped" not in log.warnings
