"""A map as it will be, but small and in memory, with its verdict."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core.base.arrays import Floats
from ...core.estimators.base import Output
from ...core.space.grid import Bounds
from ..data.dataset import Dataset
from ..mapping.fitted_map import FittedMap
from ..mapping.region import Region
from ..methods.method import Method
from ..methods.run_options import RunOptions
from ..validation.verdict import Verdict

CELLS_ACROSS = 110


class Picture(NamedTuple):
    """A Picture is one small raster in memory, with its name and the box that it covers."""

    name: str
    content: Output
    cells: Floats
    bounds: Bounds


class Preview(NamedTuple):
    """A Preview shows a map before it is made: its answer, its uncertainty and its verdict."""

    data: Dataset
    answer: Picture
    doubt: Picture
    verdict: Verdict
    fitted_map: FittedMap

    @classmethod
    def of(cls, data: Dataset, method: Method, region: Region, options: RunOptions) -> Preview:
        """Fit the method, and compute its answer and its uncertainty on a coarse grid."""
        doubt = method.usual_outputs[1]
        outputs = method.answer, Output.STANDARD_ERROR if doubt is Output.VARIANCE else doubt
        layout = region.layout(data, options.feedback, CELLS_ACROSS)
        fitted_map = FittedMap(data, method, outputs, options)
        found, grid = fitted_map.over_grid(layout, outputs), layout.grid
        cells = np.empty((2, grid.rows, grid.columns))
        for tile in found.tiles:
            cells[(..., *tile.window.slices)] = [tile.results[output][0] for output in outputs]
        first, second = (
            Picture(found.bands[output][0], found.contents[output], each, grid.bounds)
            for output, each in zip(outputs, cells)
        )
        return cls(fitted_map.data, first, second, Verdict(fitted_map, layout.area), fitted_map)
