"""A square lattice whose cells are cut exactly by the outline of the open ground.

Each connected bit of ground within a cell is a *piece*. A wall through a cell leaves a piece on
each side, and a strait is a piece however narrow it is. So the size of the cells limits how well
the length of a path is known, but never which side of a wall a place is on, or what is connected.

Two pieces meet at a *gate*, which is a stretch of a cell's edge that lies on open ground.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree
from shapely.geometry.base import BaseGeometry

from ..base.arrays import Bools, Floats, Ints, chunks
from ..base.caching import cached

_MOST_ACROSS = 4000  # cells. Only those on open ground cost anything.
_MARGIN = np.array(
    [2.41421356, 2.73205081]
)  # cells; it keeps round numbers off the lattice's lines
_BANDS = 8  # strips of a cell, each with its own list of the walls that run through it
_NEAREST_MARKS, _MARKS_IN_A_CELL, _POINTS_AT_ONCE = 10, 8, 20_000


class Shore(NamedTuple):
    """A Shore holds the nearest spot of the open ground's outline to each of some places."""

    places: Floats
    pieces: Ints  # the piece that it borders, or −1 if it is beyond the distance that was searched
    distances: Floats
    inwards: Floats  # the unit vector from there into the open ground


class CutLattice:
    """A CutLattice holds the pieces that a lattice cuts some ground into, and finds a place's.

    Attributes
    ----------
    step
        The side of a cell.
    cells
        The column and the row of each piece, as (pieces, 2).
    links
        For east and for north, the pairs (2, gates) of a piece and its neighbour on that side.
    parts
        For each piece, the number of the connected part of the ground that it is in.
    """

    def __init__(self, ground: BaseGeometry, count: int) -> None:
        """Cut valid polygons into about `count` pieces."""
        low, high = np.reshape(ground.bounds, (2, 2))
        # A long, thin shape has far more pieces than its area would give.
        by_area, by_outline = math.sqrt(ground.area / count), ground.length / (2 * count)
        self.step = max(by_area, by_outline, (high - low).max() / _MOST_ACROSS)
        self._origin = low - _MARGIN * self.step
        self._size = int((high - low).max() / self.step) + 8
        outline = _Outline([self.in_cells(ring) for ring in _rings(ground)])
        east = outline.gates[0]
        self.cells, sides = outline.pieces()
        self.links = sides[: len(east.lines)].T, sides[len(east.lines) :].T
        self.parts = components(len(self.cells), *np.hstack(self.links))
        self._gates = east.lines * float(self._size) + np.array([east.starts, east.ends])
        self._walls, self._wall_pieces = outline.walls(sides)
        self._speck_keys = np.unique(self._keys(outline.specks))
        self._band_keys, self._band_walls = self._walls_by_band()

    def __len__(self) -> int:
        return len(self.cells)

    def in_cells(self, places: Floats) -> Floats:
        """Return places in the lattice's own units, whose whole parts are columns and rows."""
        return (places - self._origin) / self.step

    @property
    def centres(self) -> Floats:
        """The place at the centre of each piece's cell."""
        return self._origin + (self.cells + 0.5) * self.step

    @property
    def walls(self) -> Floats:
        """The edges of the outline, cut at every cell, as places (walls, 2 ends, 2)."""
        return self._origin + self._walls * self.step

    @property
    def is_cut(self) -> Bools:
        """Which pieces border the outline."""
        return np.bincount(self._wall_pieces, minlength=len(self)) > 0

    def pieces_at(self, places: Floats) -> Ints:
        """Return the piece that each place lies in, or −1 off the open ground."""
        pieces = np.empty(len(places), np.intp)
        for part in chunks(len(places), _POINTS_AT_ONCE):
            pieces[part] = self._look_west(np.clip(self.in_cells(places[part]), 0, self._size - 1))
        return pieces

    def near_specks(self, places: Floats) -> Bools:
        """Say which places share a cell with an island or a pond that is too small to be seen."""
        return np.isin(self._keys(self.in_cells(places)), self._speck_keys)

    def shore(self, places: Floats, within: float = math.inf) -> Shore:
        """Find the outline's nearest spot to each place, if there is one `within` that distance."""
        spots, (tree, walls) = self.in_cells(places), self._marks
        ranks, reach = np.arange(_NEAREST_MARKS) + 1, within / self.step + 1 / _MARKS_IN_A_CELL
        near = walls.take(tree.query(spots, ranks, distance_upper_bound=reach)[1], mode="clip")
        starts, steps = self._walls[near, 0], self._walls[near, 1] - self._walls[near, 0]
        lengths = np.maximum(np.linalg.norm(steps, axis=2, keepdims=True), 1e-100)
        shares = ((spots[:, None] - starts) * steps).sum(axis=2, keepdims=True) / lengths**2
        feet = starts + np.clip(shares, 0, 1) * steps
        gaps = np.linalg.norm(feet - spots[:, None], axis=2) * self.step
        best = np.arange(len(spots)), gaps.argmin(axis=1)
        pieces = np.where(gaps[best] <= within, self._wall_pieces[near[best]], -1)
        inwards = (steps / lengths)[best][:, ::-1] * [-1, 1]
        return Shore(self._origin + feet[best] * self.step, pieces, gaps[best], inwards)

    def ashore_too(self, places: Floats) -> tuple[Floats, Ints]:
        """Return the places and their pieces, with any that are ashore moved onto the outline."""
        pieces = self.pieces_at(places)
        if (is_ashore := pieces < 0).any():
            shore, places = self.shore(places[is_ashore]), places.copy()
            places[is_ashore], pieces[is_ashore] = shore.places, shore.pieces
        return places, pieces

    @cached
    def _marks(self) -> tuple[cKDTree, Ints]:
        """A tree of marks along the walls, and the wall of each.

        A long wall is marked at its ends too, or the short ones beside it would crowd it out.
        """
        starts, steps = self._walls[:, 0], self._walls[:, 1] - self._walls[:, 0]
        gaps = np.round(np.hypot(*steps.T) * _MARKS_IN_A_CELL).astype(np.intp)
        walls, ranks = _ranges(np.zeros_like(gaps), gaps + 1)
        shares = np.where(gaps[walls], ranks / np.maximum(gaps[walls], 1), 0.5)
        return cKDTree(starts[walls] + shares[:, None] * steps[walls], balanced_tree=False), walls

    def _keys(self, spots: Floats, bands: int = 1) -> Ints:
        """Number the cells, or their bands, that hold spots in the lattice's units."""
        columns, rows = np.floor(spots * [1, bands]).astype(np.int64).T
        return columns * self._size * bands + rows

    def _walls_by_band(self) -> tuple[Ints, Ints]:
        """List the walls that run through each band of each cell, in the order of the bands."""
        columns, rows = self.cells[self._wall_pieces].astype(np.int64).T
        heights = np.sort(self._walls[..., 1], axis=1) - rows[:, None]
        first, last = np.clip(heights * _BANDS, 0, _BANDS - 1).astype(np.int64).T
        walls, bands = _ranges(first, last - first + 1)
        keys = (columns[walls] * self._size + rows[walls]) * _BANDS + bands
        order = np.argsort(keys, kind="stable")
        return keys[order], walls[order].astype(np.int32)

    def _look_west(self, spots: Floats) -> Ints:
        """Tell each spot's piece by the first wall or gate that lies due west of it in its cell."""
        along = np.floor(spots[:, 0]) * self._size + spots[:, 1]
        gates = np.searchsorted(self._gates[0], along, "right") - 1
        is_open = (gates >= 0) & (along <= self._gates[1, gates])
        pieces = np.where(is_open, self.links[0][1, gates], -1)

        keys = self._keys(spots, _BANDS)
        first, last = (np.searchsorted(self._band_keys, keys, side) for side in ("left", "right"))
        owners, entries = _ranges(first, last - first)
        walls, (x, y) = self._band_walls[entries], spots[owners].T
        (x0, y0), (x1, y1) = self._walls[walls].transpose(1, 2, 0)
        with np.errstate(divide="ignore", invalid="ignore"):  # a level wall is never met
            met_at = x0 + (y - y0) * (x1 - x0) / (y1 - y0)
        met = np.flatnonzero(((y0 > y) != (y1 > y)) & (met_at <= x))
        met = met[np.lexsort((met_at[met], owners[met]))]
        met = met[np.diff(owners[met], append=-1) != 0]  # the last of each spot is the nearest
        # The ground is on a wall's left, and so to the east of one that runs southwards.
        pieces[owners[met]] = np.where(y1[met] < y0[met], self._wall_pieces[walls[met]], -1)
        return pieces


