"""The distribution of an error in units of its spread: heavier in the tails than a Gaussian."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr, stdtrit

from ..base.arrays import Floats

_SCORES = np.linspace(-6, 6, 121)
# The errors that were seen count as much as Student's t when there are this many of them.
_PRIOR_COUNT = 100
_MOST_FREEDOM = 10  # a local spread rests on about this many errors


@dataclass(frozen=True, eq=False)
class ErrorShape:
    """An ErrorShape is the distribution of the standardised errors, as a table of quantiles."""

    errors: Floats  # the quantile at the level of each of `_SCORES`, in rising order

    @classmethod
    def of(cls, seen: Floats, count: int | None = None) -> ErrorShape:
        """Blend the n errors that were seen with Student's t, giving them n / (n + 100).

        If some samples were tried more than once, n is the `count` of different samples.

        The result is symmetric. Skew is the transform's job, and the skew of a few errors would
        bias the mean.
        """
        count = min(count or len(seen), len(seen))
        prior = stdtrit(min(max(count - 2, 3), _MOST_FREEDOM), ndtr(_SCORES))
        density = np.exp(-(_SCORES**2) / 2)
        prior *= max(np.abs(seen).mean(), 1e-9) / np.average(np.abs(prior), weights=density)
        # Beyond the rarest error that was seen, the tails go on as the prior's do.
        levels = np.clip(ndtr(_SCORES), 0.25 / count, 1 - 0.25 / count)
        found = np.interp(
            levels, (np.arange(2 * len(seen)) + 0.5) / (2 * len(seen)), np.sort(np.r_[seen, -seen])
        )
        found += prior - np.interp(levels, ndtr(_SCORES), prior)
        trust = count / (count + _PRIOR_COUNT)
        return cls(trust * found + (1 - trust) * prior)

    def error_at(self, scores: Floats) -> Floats:
        """Return the errors that have the same cumulative probability as normal scores."""
        return np.interp(scores, _SCORES, self.errors)

    def score_of(self, errors: Floats) -> Floats:
        """Return the normal scores of errors: the inverse of `error_at`."""
        return np.interp(errors, self.errors, _SCORES)
