"""The block model in Processing: its files, its limits, and what is made from it."""

import meshio
import numpy as np
import pytest
from qgis.core import QgsProcessingException
from shapely.geometry import box

from jazida import api
from support import deposit, gstat
from support.deposit import EAST, NORTH
from support.qgis_app import (
    Raster,
    column,
    layer_of,
    points_in_space,
    polygons,
    run,
    write_raster,
)

TABLE = deposit.composites()
MODEL = "nugget(0.05) + spherical(0.3, 200, minor=150, vertical=40, azimuth=35, dip=10, roll=5)"


def blocks(**settings):
    given = {"FIELD": "grade", "VARIOGRAM": MODEL, "BLOCK_SIZE": "25; 20; 10", **settings}
    return run("blockmodel", **{"INPUT": points_in_space(TABLE), "OUTPUT": True, **given})


def rows_of(found):
    """Of x, y, z and the estimate."""
    return in_order([column(found["OUTPUT_TABLE"], name) for name in ("x", "y", "z", "estimate")])


def in_order(columns):
    rows = np.transpose(columns)
    rows = rows[np.isfinite(rows[:, 3])]
    return rows[np.lexsort(rows[:, :3].round(3).T)]


def test_every_format_has_the_same_blocks_at_the_same_places(tmp_path):
    files = {"OUTPUT_VTK": tmp_path / "blocks.vtk", "OUTPUT_GSLIB": tmp_path / "blocks.dat"}
    found = blocks(OUTPUT_TABLE=True, **files)
    expected, raster = rows_of(found), Raster(found["OUTPUT"])
    assert len(expected) == found["BLOCKS"] > 300

    z = np.array([float(name.rpartition("z = ")[2]) for name in raster.names])[:, None, None]
    of_raster = [each.ravel() for each in np.broadcast_arrays(raster.x, raster.y, z, raster.bands)]
    mesh = meshio.read(files["OUTPUT_VTK"])
    centres = mesh.points[mesh.cells[0].data].mean(axis=1)
    of_vtk = [*centres.T, mesh.cell_data["estimate"][0].ravel()]

    title, sizes, *lines = files["OUTPUT_GSLIB"].read_text().splitlines()
    grid = dict(each.split("=") for each in title.replace(";", "").split() if "=" in each)
    values = np.loadtxt(lines[int(sizes.split()[0]) :])[:, lines.index("estimate")]
    z, y, x = np.indices([int(grid[f"n{axis}"]) for axis in "zyx"]).reshape(3, -1)
    of_gslib = [
        float(grid[f"{a}mn"]) + n * float(grid[f"{a}siz"]) for a, n in zip("xyz", (x, y, z))
    ]
    for columns in (of_raster, of_vtk, [*of_gslib, np.where(values == -999, np.nan, values)]):
        np.testing.assert_allclose(in_order(columns), expected, 0, 1e-5)


def test_targets_are_estimated_as_points():
    targets = dict(zip("xyz", deposit.xyz(TABLE)[::29].T + 7))
    found = blocks(TARGETS=points_in_space(targets), PREDICTIONS=True)["PREDICTIONS"]
    known = {name: TABLE[name] for name in ("x", "y", "z", "grade")}
    expected = gstat.krige(known, targets, api.parse_model(MODEL), "grade ~ 1", axes="x+y+z")
    np.testing.assert_allclose(
        [column(found, "estimate"), column(found, "variance")], expected, 1e-6
    )


def test_the_topography_a_mask_and_the_distance_limit_the_blocks(tmp_path):
    heights = np.tile(60 + 0.1 * (np.arange(80) * 5 + 2.5), (80, 1))
    surface = write_raster(tmp_path / "surface.tif", heights, EAST - 100, NORTH + 300, 5)
    mask = polygons(box(EAST, NORTH, EAST + 150, NORTH + 100))
    whole = rows_of(blocks(MASK=mask, OUTPUT_TABLE=True))
    found = rows_of(blocks(MASK=mask, TOPOGRAPHY=surface, MAX_DISTANCE=20, OUTPUT_TABLE=True))
    is_below = whole[:, 2] <= 70 + 0.1 * (whole[:, 0] - EAST)
    is_near = np.linalg.norm(whole[:, None, :3] - deposit.xyz(TABLE), axis=2).min(axis=1) <= 20
    assert len(whole) == 6 * 5 * 6 and not (is_below.all() or is_near.all())
    np.testing.assert_allclose(found, whole[is_below & is_near])


@pytest.mark.parametrize("method", range(10))
def test_every_method_keeps_the_mean_from_a_layer_and_a_field(method):
    cutoffs = {"CUTOFFS": "0.6; 1; 1.5"} if method > 4 else {}
    found = blocks(METHOD=method, VARIOGRAM="", BLOCK_SIZE="", **cutoffs)
    assert found["MEAN"] == pytest.approx(TABLE["grade"].mean(), rel=0.1)
    assert "Typical error" in found["VERDICT"]


