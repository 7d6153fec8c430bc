"""Where there is doubt, the resource classes claim less."""

import re

import numpy as np
import pytest

from jazida import api
from jazida.core.mining.classification import without_specks
from support.textbook import cell_centres


@pytest.mark.parametrize(("west", "east"), [(1, 3), (3, 1), (1, 4)])
def test_a_speck_with_equal_borders_on_two_classes_takes_the_poorer(west, east):
    classes = np.array([[west, west, 2, east, east]], float)
    assert without_specks(classes, 2) == 1
    assert classes.tolist() == [[west, west, max(west, east), east, east]]


def test_efficiency_is_measured_against_the_samples_variance_if_the_fitted_sill_is_higher():
    points = cell_centres(0, 0, 800, 800, 100)
    grades = points[:, 0] / 100 + np.random.default_rng(0).normal(0, 0.3, len(points))
    found = api.classify(
        api.Dataset(points, grades), rule="efficiency", limits=(0.9, 0.6, 0.2), pixel_size=100
    )
    assert found.model.sill > 1.5 * grades.var()
    stated = re.search(r"variance of at most (.+)\.$", found.reasons[0])[1].split(";")
    assert list(map(float, stated)) == pytest.approx(grades.var() * np.array([0.1, 0.4, 0.8]), 0.01)
