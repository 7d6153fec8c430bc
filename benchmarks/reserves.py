"""The bias of each case of recoverable reserves, over many simulated deposits."""

from __future__ import annotations

import logging

import numpy as np

from jazida import api
from support import deposit

DEPOSITS, SIDE, BLOCK, SAMPLES = 100, 1000, 20, 400
METHODS = "disjunctive", "conditional_expectation", "uniform_conditioning"
CASES = [(model, method) for model in ("true", "fitted") for method in METHODS]
NODES = np.indices((200, 200)).reshape(2, -1).T * 5 + 2.5
BLOCKS = (NODES // BLOCK @ [SIDE // BLOCK, 1]).astype(np.intp)
# The standard deviation of the logarithms, and cutoffs that about 60, 30 and 10 % of blocks reach.
SKEWS = {0.5: (0.9, 1.3, 1.8), 1.0: (0.9, 1.7, 3.3)}


def one_deposit(seed: int, spread: float) -> np.ndarray:
    """Simulate a deposit, and return its true reserves followed by those of each case.

    Each has a row for the tonnage and one for the metal, with a column for each cutoff.
    """
    random, cutoffs = np.random.default_rng(seed), SKEWS[spread]
    scores = 0.9**0.5 * deposit.field((200,) * 3, seed=seed)(NODES)
    grades = np.exp(spread * (scores + 0.1**0.5 * random.normal(size=len(NODES))))
    means = np.bincount(BLOCKS, grades) / np.bincount(BLOCKS)
    ore = np.less_equal.outer(cutoffs, means) * BLOCK**2
    found, rows = [[ore.sum(axis=1), ore @ means]], random.choice(len(NODES), SAMPLES, False)
    data = api.Dataset(NODES[rows], grades[rows])
    settings = {"pixel_size": 100, "extent": (0, 0, SIDE, SIDE), "clip": "none"}
    models = {
        "true": "nugget(0.1) + exponential(0.9, 200)",
        "fitted": api.fit_scores_variogram(data),
    }
    for model, method in CASES:
        curve = api.recoverable_reserves(
            data, cutoffs, block_size=BLOCK, method=method, model=models[model], **settings
        ).curve
        found.append([curve.tonnage, curve.metal])
    return np.array(found)


def main() -> None:
    """Print the mean error in tonnage and metal of each case, for each skew."""
    logging.getLogger("jazida").setLevel(logging.ERROR)
    print(
        "| Spread | Model | Method | Tonnage, % | Metal, % | Largest standard error |\n"
        + "|---" * 6
        + "|"
    )
    for spread in SKEWS:
        found = np.array([one_deposit(seed, spread) for seed in range(DEPOSITS)])
        errors = 100 * (found[:, 1:] - found[:, :1]) / found[:, 0].mean(axis=0)
        for case, own in zip(CASES, errors.swapaxes(0, 1)):
            cells = [", ".join(f"{each:+.1f}" for each in row) for row in own.mean(axis=0)]
            noise = own.std(axis=0).max() / DEPOSITS**0.5
            print(f"| {spread} | {' | '.join([*case, *cells])} | {noise:.1f} |", flush=True)
        print(f"The true shares are {(found[:, 0, 0].mean(axis=0) / SIDE**2).round(2)}.")


if __name__ == "__main__":
    main()
