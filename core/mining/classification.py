"""Rules that mark blocks as measured (1), indicated (2), inferred (3) or unclassified (4)."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np
from scipy import ndimage
from scipy.special import ndtri

from ..base.arrays import Floats, squared_distances
from ..estimators.base import Estimator, Fitting, Output, Predictor, Results
from ..samples.samples import Samples
from ..solvers.neighbours import Neighbours
from ..space.ellipse import Ellipsoid
from ..variogram.model import Model
from ..variogram.reach import distances_of_rise

UNCLASSIFIED = 4
CONFIDENCE = 0.9
_SHARES_OF_RISE = (0.5, 0.8, 0.95)
_MOST_PASSES = 5


@dataclass(frozen=True)
class ByDistance(Estimator, Predictor):
    """A class needs its number of neighbours within its distance. The search gives one a hole."""

    distances: tuple[float, ...]  # along the longest axis of the shape
    counts: tuple[int, ...]
    shape: Ellipsoid

    @property
    def matrices(self) -> int:
        return 0

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        return self

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        squared = squared_distances(*map(self.shape.to_unit, (near.points, near.targets)))
        passes = [
            ((squared <= distance**2) & near.chosen).sum(axis=0) >= count
            for distance, count in zip(self.distances, self.counts)
        ]
        return _best_class(passes)


@dataclass(frozen=True)
class ByError(Estimator):
    """A class has a highest kriging variance or, if `is_relative`, a widest interval."""

    kriging: Estimator
    limits: tuple[float, ...]  # the second kind is to each side, as a share of the estimate
    is_relative: bool

    @property
    def anisotropy(self) -> Ellipsoid:
        return self.kriging.anisotropy

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        return _FittedByError(self.kriging.fit(samples, fitting), self.limits, self.is_relative)


@dataclass(frozen=True)
class _FittedByError(Predictor):
    kriging: Predictor
    limits: tuple[float, ...]
    is_relative: bool

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        found = self.kriging.predict(near, {Output.ESTIMATE, Output.VARIANCE})
        error, scale = found[Output.VARIANCE], np.ones(1)
        if self.is_relative:
            error, scale = ndtri((1 + CONFIDENCE) / 2) * np.sqrt(error), found[Output.ESTIMATE]
        return _best_class([error <= limit * scale for limit in self.limits])


def _best_class(passes: list[Floats]) -> Results:
    return {Output.RESOURCE_CLASS: np.select(passes, [1.0, 2.0, 3.0], float(UNCLASSIFIED))}


def usual_distances(model: Model, extent: float, ceiling: float) -> tuple[float, ...]:
    """A rise beyond half the extent of the samples is unknown, and doesn't count."""
    return distances_of_rise(model, _SHARES_OF_RISE, extent / 2, ceiling)


def without_specks(classes: Floats, smallest: int) -> int:
    """Gives each patch of fewer cells the class that most of its border has, in place.

    Returns how many cells changed. NaN is no data.
    """
    before = classes.copy()
    for _ in range(_MOST_PASSES if smallest > 1 else 0):
        patches = np.zeros(classes.shape, np.int32)
        for code in range(1, UNCLASSIFIED + 1):
            found = ndimage.label(classes == code)[0]
            patches += np.where(found > 0, found + patches.max(), 0).astype(np.int32)
        is_speck = np.bincount(patches.ravel()) < smallest
        is_speck[0] = False
        votes = _borders(classes, patches, is_speck)
        if not votes.any():
            break
        changes = votes.any(axis=1)[patches]
        # A tie goes to the class that claims less.
        classes[changes] = (UNCLASSIFIED - votes[:, ::-1].argmax(axis=1))[patches[changes]]
    return int(np.count_nonzero(np.abs(classes - before) > 0))


def _borders(classes: Floats, patches: Floats, is_speck: Floats) -> Floats:
    """(patches, classes): the faces that each speck shares with larger patches."""
    votes, in_speck = np.zeros((len(is_speck), UNCLASSIFIED), np.intp), is_speck[patches]
    is_firm = ~in_speck & (patches > 0)
    for axis in range(classes.ndim):
        low, high = ((*[slice(None)] * axis, part) for part in (slice(-1), slice(1, None)))
        for own, other in ((low, high), (high, low)):
            touches = in_speck[own] & is_firm[other]
            np.add.at(
                votes, (patches[own][touches], classes[other][touches].astype(np.intp) - 1), 1
            )
    return votes
