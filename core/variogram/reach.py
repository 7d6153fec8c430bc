"""How far a model's structures reach together."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..base.numbers import significant
from .model import Model, main_proportions


def distances_of_rise(
    model: Model, shares: Sequence[float], farthest: float, ceiling: float = math.inf
) -> tuple[float, ...]:
    """Return the distances, along the longest axis, where γ has made these shares of its rise.

    The rise is counted from the nugget.

    The rise ends at the distance `farthest`, or where γ reaches `ceiling`.
    """
    shape, distances = main_proportions(model.structures), np.geomspace(2e-5, 1, 4000) * farthest
    axis = shape.axes[np.argmax(shape.lengths) if model.has_depth else 0]
    rise = np.maximum.accumulate(model.semivariance(np.outer(axis, distances)) - model.nugget)
    reached = np.searchsorted(
        rise, np.multiply(shares, np.clip(ceiling - model.nugget, 0, rise[-1]))
    )
    return tuple(significant(float(each), 2) for each in distances[reached])
