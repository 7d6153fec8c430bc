"""The covariances among the errors of a kriged map, which say what a new sample would tell.

Ordinary kriging is simple kriging of the differences from one sample, the anchor. Those have a
covariance G even if the variogram has no sill. With the Cholesky factor L of G among the samples:

    G(a, b) = C(a, b) − C(a, anchor) − C(b, anchor) + the anchor's own variance
    k(a, b) = G(a, b) − (L⁻¹G(samples, a)) · (L⁻¹G(samples, b))

k is the covariance of the errors at a and b. It leaves out the nugget, which no two places share.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable, NamedTuple

import numpy as np

from ..base.arrays import Floats, Ints, chunks
from ..base.blas import product
from ..base.machine import run_linear_algebra
from ..base.messages import Feedback, Quiet
from ..base.workers import Workers
from ..solvers.cholesky import Cholesky, Singular
from ..variogram.model import Model

_AT_ONCE = 256  # places in one job, and samples in one block of the factor
# Shares of the largest variance that are added to the diagonal, in turn, until it can be factored.
_JITTERS = (1e-11, 1e-9, 1e-7, 1e-5)
_LEAST_NOISE = 1e-6  # of a site's variance


def least_noises(variances: Floats) -> Floats:
    """Return what is added to the noise of new samples, so that their matrix can be factored."""
    return _LEAST_NOISE * np.maximum(variances, _LEAST_NOISE * variances.max() + 1e-300)


class Errors(NamedTuple):
    """Errors are those of a map at some places of one domain, ready to be compared with others."""

    places: Floats  # (dimensions, places), from the anchor
    whitened: Floats  # (samples − 1, places): L⁻¹G
    variances: Floats  # (places,) k(a, a)
    scales: Floats  # (places,) each error is multiplied by this; see `KrigingErrors.at`


class KrigingErrors:
    """KrigingErrors give the covariances of the errors that ordinary kriging makes in one domain.

    Attributes
    ----------
    nugget
        The part of each place's kriging variance that no sample at another place can remove.
    """

    def __init__(
        self, model: Model, places: Floats, own_errors: Floats, workers: Workers, feedback: Feedback
    ) -> None:
        """Factor the samples at `places`, whose own errors have the variances `own_errors`."""
        self._model, self.nugget = model, model.nugget
        # The matrices are too large to send to a cluster for so little work.
        self._workers, self._feedback = Workers() if workers.executor else workers, Quiet(feedback)
        order = np.argsort(own_errors, kind="stable")
        self._anchor, noises = places[order[0]], model.nugget + own_errors[order]
        self._samples = np.ascontiguousarray((places[order[1:]] - self._anchor).T)
        self._of_anchor = model.sill - model.nugget + noises[0]
        matrix = self._in_parts(
            lambda part: self._of_differences(self._samples, self._samples[:, part]),
            (len(order) - 1,) * 2,
        )
        self._factor = run_linear_algebra(lambda: self._factored(matrix, noises[1:]))

    def at(self, places: Floats, kriging_variances: Floats | None = None) -> Errors:
        """Return the errors at some places (places, dimensions).

        If it holds only some of the samples, give the `kriging_variances` from all of them. The
        errors then keep their correlations, and shrink to that size.
        """
        steps = np.ascontiguousarray((places - self._anchor).T)

        def whiten(part: slice) -> Floats:
            covariances = self._of_differences(self._samples, steps[:, part])
            return self._factor.forward(covariances, self._feedback)

        whitened = self._in_parts(whiten, (self._samples.shape[1], len(places)))
        prior = self._model.sill - self.nugget - 2 * self._to_anchor(steps) + self._of_anchor
        variances = np.maximum(prior - np.einsum("sp,sp->p", whitened, whitened), 0)
        shares = np.ones(len(places))
        if kriging_variances is not None:
            known = np.nan_to_num(kriging_variances - self.nugget)
            shares = np.clip(known / np.maximum(variances, 1e-300), 0, 1)
        return Errors(steps, whitened, variances * shares, np.sqrt(shares))

    def between(self, these: Errors, those: Errors) -> Floats:
        """Return the covariances k (these, those)."""

        def of_some(part: slice) -> Floats:
            found = self._of_differences(these.places, those.places[:, part])
            found -= product(these.whitened.T, those.whitened[:, part])
            found *= these.scales[:, None]
            found *= those.scales[part]
            return found

        return self._in_parts(of_some, (len(these.scales), len(those.scales)))

    def _to_anchor(self, steps: Floats) -> Floats:
        return self._model.covariance(steps, np.zeros_like(steps))

    def _of_differences(self, these: Floats, those: Floats) -> Floats:
        """Return G (these, those), without the nugget."""
        found = self._model.covariance(these[:, :, None], those[:, None, :])
        found -= self._to_anchor(these)[:, None]
        found -= self._to_anchor(those) - self._of_anchor
        return found

    def _in_parts(self, columns: Callable[[slice], Floats], shape: tuple[int, int]) -> Floats:
        """Have the workers compute a matrix, a few columns at a time."""
        matrix, parts = np.empty(shape), list(chunks(shape[1], _AT_ONCE))
        done = self._workers.map(
            lambda _, part, __: columns(part), None, parts, len(parts), self._feedback
        )
        for found, part in zip(done, parts):
            matrix[:, part] = found
        return matrix

    def _factored(self, matrix: Floats, noises: Floats) -> Cholesky:
        diagonal = matrix.diagonal() + noises
        for jitter in _JITTERS:
            factor = Cholesky()
            np.fill_diagonal(matrix, diagonal + jitter * (diagonal - noises).max(initial=0))
            try:
                for part in chunks(len(matrix), _AT_ONCE):
                    factor.extend(matrix[: part.stop, part].copy(), self._feedback)
            except Singular:
                continue
            return factor
        raise Singular


class MapErrors:
    """MapErrors are those of a map at places in several domains, which are independent.

    Attributes
    ----------
    variances, nuggets
        The two parts of each place's kriging variance, in the units of its domain's model.
    """

    def __init__(
        self, domains: Sequence[KrigingErrors], owners: Ints, errors: Sequence[Errors]
    ) -> None:
        """Join each domain's `errors`. `owners` has the position of each place's domain."""
        self._domains, self._errors = domains, errors
        self._members = [np.flatnonzero(owners == each) for each in range(len(domains))]
        self.nuggets = np.array([each.nugget for each in domains])[owners]
        self.variances = np.empty(len(owners))
        for members, own in zip(self._members, errors):
            self.variances[members] = own.variances

    def with_those_at(self, other: MapErrors) -> Floats:
        """Return the covariances k (its own places, the other's)."""
        pairs = zip(self._domains, self._errors, other._errors)
        blocks = (domain.between(these, those) for domain, these, those in pairs)
        if len(self._domains) == 1:
            return next(blocks)
        matrix = np.zeros((len(self.variances), len(other.variances)))
        for rows, columns, block in zip(self._members, other._members, blocks):
            matrix[np.ix_(rows, columns)] = block
        return matrix
