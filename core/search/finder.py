"""The exact neighbours of every target, from one query of a k-d tree for each patch."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Bools, Floats, Ints, chunks, squared_distances
from ..space.ellipse import Ellipsoid
from . import patches
from .neighbourhood import Neighbourhood

# Sectors choose among this many times MAX_POINTS nearest samples. Without a limit, an empty
# sector at the edge of the data would send every cell there through the whole layer.
SECTOR_POOL = 16
_DISTANCES_AT_ONCE = 80_000
_CHOICES_AT_ONCE = 8_000_000
# Turns the sectors a hair, so that rounding can't move gridded samples across their borders.
_SECTOR_TWIST = 1e-6
_AT_FULL_WEIGHT = 0.75  # the share of the neighbours that count in full, when the rest fade out


class NeighbourSelection(NamedTuple):
    """A NeighbourSelection holds some patches' candidate samples, and which each target uses."""

    targets: Ints  # (patches, targets in each): positions among the targets
    candidates: Ints  # (patches, candidates): positions among the samples
    chosen: Bools  # (patches, targets in each, candidates)
    on_sample: Ints  # (patches, targets in each): the sample at the target's place, or −1
    # Shaped as `chosen`: from 0 at full weight to 1 at none. Without fading, its last axis is
    # empty.
    fading: Floats

    def take(self, patches: Ints | Bools) -> NeighbourSelection:
        """Return the selection for some of the patches."""
        return NeighbourSelection(*(array[patches] for array in self))

    def renumbered(self, numbers: Ints) -> NeighbourSelection:
        """Return the selection with each sample's position i replaced by `numbers[i]`."""
        on_sample = np.where(self.on_sample < 0, -1, numbers[self.on_sample])
        return self._replace(candidates=numbers[self.candidates], on_sample=on_sample)

    def joined(self, more: NeighbourSelection) -> NeighbourSelection:
        """Append another selection's candidates, which are for the same patches."""
        return NeighbourSelection(
            self.targets,
            np.hstack([self.candidates, more.candidates]),
            np.concatenate([self.chosen, more.chosen], axis=2),
            np.maximum(self.on_sample, more.on_sample),
            np.concatenate([self.fading, more.fading], axis=2),
        )


def rounding_slack(points: Floats) -> float:
    """Return the least difference in distance that these coordinates can tell from rounding."""
    return 16 * float(np.spacing(np.abs(points).max()))


class SampleLayout(NamedTuple):
    """A SampleLayout holds what a search knows of the samples, besides where they are."""

    has_depth: bool = False
    holes: Ints | None = None


