"""Clean samples: finite, at distinct places, and in an order that ignores the input's."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..base.arrays import Bools, Floats, Ints
from ..base.messages import Feedback, InputError, for_caller, tr
from ..base.options import option
from ..search.sampling import Sampling
from ..space.space import Plane, Space
from .kinds import Kind

FEWEST_SAMPLES = 3
FEW_SAMPLES = 20  # fewer give a map, with a warning
# Samples closer than this share of the layer's diagonal are at one place: 1 mm in 10 km.
SAME_PLACE = 1e-7


class Duplicates(IntEnum):
    """Duplicates is the rule for samples at one place: MEAN, FIRST, MAXIMUM, MINIMUM or STOP."""

    MEAN = 0
    FIRST = 1
    MAXIMUM = 2
    MINIMUM = 3
    STOP = 4


@dataclass(frozen=True, eq=False)
class Samples:
    """Samples are clean samples without a CRS, as `Samples.clean` makes and a `Dataset` holds.

    They are sorted by their coordinates, and that order also breaks ties in distance.
    """

    points: Floats  # (samples, dimensions)
    values: Floats  # (samples,)
    rows: Ints  # (samples,) the input row that each came from
    merged_into: Ints  # (input rows,) the entry of `rows` that stands for each, or −1
    covariates: Floats  # (covariates, samples)
    weights: Floats | None = None  # (samples,) for declustering; None leaves it to the method
    space: Space = Plane()  # noqa: RUF009 (immutable) the space that the points lie in
    from_lines: bool = False  # whether some were taken along lines, and not measured one by one
    holes: Ints | None = None  # (samples,) the number of each one's drill hole
    # (samples,) which ones only state a value along a boundary, as a shoreline's depth of 0 does.
    on_boundary: Bools | None = None
    errors: Floats | None = None  # (samples,) the standard deviation of each one's own error
    # (samples,) −1 where the truth is only known to lie below the value, 1 above it, and else 0.
    bounds: Ints | None = None

    @classmethod
    def clean(
        cls,
        points: ArrayLike,
        values: ArrayLike,
        duplicates: Duplicates | str = Duplicates.MEAN,
        feedback: Feedback | None = None,
        kind: Kind | str = Kind.QUANTITY,
    ) -> Samples:
        """Drop rows that aren't finite, merge duplicates and sort, saying what was done.

        Parameters
        ----------
        points
            A row of coordinates for each sample.
        values
            A value for each sample.
        duplicates
            What stands for samples at one place: "mean", "first", "maximum", "minimum" or "stop".
        feedback
            Receives the messages.
        kind
            "quantity", "direction" or "class", each of which has its own mean.
        """
        feedback, duplicates = for_caller(feedback), option(Duplicates, duplicates, "DUPLICATES")
        points, values = np.asarray(points, float), np.asarray(values, float)
        if points.ndim != 2 or values.shape != points.shape[:1]:
            raise InputError(
                tr(
                    "Points have shape {points} and values {values}. Give one row of "
                    "coordinates for each value."
                ).format(points=points.shape, values=values.shape)
            )
        rows = np.flatnonzero(np.isfinite(values) & np.isfinite(points).all(axis=1))
        if len(rows) < len(values):
            feedback.info(
                tr(
                    "Samples skipped for a NULL, NaN, infinite or empty value or geometry: {count}."
                ).format(count=len(values) - len(rows))
            )
        _require_enough(len(rows))
        rows = rows[np.lexsort((values[rows], *points[rows].T[::-1]))]
        merged_into = np.full(len(values), -1)
        merged_into[rows] = rows
        every = cls(points[rows], values[rows], rows, merged_into, np.empty((0, len(rows))))
        samples = _merge(every, duplicates, option(Kind, kind, "KIND"), feedback)
        _require_enough(len(samples))
        return samples

    @classmethod
    def none(cls, space: Space = Plane()) -> Samples:  # noqa: B008 (immutable)
        """Return an empty set of samples, as an unconditional simulation needs."""
        nothing = np.empty(0, np.intp)
        points = np.empty((0, space.dimensions))
        return cls(points, np.empty(0), nothing, nothing, np.empty((0, 0)), None, space)

    def __len__(self) -> int:
        return len(self.values)

    @property
    def diagonal(self) -> float:
        """The length of the bounding box's diagonal."""
        return float(np.linalg.norm(np.ptp(self.points, axis=0)))

    @cached_property
    def sampling(self) -> Sampling:
        """The measures of how evenly the samples are spread."""
        return Sampling.of(self.tree, self.space)

    @cached_property
    def tree(self) -> cKDTree:
        """A k-d tree of the points."""
        return cKDTree(self.points, balanced_tree=False, compact_nodes=False)

    @property
    def is_measured(self) -> Bools:
        """Which samples hold a measured value, and so can test an estimate.

        Boundary values and bounds don't. They count too if there is hardly anything else.
        """
        measured = np.ones(len(self), bool) if self.on_boundary is None else ~self.on_boundary
        if self.bounds is not None:
            measured &= self.bounds == 0
        return measured | (measured.sum() < FEWEST_SAMPLES)

    def without_boundary(self) -> Samples:
        """Return the samples that a variogram or a transform is to be learnt from.

        A boundary's values are all alike, and would pass for a very smooth field.
        """
        if self.on_boundary is None or np.count_nonzero(~self.on_boundary) < FEWEST_SAMPLES:
            return self
        inside = self.subset(np.flatnonzero(~self.on_boundary))
        return replace(inside, on_boundary=None, from_lines=False)

    @property
    def stretch(self) -> float:
        """The side of the blocks to hold out, if single samples would be too easy; otherwise 0."""
        return self.sampling.stretch * (self.from_lines or self.sampling.is_uneven)

    @property
    def is_cut_off(self) -> bool:
        """Whether some samples are only known to lie below a limit."""
        return self.bounds is not None and bool((self.bounds < 0).any())

    def strays(self) -> Ints:
        """Return the positions of samples far from all the rest.

        They are over 20 times as far from the median point as nine in ten of the samples are.
        """
        distances = np.linalg.norm(self.points - np.median(self.points, axis=0), axis=1)
        return np.flatnonzero(distances > 20 * np.sort(distances)[int(0.9 * (len(self) - 1))])

    def some(self, most: int) -> Ints:
        """Return the positions of all the samples, or of a seeded pick of `most`."""
        if len(self) <= most:
            return np.arange(len(self))
        return np.sort(np.random.default_rng(0).choice(len(self), most, replace=False))

    def with_values(self, values: Floats) -> Samples:
        """Return the same samples with other `values`."""
        return replace(self, values=values)

    def transformed(self, values: Floats, slopes: Floats) -> Samples:
        """Return the samples with the values of a transform, and their errors times its slopes."""
        errors = None if self.errors is None else self.errors * slopes
        return replace(self, values=values, errors=errors)

    def moved_to(self, space: Space, points: Floats) -> Samples:
        """Return the same samples, in order, at the places of `points` in another `space`."""
        return replace(self, points=space.to_places(points), space=space)

    def with_weights(self, weights: Floats) -> Samples:
        """Return the same samples with these declustering `weights`."""
        return replace(self, weights=weights)

    def subset(self, index: Ints) -> Samples:
        """Return the samples at the positions `index`, in sorted order. Under 3 are refused."""
        index = np.sort(index)
        _require_enough(len(index))
        picked = {
            name: column[index]
            for name in (
                "points",
                "values",
                "rows",
                "weights",
                "holes",
                "on_boundary",
                "errors",
                "bounds",
            )
            if (column := getattr(self, name)) is not None
        }
        return replace(self, covariates=self.covariates[:, index], **picked)

    def with_covariates(self, covariates: Floats, feedback: Feedback) -> Samples:
        """Attach `covariates` (covariates, samples), and drop the samples that lack one."""
        known = np.flatnonzero(np.isfinite(covariates).all(axis=0))
        if len(known) < FEWEST_SAMPLES:
            raise InputError(
                tr(
                    "Too few samples lie where the other variables have data: {count}. Check that "
                    "those cover the samples, and that their CRS is right."
                ).format(count=len(known))
            )
        if len(known) < len(self):
            feedback.warn(
                tr("Samples skipped because another variable has no data there: {count}.").format(
                    count=len(self) - len(known)
                )
            )
        return replace(self, covariates=covariates).subset(known)

    def sum_by_sample(self, by_row: Floats) -> Floats:
        """Add up a number of each input row, such as its weight, over merged duplicates."""
        used = self.merged_into >= 0
        return np.bincount(self.merged_into[used], by_row[used])[self.rows]

    def by_row(self, by_sample: Floats) -> Floats:
        """Spread a value for each sample over the input rows, with NaN for unused rows."""
        spread = np.full(len(self.merged_into) + 1, np.nan)
        spread[self.rows] = by_sample
        return spread[self.merged_into]


