"""Holding any raster against its samples."""

from __future__ import annotations

from typing import Any

import numpy as np
from shapely.geometry import box

from ...core.base.arrays import ratio
from ...core.base.messages import Feedback, InputError, tr
from ...core.estimators.base import Output
from ...core.samples.statistics import Summary
from ...core.validation.swaths import MapCheck
from ...formats.reports.page import Report, labelled
from ...formats.reports.validation import check_report
from ..data.block_raster import BlockRaster, no_cells
from ..data.dataset import Dataset
from ..data.raster import RasterLike

_TOLERATED = 0.05  # of the mean, or of the standard deviation if that is larger


def number_labels() -> dict[str, str]:
    """Return the label of each number of the check, by its name in Processing."""
    return {
        "MAP_MEAN": tr("Mean of the map"),
        "DECLUSTERED_MEAN": tr("Declustered mean"),
        "DIFFERENCE": tr("Relative difference"),
        "SMOOTHING": tr("Variance of the map / of the samples"),
    }


class EstimateCheck:
    """An EstimateCheck compares a raster's mean, variance and swaths with its samples'."""

    def __init__(self, data: Dataset, raster: RasterLike, strips: int, feedback: Feedback) -> None:
        blocks = BlockRaster(raster, "RASTER", feedback)
        if blocks.metadata.get("JAZIDA_CONTENT") != Output.REALISATION.value:
            blocks.require(Output.ESTIMATE, tr("Give an estimate."))
        if not 1 <= strips <= 1000:
            raise InputError(tr("Use 1 to 1000 SWATHS."))
        points = blocks.space.unwrapped(data.crs.points_to(blocks.crs, data.points))
        spanned = (*points[:, :2].min(axis=0), *points[:, :2].max(axis=0))
        if not (np.isfinite(points).all() and box(*spanned).intersects(box(*blocks.grid.bounds))):
            raise no_cells("RASTER")
        samples = data.samples.moved_to(blocks.space, points)
        check = MapCheck(samples, blocks.grid, strips)
        for cells in blocks.cells():
            check.add(cells.centres, cells.values)
        if not check.cells.size:
            raise no_cells("RASTER")

        known = Summary.of(
            samples.values, check.weights if samples.weights is None else samples.weights
        )
        gap = check.cells.mean - known.mean
        shares = ratio(
            np.array([gap, check.cells.between]), np.array([abs(known.mean), known.variance])
        )
        self.numbers = dict(zip(number_labels(), (check.cells.mean, known.mean, *shares)))
        self._name, self._swaths = data.name, check.swaths()
        if abs(gap) > _TOLERATED * max(abs(known.mean), known.deviation):
            feedback.warn(
                tr(
                    "The map's mean, {0:.5g}, is far from the declustered samples', {1:.5g}. Look "
                    "for outliers that spread too far, or for cells far from any sample."
                ).format(check.cells.mean, known.mean)
            )

    def columns(self) -> dict[str, Any]:
        """Return a row for each strip along X, then along Y, and in a block model along Z."""
        names = "middle", "map", "declust", "sampled", "samples"
        axes = {"axis": [axis for axis, each in zip("xyz", self._swaths) for _ in each.middles]}
        return axes | dict(zip(names, map(np.concatenate, zip(*self._swaths))))

    def report(self) -> Report:
        """Return a page with the numbers and the swath plots."""
        means = self.numbers["MAP_MEAN"], self.numbers["DECLUSTERED_MEAN"]
        return check_report(
            self._name, means, labelled(number_labels(), self.numbers), self._swaths
        )
