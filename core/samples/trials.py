"""Choosing which samples to hold out, and how many of their neighbours with them.

Leaving out one sample says how well the samples' own places are predicted. A map's cells lie
elsewhere: between tracks, or far from a cluster. So each of some cells is matched with a trial. Its
nearest sample is estimated without any of the samples that are nearer to that one than the cell
is, in the spirit of nearest-neighbour distance matching (Milà and others, 2022).
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Bools, Floats, Ints
from ..search.sampling import places_among
from .samples import Samples

MATCHED_CELLS = 1000
# With this many samples each trial is of another one, so fewer are enough, and each takes longer.
_MANY_SAMPLES, _CELLS_FOR_MANY = 700, 500
# A neighbour is a repeat of a sample if it is this much nearer than the eighth nearest.
_REPEAT, _REPEAT_RANK = 0.05, 8
_WORTH_MERGING = 0.15  # the share of the samples that have a copy, beyond what ties explain
# A contour keeps its value, so the rest of it tells more than other samples that far away would.
_ALONG_A_CONTOUR = 4.0
# A gap in a track is easier than the ground beside it, as the track goes on to both sides. Samples
# count as tracks or clusters if the gaps between them are this many times their spacing.
_ALONG_A_TRACK, _GAP_OF_TRACKS = 1.5, 1.6
# A trial hides at most about this share of the samples, or what is left is another survey.
_MOST_HIDDEN_SHARE = 0.25
# If more of the map than this share is too far from the samples to be tested, the typical error is
# only for the ground among them.
_MOST_FAR_COUNTED = 0.25
# The sum of the squared counts of hidden samples, which the time of the trials grows with.
_MOST_WORK, _FEWEST_TRIALS = 4e6, 200


class Trials(NamedTuple):
    """Trials are samples to estimate, each without the samples within its clearance.

    One sample may come often.
    """

    samples: Ints
    clearances: Floats

    def take(self, which: Ints | Bools | slice) -> Trials:
        """Return some of the trials."""
        return Trials(self.samples[which], self.clearances[which])


class Matching(NamedTuple):
    """A Matching holds the trials that stand for the cells of a map."""

    trials: Trials
    is_counted: Bools  # for each cell: whether the trials speak for it
    reach: float  # the greatest distance from a sample that was tested
    distances: Floats  # from each cell to its nearest sample


def one_at_a_time(samples: Samples, most: int) -> Trials:
    """Return a trial for each of up to `most` measured samples, which hides only it and repeats.

    A row that was entered twice, a hair apart, would otherwise give its value away.
    """
    some = samples.some(most)
    some = some[samples.is_measured[some]]
    if len(samples) <= _REPEAT_RANK:
        return Trials(some, np.zeros(len(some)))
    return Trials(
        some, _REPEAT * samples.tree.query(samples.points[some], [_REPEAT_RANK + 1])[0][:, 0]
    )


def are_repeats(distances: Floats) -> Bools:
    """Say which of each sample's nearest samples repeat it, from their rising distances."""
    if distances.shape[1] <= _REPEAT_RANK:
        return np.zeros(distances.shape, bool)
    return distances <= _REPEAT * distances[:, _REPEAT_RANK, None]


def first_of_copies(samples: Samples) -> Ints:
    """Return, for each sample, the position of the first with its very value a hair away."""
    first = np.arange(len(samples))
    if samples.from_lines or len(samples) <= _REPEAT_RANK:
        return first
    for most in (200, len(samples)):  # a few are enough to show that there are hardly any
        some = samples.some(most)
        distances, nearest = samples.tree.query(samples.points[some], _REPEAT_RANK + 1)
        is_copy = are_repeats(distances) & (samples.values[nearest] == samples.values[some, None])
        if is_copy[:, 1].mean() < _WORTH_MERGING:
            return first
    first = np.where(is_copy, nearest, len(samples)).min(axis=1)
    while (first[first] != first).any():
        first = first[first]
    return first


def like_the_gaps(samples: Samples) -> Trials:
    """Return trials that are matched to places between the samples, where no map is known yet."""
    return match_cells(samples, enough_of(gap_places(samples), samples)).trials


def enough_of(cells: Floats, samples: Samples) -> Floats:
    """Return as many of these cells as it is worth matching trials to."""
    if len(samples) < _MANY_SAMPLES:
        return cells
    return cells[np.sort(np.random.default_rng(0).permutation(len(cells))[:_CELLS_FOR_MANY])]


def gap_places(samples: Samples) -> Floats:
    """Return about a thousand places between the samples."""
    points = samples.points[samples.some(3000)]
    # Drawn in proportion to the room around each, so that a dense patch counts only for its area.
    room = cKDTree(points).query(points, [min(_REPEAT_RANK, len(points))])[0][:, 0]
    room = np.cumsum(np.minimum(room, np.quantile(room, 0.95)) ** 2)
    spread = points[
        np.searchsorted(room, room[-1] * (np.arange(MATCHED_CELLS) + 0.4142) / MATCHED_CELLS)
    ]
    return places_among(spread, samples.space, MATCHED_CELLS)[1]


