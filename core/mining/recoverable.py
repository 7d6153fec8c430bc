"""Recoverable reserves: for each panel, the share and metal of its blocks above each cutoff."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass
from enum import IntEnum
from typing import Protocol

import numpy as np

from ..base.arrays import Bools, Floats, ratio
from ..base.messages import InputError, tr
from ..estimators.base import Estimator, Fitting, Output, Predictor, Results
from ..estimators.probability import factor_system, require_terms, sum_series, with_unit_sill
from ..samples.anamorphosis import DEFAULT_TERMS, Anamorphosis
from ..samples.declustering import weights_of
from ..samples.samples import Samples
from ..solvers.neighbours import Neighbours
from ..solvers.system import Mean, System
from ..space.block import Block
from ..space.solid import spread_within
from ..variogram.model import Model
from . import change_of_support as support
from .consistency import Consistency
from .coproduct import Coproduct, FittedCoproduct, PanelGrade
from .ladder import Ladder, above_cutoffs, in_classes

_MOST_DIVISIONS, _BLOCK_DIVISIONS, _UPRIGHT_DIVISIONS = 5, 4, 3
# The normal scores of the ladders' rungs. A Hermite series can't resolve more than the coarse ones.
_FINE_RUNGS, _COARSE_RUNGS = np.linspace(-5.5, 5.5, 150), np.linspace(-3.4, 4, 38)
_PANEL_SCORES = np.linspace(-5, 5, 201)
_COEFFICIENT_STEPS = 64
_TRIAL_PANELS, _TRIAL_REACH_IN_GAPS = 400, 3.0


class Recovery(IntEnum):
    """A Recovery is a method of estimating how the blocks of a panel are distributed."""

    DISJUNCTIVE = 0
    CONDITIONAL_EXPECTATION = 1
    UNIFORM_CONDITIONING = 2


def panel(sides: tuple[float, ...], block_size: float, method: Recovery) -> Block:
    """Return a panel with a sub-point for each of its blocks, or for enough of them.

    Its blocks are as high as it is.
    """
    plan, upright = sides[:2], len(sides) - 2
    if not 0 < block_size <= min(plan) * (1 + 1e-6):
        raise InputError(
            tr(
                "A block of {block:g} must be above 0 and no larger than its panel of {panel:g}. "
                "Change BLOCK_SIZE, or raise PIXEL_SIZE."
            ).format(block=block_size, panel=min(plan))
        )
    if method is Recovery.UNIFORM_CONDITIONING:  # which needs only the panel's mean
        return Block(sides, (_MOST_DIVISIONS, _MOST_DIVISIONS, *[_UPRIGHT_DIVISIONS] * upright))
    divisions = min(round(max(plan) / block_size), _MOST_DIVISIONS)
    inner = _block((block_size, block_size, *sides[2:]))
    return Block(sides, (divisions, divisions, *[1] * upright), inner)


def _block(sides: tuple[float, ...]) -> Block:
    return Block(sides, _BLOCK_DIVISIONS if len(sides) == 2 else _UPRIGHT_DIVISIONS)


@dataclass(frozen=True, eq=False)
class RecoverableReserves(Estimator):
    """RecoverableReserves estimates the ore and metal of panels, in the discrete Gaussian model.

    The targets must be panels, and the model is that of the normal scores.
    """

    model: Model
    cutoffs: tuple[float, ...]
    block_size: float
    panel: Block
    method: Recovery = Recovery.DISJUNCTIVE
    terms: int = DEFAULT_TERMS
    control_spacing: float | None = None  # of the future samples on which blocks are selected
    coproduct: Coproduct | None = None

    def __post_init__(self) -> None:
        self.model.require_sill(tr("Change of support"))
        require_terms(self.terms)
        if self.control_spacing is not None and not self.control_spacing > 0:
            raise InputError(tr("CONTROL_SPACING must be above 0. Leave it unset for none."))

    @property
    def block_sides(self) -> tuple[float, ...]:
        """Return the sides of the blocks that are selected."""
        return self.block_size, self.block_size, *self.panel.sides[2:]

    @property
    def matrices(self) -> int:
        """Return how many matrices it factors for each neighbourhood."""
        return self.terms if self.method is Recovery.DISJUNCTIVE else 1

    @property
    def corrects_order(self) -> bool:
        """Return True, because it reports the panels whose shares it had to put in order."""
        return True

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        """Find the distribution of the blocks, and prepare the method's kriging."""
        weights = weights_of(samples, fitting.feedback)
        points = Anamorphosis.of(samples.values, weights)
        if not np.ptp(samples.values) or not points.variance:  # as in a domain of barren rock
            second_grade = self.coproduct and self.coproduct.kriging(weights, fitting)
            return _OfOneGrade(float(points.values[0]), self.cutoffs, second_grade)
        kernel = support.ValueCovariance(points, with_unit_sill(self.model, fitting.feedback))
        true, selected = self._coefficients(kernel, fitting)
        blocks = support.discrete_gaussian(points, selected)
        is_disjunctive = self.method is Recovery.DISJUNCTIVE
        ladder = Ladder.at_scores(blocks, _COARSE_RUNGS if is_disjunctive else _FINE_RUNGS)
        shares = self._panel_shares(samples, kernel, ladder, true, selected, fitting)
        second = None
        if self.coproduct:
            second = self.coproduct.fit(samples, weights, ladder, selected, self.cutoffs, fitting)
        ore, metal = ladder.recovered(self.cutoffs), ladder.recovered(self.cutoffs, blocks.values)
        return _Reserves(shares, ore, metal, second)

    def _panel_shares(
        self,
        samples: Samples,
        kernel: support.ValueCovariance,
        ladder: Ladder,
        true: float,
        selected: float,
        fitting: Fitting,
    ) -> _PanelShares:
        points, classes = kernel.points, ladder.classes

        if self.method is Recovery.UNIFORM_CONDITIONING:
            system = System(kernel, samples.values[None] - points.mean, Mean.ZERO)
            steps = np.linspace(0.01, 1, _COEFFICIENT_STEPS) * selected
            table = support.smoothed_values(points, steps[:, None], _PANEL_SCORES) - points.mean
            variances = np.polynomial.polynomial.polyval(steps**2, kernel.squares)
            return _Uniform(classes, fitting.regularise(system), variances, table)

        # A block's score is the mean of its points' scores, scaled to a variance of 1. Samples
        # keep their true places: setting them at random in their blocks overweighs clusters.
        factors = points.factors(samples.values, self.matrices)
        system = factor_system(kernel.model, factors, fitting)
        (within, *_) = system.within(_block(self.block_sides), samples.points.shape[1])
        spread = max(float(within), 1e-6) ** 0.5 * selected / true
        if self.method is Recovery.CONDITIONAL_EXPECTATION:
            return _Conditional(classes, system, spread)
        reached = classes.expand(np.tri(len(classes.values)).T, self.terms)
        series = np.vstack([reached, ladder.blocks.coefficients(self.terms)])
        kriged = _KrigedSeries(system, series / spread ** np.arange(self.terms + 1))
        return _Disjunctive(kriged, self._consistency(kriged, classes, samples, fitting))

    def _consistency(
        self, kriged: _KrigedSeries, classes: Anamorphosis, samples: Samples, fitting: Fitting
    ) -> Consistency:
        """Fit the order correction to trial panels that are spread over the deposit."""
        reach = _TRIAL_REACH_IN_GAPS * samples.sampling.gap if samples.space.has_depth else math.inf
        places = spread_within(samples.points, reach, _TRIAL_PANELS)
        trial, consistency = (
            fitting.try_out(kriged, places, self.panel),
            Consistency(classes.values),
        )
        trial = trial.compress(np.isfinite(trial).all(axis=0), axis=1)
        return consistency.unbiased_on(trial[:-1], trial[-1]) if trial.size else consistency

    def _coefficients(
        self, kernel: support.ValueCovariance, fitting: Fitting
    ) -> tuple[float, float]:
        """Return the support coefficient r of the true blocks, and of what they are selected on."""
        share = kernel.variance_ratio(self.block_sides)
        true = support.support_coefficient(kernel.points, share)
        fitting.feedback.info(
            tr("Blocks have {share:.1%} of the points' variance, so r = {r:.4f}.").format(
                share=share, r=true
            )
        )
        if self.control_spacing is None:
            return true, true
        share = kernel.estimated_ratio(self.block_sides, self.control_spacing)
        selected = support.support_coefficient(kernel.points, share)
        if selected < true**2:
            raise InputError(
                tr(
                    "Samples {spacing:g} apart would tell less about a block than one sample in "
                    "it. Lower CONTROL_SPACING to that of grade control."
                ).format(spacing=self.control_spacing)
            )
        fitting.feedback.info(
            tr("With the information effect they have {share:.1%}, so r = {r:.4f}.").format(
                share=share, r=selected
            )
        )
        return true, selected


