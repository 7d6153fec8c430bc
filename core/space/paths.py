"""The lengths of the shortest paths over open ground, among landmarks that are spread over it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Bools, Floats, Ints
from ..base.messages import Feedback
from .cut_lattice import CutLattice

# A path along a shore is forced off the lattice's best line. An excess of up to this share of the
# distance, plus this many cells, is put down to that.
_SLACK, _SLACK_IN_CELLS = 0.01, 0.5


class Landmarks(NamedTuple):
    """Landmarks are some pieces of a lattice, with the distances between them.

    Those are in cells, as (landmarks, landmarks).
    """

    pieces: Ints
    straight: Floats
    paths: Floats  # the same as `straight` where nothing is in the way; infinite for no path


def landmarks(
    lattice: CutLattice, weights: Floats, closed: Bools, count: int, feedback: Feedback
) -> Landmarks:
    """Pick landmarks, each the farthest by path from those before, and measure their paths.

    A piece's distance is multiplied by its entry of `weights`, so landmarks lie closer together
    where that is high, and none lies where it is 0. No path crosses a `closed` piece.
    """
    graph, pieces = _graph(lattice, closed), list[int]()
    nearest, lengths = np.full(len(lattice), 1e30), list[Floats]()
    while len(pieces) < count and (scores := nearest * weights).max() > 0:
        feedback.check()
        pieces.append(int(scores.argmax()))
        found = dijkstra(graph, indices=pieces[-1])
        nearest = np.minimum(nearest, found)
        lengths.append(found[pieces])
    paths = np.zeros((len(pieces), len(pieces)))
    paths[np.tril_indices(len(pieces))] = np.concatenate(lengths)
    steps = np.abs(lattice.cells[pieces][:, None] - lattice.cells[pieces]).astype(float)
    straight = np.hypot(steps[..., 0], steps[..., 1])
    excess = paths + paths.T - _unobstructed(steps) - _SLACK * straight - _SLACK_IN_CELLS
    return Landmarks(np.array(pieces), straight, straight + np.maximum(excess, 0))


def are_linked(lattice: CutLattice, first: Ints, second: Ints, limits: Floats) -> Bools:
    """Say which pairs of pieces are joined by a path that is no longer than their limit."""
    graph, linked = _graph(lattice, np.zeros(len(lattice), bool)), np.empty(len(first), bool)
    for piece in np.unique(first):
        own = first == piece
        found = dijkstra(graph, indices=piece, limit=limits[own].max() / lattice.step)
        linked[own] = found[second[own]] * lattice.step <= limits[own]
    return linked


def _graph(lattice: CutLattice, closed: Bools) -> csr_matrix:
    """Link each piece to those that it reaches by a rook's, a bishop's or a knight's step."""
    east, north = (
        csr_matrix((np.ones(pairs.shape[1]), tuple(pairs)), shape=(len(lattice),) * 2)
        for pairs in (each[:, ~closed[each].any(axis=0)] for each in lattice.links)
    )
    steps = east + north
    for upright in (north, north.T):
        steps += east @ upright + upright @ east + east @ upright @ east + upright @ east @ upright
    links = (steps + steps.T).tocoo()
    lengths = np.hypot(*(lattice.cells[links.row] - lattice.cells[links.col]).T.astype(float))
    return csr_matrix((lengths, (links.row, links.col)), shape=links.shape)


def _unobstructed(steps: Floats) -> Floats:
    """Return the length of the lattice's own best path for steps (..., 2) of 0 or more.

    It is up to 2.7 % longer than the straight line. Taking it off leaves exactly no detour on open
    ground.
    """
    short, long = steps.min(axis=-1), steps.max(axis=-1)
    knights = np.minimum(short, long - short)
    return 5**0.5 * knights + 2**0.5 * (short - knights) + (long - short - knights)