def match_cells(samples: Samples, cells: Floats) -> Matching:
    """Match trials to cells, which are places in the samples' space."""
    distances, nearest = samples.tree.query(cells)
    longest = _longest_clearance(samples, nearest[~np.isin(nearest, samples.strays())])
    is_counted = _is_near(samples, cells, distances, nearest, longest)
    if np.mean(distances > longest) <= _MOST_FAR_COUNTED or not is_counted.any():
        is_counted = np.ones(len(cells), bool)
    if not samples.is_measured.all():
        measured = np.flatnonzero(samples.is_measured)
        nearest = measured[cKDTree(samples.points[measured]).query(cells)[1]]
    reach = min(float(distances[is_counted].max()), longest)
    clearances = distances * _stretching(samples)
    trials = Trials(nearest, np.minimum(clearances, longest)).take(is_counted)
    hidden = samples.tree.query_ball_point(
        samples.points[trials.samples], trials.clearances, return_length=True
    )
    step = min(int(np.square(hidden * 1.0).sum() / _MOST_WORK) + 1, len(hidden) // _FEWEST_TRIALS)
    trials = trials.take(np.lexsort(trials[::-1])[:: max(step, 1)])
    return Matching(trials, is_counted, reach, distances)


def _stretching(samples: Samples) -> float:
    """Return a trial's clearance, as a multiple of its cell's distance from the samples."""
    if samples.from_lines and samples.on_boundary is None:
        return _ALONG_A_CONTOUR
    sampling = samples.sampling
    return _ALONG_A_TRACK if sampling.gap > _GAP_OF_TRACKS * sampling.spacing else 1.0


def _longest_clearance(samples: Samples, tested: Ints) -> float:
    """Return the distance within which a typical tested sample has a quarter of all."""
    some, tested = samples.points[samples.some(400)], tested if len(tested) else samples.some(200)
    rank = max(round(_MOST_HIDDEN_SHARE * len(some)), 1) + 1
    return float(
        np.median(cKDTree(some).query(samples.points[tested[:: len(tested) // 200 + 1]], [rank])[0])
    )


def _is_near(
    samples: Samples, cells: Floats, distances: Floats, nearest: Ints, longest: float
) -> Bools:
    """Say which cells lie in gaps that can be tested, or as near to a sample as most of those do.

    A cell lies in a wider gap, or outside the survey, if a walk of the longest clearance from its
    nearest sample, through the cell, comes near to no other sample.
    """
    start = samples.points[nearest]
    ends = start + (cells - start) * (longest / np.maximum(distances, 1e-9 * longest))[:, None]
    is_enclosed = (samples.tree.query(ends)[0] < 0.9 * longest) & (distances < longest)
    usual = np.quantile(distances[is_enclosed], 0.9) if is_enclosed.any() else longest
    return is_enclosed | (distances <= usual)


class Hiding(NamedTuple):
    """A Hiding says which samples are hidden from each held-out one, by distance or by fold."""

    places: Floats  # of the held-out samples
    clearances: Floats | None = None
    folds: Ints | None = None  # of the held-out samples
    fold_of_row: Ints | None = None  # of every row of the input

    def hides(self, which: Ints, samples: Samples, neighbours: Ints) -> Bools:
        """Say which `neighbours` (which, neighbours) among the samples those ones can't see."""
        if self.folds is not None and self.fold_of_row is not None:
            return self.fold_of_row[samples.rows[neighbours]] == self.folds[which, None]
        distances = np.linalg.norm(samples.points[neighbours] - self.places[which, None], axis=2)
        return distances <= np.asarray(self.clearances)[which, None]


def nearest_shown(
    samples: Samples, tree: cKDTree, places: Floats, count: int, hiding: Hiding | None
) -> tuple[Floats, Ints]:
    """Return the distances and positions (places, count) of the nearest samples that aren't hidden.

    The `tree` holds the samples in the coordinates of `places`. Too few leave infinite distances.
    """
    count = min(count, tree.n)
    if hiding is None:
        return tree.query(places, np.arange(count) + 1)
    distances, nearest = np.empty((len(places), count)), np.empty((len(places), count), np.intp)
    pending, pool = np.arange(len(places)), count
    while len(pending):
        pool = min(2 * pool + 8, tree.n)
        far, found = tree.query(places[pending], np.arange(pool) + 1)
        far[hiding.hides(pending, samples, found)] = np.inf
        order = np.argsort(far, axis=1, kind="stable")[:, :count]
        distances[pending], nearest[pending] = (
            np.take_along_axis(each, order, 1) for each in (far, found)
        )
        pending = pending[np.isinf(distances[pending, -1]) & (pool < tree.n)]
    return distances, nearest
