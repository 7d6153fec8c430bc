"""How much of the drilled ground each block stands for, where the ground's faces cut blocks."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import product
from typing import NamedTuple, cast

import numpy as np

from ...core.base.arrays import Bools, Floats, Ints, chunks
from ...core.space.footprint import Footprint
from ...core.space.shapes import contains
from ...core.space.solid import Solid
from ..data.domains import FieldDomains
from ..mapping.fitted_map import FittedMap
from ..mapping.region import TargetGrid
from ..products.block_parts import BlockParts, graded_parts, lattice_in, may_be_split

_BLOCKS_AT_ONCE = 10_000
_STEPS = 8  # each way across a block, at which the plan's outline is followed
_NEIGHBOURS = sorted(product((0, -1, 1), repeat=3), key=np.count_nonzero)[1:]


class Ground(NamedTuple):
    """Ground holds a row for each block of the grid that has some of the drilled ground."""

    cells: Ints  # the block's position in the flattened grid
    takers: Ints  # that of the estimated block which stands for it: itself, or a neighbour
    shares: Floats  # of the block's volume


def drilled_ground(layout: TargetGrid, span: tuple[float, float], known: Bools) -> Ground:
    """Return the ground that the estimated blocks stand for.

    A block is estimated if its centre is in the ground. Counting such blocks whole would make a
    bed of 12 m into 10 or 15, in benches of 5. So each counts only its part in the ground, and
    also takes that of neighbours whose centre is outside. `span` is the model's bottom and top.
    """
    grid, solid, cells = layout.grid, layout.footprint, np.flatnonzero(known)
    if not (grid.benches and isinstance(solid, Solid)):
        return Ground(cells, cells, np.ones(len(cells)))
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
    givers, pairs = np.argwhere(is_outside & ~known & (shares > 0)), [(cells, cells)]
    for step in _NEIGHBOURS:
        takers = (givers + step).clip(0, np.subtract(known.shape, 1))
        takes = known[tuple(takers.T)]
        given, taken = (
            np.ravel_multi_index(each[takes].T, known.shape) for each in (givers, takers)
        )
        pairs.append((given, taken))
        givers = givers[~takes]
    cells, takers = map(np.concatenate, zip(*pairs))
    return Ground(cells, takers, shares.ravel()[cells])


def parts_in_ground(
    parts: BlockParts,
    ground: Ground,
    kriging: FittedMap,
    layout: TargetGrid,
    span: tuple[float, float],
) -> BlockParts:
    """Return the parts with their shares of the ground, in place of those of whole blocks.

    On the edge, the ground that a block stands for has other rock than the block itself. A vein
    would grow if the barren ground beyond it were shared out like the block. So the domains are
    looked up in that ground.
    """
    grid, domains = layout.grid, kriging.data.domains
    size = math.prod(grid.shape_of(grid.whole))
    totals = np.bincount(ground.takers, ground.shares, size)
    scaled = parts._replace(shares=parts.shares * totals[parts.cells])
    edge = np.unique(ground.takers[(ground.cells != ground.takers) | (ground.shares < 1)])
    edge = edge[totals[edge] > 0]
    if not (len(edge) and isinstance(domains, FieldDomains) and may_be_split(kriging)):
        return scaled
    shares = {domain: np.zeros(len(edge)) for domain in kriging.fits}
    rows = np.flatnonzero(np.isin(ground.takers, edge))
    rows = rows[np.argsort(ground.cells[rows] % (grid.rows * grid.columns), kind="stable")]
    for chunk in chunks(len(rows), _BLOCKS_AT_ONCE):
        kriging.options.feedback.check()
        own = rows[chunk]
        points, weights = _points_in_ground(ground.cells[own], layout, span)
        found = domains.nearest.domains(points.reshape(-1, 3)).reshape(weights.shape)
        takers = np.searchsorted(edge, ground.takers[own])
        for domain, each in shares.items():
            np.add.at(each, takers, ground.shares[own] * (weights * (found == domain)).sum(axis=1))
    on_edge = np.isin(parts.cells, edge)
    known = np.full(len(edge), -1), np.full(len(edge), np.nan)
    _, firsts = np.unique(parts.cells[on_edge], return_index=True)
    places = np.searchsorted(edge, parts.cells[on_edge][firsts])
    known[0][places], known[1][places] = (
        parts.domains[on_edge][firsts],
        parts.grades[on_edge][firsts],
    )
    anew = graded_parts(kriging, grid, layout.block, edge, shares, known)
    return BlockParts(*(np.concatenate([old[~on_edge], new]) for old, new in zip(scaled, anew)))


def _points_in_ground(
    cells: Ints, layout: TargetGrid, span: tuple[float, float]
) -> tuple[Floats, Floats]:
    """Return points in the ground of each block, and the share of that ground each stands for."""
    grid, solid = layout.grid, cast(Solid, layout.footprint)
    centres = grid.centres(*np.unravel_index(cells, grid.shape_of(grid.whole)))
    # The blocks of one column share their points on the map, where the limits are costly.
    columns, firsts, owners = np.unique(
        cells % (grid.rows * grid.columns), return_index=True, return_inverse=True
    )
    lattice, height = lattice_in(columns), grid.sides[2]
    plan = centres[firsts, None, :2] + (lattice[..., :2] - 0.5) * grid.sides[:2]
    low, high, is_within = (
        each.reshape(plan.shape[:2])[owners]
        for each in (
            *solid.between(plan.reshape(-1, 2)),
            contains(layout.area, plan.reshape(-1, 2)),
        )
    )
    floors, roofs = centres[:, 2:] - height / 2, centres[:, 2:] + height / 2
    bottoms = np.fmax(low, np.maximum(floors, span[0]))
    lengths = (np.fmin(high, np.minimum(roofs, span[1])) - bottoms).clip(0)
    weights = lengths * (is_within & ~np.isnan(low) & ~np.isnan(high))
    weights[~weights.any(axis=1)] = 1  # a sliver that no point met
    heights = np.minimum(bottoms + lengths * lattice[owners, :, 2], roofs)
    return np.dstack([plan[owners], heights]), weights / weights.sum(axis=1, keepdims=True)