def components(count: int, first: Ints, second: Ints) -> Ints:
    """Number the groups that `count` items form, once each of `first` is joined to `second`."""
    links = coo_matrix((np.ones(len(first), bool), (first, second)), shape=(count, count))
    return connected_components(links, directed=False)[1]


class _Gates:
    """_Gates hold the gates on one direction's lattice lines, and the outline's crossings."""

    def __init__(self, starts: Floats, ends: Floats, axis: int) -> None:
        """Find them for edges from `starts` to `ends`, on the lines where `axis` is whole."""
        before, after = (np.floor(each[:, axis]).astype(np.int64) for each in (starts, ends))
        self.edges, lines = _ranges(np.minimum(before, after) + 1, np.abs(after - before))
        origins, steps = starts[self.edges], (ends - starts)[self.edges]
        self.shares = (lines - origins[:, axis]) / steps[:, axis]
        self.spots = origins + self.shares[:, None] * steps
        self.rises = steps[:, axis] > 0

        # Along each line, the crossings alternate between entering the ground and leaving it.
        along = self.spots[:, 1 - axis]
        entering, leaving = np.lexsort((along, lines)).reshape(-1, 2).T
        first, last = (np.floor(along[each]).astype(np.int64) for each in (entering, leaving))
        stretches, self.cells = _ranges(first, last - first + 1)
        self.lines = lines[entering][stretches]
        self.starts = np.maximum(along[entering][stretches], self.cells)
        self.ends = np.minimum(along[leaving][stretches], self.cells + 1)
        self.crossed = np.empty(len(lines), np.intp)  # the gate that ends at each crossing
        self.crossed[leaving] = np.cumsum(last - first + 1) - 1
        self.crossed[entering] = self.crossed[leaving] - (last - first)
        # These start at a corner of the lattice, where the gate before them ends.
        self.at_corners = np.flatnonzero(np.diff(stretches) == 0) + 1


