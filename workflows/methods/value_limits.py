"""The lowest and the highest value that the user says are possible."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.base.messages import InputError, tr
from ...core.estimators.base import Output, Results

_IN_FIELD_UNITS = (Output.ESTIMATE, Output.QUANTILE, Output.INTERVALS, Output.REALISATION)


@dataclass(frozen=True)
class ValueLimits:
    """ValueLimits are the bounds that every result keeps to. None leaves a side open."""

    low: float | None = None
    high: float | None = None

    def __post_init__(self) -> None:
        if self.span[0] > self.span[1]:
            raise InputError(tr("MIN_VALUE is above MAX_VALUE. Swap them."))

    def __bool__(self) -> bool:
        return self.low is not None or self.high is not None

    @property
    def span(self) -> tuple[float, float]:
        """The two bounds, with an infinite one for an open side."""
        return (
            -math.inf if self.low is None else self.low,
            math.inf if self.high is None else self.high,
        )

    def apply(self, results: Results, cutoffs: Sequence[float]) -> int:
        """Bring the results within the limits, in place, and return how many values were moved.

        The probabilities of reaching the `cutoffs` follow: every value reaches a cutoff that is
        not above the lowest, and none reaches one above the highest.
        """
        if not self:
            return 0
        moved, (low, high) = 0, self.span
        for values in (results[output] for output in _IN_FIELD_UNITS if output in results):
            moved += np.count_nonzero((values < low) | (values > high))
            np.clip(values, low, high, out=values)
        if Output.PROBABILITY in results and cutoffs:
            # A block model has all its benches for one cutoff, and then for the next.
            for cutoff, chances in zip(
                cutoffs, np.split(results[Output.PROBABILITY], len(cutoffs))
            ):
                if not low < cutoff <= high:
                    chances[np.isfinite(chances)] = cutoff <= low
        return moved