class _PanelShares(Protocol):
    """A _PanelShares is one method's estimate of how the blocks of each panel are distributed."""

    def reached(self, near: Neighbours) -> tuple[Floats, Bools]:
        """Return the share that reaches each class, and the panels where it had to be corrected.

        The shares are (classes, targets, patches). They start at 1, and never rise.
        """


@dataclass(frozen=True, eq=False)
class _Reserves(Predictor):
    """A _Reserves reads each cutoff's figures off the distribution of a panel's blocks."""

    shares: _PanelShares
    recovered_ore: Floats  # (cutoffs, classes): see `Ladder.recovered`
    recovered_metal: Floats
    coproduct: FittedCoproduct | None

    def bands(self, output: Output) -> int:
        """Return the number of bands: one for each cutoff."""
        return 1 if output is Output.CORRECTED else len(self.recovered_ore)

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Return the share, metal and grade above each cutoff, and any co-product."""
        reached, corrected = self.shares.reached(near)
        ore = in_classes(reached)
        share = np.minimum(above_cutoffs(self.recovered_ore, ore), 1)
        metal = above_cutoffs(self.recovered_metal, ore)
        # A grade needs more ore under it than rounding leaves.
        grade = ratio(metal, np.where(share > 1e-9, share, 0))
        results = {Output.SHARE: share, Output.METAL: metal, Output.GRADE: grade}
        if self.coproduct:
            results[Output.COPRODUCT] = self.coproduct.metal(near, ore)
        return results | {Output.CORRECTED: corrected.astype(float)}


@dataclass(frozen=True, eq=False)
class _OfOneGrade(Predictor):
    """An _OfOneGrade gives the reserves where all samples are equal, and so all blocks are too."""

    grade: float
    cutoffs: tuple[float, ...]
    coproduct: PanelGrade | None

    def bands(self, output: Output) -> int:
        """Return the number of bands: one for each cutoff."""
        return 1 if output is Output.CORRECTED else len(self.cutoffs)

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Return a whole panel as ore at each cutoff that its grade reaches, and else as waste."""
        panels = np.ones(near.positions.shape)
        share = np.multiply.outer(np.less_equal(self.cutoffs, self.grade), panels)
        grade = np.where(share > 0, self.grade, np.nan)
        results = {Output.SHARE: share, Output.METAL: share * self.grade, Output.GRADE: grade}
        if self.coproduct:
            results[Output.COPRODUCT] = share * self.coproduct.at(near)
        return results | {Output.CORRECTED: 0 * panels}


