"""Contours of surfaces whose lines and areas are known."""

import math

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from scipy.ndimage import gaussian_filter
from shapely import wkb
from shapely.ops import unary_union

from jazida import api
from jazida.formats.raster import tracing
from support import data
from support.qgis_app import ORIGIN, UTM, column, loaded, placed, points, run, write_raster

WEST, NORTH = ORIGIN
ROWS, COLUMNS = np.indices((40, 40)) + 0.5
CONE = 200 - 10 * np.hypot(ROWS - 20, COLUMNS - 20)  # it falls by 1 for each metre
PLANE = 10 * COLUMNS + 0 * ROWS  # the metres from the western edge
ROUGH = gaussian_filter(np.random.default_rng(0).normal(size=(60, 50)), 1.5)
ROUGH[np.random.default_rng(1).random(ROUGH.shape) < 0.03] = np.nan


@pytest.fixture
def raster(tmp_path):
    def write(cells, west=WEST, north=NORTH, size=10, crs=UTM):
        return write_raster(tmp_path / "map.tif", cells, float(west), float(north), size, crs)

    return write


def traced(path, **settings):
    return run("contours", INPUT=path, OUTPUT=True, OUTPUT_BANDS=True, **settings)


def shapes(layer):
    return [wkb.loads(bytes(each.geometry().asWkb())) for each in layer.getFeatures()]


@pytest.mark.parametrize("scale", [1, 1e-9, 1e9])
def test_a_cone_gives_circles_with_their_areas(raster, scale):
    found = traced(raster(CONE * scale), LEVELS=f"{50 * scale!r}; {150 * scale!r}")
    assert column(found["OUTPUT"], "level").tolist() == [50 * scale, 150 * scale]
    for line, radius in zip(shapes(found["OUTPUT"]), (150, 50)):
        distances = np.hypot(*(np.array(line.coords) - [WEST + 200, NORTH - 200]).T)
        assert line.is_ring and distances == pytest.approx(radius, abs=0.15)
    discs = math.pi * np.array([150, 50]) ** 2
    expected = [400**2 - discs[0], discs[0] - discs[1], discs[1]]
    bands = found["OUTPUT_BANDS"]
    assert column(bands, "area") == pytest.approx(expected, rel=2e-3)
    assert column(bands, "hectares") == pytest.approx(column(bands, "area") / 1e4)
    assert column(bands, "low") / scale == pytest.approx([CONE.min(), 50, 150])
    assert column(bands, "high") / scale == pytest.approx([50, 150, CONE.max()])


def test_smooth_lines_turn_less_sharply(raster):
    def sharpest(**settings):
        (line,) = shapes(traced(raster(CONE), LEVELS="172", **settings)["OUTPUT"])
        steps = np.diff(np.array(line.coords), axis=0) @ [1, 1j]
        return np.abs(np.angle(steps[1:] / steps[:-1])).max()

    assert sharpest() < sharpest(SMOOTH=False) / 2


@pytest.mark.parametrize("smooth", [True, False])
def test_a_plane_gives_straight_lines_that_stop_at_a_gap(raster, smooth):
    cells = PLANE.copy()
    cells[10:20, 5:15] = np.nan
    found = traced(raster(cells), INTERVAL=100, SMOOTH=smooth)
    levels, lines = column(found["OUTPUT"], "level"), shapes(found["OUTPUT"])
    assert levels.tolist() == [100, 100, 200, 300]
    assert sorted(round(line.length, 3) for line in lines) == [100, 200, 400, 400]
    for level, line in zip(levels, lines):
        assert np.array(line.coords)[:, 0] - WEST == pytest.approx(level, abs=1e-3)
    assert column(found["OUTPUT_BANDS"], "area") == pytest.approx([35e3, 35e3, 40e3, 40e3])


