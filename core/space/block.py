"""The shape whose mean is estimated, stood for by sub-points."""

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
    """A rectangle or a box around each target, cut in equal parts along each side."""

    is_rigid: ClassVar[bool] = True  # whether its sub-points have the same offsets everywhere

    sides: tuple[float, ...]  # to the east, to the north, and for a box upwards
    divisions: int | tuple[int, ...] = 4  # of all the sides, or of each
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
        return math.prod(self._counts)

    @property
    def offsets(self) -> Floats:
        """(sides, sub-points), from the centre."""
        steps = [(np.arange(count) + 0.5) / count - 0.5 for count in self._counts]
        return _combinations(steps) * np.c_[list(self.sides)]

    def at(self, places: Floats) -> Block:
        """As it is at these places (coordinates on the first axis). A plane has it the same."""
        return self

    def around(self, centres: Floats) -> Iterator[Floats]:
        """Each sub-point of the blocks at these centres (coordinates on the first axis)."""
        return (self._moved(centres.copy(), offset) for offset in self.offsets.T)

    def lags(self, dimensions: int) -> Iterator[tuple[Floats, Floats]]:
        """Batches of the separations between sub-points (dimensions, lags), with their shares."""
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
    """Those of some targets, each with axes of its own. Its lags have the targets' axes too."""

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
    """Any shape, by nodes that each stand for as much of it."""

    def __init__(self, offsets: Floats) -> None:
        super().__init__((float(np.ptp(offsets)) or 1.0,), 1)
        self._offsets = offsets

    @property
    def count(self) -> int:
        return self._offsets.shape[1]

    @property
    def offsets(self) -> Floats:
        return self._offsets

    def lags(self, dimensions: int) -> Iterator[tuple[Floats, Floats]]:
        for part in chunks(self.count, _LAGS_AT_ONCE // self.count):
            steps = self._offsets[:, part, None] - self._offsets[:, None]
            lags = self._lags(dimensions, steps.reshape(len(steps), -1))
            yield lags, np.full(lags.shape[1], self.count**-2.0)


def _combinations(steps: list[Floats]) -> Floats:
    return np.reshape(np.meshgrid(*steps, indexing="ij"), (len(steps), -1))
