"""How good a map is, in plain sentences."""

from __future__ import annotations

import math

import numpy as np

from ..base.arrays import Floats
from ..base.messages import tr
from ..base.numbers import readable
from ..estimators.base import INTERVAL
from .scores import Errors

# The limits of the grades, as the typical error over that of the mean alone. At them, a map
# explains 75 %, 36 % or 6 % of the variance.
STRONG, USEFUL, WEAK = 0.5, 0.8, 0.97
_COVER_SLACK = 0.03  # beyond what chance explains


def on_accuracy(error: float, of_mean: float) -> str:
    """Return a sentence that grades the map by its RMSE against that of the mean alone."""
    if not of_mean:
        return tr("All the values are equal, so there is nothing to judge.")
    return tr("Typical error {error}, against {of_mean} from the mean alone: {grade}.").format(
        error=readable(error),
        of_mean=readable(of_mean),
        grade=_grade(error / of_mean, tr("no better than the mean")),
    )


def spans_orders_of_magnitude(values: Floats) -> bool:
    """Say whether the values are positive, and the highest is over 100 times the usual low one."""
    return bool(values.min() > 0 and values.max() > 100 * np.quantile(values, 0.25))


def on_factor(errors: Errors, ease: float) -> str:
    """Give the error as a factor, if the values span orders of magnitude.

    It is e to the root mean square of ln(estimate / value), with that square multiplied by `ease`.
    An estimate counts as no lower than half of the lowest value.
    """
    known = errors.take(np.isfinite(errors.estimate))
    if errors.is_circular or not spans_orders_of_magnitude(known.observed):
        return ""
    logarithms = np.log(np.maximum(known.estimate, known.observed.min() / 2) / known.observed)
    return tr(
        "The values span orders of magnitude, so that error is mostly the highest ones'. As a "
        "ratio, an estimate is typically too high or too low by a factor of {factor:.2g}."
    ).format(factor=math.exp(math.sqrt(ease * np.mean(logarithms**2))))


def on_classes(right: float, commonest: float, nearest: float) -> str:
    """Return a sentence that grades a map of classes.

    The arguments are the shares that the map, the commonest class and the nearest sample get right.
    """
    return tr(
        "The map got {right:.0%} of the classes right, against {nearest:.0%} from the nearest "
        "sample and {commonest:.0%} from the commonest class alone: {grade}."
    ).format(
        right=right,
        nearest=nearest,
        commonest=commonest,
        grade=_grade(math.sqrt((1 - right) / (1 - commonest or 1)), tr("no better than that")),
    )


def _grade(share: float, worst: str) -> str:
    grades = {STRONG: tr("a strong map"), USEFUL: tr("a useful map"), WEAK: tr("a weak map")}
    return next((text for limit, text in grades.items() if share <= limit), worst)


def on_intervals(errors: Errors, count: int) -> str:
    """Say how well the 90 % intervals held, in trials of `count` different samples, if known."""
    cover, thirds = errors.coverage(), errors.coverage_by_thirds()
    if any(map(math.isnan, thirds)):
        return ""

    def slack(among: float) -> float:
        return _COVER_SLACK + 2 * math.sqrt(INTERVAL * (1 - INTERVAL) / among)

    if cover < INTERVAL - slack(count):
        judgement = tr("They are too narrow, so the map is less sure than it says.")
    elif min(thirds) < INTERVAL - slack(count / 3):
        judgement = tr("In part of the map they are too narrow.")
    elif cover > INTERVAL + slack(count):
        judgement = tr("They are on the safe side.")
    else:
        judgement = tr("That is as it should be, for this many samples.")
    text = tr(
        "The 90% intervals held {cover:.0%} of the samples: {low:.0%} where the estimate is low, "
        "{middle:.0%} where it is middling, and {high:.0%} where it is high."
    )
    low, middle, high = thirds
    return f"{text.format(cover=cover, low=low, middle=middle, high=high)} {judgement}"
