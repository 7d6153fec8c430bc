"""Scores are taken on the right samples, and set against the right baselines."""

import numpy as np
import pytest

from jazida import api
from jazida.core.estimators.base import INTERVALS
from jazida.core.validation.scores import Errors, rank
from support import deposit


def test_a_method_gains_nothing_in_a_ranking_by_skipping_the_hardest_sample():
    observed, variance = np.zeros(4), np.ones(4)
    skipping = Errors(observed, np.array([2, -2, 2, np.nan]), variance)
    complete = Errors(observed, np.array([1, 1, -1, 50.0]), variance)
    ranked = rank([skipping, complete])
    assert [(each.position, each.errors.rmse) for each in ranked] == [(1, 1), (0, 2)]


def test_a_sample_on_an_end_of_its_interval_is_within_it():
    """A dry day is on the lower end of any interval that starts at no rain."""
    observed = np.array([0, 1, 2, 3.0])
    ends = np.tile([[0.0], [2.0]], (len(INTERVALS), len(observed)))
    assert Errors(observed, np.ones(4), np.ones(4), ends).coverage() == 3 / 4


def test_spatial_blocks_never_split_a_leaning_hole():
    table = deposit.composites(across=4, each=8, lean=0.6)
    given = api.Dataset(deposit.xyz(table), table["grade"], holes=table["hole"])
    fitted = api.fit(given, api.InverseDistance())
    folds = fitted.cross_validate("spatial_blocks", folds=4, block_size=20).columns()["fold"]
    assert len(set(folds)) == 4
    assert len(set(zip(table["hole"], folds))) == len(set(table["hole"]))


def test_a_map_of_classes_is_set_against_the_class_that_is_commonest_in_the_samples():
    random = np.random.default_rng(0)
    soils = random.permutation(["clay"] * 30 + ["sand"] * 12 + ["silt"] * 8)
    given = api.Dataset(random.uniform(0, 1000, (50, 2)), soils, kind="class")
    found = api.fit(given, api.Classes()).cross_validate()
    assert found.confusion.sum(axis=0).max() != pytest.approx(30)  # the map's own commonest
    assert "60% from the commonest class" in found.verdict
