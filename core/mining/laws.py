"""Grade–tonnage curves of a normal or a lognormal distribution."""

from __future__ import annotations

import math
from enum import IntEnum

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtr

from ..base.messages import InputError, tr
from ..samples.anamorphosis import density
from .curve import Curve


class Law(IntEnum):
    """A Law is the shape that the distribution of the grades is taken to have."""

    SAMPLES = 0  # their own histogram
    NORMAL = 1
    LOGNORMAL = 2


def curve_of_law(
    law: Law, mean: float, variance: float, tonnage: float, cutoffs: ArrayLike
) -> Curve:
    """Return the curve of the law with this mean and variance, which keeps the deposit's metal."""
    cutoffs = np.asarray(cutoffs, float)
    if not variance:
        return Curve.of(np.array([mean]), np.array([tonnage]), cutoffs)
    if law is Law.NORMAL:
        scores = (mean - cutoffs) / math.sqrt(variance)
        share = ndtr(scores)
        metal = mean * share + math.sqrt(variance) * density(scores)
    elif mean > 0:
        spread = math.sqrt(math.log1p(variance / mean**2))
        with np.errstate(divide="ignore"):
            scores = np.log(mean / cutoffs.clip(0)) / spread
        share, metal = ndtr(scores - spread / 2), mean * ndtr(scores + spread / 2)
    else:
        raise InputError(tr("A lognormal distribution needs a mean above 0. Change DISTRIBUTION."))
    return Curve(cutoffs, tonnage * share, tonnage * metal, tonnage)
