"""A map as it will be, but small and in memory, with its verdict."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.estimators.base import Output
from ...core.space.grid import Bounds
from ..data.dataset import Dataset
from ..interpolation import Interpolation
from ..methods.method import Method
from ..region import Region
from ..setup import Setup
from .verdict import Verdict

_CELLS_ACROSS = 110


class Picture(NamedTuple):
    name: str
    content: Output
    cells: Floats
    bounds: Bounds


class Preview(NamedTuple):
    data: Dataset
    answer: Picture
    doubt: Picture
    verdict: Verdict

    @classmethod
    def of(cls, data: Dataset, method: Method, region: Region, setup: Setup) -> Preview:
        doubt = method.usual_outputs[1]
        outputs = method.answer, Output.STANDARD_ERROR if doubt is Output.VARIANCE else doubt
        layout = region.layout(data, setup.feedback, _CELLS_ACROSS)
        interpolation = Interpolation(data, method, outputs, setup)
        found, grid = interpolation.over_grid(layout, outputs), layout.grid
        cells = np.empty((2, grid.rows, grid.columns))
        for tile in found.tiles:
            cells[(..., *tile.window.slices)] = [tile.results[output][0] for output in outputs]
        first, second = (
            Picture(found.bands[output][0], found.contents[output], each, grid.bounds)
            for output, each in zip(outputs, cells)
        )
        return cls(interpolation.data, first, second, Verdict(interpolation))
