"""Costs, losses, fitted laws, co-products and reconciliation."""

import numpy as np
import pytest
from scipy import stats

from jazida import api
from support import data, deposit
from support.log import Recorder

TABLE = data.smooth_table(100)
CUTOFFS = np.array([0, 4.5, 5.5])


def dataset():
    return api.Dataset(data.xy(TABLE), TABLE["z"], weights=np.ones(100))


def test_the_break_even_cutoff_joins_the_curve_and_dilution_follows_the_loss():
    costs = {"price": 5, "recovery": 0.8, "fixed_cost": 14, "mining_cost": 2, "stripping_ratio": 2}
    mining = api.Mining(**costs, ore_loss=0.1, dilution=0.25, dilution_grade=1)
    found = api.grade_tonnage(dataset(), CUTOFFS, mining=mining).columns()
    assert found["cutoff"].tolist() == [0, 4.5, 5, 5.5]
    assert found["grade"][2] == pytest.approx(TABLE["z"][TABLE["z"] >= 5].mean())
    np.testing.assert_allclose(found["m_tonnage"], found["tonnage"] * 0.9 * 1.25)
    np.testing.assert_allclose(found["m_grade"], (found["grade"] + 0.25) / 1.25)


@pytest.mark.parametrize("settings", [{"recovery": 85}, {"price": 9}, {"fixed_cost": 3}])
def test_costs_that_give_no_cutoff_are_refused(settings):
    with pytest.raises(api.InputError):
        api.Mining(**settings)


@pytest.mark.parametrize("name", ["normal", "lognormal"])
@pytest.mark.parametrize("ratio", [1, 0.6])
def test_a_fitted_law_gives_scipys_curve(name, ratio):
    mean, variance = TABLE["z"].mean(), ratio * TABLE["z"].var()
    spread = np.sqrt(np.log1p(variance / mean**2))
    law = {
        "normal": stats.norm(mean, variance**0.5),
        "lognormal": stats.lognorm(spread, scale=mean * np.exp(-(spread**2) / 2)),
    }[name]
    curve = api.grade_tonnage(dataset(), CUTOFFS, distribution=name, variance_ratio=ratio).curve
    np.testing.assert_allclose(curve.share, law.sf(CUTOFFS), 1e-6)
    grades = [law.expect(lb=each, ub=30, conditional=True) for each in CUTOFFS]
    np.testing.assert_allclose(curve.grade, grades, 1e-6)


@pytest.mark.parametrize("method", ["disjunctive", "conditional_expectation"])
def test_a_coproduct_is_what_selecting_simulated_blocks_recovers(method):
    nodes = np.indices((120, 120)).reshape(2, -1).T * 5 + 2.5
    blocks, found, truths = (nodes // 20 @ [30, 1]).astype(int), [], []
    for seed in range(3):
        first, other = (deposit.field((60,) * 3, seed=seed + n, waves=300)(nodes) for n in (0, 50))
        main, second = np.exp(0.7 * first), np.exp(0.6 * (0.8 * first + 0.6 * other))
        rows = (nodes % 25 == 12.5).all(axis=1)
        table = {"x": nodes[rows, 0], "y": nodes[rows, 1], "cu": main[rows], "au": second[rows]}
        curve = api.recoverable_reserves(
            api.Dataset.from_frame(table, "cu"),
            [1, 1.6],
            block_size=20,
            method=method,
            model="exponential(1, 60)",
            coproduct="au",
            pixel_size=60,
            extent=(0, 0, 600, 600),
            clip="none",
        ).columns()
        grades = [np.bincount(blocks, each) / 16 for each in (main, second)]
        truths.append([grades[1][grades[0] >= each].mean() for each in (1, 1.6)])
        found.append(curve["co_grade"])
    # The co-product's own mean, 1.2, is 20 and 35 % lower.
    np.testing.assert_allclose(np.mean(found, axis=0), np.mean(truths, axis=0), 0.05)


def production(seed):
    random, stages = np.random.default_rng(seed), ("model", "plan", "control", "mine", "plant")
    tonnage, grade = random.uniform(800, 1200, (5, 4)), random.uniform(1, 2, (5, 4))
    table = {f"{stage}_tonnage": each for stage, each in zip(stages, tonnage)}
    table |= {f"{stage}_grade": each for stage, each in zip(stages, grade)}
    return table, tonnage, grade


@pytest.mark.parametrize("seed", range(3))
def test_reconciliation_gives_each_ratio_and_their_products(seed):
    table, tonnage, grade = production(seed)
    found = api.reconcile(table)
    for name, amounts in {"tonnage": tonnage, "grade": grade, "metal": tonnage * grade}.items():
        factors = [found.columns()[f"f{n}_{name}"] for n in (1, 2, 3, 4)]
        np.testing.assert_allclose(factors, amounts[1:] / amounts[:-1])
        np.testing.assert_allclose(found.columns()[f"long_{name}"], np.prod(factors, axis=0))
        np.testing.assert_allclose(found.columns()[f"short_{name}"], np.prod(factors[1:], axis=0))
    means = np.average(grade, axis=1, weights=tonnage)
    assert found.numbers()["F4_GRADE"] == pytest.approx(means[4] / means[3])


def test_periods_are_added_up_in_order_and_a_gap_spoils_only_its_own_factors():
    table, tonnage, _ = production(0)
    table["month"] = ["Feb 2026", "Dec 2025", "Feb 2026", "Jan 2026"]
    table["plant_tonnage"] = [*tonnage[4, :3], None]
    found = api.reconcile(table, "month")
    assert found.periods == ["2025-12", "2026-01", "2026-02"]
    f1, f4 = (found.columns()[name] for name in ("f1_tonnage", "f4_tonnage"))
    assert f1[2] == pytest.approx(tonnage[1, [0, 2]].sum() / tonnage[0, [0, 2]].sum())
    assert np.isnan(f4).tolist() == [False, True, False] and np.isfinite(f1).all()
    assert found.numbers()["F4_TONNAGE"] == pytest.approx(np.divide(*tonnage[[4, 3], :3].sum(1)))


def test_a_row_of_totals_is_not_a_period():
    table = {"month": ["a", "b", "Total"], "mine_tonnage": [1, 2, 3], "plant_tonnage": [2, 2, 9]}
    found = api.reconcile(table, "month", feedback=(log := Recorder()))
    assert found.numbers()["F4_TONNAGE"] == 4 / 3 and '"Total" is a sum' in log.warnings
