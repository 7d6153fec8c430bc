"""Two CRSs are the same if X and Y mean the same in both, however they are spelt."""

import importlib.util

import numpy as np
import pytest

from jazida import api
from jazida.formats.crs import are_the_same
from jazida.formats.raster.reader import RasterReader


# pip has no GDAL bindings, so only QGIS's own Python has both.
@pytest.fixture(params=["with_rasterio", *["with_gdal"] * bool(importlib.util.find_spec("osgeo"))])
def backend(request):
    return importlib.import_module(f"jazida.formats.raster.{request.param}")


# Among them are CRSs in degrees and in feet, with northing first, and with a CRS of heights.
CODES = [f"EPSG:{code}" for code in (32632, 31983, 4326, 4674, 3857, 2180, 3035, 2222, 27700, 7415)]
HAYFORD = "+proj=utm +zone=23 +south +ellps=intl"
MINE_GRID = 'LOCAL_CS["Mine grid",UNIT["metre",1],AXIS["Easting",EAST],AXIS["Northing",NORTH]]'


@pytest.mark.parametrize("code", CODES)
def test_a_code_is_the_same_as_its_wkt(backend, code):
    for spelling in (code.lower(), backend.crs_wkt(code), backend.esri_wkt(code)):
        assert are_the_same(code, spelling, backend) and are_the_same(spelling, code, backend)


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("EPSG:32632", "+proj=utm +zone=32 +datum=WGS84"),
        ("EPSG:4326", "+proj=longlat +datum=WGS84"),
        ("EPSG:4326", "OGC:CRS84"),
        ("EPSG:28992", "EPSG:7415"),  # the second adds heights
        (f"{HAYFORD} +towgs84=-206,172,-6", f"{HAYFORD} +towgs84=-206,172,-6 +units=m"),
        (MINE_GRID, MINE_GRID.replace(",", ", ")),
    ],
)
def test_other_spellings_of_one_crs(backend, one, other):
    assert are_the_same(one, other, backend)


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("EPSG:32632", "EPSG:32633"),
        ("EPSG:32623", "EPSG:32723"),  # north and south
        ("EPSG:31983", "EPSG:29193"),  # SIRGAS 2000 and SAD69, some 60 m apart
        ("EPSG:28355", "EPSG:7855"),  # GDA94 and GDA2020, on one ellipsoid and 1.8 m apart
        ("EPSG:4326", "EPSG:4267"),
        ("EPSG:2222", "EPSG:26948"),  # feet and metres
        (f"{HAYFORD} +towgs84=-206,172,-6", f"{HAYFORD} +towgs84=-87,-98,-121"),
        (HAYFORD, f"{HAYFORD} +axis=wsu"),
        ("EPSG:32632", MINE_GRID),
        ("EPSG:32632", "no CRS at all"),
    ],
)
def test_crss_that_differ_are_told_apart(backend, one, other):
    assert not are_the_same(one, other, backend) and not are_the_same(other, one, backend)


@pytest.mark.parametrize("extension", ["tif", "asc", "gpkg"])
@pytest.mark.parametrize(
    ("code", "corner", "size"),
    [
        ("EPSG:32632", (500_000, 5_000_000), 1000),
        ("EPSG:2180", (500_000, 500_000), 1000),
        ("EPSG:4326", (5, 50), 0.01),
        (f"{HAYFORD} +towgs84=-206,172,-6", (500_000, 7_400_000), 1000),
        ("+proj=laea +lat_0=-23 +lon_0=-47 +datum=WGS84", (0, 0), 1000),
        ("+proj=utm +zone=23 +south +ellps=GRS80", (500_000, 7_400_000), 1000),
        (MINE_GRID, (0, 0), 1000),
    ],
)
def test_our_own_raster_as_the_template_gives_its_very_cells(
    tmp_path, caplog, code, corner, size, extension
):
    points = np.random.default_rng(0).uniform(0, size, (40, 2)) + corner
    fitted = api.fit(api.Dataset(points, np.arange(40.0), crs=code), api.InverseDistance())
    template = fitted.write(tmp_path / f"template.{extension}", pixel_size=size / 17.3)
    result = fitted.write(tmp_path / "map.tif", template=template)
    assert RasterReader(result).grid == RasterReader(template).grid
    assert "another CRS" not in caplog.text


@pytest.mark.parametrize(("code", "is_warned"), [("EPSG:3857", True), ("EPSG:32632", False)])
def test_web_mercator_is_known_by_its_wkt(backend, caplog, code, is_warned):
    points = np.random.default_rng(0).uniform(0, 1000, (9, 2)) + np.array([500_000, 5_000_000])
    api.Dataset(points, np.arange(9.0), crs=backend.esri_wkt(code))
    assert ("Web Mercator" in caplog.text) == is_warned
