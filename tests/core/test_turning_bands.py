import numpy as np
import pytest
from scipy import stats

from jazida.core.base.messages import Feedback
from jazida.core.estimators.simulation.bands import TurningBands
from jazida.core.variogram.families import FAMILIES
from jazida.core.variogram.text import parse_model

MODELS = [
    *(
        f"{kind}(2, 100)"
        for kind, family in FAMILIES.items()
        if family.arguments == ("sill", "range")
    ),
    "matern(2, 100, nu=0.2)",
    "matern(2, 100, nu=3)",
    "nugget(2)",
    "spherical(2, inf, minor=100, azimuth=30)",
    "nugget(0.4) + spherical(1, 200, minor=50, azimuth=60) + exponential(0.6, 40)",
]


@pytest.mark.parametrize("text", MODELS)
def test_fields_are_normal_and_have_their_models_variogram(text):
    model, random = parse_model(text), np.random.default_rng(0)
    bands, starts = TurningBands.of(model, 200, 1), random.uniform(7e6, 7.1e6, (100, 2))
    here = bands.at(starts, Feedback())
    assert stats.kstest(here.ravel() / 2**0.5, "norm").statistic < 0.015
    for step in ([3, 0], [0, 20], [30, 30], [-50, 40], [130, 0]):
        found = np.mean((bands.at(starts + step, Feedback()) - here) ** 2) / 2
        assert found == pytest.approx(
            model.semivariance(np.array(step, float)[:, None]).item(), rel=0.08
        )


@pytest.mark.parametrize(("lines", "has_streaks"), [(16, True), (2000, False)])
def test_enough_lines_leave_no_streaks(lines, has_streaks):
    """Streaks show as directions in which the field is far rougher than in others."""
    bands = TurningBands.of(parse_model("exponential(1, 30)"), 1, 0, lines)
    starts, turns = np.random.default_rng(0).uniform(0, 1000, (4000, 2)), np.arange(12) * np.pi / 12
    here = bands.at(starts, Feedback())
    rough = [
        np.var(bands.at(starts + 2 * np.array([np.cos(t), np.sin(t)]), Feedback()) - here)
        for t in turns
    ]
    assert (max(rough) / min(rough) > 1.2) == has_streaks
