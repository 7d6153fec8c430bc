"""The radial spectrum of each family in the plane, as the frequency at each quantile.

Frequencies are in radians for one practical range.
"""

from __future__ import annotations

from functools import cache

import numpy as np
from scipy.special import j1

from ..arrays import Floats
from ..variogram.families import FAMILIES, matern_scale

_HIGHEST = 1e9  # beyond it a wave is noise, and its phase only rounding


def frequencies(kind: str, shape: float, levels: Floats) -> Floats:
    if kind == "gaussian":
        return np.sqrt(-12 * np.log1p(-levels))
    if kind == "hole":
        return np.pi * np.sqrt(levels * (2 - levels))
    if kind in ("exponential", "matern"):
        nu = shape if kind == "matern" else 0.5
        return np.minimum(matern_scale(nu) * np.sqrt(np.expm1(-np.log1p(-levels) / nu)), _HIGHEST)
    return np.interp(levels, *_bounded_spectrum(kind, shape))


@cache
def _bounded_spectrum(kind: str, shape: float) -> tuple[Floats, Floats]:
    """Of a correlation that ends at its range: the share below w is w ∫ ρ(h) J₁(wh) dh."""
    distances = (np.arange(8000) + 0.5) / 8000
    correlation = FAMILIES[kind].correlation(distances.copy(), shape)
    grid = np.geomspace(0.02, 1000, 300)
    below = [frequency * np.mean(correlation * j1(frequency * distances)) for frequency in grid]
    return np.maximum.accumulate(below), grid
