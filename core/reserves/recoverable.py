"""Recoverable reserves: for each panel, the share and metal of its blocks above each cutoff."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Floats, ratio
from ..decluster import weights_of
from ..estimators.base import Estimator, Fitting, Output, Predictor, Results
from ..estimators.probability import (
    factor_system,
    put_in_order,
    require_terms,
    sum_series,
    with_unit_sill,
)
from ..gaussian.anamorphosis import DEFAULT_TERMS, Anamorphosis
from ..messages import InputError, tr
from ..samples import Samples
from ..solvers.neighbours import Neighbours
from ..solvers.system import Mean, System
from ..space.block import Block
from ..variogram.model import Model
from . import support

_MOST_DIVISIONS, _BLOCK_DIVISIONS = 5, 4
_CLASSES = 150  # of block grades, when metal is summed under a normal law
_PANEL_SCORES = np.linspace(-5, 5, 201)
_COEFFICIENT_STEPS = 64


class Recovery(IntEnum):
    DISJUNCTIVE = 0
    CONDITIONAL_EXPECTATION = 1
    UNIFORM_CONDITIONING = 2


def panel(width: float, height: float, block_size: float, method: Recovery) -> Block:
    """With a sub-point for each block, or for enough of them."""
    if not 0 < block_size <= min(width, height) * (1 + 1e-6):
        raise InputError(
            tr(
                "A block of {block:g} must be above 0 and no larger than its panel of {panel:g}. "
                "Change BLOCK_SIZE, or raise PIXEL_SIZE."
            ).format(block=block_size, panel=min(width, height))
        )
    if method is Recovery.UNIFORM_CONDITIONING:  # which needs only the panel's mean
        return Block(width, height, _MOST_DIVISIONS)
    divisions = min(round(max(width, height) / block_size), _MOST_DIVISIONS)
    return Block(width, height, divisions, _block(block_size))


def _block(size: float) -> Block:
    return Block(size, size, _BLOCK_DIVISIONS)


@dataclass(frozen=True)
class RecoverableReserves(Estimator):
    """In the discrete Gaussian model. Targets must be panels; the model is that of the scores."""

    model: Model
    cutoffs: tuple[float, ...]
    block_size: float
    method: Recovery = Recovery.DISJUNCTIVE
    terms: int = DEFAULT_TERMS
    control_spacing: float | None = None  # of the future samples on which blocks are selected

    def __post_init__(self) -> None:
        self.model.require_sill(tr("Change of support"))
        require_terms(self.terms)
        if self.control_spacing is not None and not self.control_spacing > 0:
            raise InputError(tr("CONTROL_SPACING must be above 0. Leave it unset for none."))

    @property
    def matrices(self) -> int:
        return self.terms if self.method is Recovery.DISJUNCTIVE else 1

    @property
    def corrects_order(self) -> bool:
        return True

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        points = Anamorphosis.of(samples.values, weights_of(samples, fitting.feedback))
        if not points.variance:
            raise InputError(tr("All the values are equal, so there is nothing to select."))
        kernel = support.ValueCovariance(points, with_unit_sill(self.model, fitting.feedback))
        true, selected = self._coefficients(kernel, fitting)
        blocks = support.discrete_gaussian(points, selected)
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
        spread = (
            max(float(system.within(_block(self.block_size), 2)[0]), 1e-6) ** 0.5 * selected / true
        )
        if self.method is Recovery.CONDITIONAL_EXPECTATION:
            return _Conditional(cutoffs, coarse, system, spread)
        ore = np.less_equal.outer(cutoffs, blocks.values)
        series = blocks.expand(np.vstack([ore, ore * blocks.values]), self.terms)
        return _Disjunctive(cutoffs, blocks, system, series / spread ** np.arange(self.terms + 1))

    def _coefficients(
        self, kernel: support.ValueCovariance, fitting: Fitting
    ) -> tuple[float, float]:
        """r of the true blocks, and of what they are selected on."""
        share = kernel.variance_ratio(self.block_size)
        true = support.support_coefficient(kernel.points, share)
        fitting.feedback.info(
            tr("Blocks have {share:.1%} of the points' variance, so r = {r:.4f}.").format(
                share=share, r=true
            )
        )
        if self.control_spacing is None:
            return true, true
        share = kernel.estimated_ratio(self.block_size, self.control_spacing)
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
    cutoffs: tuple[float, ...]  # after −∞, whose metal is the whole panel's
    blocks: Anamorphosis
    system: System

    def bands(self, output: Output) -> int:
        return 1 if output is Output.CORRECTED else len(self.cutoffs) - 1

    def share_and_metal(self, near: Neighbours) -> Floats:
        """(2, cutoffs, targets, patches)."""
        raise NotImplementedError

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        share, metal = self.share_and_metal(near)
        share, corrected = put_in_order(self.cutoffs, share)
        share, metal = share[1:], self._consistent(share, metal)[1:]
        # A grade needs more ore under it than rounding leaves.
        grade = ratio(metal, np.where(share > 1e-9, share, 0))
        results = {Output.SHARE: share, Output.METAL: metal, Output.GRADE: grade}
        return results | {Output.CORRECTED: corrected.astype(float)}

    def _consistent(self, share: Floats, metal: Floats) -> Floats:
        """The ore between two cutoffs gets a grade between them, and the panel keeps its metal."""
        rising = np.argsort(self.cutoffs)
        lowest, highest = self.blocks.values[[0, -1]]
        edges = np.clip([*np.sort(self.cutoffs), highest], lowest, highest)[:, None, None]
        ore, held = (-np.diff(each[rising], axis=0, append=0) for each in (share, metal))
        least, most = edges[:-1] * ore, edges[1:] * ore
        held = np.clip(held, least, most)
        missing = metal[0] - held.sum(axis=0)
        room = np.where(missing > 0, most, least) - held
        held += room * np.nan_to_num(ratio(missing, room.sum(axis=0))).clip(0, 1)
        return np.cumsum(held[::-1], axis=0)[::-1][np.argsort(rising)]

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
class _Disjunctive(_Reserves):
    series: Floats  # (2 × cutoffs, terms + 1): the Hermite coefficients of ore, then of metal

    def share_and_metal(self, near: Neighbours) -> Floats:
        both = sum_series(self.series, near.solve(self.system).estimates)
        return both.reshape(2, -1, *both.shape[1:])


@dataclass(frozen=True, eq=False)
class _Conditional(_Reserves):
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
class _Uniform(_Reserves):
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
