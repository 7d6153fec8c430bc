"""The statistics of a lag. Each is some terms of a pair (a, b), and a formula of their means."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum
from typing import Callable, NamedTuple

import numpy as np

from ..base.arrays import Floats
from ..base.messages import tr


class Measure(IntEnum):
    """A Measure is a statistic of the pairs in a lag, such as the semivariogram."""

    SEMIVARIOGRAM = 0
    COVARIANCE = 1
    CORRELOGRAM = 2
    MADOGRAM = 3
    RODOGRAM = 4
    GENERAL_RELATIVE = 5
    PAIRWISE_RELATIVE = 6
    CRESSIE_HAWKINS = 7
    CROSS_VARIOGRAM = 8

    @property
    def label(self) -> str:
        """The measure's name, as the user sees it."""
        return (
            tr("Semivariogram"),
            tr("Covariance"),
            tr("Correlogram"),
            tr("Madogram"),
            tr("Rodogram"),
            tr("General relative variogram"),
            tr("Pairwise relative variogram"),
            tr("Cressie–Hawkins variogram"),
            tr("Cross-variogram"),
        )[self]

    @property
    def estimates_semivariance(self) -> bool:
        """Whether a model of the values can be drawn over it and fitted to it."""
        return self in (Measure.SEMIVARIOGRAM, Measure.CRESSIE_HAWKINS)


class Formula(NamedTuple):
    """A Formula gives a measure's terms to average over pairs, and what to make of the means."""

    terms: Callable[[Floats, Floats], Sequence[Floats]]  # of a and b, each (variables, pairs)
    finish: Callable[[Floats, Floats], Floats] = lambda means, pairs: means[0]
    centred: bool = False  # whether the values' overall mean is taken off first


def _ratio(above: Floats, below: Floats) -> Floats:
    return np.divide(above, below, out=np.zeros_like(above), where=below != 0)


def _half_square(a: Floats, b: Floats) -> Floats:
    return (a[0] - b[0]) ** 2 / 2


def _middle(a: Floats, b: Floats) -> Floats:
    return (a[0] + b[0]) / 2


FORMULAS = {
    Measure.SEMIVARIOGRAM: Formula(lambda a, b: [_half_square(a, b)]),
    Measure.COVARIANCE: Formula(lambda a, b: [a[0] * b[0]], centred=True),
    Measure.CORRELOGRAM: Formula(
        lambda a, b: [a[0] * b[0], _middle(a, b), _middle(a * a, b * b)],
        lambda means, _: _ratio(means[0] - means[1] ** 2, means[2] - means[1] ** 2),
        centred=True,
    ),
    Measure.MADOGRAM: Formula(lambda a, b: [np.abs(a[0] - b[0]) / 2]),
    Measure.RODOGRAM: Formula(lambda a, b: [np.sqrt(np.abs(a[0] - b[0])) / 2]),
    Measure.GENERAL_RELATIVE: Formula(
        lambda a, b: [_half_square(a, b), _middle(a, b)],
        lambda means, _: _ratio(means[0], means[1] ** 2),
    ),
    Measure.PAIRWISE_RELATIVE: Formula(
        lambda a, b: [_ratio(_half_square(a, b), _middle(a, b) ** 2)]
    ),
    Measure.CRESSIE_HAWKINS: Formula(
        lambda a, b: [np.sqrt(np.abs(a[0] - b[0]))],
        lambda means, pairs: means[0] ** 4 / (0.457 + 0.494 / pairs) / 2,
    ),
    Measure.CROSS_VARIOGRAM: Formula(lambda a, b: [(a[0] - b[0]) * (a[-1] - b[-1]) / 2]),
}
