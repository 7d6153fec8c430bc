"""The rectangle whose mean is estimated, stood for by a lattice of sub-points."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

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

    def around(self, centres: Floats) -> Iterator[Floats]:
        """Each sub-point of the blocks at these centres (coordinates on the first axis)."""
        steps = (np.arange(self.divisions) + 0.5) / self.divisions - 0.5
        for east in steps * self.width:
            for north in steps * self.height:
                moved = centres.copy()
                moved[0] += east
                moved[1] += north
                yield moved

    def lags(self, dimensions: int = 2) -> tuple[Floats, Floats]:
        """The separations between sub-points (dimensions, lags), and each one's share of pairs."""
        steps = np.arange(1 - self.divisions, self.divisions) / self.divisions
        shares = (1 - np.abs(steps)) / self.divisions
        lags = np.zeros((dimensions, len(steps) ** 2))
        lags[:2] = np.reshape(np.meshgrid(steps * self.width, steps * self.height), (2, -1))
        return lags, np.outer(shares, shares).ravel()
