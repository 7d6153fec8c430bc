"""A last look at results on their way out: bounds, and counts that the user should hear of."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...core.base.messages import Feedback, tr
from ...core.estimators.base import Output, Results
from ...core.samples.samples import Samples
from ..methods.value_limits import ValueLimits


class OutputChecks:
    def __init__(self, limits: ValueLimits, samples: Samples, cutoffs: Sequence[float]) -> None:
        self._limits, self._cutoffs = limits, cutoffs
        self._lowest = samples.values.min() if len(samples) else -math.inf
        self._negative_below = -1e-9 * samples.values.max() if self._lowest >= 0 else -math.inf
        self._bounded = self._negative = self._corrected = self._checked = 0

    def record_tile(self, results: Results) -> None:
        """It also applies the limits, in place."""
        self._bounded += self._limits.apply(results, self._cutoffs)
        if Output.ESTIMATE in results:
            self._negative += np.count_nonzero(results[Output.ESTIMATE] < self._negative_below)
        if Output.CORRECTED in results:
            self._corrected += np.count_nonzero(results[Output.CORRECTED] > 0)
            self._checked += np.count_nonzero(results[Output.CORRECTED] >= 0)

    def report(self, feedback: Feedback, offers_logarithms: bool) -> None:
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
            if offers_logarithms and self._lowest > 0:
                text += " " + tr("You can also krige the logarithms, with TRANSFORM.")
            feedback.warn(text.format(count=self._negative))
        if self._checked:
            feedback.info(
                tr(
                    "Order relations were corrected in {count} of {total} cells, where a "
                    "probability left 0 to 1 or rose with the cutoff."
                ).format(count=self._corrected, total=self._checked)
            )
