"""The mean of a whole zone, of any shape, with the variance of its error."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ...core.base.arrays import Floats, Ints
from ...core.base.messages import Quiet
from ...core.driver.driver import Driver, Support
from ...core.estimators.base import Output
from ...core.search.neighbourhood import ALL_KRIGED_UP_TO, Neighbourhood
from ...core.space.block import Zone
from ...core.space.ellipse import Ellipsoid
from ..data.dataset import Dataset
from ..mapping.fitted_map import FittedMap
from ..methods.domain_fit import DomainFit
from ..methods.kriging import Kriging
from ..methods.run_options import RunOptions

MOST_SAMPLES = 4000  # the most that one zone is kriged from
# The nodes must far outnumber the samples, or their own error would pass for that of the mean.
FEWEST_NODES, MOST_NODES, NODES_FOR_A_SAMPLE = 1024, 4096, 16
CELLS_FOR_A_NODE = 16  # so that the nodes follow an outline that cuts through them
_NEAREST = 16  # the samples that each node takes, where there are too many to use all


class ZoneMean(NamedTuple):
    """A ZoneMean holds a zone's size, its kriged mean, and the variance of that mean's error."""

    amount: float = 0.0  # its area, volume or tonnage
    mean: float = math.nan
    variance: float = math.nan


class ZoneKriging:
    """ZoneKriging is block kriging with a whole zone as the block.

    The errors of two domains count as independent.
    """

    def __init__(self, kriging: FittedMap) -> None:
        self._kriging, self._feedback = kriging, Quiet(kriging.options.feedback)
        self._with_all: dict[DomainFit, Driver] = {}
        self._trees = {fit: cKDTree(fit.samples.points) for fit in kriging.fits.values()}
        self.left_out_samples = False  # whether any zone had more than it could use

    def mean_of(
        self, points: Floats, amounts: Floats, least_nodes: int, centres: Floats | None = None
    ) -> ZoneMean:
        """Krige the mean of the cells at these points, each weighed by its amount.

        Cells in no domain that has a model don't count.

        Parts of blocks are in the domain of their `centres`, as the blocks' estimates are.
        """
        domains, found = self._kriging.data.domains, []
        count = min(max(2 ** (least_nodes - 1).bit_length(), FEWEST_NODES), MOST_NODES)
        owners = np.zeros(len(points), np.intp)
        if domains:
            owners = domains.locate(points if centres is None else centres)
        for domain, fit in self._kriging.fits.items():
            own = np.flatnonzero((owners == domain) & (amounts > 0))
            if len(own):
                cells = points[own[_evenly(amounts[own], CELLS_FOR_A_NODE * count)]]
                nodes = _centroids(cells, count, fit.driver.estimator.anisotropy)
                found.append((amounts[own].sum(), *self._kriged(fit, nodes)))
        if not found:
            return ZoneMean()
        sizes, means, variances = np.transpose(found)
        shares = sizes / sizes.sum()
        variance = float(shares**2 @ variances)
        if self._kriging.guess:
            used = np.isin(owners, list(self._kriging.fits)) & (amounts > 0)
            variance += self._doubt_of_the_shares(points[used], amounts[used], owners[used], count)
        return ZoneMean(float(sizes.sum()), float(shares @ means), variance)

    def _doubt_of_the_shares(
        self, points: Floats, amounts: Floats, owners: Ints, count: int
    ) -> float:
        """Return the variance that a zone's mean has from its domains being only guessed.

        Give each sample the mean of its domain. Kriging those over the zone gives their mean there
        with a variance, to which the square of its difference from the guess's own mean is added.
        """
        domain_means, kriging = self._domain_means
        kriged = kriging.mean_of(points, amounts, count)
        guessed = float(np.average(domain_means[owners], weights=amounts))
        return kriged.variance + (kriged.mean - guessed) ** 2

    @cached_property
    def _domain_means(self) -> tuple[Floats, ZoneKriging]:
        """The mean of each domain's samples, and the kriging of samples that hold those means."""
        samples, owners = self._kriging.samples, self._kriging.owners
        sums = np.bincount(owners, samples.values, max(self._kriging.fits) + 1)
        means = sums / np.maximum(np.bincount(owners, minlength=len(sums)), 1)
        levels = replace(samples, values=means[owners], errors=None, bounds=None)
        points = samples.space.to_points(samples.points)
        data = Dataset.of_samples(levels, self._kriging.data.crs, points)
        quiet = RunOptions(
            workers=self._kriging.options.workers, feedback=self._feedback, outliers=None
        )
        wanted = [Output.ESTIMATE, Output.VARIANCE]
        return means, ZoneKriging(FittedMap(data, Kriging(), wanted, quiet))

    def _kriged(self, fit: DomainFit, nodes: Floats) -> tuple[float, float]:
        places = fit.samples.space.to_places(nodes)
        support, wanted = Support(Zone((places - places[0]).T)), (Output.ESTIMATE, Output.VARIANCE)
        found = self._driver(fit, places).with_support(support).at_points(nodes[:1], wanted)
        return found[Output.ESTIMATE].item(), found[Output.VARIANCE].item()

    def _driver(self, fit: DomainFit, places: Floats) -> Driver:
        samples, rules = fit.samples, Neighbourhood(max_points=0)
        given = fit.driver.estimator, rules, self._feedback, self._kriging.options.workers
        if len(samples) <= ALL_KRIGED_UP_TO:
            if fit.driver.neighbourhood.takes_all(len(samples)):
                return fit.driver
            if fit not in self._with_all:
                self._with_all[fit] = Driver(samples, *given)
            return self._with_all[fit]
        near = np.unique(self._trees[fit].query(places, _NEAREST)[1])
        if len(near) > MOST_SAMPLES:
            self.left_out_samples = True
            near = np.sort(np.random.default_rng(0).choice(near, MOST_SAMPLES, replace=False))
        return Driver(samples.subset(near), *given)


def _evenly(amounts: Floats, count: int) -> Ints:
    """Pick cells that each stand for an equal share of the whole. One may come several times."""
    # One from each equal part, at a place that changes, so that they don't fall in the grid's rows.
    marks = (np.arange(count) + np.arange(count) * (5**0.5 - 1) / 2 % 1) / count
    return np.searchsorted(np.cumsum(amounts) / amounts.sum(), marks).clip(0, len(amounts) - 1)


def _centroids(points: Floats, count: int, shape: Ellipsoid) -> Floats:
    """Return the centroids of `count` equal parts of the points, where `count` is a power of two.

    The parts come from halving each across its longest side.
    """
    parts, dimensions = np.arange(len(points))[None], points.shape[1]
    reduced = shape.to_unit(points.T) if dimensions == 3 else points.T
    while len(parts) < count:
        own = reduced[:, parts]
        along = own[own.std(axis=2).argmax(axis=0), np.arange(len(parts))]
        parts = np.take_along_axis(parts, along.argsort(kind="stable"), 1).reshape(
            2 * len(parts), -1
        )
    return points[parts].mean(axis=1)