def test_too_many_blocks_and_flat_points_are_refused():
    with pytest.raises(QgsProcessingException, match="Raise BLOCK_SIZE"):
        blocks(BLOCK_SIZE="0.1")
    flat = layer_of(
        "Point", [f"Point({EAST + n} {NORTH + n * n})" for n in range(9)], {"grade": range(9)}
    )
    with pytest.raises(QgsProcessingException, match="no Z"):
        blocks(INPUT=flat)


def test_a_section_has_the_blocks_along_its_line_and_the_holes_beside_it():
    model = blocks()["OUTPUT"]
    raster, north = Raster(model), NORTH + 105
    line = layer_of("LineString", [f"LineString({EAST + 200} {north}, {EAST} {north})"])
    given = {"HOLES": points_in_space(TABLE), "FIELD": "grade", "WIDTH": 15, "OUTPUT_HOLES": True}
    found = run("section", INPUT=model, LINE=line, **given)
    cut, row = Raster(found["OUTPUT"]), np.abs(raster.y[:, 0] - north).argmin()
    columns = np.abs(raster.x[0] - (EAST + 200 - cut.x[0, :, None])).argmin(axis=1)
    np.testing.assert_array_equal(cut.cells, raster.bands[:, row, columns])
    assert cut.y[:, 0].tolist() == [95, 85, 75, 65, 55, 45]
    near = (np.abs(TABLE["y"] - north) <= 15) & (np.abs(TABLE["x"] - EAST - 100) <= 100)
    expected = EAST + 200 - TABLE["x"][near], north - TABLE["y"][near], TABLE["grade"][near]
    holes = [column(found["OUTPUT_HOLES"], name) for name in ("distance", "offset", "value")]
    np.testing.assert_allclose(holes, expected, atol=1e-6)


def test_curves_and_totals_weigh_the_blocks_by_class_and_domain():
    layer = points_in_space(TABLE | {"rock": np.where(TABLE["z"] < 70, "fresh", "oxide")})
    model = blocks(INPUT=layer, DOMAIN_FIELD="rock", OUTPUT_DOMAINS=True)
    classes = run("classify", INPUT=layer, FIELD="grade", VARIOGRAM=MODEL, TEMPLATE=model["OUTPUT"])
    groups = {"CLASSES": classes["OUTPUT"], "DOMAIN_RASTER": model["OUTPUT_DOMAINS"]}
    grades, codes = Raster(model["OUTPUT"]).bands, Raster(classes["OUTPUT"]).bands
    rock = np.array(["oxide"] * 3 + ["fresh"] * 3)[:, None, None]
    groups |= {"DENSITY": 3, "OUTPUT_GROUPS": True}
    for table, name in (
        (run("gradetonnage", RASTER=model["OUTPUT"], CUTOFFS="0", **groups), "metal"),
        (run("globalestimate", INPUT=model["OUTPUT"], **groups), "quantity"),
    ):
        rows = list(table["OUTPUT_GROUPS"].getFeatures())
        names = ["Measured", "Indicated", "Inferred", "Unclassified"]
        for row in rows:
            own = (codes == names.index(row["class"]) + 1) & (rock == row["domain"])
            assert row[name] == pytest.approx(15_000 * np.nansum(grades[own]))
        assert sum(row["tonnage"] for row in rows) == pytest.approx(15_000 * model["BLOCKS"])


def test_the_variogram_down_the_holes():
    given = {"INPUT": points_in_space(TABLE), "FIELD": "grade", "VARIOGRAM": MODEL}
    table = run("variogram", OUTPUT=True, **given)["OUTPUT"]
    rows = [row for row in table.getFeatures() if row["in_hole"]]
    steps = np.diff(TABLE["grade"].reshape(25, 12))
    assert (rows[0]["pairs"], rows[0]["distance"]) == pytest.approx((steps.size, 5))
    assert rows[0]["value"] == pytest.approx(np.mean(steps**2) / 2)


@pytest.mark.parametrize(
    ("key", "settings"),
    [
        ("simulation", {"REALISATIONS": 2}),
        ("recoverablereserves", {"CUTOFFS": "0; 1", "BENCH_HEIGHT": 10}),
        ("classify", {}),
    ],
)
def test_other_rasters_get_a_band_for_each_bench(key, settings):
    given = {"INPUT": points_in_space(TABLE), "FIELD": "grade", "HOLE_FIELD": "hole", **settings}
    raster = Raster(run(key, OUTPUT=True, **given)["OUTPUT"])
    assert all("z = " in name for name in raster.names) and len(raster.names) >= 6
    assert np.isfinite(raster.bands).mean() > 0.3
