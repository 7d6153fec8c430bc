"""Making composites count by their length, where rock types or gaps have cut some short."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ...core.base.arrays import Floats, Ints
from ...core.base.messages import Feedback, tr
from ...core.samples.samples import FEWEST_SAMPLES, SAME_PLACE
from .dataset import Dataset

_SHORT = 0.8  # of the usual length
_TOUCHING = 1e-3  # of the usual length: a smaller gap is only rounding


def with_even_composites(data: Dataset, feedback: Feedback) -> Dataset:
    """Return the data set with its short composites merged, and with the lengths that are left.

    A vein of 0.3 m would otherwise count as much as 2 m of its wall. So each unbroken run of one
    domain in a hole is composited again, to the usual length. Runs that are short as a whole stay
    so, and kriging weighs them by `row_lengths`.
    """
    drilling = data.drilling
    if data.composited_from:  # it starts again from the table's own composites
        data = data.with_samples(drilling.samples)
        data.points, data.composited_from = drilling.samples.points, None
    samples = data.samples
    if drilling.depths is None or drilling.lengths is None:
        return data
    order, lengths = drilling.order, drilling.lengths.copy()
    tops, bottoms = drilling.depths[order].T
    extents = np.sort(bottoms - tops)
    usual = extents[np.searchsorted(np.cumsum(extents), extents.sum() / 2)]
    owners = data.domains.owners(samples, data.points) if data.domains else 0 * order
    is_break = np.abs(tops[1:] - bottoms[:-1]) > _TOUCHING * usual
    is_break |= (np.diff(drilling.holes[order]) != 0) | (np.diff(owners[order]) != 0)
    points, values, is_kept = data.points.copy(), samples.values.copy(), np.ones(len(data), bool)
    # A bound or an error belongs to its own sample, and would not survive an average.
    may_merge, changed = samples.errors is None and samples.bounds is None, 0
    for run in np.split(order, np.flatnonzero(is_break) + 1) if may_merge else ():
        edges = np.r_[drilling.depths[run, 0], drilling.depths[run[-1], 1]]
        if len(run) > 1 and np.diff(edges).min() < _SHORT * usual:
            ends = data.points[run] - drilling.halves[run], data.points[run] + drilling.halves[run]
            path = np.vstack([ends[0], ends[1][-1:]])
            found = _composited(edges, path, lengths[run], values[run], usual)
            kept = run[found[0]]
            is_kept[run], changed = False, changed + 1
            is_kept[kept], (points[kept], lengths[kept], values[kept]) = True, found[1:]
    if changed:  # holes that branch from one collar may now have two composites at one place
        left = np.flatnonzero(is_kept)
        twins = cKDTree(points[left]).query_pairs(SAME_PLACE * samples.diagonal)
        for first, second in left[np.array(sorted(twins), np.intp).reshape(-1, 2)]:
            values[first], is_kept[second] = (values[first] + values[second]) / 2, False
    if is_kept.sum() < FEWEST_SAMPLES:
        return data
    even = data.with_samples(replace(samples, points=points, values=values) if changed else samples)
    even.points, even.row_lengths = points, np.zeros(len(data.table))
    even.row_lengths[samples.rows] = lengths
    if not changed:
        return even
    even.composited_from = drilling
    text = tr("Short composites were merged down their holes, to a length of about {length:.3g}.")
    feedback.info(text.format(length=usual))
    return even.subset(np.flatnonzero(is_kept))


def _composited(
    edges: Floats, path: Floats, lengths: Floats, grades: Floats, usual: float
) -> tuple[Ints, Floats, Floats, Floats]:
    """Composite a run again, whose samples lie between the depths `edges`, at the places `path`.

    Returns, for each new composite, the old one whose row it takes, its place, its sampled length
    and its grade. A remainder of under half a length joins the composite before it.
    """
    size = max(usual, np.diff(edges).max())
    count = max(round((edges[-1] - edges[0]) / size), 1)
    cuts = np.r_[edges[0] + size * np.arange(count), edges[-1]]
    sampled, metal = (
        np.diff(np.interp(cuts, edges, np.r_[0, np.cumsum(each)]))
        for each in (lengths, lengths * grades)
    )
    middles = (cuts[1:] + cuts[:-1]) / 2
    places = np.transpose([np.interp(middles, edges, axis) for axis in path.T])
    # Each takes the row of the old one at its middle, as far as no two then share a row.
    steps = np.arange(count)
    lags = np.maximum.accumulate(np.searchsorted(edges, middles) - 1 - steps)
    return steps + lags.clip(0, len(grades) - count), places, sampled, metal / sampled
