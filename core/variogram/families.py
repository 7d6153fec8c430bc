"""The shapes that a variogram structure can have.

Each is a function of t = distance / practical range, which it may overwrite, and of a shape
parameter that most ignore. It returns the correlation, or −γ if it has no sill.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Callable

import numpy as np
from scipy import optimize, special

from ..base.arrays import Floats

_TO_BASE_2 = 1 / math.log(2)  # powers of 2 are a third quicker than those of e


def _spherical(t: Floats, _: float) -> Floats:
    """Return 1 − γ for γ = 1.5t − 0.5t³, up to t = 1.

    It works in place, being the hot loop of most runs.
    """
    np.minimum(t, 1.0, out=t)
    correlation = np.square(t)
    correlation -= 3.0
    t *= 0.5
    correlation *= t
    correlation += 1.0
    return correlation


def _exponential(t: Floats, _: float) -> Floats:
    """Return 1 − γ for γ = 1 − exp(−3t)."""
    t *= -3.0 * _TO_BASE_2
    return np.exp2(t, out=t)


def _gaussian(t: Floats, _: float) -> Floats:
    """Return 1 − γ for γ = 1 − exp(−3t²)."""
    t *= t
    return _exponential(t, _)


def _cubic(t: Floats, _: float) -> Floats:
    """Return 1 − γ for γ = 7t² − 35/4 t³ + 7/2 t⁵ − 3/4 t⁷, up to t = 1."""
    np.minimum(t, 1.0, out=t)
    square = t * t
    return 1 + square * (t * (8.75 + square * (0.75 * square - 3.5)) - 7)


def _hole(t: Floats, _: float) -> Floats:
    """Return 1 − γ for γ = 1 − sin(πt) / πt, which meets the sill at t = 1 and then waves."""
    return np.sinc(t)


def _matern(t: Floats, nu: float) -> Floats:
    """Return 1 − γ for γ = 1 − 2 (x/2)^ν K_ν(x) / Γ(ν), where x = t × `matern_scale(ν)`."""
    t *= matern_scale(nu)
    return _matern_of_scaled(t, nu)


def _matern_of_scaled(x: Floats, nu: float) -> Floats:
    if nu in (0.5, 1.5, 2.5):  # a polynomial times exp(−x); in place, like the spherical
        correlation = np.multiply(x, -_TO_BASE_2, out=np.empty_like(x))
        np.exp2(correlation, out=correlation)
        if nu == 2.5:
            x *= 1 + x * (1 / 3)
        if nu > 0.5:
            x += 1
            correlation *= x
        return correlation
    with np.errstate(invalid="ignore", over="ignore"):
        correlation = (x / 2) ** nu * special.kv(nu, x) * (2 / special.gamma(nu))
    return np.where(np.isfinite(correlation), correlation, x < 1)  # K_ν overflows near 0


@lru_cache(maxsize=64)
def matern_scale(nu: float) -> float:
    """Return the x at which Matérn's correlation is exp(−3), as the exponential's is at t = 1."""

    def excess(x: float) -> float:
        return float(_matern_of_scaled(np.array(x), nu)) - math.exp(-3)

    return optimize.brentq(excess, 1e-9, 100, xtol=1e-15)


def _linear(t: Floats, _: float) -> Floats:
    """Return −γ for γ = t, where t is the distance itself."""
    return np.negative(t, out=t)


def _power(t: Floats, exponent: float) -> Floats:
    """Return −γ for γ = t^exponent, where t is the distance itself."""
    return -(t**exponent)


def _logarithmic(t: Floats, _: float) -> Floats:
    """Return −γ for γ = ln(1 + t)."""
    return -np.log1p(t)


@dataclass(frozen=True)
class Family:
    """A Family is a shape of variogram structure, with its function and its text's arguments."""

    correlation: Callable[[Floats, float], Floats]
    arguments: tuple[str, ...] = ("sill", "range")  # as written in the model text
    shape_limits: tuple[float, float] | None = None  # of `nu` or `exponent`, both excluded
    is_smooth: bool = False  # whether γ can start as a parabola
    most_dimensions: float = math.inf  # with more coordinates, its variances can be negative

    @property
    def has_sill(self) -> bool:
        """Whether γ levels off at a sill."""
        return "sill" in self.arguments

    @property
    def has_range(self) -> bool:
        """Whether it takes a range."""
        return "range" in self.arguments

    @property
    def anisotropy_arguments(self) -> tuple[str, ...]:
        """The names of the optional arguments that make it anisotropic in the model text."""
        return "minor" if self.has_range else "ratio", "vertical", "azimuth", "dip", "roll"


FAMILIES = {
    "spherical": Family(_spherical, most_dimensions=3),
    "exponential": Family(_exponential),
    "gaussian": Family(_gaussian, is_smooth=True),
    "matern": Family(_matern, ("sill", "range", "nu"), (0.04, 21), is_smooth=True),
    "cubic": Family(_cubic, is_smooth=True, most_dimensions=3),
    "hole": Family(_hole, is_smooth=True, most_dimensions=3),
    "linear": Family(_linear, ("slope",)),
    "power": Family(_power, ("slope", "exponent"), (0, 2), is_smooth=True),
    "logarithmic": Family(_logarithmic, ("slope", "range")),
}


def valid_kinds(kinds: Iterable[str], dimensions: int) -> list[str]:
    """Return those kinds, such as "matern 1.5", that are valid with so many coordinates."""
    return [kind for kind in kinds if FAMILIES[kind.split()[0]].most_dimensions >= dimensions]
