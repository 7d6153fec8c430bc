"""Placing samples on a terrain: their side of each wall, and the parts that no path joins."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry.base import BaseGeometry

from ...core.base.arrays import Bools, Floats, Ints
from ...core.base.messages import Feedback, InputError, tr
from ...core.base.numbers import readable
from ...core.samples.guessed_domains import DomainGuess
from ...core.samples.samples import FEWEST_SAMPLES, Samples
from ...core.space.centreline import Straightened
from ...core.space.shapes import polygons_of
from .domains import Domains
from .repeats import Repeats
from .terrain import Terrain

_JUDGES = 3  # the nearest samples on each side of a wall, whose values say where one on it belongs
_ON_THE_SHORE = 0.1  # of a cell of the lattice: so little ashore that nobody need be told


class Placement:
    """A Placement is a data set's samples on a terrain, with the ground that they can speak for.

    Attributes
    ----------
    terrain
        The routes, as they were laid out.
    samples
        The samples. Rows at one spot of a wall may have become one on each side of it.
    points
        The samples in their CRS. Those on a wall are moved by a hair, to one side of it.
    rich_groups
        How many of the parts, numbered from the best sampled, have enough samples for a fit.
    """

    def __init__(
        self,
        terrain: Terrain,
        samples: Samples,
        points: Floats,
        repeats: Repeats,
        feedback: Feedback,
    ) -> None:
        self.terrain, self.samples, self.points = terrain, samples, points
        self._sampled, self._groups = terrain.parts, np.zeros(len(terrain.parts), np.intp)
        self.rich_groups = 1
        if terrain.ground is None or not len(samples):
            return
        self.samples, self.points = _beside_walls(terrain, samples, points, repeats, feedback)
        _warn_of_samples_ashore(terrain, self.samples, self.points, feedback)
        self._sampled, counts = np.unique(self._nearest_parts(self.points), return_counts=True)
        self._groups = np.argsort(np.argsort(-counts, kind="stable"))
        self.rich_groups = int(np.count_nonzero(counts >= FEWEST_SAMPLES))
        self._announce(counts, feedback)

    def reaches(self, points: Floats) -> Bools:
        """Say which points a path leads to from some sample, so that they can be estimated."""
        parts = self.terrain.parts_at(points)
        return parts >= 0 if self.terrain.ground is None else np.isin(parts, self._sampled)

    def open_part(self, area: BaseGeometry) -> BaseGeometry:
        """Return what lies within the mask of an area in the samples' CRS, or all of it."""
        if self.terrain.mask is None or self.terrain.routes.buffer > 0:
            return area
        inside = polygons_of(area.intersection(self.terrain.mask))
        return inside if inside.area > 0 else area

    def groups_at(self, points: Floats) -> Ints:
        """Return the number of the separately fitted ground that each point is on or nearest to."""
        known, groups = np.isfinite(points).all(axis=1), np.zeros(len(points), np.intp)
        found = np.searchsorted(self._sampled, self._nearest_parts(points[known]))
        groups[known] = self._groups[np.minimum(found, len(self._groups) - 1)]
        return groups

    def divided(self, domains: Domains | None, samples: Samples) -> Domains | None:
        """Return the user's domains, if any, cut where no path joins their samples."""
        return SeparateParts(self, domains, samples) if self._groups.any() else domains

    def _nearest_parts(self, points: Floats) -> Ints:
        ground = self.terrain.ground
        places = self.terrain.flat.to_places(points)
        return ground.parts_at(places) if ground else np.zeros(len(points), np.intp)

    def _announce(self, counts: Ints, feedback: Feedback) -> None:
        if self._groups.any():
            feedback.info(
                tr(
                    "No path joins the {count} parts of the ground that have samples, so each is "
                    "mapped from its own, as a domain is."
                ).format(count=self._groups.max() + 1)
            )
        if len(counts) > 1 and (poor := np.count_nonzero(counts < FEWEST_SAMPLES)):
            feedback.warn(
                tr(
                    "Parts of the ground that are cut off with only one or two samples: {count}. "
                    "Each is estimated from those alone, by their distances, and is not validated. "
                    "It gets no data in the other outputs, such as the uncertainty."
                ).format(count=poor)
            )
        if ground := self.terrain.ground:
            lattice = ground.lattice
            if len(empty := np.flatnonzero(~np.isin(lattice.parts, self._sampled))):
                x, y = self.terrain.flat.to_points(lattice.centres[empty[[len(empty) // 2]]])[0]
                feedback.warn(
                    tr(
                        "Parts of the ground that are cut off from all the samples: {count}, such "
                        "as near ({x:.8g}, {y:.8g}). They get no data."
                    ).format(count=len(np.unique(lattice.parts[empty])), x=x, y=y)
                )


class SeparateParts(Domains):
    """SeparateParts make a domain of each part of the ground that barriers cut off from the rest.

    If the user gave domains too, each of those is divided in the same way.

    Attributes
    ----------
    given
        The user's own domains, or None.
    """

    def __init__(self, placement: Placement, given: Domains | None, samples: Samples) -> None:
        super().__init__(given.soft if given else 0.0)
        self._placement, self.given = placement, given
        groups = placement.groups_at(placement.points)
        owners = given.owners(samples, placement.points) if given else np.zeros_like(groups)
        self._pairs = np.unique(np.c_[owners, groups][owners >= 0], axis=0)
        # The last row is for the points outside all the user's domains.
        self._numbers = np.full((len(given.names) + 1 if given else 1, groups.max() + 1), -1)
        self._numbers[tuple(self._pairs.T)] = range(len(self._pairs))
        is_cut = np.bincount(self._pairs[:, 0]) > 1
        is_poor = self._pairs[:, 1] >= placement.rich_groups
        self.too_poor = frozenset(np.flatnonzero(is_poor).tolist())
        self.names = []
        for owner, group in self._pairs:
            own = [given.names[owner]] if given else []
            part = [tr("Part {number}").format(number=group + 1)] if is_cut[owner] else []
            self.names.append(", ".join(own + part))
        if not self.names:
            raise InputError(tr("No sample lies in DOMAINS. Check its selection and its CRS."))

    @property
    def guess(self) -> DomainGuess | None:
        """How the user's domains are guessed, unless they are known."""
        return self.given.guess if self.given else None

    def locate(self, points: Floats) -> Ints:
        """Return the position among `names` of each point's domain, or −1."""
        owners = self.given.locate(points) if self.given else 0
        return self._numbers[owners, self._placement.groups_at(points)]

    def owners(self, samples: Samples, points: Floats) -> Ints:
        """Return the position of each sample's domain, or −1."""
        owners = self.given.owners(samples, points) if self.given else 0
        return self._numbers[owners, self._placement.groups_at(points)]

    def of_guesses(self, guessed: Ints, points: Floats) -> Ints:
        """Return the position of the part of each guessed domain that its point is on, or −1."""
        return self._numbers[guessed, self._placement.groups_at(points)]

    def distances(self, domain: int, points: Floats) -> Floats:
        """Return the distances to a domain, which are infinite from any other part."""
        owner, group = self._pairs[domain]
        is_joined = self._placement.groups_at(points) == group
        distances = np.full(len(points), np.inf)
        if self.given and is_joined.any():
            distances[is_joined] = self.given.distances(owner, points[is_joined])
        return distances


def without_end_caps(
    terrain: Terrain, samples: Samples, points: Floats, feedback: Feedback
) -> Ints:
    """Return the positions of the samples, less those of an outline that cross a channel's ends.

    A reach's polygon is closed across the water, and its depth of 0 holds only along the banks.
    """
    kept, flat, on_outline = np.ones(len(samples), bool), terrain.flat, samples.on_boundary
    if isinstance(flat, Straightened) and on_outline is not None and 0 < on_outline.mean() < 1:
        across, along = np.abs(flat.to_places(points)[:, 0]), flat.to_places(points)[:, 1]
        bank = np.quantile(across[on_outline], 0.2)
        from_end = np.minimum(along - along[on_outline].min(), along[on_outline].max() - along)
        if bank > np.median(across[~on_outline]):  # and so it is no shore that the line follows
            kept = ~on_outline | (from_end * flat.elongation > bank) | (across > 0.9 * bank)
    if not kept.all():
        feedback.warn(
            tr(
                "Added samples that were left out, since they cross the channel at its ends and "
                "are no bank: {count}. To keep them, merge them into the samples' own layer."
            ).format(count=np.count_nonzero(~kept))
        )
    return np.flatnonzero(kept)


def _beside_walls(
    terrain: Terrain, samples: Samples, points: Floats, repeats: Repeats, feedback: Feedback
) -> tuple[Samples, Floats]:
    """Move each sample that lies on a wall to the side whose values are more like its own.

    One that was merged from several rows becomes two, if they suit different sides.
    """
    ground, flat, space = terrain.ground, terrain.flat, terrain.space
    if ground is None:
        return samples, points
    sides = np.array(ground.either_side(flat.to_places(points)))
    on_wall = (sides[0] != sides[1]).any(axis=1)
    if not on_wall.any():
        return samples, points
    sides, judges = sides[:, on_wall], np.zeros((2, on_wall.sum(), 1))
    options = np.array([flat.to_points(side) for side in sides])
    if not on_wall.all():
        tree = cKDTree(space.to_places(points[~on_wall]))
        ranks = np.arange(min(_JUDGES, tree.n)) + 1
        near = np.array([tree.query(space.to_places(each), ranks)[1] for each in options])
        judges = samples.values[~on_wall][near]
    is_sampled = np.array([np.isin(ground.parts_at(side), terrain.parts) for side in sides])

    def sides_of(values: Floats, which: slice) -> Ints:
        misses = np.abs(judges[:, which] - values[:, None]).mean(axis=2)
        return np.where(is_sampled[:, which], misses, np.inf).argmin(axis=0)

    chosen = sides_of(samples.values[on_wall], np.s_[:])
    if len(doubtful := points[on_wall][is_sampled.all(axis=0)]):
        feedback.warn(
            tr(
                "Samples that lie on a line of BARRIERS: {count}, such as at ({x:.10g}, {y:.10g}). "
                "Each counts on the side whose values are more like its own. To choose the side "
                "yourself, move it off the line."
            ).format(count=len(doubtful), x=doubtful[0, 0], y=doubtful[0, 1])
        )
    points = points.copy()
    positions, halves = np.flatnonzero(on_wall), {}
    for n, rows in enumerate(repeats.of(samples, positions)):
        if len(found := sides_of(repeats.values[rows], np.s_[n : n + 1])) and np.ptp(found):
            halves[int(positions[n])] = rows[found == 0], rows[found == 1]
    points[on_wall] = options[chosen, np.arange(len(chosen))]
    if halves:
        samples, before = repeats.parted(samples, halves, feedback)
        points, firsts = points[before], np.searchsorted(before, list(halves))
        points[firsts], points[firsts + 1] = options[:, np.searchsorted(positions, list(halves))]
    return samples, points


def _warn_of_samples_ashore(
    terrain: Terrain, samples: Samples, points: Floats, feedback: Feedback
) -> None:
    """Warn of the samples that are not on open ground, and refuse a data set with none that is."""
    if (ground := terrain.ground) is None:
        return
    places = ground.framed(terrain.flat.to_places(points))
    gaps = np.linalg.norm(ground.nearest_open(places)[0] - places, axis=1)
    is_ashore = gaps > _ON_THE_SHORE * ground.lattice.step
    if is_ashore.all():
        raise InputError(
            tr(
                "No sample lies on open ground. BARRIERS are what paths can't cross, and MASK is "
                "what they stay within. Check both, and their CRS."
            )
        )
    if (is_told := (gaps > 0) & (is_ashore | samples.is_measured) & (gaps > ground.hair)).any():
        x, y = points[np.where(is_told, gaps, 0).argmax()]
        feedback.warn(
            tr(
                "Samples that lie outside the mask or within a barrier: {count}. Each counts on "
                "the nearest shore's side. The farthest is {gap} from it, at ({x:.10g}, {y:.10g})."
            ).format(count=is_told.sum(), gap=readable(float(gaps[is_told].max())), x=x, y=y)
        )
