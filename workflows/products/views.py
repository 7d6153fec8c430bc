"""The plans and sections that show a map or a block model best, with the samples beside them."""

from __future__ import annotations

import numpy as np

from ...core.base.arrays import Floats
from ...core.space.grid import Grid
from ...formats.plots.slices import Slice
from ..data.dataset import Dataset


def plans_of(cells: Floats, grid: Grid, data: Dataset) -> list[Slice]:
    """Return the plans that show a model best, or the one plan of a flat map.

    They are at the benches that have a fifth, half and four fifths of the samples above them.
    """
    points, values, plans = data.points, data.values, []
    if not grid.benches:
        return [Slice("", ("X", "Y"), cells, grid.bounds, data.space.unwrapped(points), values)]
    inside, (benches, *_) = grid.cells_of(points)
    spread = benches if len(benches) else np.nonzero(np.isfinite(cells))[0]
    for bench in np.unique(np.quantile(spread, [0.2, 0.5, 0.8]).astype(np.intp)):
        near = np.flatnonzero(inside)[benches == bench]
        title = f"z = {grid.benches.middles[bench]:.10g}"
        plans.append(
            Slice(title, ("X", "Y"), cells[bench], grid.bounds, points[near, :2], values[near])
        )
    return plans


def sections_of(cells: Floats, grid: Grid, data: Dataset) -> list[Slice]:
    """Cut a model to the east and to the north, through the row and column with most samples."""
    if not grid.benches:
        return []
    points, sections = data.points, []
    inside, (_, rows, columns) = grid.cells_of(points)
    for along, across, lines, count in ((0, 1, rows, grid.rows), (1, 0, columns, grid.columns)):
        line = int(np.bincount(lines, minlength=count).argmax()) if len(lines) else count // 2
        cut = cells[:, line] if across else cells[:, ::-1, line]
        place = grid.centres(np.array(line), np.array(line))[across]
        near = inside & (np.abs(points[:, across] - place) <= grid.sides[across])
        bounds = grid.bounds[along], grid.benches.bottom, grid.bounds[along + 2], grid.benches.top
        title, shown = f"{'xy'[across]} = {place:.10g}", points[near][:, [along, 2]]
        sections.append(Slice(title, ("XY"[along], "Z"), cut, bounds, shown, data.values[near]))
    return sections