class _Outline:
    """An _Outline holds the ground's rings in the lattice's units, and derives the pieces.

    Gate g has two sides: 2g faces west or south, and 2g + 1 east or north.
    """

    def __init__(self, rings: list[Floats]) -> None:
        self._starts = np.vstack([ring[:-1] for ring in rings])
        self._ends = np.vstack([ring[1:] for ring in rings])
        self._rings = np.repeat(np.arange(len(rings)), [len(ring) - 1 for ring in rings])
        self.gates = east, north = [_Gates(self._starts, self._ends, axis) for axis in (0, 1)]
        edges = np.r_[east.edges, north.edges]
        order = np.lexsort((np.r_[east.shares, north.shares], edges))
        # The crossings in their order along the rings, with the side of the gate that each enters.
        self._edges, self._spots = edges[order], np.vstack([east.spots, north.spots])[order]
        crossed = np.r_[east.crossed, north.crossed + len(east.lines)]
        self._entered = (2 * crossed + np.r_[east.rises, north.rises])[order]
        numbers, crossed_rings = np.arange(len(rings)), self._rings[self._edges]
        self._first = np.searchsorted(crossed_rings, numbers, "left")
        self._last = np.searchsorted(crossed_rings, numbers, "right") - 1
        self._is_seen = self._last >= self._first
        self.specks = self._starts[~self._is_seen[self._rings]]

    def pieces(self) -> tuple[Ints, Ints]:
        """Return each piece's cell, and the pieces (gates, 2) on the two sides of each gate.

        Two sides are of one piece if the outline runs from one to the other within their cell, or
        if they meet at a corner of it.
        """
        east, north = self.gates
        following = np.arange(len(self._entered)) + 1
        following[self._last[self._is_seen]] = self._first[self._is_seen]
        _, upright, level = np.intersect1d(
            (east.lines * 2**20 + east.cells)[east.at_corners],
            (north.cells * 2**20 + north.lines)[north.at_corners],
            return_indices=True,
        )
        above, right = 2 * east.at_corners[upright], 2 * (north.at_corners[level] + len(east.lines))
        below, left = above - 2, right - 2
        pieces = components(
            2 * (len(east.lines) + len(north.lines)),
            np.r_[self._entered, above + 1, above, below + 1, below],
            np.r_[self._entered[following] ^ 1, right + 1, left + 1, right, left],
        ).reshape(-1, 2)
        cells = np.empty((pieces.max() + 1, 2), np.int32)
        for side in (0, 1):
            cells[pieces[:, side]] = np.r_[
                np.c_[east.lines - 1 + side, east.cells], np.c_[north.cells, north.lines - 1 + side]
            ]
        return cells, pieces

    def walls(self, sides: Ints) -> tuple[Floats, Ints]:
        """Return the edges cut at every crossing, as (walls, 2 ends, 2), and the piece of each."""
        counts = np.bincount(self._edges, minlength=len(self._starts))
        edges, ranks = _ranges(np.zeros_like(counts), counts + 1)
        latest = (np.cumsum(counts) - counts)[edges] + ranks - 1  # the crossing before each wall
        starts = np.where(np.c_[ranks == 0], self._starts[edges], self._spots[latest])
        coming = self._spots[np.minimum(latest + 1, len(self._spots) - 1)]
        ends = np.where(np.c_[ranks == counts[edges]], self._ends[edges], coming)
        rings = self._rings[edges]
        latest = np.where(latest < self._first[rings], self._last[rings], latest)
        kept = self._is_seen[rings]
        return np.stack([starts, ends], 1)[kept], sides.ravel()[self._entered[latest[kept]]]


def _rings(ground: BaseGeometry) -> list[Floats]:
    """Return the corners of every ring, in the direction that has the ground on its left."""
    rings = []
    for part in getattr(ground, "geoms", [ground]):
        for position, ring in enumerate((part.exterior, *part.interiors)):
            corners = np.asarray(ring.coords)[:, :2]
            x, y = (corners - corners[0]).T
            is_anticlockwise = x[:-1] @ y[1:] > x[1:] @ y[:-1]
            rings.append(corners if is_anticlockwise == (position == 0) else corners[::-1])
    return rings


def _ranges(starts: Ints, counts: Ints) -> tuple[Ints, Ints]:
    """List runs of consecutive numbers, as the position of each number's run and the number."""
    runs = np.repeat(np.arange(len(counts)), counts)
    return runs, np.arange(len(runs)) + (starts - np.cumsum(counts) + counts)[runs]
