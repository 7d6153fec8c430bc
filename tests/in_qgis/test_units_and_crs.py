import numpy as np
import pytest
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem
from shapely.geometry import Polygon, box

from jazida.core.variogram.text import parse_model
from support import data, gstat
from support.qgis_app import UTM, Raster, column, points, polygons, predict, run, write_raster

MODEL = "nugget(0.01) + spherical(0.04, 400)"
TABLE = data.cerquilho()
TARGETS = {"x": np.full(8, 217000.0), "y": np.arange(7436300, 7437001, 100.0)}
DEGREES = "EPSG:4326"


def moved(table, source, target):
    """By PROJ itself."""
    systems = [osr.SpatialReference() for _ in range(2)]
    for system, text in zip(systems, (source, target)):
        system.SetFromUserInput(text)
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    x, y, _ = np.transpose(
        osr.CoordinateTransformation(*systems).TransformPoints(data.xy(table).tolist())
    )
    return {**table, "x": x, "y": y}


@pytest.mark.parametrize(("longitude", "latitude"), [(-47, -23), (180, -17), (20, 70)])
def test_degrees_are_computed_in_metres(longitude, latitude):
    local = f"+proj=aeqd +lon_0={longitude} +lat_0={latitude} +x_0=217000 +y_0=7436500 +datum=WGS84"
    text = "nugget(0.01) + spherical(0.04, 600, minor=300, azimuth=60)"
    layer = points(moved(TABLE, local, DEGREES), DEGREES)
    found = run(
        "kriging",
        INPUT=layer,
        FIELD="z",
        VARIOGRAM=text,
        PIXEL_SIZE=5e-4,
        BUFFER=100,
        OUTPUT_HULL=True,
    )
    raster = Raster(found["OUTPUT"])
    expected, _ = gstat.krige(TABLE, moved(raster.table(), DEGREES, local), parse_model(text))
    np.testing.assert_allclose(raster.table()["z"], expected, atol=2e-4)
    assert raster.transform[1] == 5e-4 and raster.cells.size < 10_000
    in_metres = run("hull", INPUT=points(TABLE), BUFFER=100)["AREA"]
    assert column(found["OUTPUT_HULL"], "area") == pytest.approx([in_metres], rel=1e-4)
    assert "measured in metres" in found.log and not found.warnings


@pytest.mark.parametrize(("length", "unit"), [(1 / 0.3048, 1), (1, 1e-9), (1e-3, 1e9)])
@pytest.mark.parametrize("key", ["kriging", "multiquadric", "disjunctivekriging"])
def test_units_scale_the_result_and_nothing_else(key, length, unit):
    def scaled(table):
        return {name: column * (length if name in "xy" else unit) for name, column in table.items()}

    estimate, variance = predict(key, scaled(TABLE), scaled(TARGETS), MAX_POINTS=20)
    np.testing.assert_allclose(
        [estimate / unit, variance / unit**2],
        predict(key, TABLE, TARGETS, MAX_POINTS=20),
        rtol=1e-4,
    )


def test_a_layer_in_feet_keeps_its_feet():
    feet = "EPSG:2227"
    table = {
        "x": (TABLE["x"] - 217000) / 0.3048 + 6e6,
        "y": (TABLE["y"] - 7436500) / 0.3048 + 2e6,
        "z": TABLE["z"],
    }
    found = run(
        "kriging",
        INPUT=points(table, feet),
        FIELD="z",
        VARIOGRAM="spherical(0.05, 900)",
        PIXEL_SIZE=200,
    )
    cells = Raster(found["OUTPUT"]).table()
    np.testing.assert_allclose(
        cells["z"], gstat.krige(table, cells, parse_model("spherical(0.05, 900)"))[0], rtol=1e-6
    )
    assert not found.warnings


