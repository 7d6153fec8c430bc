"""What each covariate does to the map, for choosing among them and for the report."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats
from ..base.machine import run_linear_algebra
from ..estimators.columns import Columns
from ..samples.samples import Samples
from .box_cox import BoxCoxTransform
from .choice import Choice
from .dependent_columns import LearntRelation

_MOST_FOR_SIZES, _MOST_FOR_CURVES = 400, 60  # samples
_LEVELS = np.linspace(0, 1, 21)  # the quantiles of a covariate at which its curve is drawn
_MOST_CLASSES_DRAWN = 20


class Effect(NamedTuple):
    """An Effect is the map's mean value as one covariate varies, while the others stay the same."""

    position: int  # among the covariates that were given
    is_class: bool
    share: float  # of what all the covariates do
    levels: Floats  # values of the covariate, or its commonest codes
    values: Floats


def sizes_of(relation: LearntRelation, samples: Samples) -> Floats:
    """Return the variance that each covariate gives the relation, in left-out error variances.

    It is half the mean squared change when that covariate is shuffled among the samples.
    """
    covariates = samples.covariates[:, samples.some(_MOST_FOR_SIZES)]
    order, sizes = np.random.default_rng(0).permutation(covariates.shape[1]), []
    usual = relation.at(covariates)[0][0]
    for position, row in enumerate(covariates):
        shuffled = covariates.copy()
        shuffled[position] = row[order]
        sizes.append(np.mean(np.square(relation.at(shuffled)[0][0] - usual)) / 2)
    return np.array(sizes) / max(np.mean(np.square(relation.errors[0])), 1e-14)


def effects_of(samples: Samples, choice: Choice) -> list[Effect]:
    """Return the effect of each covariate that a choice depends on, from the largest."""
    if not (dependence := choice.dependence):
        return []
    warp = BoxCoxTransform.of(samples.values, choice.bend, samples.is_cut_off)
    warped, model = warp.applied_to(samples), choice.model.scaled(1 / choice.model.sill)
    system = Columns(model, warped.values[None], choice.drift).system(samples)
    relation = run_linear_algebra(lambda: LearntRelation(dependence, system, samples, choice.drift))
    sizes, effects = sizes_of(relation, samples), []
    for own in np.argsort(-sizes, kind="stable").tolist():
        is_class, share = dependence.are_classes[own], float(sizes[own] / (sizes.sum() or 1.0))
        levels, moved = _curve(relation, warped, own, is_class)
        values = warp.backward(moved).mean(axis=1)
        effects.append(Effect(choice.covariates[own], is_class, share, levels, values))
    return effects


def _curve(
    relation: LearntRelation, samples: Samples, position: int, is_class: bool
) -> tuple[Floats, Floats]:
    """Return levels of one covariate, and some samples' values (levels, samples) if moved there.

    That is Friedman's partial dependence, before the mean over the samples is taken.
    """
    row, some = samples.covariates[position], samples.some(_MOST_FOR_CURVES)
    levels = np.unique(np.quantile(row, _LEVELS))
    if is_class:
        codes, counts = np.unique(row, return_counts=True)
        levels = codes[np.sort(np.argsort(-counts, kind="stable")[:_MOST_CLASSES_DRAWN])]
    moved = np.tile(samples.covariates[:, some], len(levels))
    moved[position] = np.repeat(levels, len(some))
    rest = samples.values[some] - relation.at(samples.covariates[:, some])[0][0]
    return levels, rest + relation.at(moved)[0][0].reshape(len(levels), -1)
