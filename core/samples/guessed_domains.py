"""The domain of a place that only the samples around it tell, and the chance that it is another."""

from __future__ import annotations

from itertools import product
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Floats, Ints, chunks
from ..base.caching import cached
from ..space.ellipse import Ellipsoid
from .samples import Samples
from .trials import Hiding, like_the_gaps, nearest_shown

_NEAREST = 20
_FALLS, _SHARPNESSES = (2.0, 1.0, 4.0, 8.0), (1.0, 0.7, 1.5, 2.2, 3.2)
_LEAST_CHANCE = 0.002  # in the calibration, so that one surprise can't rule it
_PLACES_AT_ONCE = 50_000


class OtherDomain(NamedTuple):
    """An OtherDomain holds each place's chance of not being in its guessed domain.

    It also has the mean and the variance of the place's value in that case.
    """

    chance: Floats
    mean: Floats
    variance: Floats


class DomainGuess:
    """A DomainGuess puts each place in its nearest sample's domain, and says how sure that is.

    The 20 nearest samples vote, with the weights (d₁ / d)^fall, which taper off to the last. With
    the share s of the votes for other domains, the chance of being in one of them is

        s^sharpness / (s^sharpness + (1 − s)^sharpness)

    The fall and the sharpness are those that best foretell the domains of held-out samples.
    """

    def __init__(self, samples: Samples, owners: Ints, shape: Ellipsoid) -> None:
        """`owners` has each sample's domain, and "nearest" is measured in units of the `shape`."""
        self._samples, self._owners, self._shape = samples, owners, shape
        self._tree = cKDTree(shape.to_unit(samples.points.T).T)

    def domains(self, places: Floats, hiding: Hiding | None = None) -> Ints:
        """Return the domain of the nearest sample that each place can see."""
        return self._owners[self._nearest(places, 1, hiding)[1][:, 0]]

    def other(self, places: Floats, hiding: Hiding | None = None) -> OtherDomain:
        """Return what the samples of other domains nearby say of each place."""
        if hiding is None and len(places) > _PLACES_AT_ONCE:
            parts = [self.other(places[part]) for part in chunks(len(places), _PLACES_AT_ONCE)]
            return OtherDomain(*map(np.concatenate, zip(*parts)))
        (distances, nearest), (fall, sharpness) = (
            self._nearest(places, _NEAREST, hiding),
            self._calibration,
        )
        votes, share = self._votes(distances, nearest, fall)
        votes /= np.maximum(votes.sum(axis=1, keepdims=True), 1e-300)
        values = self._samples.values[nearest]
        mean = (votes * values).sum(axis=1)
        # A few samples understate how far a value strays from their mean.
        strays = np.square(values - mean[:, None]) + self._within[self._owners[nearest]] / 2
        return OtherDomain(_sharpened(share, sharpness), mean, (votes * strays).sum(axis=1))

    def _nearest(self, places: Floats, count: int, hiding: Hiding | None) -> tuple[Floats, Ints]:
        return nearest_shown(
            self._samples, self._tree, self._shape.to_unit(places.T).T, count, hiding
        )

    def _votes(self, distances: Floats, nearest: Ints, fall: float) -> tuple[Floats, Floats]:
        """Return the weights of the votes for other domains, and their share of all the votes."""
        distances = np.clip(distances, 1e-150, 1e150)
        taper = 1 - np.square(distances / (1.001 * distances[:, -1:]))
        weights = (distances[:, :1] / distances) ** fall * taper
        votes = weights * (self._owners[nearest] != self._owners[nearest[:, :1]])
        return votes, votes.sum(axis=1) / weights.sum(axis=1)

    @cached
    def _within(self) -> Floats:
        """The variance of the values within each domain."""
        owners, values = self._owners, self._samples.values
        counts = np.maximum(np.bincount(owners), 1)
        means = np.bincount(owners, values) / counts
        return np.bincount(owners, np.square(values - means[owners])) / counts

    @cached
    def _calibration(self) -> tuple[float, float]:
        trials = like_the_gaps(self._samples)
        places = self._samples.points[trials.samples]
        distances, nearest = self._nearest(places, _NEAREST, Hiding(places, trials.clearances))
        was_wrong = self._owners[nearest[:, 0]] != self._owners[trials.samples]
        shares = {fall: self._votes(distances, nearest, fall)[1] for fall in _FALLS}

        def surprise(trial: tuple[float, float]) -> float:
            chance = _sharpened(shares[trial[0]], trial[1]).clip(_LEAST_CHANCE, 1 - _LEAST_CHANCE)
            return round(-float(np.log(np.where(was_wrong, chance, 1 - chance)).sum()), 6)

        return min(product(_FALLS, _SHARPNESSES), key=surprise)


def _sharpened(share: Floats, sharpness: float) -> Floats:
    return share**sharpness / (share**sharpness + (1 - share).clip(0) ** sharpness)