@pytest.mark.parametrize("hectares", [0, 0.5])
def test_bands_tile_the_data_and_lines_are_their_borders(raster, hectares):
    found = traced(raster(ROUGH), LEVELS="-0.1; 0; 0.15", MIN_AREA=hectares)
    bands, lows = shapes(found["OUTPUT_BANDS"]), column(found["OUTPUT_BANDS"], "low")
    ground = 100 * np.isfinite(ROUGH).sum()
    assert all(band.is_valid for band in bands)
    assert [unary_union(bands).area, sum(each.area for each in bands)] == pytest.approx(
        [ground] * 2
    )
    for level in (-0.1, 0, 0.15):
        under, above = (
            unary_union([band for band, low in zip(bands, lows) if (low >= level) == side])
            for side in (False, True)
        )
        own = np.flatnonzero(column(found["OUTPUT"], "level") == level)
        lines = unary_union([each for n, each in enumerate(shapes(found["OUTPUT"])) if n in own])
        border = under.boundary.intersection(above.boundary)
        assert lines.length > 500 and lines.symmetric_difference(border).length < 1e-6
        if not hectares:
            assert above.area == pytest.approx(100 * (level <= ROUGH).sum(), rel=0.03)
    assert (min(part.area for band in bands for part in band.geoms) >= 5000) == bool(hectares)


def test_a_small_peak_joins_the_band_around_it_and_an_island_stays(raster):
    cells = CONE.copy()
    cells[:3, :3], cells[0, 0] = np.nan, 0
    found = traced(raster(cells), LEVELS="50; 150", MIN_AREA=1)  # the peak has 0.79 ha
    assert column(found["OUTPUT"], "level").tolist() == [50]
    assert column(found["OUTPUT_BANDS"], "area")[1] == pytest.approx(math.pi * 150**2, rel=1e-3)
    assert "no neighbour to join: 1." in found.warnings


def test_areas_in_degrees_are_those_on_the_ellipsoid(raster):
    latitudes = 90 - (np.indices((180, 360))[0] + 0.5)
    found = traced(raster(latitudes, -180, 90, 1, "EPSG:4326"), LEVELS="0; 60")
    areas = column(found["OUTPUT_BANDS"], "area")
    # The area of WGS 84, and that of the zone from the equator to 60° by Snyder's formula (3-12).
    e, sine = 0.08181919084262, math.sin(math.radians(60))
    q = (1 - e**2) * (sine / (1 - (e * sine) ** 2) + math.atanh(e * sine) / e)
    assert areas[:2] == pytest.approx([5.10065622e14 / 2, math.pi * 6378137**2 * q], rel=1e-5)


@pytest.mark.parametrize(
    ("crs", "corner", "factor"),
    [("EPSG:2263", (1e6, 2e5), 0.3048006**2), ("EPSG:3857", (0, 8399738), 0.25)],  # feet; at 60°
)
def test_areas_are_square_metres_on_the_ground(raster, crs, corner, factor):
    found = traced(raster(PLANE, *corner, crs=crs), LEVELS="100")
    assert column(found["OUTPUT_BANDS"], "area").sum() == pytest.approx(400**2 * factor, rel=5e-3)


@pytest.mark.parametrize("affine", [(0, 10, 0, 0, 0, 10), (0, 6, 8, 0, 8, -6)])
def test_a_raster_may_be_rotated_or_run_from_the_south(raster, affine):
    dataset = gdal.Open(path := raster(10 * ROWS), gdal.GA_Update)
    dataset.SetGeoTransform(np.add(affine, [WEST, 0, 0, NORTH, 0, 0]).tolist())
    del dataset
    (line,) = shapes(traced(path, LEVELS="100")["OUTPUT"])
    down = (np.array(line.coords) - ORIGIN) @ [affine[2], affine[5]] / 10
    assert down == pytest.approx(100, abs=1e-3) and line.length == pytest.approx(400)


def test_a_spike_makes_no_ripples(raster):
    cells = np.zeros((15, 15))
    cells[7, 7] = 1000
    assert traced(raster(cells), LEVELS="0.01")["OUTPUT"].featureCount() == 1


def test_a_plateau_at_a_level_reaches_it(raster):
    found = traced(raster(np.minimum(PLANE, 195)), LEVELS="195")
    assert column(found["OUTPUT_BANDS"], "area") == pytest.approx([78e3, 82e3], rel=1e-3)


def test_by_default_the_lines_run_where_the_layers_colours_change():
    table = placed(data.smooth_table())
    layer = loaded("idw", INPUT=points(table), FIELD="z", PIXEL_SIZE=20, BREAKS="4.7; 5.55")
    assert set(column(traced(layer)["OUTPUT"], "level")) == {4.7, 5.55}
    assert api.contours(layer.source()).levels == (4.7, 5.55)


