"""The experimental direct and cross variograms of several variables, to check a model by."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations_with_replacement
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ...base.arrays import Floats
from ...base.messages import Feedback, Quiet
from ...samples.samples import SAME_PLACE, Samples
from ..experimental import Lagging, Lags, experimental_variogram
from ..least_squares import model_at
from ..measures import Measure
from ..model import Model
from .model import Coregionalisation

_FEWEST_SHARED_PLACES = 20
_MOST_FOR_COVARIANCE = 2000


class JointLags(NamedTuple):
    """JointLags are the experimental variogram of two variables, or of one with itself."""

    one: int
    other: int
    measure: Measure  # the covariance, for variables that share too few places
    lags: Lags

    def modelled(self, model: Coregionalisation, distances: Floats) -> Floats:
        """Return what a model predicts for this pair and measure at the distances."""
        pair = self.one, self.other
        gamma = np.full(len(distances), model.nugget[pair])
        for part, sills in zip(model.structures, model.sills):
            gamma += sills[pair] * model_at(Model(0, (part,)), distances, None)
        return model.total[pair] - gamma if self.measure is Measure.COVARIANCE else gamma


def joint_variograms(
    variables: Sequence[Samples], lagging: Lagging, feedback: Feedback
) -> list[JointLags]:
    """Return the direct variogram of each variable, and the cross-variogram of each pair.

    A pair that shares fewer than 20 places gets its cross-covariance instead.
    """
    lagging, found = Lagging(*lagging.settled(variables[0])), []
    for one, other in combinations_with_replacement(range(len(variables)), 2):
        a, b = variables[one], variables[other]
        gaps, twins = cKDTree(b.points).query(a.points)
        shared = np.flatnonzero(gaps <= SAME_PLACE * a.diagonal)
        if one != other and len(shared) < _FEWEST_SHARED_PLACES:
            found.append(
                JointLags(one, other, Measure.COVARIANCE, _cross_covariance(a, b, lagging))
            )
            continue
        both = replace(a, covariates=b.values[None, twins]).subset(shared)
        measure = Measure.SEMIVARIOGRAM if one == other else Measure.CROSS_VARIOGRAM
        (lags,) = experimental_variogram(both, lagging, measure=measure, feedback=Quiet(feedback))
        found.append(JointLags(one, other, measure, lags))
    return found


def _cross_covariance(a: Samples, b: Samples, lagging: Lagging) -> Lags:
    (width, cutoff), random = lagging.settled(a), np.random.default_rng(0)
    a, b = (each.subset(random.permutation(len(each))[:_MOST_FOR_COVARIANCE]) for each in (a, b))
    distances = cdist(a.points, b.points)
    near = distances <= cutoff
    products = np.outer(a.values - a.values.mean(), b.values - b.values.mean())[near]
    _, lag, pairs = np.unique(
        np.ceil(distances[near] / width), return_inverse=True, return_counts=True
    )
    return Lags(
        np.bincount(lag, distances[near]) / pairs, np.bincount(lag, products) / pairs, pairs
    )