@dataclass(frozen=True, eq=False)
class _KrigedSeries(Predictor):
    """A _KrigedSeries kriges the share that reaches each class, and last the mean grade."""

    system: System
    series: Floats  # (classes + 1, terms + 1): their Hermite coefficients

    def bands(self, output: Output) -> int:
        """Return the number of series."""
        return len(self.series)

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Return the sum of each series as a band of the estimate, without any correction."""
        return {Output.ESTIMATE: sum_series(self.series, near.solve(self.system).estimates)}


@dataclass(frozen=True, eq=False)
class _Disjunctive:
    """A _Disjunctive gives a panel's shares by disjunctive kriging, and makes them possible."""

    kriged: _KrigedSeries
    consistency: Consistency

    def reached(self, near: Neighbours) -> tuple[Floats, Bools]:
        """Return the share that reaches each class, and the panels where it was corrected."""
        found = self.kriged.predict(near, [Output.ESTIMATE])[Output.ESTIMATE]
        return self.consistency.applied(found[:-1], found[-1])


def _under_normal(classes: Anamorphosis, mean: Floats, variance: Floats) -> Floats:
    """Return the share that reaches each class, of blocks whose scores are normal."""
    return np.array([np.ones(mean.shape), *classes.chances(mean, np.sqrt(variance.clip(0)))])


@dataclass(frozen=True, eq=False)
class _Conditional:
    """A _Conditional gives a panel the mean of its blocks' conditional distributions."""

    classes: Anamorphosis
    system: System
    spread: float  # of the mean score of a block

    def reached(self, near: Neighbours) -> tuple[Floats, Bools]:
        """Return the share that reaches each class, which never needs a correction."""
        total, count = np.zeros((len(self.classes.values), *near.positions.shape)), 0
        for block in near.sub_points():
            kriged = block.solve(self.system, variance=True)
            (within,) = self.system.within(block.block, len(near.points))
            explained = (within - kriged.variances[0]) / self.spread**2
            total += _under_normal(self.classes, kriged.estimates[0] / self.spread, 1 - explained)
            count += 1
        return total / count, np.zeros(near.positions.shape, bool)


@dataclass(frozen=True, eq=False)
class _Uniform:
    """A _Uniform gives a panel's shares by uniform conditioning on its kriged grade.

    Panels are kriged with a known mean, so that each is right on average given its estimate.
    """

    classes: Anamorphosis
    system: System
    variances: Floats  # of a kriged panel, at steps of R = s / r from 0.01 to 1
    table: Floats  # (steps, panel scores): its value less the mean

    def reached(self, near: Neighbours) -> tuple[Floats, Bools]:
        """Return the share that reaches each class, which never needs a correction."""
        kriged = near.solve(self.system, variance=True)
        (within,) = self.system.within(near.block, len(near.points))
        steps = np.arange(len(self.variances))
        step = np.interp(within - kriged.variances[0], self.variances, steps)
        below = np.minimum(step.astype(np.intp), steps[-2])
        part = (step - below)[..., None]
        values = (1 - part) * self.table[below] + part * self.table[below + 1]
        score = _invert(values, kriged.estimates[0])
        correlation = 0.01 + 0.99 * step / steps[-1]
        reached = _under_normal(self.classes, correlation * score, 1 - correlation**2)
        return reached, np.zeros(near.positions.shape, bool)


def _invert(values: Floats, wanted: Floats) -> Floats:
    """Return the panel score at which each row of rising values reaches what is wanted."""
    above = (values < wanted[..., None]).sum(axis=-1, keepdims=True).clip(1, len(_PANEL_SCORES) - 1)
    low, high = (np.take_along_axis(values, above - back, -1)[..., 0] for back in (1, 0))
    part = np.nan_to_num(ratio(wanted - low, high - low)).clip(0, 1)
    return _PANEL_SCORES[above[..., 0] - 1] + part * (_PANEL_SCORES[1] - _PANEL_SCORES[0])
