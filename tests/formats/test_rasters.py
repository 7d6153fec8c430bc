"""The same tests on rasterio and on GDAL, where each is installed; CI has both."""

import importlib.util

import numpy as np
import pytest

from jazida.core.base.messages import Feedback, InputError
from jazida.core.space.grid import Grid
from jazida.formats.crs import Crs
from jazida.formats.raster.reader import RasterReader
from jazida.formats.raster.target import RasterTarget
from jazida.formats.raster.writer import RasterWriter
from jazida.formats.storage.staging import Staging

GRID = Grid(500_000, 7_400_000, 10, 10, 20, 30)
CELLS = np.where(np.eye(20, 30), np.nan, np.arange(600.0).reshape(20, 30))


# pip has no GDAL bindings, so only QGIS's own Python has both.
@pytest.fixture(params=["with_rasterio", *["with_gdal"] * bool(importlib.util.find_spec("osgeo"))])
def backend(request):
    return importlib.import_module(f"jazida.formats.raster.{request.param}")


def read(source, backend):
    return RasterReader(source, lambda: backend.open_raster(source))


def write(path, backend, names=("ação",), chosen=""):
    with (
        Staging() as staging,
        RasterWriter(
            RasterTarget.claim(str(path), staging, "OUTPUT", backend, chosen),
            GRID,
            "EPSG:32723",
            names,
            {"A": "b"},
            16,
            backend,
        ) as writer,
    ):
        for window in GRID.windows(16):
            part = CELLS[window.row :, window.column :][: window.height, : window.width]
            writer.write(window, np.array([part] * len(names)))
        writer.finish(Feedback())


@pytest.mark.parametrize("name", ["mapa é.tif", "map.img", "map.asc", "map.gpkg", "map.sdat"])
def test_what_is_written_is_read_back(tmp_path, backend, name):
    write(tmp_path / name, backend)
    reader = read(str(tmp_path / name), backend)
    assert reader.grid == GRID
    assert "23S" in reader.header.crs
    np.testing.assert_array_equal(reader.read(next(GRID.windows(99))), CELLS)
    places = np.array([[500_025, 7_399_985], [500_005, 7_399_995], [0, 0], [np.nan, 0]])
    np.testing.assert_array_equal(reader.at(places), [32, np.nan, np.nan, np.nan])


def test_a_geotiff_keeps_names_and_metadata(tmp_path, backend):
    write(tmp_path / "map.tif", backend, ("ação", "two"))
    header = read(str(tmp_path / "map.tif"), backend).header
    assert list(header.bands) == ["ação", "two"]
    assert header.metadata["A"] == "b"
    assert [path.name for path in tmp_path.iterdir()] == ["map.tif"]


@pytest.mark.parametrize("name", ["map.asc", "map.docx"])
def test_a_format_that_cannot_hold_it_is_refused(tmp_path, backend, name):
    with pytest.raises(InputError, match=r"\.tif"):
        write(tmp_path / name, backend, ("one", "two"))
    assert not list(tmp_path.iterdir())


def test_a_file_that_is_no_raster_is_explained(backend):
    with pytest.raises(InputError, match="Save it as a GeoTIFF"):
        read(__file__, backend)


def test_a_value_that_equals_the_no_data_code_stays_a_value(tmp_path, backend, monkeypatch):
    monkeypatch.setitem(globals(), "CELLS", CELLS - 100_000)
    write(tmp_path / "map.bil", backend)
    np.testing.assert_allclose(
        read(str(tmp_path / "map.bil"), backend).read(next(GRID.windows(99))), CELLS, 2e-6
    )


@pytest.mark.parametrize(
    ("code", "in_degrees", "metres"),
    [
        ("EPSG:4326", True, 1),
        ("EPSG:32723", False, 1),
        ("EPSG:2222", False, 0.3048),
        ("EPSG:5498", True, 1),
        ("EPSG:7415", False, 1),
    ],
)
def test_what_is_known_of_a_crs(backend, code, in_degrees, metres):
    crs = Crs(code, backend.crs_wkt(code), backend.reproject)
    assert (crs.in_degrees, crs.length_unit.metres) == (in_degrees, metres)
    assert crs.ellipsoid == pytest.approx((6378137, 0.0818), rel=2e-3)


def test_points_move_with_x_first_and_those_without_a_place_are_nan(backend):
    degrees = Crs("EPSG:4326", "", backend.reproject)
    moved = degrees.points_to(Crs("EPSG:32723", "?"), np.array([[-45, 0], [0, 95], [np.nan, 0]]))
    np.testing.assert_allclose(moved, [[500_000, 10_000_000], [np.nan] * 2, [np.nan] * 2])


def use_grid(monkeypatch, rows, columns):
    cells = np.arange(rows * columns, dtype=float).reshape(rows, columns) % 7 + 1
    cells[0, 1] = np.nan
    monkeypatch.setitem(globals(), "GRID", Grid(500_000, 7_400_000, 10, 10, rows, columns))
    monkeypatch.setitem(globals(), "CELLS", cells)


@pytest.mark.parametrize("shape", [(20, 30), (30, 20), (3, 4), (4, 4), (9, 9)])
def test_a_surfer_grid_may_have_any_shape(tmp_path, backend, monkeypatch, shape):
    use_grid(monkeypatch, *shape)
    write(tmp_path / "map.grd", backend)
    reader = read(str(tmp_path / "map.grd"), backend)
    assert reader.grid == GRID
    np.testing.assert_array_equal(reader.read(next(GRID.windows(99))), CELLS)
    assert (tmp_path / "map.grd").read_bytes()[:4] in (b"DSRB", b"DSBB")  # Surfer 7 and Surfer 6


@pytest.mark.filterwarnings("ignore:Dataset has no geotransform")
@pytest.mark.parametrize("shape", [(1, 30), (30, 1)])
def test_a_shape_that_a_format_cannot_hold_is_refused_before_the_work(tmp_path, backend, shape):
    # Surfer stores the first and last centres, so one row or column has no size.
    grid = Grid(500_000, 7_400_000, 10, 10, *shape)
    with pytest.raises(InputError, match=r"Use a \.tif"), Staging() as staging:
        target = RasterTarget.claim(str(tmp_path / "map.grd"), staging, "OUTPUT", backend)
        RasterWriter(target, grid, "", ["z"], {}, 16, backend)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(("chosen", "is_cog"), [("COG", True), ("GTIFF", False), ("All", False)])
def test_a_cloud_optimized_geotiff_can_be_chosen(tmp_path, backend, chosen, is_cog):
    path = tmp_path / "map.tif"
    write(path, backend, ("ação", "two"), chosen)
    assert (b"LAYOUT=IFDS_BEFORE_DATA" in path.read_bytes()[:300]) == is_cog
    reader = read(str(path), backend)
    assert list(reader.header.bands) == ["ação", "two"] and reader.header.metadata["A"] == "b"
    np.testing.assert_array_equal(reader.read(next(GRID.windows(99)), 2), CELLS)
    assert list(tmp_path.iterdir()) == [path]
