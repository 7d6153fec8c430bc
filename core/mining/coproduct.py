"""A second grade W, which is recovered with the blocks that are selected on the first, Z.

The part of W that follows Z is ψ(Y) = Σ c_j η_j(Y) of Z's score, and Σ c_j rʲ η_j in a block. The
ore gets the panel's own estimate of W, and what ψ says that it has beyond the panel's mean.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.special import ndtri

from ..base.arrays import Floats, ratio
from ..estimators.base import Fitting
from ..samples.anamorphosis import DEFAULT_TERMS, Anamorphosis, hermite
from ..samples.samples import Samples
from ..samples.statistics import Line
from ..solvers.neighbours import Neighbours
from ..solvers.system import Mean, System
from ..variogram.model import Model
from .consistency import above_cutoffs, between_cutoffs


class Coproduct(NamedTuple):
    values: Floats  # at each sample
    model: Model

    def fit(
        self,
        samples: Samples,
        weights: Floats,
        blocks: Anamorphosis,
        coefficient: float,
        cutoffs: tuple[float, ...],
        fitting: Fitting,
    ) -> FittedCoproduct:
        """`blocks` has the first grade's distribution, with the support `coefficient` r."""
        mean = float(weights @ self.values)
        factors = Anamorphosis.of(samples.values, weights).factors(samples.values, DEFAULT_TERMS)
        series = np.r_[mean, factors @ (weights * self.values)]
        scores = ndtri((np.cumsum(blocks.shares) - blocks.shares / 2).clip(1e-12, 1 - 1e-12))
        expected = (series * coefficient ** np.arange(len(series))) @ list(
            hermite(scores, len(series))
        )
        classes = np.searchsorted(np.sort(cutoffs), blocks.values, "right") - 1
        lines = [
            _line(blocks.values[own], expected[own], blocks.shares[own])
            for own in np.equal.outer(range(len(cutoffs)), classes)
        ]
        system = fitting.regularise(System(self.model, self.values[None] - mean, Mean.ZERO))
        return FittedCoproduct(cutoffs, np.transpose(lines), system, mean, self.values.min() >= 0)


def _line(first: Floats, second: Floats, shares: Floats) -> tuple[float, float]:
    """The intercept and the slope."""
    if not len(first):
        return 0.0, 0.0
    if np.ptp(first) <= 1e-9 * np.abs(first).max():
        return float(np.average(second, weights=shares)), 0.0
    line = Line.through(first, second, shares)
    return line.intercept, line.slope


@dataclass(frozen=True, eq=False)
class FittedCoproduct:
    """From one cutoff to the next, ψ is taken as a line, so that it follows from ore and metal."""

    cutoffs: tuple[float, ...]  # after −∞
    lines: Floats  # (2, cutoffs)
    system: System
    mean: float
    is_never_negative: bool

    def metal(self, near: Neighbours, share: Floats, metal: Floats) -> Floats:
        """Above each cutoff, for a unit of the panel's tonnage."""
        ore, held = (between_cutoffs(self.cutoffs, each) for each in (share, metal))
        following = self.lines[0, :, None, None] * ore + self.lines[1, :, None, None] * held
        own = self.mean + near.solve(self.system).estimates[0]
        found = following + ore * (own - following.sum(axis=0))
        if self.is_never_negative:
            found = found.clip(0)
            found *= np.nan_to_num(ratio(own.clip(0), found.sum(axis=0)))
        return above_cutoffs(self.cutoffs, found)
