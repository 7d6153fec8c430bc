"""Kriging with a relation to covariates that is learnt from all the samples together.

With the features φ of the covariates, their coefficients b with the covariance Σ, and the weights
λ of plain kriging:

    estimate = λᵀz + g·b,   variance = σ² + gᵀΣg,   where g = φ(target) − λᵀφ(samples)

With all the samples as neighbours, that is kriging with the sum of the variogram's covariance and
the covariates'. Written so, it also works with any other search, and with every solver.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Floats, Ints, chunks
from ..base.blas import product
from ..estimators.base import Fitting, Output
from ..estimators.columns import Columns, KrigedColumns
from ..estimators.uncertain_samples import with_uncertain_samples
from ..samples.samples import Samples
from ..solvers.neighbours import Neighbours
from ..solvers.system import Solution, System
from ..solvers.whole import covariance_matrix, precision_of
from ..variogram.drift import Drift
from .dependence import Dependence, Features

MOST_TEACHING = 2000  # samples that the relation is learnt from
_DOUBTS = 10  # the directions of Σ that are followed from place to place; the rest are a constant
# A straight line is followed this many standard deviations beyond the samples' range, for each
# time that its variance is that of the errors. So a lapse rate goes on, and a loose relation stops.
_REACH, _LEAST_REACH = 0.1, 0.05


class LearntRelation:
    """A LearntRelation is the posterior of the features' coefficients, for some columns of values.

    Attributes
    ----------
    features, teachers
        The functions of the covariates, and the positions of the samples that it is learnt from.
    coefficients
        Those of each column, as (columns, features).
    errors, variances
        Each teacher's left-out errors (columns, teachers), and their variance.
    """

    def __init__(
        self,
        dependence: Dependence,
        system: System,
        samples: Samples,
        drift: Drift,
        most: int = MOST_TEACHING,
    ) -> None:
        """Learn the relation of the system's columns to the covariates, from `most` samples."""
        self.teachers = some = samples.some(most)
        self.features = Features(dependence, samples.covariates[:, some])
        self._tree = cKDTree(samples.points[some])
        self._at_teachers = own = self.features.at(samples.covariates[:, some])
        matrix = covariance_matrix(system.kernel, samples.points[some])
        matrix[np.diag_indices(len(some))] += system.diagonal(some) - system.kernel.sill
        matrix += product(own.T, own)
        self._precision = precision_of(matrix, drift.design(samples)[some])[0]
        self._gains = product(own, self._precision)
        self._duals = product(system.values[:, some], self._precision)
        self.coefficients = product(self._duals, own.T)
        self.variances = 1 / np.maximum(self._precision.diagonal(), 1e-14)
        self.errors = self._duals * self.variances
        straight = self.features.straight
        explained = np.var(self.coefficients[0, straight] @ own[straight])
        odds = explained / max(np.mean(self.errors[0] ** 2), 1e-14)
        self._reach = max(_REACH * odds, _LEAST_REACH)

    def at(self, covariates: Floats, mixes: Floats | None = None) -> tuple[Floats, Floats]:
        """Return the relation (columns, places), or other `mixes` of the features, at covariates.

        With it comes the variance of what the samples can't tell there.
        """
        mixes = self.coefficients if mixes is None else mixes
        parts = [
            self.features.combined(mixes, covariates[:, part], self._reach)
            for part in chunks(covariates.shape[1], 512)  # which stay in the CPU's cache
        ]
        return np.hstack([each[0] for each in parts]), np.hstack([each[1] for each in parts])

    def doubts(self) -> tuple[Floats, float]:
        """Return a few mixes U of the features, and a constant r, so that gᵀΣg ≈ |Ug|² + r."""
        covariance = np.eye(len(self._gains)) - product(self._gains, self._at_teachers.T)
        sizes, axes = np.linalg.eigh(covariance)
        sizes = np.maximum(sizes, 1e-12)
        # Σ times the g of each left-out teacher is known, which shows the directions that matter.
        usual = product((axes / np.sqrt(sizes)).T, self._gains * self.variances)
        shares, turns = np.linalg.eigh(product(usual, usual.T) / usual.shape[1])
        mixes = turns[:, -_DOUBTS:].T @ (axes * np.sqrt(sizes)).T
        return mixes, max(float(shares[:-_DOUBTS].sum()), 0.0)

    def unlearn(self, gaps: Floats, places: Floats, clearances: Floats) -> tuple[Floats, Floats]:
        """Return what the estimates and variances of trials gain, once the relation forgets too.

        `gaps` (trials, features) holds each trial's g. Without the teachers S that it hides, the
        coefficients lose φP[:, S] P[S, S]⁻¹ (Pz)[S], so no held-out value reaches its own estimate.
        """
        moves, more = np.zeros((len(self._duals), len(gaps))), np.zeros(len(gaps))
        for trial, found in enumerate(self._tree.query_ball_point(places, clearances)):
            if not found:
                continue
            hidden: Ints = np.array(found)
            pull, block = gaps[trial] @ self._gains[:, hidden], self._precision[hidden][:, hidden]
            block[np.diag_indices(len(hidden))] *= 1 + 1e-12
            solved = np.linalg.solve(block, pull)
            moves[:, trial], more[trial] = -self._duals[:, hidden] @ solved, pull @ solved
        return moves, np.maximum(more, 0)


