"""Tests and regressions that take the samples as independent of each other."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats, ratio
from ..base.messages import InputError, tr
from .statistics import Summary

_MOST_FOR_SHAPIRO = 5000  # beyond which SciPy's p-value may be wrong


def effective_count(weights: Floats) -> float:
    """Return Kish's count: the number of equal weights that would give as precise a mean."""
    return float(weights.sum() ** 2 / (weights @ weights))


class MeanTest(NamedTuple):
    """A MeanTest holds the interval of a mean, and the two-sided p-value of a supposed mean."""

    low: float
    high: float
    p_value: float

    @classmethod
    def of(
        cls, summary: Summary, weights: Floats, confidence: float, supposed: float | None
    ) -> MeanTest:
        """Return Student's interval and test. The p-value is NaN if no mean is supposed."""
        from scipy import stats  # slow to import, and few runs need it

        freedom = effective_count(weights) - 1
        if not (summary.variance and freedom > 0):
            return cls(math.nan, math.nan, math.nan)
        error = math.sqrt(summary.variance / freedom)
        low, high = stats.t.interval(confidence, freedom, summary.mean, error)
        score = math.nan if supposed is None else abs(summary.mean - supposed) / error
        return cls(
            float(low),
            float(high),
            math.nan if supposed is None else float(2 * stats.t.sf(score, freedom)),
        )


def normality(values: Floats) -> float:
    """Return the p-value of Shapiro and Wilk's test, or for many values of D'Agostino's K²."""
    from scipy import stats

    if not np.ptp(values):
        return math.nan
    test = stats.shapiro if len(values) <= _MOST_FOR_SHAPIRO else stats.normaltest
    return float(test((values - values.mean()) / values.std())[1])


class MultipleRegression(NamedTuple):
    """A MultipleRegression is a weighted least-squares fit, whose first term is the intercept."""

    coefficients: Floats
    errors: Floats
    p_values: Floats
    r_squared: float

    @classmethod
    def of(cls, columns: Floats, values: Floats, weights: Floats) -> MultipleRegression:
        """Regress the values on `columns` (fields, samples), and refuse redundant fields."""
        from scipy import linalg, stats

        shares, freedom = weights / weights.sum(), np.count_nonzero(weights) - len(columns) - 1
        means, root = columns @ shares, np.sqrt(shares)
        design, centred = (columns.T - means) * root[:, None], (values - values @ shares) * root
        sizes = np.linalg.norm(design, axis=0)
        if (
            freedom < 1
            or not np.ptp(columns, axis=1).all()
            or linalg.svdvals(design / sizes).min() < 1e-8
        ):
            raise InputError(
                tr(
                    "REGRESSION_FIELDS has a field that is constant or follows from the others, or "
                    "too many for the samples. Leave one out."
                )
            )
        inverse = linalg.pinv(design / sizes) / sizes[:, None]
        slopes = inverse @ centred
        left = float(np.square(centred - design @ slopes).sum())
        spreads = np.r_[1 + np.square(means @ inverse).sum(), np.square(inverse).sum(axis=1)]
        coefficients = np.r_[values @ shares - means @ slopes, slopes]
        errors = np.sqrt(spreads * left / freedom)
        p_values = 2 * stats.t.sf(np.abs(coefficients) / np.maximum(errors, 1e-150), freedom)
        return cls(
            coefficients, errors, p_values, float(1 - ratio(np.array(left), centred @ centred))
        )
