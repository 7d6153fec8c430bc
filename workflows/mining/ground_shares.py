"""How much of the drilled ground each block stands for, where the ground's faces cut blocks."""

from __future__ import annotations

from dataclasses import replace
from itertools import product

import numpy as np

from ...core.base.arrays import Bools, Floats
from ...core.space.footprint import Footprint
from ...core.space.solid import Solid
from ..mapping.region import TargetGrid

_STEPS = 8  # each way across a block, at which the plan's outline is followed
_NEIGHBOURS = sorted(product((0, -1, 1), repeat=3), key=np.count_nonzero)[1:]


def ground_shares(layout: TargetGrid, span: tuple[float, float], known: Bools) -> Floats:
    """Return the ground that each estimated block stands for, as a share of its own volume.

    A block is estimated if its centre is in the ground. Counting such blocks whole would make a
    bed of 12 m into 10 or 15, in benches of 5. So each counts only its part in the ground, and
    also takes that of neighbours whose centre is outside. `span` is the model's bottom and top.
    """
    grid, solid = layout.grid, layout.footprint
    if not (grid.benches and isinstance(solid, Solid)):
        return known * 1.0
    flat = replace(grid, benches=None)
    fine = replace(
        flat,
        cell_width=grid.cell_width / _STEPS,
        cell_height=grid.cell_height / _STEPS,
        rows=grid.rows * _STEPS,
        columns=grid.columns * _STEPS,
    )
    in_plan = Footprint(fine, layout.area).mask(fine.whole)
    areas = in_plan.reshape(grid.rows, _STEPS, grid.columns, _STEPS).mean(axis=(1, 3))
    low, high = np.full((2, *areas.shape), np.nan)
    low[areas > 0], high[areas > 0] = solid.between(flat.centres_in(flat.whole, areas > 0))
    middles, height = grid.benches.middles[:, None, None], grid.benches.height
    tops = np.minimum(np.minimum(high, span[1]), middles + height / 2)
    bottoms = np.maximum(np.maximum(low, span[0]), middles - height / 2)
    shares = (areas * np.nan_to_num((tops - bottoms) / height).clip(0)).round(6)
    has_centre = Footprint(flat, layout.area).mask(flat.whole)
    is_outside = ~(has_centre & (middles >= low) & (middles <= high))
    givers, found = np.argwhere(is_outside & ~known & (shares > 0)), shares * known
    for step in _NEIGHBOURS:
        takers = tuple((givers + step).clip(0, np.subtract(known.shape, 1)).T)
        takes = known[takers]
        np.add.at(found, tuple(each[takes] for each in takers), shares[tuple(givers[takes].T)])
        givers = givers[~takes]
    return found
