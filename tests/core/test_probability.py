"""Disjunctive kriging and its alternatives, against the formulas written out plainly."""

import math

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.spatial.distance import cdist
from scipy.special import eval_hermitenorm
from scipy.stats import norm

from jazida.core.driver.driver import Driver, Support
from jazida.core.estimators.base import Output
from jazida.core.estimators.probability import (
    ConditionalEstimator,
    DisjunctiveEstimator,
    IndicatorEstimator,
    put_in_order,
)
from jazida.core.samples.anamorphosis import Anamorphosis
from jazida.core.samples.samples import Samples
from jazida.core.search.neighbourhood import Neighbourhood
from jazida.core.space.block import Block
from jazida.core.variogram.text import parse_model
from support import data, gstat

MODEL = parse_model("nugget(0.2) + exponential(0.8, 500)")
TARGETS = np.random.default_rng(3).uniform(0, 1000, (40, 2))
OUTPUTS = [Output.ESTIMATE, Output.VARIANCE, Output.PROBABILITY]


def eta(order, y):
    return eval_hermitenorm(order, y) / math.sqrt(math.factorial(order))


def integral(order, low, high):
    return quad(lambda y: eta(order, y) * norm.pdf(y), max(low, -12), min(high, 12))[0]


@pytest.fixture(scope="module")
def samples():
    """Skewed, with ties and equal weights."""
    table = data.smooth_table(30)
    return Samples.clean(data.xy(table), np.exp(table["z"] - 4).round()).with_weights(np.ones(30))


def classes_of(values):
    distinct, classes, counts = np.unique(values, return_inverse=True, return_counts=True)
    return (
        distinct,
        classes,
        counts / len(values),
        norm.ppf(np.r_[0, counts.cumsum()] / len(values)),
    )


def simple_kriging(samples, values, power=1):
    matrix = (0.8 * np.exp(-3 * cdist(samples.points, samples.points) / 500)) ** power
    np.fill_diagonal(matrix, 1)
    c = (0.8 * np.exp(-3 * cdist(samples.points, TARGETS) / 500)) ** power
    weights = np.linalg.solve(matrix, c)
    return values @ weights, 1 - (weights * c).sum(axis=0)


def test_the_series_of_a_lognormal_is_the_known_one():
    values = np.exp(0.5 * norm.ppf((np.arange(200_000) + 0.5) / 200_000))
    expected = [math.exp(0.125) * 0.5**k / math.sqrt(math.factorial(k)) for k in range(5)]
    assert Anamorphosis.of(values).coefficients(4) == pytest.approx(expected, abs=5e-4)


def test_disjunctive_kriging_is_one_kriging_for_each_factor(samples):
    distinct, classes, shares, edges = classes_of(samples.values)
    y_c = edges[np.searchsorted(distinct, 3)]
    estimate, variance, chance = samples.values.mean(), 0, norm.sf(y_c)
    for k in range(1, 9):
        integrals = np.array([integral(k, *pair) for pair in zip(edges, edges[1:])])
        factor, error = simple_kriging(samples, (integrals / shares)[classes], k)
        estimate += integrals @ distinct * factor
        variance += (integrals @ distinct) ** 2 * error
        chance += norm.pdf(y_c) * eta(k - 1, y_c) * factor / math.sqrt(k)
    found = Driver(samples, DisjunctiveEstimator(MODEL, (3,), 8)).at_points(TARGETS, OUTPUTS)
    np.testing.assert_allclose(
        [found[out][0] for out in OUTPUTS], [estimate, variance, chance.clip(0, 1)], atol=1e-8
    )


def test_conditional_expectation_is_the_normal_tail(samples):
    distinct, classes, shares, edges = classes_of(samples.values)
    mean, error = simple_kriging(samples, (-np.diff(norm.pdf(edges)) / shares)[classes])
    above = norm.sf(edges[:, None], mean, np.sqrt(error))
    estimate = distinct @ -np.diff(above, axis=0)
    variance = distinct**2 @ -np.diff(above, axis=0) - estimate**2
    found = Driver(samples, ConditionalEstimator(MODEL, (3,))).at_points(TARGETS, OUTPUTS)
    expected = [estimate, variance, above[np.searchsorted(distinct, 3)]]
    np.testing.assert_allclose([found[out][0] for out in OUTPUTS], expected, atol=1e-8)


def test_indicator_kriging_equals_gstat(samples):
    table = {"x": samples.points[:, 0], "y": samples.points[:, 1], "z": samples.values >= 3}
    theirs, _ = gstat.krige(table, dict(zip("xy", TARGETS.T)), MODEL)
    found = Driver(samples, IndicatorEstimator(MODEL, (3,))).at_points(TARGETS, OUTPUTS)
    np.testing.assert_allclose(found[Output.PROBABILITY][0], theirs.clip(0, 1), atol=1e-8)


@pytest.mark.parametrize("most", [0, 29])
@pytest.mark.parametrize("method", [DisjunctiveEstimator, ConditionalEstimator])
def test_a_block_gets_the_share_of_its_points(samples, method, most):
    block, estimator, rules = Block((20, 20), 2), method(MODEL, (3,)), Neighbourhood(most)
    whole = Driver(samples, estimator, rules, support=Support(block)).at_points(TARGETS, OUTPUTS)
    parts = [
        Driver(samples, estimator, rules).at_points(at.T, OUTPUTS) for at in block.around(TARGETS.T)
    ]
    means = {out: np.mean([part[out] for part in parts], axis=0) for out in OUTPUTS}
    np.testing.assert_allclose(whole[Output.PROBABILITY], means[Output.PROBABILITY], atol=5e-3)
    assert (whole[Output.VARIANCE] < means[Output.VARIANCE]).all()


def test_order_relations_are_restored_and_counted():
    chances = np.array([[0.2, 0.5, -0.1], [0.9, 0.3, 1.2]])
    ordered, corrected = put_in_order([500, 300], chances)
    np.testing.assert_allclose(ordered, [[0.2, 0.4, 0], [0.9, 0.4, 1]])
    assert corrected.tolist() == [False, True, True]
