"""Cross-validation: which samples are held out together, and estimating them from the rest."""

from __future__ import annotations

import math
from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from ..base.arrays import Ints
from ..base.messages import Feedback, InputError, Quiet, tr
from ..base.workers import Workers
from ..driver.driver import Driver
from ..estimators.base import Estimator, Output, Results
from ..samples.samples import Samples
from ..search.neighbourhood import Neighbourhood
from ..solvers.neighbours import Targets

_BLOCKS_IN_A_FOLD = 3  # by default


def hole_folds(samples: Samples) -> Ints | None:
    """Return a fold number for each sample, one for each drill hole; None without holes."""
    if samples.holes is None:
        return None
    numbers = np.unique(samples.holes, return_inverse=True)[1]
    if not numbers.any():
        raise InputError(tr("All the samples are of one hole. Check HOLE_FIELD."))
    return numbers


def random_folds(samples: Samples, count: int, seed: int) -> Ints:
    """Deal the samples into `count` folds at random, never splitting a drill hole."""
    _require_folds(count, len(samples))
    units = np.arange(len(samples)) if (holes := hole_folds(samples)) is None else holes
    return (np.random.default_rng(seed).permutation(units.max() + 1) % count)[units]


def block_folds(samples: Samples, count: int, seed: int, size: float | None = None) -> Ints:
    """Deal square blocks of samples into `count` folds at random.

    A drill hole goes whole into the block that holds its middle.
    """
    _require_folds(count, len(samples))
    points = samples.points
    if (holes := hole_folds(samples)) is not None:
        sums = np.transpose([np.bincount(holes, axis) for axis in points.T[:2]])
        points = (sums / np.bincount(holes)[:, None])[holes]
    if size is None:
        size = float(np.ptp(points, axis=0).max()) / math.sqrt(_BLOCKS_IN_A_FOLD * count)
    if not size > 0:
        raise InputError(tr("{name} must be above 0.").format(name="BLOCK_SIZE"))
    corners = np.floor((points - points.min(axis=0)) / size)
    block = np.unique(corners, axis=0, return_inverse=True)[1].ravel()
    if not block.any():
        raise InputError(tr("All the samples lie in one block. Lower BLOCK_SIZE."))
    return (np.random.default_rng(seed).permutation(block.max() + 1) % count)[block]


def _require_folds(count: int, most: int) -> None:
    if not 2 <= count <= most:
        raise InputError(
            tr("FOLDS is {count}. Use 2 to {most}, the number of samples.").format(
                count=count, most=most
            )
        )


class CrossValidation(NamedTuple):
    """A CrossValidation estimates each fold of the samples from the other folds."""

    folds: Ints  # the fold of each sample
    neighbourhood: Neighbourhood
    workers: Workers
    feedback: Feedback

    def run(
        self,
        samples: Samples,
        estimator: Estimator,
        outputs: Collection[Output],
        targets: Targets,
        folds_of_targets: Ints,
    ) -> Results:
        """Estimate at each target from the samples of the folds other than its own.

        Each output is (bands, targets). The estimator's variogram is not fitted again.
        """
        results: Results = {}
        for done, fold in enumerate(folds := np.unique(folds_of_targets)):
            fitted = self._fit(samples.subset(np.flatnonzero(self.folds != fold)), estimator)
            is_held = folds_of_targets == fold
            held = targets._replace(
                places=targets.places[is_held], covariates=targets.covariates[:, is_held]
            )
            for output, found in fitted.at_places(held, outputs).items():
                results.setdefault(output, np.empty((len(found), len(is_held))))[:, is_held] = found
            self.feedback.progress((done + 1) / len(folds))
        return results

    def _fit(self, samples: Samples, estimator: Estimator) -> Driver:
        return Driver(samples, estimator, self.neighbourhood, Quiet(self.feedback), self.workers)
