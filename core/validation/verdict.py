"""How good a map is, in plain sentences."""

from __future__ import annotations

import math
from typing import Callable

from ..base.messages import tr
from ..base.numbers import readable
from ..estimators.base import INTERVAL
from .scores import Errors

# The limits of the grades, as the typical error over that of the mean alone. At them, a map
# explains 75 %, 36 % or 6 % of the variance.
_STRONG, _USEFUL, _WEAK = 0.5, 0.8, 0.97
_COVER_SLACK = 0.03  # beyond what chance explains
_SUSPECTS_NAMED = 5


def on_accuracy(errors: Errors) -> str:
    """Return a sentence that grades the map by its RMSE against that of the mean alone."""
    error, of_mean = errors.rmse, errors.rmse_of_the_mean
    if not of_mean:
        return tr("All the values are equal, so there is nothing to judge.")
    return tr("Typical error {error}, against {of_mean} from the mean alone: {grade}.").format(
        error=readable(error),
        of_mean=readable(of_mean),
        grade=_grade(error / of_mean, tr("no better than the mean")),
    )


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
    grades = {_STRONG: tr("a strong map"), _USEFUL: tr("a useful map"), _WEAK: tr("a weak map")}
    return next((text for limit, text in grades.items() if share <= limit), worst)


def on_intervals(errors: Errors) -> str:
    """Return sentences on how well the 90 % intervals held, or "" if that can't be judged."""
    cover, thirds = errors.coverage(), errors.coverage_by_thirds()
    if any(map(math.isnan, thirds)):
        return ""

    def slack(count: float) -> float:
        return _COVER_SLACK + 2 * math.sqrt(INTERVAL * (1 - INTERVAL) / count)

    if cover < INTERVAL - slack(errors.count_):
        judgement = tr("They are too narrow, so the map is less sure than it says.")
    elif min(thirds) < INTERVAL - slack(errors.count_ / 3):
        judgement = tr("In part of the map they are too narrow.")
    elif cover > INTERVAL + slack(errors.count_):
        judgement = tr("They are on the safe side.")
    else:
        judgement = tr("That is as it should be, for this many samples.")
    text = tr(
        "The 90% intervals held {cover:.0%} of the samples: {low:.0%} where the estimate is low, "
        "and {high:.0%} where it is high."
    )
    return f"{text.format(cover=cover, low=thirds[0], high=thirds[-1])} {judgement}"


def on_suspects(errors: Errors, where: Callable[[int], str]) -> str:
    """Return sentences that name up to five suspect samples, placed by `where`, or say none is."""
    suspects = errors.suspects()
    if not len(suspects):
        return tr("None of those samples looks like a mistake.")
    named = (
        tr("{observed:.6g} at {place}, where {estimate} was expected").format(
            observed=errors.as_given(errors.observed[each]),
            place=where(each),
            estimate=readable(errors.as_given(errors.estimate[each])),
        )
        for each in suspects[:_SUSPECTS_NAMED]
    )
    return tr(
        "Samples that their neighbours contradict, and that may be mistakes: {count}. They were "
        "kept. Check these first: {samples}."
    ).format(count=len(suspects), samples="; ".join(named))
