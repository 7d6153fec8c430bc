"""Grouping targets into patches: runs so close together that they share most neighbours.

Targets are put in an order, with a code each, such that those whose codes differ only in
the last j bits are near each other. A patch of level j is such a run, of up to 2ʲ targets.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Bools, Floats, Ints

_TOP_LEVEL = 7
# A patch's radius over its neighbourhood's. Larger patches spread the shared work over more
# targets, but leave each more to solve alone. The speed is flat around these values. Where
# many systems are solved for each search, sharing the search matters less.
BEST_RADIUS, BEST_RADIUS_FOR_MANY = 0.18, 0.11


def order_cells(mask: Bools, steps: Sequence[float] = ()) -> tuple[Ints, Ints]:
    """Return a window's masked cells (axes, cells) along a Z-shaped curve, and their codes.

    `steps` are the lengths of a cell along the mask's axes, as the search measures them.
    """
    cells, codes = _z_curve(mask.shape, tuple(steps) or (1.0,) * mask.ndim)
    kept = mask[tuple(cells)]
    return cells[:, kept], codes[kept]


def order_points(points: Floats) -> Ints:
    """Return an order for scattered points in which their position serves as the code."""
    return cKDTree(points, leafsize=2).indices


def group(
    targets: Floats, codes: Ints, reach: Callable[[Floats], Floats], best: float, dimensions: int
) -> Iterator[Ints]:
    """Yield the targets' positions as one array (patches, targets in each) for each level.

    `targets` has shape (dimensions, targets), and `reach` gives the neighbourhood's radius at
    such points. A patch that isn't full repeats its last target.
    """
    starts, counts = _runs(codes >> _TOP_LEVEL)
    low = np.minimum.reduceat(targets, starts, axis=1)
    high = np.maximum.reduceat(targets, starts, axis=1)
    radius = np.linalg.norm(high - low, axis=0) / 2
    with np.errstate(divide="ignore", invalid="ignore"):
        # Each level down halves the area, or the volume.
        halvings = dimensions * np.log2(radius / (best * reach((low + high) / 2)))
    levels = np.log2(counts) - np.nan_to_num(halvings)
    # A patch of few targets spends most on its search, so it does better somewhat larger.
    levels = np.clip(np.round(levels + np.clip(2.5 - levels / 2, 0, 0.8)), 0, _TOP_LEVEL)
    levels = _merge_rare(levels.astype(np.intp), counts)

    level_of_target = np.repeat(levels, counts)
    for level in np.unique(levels):
        members = np.flatnonzero(level_of_target == level)
        starts, counts = _runs(codes[members] >> level)
        yield members[starts[:, None] + np.minimum(np.arange(counts.max()), counts[:, None] - 1)]


def _merge_rare(levels: Ints, counts: Ints) -> Ints:
    """Move the patches of a level that is too rare to fill a batch one level down."""
    for level in range(levels.max(), levels.min(), -1):
        here = levels == level
        if counts[here].sum() >> level < 100:
            levels[here] -= 1
    return levels


def _runs(keys: Ints) -> tuple[Ints, Ints]:
    starts = np.flatnonzero(np.r_[True, keys[1:] != keys[:-1]])
    return starts, np.diff(np.r_[starts, len(keys)])


@lru_cache(maxsize=8)
def _z_curve(shape: tuple[int, ...], steps: tuple[float, ...]) -> tuple[Ints, Ints]:
    """Return a window's cells in the order of their codes, and those codes.

    Each further bit of a code doubles a patch along whichever axis it is shortest.
    """
    cells, bits = np.indices(shape, np.int32).reshape(len(shape), -1), [0] * len(shape)
    codes = np.zeros(cells.shape[1], np.int64)
    while axes := [axis for axis in range(len(shape)) if shape[axis] > 1 << bits[axis]]:
        axis = min(reversed(axes), key=lambda each: steps[each] * 2 ** bits[each])
        codes |= (cells[axis].astype(np.int64) >> bits[axis] & 1) << sum(bits)
        bits[axis] += 1
    order = np.argsort(codes)
    return cells[:, order], codes[order]
