"""The cutoffs and quantiles that are used when none are given."""

from __future__ import annotations

from ...core.base.messages import Feedback, tr
from ...core.base.numbers import significant
from ...core.samples.declustering import weights_of
from ...core.samples.samples import Samples
from ...core.samples.statistics import quantiles
from ..data.arguments import Numbers, as_numbers


def quantiles_or_usual(given: Numbers) -> tuple[float, ...]:
    """Return the given quantile levels, or else 0.05, 0.5 and 0.95."""
    return as_numbers(given, "QUANTILES") or (0.05, 0.5, 0.95)


def cutoffs_or_median(given: Numbers, samples: Samples, feedback: Feedback) -> tuple[float, ...]:
    """Return the given cutoffs, or else the declustered median, which the user is told of."""
    if cutoffs := as_numbers(given, "CUTOFFS"):
        return cutoffs
    (median,) = quantiles(samples.values, weights_of(samples, feedback), 0.5)
    # All samples reach the lowest value, which says nothing when most are zeros.
    above = samples.values[samples.values > samples.values.min()]
    cutoff = significant(max(median, above.min()) if len(above) else median, 4)
    feedback.info(
        tr(
            "No cutoffs were given, so they are taken from the declustered samples: {cutoffs}."
        ).format(cutoffs=f"{cutoff:g}")
    )
    return (cutoff,)
