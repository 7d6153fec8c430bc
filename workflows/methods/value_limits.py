"""The lowest and the highest value that the user says are possible."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...core.base.arrays import Bools, Floats
from ...core.base.messages import InputError, tr
from ...core.estimators.base import Output, Results
from ...formats.crs import Crs
from ..data.raster import Raster

_IN_FIELD_UNITS = (Output.ESTIMATE, Output.QUANTILE, Output.INTERVALS, Output.REALISATION)


class LocalLimits(NamedTuple):
    """LocalLimits are the lowest and the highest possible value at each of some places."""

    low: Floats  # each is infinite where that side is open
    high: Floats
    is_unknown: Bools  # where a raster of limits has no data, and so sets none

    def admitting(self, values: Floats) -> LocalLimits:
        """Return the limits moved onto those of these values that pass them only by rounding.

        A raster keeps seven digits, so a sample that is at its limit may seem just beyond.
        """
        low, high = (
            np.where(np.abs(values - side) <= 1e-6 * np.abs(values), values, side)
            for side in (self.low, self.high)
        )
        return LocalLimits(low, high, self.is_unknown)


@dataclass(frozen=True)
class ValueLimits:
    """ValueLimits are the bounds that every result keeps to. None leaves a side open."""

    low: float | None = None
    high: float | None = None
    low_raster: Raster | None = None  # where a side has both, the stricter counts
    high_raster: Raster | None = None

    def __post_init__(self) -> None:
        if self.span[0] > self.span[1]:
            raise InputError(tr("MIN_VALUE is above MAX_VALUE. Swap them."))

    def __bool__(self) -> bool:
        return self.low is not None or self.high is not None or bool(self.rasters)

    @property
    def rasters(self) -> dict[str, Raster]:
        """The rasters of limits that were given, by the keys of their settings."""
        given = {"MIN_RASTER": self.low_raster, "MAX_RASTER": self.high_raster}
        return {key: raster for key, raster in given.items() if raster}

    @property
    def span(self) -> tuple[float, float]:
        """The two numbers, with an infinite one for an open side."""
        return (
            -math.inf if self.low is None else self.low,
            math.inf if self.high is None else self.high,
        )

    def at(self, points: Floats, crs: Crs) -> LocalLimits | None:
        """Return the limits at these points, or None if they are the same everywhere."""
        if not self.rasters:
            return None
        low, high = (
            raster.at(points, crs) if raster else np.full(len(points), side)
            for raster, side in zip((self.low_raster, self.high_raster), self.span)
        )
        is_unknown = np.isnan(low) | np.isnan(high)
        return LocalLimits(np.fmax(low, self.span[0]), np.fmin(high, self.span[1]), is_unknown)

    def apply(
        self, results: Results, cutoffs: Sequence[float], local: LocalLimits | None = None
    ) -> int:
        """Bring the results within the limits, in place, and return how many values were moved.

        The probabilities of reaching the `cutoffs` follow: every value reaches a cutoff that is
        not above the lowest, and none reaches one above the highest. `local` holds the limits at
        the results' places. Where those cross, no value is possible, and the results become NaN.
        """
        if not self:
            return 0
        moved, (low, high) = 0, local[:2] if local else self.span
        for values in (results[output] for output in _IN_FIELD_UNITS if output in results):
            moved += np.count_nonzero(((values < low) | (values > high)) & (low <= high))
            np.clip(values, low, high, out=values)
        if Output.PROBABILITY in results and cutoffs:
            # A block model has all its benches for one cutoff, and then for the next.
            for cutoff, chances in zip(
                cutoffs, np.split(results[Output.PROBABILITY], len(cutoffs))
            ):
                is_sure = np.isfinite(chances) & ((cutoff <= low) | (cutoff > high))
                np.copyto(chances, cutoff <= low, where=is_sure)
        for values in results.values() if local else ():
            values[:, low > high] = np.nan
        return moved