@dataclass(frozen=True, eq=False)
class DependentColumns(KrigedColumns):
    """DependentColumns are kriged columns that follow covariates.

    Its system holds what the relation leaves of each column, and then the mixes for the variance.
    """

    regression: LearntRelation
    covariates: Floats  # (covariates, samples)
    mixes: Floats  # the coefficients of each column, and then those of `LearntRelation.doubts`
    least_doubt: float
    caution: float

    def bands(self, output: Output) -> int:
        """Return the number of columns for the estimate, and 1 for other outputs."""
        return len(self.regression.coefficients) if output is Output.ESTIMATE else 1

    def solve(self, near: Neighbours, *, variance: bool, weights: bool = False) -> Solution:
        """Krige what the relation leaves, and add the relation and its uncertainty."""
        is_trial, count = near.listed.left_out is not None, len(self.regression.coefficients)
        found = super().solve(near, variance=variance, weights=weights or is_trial)
        covariates = near.covariates.reshape(len(self.covariates), -1)
        own, unknown = self.regression.at(covariates, self.mixes)
        kriged = found.estimates.reshape(len(own), -1)
        estimates = kriged[:count] + own[:count]
        variances = found.variances.ravel() + unknown + self.least_doubt
        variances += np.square(own[count:] - kriged[count:]).sum(axis=0)
        if is_trial:
            moves, more = self._unlearnt(near, covariates, found.weights)
            estimates, variances = estimates + moves, variances + more
        else:
            variances *= self.caution**2
        shape = -1, *near.positions.shape
        return found._replace(
            estimates=estimates.reshape(shape), variances=variances.reshape(shape)
        )

    def _unlearnt(
        self, near: Neighbours, covariates: Floats, weights: Floats
    ) -> tuple[Floats, Floats]:
        features, positions = self.regression.features, near.positions.ravel()
        used = np.unique(near.index)
        matrix = near.weight_matrix(weights, self.covariates.shape[1])[:, used]
        at_samples = features.at(self.covariates[:, used]).T
        is_dense = matrix.nnz > 0.1 * len(used) * len(positions)
        kriged = product(matrix.toarray(), at_samples) if is_dense else matrix @ at_samples
        given = near.listed.clearances
        clearances = np.zeros(len(positions)) if given is None else given[positions]
        gaps = np.nan_to_num(features.at(covariates).T - kriged)
        return self.regression.unlearn(gaps, near.listed.places[positions], clearances)


def kriged_columns(
    columns: Columns, dependence: Dependence | None, samples: Samples, fitting: Fitting
) -> KrigedColumns:
    """Prepare to krige the columns, and learn their relation to the covariates if they have one.

    Any errors of the `samples` are in the units of the first column.
    """
    whole = columns.system(samples)
    if dependence is None:
        return KrigedColumns(with_uncertain_samples(whole, samples, fitting, learns_scale=True))
    regression = LearntRelation(dependence, whole, samples, columns.drift)
    related = regression.at(samples.covariates)[0]
    rest = replace(whole, values=whole.values - related)
    rest = with_uncertain_samples(rest, samples, fitting, learns_scale=True)
    whole = replace(rest, values=rest.values + related)
    if whole.errors is not None or whole.ridge:  # which the relation must allow for too
        regression = LearntRelation(dependence, whole, samples, columns.drift)
    doubts, least_doubt = regression.doubts()
    mixes = np.vstack([regression.coefficients, doubts])
    values = regression.at(samples.covariates, mixes)[0]
    values[: len(related)] = whole.values - values[: len(related)]
    system = replace(whole, values=values)
    return DependentColumns(
        system, regression, samples.covariates, mixes, least_doubt, dependence.caution
    )
