"""Barriers, centrelines and breaklines from files, as the command takes them."""

import geopandas
import numpy as np
import pytest
import rasterio
from shapely.geometry import LineString, box

from jazida import api
from jazida.api.command import main

CRS, CORNER = "EPSG:32632", np.array([500_000, 5_000_000])
WALL = LineString(CORNER + np.array([(0, 50), (70, 50)]))
SHAPES = {
    "wall": WALL,
    "lake": box(*CORNER, *CORNER + 100).difference(WALL.buffer(1)),
    "ridge": LineString(np.c_[WALL.coords, [9, 8]]),
}


@pytest.fixture
def samples(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, shape in SHAPES.items():
        geopandas.GeoSeries([shape], crs=CRS).to_file(f"{name}.gpkg")
    at = np.random.default_rng(0).uniform(0, 100, (50, 2))
    rows = np.c_[at + CORNER, np.sign(at[:, 1] - 50) * np.maximum(70 - at[:, 0], 0) / 10]
    np.savetxt("wells.csv", rows, "%.3f", ",", header="x,y,z", comments="")
    return api.Dataset.read("wells.csv", "z", crs=CRS)


@pytest.mark.parametrize(
    ("flags", "routed"),
    [
        ("--barriers=wall.gpkg", lambda data: data.with_barriers(WALL)),
        ("--mask-is-barrier", lambda data: data.with_barriers(within=SHAPES["lake"])),
        ("--centreline=wall.gpkg --elongation=3", lambda d: d.with_centreline(WALL, elongation=3)),
        ("--breaklines=ridge.gpkg", lambda data: data.with_breaklines(SHAPES["ridge"])),
    ],
)
def test_the_command_gives_the_map_of_python(samples, flags, routed):
    usual = f"map wells.csv --field=z --crs={CRS} --mask=lake.gpkg --pixel-size=4 --output=a.tif"
    assert main(f"{usual} {flags}".split()) == 0
    for name, data in (("b", routed(samples)), ("c", samples)):
        api.fit(data).write(f"{name}.tif", mask=SHAPES["lake"], pixel_size=4)
    cells = []
    for name in "abc":
        with rasterio.open(f"{name}.tif") as raster:
            cells.append(raster.read(1))
    np.testing.assert_array_equal(cells[0], cells[1])
    assert not np.array_equal(cells[0], cells[2], equal_nan=True)


@pytest.mark.parametrize("command", ["validate", "variogram"])
def test_the_other_commands_take_a_mask_as_a_barrier(samples, command, capsys):
    usual = f"{command} wells.csv --field=z --crs={CRS} --mask-is-barrier".split()
    assert main(usual) == 1 and "Set --mask." in capsys.readouterr().err
    assert (
        main([*usual, "--mask=lake.gpkg"]) == 0 and "round the barriers" in capsys.readouterr().err
    )
