"""Grouping targets into patches: runs so close together that they share most neighbours.

Targets are put in an order, with a code each, such that those whose codes differ only in
the last j bits are near each other. A patch of level j is such a run, of up to 2ʲ targets.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints

_TOP_LEVEL = 7
# A patch's radius over its neighbourhood's. Larger patches spread the shared work over more
# targets, but leave each more to solve alone. The speed is flat around these values. Where
# many systems are solved for each search, sharing the search matters less.
BEST_RADIUS, BEST_RADIUS_FOR_MANY = 0.18, 0.11


def order_cells(mask: Bools) -> tuple[Ints, Ints, Ints]:
    """Rows, columns and codes of a window's masked cells, along a Z-shaped curve."""
    side = 1 << (max(mask.shape) - 1).bit_length()
    rows, columns = _z_curve(side)
    square = np.zeros((side, side), bool)
    square[: mask.shape[0], : mask.shape[1]] = mask
    codes = np.flatnonzero(square[rows, columns])
    return rows[codes], columns[codes], codes


def order_points(points: Floats) -> Ints:
    """An order for scattered points in which their position serves as the code."""
    return cKDTree(points, leafsize=2).indices


def group(
    targets: Floats, codes: Ints, reach: Callable[[Floats], Floats], best: float
) -> Iterator[Ints]:
    """Positions of the targets, as one array (patches, targets in each) for each level.

    `targets` has shape (dimensions, targets), and `reach` gives the neighbourhood's radius at
    such points. A patch that isn't full repeats its last target.
    """
    starts, counts = _runs(codes >> _TOP_LEVEL)
    low = np.minimum.reduceat(targets, starts, axis=1)
    high = np.maximum.reduceat(targets, starts, axis=1)
    radius = np.linalg.norm(high - low, axis=0) / 2
    with np.errstate(divide="ignore", invalid="ignore"):
        # Each level down halves the area.
        halvings = 2 * np.log2(radius / (best * reach((low + high) / 2)))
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
    """Move levels with too few patches to fill a batch one down, where they have company."""
    for level in range(levels.max(), levels.min(), -1):
        here = levels == level
        if counts[here].sum() >> level < 100:
            levels[here] -= 1
    return levels


def _runs(keys: Ints) -> tuple[Ints, Ints]:
    starts = np.flatnonzero(np.r_[True, keys[1:] != keys[:-1]])
    return starts, np.diff(np.r_[starts, len(keys)])


@lru_cache(maxsize=16)
def _z_curve(side: int) -> tuple[Ints, Ints]:
    codes = np.arange(side * side)
    rows, columns = np.zeros((2, side * side), np.intp)
    for bit in range(side.bit_length()):
        columns |= (codes >> (2 * bit) & 1) << bit
        rows |= (codes >> (2 * bit + 1) & 1) << bit
    return rows, columns
