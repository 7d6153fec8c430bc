"""Classes, own drift values, limits that vary and related maps, alike in every front end."""

import csv
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from jazida import api
from jazida.algorithms.tools.crossvalidation import METHOD_NAMES
from jazida.api.command import main
from support import related, surveys
from support.qgis_app import UTM, Raster, column, points, run, write_raster

HILLS = related.on_lattice(surveys.waves(80, 2, rough=False))
SOILS = 1.0 + np.digitize(related.on_lattice(surveys.waves(60, 3, rough=False)), [-0.5, 0.5])


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def raster(path, cells):
    return write_raster(path, cells, -related.MARGIN, 1000 + related.MARGIN, related.CELL)


def as_file(table):
    with Path("samples.csv").open("w", newline="") as stream:
        csv.writer(stream).writerows([list(table), *zip(*table.values())])
    return "samples.csv"


def test_covariates_and_a_ceiling(tmp_path):
    places = np.random.default_rng(0).uniform(0, 1000, (90, 2))
    own = related.read(HILLS, places) + np.random.default_rng(1).normal(0, 0.2, 90)
    values = 3 * own + 4 * (related.read(SOILS, places) == 2) + surveys.waves(200, 1, True)(places)
    table = {"x": places[:, 0], "y": places[:, 1], "head": values, "height": own}
    hills, soils, ground = (
        raster(tmp_path / f"{name}.tif", cells)
        for name, cells in (("hills", HILLS), ("soils", SOILS), ("ground", 3 * HILLS + 3))
    )
    given = {"INPUT": points(table), "FIELD": "head", "DRIFT_RASTERS": [hills]}
    given |= {"CLASS_RASTERS": [soils], "DRIFT_FIELDS": ["height"]}
    found = run("automatic", MAX_RASTER=ground, TEMPLATE=ground, OUTPUT=True, **given)
    cells = Raster(found["OUTPUT"]).cells
    assert np.nanmax(cells - (3 * HILLS + 3)) == 0 and "classes=2" in found["CHOICE"]

    data = api.Dataset.read(
        as_file(table),
        "head",
        crs=UTM,
        covariates=hills,
        class_covariates=soils,
        drift_fields="height",
    )
    fitted = api.fit(data, max_raster=ground)
    np.testing.assert_array_equal(Raster(fitted.write("python.tif", template=ground)).cells, cells)
    flags = [f"--covariates={hills}", f"--class-covariates={soils}", "--drift-fields=height"]
    flags += [f"--max-raster={ground}", f"--template={ground}", f"--crs={UTM}", "--field=head"]
    assert main(["map", "samples.csv", *flags, "--output=shell.tif"]) == 0
    np.testing.assert_array_equal(Raster("shell.tif").cells, cells)

    scores = run(
        "crossvalidation", METHOD=METHOD_NAMES.index("automatic"), CHOICE=found["CHOICE"], **given
    )
    assert scores["RMSE"] == api.fit(data).cross_validate().rmse
    with pytest.raises(api.InputError, match="max_raster"):
        api.fit(data, max_raster=ground).write(ground, pixel_size=50)


@pytest.mark.parametrize(("relation", "design"), list(enumerate(["dates", "parts", "surfaces"], 1)))
def test_related_maps(relation, design):
    table, settings, _ = getattr(related, design)(surveys.FIELDS["rough"], 0)
    fields, group = np.atleast_1d(settings["fields"]).tolist(), settings.get("group")
    given = {"INPUT": points(table), "FIELDS": fields, "GROUP_FIELD": group, "PIXEL_SIZE": 50}
    given |= {"OUTPUT": True, "OUTPUT_STANDARD_ERROR": True}
    found = run(
        "mapseries", RELATION=relation, **given, **({"OUTPUT_FILLED": True} if group else {})
    )
    series = api.map_series(table, crs=UTM, **settings)
    flags = ["--fields", *fields, f"--relation={design}", f"--crs={UTM}", "--pixel-size=50"]
    flags += ["--output=estimate.tif", "--standard-error=standard_error.tif", "--table=table.csv"]
    flags += ["--group=date", "--filled=filled.csv"] if group else []
    assert main(["series", as_file(table), *flags]) == 0
    for key, output in (("OUTPUT", "estimate"), ("OUTPUT_STANDARD_ERROR", "standard_error")):
        expected = Raster(found[key]).bands
        assert np.nanmin(expected) > 0
        np.testing.assert_array_equal(Raster(f"{output}.tif").bands, expected)
        by_python = series.write("python.tif", output, pixel_size=50)
        np.testing.assert_array_equal(Raster(by_python).bands, expected)
    if group:
        values = column(found["OUTPUT_FILLED"], "value")
        assert len(values) == 6 * 50 and values == pytest.approx(series.filled()["value"])
        with Path("filled.csv").open(encoding="utf-8-sig") as stream:
            assert [float(row["value"]) for row in csv.DictReader(stream)] == pytest.approx(values)
    else:
        with pytest.raises(QgsProcessingException, match="only from related dates"):
            run("mapseries", RELATION=relation, OUTPUT_FILLED=True, **given)
