"""Which places of the open ground see each other, with no barrier or shore between them."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Bools, Floats, Ints, chunks
from .open_ground import OpenGround

_PAIRS_AT_ONCE = 200_000


class Sight:
    """Sight tells whether straight lines stay on the open ground.

    A place that is ashore, or on a barrier, looks out from the nearest open ground.
    """

    def __init__(self, ground: OpenGround) -> None:
        self._ground, self._walls = ground, ground.lattice.walls
        self._tree = cKDTree(self._walls.mean(axis=1), balanced_tree=False)

    def is_clear(self, eyes: Floats, lookers: Ints, targets: Floats) -> Bools:
        """Say whether each target is seen from its eye, whose position is in `lookers`."""
        is_clear = np.ones(len(targets), bool)
        eyes, targets = self._ground.just_inside(eyes), self._ground.just_inside(targets)
        reaches = np.zeros(len(eyes))
        np.maximum.at(reaches, lookers, np.linalg.norm(targets - eyes[lookers], axis=1))
        reaches += self._ground.lattice.step  # no wall is longer than a cell's diagonal
        order = np.argsort(lookers, kind="stable")
        starts = np.searchsorted(lookers[order], np.arange(len(eyes) + 1))
        for eye in np.flatnonzero(self._tree.query(eyes)[0] <= reaches):
            walls = self._walls[self._tree.query_ball_point(eyes[eye], reaches[eye])] - eyes[eye]
            own = order[starts[eye] : starts[eye + 1]]
            for part in chunks(len(own), _PAIRS_AT_ONCE // max(len(walls), 1) + 1):
                is_clear[own[part]] = ~_is_behind(targets[own[part]] - eyes[eye], walls)
        return is_clear


def _is_behind(targets: Floats, walls: Floats) -> Bools:
    """Say which targets some wall (walls, 2 ends, 2) hides from the origin."""

    def cross(a: Floats, b: Floats) -> Floats:
        return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]

    rays, first, last = targets[:, None], walls[:, 0], walls[:, 1]
    is_between_ends = (cross(rays, first) > 0) != (cross(rays, last) > 0)
    is_beyond = (cross(last - first, -first) > 0) != (cross(last - first, rays - first) > 0)
    return (is_between_ends & is_beyond).any(axis=1)
