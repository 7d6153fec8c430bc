"""Curves, weights and statistics use a data set's domains and its kind of value, or say why not."""

import numpy as np
import pytest
from scipy import stats
from shapely.geometry import box

from jazida import api
from support.log import Recorder

# Each sample stands for a square of 10, but the boundary passes 2 short of halfway between two.
POINTS = np.indices((10, 10)).reshape(2, -1).T * 10 + 5.0
WEST, SQUARE = POINTS[:, 0] < 30, box(0, 0, 100, 100)
ROCKS = {"ore": box(0, 0, 28, 100), "waste": box(28, 0, 100, 100)}
AREAS = np.select([POINTS[:, 0] == 25, POINTS[:, 0] == 35], [80, 120], 100)
GRADES = np.where(WEST, 8, 1) * np.random.default_rng(0).uniform(0.5, 1.5, 100)
TABLE = {"x": POINTS[:, 0], "y": POINTS[:, 1], "z": GRADES, "rock": np.where(WEST, "ore", "waste")}


@pytest.mark.parametrize("by_field", [False, True])
def test_each_domain_shrinks_towards_its_own_mean(by_field):
    given, areas = ((None, "rock"), 100 + 0 * AREAS) if by_field else ((ROCKS,), AREAS)
    data, cutoffs = api.Dataset.from_frame(TABLE, "z").with_domains(*given), [0, 1.1, 7]
    found = api.grade_tonnage(data, cutoffs, variance_ratio=0.25, correction="affine", mask=SQUARE)
    means = np.where(WEST, *(np.average(GRADES[own], weights=areas[own]) for own in (WEST, ~WEST)))
    blocks = (means + GRADES) / 2
    ore = np.less_equal.outer(cutoffs, blocks) * areas
    np.testing.assert_allclose([found.curve.tonnage, found.curve.metal], [ore.sum(1), ore @ blocks])
    assert found.groups["domain"].tolist() == ["ore"] * 3 + ["waste"] * 3
    np.testing.assert_allclose(found.groups["tonnage"], np.r_[ore @ WEST, ore @ ~WEST])
    np.testing.assert_allclose(api.decluster(data, mask=SQUARE).weights, areas / areas.sum())


def test_a_barren_domain_keeps_its_tonnage_and_an_unsampled_one_is_reported():
    data, log = api.Dataset(POINTS, GRADES * WEST), Recorder()
    rocks = ROCKS | {"dyke": box(58, 0, 62, 100)}
    given = {"block_size": 5, "model": "spherical(1, 30)", "mask": SQUARE, "feedback": log}
    found = api.grade_tonnage(data, [0, 1], domains=rocks, **given)
    np.testing.assert_allclose(found.curve.tonnage, [9600, 2800])
    assert '"dyke": The domain is left out' in str(log.warnings)


def test_describe_weighs_the_samples_of_each_domain():
    found = api.describe(api.Dataset(POINTS, GRADES, weights=AREAS).with_domains(ROCKS)).groups
    means = [np.average(GRADES[own], weights=AREAS[own]) for own in (WEST, ~WEST)]
    np.testing.assert_allclose(found["mean"], means)


def test_settings_without_effect_are_named():
    data, log = api.Dataset(POINTS, GRADES), Recorder()
    api.decluster(data.with_domains(ROCKS), "cells", cell_size=20, mask=SQUARE, feedback=log)
    api.decluster(data, cell_size=20, feedback=log)
    api.grade_tonnage(data, block_size=5, variance_ratio=0.5, feedback=log)
    assert str(log.warnings).count("is not used") == 4


@pytest.mark.parametrize("centre", [0, 100, 350])
def test_directions_get_scipys_circular_statistics(centre):
    degrees = (centre + np.random.default_rng(1).normal(0, 20, 100)) % 360
    data = api.Dataset(POINTS, degrees, kind="direction")
    described, weighted = api.describe(data), api.decluster(data, mask=box(0, 0, 110, 100))
    found = described.numbers
    assert found["MEAN"] == pytest.approx(stats.circmean(degrees, 360))
    assert found["STD_DEV"] == pytest.approx(stats.circstd(degrees, 360))
    turns = (degrees - centre + 180) % 360 - 180
    quartiles = (np.quantile(turns, [0.25, 0.5, 0.75]) + centre) % 360
    assert [found[name] for name in ("Q1", "MEDIAN", "Q3")] == pytest.approx(quartiles)
    doubled = np.r_[degrees, degrees[POINTS[:, 0] == 95]]
    assert weighted.mean == pytest.approx(stats.circmean(doubled, 360))
    assert all("mean direction" in each.report().html() for each in (described, weighted))


def test_the_interval_of_a_mean_direction_holds_the_truth_as_often_as_it_says():
    held = []
    for degrees in np.degrees(np.random.default_rng(0).vonmises(0, 2, (300, 100))):
        data = api.Dataset(POINTS, degrees, kind="direction")
        found = api.describe(data, confidence=0.8, test_mean=0).numbers
        held.append(found["MEAN_LOW"] > found["MEAN_HIGH"])  # so it passes north
        assert held[-1] == (found["MEAN_P"] > 0.2)
    assert np.mean(held) == pytest.approx(0.8, abs=0.06)


def test_codes_and_bearings_are_never_averaged_as_numbers():
    classes, log = api.Dataset.from_frame(TABLE, "rock", kind="class"), Recorder()
    with pytest.raises(api.InputError, match="holds directions"):
        api.grade_tonnage(api.Dataset(POINTS, GRADES * 20, kind="direction"))
    for job in api.grade_tonnage, api.describe:
        with pytest.raises(api.InputError, match="holds classes"):
            job(classes)
    weighted = api.decluster(classes, mask=SQUARE)
    assert np.isnan(weighted.mean) and "30.0%" in weighted.report().html()
    for job in api.grade_tonnage, api.describe, api.decluster:
        job(api.Dataset(POINTS, GRADES * 20, name="azimuth"), feedback=log)
    assert str(log.warnings).count("looks like a direction") == 3
