"""The experimental variogram: by lags, as a map, and as a cloud of pairs."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..base.messages import Feedback, InputError, Quiet, tr
from ..samples.samples import Samples
from ..space.ellipse import Ellipsoid, angles_of, unit_vector
from .measures import FORMULAS, Measure
from .pairs import MOST_PAIRS, Pairs, pairs_within

DEFAULT_LAGS = 15
MOST_LAGS = 1000
COMPASS = (0.0, 45.0, 90.0, 135.0)  # the azimuths that are shown unless others are asked for
_MAP_CELLS_EACH_WAY = 12
# In layered ground, steeper pairs would soon show the variation across the layers instead.
_NEARLY_LEVEL = math.sin(math.radians(5))


@dataclass(frozen=True)
class Lagging:
    """A Lagging holds the settings that sort pairs of samples into lags by their distance.

    Lag k holds the distances in (k − 1, k] widths or, with a tolerance, those within it of k
    widths.
    """

    width: float | None = None
    cutoff: float | None = None  # by default a third of the samples' diagonal
    tolerance: float | None = None
    most_pairs: int = MOST_PAIRS  # beyond about this many, a seeded subsample is used

    def __post_init__(self) -> None:
        if not all(
            each is None or 0 < each < math.inf
            for each in (self.width, self.cutoff, self.tolerance)
        ):
            raise InputError(tr("The lag width, its tolerance and the cutoff must be above 0."))

    def settled(self, samples: Samples) -> tuple[float, float]:
        """Return the width and the cutoff, with the defaults for these samples filled in."""
        cutoff = self.cutoff or samples.diagonal / 3
        width = self.width or cutoff / DEFAULT_LAGS
        if cutoff > MOST_LAGS * width:
            raise InputError(
                tr("That gives over {most} lags. Use a lag width of {width:.3g} or more.").format(
                    most=MOST_LAGS, width=1.01 * cutoff / MOST_LAGS
                )
            )
        return width, cutoff


@dataclass(frozen=True)
class Direction:
    """A Direction selects the pairs of a directional variogram, by its angles and tolerances."""

    azimuth: float | None  # degrees clockwise from north; None is any
    tolerance: float = 22.5  # degrees to each side
    bandwidth: float | None = None  # the farthest that a pair may stray to each side
    dip: float = 0.0  # degrees below the level
    is_level: bool = False  # in three dimensions: whether it is a flat fan, and not a cone

    def holds(self, steps: Floats, distances: Floats) -> Bools:
        """Return which steps (dimensions, pairs) lie in this direction, either way along it."""
        inside = np.ones(len(distances), bool)
        if self.is_level:
            inside &= np.abs(steps[2]) <= _NEARLY_LEVEL * distances
        if self.azimuth is None:
            return inside
        along = np.abs(unit_vector(self.azimuth, self.dip)[: len(steps)] @ steps)
        inside &= along >= (math.cos(math.radians(min(self.tolerance, 90))) - 1e-12) * distances
        if not self.bandwidth:
            return inside
        return inside & (distances**2 - along**2 <= self.bandwidth**2 + 1e-14 * distances**2)


def all_round(samples: Samples) -> Direction | None:
    """Return the omnidirectional choice: None on a map, and all level ways in three dimensions."""
    return Direction(None, is_level=True) if samples.space.has_depth else None


class Lags(NamedTuple):
    """Lags are an experimental variogram in one direction, at the lags that hold any pairs."""

    distances: Floats  # the mean distance of each lag's pairs
    values: Floats
    pairs: Ints
    azimuth: float | None = None  # None is all directions
    dip: float = 0.0
    # Whether each pair lies in one hole; the direction is then the holes' usual one.
    in_holes: bool = False


def experimental_variogram(
    samples: Samples,
    lagging: Lagging | None = None,
    directions: Sequence[Direction | None] = (None,),
    measure: Measure = Measure.SEMIVARIOGRAM,
    feedback: Feedback | None = None,
) -> list[Lags]:
    """Compute the experimental variogram, or another measure, in each of the directions.

        γ(h) = mean of (zᵢ − zⱼ)² / 2 over the pairs in the lag h

    A cross-variogram is with the samples' last covariate.
    """
    lagging = lagging or Lagging()
    width, cutoff = lagging.settled(samples)
    tallies = [_Tally(samples, measure, math.ceil(cutoff / width) + 1) for _ in directions]
    for pairs in pairs_within(samples.points, cutoff, feedback or Feedback(), lagging.most_pairs):
        steps = pairs.steps(samples) if any(directions) else np.empty(0)
        for direction, tally in zip(directions, tallies):
            aligned = _take(pairs, direction.holds(steps, pairs.distances)) if direction else pairs
            for members, lag in _into_lags(aligned, width, lagging.tolerance, tally.size):
                tally.add(members, lag)
    return [
        tally.lags()._replace(azimuth=direction.azimuth, dip=direction.dip)
        if direction
        else tally.lags()
        for direction, tally in zip(directions, tallies)
    ]


def down_the_holes(samples: Samples, measure: Measure, feedback: Feedback) -> Lags:
    """Compute the variogram of the pairs that lie within one hole.

    They are the closest pairs there are, and so show the nugget. If the holes are unknown, the
    pairs that are nearly upright are used.
    """
    width, holes, quiet = samples.sampling.spacing, samples.holes, Quiet(feedback)
    cutoff = (DEFAULT_LAGS + 0.5) * width
    if holes is None:
        lagging, upright = Lagging(width, cutoff, width / 2), Direction(0, 22.5, 2 * width, 90)
        return experimental_variogram(samples, lagging, [upright], measure, quiet)[0]
    tally, spread = _Tally(samples, measure, DEFAULT_LAGS + 2), np.zeros((3, 3))
    for pairs in pairs_within(samples.points, cutoff, quiet, MOST_PAIRS):
        pairs = _take(pairs, holes[pairs.first] == holes[pairs.second])
        ways = pairs.steps(samples) / pairs.distances
        spread += ways @ ways.T
        tally.add(pairs, np.rint(pairs.distances / width).astype(np.intp))
    azimuth, dip = angles_of(np.linalg.eigh(spread)[1][:, -1])
    return tally.lags()._replace(azimuth=azimuth, dip=dip, in_holes=True)


def along_axes(
    samples: Samples, ranges: Ellipsoid, measure: Measure, feedback: Feedback
) -> list[Lags]:
    """Compute a variogram along each axis of an ellipsoid, with lags that suit its length."""
    found, spacing = [], samples.sampling.spacing
    for axis, length in zip(ranges.axes, ranges.lengths):
        azimuth, dip = angles_of(axis)
        cutoff = min(max(1.5 * length, 6 * spacing), samples.diagonal / 2)
        direction = Direction(azimuth, 22.5, max(min(ranges.lengths) / 4, 2 * spacing), dip)
        lagging = Lagging(max(cutoff / 12, spacing), cutoff, most_pairs=5_000_000)
        found += experimental_variogram(samples, lagging, [direction], measure, Quiet(feedback))
    return found


class VariogramMap(NamedTuple):
    """A VariogramMap is a variogram on a grid of separations, which shows anisotropy."""

    values: Floats  # (rows, columns), north up, with no separation in the middle; NaN if no pairs
    cell_size: float

    @property
    def reach(self) -> float:
        """The distance from the middle to an edge."""
        return len(self.values) * self.cell_size / 2


def variogram_map(
    samples: Samples, lagging: Lagging, measure: Measure, feedback: Feedback
) -> VariogramMap:
    """Compute the variogram map out to the cutoff; in three dimensions, from level pairs."""
    cutoff = lagging.settled(samples)[1]
    # Fewer cells for fewer samples, or each would hold too few pairs to show a pattern.
    half = int(np.clip(math.sqrt(len(samples)) / 2, 3, _MAP_CELLS_EACH_WAY))
    side, size = 2 * half + 1, cutoff / half
    tally = _Tally(samples, measure, side * side)
    for pairs in pairs_within(
        samples.points, cutoff + 0.49 * size, Quiet(feedback), min(lagging.most_pairs, 5_000_000)
    ):
        if level := all_round(samples):
            pairs = _take(pairs, level.holds(pairs.steps(samples), pairs.distances))
        east, north = np.rint(pairs.steps(samples)[:2] / size).astype(np.intp)
        cell = (half - north) * side + half + east
        tally.add(pairs, np.minimum(cell, side * side - 1 - cell))  # a pair points both ways
    values = np.full(side * side, np.nan)
    values[tally.counts > 0] = tally.lags().values
    return VariogramMap(np.fmax(values, values[::-1]).reshape(side, side), size)


def cloud(samples: Samples, lagging: Lagging, feedback: Feedback, most: int = 5000) -> Pairs:
    """Return a seeded pick of at most `most` pairs within the cutoff, for a variogram cloud."""
    random = np.random.default_rng(0)
    some = np.sort(random.permutation(len(samples))[:1500])
    batches = pairs_within(samples.points[some], lagging.settled(samples)[1], Quiet(feedback))
    first, second, distances = map(np.concatenate, zip(*batches))
    kept = np.sort(random.permutation(len(first))[:most])
    return Pairs(some[first[kept]], some[second[kept]], distances[kept])


def bivariate_normal_check(scores: Samples, lagging: Lagging, feedback: Feedback) -> Lags:
    """Return madogram / √variogram, which is near 1/√π if pairs of scores are jointly normal."""
    lagging = replace(lagging, tolerance=None)
    (gamma,), (madogram,) = (
        experimental_variogram(scores, lagging, measure=measure, feedback=Quiet(feedback))
        for measure in (Measure.SEMIVARIOGRAM, Measure.MADOGRAM)
    )
    return gamma._replace(
        values=madogram.values / np.sqrt(np.where(gamma.values > 0, gamma.values, np.nan))
    )


def _take(pairs: Pairs, kept: Bools) -> Pairs:
    return Pairs(*(array[kept] for array in pairs))


def _into_lags(
    pairs: Pairs, width: float, tolerance: float | None, count: int
) -> Iterator[tuple[Pairs, Ints]]:
    """Yield pairs with their lags. With a tolerance over half the width, a pair is in several."""
    if tolerance is None:
        yield pairs, np.ceil(pairs.distances / width).astype(np.intp)
        return
    first = np.ceil(np.maximum(pairs.distances - tolerance, 0) / width).astype(np.intp)
    for step in range(min(int(2 * tolerance / width) + 1, count)):
        lag = first + step
        inside = (lag * width - pairs.distances < tolerance) & (lag < count)
        yield _take(pairs, inside), lag[inside]


class _Tally:
    """A _Tally keeps the running counts and sums of a measure's terms, for each lag or cell."""

    def __init__(self, samples: Samples, measure: Measure, size: int) -> None:
        self._formula = FORMULAS[measure]
        self._columns = (samples.values - self._formula.centred * samples.values.mean())[None]
        if measure is Measure.CROSS_VARIOGRAM:
            self._columns = np.vstack([self._columns, samples.covariates[-1]])
        self.size = size
        self.counts = np.zeros(size, np.intp)
        self._sums: Floats | float = 0.0

    def add(self, pairs: Pairs, bins: Ints) -> None:
        """Add each pair's distance and terms to its bin."""
        a, b = (self._columns.take(end, axis=1) for end in pairs[:2])
        terms = pairs.distances, *self._formula.terms(a, b)
        self.counts += np.bincount(bins, minlength=self.size)
        self._sums = self._sums + np.array([np.bincount(bins, term, self.size) for term in terms])

    def lags(self) -> Lags:
        """Return the mean distance, the measure and the count of each bin that has pairs."""
        held = self.counts > 0
        means = np.asarray(self._sums)[:, held] / self.counts[held]
        values = self._formula.finish(means[1:], self.counts[held].astype(float))
        return Lags(means[0], values, self.counts[held])
