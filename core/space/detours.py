"""The space in which distances go round barriers.

The lengths of paths can't be put into a variogram, since its matrices might not be positive
definite. So the detours become extra coordinates, which differ across a barrier by about the way
round it. Distances are then straight again, and every method works as it does anywhere else.
"""

from __future__ import annotations

from typing import ClassVar

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Floats, Ints
from ..base.machine import run_linear_algebra
from ..base.messages import Feedback
from .cut_spline import CutSpline
from .open_ground import OpenGround
from .paths import landmarks
from .routed import Routed
from .scaling import extra_coordinates
from .space import Space

_FEWEST_LANDMARKS, _MOST_LANDMARKS, _SAMPLES_FOR_A_LANDMARK = 128, 256, 16
_CLOSER_AT_WALLS = 3.0
_FAN = 3.6, 1.0  # past a loose end, where its two sides blend: the width in cells, and the spread
_HALF_AS_CLOSE_AT = 0.15  # of the samples' span, as a distance from the nearest of them


class Detours(Routed):
    """Detours is a space whose extra coordinates jump at barriers, and are smooth elsewhere.

    A point that is not on open ground has the extra coordinates of the nearest that is.
    """

    is_flat: ClassVar[bool] = False

    def __init__(self, base: Space, ground: OpenGround, extra: CutSpline) -> None:
        super().__init__(base)
        self._ground, self._extra = ground, extra

    @property
    def dimensions(self) -> int:  # type: ignore[override]
        """The number of coordinates of a place."""
        return 2 + self._extra.columns

    @property
    def position_axes(self) -> int:
        """The number of coordinates that say where a place is, before those of the detours."""
        return 2

    def to_places(self, points: Floats) -> Floats:
        """Turn points into their places in the space beneath, followed by the extra coordinates."""
        flat = self.base.to_places(points)
        known = np.isfinite(flat).all(axis=1)
        extra = np.full((len(flat), self._extra.columns), np.nan)
        extra[known] = self._extra.at(*self._ground.nearest_open(flat[known]))
        return np.hstack([flat, extra])

    def to_points(self, places: Floats) -> Floats:
        """Turn places back into points, for which their first two coordinates are enough."""
        return self.base.to_points(places[:, :2])

    def onto(self, places: Floats) -> Floats:
        """Return the nearest places on open ground, with the extra coordinates that hold there."""
        flat, pieces = self._ground.nearest_open(places[:, :2])
        return np.hstack([flat, self._extra.at(flat, pieces)])

    def level(self, starts: Floats, steps: Floats) -> Floats:
        """Return steps in the direction that a map shows, but as long as the way round."""
        flat = steps[:2]
        return flat * np.linalg.norm(steps, axis=0) / np.maximum(np.hypot(*flat), 1e-300)


def with_detours(
    base: Space, ground: OpenGround, parts: Ints, samples: Floats, feedback: Feedback
) -> Space:
    """Return the space of the paths over some parts of the ground, or `base` if all are straight.

    The paths are known best near the barriers and near `samples`, which are places in `base`.
    """
    lattice = ground.lattice
    gaps = cKDTree(samples, balanced_tree=False).query(lattice.centres)[0]
    weights = np.where(ground.is_at_wall, _CLOSER_AT_WALLS, 1.0) * np.isin(lattice.parts, parts)
    weights /= 1 + gaps / (_HALF_AS_CLOSE_AT * np.ptp(samples, axis=0).max())
    is_slack = ground.past_loose_ends(*_FAN)
    weights[is_slack] = 0
    count = np.clip(len(samples) // _SAMPLES_FOR_A_LANDMARK, _FEWEST_LANDMARKS, _MOST_LANDMARKS)
    # Rounding keeps ties among the pieces the same in any unit and on any machine.
    marks = landmarks(
        lattice, weights.round(6), ground.past_loose_ends(0.75), int(count) + len(parts), feedback
    )
    extra = run_linear_algebra(lambda: extra_coordinates(marks.straight, marks.paths, feedback))
    if not extra.shape[1]:
        return base
    extra *= lattice.step
    spline = run_linear_algebra(
        lambda: CutSpline(lattice, marks.pieces, extra, is_slack, ground.is_at_frame)
    )
    return Detours(base, ground, spline)
