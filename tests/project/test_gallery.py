"""The gallery's Python runs as written, and its results and its figures agree with the truth.

The truth is that of the scripts which made the places up. A bound on an error is the verdict's own
figure, or what the job would need.
"""

import importlib
from typing import NamedTuple

import numpy as np
import pytest
import rasterio

from jazida import api
from support import gallery, manual
from support.data import ROOT
from support.gallery import check_verdict, quoted, run_python


@pytest.fixture(autouse=True)
def in_a_folder_with_the_scripts_at_hand(monkeypatch, tmp_path):
    monkeypatch.syspath_prepend(ROOT / "scripts")
    monkeypatch.chdir(tmp_path)


def started(entry):
    """The names that an entry's Python sets, and the module that made its place up."""
    return run_python(entry, "."), importlib.import_module(f"made_up.{entry}")


class Cells(NamedTuple):
    """Up to about 20,000 of a raster's cells, evenly picked, and the area of them all."""

    points: np.ndarray  # from the place's origin
    values: np.ndarray
    area: float

    @classmethod
    def of(cls, path, place, band=1):
        with rasterio.open(path) as raster:
            cells = raster.read(band, masked=True)
            rows, columns = np.nonzero(~cells.mask)
            points = np.transpose(raster.transform * (columns + 0.5, rows + 0.5)) - place.ORIGIN
            some, area = slice(None, None, len(rows) // 20_000 + 1), len(rows) * raster.res[0] ** 2
        return cls(points[some], cells.compressed()[some].astype(float), area)

    def error(self, truth):
        return np.sqrt(np.mean((self.values - truth) ** 2))

    def hectares(self, is_counted):
        return is_counted.mean() * self.area / 10_000


def test_every_entry_is_tested():
    assert not [entry for entry in gallery.ENTRIES if f"test_{entry}" not in globals()]


def test_the_files_are_what_the_scripts_make_and_all_are_listed():
    made = importlib.import_module("sample_files").contents()
    folder = ROOT / "plugin" / "data"
    assert not [name for name, text in made.items() if (folder / name).read_text("utf-8") != text]
    listed = {
        path.name
        for name in (*gallery.ENTRIES, "smelter")
        for path in api.sample_files(name).values()
    }
    assert listed == {name for name in made if not name.endswith(".prj")}
    shipped = {path.name for path in importlib.import_module("package").shipped_files()}
    assert set(made) <= shipped


def test_every_label_that_an_entry_quotes_is_a_text_of_the_product():
    texts = [*importlib.import_module("translations").texts_in_code(), "Next", "Finish", "Run"]
    labels = {label for entry in gallery.ENTRIES for label in gallery.labels(entry)}
    labels -= {"tce"}  # a field's name, beside its limit
    assert len(labels) > 30
    assert not [each for each in labels if not any(gallery.is_called(t, each) for t in texts)]


def test_an_unknown_sample_is_refused_with_the_known_ones():
    with pytest.raises(api.InputError, match=r'"pond".*farm, plume, lake'):
        api.sample_files("pond")


def test_the_zip_has_each_entry_with_its_way_home():
    page = importlib.import_module("package").contents()["docs/gallery/farm.html"].decode()
    assert '<a href="../../README.html">' in page and '<a href="../gallery.html">' in page


def test_farm(tmp_path):
    names, farm = started("farm")
    check_verdict("farm", names["verdict"])
    assert names["verdict"].typical_error == quoted("farm", "from the map by # mg/kg")
    cells = Cells.of("phosphorus.tif", farm)
    truth = farm.true_phosphorus(cells.points)
    assert cells.error(truth) < names["verdict"].typical_error
    true_areas = [cells.hectares(np.digitize(truth, [15, 30]) == zone) for zone in range(3)]
    areas = names["zones"].columns()["hectares"].tolist()
    assert areas == pytest.approx(true_areas, abs=2)  # the least area
    assert areas == quoted("farm", "# ha under 15 mg/kg, # ha between, and # ha")
    assert true_areas == quoted("farm", "The true areas are #, # and # ha")
    assert min(part.area for band in names["zones"].bands for part in band.geoms) >= 20_000
    exec(manual.examples("gallery.md", "python picture")[0], {})
    assert (tmp_path / "phosphorus.png").stat().st_size > 10_000


def test_plume():
    names, plume = started("plume")
    check_verdict("plume", names["verdict"])
    median, chance = Cells.of("tce.tif", plume), Cells.of("chance.tif", plume)
    truth = plume.true_tce(median.points)
    ratios = (median.values / truth.clip(1))[truth > 1]
    assert np.mean((ratios > 1 / 1.6) & (ratios < 1.6)) > 2 / 3  # as "typically" promises
    is_over, hectares = truth >= 5, names["likely"].columns()["hectares"]
    assert hectares[2:].sum() == pytest.approx(chance.hectares(is_over), rel=0.1)
    assert is_over[chance.values >= 0.9].mean() > 0.9 and is_over[chance.values < 0.1].mean() < 0.1
    assert hectares[2:].sum() == quoted("plume", "likelier than not to be reached on # ha")
    assert hectares[1:].sum() == quoted("plume", "one in ten on # ha")
    assert chance.hectares(is_over) == quoted("plume", "truly reached on # ha")
    excess = chance.points[(chance.values >= 0.5) & ~is_over]
    assert np.mean(excess[:, 0] < 150) > 0.5  # west of the first row of wells
    shares, at_sites = 100 * names["plan"].wrong_shares, names["plan"].points - plume.ORIGIN
    assert [shares[0], shares[20]] == quoted(
        "plume", "have # % of its area on the wrong side of the limit, and # %"
    )
    assert np.median(np.abs(np.log10(plume.true_tce(at_sites) / 5))) < 0.3


def test_lake():
    names, lake = started("lake")
    check_verdict("lake", names["verdict"])
    assert names["verdict"].typical_error == quoted("lake", "Its # m is thus")
    cells = Cells.of("lake.tif", lake)
    truth = lake.true_depth(cells.points)
    assert cells.error(truth) < names["verdict"].typical_error and cells.values.min() >= 0
    assert names["volume"] == pytest.approx(truth.mean() * cells.area, rel=0.01)
    assert [names["volume"] / 1e6, truth.mean() * cells.area / 1e6] == quoted(
        "lake", "# million m³. The true volume is # million"
    )


def test_a_raster_is_summed_without_a_warning_of_the_variance_that_nobody_asked_for(caplog):
    terrain = api.sample_files("rainfall")["terrain"]
    mean = api.global_estimate(terrain).numbers["MEAN"]
    assert mean == pytest.approx(np.loadtxt(terrain, skiprows=5).mean())
    assert not [each for each in caplog.records if each.levelname == "WARNING"]


def test_river():
    names, river = started("river")
    check_verdict("river", names["verdict"])
    cells = Cells.of("river.tif", river)
    truth = river.true_depth(cells.points)
    assert cells.error(truth) < truth.std() / 10
    assert cells.error(truth) == quoted("river", "typically # m from the true bed")
    assert [cells.values.max(), truth.max()] == quoted("river", "mapped at # m, and is truly # m")
    straight = api.fit(names["with_banks"]).judge(mask=names["files"]["banks"])
    assert straight.typical_error == quoted("river", "the typical error is # m")


def test_rainfall():
    names, rainfall = started("rainfall")
    check_verdict("rainfall", names["verdict"])
    files, cells = names["files"], Cells.of("rain.tif", rainfall)
    truth = rainfall.true_rain(cells.points)
    assert cells.error(truth) < names["verdict"].typical_error
    assert names["mean"] == pytest.approx(truth.mean(), rel=0.01)
    assert [names["mean"], truth.mean()] == quoted("rainfall", "# mm. The true mean is # mm")
    assert [cells.values.max(), truth.max()] == quoted("rainfall", "# mm, where the truth is # mm")
    alone = api.fit(api.Dataset.read(files["gauges"], "rain", crs="EPSG:32723"))
    error = alone.judge(mask=files["catchment"]).typical_error
    assert error == quoted("rainfall", "the typical error is # mm")
    assert names["verdict"].typical_error < error * 2 / 3


def test_wells():
    names, wells = started("wells")
    check_verdict("wells", names["verdicts"][0])
    series, readings, files = names["series"], names["readings"], names["files"]
    with rasterio.open(files["ground"]) as raster:
        ground = raster.read(1)
    series.write("on_its_cells.tif", template=files["ground"])
    with rasterio.open("on_its_cells.tif") as raster:
        assert (raster.read(masked=True) - ground).max() == pytest.approx(0, abs=0.001)
    for band, (date, told) in enumerate(zip(wells.DATES, series.columns()["rmse"]), start=1):
        cells = Cells.of("levels.tif", wells, band)
        error = cells.error(wells.true_level(cells.points, date))
        assert (error < told) == (date != wells.MISSED_DATE), date

    (gaps,) = np.nonzero(readings["filled"])
    points = np.c_[readings["x"], readings["y"]] - wells.ORIGIN
    truth = [wells.true_level(points[[gap]], readings["group"][gap])[0] for gap in gaps]
    errors = readings["value"][gaps] - truth
    assert len(gaps) == quoted("wells", "# readings were missed")
    assert np.median(np.abs(errors)) == quoted("wells", "come within # m")
    beside_the_pump = np.hypot(*(points[gaps] - wells.PUMP).T).argmin()
    assert errors[beside_the_pump] == quoted("wells", "is # m too high")

    read = np.genfromtxt(files["readings"], delimiter=",", names=True, dtype=None, encoding="utf-8")
    read = read[read["date"] == wells.DATES[0]]
    free = api.fit(api.Dataset(np.c_[read["x"], read["y"]], read["level"], crs="EPSG:32723"))
    over = free.predict(cells.points + wells.ORIGIN)["estimate"] - wells.ground(cells.points)
    assert over.max() == quoted("wells", "up to # m above")


def test_deposit():
    names, deposit = started("deposit")
    check_verdict("deposit", names["stated"].blocks.verdict)
    table, blocks = names["table"], names["stated"].blocks.columns()
    with rasterio.open("copper.tif") as raster:
        sides = np.array([*raster.res, np.diff(np.unique(blocks["z"])).min()])
    centres = np.c_[np.c_[blocks["x"], blocks["y"]] - deposit.ORIGIN, blocks["z"]]
    offsets = (np.indices((3, 3, 3)).reshape(3, -1).T - 1) / 3 * sides
    truth = np.mean([deposit.true_copper(centres + each) for each in offsets], axis=0)
    ore = truth[truth >= 0.5]
    true = [len(ore) * sides.prod() * 2.7 / 1e6, ore.mean()]
    tonnes = table["tonnage"].sum()
    stated = [tonnes / 1e6, 100 * table["metal"].sum() / tonnes]
    assert stated == pytest.approx(true, rel=0.05)
    assert stated == quoted("deposit", "there are # million tonnes with # %")
    assert true == quoted("deposit", "deposit have # million tonnes with # %")
    assert table["tonnage"][table["class"] == "Indicated"].sum() > 0.9 * tonnes
