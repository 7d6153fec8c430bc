"""Keeping the scatter among barren assays out of a variogram that is fitted to ranks."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats

# Shares of all the sum of squares: that which the lowest third may hold if it is barren, and that
# which all the values that are levelled may hold.
_IN_A_BARREN_THIRD, _NEGLIGIBLE = 2e-4, 3e-3


def with_barren_values_level(values: Floats) -> Floats:
    """Return the values with the barren ones made equal, if a third or more are barren.

    Assays near the detection limit differ by the laboratory's noise alone. That is nothing beside
    the ore's variation, but among ranks it would fill most of the scale, and pass for a nugget.
    """
    ordered, counts = np.sort(values), np.arange(1, len(values) + 1)
    excess = ordered - ordered[0]
    squares = np.cumsum(excess**2) - np.cumsum(excess) ** 2 / counts  # of the lowest so many
    if squares[len(values) // 3] > _IN_A_BARREN_THIRD * squares[-1]:
        return values
    # Equal values stay together, so those that tie with the first one too many are not barren.
    is_barren = values < ordered[np.count_nonzero(squares <= _NEGLIGIBLE * squares[-1])]
    return np.where(is_barren, values[is_barren].mean(), values) if is_barren.any() else values
