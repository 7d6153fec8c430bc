"""A last look at results on their way out: bounds, and counts that the user should hear of."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...core.base.arrays import Bools, Floats
from ...core.base.messages import Feedback, InputError, tr
from ...core.base.numbers import readable
from ...core.driver.driver import Driver
from ...core.driver.engine import Tile
from ...core.estimators.base import Output, Results
from ...core.search.neighbourhood import DEFAULT_MAX_POINTS
from ...core.space.grid import Grid
from ..data.dataset import Dataset
from ..methods.value_limits import LocalLimits, ValueLimits
from .region import share_far_from_samples


class OutputChecks:
    """OutputChecks apply the value limits to results, and count what the user should hear of."""

    def __init__(
        self,
        limits: ValueLimits,
        data: Dataset,
        cutoffs: Sequence[float],
        offers_logarithms: bool,
    ) -> None:
        self._crs, samples = data.crs, data.samples
        self._limits, self._cutoffs, self._offers_logarithms = limits, cutoffs, offers_logarithms
        self._lowest = samples.values.min() if len(samples) else -math.inf
        self._negative_below = -1e-9 * samples.values.max() if self._lowest >= 0 else -math.inf
        self._bounded = self._negative = self._corrected = self._checked = 0
        self._unknown = self._crossed = 0

    def record_tile(self, tile: Tile, grid: Grid) -> None:
        """Apply the limits to a tile's results, in place, and add them to the counts."""
        local = None
        if self._limits.rasters:
            is_mapped = _has_result(tile.results)
            rows, columns = np.nonzero(is_mapped)
            # Every bench of a block model has the limits of its place on the map.
            centres = grid.centres(rows + tile.window.row, columns + tile.window.column)
            local = LocalLimits(*(np.zeros(is_mapped.shape, kind) for kind in (float, float, bool)))
            for whole, found in zip(local, self._limits.at(centres, self._crs) or ()):
                whole[is_mapped] = found
        self._record(tile.results, local)

    def record_points(self, results: Results, points: Floats) -> None:
        """Apply the limits to the results at some points, in place, and add them to the counts."""
        self._record(results, self._limits.at(points, self._crs))

    def _record(self, results: Results, local: LocalLimits | None) -> None:
        if local:
            is_mapped = _has_result(results)
            self._unknown += np.count_nonzero(local.is_unknown & is_mapped)
            self._crossed += np.count_nonzero((local.low > local.high) & is_mapped)
        self._bounded += self._limits.apply(results, self._cutoffs, local)
        if Output.ESTIMATE in results:
            self._negative += np.count_nonzero(results[Output.ESTIMATE] < self._negative_below)
        if Output.CORRECTED in results:
            self._corrected += np.count_nonzero(results[Output.CORRECTED] > 0)
            self._checked += np.count_nonzero(results[Output.CORRECTED] >= 0)

    def report(self, feedback: Feedback) -> None:
        """Tell the user what was counted in all the results."""
        rasters = ", ".join(self._limits.rasters)
        if self._unknown:
            feedback.warn(
                tr(
                    "Places where a raster of limits has no data, and so limits nothing: {count}. "
                    "Check the extent and the CRS of {rasters}."
                ).format(count=self._unknown, rasters=rasters)
            )
        if self._crossed:
            feedback.warn(
                tr(
                    "Places left without a result, since the lowest possible value is above the "
                    "highest there: {count}. Check {rasters}."
                ).format(count=self._crossed, rasters=rasters)
            )
        if self._bounded and rasters:
            text = tr("Estimates moved to the limits, with those of {rasters}: {count}.")
            feedback.info(text.format(count=self._bounded, rasters=rasters))
        elif self._bounded:
            feedback.info(
                tr("Estimates moved to MIN_VALUE or MAX_VALUE: {count}.").format(
                    count=self._bounded
                )
            )
        if self._negative:
            text = tr(
                "No sample is negative, but some estimates are ({count}). Set MIN_VALUE to 0."
            )
            if self._offers_logarithms and self._lowest > 0:
                text += " " + tr("You can also krige the logarithms, with TRANSFORM.")
            feedback.warn(text.format(count=self._negative))
        if self._checked:
            feedback.info(
                tr(
                    "Order relations were corrected in {count} of {total} cells, where a "
                    "probability left 0 to 1 or rose with the cutoff."
                ).format(count=self._corrected, total=self._checked)
            )


def _has_result(results: Results) -> Bools:
    return np.isfinite(next(iter(results.values()))).any(axis=0)


def check_limits_at_samples(data: Dataset, limits: ValueLimits, feedback: Feedback) -> None:
    """Refuse rasters of limits that seem swapped, and warn of samples that lie beyond them."""
    if not (len(data) and (local := limits.at(data.points, data.crs))):
        return
    rasters = ", ".join(limits.rasters)
    if np.mean(local.low > local.high) > 0.5:
        raise InputError(
            tr(
                "The lowest possible value is above the highest at most of the samples. Check "
                "{rasters}, and swap the limits if they are the wrong way round."
            ).format(rasters=rasters)
        )
    local = local.admitting(data.values)
    excess = np.maximum(local.low - data.values, data.values - local.high)
    if count := np.count_nonzero(excess > 0):
        feedback.warn(
            tr(
                "Samples beyond their limits: {count} of {total}, by up to {most}. The map keeps "
                "to the limits. Check that the values have the unit and the datum of {rasters}."
            ).format(count=count, total=len(data), most=readable(excess.max()), rasters=rasters)
        )


def warn_of_distant_neighbours(driver: Driver, feedback: Feedback) -> None:
    """Warn if the search takes so many samples that the interpolation variance isn't local."""
    # Raising the weights until none is negative gives every neighbour a say, however far.
    rules = driver.neighbourhood
    count = rules.for_samples(len(driver.samples)).max_points or 0
    if driver.estimator.matrices and count > 2 * DEFAULT_MAX_POINTS and rules.radius is None:
        feedback.warn(
            tr(
                "With {count} neighbours, the interpolation variance mostly reflects distant "
                "samples, and is too high. Set MAX_POINTS to about 12 for a local measure."
            ).format(count=count)
        )


def warn_of_targets(data: Dataset, points: Floats, results: Floats, feedback: Feedback) -> None:
    """Warn of target points that are far from all the samples, and of those without a result."""
    if share := share_far_from_samples(data, points):
        feedback.warn(
            tr(
                "Some targets ({share:.0%}) are far from all the samples, so their estimates are "
                "guesswork. Check that they are the right points, and their CRS."
            ).format(share=max(share, 0.01))
        )
    if missing := np.count_nonzero(np.isnan(results)):
        feedback.warn(
            tr(
                "Targets left NULL, for lack of a place, of neighbours or of raster data: {count}."
            ).format(count=missing)
        )
