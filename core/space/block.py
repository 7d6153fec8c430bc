"""Blocks: the shapes whose mean is estimated, each represented by its sub-points."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import ClassVar

import numpy as np

from ..base.arrays import Floats, chunks
from ..base.messages import InputError, tr

MOST_DIVISIONS = 50
_LAGS_AT_ONCE = 200_000


@dataclass(frozen=True)
class Block:
    """A Block is a rectangle or a box around each target, cut in equal parts along each side."""

    is_rigid: ClassVar[bool] = True  # whether its sub-points have the same offsets everywhere

    sides: tuple[float, ...]  # to the east, to the north, and for a box upwards
    # The number of parts: one for all the sides, or one for each.
    divisions: int | tuple[int, ...] = 4
    inner: Block | None = None  # makes each sub-point the centre of a block of its own

    def __post_init__(self) -> None:
        counts = self._counts
        is_sound = min(counts) >= 1 and max(counts) <= MOST_DIVISIONS and min(self.sides) > 0
        if not is_sound or math.prod(counts) > MOST_DIVISIONS**2:
            raise InputError(
                tr(
                    "A block needs a size above 0, and 1 to {most} sub-points each way, with at "
                    "most {total} in all."
                ).format(most=MOST_DIVISIONS, total=MOST_DIVISIONS**2)
            )

    @property
    def count(self) -> int:
        """The number of sub-points."""
        return math.prod(self._counts)

    @property
    def offsets(self) -> Floats:
        """The sub-points' offsets from the centre, as (sides, sub-points)."""
        steps = [(np.arange(count) + 0.5) / count - 0.5 for count in self._counts]
        return _combinations(steps) * np.c_[list(self.sides)]

    def at(self, places: Floats) -> Block:
        """Return the block as it lies at these places, which on a plane is always the same.

        Coordinates are on the first axis.
        """
        return self

    def around(self, centres: Floats) -> Iterator[Floats]:
        """Yield each sub-point of the blocks at these centres (coordinates on the first axis)."""
        return (self._moved(centres.copy(), offset) for offset in self.offsets.T)

    def lags(self, dimensions: int) -> Iterator[tuple[Floats, Floats]]:
        """Yield the lags (dimensions, lags) between sub-points, with their shares of pairs."""
        steps = _combinations([np.arange(1 - count, count) / count for count in self._counts])
        shares = (1 - np.abs(steps)).prod(axis=0) / self.count
        yield self._lags(dimensions, steps * np.c_[list(self.sides)]), shares

    @property
    def _counts(self) -> list[int]:
        return np.broadcast_to(self.divisions, len(self.sides)).tolist()

    def _lags(self, dimensions: int, steps: Floats) -> Floats:
        return self._moved(np.zeros((dimensions, steps.shape[1])), steps)

    def _moved(self, places: Floats, offset: Floats) -> Floats:
        for axis, step in enumerate(offset):
            places[axis] += step
        return places


@dataclass(frozen=True, eq=False)
class TurnedBlocks(Block):
    """TurnedBlocks are the blocks of some targets, each turned to axes of its own.

    Its lags differ from target to target, so they carry the targets' array axes too.
    """

    is_rigid: ClassVar[bool] = False

    # (2, coordinates, 1, ...): where a unit of each side leads
    axes: Floats = field(default_factory=lambda: np.eye(2)[..., None])

    def _lags(self, dimensions: int, steps: Floats) -> Floats:
        targets = self.axes.shape[3:]
        places = np.zeros((dimensions, steps.shape[1], *targets))
        return self._moved(places, steps.reshape(*steps.shape, *[1] * len(targets)))

    def _moved(self, places: Floats, offset: Floats) -> Floats:
        places[: self.axes.shape[1]] += offset[0] * self.axes[0] + offset[1] * self.axes[1]
        return places


class Zone(Block):
    """A Zone is a block of any shape, given by nodes that each stand for an equal part of it."""

    def __init__(self, offsets: Floats) -> None:
        super().__init__((float(np.ptp(offsets)) or 1.0,), 1)
        self._offsets = offsets

    @property
    def count(self) -> int:
        """The number of nodes."""
        return self._offsets.shape[1]

    @property
    def offsets(self) -> Floats:
        """The nodes' offsets from the target, as (dimensions, nodes)."""
        return self._offsets

    def lags(self, dimensions: int) -> Iterator[tuple[Floats, Floats]]:
        """Yield the separations of all pairs of nodes, in batches, with equal shares."""
        for part in chunks(self.count, _LAGS_AT_ONCE // self.count):
            steps = self._offsets[:, part, None] - self._offsets[:, None]
            lags = self._lags(dimensions, steps.reshape(len(steps), -1))
            yield lags, np.full(lags.shape[1], self.count**-2.0)


def _combinations(steps: list[Floats]) -> Floats:
    return np.reshape(np.meshgrid(*steps, indexing="ij"), (len(steps), -1))
