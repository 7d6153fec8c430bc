"""Lana's (1989) simulation study, on fields from Jazida's own turning bands.

The mean squared error of kriging with the true model, over that of Hardy's multiquadric.
"""

from __future__ import annotations

import numpy as np

from jazida import api
from jazida.core.base.messages import Feedback
from jazida.core.estimators.simulation.bands import TurningBands

NODES = np.indices((20, 20)).reshape(2, -1).T * 0.01
FIELDS = 100
PRINTED = {30: 0.87, 50: 0.95, 100: 0.98}  # her lowest ratio for each number of samples


def ratio(scale: float, variance: float, count: int, seed: int) -> float:
    """Return kriging's mean squared error over the multiquadric's, on simulated fields."""
    model = api.parse_model(f"exponential({variance}, {3 * scale})")
    random = np.random.default_rng(seed)
    errors = np.zeros(2)
    for field in TurningBands.of(model, FIELDS, seed).at(NODES, Feedback()):
        known, others = np.split(random.permutation(len(NODES)), [count])
        samples = api.Samples.clean(NODES[known], field[known])
        for n, estimator in enumerate((api.Kriging(model), api.Multiquadric(constant=False))):
            errors[n] += np.mean(
                (api.estimate(NODES[others], samples, estimator) - field[others]) ** 2
            )
    return errors[0] / errors[1]


def main() -> None:
    """Print the ratio for each of Lana's cases, and the lowest ones that she printed."""
    print("| Scale | Variance | 30 samples | 50 | 100 |\n|---|---|---|---|---|")
    cases = [(scale, variance) for scale in (0.1, 0.5, 1) for variance in (1, 2, 9, 25)]
    for seed, (scale, variance) in enumerate(cases):
        ratios = " | ".join(f"{ratio(scale, variance, count, seed):.3f}" for count in PRINTED)
        print(f"| {scale} | {variance} | {ratios} |", flush=True)
    print(f"| Lana's lowest | | {' | '.join(map(str, PRINTED.values()))} |")


if __name__ == "__main__":
    main()
