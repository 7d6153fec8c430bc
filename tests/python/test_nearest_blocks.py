"""Blocks by the nearest sample, against a search with SciPy's tree."""

import itertools

import numpy as np
import pytest
import rasterio
from scipy.spatial import cKDTree

from jazida import api
from support.log import Recorder


def samples(dimensions):
    random = np.random.default_rng(0)
    points = random.uniform(0, 100, (60, dimensions))
    return api.Dataset(points, random.normal(size=60), feedback=Recorder())


def mean_of_nearest(data, centres, side, counts):
    steps = [((np.arange(count) + 0.5) / count - 0.5) * side for count in counts]
    points = centres[:, None] + np.array(list(itertools.product(*steps)))
    return data.values[cKDTree(data.points).query(points)[1]].mean(axis=1)


@pytest.mark.parametrize(
    ("given", "counts"),
    [({}, (1, 1, 1)), ({"sub_points": (3, 2, 2)}, (3, 2, 2)), ({"block": 2}, (2, 2, 2))],
)
def test_a_block_takes_its_centre_s_nearest_sample_unless_sub_points_are_given(given, counts):
    data, method = samples(3), api.Nearest("spherical(1, 50)")
    found = api.block_model(data, method, block_size=20, feedback=Recorder(), **given).columns()
    centres = np.c_[found["x"], found["y"], found["z"]]
    assert found["estimate"] == pytest.approx(mean_of_nearest(data, centres, 20, counts))


def test_the_cells_of_a_flat_map_are_blocks_too(tmp_path):
    data = samples(2)
    path = api.fit(data, "nearest").write(tmp_path / "map.tif", pixel_size=10, block=3)
    with rasterio.open(path) as raster:
        cells = raster.read(1, masked=True)
        centres = np.transpose(raster.xy(*np.nonzero(~cells.mask)))
    expected = mean_of_nearest(data, centres, 10, (3, 3))
    assert cells.compressed() == pytest.approx(expected, abs=1e-6)
