"""The cutoffs that a grade–tonnage curve gets when none are given."""

from __future__ import annotations

from ...core.base.messages import Feedback
from ...core.mining.curve import round_cutoffs
from ...core.samples.declustering import weights_of
from ...core.samples.samples import Samples
from ...core.samples.statistics import quantiles
from ..data.arguments import Numbers, as_numbers


def cutoffs_or_round(
    given: Numbers, samples: Samples, most: int, lowest: float, feedback: Feedback
) -> tuple[float, ...]:
    """Return the given cutoffs, or up to `most` round numbers from the quantile `lowest` up."""
    if cutoffs := as_numbers(given, "CUTOFFS", feedback):
        return cutoffs
    low, high = quantiles(samples.values, weights_of(samples, feedback), [lowest, 0.98])
    return round_cutoffs(low, high, most)
