"""Widening the uncertainty of estimates whose domain is only guessed.

The estimate stays that of the guessed domain. The forecast around it becomes a mixture: the
estimator's own, and with the chance q that the guess is wrong, that of the other domains nearby.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np
from scipy.special import ndtr, ndtri

from ..base.arrays import Floats
from ..samples.guessed_domains import OtherDomain
from .base import INTERVAL_ENDS, Output, Results

WIDENED = frozenset({Output.VARIANCE, Output.PROBABILITY, Output.QUANTILE, Output.INTERVALS})
_HALVINGS = 24


def widen(
    results: Results,
    other: OtherDomain,
    levels: Mapping[Output, Sequence[float]],
    span: tuple[float, float],
) -> None:
    """Mix the other domains into results (bands, places), in place.

    They must hold the estimate and the variance. `span` is the range of the samples' values, which
    no quantile is moved beyond.
    """
    some = np.flatnonzero((other.chance > 0) & np.isfinite(results[Output.ESTIMATE][0]))
    chance, mean, variance = (each[some] for each in other)
    estimate, own = results[Output.ESTIMATE][0, some], results[Output.VARIANCE][0, some]
    least = 1e-9 * (span[1] - span[0]) or 1e-30
    spread, other_spread = (np.maximum(np.sqrt(each), least) for each in (own, variance))

    def below(values: Floats) -> Floats:
        """Return the chance of being below each value, if both parts are Gaussian."""
        ours, theirs = ndtr((values - estimate) / spread), ndtr((values - mean) / other_spread)
        return ours + chance * (theirs - ours)

    results[Output.VARIANCE][0, some] += chance * (variance + np.square(mean - estimate) - own)
    if Output.PROBABILITY in results:
        theirs = ndtr((mean - np.c_[list(levels[Output.PROBABILITY])]) / other_spread)
        results[Output.PROBABILITY][:, some] += chance * (
            theirs - results[Output.PROBABILITY][:, some]
        )
    for output in results.keys() & {Output.QUANTILE, Output.INTERVALS}:
        wanted = np.array(INTERVAL_ENDS if output is Output.INTERVALS else levels[output])
        scores, before = ndtri(wanted)[:, None], results[output][:, some]
        plain = estimate + spread * scores
        low, high = np.sort([plain, mean + other_spread * scores], axis=0)
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            is_low = below(middle) < wanted[:, None]
            low, high = np.where(is_low, middle, low), np.where(is_low, high, middle)
        # Moving the estimator's own quantiles by as much keeps their skew where the doubt is small.
        moved = np.clip(
            before + low - plain, np.minimum(before, span[0]), np.maximum(before, span[1])
        )
        results[output][:, some] = np.sort(moved, axis=0)[np.argsort(np.argsort(wanted))]