def _require_enough(count: int) -> None:
    if count < FEWEST_SAMPLES:
        raise InputError(
            tr(
                "Too few samples: {count} with a value and a place of their own, and at least "
                "{fewest} are needed. Check the field, and the layer's selection and filter."
            ).format(count=count, fewest=FEWEST_SAMPLES)
        )


def _places(samples: Samples) -> Ints:
    """Number the places, in sorted order; samples at nearly one place share a number."""
    # Exact repeats go first, or thousands of them would make millions of close pairs.
    moved = np.r_[True, np.diff(samples.points, axis=0).any(axis=1)]
    distinct = samples.points[moved]
    tree = cKDTree(distinct, balanced_tree=False)
    close = tree.query_pairs(SAME_PLACE * samples.diagonal, output_type="ndarray")
    links = coo_matrix((np.ones(len(close)), tuple(close.T)), shape=(len(distinct),) * 2)
    return connected_components(links, directed=False)[1][np.cumsum(moved) - 1]


def _merge(samples: Samples, rule: Duplicates, kind: Kind, feedback: Feedback) -> Samples:
    place = _places(samples)
    counts = np.bincount(place)
    if len(counts) == len(samples):
        return samples

    order = np.argsort(place, kind="stable")
    starts = np.cumsum(counts) - counts
    points = samples.points[order[starts]]
    facts = {"samples": counts[counts > 1].sum(), "places": (counts > 1).sum()}
    if rule is Duplicates.STOP:
        example = ", ".join(f"{coordinate:.10g}" for coordinate in points[counts.argmax()])
        raise InputError(
            tr(
                "{samples} samples share their place with another, for example at ({example}). "
                "Correct them, or set DUPLICATES to use their mean, first, maximum or minimum."
            ).format(example=example, **facts)
        )

    first = np.lexsort((samples.rows, place))[starts]
    grouped = samples.values[order]
    values, kept = {
        Duplicates.MEAN: (kind.averages(samples.values, place), kind.average_label),
        Duplicates.FIRST: (samples.values[first], tr("the first")),
        Duplicates.MAXIMUM: (np.maximum.reduceat(grouped, starts), tr("their maximum")),
        Duplicates.MINIMUM: (np.minimum.reduceat(grouped, starts), tr("their minimum")),
    }[rule]
    feedback.info(
        tr("Merged {samples} samples at shared places into {places}, keeping {kept}.").format(
            kept=kept, **facts
        )
    )
    merged_into = samples.merged_into.copy()
    merged_into[samples.rows] = samples.rows[first][place]
    return Samples(points, values, samples.rows[first], merged_into, np.empty((0, len(values))))
