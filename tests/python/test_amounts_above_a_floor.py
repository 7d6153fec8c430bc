"""Dry neighbours make rain less likely, but they don't make the rain that falls any lighter."""

import numpy as np
import pytest
from scipy.stats import norm

from jazida import api
from support import data


def test_at_the_edge_of_the_rain_its_amounts_keep_their_true_distribution():
    cutoffs, sums = (0.01, 9, 10, 11), np.zeros(4)
    for seed in range(4):
        random = np.random.default_rng(seed)
        points = random.uniform(0, 1000, (150, 2))
        is_wet = data.gaussian_field(points, lambda h: np.exp(-h / 150), random) > 0
        rain = is_wet * random.normal(10, 1, len(points))
        fitted = api.fit(api.Dataset(points, rain), api.Automatic(cutoffs=cutoffs))
        found = fitted.predict(random.uniform(0, 1000, (300, 2)), outputs="probability")
        chances = np.array(list(found.values()))
        sums += chances[:, chances[0] < 0.5].sum(axis=1)
    # Each cutoff's chance given that it rains, over the places that are more likely dry.
    assert sums[1:] / sums[0] == pytest.approx(norm.sf(cutoffs[1:], 10, 1), abs=0.1)
