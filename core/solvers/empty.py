"""Targets without any samples, for an unconditional simulation."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..base.arrays import chunks
from ..base.messages import Feedback
from .neighbours import Neighbours, Targets
from .system import Solution, System

_TARGETS_AT_ONCE = 1000


class EmptySolver:
    """An EmptySolver has no samples, and only hands out the targets."""

    window_side = 128

    def batches(self, targets: Targets, feedback: Feedback) -> Iterator[Neighbours]:
        """Yield the targets up to 1,000 at a time, with no neighbours."""
        for part in chunks(len(targets.places), _TARGETS_AT_ONCE):
            positions = np.arange(part.start, part.stop)[:, None]
            yield _NoNeighbours(
                listed=targets,
                positions=positions,
                targets=targets.places.T[:, None, part, None],
                index=np.empty((0, 1, 1), np.intp),
                points=np.empty((targets.places.shape[1], 0, 1, 1)),
                chosen=np.empty((0, 1, 1), bool),
                on_sample=np.full(positions.shape, -1),
                feedback=feedback,
            )


class _NoNeighbours(Neighbours):
    """_NoNeighbours are a batch of targets without samples, for which no system can be solved."""

    def _solve(self, system: System, variance: bool, weights: bool) -> Solution:
        raise ValueError("There are no samples to solve for.")
