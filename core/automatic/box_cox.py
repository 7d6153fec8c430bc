"""The Box–Cox transform, which makes skewed values symmetric enough for kriging."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import boxcox, inv_boxcox

from ..base.arrays import Bools, Floats
from ..samples.samples import Samples

# The transform's origin lies outside the range of the samples, or the logarithm of the extreme
# value would be infinite. The gap is this quantile of the samples' distances from that extreme.
_GAP_QUANTILE = 0.1


@dataclass(frozen=True)
class BoxCoxPower:
    """A BoxCoxPower is the exponent λ of a Box–Cox transform, with the tail that it pulls in.

    A power of 1 changes nothing, and 0 is the logarithm.
    """

    power: float = 1.0
    low_tail: bool = False  # whether it pulls in the low values, instead of the high ones


POWERS = (
    BoxCoxPower(),
    *(BoxCoxPower(power, low) for low in (False, True) for power in (0.75, 0.5, 0.25, 0.0)),
)


@dataclass(frozen=True)
class BoxCoxTransform:
    """A BoxCoxTransform bends the samples' range onto 0 to 1, whatever their units.

        u = (z − low) / span
        y = B(1 + u / gap) / B(1 + 1 / gap),  where B(x) = (x^λ − 1) / λ, or ln x for λ = 0

    For a low tail, 1 − u and 1 − y take the places of u and y. Nothing is known of the curve beyond
    the samples, so there it goes on in a straight line. Every value then has a transform, and no
    forecast has an infinite mean.
    """

    bend: BoxCoxPower
    low: float
    span: float
    gap: float  # from the origin to the nearer end of the range, in spans

    @classmethod
    def of(cls, values: Floats, bend: BoxCoxPower, is_cut_off: bool = False) -> BoxCoxTransform:
        """Fit the transform with this power to the values. Constant values get a power of 1.

        Values that are cut off at a detection limit go on below it, so the origin is then no
        nearer than 0, or than their median is if they are not all positive.
        """
        low, span = float(values.min()), float(np.ptp(values))
        if not span:
            return cls(BoxCoxPower(), low, abs(low) or 1.0, 1.0)
        inside = (values.max() - values if bend.low_tail else values - low) / span
        gap, median = np.quantile(inside[inside > 0], [_GAP_QUANTILE, 0.5])
        if is_cut_off and not bend.low_tail:
            gap = max(gap, low / span) if low > 0 else median
        return cls(bend, low, span, float(gap))

    def forward(self, values: Floats) -> Floats:
        """Transform values z into y, keeping the array's shape."""
        shares = self._mirrored((values - self.low) / self.span)
        inside = np.clip(shares, 0, 1)
        bent = boxcox(1 + inside / self.gap, self.bend.power) / self._rise
        return self._mirrored(bent + (shares - inside) * self._slope(inside))

    def backward(self, warped: Floats) -> Floats:
        """Turn transformed values y back into z, keeping the array's shape."""
        if self.bend.power == 1:
            return self.low + self.span * warped
        bent = self._mirrored(warped)
        inside = np.clip(bent, 0, 1)
        shares = self.gap * (inv_boxcox(inside * self._rise, self.bend.power) - 1)
        shares += (bent - inside) / np.where(bent < 0, *self._slope(np.array([0.0, 1.0])))
        return self.low + self.span * self._mirrored(shares)

    def applied_to(self, samples: Samples) -> Samples:
        """Return the samples with their values, and any errors of their own, transformed."""
        slopes = np.exp(self.log_slope(samples.values)) / self.span
        return samples.transformed(self.forward(samples.values), slopes)

    def lift(self, spread: Floats) -> Floats:
        """Return about how far a forecast's mean lies above its centre at the long tail's end.

        It is in transformed units, and is ½ σ² times the relative curvature of `backward` there.
        """
        curvature = (1 - self.bend.power) * self._rise * (1 + 1 / self.gap) ** -self.bend.power
        return (-0.5 if self.bend.low_tail else 0.5) * curvature * spread**2

    def stretch(self, is_above: Bools) -> Floats:
        """Return how much `backward` magnifies a step above the range, or below it; at least 1."""
        return np.maximum(1 / self._slope(self._mirrored(is_above * 1.0)), 1)

    def log_slope(self, values: Floats) -> Floats:
        """Return ln(dy/du) at values within the samples' range.

        This Jacobian makes the likelihoods of different transforms comparable.
        """
        return np.log(self._slope(self._mirrored((values - self.low) / self.span)))

    @property
    def _rise(self) -> float:
        return float(boxcox(1 + 1 / self.gap, self.bend.power))

    def _slope(self, shares: Floats) -> Floats:
        return (1 + shares / self.gap) ** (self.bend.power - 1) / (self.gap * self._rise)

    def _mirrored(self, shares: Floats) -> Floats:
        return 1 - shares if self.bend.low_tail else shares
