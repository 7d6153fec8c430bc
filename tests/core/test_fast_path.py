"""The fast solvers and the search, held to one plain solve a target over a brute-force search."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from jazida.core.base.messages import Feedback
from jazida.core.base.workers import Workers
from jazida.core.driver.driver import Driver
from jazida.core.estimators.base import Output
from jazida.core.estimators.kriging import KrigingEstimator
from jazida.core.samples.samples import Samples
from jazida.core.search import patches
from jazida.core.search.finder import SECTOR_POOL
from jazida.core.search.neighbourhood import Neighbourhood
from jazida.core.solvers.dense import DenseSolver
from jazida.core.solvers.moving import MovingSolver
from jazida.core.solvers.neighbours import Targets
from jazida.core.solvers.plain import solve_one
from jazida.core.solvers.system import Mean, System
from jazida.core.space.block import Block
from jazida.core.space.grid import Grid
from jazida.core.variogram.drift import Drift, DriftConstraints
from jazida.core.variogram.text import parse_model
from support import data

NESTED = parse_model(
    "nugget(0.05) + spherical(0.55, 300, minor=120, azimuth=40) + exponential(0.4, 90)"
)
LAYOUTS = ["uniform", "gridded", "clustered"]
SEARCHES = {
    "nearest": Neighbourhood(16),
    "one": Neighbourhood(1),
    "radius": Neighbourhood(0, 3, radius=75),
    "ellipse": Neighbourhood(12, 2, radius=200, minor_radius=60, azimuth=30),
    "quadrants": Neighbourhood(12, sectors=4),
    "octants": Neighbourhood(20, radius=250, sectors=8, max_per_sector=3, azimuth=20),
}
BOTH = [Output.ESTIMATE, Output.VARIANCE]


def samples_of(kind, count=400):
    table = data.smooth_table(count, 1, kind)
    return Samples.clean(data.xy(table), table["z"])


def cells(side=64, size=6.25):
    """Reaching beyond the samples, with some centres on gridded samples and midway between."""
    (rows, columns), codes = patches.order_cells(np.ones((side, side), bool))
    places = np.c_[columns * size - 50, rows * size + 100]
    return Targets(places, codes, np.empty((0, len(places))))


def brute_force(points, target, rules):
    rules = rules.for_samples(len(points))
    sine, cosine = np.sin(np.radians(rules.azimuth)), np.cos(np.radians(rules.azimuth))
    along, across = ((points - target) @ [[sine, cosine], [cosine, -sine]]).T
    across = across * (rules.radius / rules.minor_radius if rules.minor_radius else 1)
    distances = np.hypot(along, across).round(8)
    order = [
        n for n in np.argsort(distances, kind="stable") if distances[n] <= (rules.radius or np.inf)
    ]
    if rules.sectors > 1:
        sector = (np.degrees(np.arctan2(across, along)) + 1e-4) % 360 // (360 / rules.sectors)
        pool = order[: SECTOR_POOL * rules.max_points]
        order = [
            n
            for rank, n in enumerate(pool)
            if (sector[pool[:rank]] == sector[n]).sum() < rules.max_per_sector
        ]
    return set(order[: rules.max_points]) if len(order) >= rules.min_points else set()


@pytest.mark.parametrize("search", SEARCHES)
@pytest.mark.parametrize("kind", LAYOUTS)
def test_search_finds_what_brute_force_finds(kind, search):
    points, targets, found = samples_of(kind).points, cells(), {}
    for near in MovingSolver([points], SEARCHES[search]).batches(targets, Feedback()):
        for (target, patch), position in np.ndenumerate(near.positions):
            found[position] = set(near.index[near.chosen[:, target, patch], 0, patch])
    off_samples = np.flatnonzero(cdist(targets.places, points).min(axis=1) > 0)
    for position in np.random.default_rng(0).choice(off_samples, 150):
        expected = brute_force(points, targets.places[position], SEARCHES[search])
        assert found.get(position, set()) == expected


def systems(samples):
    values = np.array([samples.values, samples.values**2, np.sin(samples.values)])
    ordinary = System(NESTED, values, Mean.UNKNOWN)
    return {
        "ordinary": ordinary,
        "simple": replace(ordinary, mean=Mean.ZERO),
        "no sill": replace(ordinary, kernel=parse_model("nugget(0.1) + power(0.01, 1.4)")),
        "factors": replace(ordinary, mean=Mean.ZERO, powers=(1, 4, 11)[: len(ordinary.values)]),
        "drift": replace(ordinary, constraints=DriftConstraints(Drift(1), samples.covariates)),
    }


def assert_matches_plain(solver, system, targets, tolerance=1e-7):
    random, compared = np.random.default_rng(0), 0
    for near in solver.batches(targets, Feedback()):
        fast, border = near.solve(system, variance=True, weights=True), near.border(system)
        for target, patch in random.permutation(np.argwhere(near.on_sample < 0))[:12]:
            for whole, one in zip(fast, solve_one(system, near, border, target, patch)):
                np.testing.assert_allclose(
                    whole[:, target, patch], one, rtol=tolerance, atol=tolerance
                )
            compared += 1
    assert compared >= 12


@pytest.mark.parametrize("search", ["nearest", "radius", "quadrants"])
@pytest.mark.parametrize("name", ["ordinary", "simple", "no sill", "factors", "drift"])
@pytest.mark.parametrize("kind", LAYOUTS)
def test_patches_equal_the_plain_solver(kind, name, search):
    samples = samples_of(kind)
    solver = MovingSolver([samples.points], SEARCHES[search])
    assert_matches_plain(solver, systems(samples)[name], cells())


@pytest.mark.parametrize("nugget", [0.01, 0.1, 0.5])
@pytest.mark.parametrize("family", ["spherical", "gaussian"])
@pytest.mark.parametrize("kind", LAYOUTS)
def test_single_precision_leaves_hermite_factors_right_to_its_bound(kind, family, nugget):
    samples = samples_of(kind)
    model = parse_model(f"nugget({nugget}) + {family}({1 - nugget}, 900)")
    factors = np.random.default_rng(0).normal(size=(30, len(samples)))
    system = System(model, factors, Mean.ZERO, powers=tuple(range(1, 31)))
    assert_matches_plain(
        MovingSolver([samples.points], Neighbourhood(32), 30), system, cells(24), 1e-4
    )


@pytest.mark.parametrize("block", [None, Block((30, 20), 3)])
@pytest.mark.parametrize("name", ["ordinary", "simple", "no sill", "factors", "drift"])
def test_all_samples_and_blocks_equal_the_plain_solver(name, block):
    samples = samples_of("clustered", 250)
    for solver in DenseSolver([samples.points]), MovingSolver([samples.points], Neighbourhood(16)):
        assert_matches_plain(solver, systems(samples)[name], cells(16)._replace(block=block))


@pytest.mark.parametrize("most", [0, 12])
@pytest.mark.parametrize("name", ["ordinary", "simple", "no sill", "factors", "drift"])
def test_leaving_one_out_equals_the_plain_solver(name, most):
    samples, each = samples_of("uniform", 80), np.arange(80)
    solver = (
        MovingSolver([samples.points], Neighbourhood(most))
        if most
        else DenseSolver([samples.points])
    )
    assert_matches_plain(
        solver,
        systems(samples)[name],
        Targets(samples.points, each, samples.covariates, None, each),
    )


def on_grid(samples, grid, rules, threads=2):
    driver = Driver(samples, KrigingEstimator(NESTED), rules, workers=Workers(threads))
    whole = np.empty((2, grid.rows, grid.columns))
    for (row, column, height, width), found, _ in driver.over_grid(grid, BOTH):
        whole[:, row : row + height, column : column + width] = [found[out][0] for out in BOTH]
    return whole


@pytest.mark.parametrize("kind", LAYOUTS)
def test_threads_and_row_order_change_nothing(kind):
    table, grid = data.smooth_table(400, 2, kind), Grid(-1.25, 1001.25, 2.5, 2.5, 300, 280)
    shuffled = data.rows(table, np.random.default_rng(0).permutation(400))
    one, other = (Samples.clean(data.xy(each), each["z"]) for each in (table, shuffled))
    rules = SEARCHES["nearest"]
    np.testing.assert_array_equal(on_grid(one, grid, rules, 1), on_grid(other, grid, rules, 3))


@pytest.mark.parametrize("search", ["nearest", "octants"])
@pytest.mark.parametrize("kind", LAYOUTS)
def test_a_cell_ignores_the_extent_and_the_origin(kind, search):
    samples, rules = samples_of(kind), SEARCHES[search]
    whole = on_grid(samples, Grid(-6.25, 1006.25, 12.5, 12.5, 80, 80), rules)
    far = replace(samples, points=samples.points + np.array([6e5, 7.4e6]))
    part = on_grid(far, Grid(6e5 + 81.25, 7.4e6 + 968.75, 12.5, 12.5, 30, 41), rules)
    np.testing.assert_allclose(part, whole[:, 3:33, 7:48], rtol=1e-7, atol=1e-9)


@pytest.mark.parametrize("most", [0, 16])
def test_kriging_is_exact_at_samples(most):
    samples = samples_of("clustered")
    found = Driver(samples, KrigingEstimator(NESTED), Neighbourhood(most)).at_points(
        samples.points, BOTH
    )
    np.testing.assert_array_equal(found[Output.ESTIMATE][0], samples.values)
    assert not found[Output.VARIANCE].any()
