"""Random fields, outlines and patterns of samples, from which the places are made."""

from __future__ import annotations

import numpy as np
from matplotlib.path import Path
from scipy.interpolate import CubicSpline


def noise(points: np.ndarray, reach: float, seed: int) -> np.ndarray:
    """Return a smooth standard normal field, whose patches are about `reach` across."""
    random = np.random.default_rng(seed)
    turns = random.normal(size=(300, 2)) * 2.5 / reach
    return np.cos(points @ turns.T + random.uniform(0, 2 * np.pi, 300)).sum(axis=1) / 150**0.5


def bump(points: np.ndarray, centre: tuple[float, float], radius: float) -> np.ndarray:
    """Return a round hill, which is 1 at its centre and about a third of that at its radius."""
    return np.exp(-((points - centre) ** 2).sum(axis=1) / radius**2)


def smooth_ring(corners: list[tuple[float, float]], count: int) -> np.ndarray:
    """Return a closed curve of `count` sides that passes through the corners."""
    closed = np.array([*corners, corners[0]], float)
    along = np.r_[0, np.cumsum(np.hypot(*np.diff(closed, axis=0).T) ** 0.5)]
    ring = CubicSpline(along, closed, bc_type="periodic")(np.linspace(0, along[-1], count + 1))
    return np.vstack([ring[:-1], ring[:1]]).round(1)


def within(ring: np.ndarray, points: np.ndarray) -> np.ndarray:
    """Return which of the points lie within a ring."""
    return Path(ring).contains_points(points)


def lattice(width: float, height: float, step: float) -> np.ndarray:
    """Return the centres of square cells that fill a box, row by row from the north."""
    x, y = np.meshgrid(np.arange(step / 2, width, step), np.arange(step / 2, height, step)[::-1])
    return np.c_[x.ravel(), y.ravel()]
