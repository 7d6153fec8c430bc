"""The ground that paths may cross: a frame around the samples, less the barriers."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from shapely.geometry import LineString, MultiLineString, box
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient

from ..base.arrays import Bools, Floats, Ints
from ..base.messages import InputError, tr
from .cut_lattice import CutLattice
from .hull import convex_hull
from .shapes import parts_of, polygons_of

_FEWEST_PIECES, _MOST_PIECES, _PIECES_FOR_A_SAMPLE = 14_000, 40_000, 7
# How far beyond the samples, in their span, paths are followed round barriers and within a mask.
_ROUND_BARRIERS, _WITHIN_A_MASK = 0.5, 1.5
_ROOM = 0.1  # of the samples' span, which the frame leaves around them and the barriers' ends
# An end within this share of the span outside the samples' hull is loose, if they are this many.
_JUST_BEYOND, _ENOUGH_FOR_A_HULL = 0.3, 10
_DRAWN_ON, _SHORTEST_LOOSE = 0.06, 0.1  # of the span
_SURROUNDS = 0.9  # the share of the hull that a shore all round the samples encloses
_HAIR = 1e-6  # of the samples' span: half the width that a line is given
# Lines with more vertices are simplified by this share of the span, since widening them is slow.
_MANY_VERTICES, _SIMPLIFIED_BY = 20_000, 1e-4


class OpenGround:
    """An OpenGround is the ground around some samples that paths may cross, as a cut lattice.

    All its coordinates are places.

    Attributes
    ----------
    lattice
        The pieces of the ground.
    hair
        Half the width of a barrier that is a line.
    loose_ends
        For each barrier that ends just beyond the samples, that end and the direction outwards.
        A layer of faults is often clipped to the survey, so paths don't go round such an end.
    is_whole
        Whether the frame holds all of the mask, if there is one.
    """

    def __init__(
        self,
        samples: Floats,
        lines: Sequence[Floats],
        land: BaseGeometry,
        mask: BaseGeometry | None,
    ) -> None:
        """Take the lines, given by their corners, and the polygons of `land` out of the mask."""
        low, high = samples.min(axis=0), samples.max(axis=0)
        span = float((high - low).max())
        self.hair, self._is_masked = _HAIR * span, mask is not None
        reach = span * (_WITHIN_A_MASK if self._is_masked else _ROUND_BARRIERS)
        window = box(*(low - reach), *(high + reach))
        near = [line for line in map(LineString, lines) if line.envelope.intersects(window)]
        slack = _SIMPLIFIED_BY * span * (sum(len(line.coords) for line in near) > _MANY_VERTICES)
        self._on_a_line = slack + 2 * self.hair
        walls = _widened(near, self.hair, slack)
        self.is_whole = mask is None or window.contains(mask.envelope)
        stubs: list[LineString] = []
        self.loose_ends: list[tuple[Floats, Floats]] = []
        if mask is None:
            obstacles = [o for o in (*parts_of(land), *parts_of(walls)) if o.intersects(window)]
            corners = np.vstack([low, high, *(np.reshape(o.bounds, (2, 2)) for o in obstacles)])
            ends = _loose_ends(obstacles, samples, span)
            # Each is drawn on a little, so that its two sides blend well clear of the samples.
            self.loose_ends = [(end + _DRAWN_ON * span * way, way) for end, way in ends]
            stubs = [LineString([old[0], new[0]]) for old, new in zip(ends, self.loose_ends)]
            ground = window.intersection(
                box(*(corners.min(axis=0) - _ROOM * span), *(corners.max(axis=0) + _ROOM * span))
            )
        else:
            ground = mask if self.is_whole else polygons_of(mask.intersection(window))
        self._frame = np.reshape(window.bounds if self._is_masked else ground.bounds, (2, 2))
        for kind in (land, walls, _widened(stubs, self.hair)):
            ground = ground if kind.is_empty else polygons_of(ground.difference(kind))
        if not ground.area > 0:
            raise InputError(
                tr(
                    "There is no open ground around the samples. BARRIERS are what paths can't "
                    "cross, and MASK is what they stay within. Check both, and their CRS."
                )
            )
        count = np.clip(_PIECES_FOR_A_SAMPLE * len(samples), _FEWEST_PIECES, _MOST_PIECES)
        self.lattice = CutLattice(ground, int(count))

    @property
    def is_at_wall(self) -> Bools:
        """Which pieces border a barrier or the mask's outline, and not just the frame."""
        return self.lattice.is_cut & ~self.is_at_frame.any(axis=0)

    @property
    def is_at_frame(self) -> Bools:
        """Which pieces (2, pieces) border the frame on the east or west, and the north or south."""
        centres, (low, high) = self.lattice.centres, self._frame
        return self.lattice.step / 2 >= np.minimum(centres - low, high - centres).T

    def past_loose_ends(self, width: float, spread: float = 0.0) -> Bools:
        """Say which pieces lie in a fan outwards from a loose end.

        It starts `width` cells to each side, and widens by `spread` for each cell outwards.
        """
        centres, found = self.lattice.centres, np.zeros(len(self.lattice), bool)
        for end, (east, north) in self.loose_ends:
            along, across = [[east, north], [north, -east]] @ (centres - end).T / self.lattice.step
            found |= (along > -width - 0.25) & (
                np.abs(across) < width + spread * np.maximum(along, 0)
            )
        return found

    def either_side(self, places: Floats) -> tuple[Floats, Floats]:
        """Return the places twice, with any that lies on a line moved a hair to each side of it."""
        one, other = places.copy(), places.copy()
        shore = self.lattice.shore(places, self._on_a_line)
        pending = np.flatnonzero(shore.pieces >= 0)
        for turn in np.exp(0.25j * np.pi * np.array([0, 1, -1])):  # aslant, for those at a corner
            ways = shore.inwards[pending] @ [[turn.real, turn.imag], [-turn.imag, turn.real]]
            sides = [shore.places[pending] + way * self.hair * ways for way in (8, -8)]
            found = np.minimum(*map(self.lattice.pieces_at, sides)) >= 0
            one[pending[found]], other[pending[found]] = (side[found] for side in sides)
            pending = pending[~found]
        return one, other

    def framed(self, places: Floats) -> Floats:
        """Return the places, with those beyond the frame moved onto it unless a mask ends there."""
        low, high = self._frame
        return places if self._is_masked else np.clip(places, low + self.hair, high - self.hair)

    def nearest_open(self, places: Floats) -> tuple[Floats, Ints]:
        """Return the nearest place on open ground to each place, and its piece."""
        return self.lattice.ashore_too(self.framed(places))

    def just_inside(self, places: Floats) -> Floats:
        """Return the places, with those ashore or on the outline moved a hair onto open ground."""
        places = self.framed(places).copy()
        is_off = self.lattice.pieces_at(places) < 0
        is_off |= self.lattice.shore(places, self.hair / 2).pieces >= 0
        shore = self.lattice.shore(places[is_off])
        # At a corner, going on past the shore leads inside, where a wall's normal may not.
        onwards = (shore.places - places[is_off]) / np.maximum(shore.distances, self.hair)[:, None]
        places[is_off] = shore.places + self.hair * (shore.inwards + onwards)
        return places

    def parts_at(self, places: Floats, within: float = math.inf) -> Ints:
        """Return the part of the ground that each place is in or `within` a distance of, or −1."""
        places = self.framed(places)
        pieces = self.lattice.pieces_at(places)
        if (is_ashore := pieces < 0).any():
            pieces[is_ashore] = self.lattice.shore(places[is_ashore], within).pieces
        return np.where(pieces < 0, -1, self.lattice.parts[pieces])