def test_other_inputs_may_be_in_another_crs(tmp_path):
    def kriged(**settings):
        return run("kriging", INPUT=points(TABLE), FIELD="z", VARIOGRAM=MODEL, **settings)

    found = kriged(TARGETS=points(moved(TARGETS, UTM, DEGREES), DEGREES))["PREDICTIONS"]
    np.testing.assert_allclose(
        column(found, "estimate"), gstat.krige(TABLE, TARGETS, parse_model(MODEL))[0], rtol=1e-6
    )
    assert found.crs().authid() == DEGREES

    square = box(216600, 7436100, 217400, 7436900)
    corners = data.xy(moved(dict(zip("xy", np.array(square.exterior.coords).T)), UTM, DEGREES))
    grid = {"EXTENT": "216500,217500,7436000,7437000", "PIXEL_SIZE": 50}
    masks = polygons(square), polygons(Polygon(corners), crs=DEGREES)
    np.testing.assert_array_equal(
        *(Raster(kriged(MASK=mask, **grid)["OUTPUT"]).cells for mask in masks)
    )

    (west, south), (east, north) = corners.min(axis=0), corners.max(axis=0)
    template = write_raster(tmp_path / "t.tif", np.zeros((15, 16)), west, north, 5e-4, DEGREES)
    for given in (
        {"EXTENT": f"{west},{east},{south},{north} [{DEGREES}]", "PIXEL_SIZE": 50},
        {"TEMPLATE": template},
    ):
        raster = Raster(kriged(**given)["OUTPUT"])
        assert (raster.x.mean(), raster.y.mean()) == pytest.approx((217000, 7436500), abs=40)


def test_a_drift_raster_may_be_in_another_crs(tmp_path):
    def height(table):  # of the cell that holds each point
        where = moved(table, UTM, DEGREES)
        return {
            **table,
            "h": cells[
                ((-23.1 - where["y"]) / 0.002).astype(int),
                ((where["x"] + 47.8) / 0.002).astype(int),
            ],
        }

    cells = np.random.default_rng(0).uniform(size=(60, 60))
    drift = write_raster(tmp_path / "drift.tif", cells, -47.8, -23.1, 0.002, DEGREES)
    ours = predict("kriging", TABLE, TARGETS, UTM, VARIOGRAM=MODEL, METHOD=3, DRIFT_RASTERS=[drift])
    np.testing.assert_allclose(
        ours, gstat.krige(height(TABLE), height(TARGETS), parse_model(MODEL), "z ~ h"), rtol=1e-6
    )


@pytest.mark.parametrize(
    ("table", "crs", "warning"),
    [
        (TABLE, "", "has no CRS"),
        (TABLE, DEGREES, "don't fit"),
        (moved(TABLE, UTM, DEGREES), UTM, "don't fit"),
        ({**TABLE, "x": TABLE["y"], "y": TABLE["x"]}, UTM, "swapped"),
        (moved(TABLE, UTM, "EPSG:3857"), "EPSG:3857", "1.09 times too long"),
    ],
)
def test_a_doubtful_crs_is_warned_of(table, crs, warning):
    found = run("idw", INPUT=points(table, crs), FIELD="z")
    assert warning in found.warnings
    assert np.isfinite(Raster(found["OUTPUT"]).cells).any()


@pytest.mark.parametrize("extension", ["tif", "asc"])
@pytest.mark.parametrize("crs", ["EPSG:3006", "PROJ:+proj=utm +zone=23 +south +ellps=GRS80"])
def test_a_template_in_the_samples_crs_gives_its_very_cells(tmp_path, crs, extension):
    layer = points(TABLE)
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    given = {"INPUT": layer, "FIELD": "z"}
    template = run("idw", PIXEL_SIZE=57, OUTPUT=tmp_path / f"a.{extension}", **given)["OUTPUT"]
    found = run("idw", TEMPLATE=template, OUTPUT=True, **given)
    assert Raster(found["OUTPUT"]).transform == pytest.approx(Raster(template).transform, abs=1e-6)
    assert "another CRS" not in found.warnings
