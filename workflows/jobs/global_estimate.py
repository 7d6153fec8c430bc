"""Summing a raster of block estimates, for the whole area or by zone."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...core.estimators.base import Output
from ...core.messages import Feedback, tr
from ...core.reserves.dispersion import Dispersion
from ...core.space.shapes import union
from ...formats.reports.page import Report, labelled
from ...formats.reports.reserves import global_report
from ..data.blocks import BlockRaster, no_cells
from ..data.polygons import Polygons
from ..data.raster import RasterLike
from ..data.rock import Rock, Scales


def number_labels() -> dict[str, str]:
    return {
        "TONNAGE": tr("Tonnage"),
        "MEAN": tr("Mean"),
        "QUANTITY": tr("Quantity"),
        "WITHIN": tr("Variance within blocks"),
        "BETWEEN": tr("Variance between blocks"),
        "VARIANCE": tr("Variance"),
    }


class GlobalEstimate:
    def __init__(
        self,
        estimates: RasterLike,
        variances: RasterLike | None,
        rock: Rock,
        zones: tuple[Sequence[str], Polygons] | None,
        feedback: Feedback,
    ) -> None:
        self._blocks = blocks = BlockRaster(estimates, "INPUT", feedback)
        blocks.require(Output.ESTIMATE, tr("Give an estimate."))
        self._variances = None if variances is None else _variances(variances, blocks, feedback)
        self._scales = Scales(rock, blocks.crs, blocks.space, feedback)
        polygons = dict(zip(zones[0], zones[1].in_crs(blocks.crs, feedback))) if zones else {}
        whole = self._within(union(list(polygons.values())) if zones else None)
        if not whole.size:
            raise no_cells("INPUT")
        if np.isnan(whole.within):
            feedback.warn(
                tr("Without an interpolation variance for every block, the variance is unknown.")
            )
        self.numbers = _numbers(whole)
        self._whole = whole
        self._parts = {name: self._within(each) for name, each in polygons.items()} or {
            tr("Whole area"): whole
        }

    def columns(self) -> dict[str, list[float]]:
        """A row for each zone, or one for the whole area."""
        rows = [_numbers(part) for part in self._parts.values()]
        return {name.lower(): [row[name] for row in rows] for name in self.numbers}

    def report(self) -> Report:
        units = self._scales.units
        facts = labelled(number_labels() | {"TONNAGE": units.amount}, self.numbers)
        return global_report(self._blocks.variable, self._whole, facts, units, self._parts)

    def _within(self, polygon: BaseGeometry | None) -> Dispersion:
        total = Dispersion()
        for cells in self._blocks.cells(polygon):
            sizes = np.nan_to_num(self._scales.tonnages(self._blocks.grid, cells.centres))
            spread = (
                self._variances.read(cells.window)[cells.mask]
                if self._variances
                else sizes * np.nan
            )
            total += Dispersion.of(cells.values, spread, sizes)
        return total


def _numbers(part: Dispersion) -> dict[str, float]:
    figures = part.size, part.mean, part.quantity, part.within, part.between, part.variance
    return dict(zip(number_labels(), figures))


def _variances(raster: RasterLike, blocks: BlockRaster, feedback: Feedback) -> BlockRaster:
    variances = BlockRaster(raster, "INTERPOLATION_VARIANCE", feedback)
    variances.require(
        Output.INTERPOLATION_VARIANCE,
        tr(
            "A kriging variance can't be summed over blocks. Give the estimator's "
            "OUTPUT_INTERPOLATION_VARIANCE."
        ),
    )
    variances.require_grid_of(blocks)
    return variances
