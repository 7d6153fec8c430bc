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
from ..solvers.neighbours import Neighbours
from ..solvers.system import Mean, System
from ..variogram.model import Model
from .ladder import Ladder, above_cutoffs


class Coproduct(NamedTuple):
    """A Coproduct is a second grade at the samples, with its variogram."""

    values: Floats  # at each sample
    model: Model

    def fit(
        self,
        samples: Samples,
        weights: Floats,
        ladder: Ladder,
        coefficient: float,
        cutoffs: tuple[float, ...],
        fitting: Fitting,
    ) -> FittedCoproduct:
        """Find how it follows the main grade, and prepare its own kriging.

        The `ladder` has the main grade's distribution in blocks, whose support `coefficient` is r.
        """
        blocks, panels = ladder.blocks, self.kriging(weights, fitting)
        factors = Anamorphosis.of(samples.values, weights).factors(samples.values, DEFAULT_TERMS)
        series = np.r_[panels.mean, factors @ (weights * self.values)]
        scores = ndtri((np.cumsum(blocks.shares) - blocks.shares / 2).clip(1e-12, 1 - 1e-12))
        expected = (series * coefficient ** np.arange(len(series))) @ list(
            hermite(scores, len(series))
        )
        if panels.is_never_negative:
            expected = expected.clip(0)
        return FittedCoproduct(
            ladder.means(expected),
            ladder.recovered(cutoffs),
            ladder.recovered(cutoffs, expected),
            panels,
        )

    def kriging(self, weights: Floats, fitting: Fitting) -> PanelGrade:
        """Prepare its simple kriging, around its declustered mean."""
        mean = float(weights @ self.values)
        system = fitting.regularise(System(self.model, self.values[None] - mean, Mean.ZERO))
        return PanelGrade(system, mean, bool(self.values.min() >= 0))


class PanelGrade(NamedTuple):
    """A PanelGrade kriges the second grade's mean in whole panels."""

    system: System
    mean: float
    is_never_negative: bool

    def at(self, near: Neighbours) -> Floats:
        """Return the grade of each panel, which is not below 0 if no sample is."""
        grades = self.mean + near.solve(self.system).estimates[0]
        return grades.clip(0) if self.is_never_negative else grades


@dataclass(frozen=True, eq=False)
class FittedCoproduct:
    """A FittedCoproduct gives the second grade's metal in each panel's ore."""

    expected: Floats  # (classes,): the mean of ψ in each class of the ladder
    recovered_ore: Floats  # (cutoffs, classes): see `Ladder.recovered`
    recovered_expected: Floats  # the same for ψ
    panels: PanelGrade

    def metal(self, near: Neighbours, ore: Floats) -> Floats:
        """Return the metal above each cutoff, for a unit of the panel's tonnage.

        `ore` is the share of each panel in each class of the ladder.
        """
        expected = self.expected[:, None, None]
        own = self.panels.at(near)
        grades = expected + own - (ore * expected).sum(axis=0)
        slopes: Floats | float = 1.0  # of the grade on ψ, within a class
        if self.panels.is_never_negative:
            grades = grades.clip(0)
            grades *= np.nan_to_num(ratio(own, (ore * grades).sum(axis=0)))
            slopes = np.nan_to_num(ratio(np.minimum(grades, expected), expected))
        following = above_cutoffs(self.recovered_expected, ore * slopes)
        return following + above_cutoffs(self.recovered_ore, ore * (grades - slopes * expected))
