"""Moving several estimates as little as possible, so that they keep a sum or an order.

Each minimises Σ (moved − estimate)² / variance, so the least sure estimate gives way most. The
truth keeps the sum or the order too, so in that measure the result is never farther from it.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats

_LEAST_SHARE = 1e-6  # of the largest variance at a place, so that exact estimates can be compared


def with_sum(
    estimates: Floats, variances: Floats, total: float, limits: tuple[float, float]
) -> Floats:
    """Return parts (parts, ...) that sum to `total`, each within the limits.

    Where one part is NaN, so are they all.
    """
    shares, moved = _shares(variances), np.clip(estimates, *limits)
    # Each round shares out what is missing among the parts that have not reached their limit.
    for _ in estimates:
        missing = total - moved.sum(axis=0)
        free = shares * np.where(missing > 0, moved < limits[1], moved > limits[0])
        moved = np.clip(moved + missing * free / np.maximum(free.sum(axis=0), 1e-300), *limits)
    return moved


def in_falling_order(estimates: Floats, variances: Floats) -> Floats:
    """Return surfaces (surfaces, ...) of which none is above the one before it.

    It is isotonic regression: surface i is the least, over the starts a ≤ i, of the greatest, over
    the ends b ≥ i, of the weighted mean from a to b. A NaN stays, and moves no other.
    """
    is_known = np.isfinite(estimates)
    weights, values = is_known / _shares(variances), np.where(is_known, estimates, 0)
    ordered = np.full(estimates.shape, np.nan)
    for start in range(len(estimates)):
        totals = np.cumsum(weights[start:], axis=0)
        means = np.cumsum((weights * values)[start:], axis=0) / np.where(totals > 0, totals, np.nan)
        ordered[start:] = np.fmin(ordered[start:], np.fmax.accumulate(means[::-1])[::-1])
    return np.where(is_known, ordered, np.nan)


def _shares(variances: Floats) -> Floats:
    known = np.nan_to_num(variances)
    return np.maximum(known / np.maximum(known.max(axis=0), 1e-300), _LEAST_SHARE)
