"""A last look at results on their way out: bounds, and counts that the user should hear of."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, tr
from ...core.driver.driver import Driver
from ...core.estimators.base import Output, Results
from ...core.samples.samples import Samples
from ...core.search.neighbourhood import DEFAULT_MAX_POINTS
from ..data.dataset import Dataset
from ..methods.value_limits import ValueLimits
from .region import share_far_from_samples


class OutputChecks:
    """OutputChecks apply the value limits to results, and count what the user should hear of."""

    def __init__(
        self,
        limits: ValueLimits,
        samples: Samples,
        cutoffs: Sequence[float],
        offers_logarithms: bool,
    ) -> None:
        self._limits, self._cutoffs, self._offers_logarithms = limits, cutoffs, offers_logarithms
        self._lowest = samples.values.min() if len(samples) else -math.inf
        self._negative_below = -1e-9 * samples.values.max() if self._lowest >= 0 else -math.inf
        self._bounded = self._negative = self._corrected = self._checked = 0

    def record_tile(self, results: Results) -> None:
        """Apply the limits to some results, in place, and add them to the counts."""
        self._bounded += self._limits.apply(results, self._cutoffs)
        if Output.ESTIMATE in results:
            self._negative += np.count_nonzero(results[Output.ESTIMATE] < self._negative_below)
        if Output.CORRECTED in results:
            self._corrected += np.count_nonzero(results[Output.CORRECTED] > 0)
            self._checked += np.count_nonzero(results[Output.CORRECTED] >= 0)

    def report(self, feedback: Feedback) -> None:
        """Tell the user what was counted in all the results."""
        if self._bounded:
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
