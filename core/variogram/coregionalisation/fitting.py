"""The automatic coregionalisation: each variable's own structures, and the likeliest sills.

The likelihood also serves where the variables share no place, and so have no cross-variogram.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.linalg import cholesky, lapack
from scipy.optimize import minimize
from scipy.spatial import cKDTree

from ...base.arrays import Floats, squared_distances
from ...base.machine import run_linear_algebra
from ...base.messages import Feedback, InputError, Quiet, tr
from ...base.numbers import significant
from ...samples.samples import Samples
from ..automatic import fit_automatically
from ..likelihood import likelihood_groups
from ..model import Model, Structure
from .model import Coregionalisation

# The least nugget, as a share of a variance. It keeps near-copies of a variable from making the
# system singular.
_LEAST_NUGGET = 1e-3
_PENALTY = 6.0  # the deviance that a cross sill of its own must gain
_MOST_GROUPS, _MOST_OF_EACH = 8, 300  # samples of each variable in a group


class _JointGroup(NamedTuple):
    """A _JointGroup holds nearby samples of all variables, for one term of the likelihood."""

    values: Floats
    members: Floats  # (samples, variables): 1 for each sample's own
    correlations: Floats  # (nugget and structures, samples, samples)


def fit_coregionalisation(variables: Sequence[Samples], feedback: Feedback) -> Coregionalisation:
    """Fit a linear model of coregionalisation to the variables, of which the first is primary."""
    if not all(np.ptp(each.values) for each in variables):
        raise InputError(tr("A variable is constant, so it can't help. Leave it out."))
    spreads = np.array([each.values.std() for each in variables])
    standard = [v.with_values((v.values - v.values.mean()) / s) for v, s in zip(variables, spreads)]
    structures = _shared([fit_automatically(each, feedback=Quiet(feedback)) for each in standard])
    groups = _groups(standard, structures)
    nugget, *sills = run_linear_algebra(lambda: _likeliest(groups, feedback))
    feedback.info(
        tr("Fitted a linear model of coregionalisation by restricted maximum likelihood.")
    )

    def short(matrix: Floats) -> Floats:
        # The margin on the diagonal keeps it valid after rounding.
        padded = (
            (matrix + matrix.T) / 2 * np.outer(spreads, spreads) * (1 + 1e-4 * np.eye(len(matrix)))
        )
        return np.array([[significant(cell, 6) for cell in row] for row in padded])

    kept = {part: short(each) for part, each in zip(structures, sills) if each.max() > 1e-3}
    matrices = np.reshape(list(kept.values()), (-1, *nugget.shape))
    return Coregionalisation(short(nugget), tuple(kept), matrices)


def _shared(models: Sequence[Model]) -> tuple[Structure, ...]:
    """Pick the structures that all the variables will share, each with a sill of 1.

    They are the primary's two largest, and the largest of each of the first two secondaries.
    """
    by_size = [sorted(model.structures, key=lambda part: -part.sill) for model in models]
    chosen = [*by_size[0][:2], *(parts[0] for parts in by_size[1:3])]
    return tuple(
        sorted(
            dict.fromkeys(replace(part, sill=1.0) for part in chosen), key=lambda part: part.range
        )
    )


def _groups(variables: Sequence[Samples], structures: Sequence[Structure]) -> list[_JointGroup]:
    points = np.vstack([each.points for each in variables])
    values = np.concatenate([each.values for each in variables])
    labels = np.repeat(np.arange(len(variables)), [len(each) for each in variables])
    # A dense secondary must not crowd the primary out, so the groups form around the primary.
    primary, groups = variables[0].points, []
    gaps, nearest = cKDTree(primary).query(points)
    for members in likelihood_groups(primary, _MOST_OF_EACH)[-_MOST_GROUPS:]:
        near = np.flatnonzero(np.isin(nearest, members))
        near = near[np.argsort(gaps[near], kind="stable")]
        kept = np.concatenate(
            [near[labels[near] == n][:_MOST_OF_EACH] for n in range(len(variables))]
        )
        a, b = points[kept].T[:, :, None], points[kept].T[:, None]
        correlations = [squared_distances(a, b) == 0, *(s.covariance(a, b) for s in structures)]
        groups.append(
            _JointGroup(values[kept], np.eye(len(variables))[labels[kept]], np.array(correlations))
        )
    return groups


def _likeliest(groups: Sequence[_JointGroup], feedback: Feedback) -> Floats:
    """Return the likeliest matrices of the nugget and the sills, as (terms, variables, variables).

    Each matrix is written as A Aᵀ, which makes it valid whatever the optimiser tries.

    First the variables are given one regression on each other at all scales. Freeing that is kept
    only if it gains much: with few primary samples it mostly fits their noise.
    """
    terms, count = len(groups[0].correlations), groups[0].members.shape[1]
    size, above = sum(len(group.values) for group in groups), np.triu_indices(count, 1)

    def matrices(roots: Floats) -> Floats:
        found = roots @ roots.swapaxes(1, 2)
        found[0] += _LEAST_NUGGET * np.eye(count)
        return found

    def free(flat: Floats) -> tuple[float, Floats]:
        feedback.check()
        roots = flat.reshape(terms, count, count)
        deviances, slopes = zip(*(_deviance(group, matrices(roots)) for group in groups))
        return sum(deviances) / size, (2 * sum(slopes) @ roots).ravel() / size

    def factors(flat: Floats) -> tuple[Floats, Floats]:
        """Unpack the regression, and each term's deviations of what it leaves."""
        regression = np.eye(count)
        regression[above] = flat[terms * count :]
        return regression, flat[: terms * count].reshape(terms, 1, count)

    def tied(flat: Floats) -> tuple[float, Floats]:
        regression, deviations = factors(flat)
        deviance, slopes = free((regression * deviations).ravel())
        slopes = slopes.reshape(terms, count, count)
        by_deviation, by_regression = (slopes * regression).sum(1), (slopes * deviations).sum(0)
        return deviance, np.r_[by_deviation.ravel(), by_regression[above]]

    settings = {"jac": True, "method": "L-BFGS-B", "options": {"maxfun": 150, "ftol": 1e-6}}
    start = np.r_[np.full(terms * count, terms**-0.5), np.zeros(len(above[0]))]
    simple = minimize(tied, start, **settings)
    roots = np.multiply(*factors(simple.x))
    # Start a little off 0, where a root has no slope to follow.
    freed = minimize(free, (roots + 0.02 * np.eye(count)).ravel(), **settings)
    gains_much = (simple.fun - freed.fun) * size > _PENALTY * (terms - 1) * len(above[0])
    return matrices(freed.x.reshape(roots.shape) if gains_much else roots)


def _deviance(group: _JointGroup, matrices: Floats) -> tuple[float, Floats]:
    """Return a group's deviance, ln |C| + zᵀC⁻¹z, and its derivative by each sill."""
    values, members, correlations = group
    covariance = sum(members @ m @ members.T * each for m, each in zip(matrices, correlations))
    # A vague prior on each variable's mean does what restricting the likelihood does.
    factor = cholesky(covariance + 1000 * members @ members.T, lower=True)
    lower = lapack.dpotri(factor, lower=True)[0]
    inverse = lower + np.tril(lower, -1).T
    dual = inverse @ values
    by_pair = inverse - np.outer(dual, dual)
    slopes = np.array([members.T @ (by_pair * each) @ members for each in correlations])
    return float(2 * np.log(np.diag(factor)).sum() + dual @ values), slopes
