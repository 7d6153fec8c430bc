"""The rectangle whose mean is estimated, stood for by a lattice of sub-points."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Floats
from ..messages import InputError, tr

MOST_DIVISIONS = 50


@dataclass(frozen=True)
class Block:
    """A `width` × `height` rectangle around each target, cut in `divisions` parts each way."""

    width: float
    height: float
    divisions: int = 4
    inner: Block | None = None  # makes each sub-point the centre of a block of its own

    def __post_init__(self) -> None:
        if not (1 <= self.divisions <= MOST_DIVISIONS and self.width > 0 and self.height > 0):
            raise InputError(
                tr("A block needs a size above 0, and 1 to {most} sub-points each way.").format(
                    most=MOST_DIVISIONS
                )
            )

    @property
    def count(self) -> int:
        return self.divisions**2

    def at(self, places: Floats) -> Block:
        """As it is at these places (coordinates on the first axis). A plane has it the same."""
        return self

    def around(self, centres: Floats) -> Iterator[Floats]:
        """Each sub-point of the blocks at these centres (coordinates on the first axis)."""
        steps = (np.arange(self.divisions) + 0.5) / self.divisions - 0.5
        for east in steps * self.width:
            for north in steps * self.height:
                yield self._moved(centres.copy(), east, north)

    def lags(self, dimensions: int = 2) -> tuple[Floats, Floats]:
        """The separations between sub-points (dimensions, lags), and each one's share of pairs."""
        steps = np.arange(1 - self.divisions, self.divisions) / self.divisions
        shares = (1 - np.abs(steps)) / self.divisions
        east, north = np.reshape(np.meshgrid(steps * self.width, steps * self.height), (2, -1))
        return self._lags(dimensions, east, north), np.outer(shares, shares).ravel()

    def _lags(self, dimensions: int, east: Floats, north: Floats) -> Floats:
        return self._moved(np.zeros((dimensions, len(east))), east, north)

    def _moved(self, places: Floats, east: Floats | float, north: Floats | float) -> Floats:
        places[0] += east
        places[1] += north
        return places


@dataclass(frozen=True, eq=False)
class TurnedBlocks(Block):
    """Those of some targets, each with axes of its own. Its lags have the targets' axes too."""

    # (2, coordinates, 1, ...): where a unit of width and of height lead
    axes: Floats = field(default_factory=lambda: np.eye(2)[..., None])

    def _lags(self, dimensions: int, east: Floats, north: Floats) -> Floats:
        targets = self.axes.shape[3:]
        east, north = (each.reshape(-1, *[1] * len(targets)) for each in (east, north))
        return self._moved(np.zeros((dimensions, len(east), *targets)), east, north)

    def _moved(self, places: Floats, east: Floats | float, north: Floats | float) -> Floats:
        places[: self.axes.shape[1]] += east * self.axes[0] + north * self.axes[1]
        return places