def test_the_band_is_the_one_that_the_layer_shows():
    given = {"INPUT": points(placed(data.smooth_table())), "FIELD": "z", "PIXEL_SIZE": 50}
    path = run("kriging", QUANTILES="0.1; 0.9", OUTPUT_QUANTILES=True, **given)["OUTPUT_QUANTILES"]
    layer = QgsRasterLayer(path)
    layer.renderer().setBand(2)
    first, second, shown = (
        column(traced(each, LEVELS="5", BAND=band)["OUTPUT_BANDS"], "area")[1]
        for each, band in ((path, None), (path, 2), (layer, None))
    )
    assert first < second == shown


def test_the_lines_load_above_the_bands(raster):
    import processing

    outputs = dict.fromkeys(["OUTPUT", "OUTPUT_BANDS"], "TEMPORARY_OUTPUT")
    processing.runAndLoadResults("jazida:contours", {"INPUT": raster(CONE), **outputs})
    QgsApplication.processEvents()
    names = [node.name() for node in QgsProject.instance().layerTreeRoot().findLayers()]
    assert names == ["map, contours", "map, filled bands"]


def test_saved_contours_open_labelled_and_filled(raster, tmp_path):
    outputs = {"OUTPUT": tmp_path / "lines.shp", "OUTPUT_BANDS": tmp_path / "bands.gpkg"}
    found = run("contours", INPUT=raster(PLANE), LEVELS="100", **outputs)
    lines, bands = (QgsVectorLayer(found[name]) for name in outputs)
    assert lines.labelsEnabled() and lines.labeling().settings().fieldName == "level"
    edge, line = lines.renderer().symbol().symbolLayers()
    assert edge.width() > line.width() and edge.color().lightness() > 200 > line.color().lightness()
    rules = bands.renderer().rootRule().children()
    assert [rule.label() for rule in rules] == ["5 – 100 (4 ha)", "100 – 395 (12 ha)"]
    assert [len(list(bands.getFeatures(rule.filterExpression()))) for rule in rules] == [1, 1]


def test_python_gives_the_same_with_or_without_gdal(raster, monkeypatch):
    expected = column(traced(path := raster(ROUGH), MIN_AREA=0.2)["OUTPUT_BANDS"], "area")
    assert api.contours(path, min_area=0.2).columns()["area"].tolist() == expected.tolist()
    monkeypatch.setattr(tracing, "find_spec", lambda name: name != "osgeo")
    assert api.contours(path, min_area=0.2).columns()["area"] == pytest.approx(expected, rel=1e-3)


def test_a_flat_raster_has_one_band_and_says_why(raster):
    found = traced(raster(np.full((3, 3), 7.0)))
    assert not found["OUTPUT"].featureCount() and "from 7 to 7" in found.warnings
    assert column(found["OUTPUT_BANDS"], "area").tolist() == [900]


@pytest.mark.parametrize(
    ("cells", "settings", "message"),
    [
        (PLANE, {"INTERVAL": 0}, "INTERVAL must be above 0"),
        (PLANE, {"INTERVAL": 1e-9}, "the limit is 250"),
        (PLANE, {"MIN_AREA": -1}, "MIN_AREA can't be negative"),
        (PLANE, {"BAND": 2}, "BAND must be from 1 to 1"),
        (PLANE * np.nan, {}, "has no data"),
        (np.indices((900, 900)).sum(axis=0) % 2.0, {"INTERVAL": 0.1}, "corners, and the limit"),
    ],
)
def test_bad_input_is_refused_with_its_remedy(raster, cells, settings, message):
    with pytest.raises(QgsProcessingException, match=message):
        traced(raster(cells), **settings)


def test_a_band_that_took_in_a_peak_states_its_true_values(raster):
    bands = traced(raster(CONE), LEVELS="50; 150", MIN_AREA=1)["OUTPUT_BANDS"]
    lower, upper = CONE[CONE < 50], CONE[CONE >= 50]
    assert column(bands, "lowest") == pytest.approx([lower.min(), upper.min()])
    assert column(bands, "highest") == pytest.approx([lower.max(), upper.max()])
    assert column(bands, "merged") == pytest.approx([0, 100 * (50 / 150) ** 2], rel=5e-3)
