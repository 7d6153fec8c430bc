"""The mathematics of sampling plans, against plain solves and simulation."""

from itertools import combinations

import numpy as np
import pytest
from scipy.special import ndtr
from shapely.geometry import Point

from jazida import api
from jazida.core.planning.even_cover import shared_out
from jazida.core.planning.kriging_errors import KrigingErrors
from jazida.core.planning.outlook import chance_of_wrong_side, removed_shares
from jazida.core.planning.selection import Candidates, choose
from jazida.core.planning.spots import Spots
from jazida.core.space.space import Plane

MODELS = [
    "nugget(0.2) + spherical(1, 60)",
    "exponential(2, 90, minor=30, azimuth=40)",
    "nugget(0.1) + power(0.02, 1.3)",
]


def kriging_variances(model, samples, errors, cells):
    """Solve the textbook's system, in semivariances and with a Lagrange multiplier."""

    def gamma(a, b):
        return model.semivariance(a.T[:, :, None] - b.T[:, None, :])

    matrix = np.pad(gamma(samples, samples) - np.diag(errors), (0, 1), constant_values=1)
    matrix[-1, -1] = 0
    right = np.vstack([gamma(samples, cells), np.ones(len(cells))])
    return (np.linalg.solve(matrix, right) * right).sum(axis=0)


def laid_out(text, seed, site_count):
    random, model = np.random.default_rng(seed), api.parse_model(text)
    samples, sites, cells = (random.uniform(0, 100, (n, 2)) for n in (12, site_count, 150))
    own = random.uniform(0, 0.3, 12)
    errors = KrigingErrors(model, samples, own, api.Workers(1), api.Feedback())
    at_sites, at_cells = errors.at(sites), errors.at(cells)
    candidates = Candidates(
        errors.between(at_sites, at_cells),
        errors.between(at_sites, at_sites),
        np.full(site_count, model.nugget),
        sites,
        np.ones(site_count),
    )

    def variances_with(some):
        every = np.r_[samples, sites[list(some)]]
        return kriging_variances(model, every, np.pad(own, (0, len(some))), cells)

    return candidates, at_cells.variances + model.nugget, variances_with


@pytest.mark.parametrize("text", MODELS)
@pytest.mark.parametrize("seed", range(3))
def test_each_new_sample_removes_the_variance_that_a_new_solve_does(text, seed):
    sites, variances, variances_with = laid_out(text, seed, 5)
    removed = removed_shares(sites.to_cells, sites.among, sites.noises, variances)
    for count in range(6):
        found = variances * (1 - removed[count])
        np.testing.assert_allclose(found, variances_with(range(count)), atol=1e-4)


@pytest.mark.parametrize("text", MODELS)
@pytest.mark.parametrize("seed", range(3))
def test_the_choice_gains_nearly_as_much_as_the_best_of_all_choices(text, seed):
    sites, variances, variances_with = laid_out(text, seed, 11)
    gains = {
        some: (variances - variances_with(some)).sum()
        for count in (1, 3)
        for some in combinations(range(11), count)
    }
    chosen = choose(sites, 3, 2, 0.0, api.Feedback()).tolist()
    assert len(set(chosen)) == 5
    assert gains[tuple(sorted(chosen[:3]))] >= 0.97 * max(gains.values())
    assert gains[(chosen[0],)] >= 0.99 * max(gains[(each,)] for each in chosen[:3])


@pytest.mark.parametrize(("score", "share"), [(0, 0.3), (0.8, 0.5), (-1.5, 0.9), (0.5, 0), (1, 1)])
def test_the_chance_of_the_wrong_side_is_that_of_a_simulation(score, share):
    learnt, left = np.random.default_rng(0).normal(size=(2, 400_000))
    estimate = score + share**0.5 * learnt
    wrong = np.mean((estimate > 0) != (estimate + (1 - share) ** 0.5 * left > 0))
    assert chance_of_wrong_side(ndtr(score), share) == pytest.approx(wrong, abs=0.002)


@pytest.mark.parametrize("pattern", range(3))
def test_an_uneven_draw_of_a_disc_keeps_its_area_and_its_moment(pattern):
    disc = Spots.over(Point(0, 0).buffer(100, 64), Plane(), 40_000)
    drawn = disc.draw(2000, 1 + 9 * (disc.points[:, 0] > 50), pattern)
    assert len(drawn) == pytest.approx(2000, rel=0.03)
    assert np.mean(drawn.points[:, 0] > 50) > 0.65
    assert drawn.areas.sum() == pytest.approx(np.pi * 100**2, rel=0.02)
    moment = drawn.areas @ np.square(drawn.points).sum(axis=1)
    assert moment == pytest.approx(np.pi * 100**4 / 2, rel=0.03)


def test_samples_are_shared_by_area_once_each_part_has_its_fewest():
    assert shared_out(40, np.array([30.0, 10]), 3).tolist() == [30, 10]
    assert shared_out(40, np.array([1.0, 99]), 3).tolist() == [3, 37]
    assert shared_out(3, np.array([1.0, 99]), 3).tolist() == [1, 2]
