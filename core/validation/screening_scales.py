"""The scales on which a sample is compared with its neighbours, in the search for mistakes."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats

_MEDIAN_OF_NORMAL_SIZES = 0.6745
_TRIMMED = 0.06  # the share of the samples, those that fit worst, that has no say in the scale
# What a logarithm must gain in log-likelihood to be preferred: in all, and for each sample.
_GAIN, _GAIN_EACH = 3.0, 0.05


class Scale(NamedTuple):
    """A Scale is linear within `width` of its origin, and logarithmic beyond, on either side.

    Without a width, it leaves the values as they are.
    """

    origin: float = 0.0
    width: float = 0.0

    def of(self, values: Floats) -> Floats:
        """Return the values on this scale."""
        return np.arcsinh((values - self.origin) / self.width) if self.width else values

    def log_slope(self, values: Floats) -> Floats | float:
        """Return the logarithm of how much the scale stretches differences at these values."""
        return -np.log(np.hypot(values - self.origin, self.width)) if self.width else 0.0


def usual_size(differences: Floats) -> float:
    """Return a standard deviation of the differences that neither mistakes nor ties affect."""
    sizes = np.abs(differences[differences != 0])
    return float(np.median(sizes)) / _MEDIAN_OF_NORMAL_SIZES if len(sizes) else 0.0


def plausible_scales(values: Floats, medians: Floats, tied_share: float) -> list[Scale]:
    """Return the scales that could be the right one, given the medians of the values' neighbours.

    The likeliest is first. The values as they are, and the logarithms of values of one sign, are
    always among them: a few samples can't rule out that an extreme is the tail of a lognormal.
    `tied_share` is the share of the samples that have one value, such as 0, and are not given.
    """
    always = [Scale()]
    low, middle, high = np.quantile(values, [_TRIMMED, 0.5, 1 - _TRIMMED])
    if (low >= 0 or high <= 0) and values.any():
        # Beside many zeros, the logarithms of mere traces would drown every other difference.
        small = np.quantile(np.abs(values[values != 0]), np.clip(tied_share, _TRIMMED, 0.5))
        always.append(Scale(0.0, float(small) / 2))
    # Values may also rise from a background, or fall from a ceiling, that is not 0.
    shifted = [
        Scale(float(end + share * (end - middle)), float(abs(end - middle)) / 4)
        for end in (low, high)
        for share in (0.1, 1.0)
        if end != middle
    ]
    differ = values != medians
    if not differ.any():
        return always
    scales = always + shifted
    fits = np.array([_log_likelihood(each, values[differ], medians[differ]) for each in scales])
    fits[len(always) :] -= _GAIN + _GAIN_EACH * differ.sum()
    best = scales[int(fits.argmax())]
    if values.min() < 0 < values.max() and best == Scale():
        return [best]  # they pass through 0, as temperatures do, so their ratios mean nothing
    return [best, *(each for each in always if each != best)]


def _log_likelihood(scale: Scale, values: Floats, medians: Floats) -> float:
    """Return it for Student's differences from the medians, leaving out those that fit worst."""
    off = scale.of(values) - scale.of(medians)
    size = usual_size(off)
    if not size:
        return -np.inf
    each = scale.log_slope(values) - np.log(size) - 3 * np.log1p((off / size) ** 2 / 5)
    return float(np.sort(each)[int(np.ceil(_TRIMMED * len(each))) :].sum())
