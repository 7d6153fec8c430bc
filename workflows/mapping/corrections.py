"""What is done to a map's results after its domains' estimators, at points and in tiles alike."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Collection, Sequence
from typing import ClassVar

import numpy as np

from ...core.base.arrays import Floats
from ...core.driver.engine import Tile
from ...core.estimators.base import Output, Results
from ...core.space.block import Block
from .region import TargetGrid


class Correction(ABC):
    """A Correction changes some of a map's results, by what no single domain's fit knows."""

    changes: ClassVar[Collection[Output]]
    # Whether it gives values to places that have none. Otherwise it changes those that have one.
    fills_gaps: ClassVar[bool] = False

    @abstractmethod
    def apply(self, results: Results, points: Floats, block: Block | None) -> None:
        """Correct, in place, the results (bands, points) at points or at the blocks around them.

        They hold at least one of the outputs that it changes.
        """


def correct(
    corrections: Sequence[Correction], results: Results, points: Floats, block: Block | None
) -> None:
    """Apply the corrections in turn, and in place, to the results (bands, points) at points."""
    for correction in corrections:
        if results.keys() & correction.changes:
            correction.apply(results, points, block)


def correct_tile(corrections: Sequence[Correction], tile: Tile, target: TargetGrid) -> None:
    """Apply the corrections in turn, and in place, to a tile, whose cells they get as points."""
    if not (corrections := [each for each in corrections if tile.results.keys() & each.changes]):
        return
    grid, window = target.grid, tile.window
    shape = grid.shape_of(window)
    bands = {output: each.reshape(-1, *shape) for output, each in tile.results.items()}
    if any(each.fills_gaps for each in corrections):
        mask = target.footprint.mask(window) if target.footprint else np.ones(shape, bool)
    else:  # the cells with a result are quicker to find than a block model's footprint
        mask = np.any([np.isfinite(each[0]) for each in bands.values()], axis=0)
    cells = {output: each[:, mask] for output, each in bands.items()}
    correct(corrections, cells, grid.centres_in(window, mask), target.block)
    for output, each in bands.items():
        each[:, mask] = cells[output]
