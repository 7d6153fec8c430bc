"""Round breaks for a map's colours."""

import numpy as np
import pytest

from jazida.formats.breaks import round_breaks


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        (np.linspace(0, 100, 999), range(10, 100, 10)),
        (np.linspace(-0.33, 0.33, 999), [-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]),
        (np.r_[np.linspace(0, 100, 999), 1e6], range(10, 100, 10)),  # a peak has no say
        (np.geomspace(1, 1000, 999), [2, 5, 10, 20, 50, 100, 200, 500]),
        (np.r_[np.zeros(999), 3], [0.5, 1, 1.5, 2, 2.5]),
        (np.array([4, 4, np.nan]), []),
        (np.array([np.nan]), []),
    ],
)
def test_breaks_are_round_and_go_by_ratios_for_skewed_values(values, expected):
    assert round_breaks(values) == tuple(expected)


@pytest.mark.parametrize("seed", range(20))
def test_any_values_get_several_breaks_within_their_range(seed):
    random = np.random.default_rng(seed)
    values = random.lognormal(0, random.uniform(0.01, 6), 2000) * 10.0 ** random.integers(-9, 9)
    values[: random.choice([0, 1200])] = 0
    breaks = round_breaks(values)
    assert 3 <= len(breaks) <= 9 and values.min() < min(breaks) < max(breaks) < values.max()
