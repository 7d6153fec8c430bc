"""A Dask cluster of processes on this machine's loopback address."""

import numpy as np
import pytest
from distributed import LocalCluster

from jazida import api
from jazida.core.driver import Interpolator
from jazida.core.estimators.base import Output
from jazida.core.space.grid import Grid
from support import data
from support.process import PYTHONPATH

KRIGING = api.Kriging(api.parse_model("nugget(0.1) + spherical(0.9, 200)"))


@pytest.fixture
def cluster(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", PYTHONPATH)
    settings = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    with LocalCluster(n_workers=2, **settings) as started:
        yield started


def tiles(count, side, workers):
    table = data.smooth_table(count)
    fitted = Interpolator(api.Samples.clean(data.xy(table), table["z"]), KRIGING, workers=workers)
    grid = Grid.covering((0, 0, 1000, 1000), 1000 / side)
    return (tile.results[Output.VARIANCE] for tile in fitted.over_grid(grid, [Output.VARIANCE]))


@pytest.mark.parametrize(("count", "side"), [(2000, 1024), (100, 320)])
def test_the_raster_is_that_of_threads_even_if_a_worker_stops(cluster, count, side):
    with api.dask_workers(cluster.scheduler_address) as workers:
        remote = tiles(count, side, workers)
        found = [next(remote) for _ in range(3)]
        cluster.sync(cluster.workers[0].close)
        found += remote
    assert len(cluster.scheduler.workers) == 1
    np.testing.assert_allclose(found, list(tiles(count, side, api.Workers())), rtol=1e-12)


def test_samples_travel_once_and_not_with_each_window(cluster):
    with api.dask_workers(cluster.scheduler_address) as workers:
        assert len(list(tiles(2000, 1024, workers))) == 16
    computed = {
        name: prefix.state_counts["memory"]
        for name, prefix in cluster.scheduler.task_prefixes.items()
    }
    assert computed == {"open": 1, "tile": 16}
