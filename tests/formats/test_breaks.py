"""Round breaks for a map's colours."""

import numpy as np
import pytest

from jazida.core.estimators.base import Output
from jazida.formats.breaks import round_breaks
from jazida.formats.colours import scale_of
from jazida.formats.plots.maps import draw_cells
from jazida.formats.plots.style import new_figure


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


@pytest.mark.parametrize("breaks", [(), (1e20,)])
@pytest.mark.parametrize(
    ("level", "spread"),
    [(1.95643109846, 0), (1.95643109846, 1e-14), (2, 1e-11), (-3e8, 1e-6), (0, 0), (0, 1e-320)],
)
def test_a_map_that_varies_only_by_rounding_is_drawn_in_one_colour(level, spread, breaks):
    cells = level + spread * np.linspace(-1, 1, 100).reshape(10, 10)
    scale = scale_of(Output.ESTIMATE, cells)
    assert not scale.breaks and scale.low <= level <= scale.high
    figure, (axes,) = new_figure()
    draw_cells(axes, "depth", Output.ESTIMATE, cells, (0, 0, 1, 1), {}, breaks=breaks)
    assert np.ptp(axes.images[0].to_rgba(cells), axis=(0, 1)).max() < 0.02
    assert np.isfinite(figure.axes[1].get_ylim()).all()
