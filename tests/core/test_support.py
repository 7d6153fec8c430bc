"""Change of support against the lognormal case, where it has a closed form, and its invariants."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist
from scipy.stats import norm

from jazida.core.driver.driver import Driver, Support
from jazida.core.estimators.base import Output
from jazida.core.estimators.probability import DisjunctiveEstimator
from jazida.core.mining.change_of_support import (
    Correction,
    ValueCovariance,
    corrected,
    support_coefficient,
)
from jazida.core.mining.consistency import Consistency
from jazida.core.mining.coproduct import Coproduct
from jazida.core.mining.curve import Curve
from jazida.core.mining.ladder import Ladder
from jazida.core.mining.recoverable import RecoverableReserves, Recovery, panel
from jazida.core.samples.anamorphosis import Anamorphosis
from jazida.core.samples.samples import Samples
from jazida.core.space.block import Block
from jazida.core.variogram.text import parse_model
from support import data

SIGMA = 0.6  # Z = exp(σY − σ²/2)
MODEL = parse_model("nugget(0.2) + exponential(0.8, 300)")
CUTOFFS = (0.0, 0.6, 1.0, 1.8)
WANTED = [Output.SHARE, Output.METAL, Output.GRADE]


def lognormal(count):
    return np.exp(SIGMA * norm.ppf((np.arange(count) + 0.5) / count) - SIGMA**2 / 2)


def share_and_metal(mean, log_variance):
    """Of a lognormal variable, above each cutoff."""
    with np.errstate(divide="ignore"):
        score = np.log(mean / np.array(CUTOFFS)[:, None]) / np.sqrt(log_variance)
    half = np.sqrt(log_variance) / 2
    return np.array([norm.cdf(score - half), mean * norm.cdf(score + half)])


def square(size, count):
    return ((np.indices((count, count)).reshape(2, -1).T + 0.5) / count - 0.5) * size


def value_covariance(a, b):
    return np.expm1(SIGMA**2 * 0.8 * np.exp(-cdist(a, b) / 100))


def test_block_variance_and_coefficient_of_a_lognormal():
    points = Anamorphosis.of(lognormal(100_000))
    variance = value_covariance(square(50, 50), square(50, 50)).mean()
    ratio = ValueCovariance(points, MODEL).variance_ratio((50, 50))
    assert ratio == pytest.approx(variance / np.expm1(SIGMA**2), rel=2e-3)
    assert support_coefficient(points, ratio) == pytest.approx(
        np.log1p(variance) ** 0.5 / SIGMA, 1e-3
    )


@pytest.mark.parametrize(
    "correction", [Correction.DISCRETE_GAUSSIAN, Correction.INDIRECT_LOGNORMAL]
)
def test_blocks_of_a_lognormal_are_lognormal(correction):
    blocks = corrected(Anamorphosis.of(lognormal(100_000)), 0.6, correction)
    curve = Curve.of(blocks.values, blocks.shares, CUTOFFS)
    expected = share_and_metal(1, np.log1p(0.6 * np.expm1(SIGMA**2)))[..., 0]
    np.testing.assert_allclose([curve.tonnage, curve.metal], expected, atol=1e-3)


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("correction", list(Correction)[:3])
def test_the_invariants_of_a_change_of_support(correction, seed):
    random = np.random.default_rng(seed)
    values = random.gamma(random.uniform(0.5, 4), size=200) * (random.random(200) > seed / 10)
    points, ratio = Anamorphosis.of(values, random.random(200)), random.uniform(0.1, 0.95)
    blocks = corrected(points, ratio, correction)
    cutoffs = np.linspace(0, values.max(), 40)
    by_point, by_block = (Curve.of(each.values, each.shares, cutoffs) for each in (points, blocks))
    assert blocks.mean == pytest.approx(points.mean, rel=1e-5)
    assert (np.diff(by_block.tonnage) <= 1e-12).all()
    assert not (np.diff(by_block.grade) < -1e-12).any()
    assert (by_block.benefit <= by_point.benefit + 1e-5).all()
    if correction is not Correction.INDIRECT_LOGNORMAL:  # which is exact only for a lognormal
        assert blocks.variance == pytest.approx(ratio * points.variance, rel=0.02)


@pytest.fixture(scope="module")
def samples():
    random = np.random.default_rng(0)
    points = data.layout("uniform", 900, random)
    scores = data.gaussian_field(points, lambda h: np.exp(-h / 100), random, 0.2)
    return Samples.clean(points, lognormal(900)[scores.argsort().argsort()]).with_weights(
        np.ones(900)
    )


def reserves(samples, method, centres, **settings):
    block = panel((100, 100), 25, method)
    estimator = RecoverableReserves(MODEL, CUTOFFS, 25, block, method, **settings)
    found = Driver(samples, estimator, support=Support(block)).at_points(centres, WANTED)
    return np.array([found[output] for output in WANTED])


def test_uniform_conditioning_of_a_lognormal(samples):
    centres, inside = square(800, 5) + 500, square(100, 5)
    matrix = value_covariance(samples.points, samples.points)
    np.fill_diagonal(matrix, np.expm1(SIGMA**2))
    sides = np.array([value_covariance(samples.points, inside + c).mean(axis=1) for c in centres])
    weights = np.linalg.solve(matrix, sides.T)
    panels, their_variance = 1 + (samples.values - 1) @ weights, (weights * sides.T).sum(axis=0)
    block_variance = value_covariance(square(25, 30), square(25, 30)).mean()
    expected = share_and_metal(panels, np.log1p(block_variance) - np.log1p(their_variance))
    found = reserves(samples, Recovery.UNIFORM_CONDITIONING, centres)
    np.testing.assert_allclose(found[:2], expected, atol=0.01)


def test_conditional_expectation_of_a_lognormal_and_disjunctive_kriging_near_it(samples):
    centres, inside = square(800, 4) + 500, square(25, 5)
    scores = (np.log(samples.values) + SIGMA**2 / 2) / SIGMA
    inverse = np.linalg.inv(
        0.8 * np.exp(-cdist(samples.points, samples.points) / 100) + 0.2 * np.eye(900)
    )
    variance, expected = 0.8 * np.exp(-cdist(inside, inside) / 100).mean(), []
    for block in square(100, 4):
        c = np.array(
            [
                0.8 * np.exp(-cdist(samples.points, inside + block + x) / 100).mean(1)
                for x in centres
            ]
        )
        left = variance - ((c @ inverse) * c).sum(axis=1)
        mean = np.exp(SIGMA * c @ inverse @ scores + SIGMA**2 * (left - variance) / 2)
        expected.append(share_and_metal(mean, SIGMA**2 * left))
    for method, tolerance in (
        (Recovery.CONDITIONAL_EXPECTATION, 0.02),
        (Recovery.DISJUNCTIVE, 0.05),
    ):
        errors = reserves(samples, method, centres)[:2] - np.mean(expected, axis=0)
        assert np.sqrt(np.mean(errors**2)) < tolerance


@pytest.mark.parametrize("method", Recovery)
def test_every_panel_keeps_the_invariants_and_loses_by_the_information_effect(samples, method):
    centres = square(1000, 8) + 500
    perfect, (share, metal, grade) = (
        reserves(samples, method, centres, control_spacing=s) for s in (None, 30)
    )
    np.testing.assert_allclose(share[0], 1, atol=1e-6)
    np.testing.assert_allclose(metal[0], perfect[1, 0], rtol=0.02)
    assert (np.diff(share, axis=0) <= 0).all() and share.min() >= 0
    assert not (np.diff(grade, axis=0) < -1e-9).any()
    assert (metal[2] - share[2]).sum() < 0.98 * (perfect[1, 2] - perfect[0, 2]).sum()


def test_disjunctive_kriging_gives_a_panel_the_mean_of_its_points(samples):
    centres, support = square(800, 5) + 500, Support(Block((100, 100), 16))
    by_points = Driver(samples, DisjunctiveEstimator(MODEL), support=support)
    expected = by_points.at_points(centres, [Output.ESTIMATE])[Output.ESTIMATE][0]
    np.testing.assert_allclose(
        reserves(samples, Recovery.DISJUNCTIVE, centres)[1, 0], expected, 0.01
    )


def test_reading_a_lognormal_off_a_ladder_gives_its_closed_form():
    blocks = Anamorphosis.of(lognormal(100_000))
    ladder = Ladder.at_scores(blocks, np.arange(-3, 4))
    found = [ladder.recovered(CUTOFFS, each) @ ladder.classes.shares for each in (1, blocks.values)]
    np.testing.assert_allclose(found, share_and_metal(1, SIGMA**2)[..., 0], atol=1e-4)


@pytest.mark.parametrize("method", Recovery)
@pytest.mark.parametrize("zeros", [0, 0.4])
def test_a_cutoffs_reserves_are_possible_and_ignore_the_other_cutoffs(samples, method, zeros):
    few = samples.subset(np.arange(0, 900, 12))
    few = few.with_values(np.where(few.values < np.quantile(few.values, zeros), 0, few.values**2))
    block, wanted = panel((100, 100), 50, method), [*WANTED, Output.COPRODUCT]
    second = Coproduct(np.sqrt(few.values) * np.random.default_rng(0).random(len(few)), MODEL)

    def figures(*cutoffs):
        estimator = RecoverableReserves(MODEL, cutoffs, 50, block, method, coproduct=second)
        driver = Driver(few, estimator, support=Support(block))
        found = driver.at_points(square(1000, 6) + 500, wanted)
        return np.array([found[output] for output in wanted])

    cutoffs = np.arange(121) / 20
    many = figures(*cutoffs)
    np.testing.assert_allclose(figures(2.0), many[:, [40]], rtol=1e-9, atol=1e-12)
    np.testing.assert_allclose(figures(2.0, 99, 0.5)[:, ::2], many[:, [40, 10]], 1e-9, 1e-12)
    ore, metal, _, coproduct = -np.diff(many, axis=1)
    assert ore.min() >= 0 and coproduct.min() >= -1e-12 and many[0].max() <= 1
    assert (metal >= cutoffs[:-1, None] * ore - 1e-12).all()
    assert (metal <= cutoffs[1:, None] * ore + 1e-12).all()


def test_correcting_the_order_makes_no_ore_out_of_noise():
    grades, random = np.arange(12.0), np.random.default_rng(0)
    truth = norm.sf(grades[:, None] - 0.5, random.normal(4, 1.5, 2000))
    truth[0] = 1
    kriged, means = truth + random.normal(0, 0.03, truth.shape), truth[1:].sum(axis=0)
    plain = Consistency(grades)
    assert plain.applied(kriged, means)[0][8].mean() > 1.2 * truth[8].mean()
    found = plain.unbiased_on(kriged, means).applied(kriged, means)[0]
    np.testing.assert_allclose(found.mean(axis=1), truth.mean(axis=1), atol=2e-3)