def _widened(lines: list[LineString], hair: float, slack: float = 0.0) -> BaseGeometry:
    """Return lines as polygons as thin as a hair, after simplifying them by any `slack`."""
    walls = MultiLineString(lines)
    if slack:
        walls = walls.simplify(slack, preserve_topology=False)
    # Square ends close the gap where a line stops exactly on another, or on the shore.
    return walls.buffer(hair, 1, cap_style=3, join_style=3)


def _loose_ends(
    obstacles: list[BaseGeometry], samples: Floats, span: float
) -> list[tuple[Floats, Floats]]:
    """Find where obstacles stick a little out of the samples' hull, and the way outwards.

    An islet on the hull's edge has no loose end, since it is small or lies mostly outside. Nor has
    a shore that surrounds the samples.
    """
    hull, ends = convex_hull(samples), []
    if len(samples) < _ENOUGH_FOR_A_HULL or not hull.area > 0.01 * span**2:
        return []
    rim = np.asarray(orient(hull).exterior.coords)
    normals = np.diff(rim, axis=0)[:, ::-1] * [1, -1]
    normals /= np.linalg.norm(normals, axis=1, keepdims=True)
    for obstacle in obstacles:
        if obstacle.convex_hull.intersection(hull).area > _SURROUNDS * hull.area:
            continue
        for outside in parts_of(obstacle.difference(hull)) if hull.overlaps(obstacle) else ():
            if outside.area > 0:
                corners = np.asarray(outside.convex_hull.exterior.coords)
                beyond = ((corners[:, None] - rim[:-1]) * normals).sum(axis=2)
                corner, edge = np.unravel_index(beyond.argmax(), beyond.shape)
                size = math.dist(obstacle.bounds[:2], obstacle.bounds[2:]) / span
                if beyond.max() / span <= min(_JUST_BEYOND, (size - _SHORTEST_LOOSE) / 2):
                    ends.append((corners[corner], normals[edge]))
    return ends
