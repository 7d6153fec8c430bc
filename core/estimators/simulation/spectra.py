"""The radial spectrum of each family, as the frequency at each quantile.

Frequencies are in radians for one practical range.
"""

from __future__ import annotations

from functools import cache

import numpy as np
from scipy.special import betaincinv, gammaincinv, j1

from ...base.arrays import Floats
from ...variogram.families import FAMILIES, matern_scale

_HIGHEST = 1e9  # beyond it a wave is noise, and its phase only rounding


def frequencies(kind: str, shape: float, levels: Floats, dimensions: int = 2) -> Floats:
    """Return a family's radial frequencies at the quantile `levels` of its spectrum."""
    if kind == "gaussian":
        return np.sqrt(12 * gammaincinv(dimensions / 2, levels))
    if kind == "hole":  # in space, all its waves have one length
        return np.pi * np.sqrt(levels * (2 - levels)) ** (3 - dimensions)
    if kind in ("exponential", "matern"):
        nu = shape if kind == "matern" else 0.5
        share = np.maximum(betaincinv(nu, dimensions / 2, 1 - levels), 1e-300)
        return np.minimum(matern_scale(nu) * np.sqrt(1 / share - 1), _HIGHEST)
    return np.interp(levels, *_bounded_spectrum(kind, shape, dimensions))


@cache
def _bounded_spectrum(kind: str, shape: float, dimensions: int) -> tuple[Floats, Floats]:
    """Tabulate the spectrum of a correlation ρ that ends at its range, as shares and frequencies.

    The share below the frequency w is w ∫ ρ(h) B(wh) dh.

    B(x) is J₁(x) in the plane, and 2 (sin x / x − cos x) / π in space.
    """

    def bessel(x: Floats) -> Floats:
        return j1(x) if dimensions == 2 else 2 * (np.sin(x) / x - np.cos(x)) / np.pi

    distances = (np.arange(8000) + 0.5) / 8000
    correlation = FAMILIES[kind].correlation(distances.copy(), shape)
    grid = np.geomspace(0.02, 1000, 300)
    below = [w * np.mean(correlation * bessel(w * distances)) for w in grid]
    return np.maximum.accumulate(below), grid
