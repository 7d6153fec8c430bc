"""A shortcut for disjunctive kriging, in which a few Hermite orders stand for all of them.

The kriging weights under ρᵏ change smoothly with k. So those of every order are close to a fixed
blend of those of a few orders, and only these few systems need solving.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Callable, NamedTuple

import numpy as np

from ..base.arrays import Floats
from ..solvers.system import System

# The share of the tolerance that the worst probe must meet. It is small, because a map has a
# thousand times as many cells.
_SHARE_OF_TOLERANCE = 0.1
_MOST_KEPT = 0.6  # of the orders, or little would be saved
_PROBED_COLUMNS = 8

# It solves a system at a few places among the samples, the probes, and returns its estimates
# (columns, probes) and variances (stages, probes).
SolveAtProbes = Callable[[System], tuple[Floats, Floats]]


class Blend(NamedTuple):
    """A Blend says which Hermite orders are solved, and how their weights give every order's."""

    orders: tuple[int, ...]  # rising, from 1
    shares: Floats  # (those orders, all the orders)


def blend_of(system: System, solve: SolveAtProbes, sizes: Floats, tolerance: float) -> Blend | None:
    """Find a few orders whose blend meets the tolerance, or None if too many are needed.

    An error in order k counts `sizes[k − 1]` times.
    """
    # Every order kriges the same few factors, which shows how their weights differ.
    some = np.unique(np.geomspace(1, len(sizes), _PROBED_COLUMNS).round().astype(np.intp)) - 1
    estimates, variances = solve(
        replace(system, values=np.tile(system.values[some], (len(sizes), 1)))
    )
    table = np.hstack([estimates.reshape(len(sizes), -1), 1 - variances]).T
    table, chosen = table[np.isfinite(table).all(axis=1)], [0]
    while len(table) > len(sizes) and len(chosen) < _MOST_KEPT * len(sizes):
        shares = np.linalg.lstsq(table[:, chosen], table, rcond=None)[0]
        misses = (table - table[:, chosen] @ shares) * sizes
        # The factors are uncorrelated, so their errors add up as if by chance.
        if np.linalg.norm(misses, axis=1).max() <= _SHARE_OF_TOLERANCE * tolerance:
            return Blend(tuple(order + 1 for order in chosen), shares)
        chosen = _improved(table, sizes, chosen)
    return None


def _improved(table: Floats, sizes: Floats, chosen: list[int]) -> list[int]:
    """Add the best further order, then exchange each but the first for the best in its place."""
    triangle = np.asarray(np.linalg.qr(table, mode="r"))

    def with_best(kept: list[int]) -> list[int]:
        basis = np.linalg.qr(triangle[:, kept])[0]
        left = triangle - basis @ (basis.T @ triangle)
        gains = np.square(left.T @ (left * sizes)).sum(axis=1) / (
            np.square(left).sum(axis=0) + 1e-30
        )
        gains[kept] = -1
        return sorted([*kept, int(gains.argmax())])

    chosen = with_best(chosen)
    for position in range(1, len(chosen)):
        chosen = with_best(chosen[:position] + chosen[position + 1 :])
    return chosen
