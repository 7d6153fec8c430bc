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

MEASURED, INDICATED, INFERRED, UNCLASSIFIED = 1, 2, 3, 4
CONFIDENCE = 0.9
_SHARES_OF_RISE = (0.5, 0.8, 0.95)
_MOST_PASSES = 5


@dataclass(frozen=True)
class ByDistance(Estimator, Predictor):
    """ByDistance is the rule that gives a class to blocks with enough neighbours near enough.

    The search is expected to give one sample from each hole, so that holes are what is counted.
    """

    distances: tuple[float, ...]  # along the longest axis of the shape
    counts: tuple[int, ...]
    shape: Ellipsoid
    first: int = MEASURED  # the class of the first distance, which the others follow

    @property
    def matrices(self) -> int:
        """The number of matrices to factor, which is 0: it only counts neighbours."""
        return 0

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        """Return the rule itself, which needs no fitting."""
        return self

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Return the best class whose count of neighbours each target meets."""
        squared = squared_distances(*map(self.shape.to_unit, (near.points, near.targets)))
        passes = [
            ((squared <= distance**2) & near.chosen).sum(axis=0) >= count
            for distance, count in zip(self.distances, self.counts)
        ]
        return _best_class(passes, self.first)


@dataclass(frozen=True)
class ByError(Estimator):
    """ByError is the rule that limits each class's kriging variance, or its 90 % interval."""

    kriging: Estimator
    limits: tuple[float, ...]  # variances, or the interval's half-widths as shares of the estimate
    is_relative: bool

    @property
    def anisotropy(self) -> Ellipsoid:
        """The kriging estimator's search shape."""
        return self.kriging.anisotropy

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        """Fit the kriging whose error decides the classes."""
        return _FittedByError(self.kriging.fit(samples, fitting), self.limits, self.is_relative)


@dataclass(frozen=True)
class _FittedByError(Predictor):
    """A _FittedByError classifies each target by the error of a fitted kriging there."""

    kriging: Predictor
    limits: tuple[float, ...]
    is_relative: bool

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Return the best class whose limit each target's error meets."""
        found = self.kriging.predict(near, {Output.ESTIMATE, Output.VARIANCE})
        error, scale = found[Output.VARIANCE], np.ones(1)
        if self.is_relative:
            error, scale = ndtri((1 + CONFIDENCE) / 2) * np.sqrt(error), found[Output.ESTIMATE]
        return _best_class([error <= limit * scale for limit in self.limits])


def _best_class(passes: list[Floats], first: int = MEASURED) -> Results:
    codes = [float(first + n) for n in range(len(passes))]
    return {Output.RESOURCE_CLASS: np.select(passes, codes, float(UNCLASSIFIED))}


def usual_distances(model: Model, extent: float, ceiling: float) -> tuple[float, ...]:
    """Return the default distances of the classes: where γ makes 50, 80 and 95 % of its rise.

    A rise beyond half the `extent` of the samples is unknown and doesn't count, nor does one above
    `ceiling`.
    """
    return distances_of_rise(model, _SHARES_OF_RISE, extent / 2, ceiling)


def without_specks(classes: Floats, smallest: int) -> int:
    """Give each patch of under `smallest` cells the commonest class on its border, in place.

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
    """Count the faces that each speck shares with larger patches, as (patches, classes)."""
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
