"""Summing a raster of block estimates, for the whole area or by zone."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...core.base.messages import Feedback, for_caller, tr, with_argument_names
from ...core.estimators.base import Output
from ...core.samples.dispersion import Dispersion
from ...core.space.shapes import union
from ...formats.mining_reports.reserves import (
    add_groups,
    global_headline,
    global_report,
    global_titles,
)
from ...formats.reports.page import Report, labelled
from ..data.block_raster import BlockRaster, Cells, no_cells
from ..data.polygons import Polygons
from ..data.raster import RasterLike
from ..data.rock import Rock, Scales
from ..mapping.exports import to_frame
from .resource_groups import GroupSettings


def number_labels() -> dict[str, str]:
    """Return the label of each number of the result, by its name in Processing."""
    return {
        "TONNAGE": tr("Tonnage"),
        "MEAN": tr("Mean"),
        "QUANTITY": tr("Quantity"),
        "WITHIN": tr("Variance within blocks"),
        "BETWEEN": tr("Variance between blocks"),
        "VARIANCE": tr("Variance"),
    }


@with_argument_names(DOMAINS="domains", DOMAIN_FIELD="domain_field")
def global_estimate(
    estimates: RasterLike,
    variances: RasterLike | None = None,
    *,
    thickness: float | RasterLike = 1.0,
    density: float | RasterLike = 1.0,
    density_unit: str = "per_cubic_unit",
    feedback: Feedback | None = None,
    classes: RasterLike | None = None,
    domains: Any = None,
    domain_field: str | None = None,
    domain_raster: RasterLike | None = None,
) -> GlobalEstimate:
    """Sum a raster of blocks to a tonnage, a mean and a quantity.

    Parameters
    ----------
    estimates, variances
        The paths of an estimate, and of its interpolation variance.
    thickness, density, density_unit, feedback
        As for `grade_tonnage`.
    classes, domains, domain_field, domain_raster
        What to report the blocks by, as for `grade_tonnage`.
    """
    rock = Rock(thickness, density, density_unit)
    groups = GroupSettings(classes, domains, domain_field, domain_raster)
    return GlobalEstimate(estimates, variances, rock, None, groups, for_caller(feedback))


class GlobalEstimate:
    """A GlobalEstimate holds the sums of a raster of blocks, as `global_estimate` returns them.

    Its variances are of the grades, not of the mean's error.

    Attributes
    ----------
    numbers
        The figures of the whole raster, by the names that Processing gives them.
    groups
        Columns with the same for each class and domain, if those were given.
    """

    def __init__(
        self,
        estimates: RasterLike,
        variances: RasterLike | None,
        rock: Rock,
        zones: tuple[Sequence[str], Polygons] | None,
        groups: GroupSettings,
        feedback: Feedback,
    ) -> None:
        self._blocks = blocks = BlockRaster(estimates, "INPUT", feedback)
        blocks.require(Output.ESTIMATE, tr("Give an estimate."))
        self._variances = None if variances is None else _variances(variances, blocks, feedback)
        self._scales = Scales(rock, blocks.crs, blocks.space, feedback, blocks.grid.benches)
        polygons = dict(zip(zones[0], zones[1].in_crs(blocks.crs, feedback))) if zones else {}
        covered = union(list(polygons.values())) if zones else None
        whole = self._within(covered)
        if not whole.size:
            raise no_cells("INPUT")
        if np.isnan(whole.within):
            # Whoever gave none wants only the sums, such as a lake's volume, and has no fault.
            tell = feedback.warn if self._variances else feedback.info
            tell(tr("Without an interpolation variance for every block, the variance is unknown."))
        self.numbers = _numbers(whole)
        self._whole, self._unit = whole, blocks.metadata.get("JAZIDA_UNIT", "")
        feedback.info(global_headline(whole, self._scales.units, self._unit))
        self._parts = {name: self._within(each) for name, each in polygons.items()} or {
            tr("Whole area"): whole
        }
        self.groups: dict[str, Any] = {}
        if grouping := groups.of(blocks, feedback):
            sums = grouping.sums(blocks.cells(covered), self._of_cells)
            self.groups = grouping.table({key: _columns([each]) for key, each in sums.items()})

    def columns(self) -> dict[str, list[float]]:
        """Return a row for each zone, or one for the whole area."""
        return _columns(list(self._parts.values()))

    def to_frame(self) -> Any:
        """Return `groups` as a pandas frame, or `columns` if there are no groups."""
        return to_frame(self.groups or self.columns())

    def report(self) -> Report:
        """Make a page with the figures, whose `html()` is the text of a file."""
        units = self._scales.units
        titles = {key.upper(): title for key, title in global_titles(units, self._unit).items()}
        facts, name = labelled(number_labels() | titles, self.numbers), self._blocks.variable
        report = global_report(name, self._whole, facts, units, self._unit, self._parts)
        if self.groups:
            add_groups(report, self.groups, units)
        return report

    def _within(self, polygon: BaseGeometry | None) -> Dispersion:
        return sum(map(self._of_cells, self._blocks.cells(polygon)), Dispersion())

    def _of_cells(self, cells: Cells) -> Dispersion:
        sizes = np.nan_to_num(self._scales.tonnages(self._blocks.grid, cells.centres))
        spread = (
            self._variances.read(cells.window)[cells.mask] if self._variances else sizes * np.nan
        )
        return Dispersion.of(cells.values, spread, sizes)


def _columns(parts: Sequence[Dispersion]) -> dict[str, list[float]]:
    rows = list(map(_numbers, parts))
    return {name.lower(): [row[name] for row in rows] for name in number_labels()}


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
