"""Recoverable reserves: for each panel, the share and metal of its blocks above each cutoff."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..base.arrays import Floats, ratio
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
from .coproduct import Coproduct, FittedCoproduct

_MOST_DIVISIONS, _BLOCK_DIVISIONS, _UPRIGHT_DIVISIONS = 5, 4, 3
_CLASSES = 150  # of block grades, when metal is summed under a normal law
_PANEL_SCORES = np.linspace(-5, 5, 201)
_COEFFICIENT_STEPS = 64
_TRIAL_PANELS, _TRIAL_REACH_IN_GAPS = 400, 3.0


class Recovery(IntEnum):
    DISJUNCTIVE = 0
    CONDITIONAL_EXPECTATION = 1
    UNIFORM_CONDITIONING = 2


def panel(sides: tuple[float, ...], block_size: float, method: Recovery) -> Block:
    """With a sub-point for each block, or for enough of them. Its blocks are as high as it is."""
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
    """In the discrete Gaussian model. Targets must be panels; the model is that of the scores."""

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
        return self.block_size, self.block_size, *self.panel.sides[2:]

    @property
    def matrices(self) -> int:
        return self.terms if self.method is Recovery.DISJUNCTIVE else 1

    @property
    def corrects_order(self) -> bool:
        return True

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        weights = weights_of(samples, fitting.feedback)
        points = Anamorphosis.of(samples.values, weights)
        if not points.variance:
            raise InputError(tr("All the values are equal, so there is nothing to select."))
        kernel = support.ValueCovariance(points, with_unit_sill(self.model, fitting.feedback))
        true, selected = self._coefficients(kernel, fitting)
        blocks, cutoffs = support.discrete_gaussian(points, selected), (-np.inf, *self.cutoffs)
        found = self._unordered(samples, kernel, blocks, true, selected, fitting)
        consistency = Consistency(cutoffs, *found.blocks.values[[0, -1]])
        if self.method is Recovery.DISJUNCTIVE:  # the others are in order by themselves
            reach = (
                _TRIAL_REACH_IN_GAPS * samples.sampling.gap if samples.space.has_depth else math.inf
            )
            trial = fitting.try_out(
                found, spread_within(samples.points, reach, _TRIAL_PANELS), self.panel
            )
            if (is_known := np.isfinite(trial).all(axis=0)).any():
                consistency = consistency.unbiased_on(*np.split(trial[:, is_known], 2))
        second = None
        if self.coproduct:
            second = self.coproduct.fit(samples, weights, blocks, selected, cutoffs, fitting)
        return _Reserves(found, consistency, second)

    def _unordered(
        self,
        samples: Samples,
        kernel: support.ValueCovariance,
        blocks: Anamorphosis,
        true: float,
        selected: float,
        fitting: Fitting,
    ) -> _Unordered:
        points = kernel.points
        coarse, cutoffs = blocks.coarser(_CLASSES, self.cutoffs), (-np.inf, *self.cutoffs)

        if self.method is Recovery.UNIFORM_CONDITIONING:
            system = System(kernel, samples.values[None] - points.mean, Mean.ZERO)
            steps = np.linspace(0.01, 1, _COEFFICIENT_STEPS) * selected
            table = support.smoothed_values(points, steps[:, None], _PANEL_SCORES) - points.mean
            variances = np.polynomial.polynomial.polyval(steps**2, kernel.squares)
            return _Uniform(cutoffs, coarse, fitting.regularise(system), variances, table)

        # A block's score is the mean of its points' scores, scaled to a variance of 1. Samples
        # keep their true places: setting them at random in their blocks overweighs clusters.
        factors = points.factors(samples.values, self.matrices)
        system = factor_system(kernel.model, factors, fitting)
        (within, *_) = system.within(_block(self.block_sides), samples.points.shape[1])
        spread = max(float(within), 1e-6) ** 0.5 * selected / true
        if self.method is Recovery.CONDITIONAL_EXPECTATION:
            return _Conditional(cutoffs, coarse, system, spread)
        ore = np.less_equal.outer(cutoffs, blocks.values)
        series = blocks.expand(np.vstack([ore, ore * blocks.values]), self.terms)
        return _Disjunctive(cutoffs, blocks, system, series / spread ** np.arange(self.terms + 1))

    def _coefficients(
        self, kernel: support.ValueCovariance, fitting: Fitting
    ) -> tuple[float, float]:
        """r of the true blocks, and of what they are selected on."""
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


@dataclass(frozen=True, eq=False)
class _Reserves(Predictor):
    unordered: _Unordered
    consistency: Consistency
    coproduct: FittedCoproduct | None

    def bands(self, output: Output) -> int:
        return 1 if output is Output.CORRECTED else len(self.unordered.cutoffs) - 1

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        share, metal, corrected = self.consistency.applied(*self.unordered.share_and_metal(near))
        # A grade needs more ore under it than rounding leaves.
        grade = ratio(metal, np.where(share > 1e-9, share, 0))
        results = {Output.SHARE: share, Output.METAL: metal, Output.GRADE: grade}
        if self.coproduct:
            results[Output.COPRODUCT] = self.coproduct.metal(near, share, metal)
        results = {output: bands[1:] for output, bands in results.items()}
        return results | {Output.CORRECTED: corrected.astype(float)}


@dataclass(frozen=True, eq=False)
class _Unordered(Predictor):
    """Its estimate is the share above each cutoff and then the metal, as the method gives them."""

    cutoffs: tuple[float, ...]  # after −∞, whose metal is the whole panel's
    blocks: Anamorphosis
    system: System

    def bands(self, output: Output) -> int:
        return 2 * len(self.cutoffs)

    def share_and_metal(self, near: Neighbours) -> Floats:
        """(2, cutoffs, targets, patches)."""
        raise NotImplementedError

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        return {Output.ESTIMATE: np.concatenate(self.share_and_metal(near))}

    def _under_normal(self, mean: Floats, variance: Floats) -> Floats:
        """Share and metal, for blocks whose scores are normal."""
        ones = np.ones((1, *mean.shape))
        reached = np.array(
            [*ones, *self.blocks.chances(mean, np.sqrt(variance.clip(0))), *ones * 0]
        )
        metal = -np.diff(reached, axis=0, append=0) * np.r_[self.blocks.values, 0][:, None, None]
        first = self.blocks.classes(self.cutoffs)
        return np.array([reached[first], np.cumsum(metal[::-1], axis=0)[::-1][first]])


@dataclass(frozen=True, eq=False)
class _Disjunctive(_Unordered):
    series: Floats  # (2 × cutoffs, terms + 1): the Hermite coefficients of ore, then of metal

    def share_and_metal(self, near: Neighbours) -> Floats:
        both = sum_series(self.series, near.solve(self.system).estimates)
        return both.reshape(2, -1, *both.shape[1:])


@dataclass(frozen=True, eq=False)
class _Conditional(_Unordered):
    spread: float  # of the mean score of a block

    def share_and_metal(self, near: Neighbours) -> Floats:
        found = []
        for block in near.sub_points():
            kriged = block.solve(self.system, variance=True)
            (within,) = self.system.within(block.block, len(near.points))
            explained = (within - kriged.variances[0]) / self.spread**2
            found.append(self._under_normal(kriged.estimates[0] / self.spread, 1 - explained))
        return np.mean(found, axis=0)


@dataclass(frozen=True, eq=False)
class _Uniform(_Unordered):
    """Panels are kriged with a known mean, so that each is right on average given its estimate."""

    variances: Floats  # of a kriged panel, at steps of R = s / r from 0.01 to 1
    table: Floats  # (steps, panel scores): its value less the mean

    def share_and_metal(self, near: Neighbours) -> Floats:
        kriged = near.solve(self.system, variance=True)
        (within,) = self.system.within(near.block, len(near.points))
        steps = np.arange(len(self.variances))
        step = np.interp(within - kriged.variances[0], self.variances, steps)
        below = np.minimum(step.astype(np.intp), steps[-2])
        part = (step - below)[..., None]
        values = (1 - part) * self.table[below] + part * self.table[below + 1]
        score = _invert(values, kriged.estimates[0])
        correlation = 0.01 + 0.99 * step / steps[-1]
        return self._under_normal(correlation * score, 1 - correlation**2)


def _invert(values: Floats, wanted: Floats) -> Floats:
    """The panel score at which each row of rising values reaches what is wanted."""
    above = (values < wanted[..., None]).sum(axis=-1, keepdims=True).clip(1, len(_PANEL_SCORES) - 1)
    low, high = (np.take_along_axis(values, above - back, -1)[..., 0] for back in (1, 0))
    part = np.nan_to_num(ratio(wanted - low, high - low)).clip(0, 1)
    return _PANEL_SCORES[above[..., 0] - 1] + part * (_PANEL_SCORES[1] - _PANEL_SCORES[0])
