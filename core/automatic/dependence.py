"""How a value depends on covariates, as a covariance between the places that have them.

    k(c, c′) = straight × Σ wⱼ cⱼ cⱼ′  +  bent × M( √(Σ wⱼ (cⱼ − cⱼ′)²) / length )

The first term is a ridge regression on all the covariates. The second, in which M is a Matérn 1.5
correlation, lets the relation bend, and fades away far from the samples' own covariates.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.linalg import solve_triangular

from ..base.arrays import Bools, Floats, Ints
from ..base.blas import product
from ..base.numbers import significant

MOST_CLASSES = 200  # of one covariate, among the samples
# The bent term is spanned by its covariances with some of the samples, which are called knots.
# More are added until they leave this share of its variance, or there are this many.
_LEFT_BY_KNOTS, _MOST_KNOTS = 0.003, 160


@dataclass(frozen=True)
class Dependence:
    """A Dependence holds the numbers of the covariance between covariates.

    `straight` and `bent` are variances, as multiples of the sill of the variogram beside them.
    """

    weights: tuple[float, ...]  # of each covariate
    are_classes: tuple[bool, ...]
    straight: float = 1.0
    bent: float = 0.0
    length: float = 1.0  # in standard deviations of the covariates
    # Held-out samples helped to choose these numbers, so new places have errors this much larger.
    caution: float = 1.0

    def of_some(self, kept: Ints) -> Dependence:
        """Return the dependence on only the covariates at these positions."""
        weights = tuple(self.weights[n] for n in kept)
        return replace(self, weights=weights, are_classes=tuple(self.are_classes[n] for n in kept))

    def rounded(self) -> Dependence:
        """Return it with short numbers, so that the text shown is the dependence used."""
        sizes = self.straight, self.bent, self.length, self.caution
        weights = tuple(significant(each, 3) for each in self.weights)
        return Dependence(weights, self.are_classes, *(significant(each, 3) for each in sizes))


class Encoding:
    """An Encoding turns covariates into columns that have no unit.

    A quantity is standardised. A class gets a column for each of its codes among the samples, so
    the codes' own numbers mean nothing, and a code that no sample has is like their average.

    Attributes
    ----------
    owners
        The position of the covariate that each column comes from.
    is_quantity
        Which columns are quantities.
    """

    def __init__(self, covariates: Floats, are_classes: Sequence[bool]) -> None:
        """Learn the scales and the codes from the samples' covariates (covariates, samples)."""
        # In the order in which they are met, so that renumbering changes not even the rounding.
        codes = [
            row[np.sort(np.unique(row, return_index=True)[1])] if is_class else np.zeros(1)
            for row, is_class in zip(covariates, are_classes)
        ]
        self.owners: Ints = np.repeat(np.arange(len(codes)), list(map(len, codes)))
        self.is_quantity: Bools = ~np.array(are_classes, bool)[self.owners]
        self._codes, self._class_owners = np.concatenate(codes), np.flatnonzero(are_classes)
        raw = self._raw(covariates)
        spread = np.where(self.is_quantity, raw.std(axis=1), 1.0)
        self._centre, self._spread = raw.mean(axis=1), np.where(spread > 0, spread, 1.0)

    def columns(self, covariates: Floats) -> Floats:
        """Return the columns (columns, places) of covariates (covariates, places)."""
        raw = self._raw(covariates)
        for owner, unseen in zip(self._class_owners, self.unseen(covariates)):
            if unseen.any():
                own = self.owners == owner
                raw[np.ix_(own, unseen)] = self._centre[own, None]
        raw -= self._centre[:, None]
        raw /= self._spread[:, None]
        return raw

    def unseen(self, covariates: Floats) -> list[Bools]:
        """Say, for each covariate of classes, which places have a code that no sample has."""
        return [~np.isin(covariates[n], self._codes[self.owners == n]) for n in self._class_owners]

    def _raw(self, covariates: Floats) -> Floats:
        raw, coded = covariates[self.owners].astype(float), ~self.is_quantity
        raw[coded] = raw[coded] == self._codes[coded, None]
        return raw


def scaled_distances(a: Floats, b: Floats) -> Floats:
    """Return √3 times the distances (a, b) between two sets of points (dimensions, points)."""
    squares = product(-6 * a.T, b)
    squares += 3 * np.einsum("dp,dp->p", a, a)[:, None]
    squares += 3 * np.einsum("dp,dp->p", b, b)
    return np.sqrt(np.maximum(squares, 0, out=squares), out=squares)


