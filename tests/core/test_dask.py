"""A Dask cluster of processes on this machine's loopback address."""

import operator
import time

import dask
import numpy as np
import pytest
from distributed import LocalCluster

from jazida import api
from jazida.core.base.messages import Feedback, InputError
from jazida.core.driver.driver import Driver
from jazida.core.estimators.base import Output
from jazida.core.estimators.kriging import KrigingEstimator
from jazida.core.space.grid import Grid
from support import data, related, surveys
from support.process import PYTHONPATH

pytestmark = pytest.mark.not_under_wine(
    "Dask waits for the coarse ticks of Windows' clock, which Wine's fine clock never gives."
)

KRIGING = KrigingEstimator(api.parse_model("nugget(0.1) + spherical(0.9, 200)"))


@pytest.fixture
def cluster(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", PYTHONPATH)
    settings = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    with LocalCluster(n_workers=2, **settings) as started:
        yield started


def tiles(count, side, workers):
    table = data.smooth_table(count)
    fitted = Driver(api.Samples.clean(data.xy(table), table["z"]), KRIGING, workers=workers)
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


def test_covariates_and_related_dates_give_on_a_cluster_what_they_give_in_threads(cluster):
    table, settings, _ = related.dates(surveys.FIELDS["rough"], 0, count=6)
    hills = related.on_lattice(surveys.waves(80, 5, rough=False))
    table["level"] += 4 * related.read(hills, np.c_[table["x"], table["y"]])
    settings["covariates"] = related.raster(hills)
    with api.dask_workers(cluster.scheduler_address) as workers:
        series = related.series(table, workers=workers, **settings)
        remote = related.cells_of(series)
    assert (
        "weights=" in series.columns()["model"][0]
        and "other dates" in series.columns()["verdict"][0]
    )
    for found, expected in zip(remote, related.cells_of(related.series(table, **settings))):
        np.testing.assert_allclose(found, expected, rtol=1e-6)


def test_samples_travel_once_and_not_with_each_window(cluster):
    with api.dask_workers(cluster.scheduler_address) as workers:
        assert len(list(tiles(2000, 1024, workers))) == 16
    computed = {
        name: prefix.state_counts["memory"]
        for name, prefix in cluster.scheduler.task_prefixes.items()
    }
    assert computed == {"open": 1, "joined_tile": 16}


@pytest.fixture
def small_cluster(monkeypatch):
    monkeypatch.setattr("jazida.core.base.dask._SECONDS_BETWEEN_ROLL_CALLS", 0.5)
    settings = {"host": "127.0.0.1", "dashboard_address": None, "protocol": "tcp"}
    with (
        dask.config.set({"distributed.comm.timeouts.connect": "3s"}),
        LocalCluster(n_workers=1, threads_per_worker=1, processes=False, **settings) as started,
    ):
        yield started


def mapped(workers, work):
    return workers.map(lambda shared, job, _: work(shared, job), 10, range(20), 20, Feedback())


def test_a_result_is_fetched_again_if_the_connection_breaks(small_cluster):
    handlers, breaks = small_cluster.scheduler.handlers, [True]
    gather = handlers["gather"]

    async def break_once(comm, keys):
        if breaks and breaks.pop():
            comm.abort()
        return await gather(keys)

    handlers["gather"] = break_once
    with api.dask_workers(small_cluster.scheduler_address) as workers:
        assert list(mapped(workers, operator.add)) == list(range(10, 30))
    assert not breaks


@pytest.mark.parametrize(
    ("part", "reason"),
    [
        (lambda cluster: cluster.workers[0], "has no workers"),
        (lambda cluster: cluster.scheduler, "Can't reach"),
    ],
)
def test_a_run_ends_with_the_reason_if_the_cluster_goes(small_cluster, part, reason):
    with api.dask_workers(small_cluster.scheduler_address) as workers:
        results = mapped(workers, lambda *_: time.sleep(0.1))
        next(results)
        small_cluster.sync(part(small_cluster).close)
        with pytest.raises(InputError, match=reason):
            list(results)


def test_the_error_of_a_job_is_not_blamed_on_the_cluster(small_cluster, tmp_path):
    with (
        api.dask_workers(small_cluster.scheduler_address) as workers,
        pytest.raises(FileNotFoundError),
    ):
        list(mapped(workers, lambda *_: (tmp_path / "absent").stat()))


def test_a_cluster_without_the_package_is_named(small_cluster, monkeypatch):
    monkeypatch.setattr("jazida.core.base.dask.__name__", "not_installed.core.base.dask")
    with pytest.raises(InputError, match="scheduler and all its workers need") as caught:
        api.dask_workers(small_cluster.scheduler_address).__enter__()
    assert small_cluster.scheduler_address in str(caught.value)


def test_a_map_round_barriers_is_that_of_threads(cluster):
    survey = surveys.fault(surveys.FIELDS["smooth"](0), np.random.default_rng(0))
    grid = Grid.covering((0, 0, 1000, 1000), 4)

    def mapped(workers):
        driver = Driver(survey.data.samples, KRIGING, workers=workers)
        found = driver.over_grid(grid, [Output.ESTIMATE])
        return np.concatenate([tile.results[Output.ESTIMATE].ravel() for tile in found])

    with api.dask_workers(cluster.scheduler_address) as workers:
        np.testing.assert_allclose(mapped(workers), mapped(api.Workers()), rtol=1e-12)