class Finder:
    """A Finder searches for each target's neighbours among one set of samples.

    Of samples at equal distances, the earlier in `points` (samples, dimensions) wins.
    """

    def __init__(
        self,
        points: Floats,
        rules: Neighbourhood,
        patch_radius: float,
        horizon: float = math.inf,
        ground: SampleLayout = SampleLayout(),  # noqa: B008 (immutable)
    ) -> None:
        """Index the samples. Fading neighbours are gone at the `horizon`, however few remain."""
        self._patch_radius, self._horizon, self._has_depth = patch_radius, horizon, ground.has_depth
        self._rules = rules = rules.for_samples(len(points))
        self._most, self._holes = rules.max_points or len(points), None
        if rules.max_per_hole and ground.holes is not None:
            _, numbers, counts = np.unique(ground.holes, return_inverse=True, return_counts=True)
            self._holes = numbers.astype(np.min_scalar_type(len(counts)))  # short ones sort faster
            self._most = min(self._most, int(np.minimum(counts, rules.max_per_hole).sum()))
        self._radius = min(rules.radius or math.inf, horizon)
        self._shape = rules.ellipsoid or Ellipsoid(
            azimuth=rules.azimuth, dip=rules.dip, roll=rules.roll
        )
        self._origin = points.min(axis=0)
        self._points = self._to_search_space(points)
        self._slack = rounding_slack(points) / min(self._shape.lengths)
        self._tree = cKDTree(self._points.T, balanced_tree=False)

    def select(
        self, targets: Floats, codes: Ints, leave_out: Floats | None = None
    ) -> Iterator[NeighbourSelection]:
        """Yield the neighbours of targets (targets, dimensions), some patches at a time.

        The targets and their `codes` must be in the order that the `patches` module describes.

        With `leave_out`, a distance for each target, none uses the sample that it stands on, nor
        others that near.
        """
        places = self._to_search_space(targets)
        dimensions = 3 if self._has_depth else 2
        for members in patches.group(places, codes, self._reach, self._patch_radius, dimensions):
            pool = self._first_pool(places[:, members[:: len(members) // 16 + 1]])
            while len(members):
                pool, unsure = min(pool, self._tree.n), []
                for part in chunks(len(members), _CHOICES_AT_ONCE // (members.shape[1] * pool)):
                    selection, sure = self._select_among(pool, places, members[part], leave_out)
                    if sure.any():
                        yield selection if sure.all() else selection.take(sure)
                    unsure.append(members[part][~sure])
                members, pool = np.concatenate(unsure), 2 * pool

    def select_for(
        self, targets: Floats, members: Ints, leave_out: Floats | None = None
    ) -> NeighbourSelection:
        """Return the neighbours of patches that another search has already formed.

        `members` (patches, targets in each) holds positions among the targets.
        """
        places = self._to_search_space(targets)
        centres, offsets = _centres(places[:, members])
        within = self._radius + offsets.max(axis=1) + self._slack
        nearest = self._tree.query(centres.T, distance_upper_bound=within.max())[0]
        pending, parts = np.flatnonzero(nearest <= within), []
        pool = (
            self._first_pool(places[:, members[pending[:: len(pending) // 16 + 1]]])
            if len(pending)
            else 0
        )
        while len(pending):
            found, sure = self._select_among(
                min(pool, self._tree.n), places, members[pending], leave_out
            )
            parts.append((pending[sure], found.take(sure)))
            pending, pool = pending[~sure], 2 * pool
        return _padded(members, parts, self._rules.fade)

    def _to_search_space(self, points: Floats) -> Floats:
        """Return points as (dimensions, points), scaled so that the ellipsoid is a sphere."""
        shifted = np.ascontiguousarray((points - self._origin).T)
        if self._shape.lengths == (1, 1, 1) and self._rules.sectors == 1:
            return shifted
        return self._shape.to_unit(shifted)

    def _unstretched(self, samples: Floats, targets: Floats, squared: Floats) -> Floats:
        """Return the true squared distances of what is `squared` apart in the search's space."""
        if self._shape.lengths == (1, 1, 1):
            return squared
        lengths = np.take(self._shape.lengths, range(len(samples)), mode="clip").reshape(
            -1, 1, 1, 1
        )
        return squared_distances(samples * lengths, targets * lengths)

    def _reach(self, places: Floats) -> Floats:
        if self._most == self._tree.n and self._radius < math.inf:
            return np.full(places.shape[1], self._radius)
        farthest = self._tree.query(places.T, [self._most], distance_upper_bound=self._radius)[0]
        return np.minimum(farthest[:, 0], self._radius)

    def _first_pool(self, places: Floats) -> int:
        """Estimate how many candidates will do for most patches, judging by these few."""
        centres, offsets = _centres(places)
        needed = self._reach(centres) + 2 * offsets.max(axis=1)
        typical = np.median(self._tree.query_ball_point(centres.T, needed, return_length=True))
        return int(
            (typical + 2) * (1.05 if self._rules.sectors == 1 and self._holes is None else 2)
        )

    def _select_among(
        self, pool: int, places: Floats, members: Ints, leave_out: Floats | None
    ) -> tuple[NeighbourSelection, Bools]:
        """Choose from the `pool` samples nearest each patch, and tell where that was enough."""
        places = places[:, members]
        centres, offsets = _centres(places)
        distances, candidates = self._tree.query(centres.T, np.arange(1, pool + 1))
        if self._holes is not None:
            candidates.sort(axis=1)  # so that a tie within a hole goes to the earlier sample
        chosen = np.empty((*members.shape, pool), bool)
        needed = np.empty(members.shape)
        on_sample = np.full(members.shape, -1)
        fading = np.zeros((*members.shape, pool * self._rules.fade), np.float32)
        for part in chunks(len(members), _DISTANCES_AT_ONCE // (members.shape[1] * pool)):
            samples = self._points[:, candidates[part, None, :]]
            targets = places[:, part, :, None]
            squared = squared_distances(samples, targets)
            if leave_out is None:
                hits = np.flatnonzero(squared <= self._slack**2)
                patch, target, candidate = np.unravel_index(hits, squared.shape)
                on_sample[part][patch, target] = candidates[part][patch, candidate]
            else:
                reach = self._slack + leave_out[members[part], None]
                squared[self._unstretched(samples, targets, squared) <= reach**2] = np.inf
            chosen[part], needed[part] = self._choose(squared, samples, targets, candidates[part])
            if self._rules.fade and (self._most < self._tree.n or self._horizon < math.inf):
                fading[part] = self._fading(squared, needed[part])
        # No sample outside the pool can be nearer to a target than this.
        known = distances[:, -1:] - offsets - 4 * self._slack
        sure = (np.minimum(needed, self._radius) < known).all(axis=1) | (pool == self._tree.n)
        return NeighbourSelection(members, candidates, chosen, on_sample, fading), sure

    def _fading(self, squared: Floats, reach: Floats) -> Floats:
        """Return how far each candidate has faded, from 0 to 1.

        Fading starts at the neighbour three quarters down the ranking, and ends at the last. The
        distances of those two ranks change smoothly as the target moves, so the weights do too.
        """
        rank = min(int(_AT_FULL_WEIGHT * self._most), squared.shape[-1]) - 1
        inner = _smallest(squared, rank)[..., None]
        inner = np.minimum(inner, _AT_FULL_WEIGHT**2 * self._horizon**2)
        with np.errstate(invalid="ignore"):  # too few within the radius, and none need fade
            width = np.minimum(reach, self._horizon)[..., None] ** 2 * (1 + 1e-6) - inner
            return np.minimum(np.fmax((squared - inner) / width, 0), 1)

    def _choose(
        self, squared: Floats, samples: Floats, targets: Floats, ids: Ints
    ) -> tuple[Bools, Floats]:
        """Return each target's neighbours, and the distance beyond which none could matter."""
        if self._radius < math.inf:
            squared[squared > (self._radius + self._slack) ** 2] = np.inf
        if self._holes is not None:
            _keep_nearest_of_each(squared, self._holes[ids], self._rules.max_per_hole or 0)
        if self._rules.max_per_sector is None:
            return self._nearest(squared, self._most, ids)

        in_pool, pool_reach = self._nearest(squared, SECTOR_POOL * self._most, ids)
        sector_of = _sectors(samples - targets, self._rules.sectors, self._has_depth)
        allowed = np.zeros(squared.shape, bool)
        for sector in range(self._rules.sectors):
            within = np.where(in_pool & (sector_of == sector), squared, np.inf)
            allowed |= self._nearest(within, self._rules.max_per_sector, ids)[0]
        chosen, reach = self._nearest(np.where(allowed, squared, np.inf), self._most, ids)
        if self._rules.min_per_sector or self._rules.min_sectors:
            counts = [(chosen & (sector_of == n)).sum(axis=-1) for n in range(self._rules.sectors)]
            filled = np.greater_equal(counts, self._rules.min_per_sector or 1).sum(axis=0)
            chosen[filled < (self._rules.min_sectors or self._rules.sectors)] = False
        return chosen, np.minimum(reach, pool_reach)

    def _nearest(self, squared: Floats, count: int, ids: Ints) -> tuple[Bools, Floats]:
        """Mark the `count` least finite entries on the last axis; give the last's distance too."""
        if count > squared.shape[-1]:
            return squared < np.inf, np.full(squared.shape[:-1], np.inf)
        reach = np.sqrt(_smallest(squared, count - 1))
        chosen = squared < np.nextafter((reach + self._slack) ** 2, np.inf)[..., None]
        full = np.isfinite(reach).all()
        if full and np.count_nonzero(chosen) == reach.size * count:
            return chosen, reach
        tied = np.nonzero(chosen.sum(axis=-1) > count)
        nearer = np.sqrt(squared[tied]) < reach[tied][:, None] - self._slack
        rank = np.where(nearer, -1, np.where(chosen[tied], ids[tied[0]], self._tree.n))
        chosen[tied] = rank <= np.partition(rank, count - 1, axis=-1)[:, count - 1, None]
        return chosen, reach


def _keep_nearest_of_each(squared: Floats, holes: Ints, most: int) -> None:
    """Make the distances infinite, in place, for all but each hole's `most` nearest samples.

    `squared` is (patches, targets, candidates), and `holes` is (patches, candidates).
    """
    by_distance = np.argsort(squared, axis=-1, kind="stable")
    by_hole = np.argsort(np.take_along_axis(holes[:, None], by_distance, -1), -1, kind="stable")
    grouped = np.sort(holes, axis=-1)
    is_surplus = np.zeros(holes.shape, bool)
    is_surplus[:, most:] = grouped[:, most:] == grouped[:, : max(holes.shape[1] - most, 0)]
    order = np.take_along_axis(by_distance, by_hole, -1)
    kept = np.where(is_surplus[:, None], np.inf, np.take_along_axis(squared, order, -1))
    np.put_along_axis(squared, order, kept, -1)


def _smallest(squared: Floats, rank: int) -> Floats:
    """Return the entry of a given rank, from 0, along the last axis.

    Viewed as integers, floats above 0 keep their order and compare faster.
    """
    return np.partition(squared.view(np.int64), rank, axis=-1).view(float)[..., rank]


def _padded(
    members: Ints, parts: list[tuple[Ints, NeighbourSelection]], fades: bool
) -> NeighbourSelection:
    """Join the selections of groups of patches into one, padded to the most candidates."""
    width = max((part.candidates.shape[1] for _, part in parts), default=0)
    whole = NeighbourSelection(
        members,
        np.zeros((len(members), width), np.intp),
        np.zeros((*members.shape, width), bool),
        np.full(members.shape, -1),
        np.zeros((*members.shape, width * fades), np.float32),
    )
    for patches_of_part, part in parts:
        for into, array in zip(whole[1:], part[1:]):
            into[patches_of_part, ..., : array.shape[-1]] = array
    return whole


def _centres(places: Floats) -> tuple[Floats, Floats]:
    """Return the middles of patches (dimensions, patches, targets), and each target's distance."""
    centres = places.mean(axis=2)
    return centres, np.sqrt(squared_distances(places, centres[..., None]))


def _sectors(offsets: Floats, count: int, has_depth: bool) -> Ints:
    """Label the quadrant or octant of each offset. A border goes to the clockwise side."""
    along = offsets[0] - _SECTOR_TWIST * offsets[1]
    across = offsets[1] + _SECTOR_TWIST * offsets[0]
    labels = (along < 0).view(np.int8) + 2 * (across < 0).view(np.int8)
    if count == 8 and has_depth:
        labels += 4 * (offsets[2] < _SECTOR_TWIST * along).view(np.int8)
    elif count == 8:
        labels += 4 * (np.abs(along) < np.abs(across)).view(np.int8)
    return labels
