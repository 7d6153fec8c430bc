import numpy as np
import pytest

from jazida.core.samples.samples import Samples
from jazida.core.variogram.automatic import fit_automatically
from jazida.core.variogram.experimental import experimental_variogram
from support import data
from support.log import Recorder


def simulated(count, reach, nugget, seed=0):
    random = np.random.default_rng(seed)
    points = data.layout("uniform", count, random)
    values = data.gaussian_field(points / reach, lambda t: np.exp(-3 * t), random, nugget)
    return Samples.clean(points, values)


@pytest.mark.parametrize("count", [400, 2500])
def test_it_finds_the_model_that_made_the_field(count):
    log, distances = Recorder(), np.array([15, 40, 100.0])
    model = fit_automatically(simulated(count, 120, 0.2), feedback=log)
    assert model.along(distances, 30) == pytest.approx(1 - 0.8 * np.exp(-0.025 * distances), 0.25)
    assert "restricted maximum likelihood" in log.log and not log.warnings


@pytest.mark.parametrize(
    ("values", "warning"),
    [
        (lambda x, noise: noise, "pure nugget"),
        (lambda x, noise: x / 100 + noise, "have a trend"),
        (lambda x, noise: x / 100 + noise, "beyond the extent"),
    ],
)
def test_it_warns_of_what_it_cannot_model(values, warning):
    random, log = np.random.default_rng(1), Recorder()
    points = data.layout("uniform", 200, random)
    samples = Samples.clean(points, values(points[:, 0], random.normal(size=200)))
    fit_automatically(samples, feedback=log)
    assert warning in log.warnings


def test_a_large_layer_uses_a_stated_subsample_of_pairs():
    random, log = np.random.default_rng(0), Recorder()
    points = data.layout("uniform", 30_000, random)
    (lags,) = experimental_variogram(Samples.clean(points, points[:, 0]), feedback=log)
    assert "seeded random subsample" in log.log and lags.pairs.sum() < 4e7
    # For z = x, the mean of (h cos θ)² / 2 over all directions.
    assert lags.values[3:] == pytest.approx(lags.distances[3:] ** 2 / 4, rel=0.03)