def _matern(a: Floats, b: Floats) -> Floats:
    distances = scaled_distances(a, b)
    decay = np.exp(-distances)
    distances += 1
    return np.multiply(distances, decay, out=decay)


class Features:
    """Features are functions φ of the covariates whose products φ(c)·φ(c′) give a `Dependence`.

    So the relation is a regression on them, with a standard normal prior on each coefficient.
    They are the covariates' own columns, and then the bent term's covariances with the knots,
    whitened (Nyström's method).

    Attributes
    ----------
    straight
        The features that are the covariates' own columns.
    """

    def __init__(self, dependence: Dependence, covariates: Floats) -> None:
        """Choose the knots among the samples with these covariates (covariates, samples)."""
        self._dependence = dependence
        self._encoding = Encoding(covariates, dependence.are_classes)
        self._roots = np.sqrt(dependence.weights)[self._encoding.owners, None]
        columns = self._encoding.columns(covariates)
        self._range = columns.min(axis=1, keepdims=True), columns.max(axis=1, keepdims=True)
        places = self._roots * columns / dependence.length
        knots, factor = _knots(places, _MOST_KNOTS if dependence.bent else 1)
        self._knots, self.straight = places[:, knots], slice(len(columns))
        inverse = solve_triangular(factor, np.eye(len(knots)), lower=True)
        self._whitening = math.sqrt(dependence.bent) * inverse

    def at(self, covariates: Floats) -> Floats:
        """Return the features (features, places) of covariates within the samples' range."""
        straight, bent = self._parts(self._encoding.columns(covariates))
        return np.vstack([straight, product(self._whitening, bent)])

    def combined(self, mixes: Floats, covariates: Floats, reach: float) -> tuple[Floats, Floats]:
        """Return `mixes` (mixes, features) times the features, and the variance of the unknown.

        Beyond the samples' range a covariate counts ever less, and never for more than `reach`
        standard deviations. What is held back, and any class that no sample has, is unknown.
        """
        columns, dependence = self._encoding.columns(covariates), self._dependence
        inside, unknown = np.clip(columns, *self._range), np.zeros(columns.shape[1])
        beyond = np.flatnonzero((inside != columns).any(axis=0))
        excess = columns[:, beyond] - inside[:, beyond]
        kept = reach * np.tanh(excess / reach)
        inside[:, beyond] += kept
        slope = dependence.straight + 3 * dependence.bent / dependence.length**2
        unknown[beyond] = np.square(self._roots * (excess - kept)).sum(axis=0)
        weights = np.array(dependence.weights)[list(dependence.are_classes)]
        for weight, unseen in zip(weights, self._encoding.unseen(covariates)):
            unknown += weight * unseen
        straight, bent = self._parts(inside)
        found = product(mixes[:, self.straight], straight)
        found += product(product(mixes[:, self.straight.stop :], self._whitening), bent)
        return found, np.minimum(slope * unknown, 4 * (dependence.straight + dependence.bent))

    def _parts(self, columns: Floats) -> tuple[Floats, Floats]:
        weighted = self._roots * columns
        bent = _matern(self._knots, weighted / self._dependence.length)
        return math.sqrt(self._dependence.straight) * weighted, bent


def _knots(places: Floats, most: int) -> tuple[Ints, Floats]:
    """Pick knots among places, and return them with the Cholesky factor of their correlations.

    Each is drawn in proportion to the variance that the earlier ones leave, which is the randomly
    pivoted Cholesky method of Chen and others (2023).
    """
    left, rows = np.ones(places.shape[1]), np.zeros((most, places.shape[1]))
    knots: list[int] = []
    for draw in np.random.default_rng(0).random(most):
        if left.mean() < _LEFT_BY_KNOTS:
            break
        knot, done = int(np.searchsorted(np.cumsum(left), draw * left.sum())), len(knots)
        row = _matern(places[:, [knot]], places)[0] - rows[:done, knot] @ rows[:done]
        rows[done] = row / math.sqrt(left[knot])
        left -= np.square(rows[done])
        left[left < 1e-6] = 0
        knots.append(knot)
    return np.array(knots), np.tril(rows[: len(knots), knots].T)
