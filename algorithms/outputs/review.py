"""A last look at results on their way out: bounds, and counts that the user should hear of."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

import numpy as np

from ...core.driver import Tile
from ...core.estimators.base import Output, Results
from ...core.messages import InputError, tr
from ...core.samples import Samples
from .. import parameters as define
from ..parameters import Parameter
from ..run import Run

_IN_FIELD_UNITS = (Output.ESTIMATE, Output.QUANTILE, Output.REALISATION)


def bound_parameters() -> list[Parameter]:
    return define.advanced(
        define.number(
            "MIN_VALUE",
            tr("Lowest possible value"),
            tr("Estimates below it are raised to it: 0 for a grade or a thickness."),
        ),
        define.number(
            "MAX_VALUE",
            tr("Highest possible value"),
            tr("Estimates above it are lowered to it: 100 for a percentage."),
        ),
    )


class Review:
    def __init__(self, run: Run, samples: Samples) -> None:
        self._feedback = run.feedback
        self._low = run.number("MIN_VALUE") if run.is_set("MIN_VALUE") else -math.inf
        self._high = run.number("MAX_VALUE") if run.is_set("MAX_VALUE") else math.inf
        if self._low > self._high:
            raise InputError(tr("MIN_VALUE is above MAX_VALUE. Swap them."))
        never_negative = len(samples) and samples.values.min() >= 0
        self._negative_below = -1e-9 * samples.values.max() if never_negative else -math.inf
        self._bounded = self._negative = self._corrected = self._checked = 0

    def see(self, results: Results) -> None:
        """Applies the bounds in place."""
        if math.isfinite(self._low) or math.isfinite(self._high):
            for values in (results[output] for output in _IN_FIELD_UNITS if output in results):
                self._bounded += int(((values < self._low) | (values > self._high)).sum())
                np.clip(values, self._low, self._high, out=values)
        if Output.ESTIMATE in results:
            self._negative += int((results[Output.ESTIMATE] < self._negative_below).sum())
        if Output.CORRECTED in results:
            self._corrected += int((results[Output.CORRECTED] > 0).sum())
            self._checked += int((results[Output.CORRECTED] >= 0).sum())

    def seeing(self, tiles: Iterable[Tile]) -> Iterator[Tile]:
        for tile in tiles:
            self.see(tile.results)
            yield tile

    def report(self) -> None:
        if self._bounded:
            self._feedback.info(
                tr("Estimates moved to MIN_VALUE or MAX_VALUE: {count}.").format(
                    count=self._bounded
                )
            )
        if self._negative:
            self._feedback.warn(
                tr(
                    "No sample is negative, but {count} estimates are. Set MIN_VALUE to 0, or "
                    "krige the logarithms with TRANSFORM."
                ).format(count=self._negative)
            )
        if self._checked:
            self._feedback.info(
                tr(
                    "Order relations were corrected in {count} of {total} cells, where a "
                    "probability left 0 to 1 or rose with the cutoff."
                ).format(count=self._corrected, total=self._checked)
            )
