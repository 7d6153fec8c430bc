"""The space along and across a line, such as a river's axis, a road or a shore."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.ndimage import gaussian_filter1d
from scipy.spatial import cKDTree

from ..base.arrays import Floats
from .block import Block, TurnedBlocks
from .routed import Routed
from .shapes import distances_along
from .space import Space

_MOST_STATIONS, _FEWEST_STATIONS, _STATIONS_IN_A_ROUNDING = 200_000, 200, 4
_REFINEMENTS = 3


class Straightened(Routed):
    """Straightened is a space in which a line runs straight north, and lengths along it shrink.

    A place is (n, s / elongation). Here s is the distance along the line to its nearest spot, and n
    the distance from there, which is positive on the right. Past its ends the line runs straight
    on.
    """

    def __init__(self, base: Space, corners: Floats, elongation: float, samples: Floats) -> None:
        """Follow a line's corners, rounded to suit the samples. Both are places in `base`."""
        super().__init__(base)
        self.elongation = elongation
        # At a sharp corner, s would stand still on the outside and jump on the inside. So corners
        # are rounded over the samples' usual distance from the line.
        length = distances_along(corners)[-1]
        marks = _stations(corners, _MOST_STATIONS // 10)
        rounding = float(np.median(cKDTree(marks).query(samples[:: len(samples) // 2000 + 1])[0]))
        rounding = float(np.clip(rounding, length / _MOST_STATIONS, length / 20))
        count = np.clip(
            _STATIONS_IN_A_ROUNDING * length / rounding, _FEWEST_STATIONS, _MOST_STATIONS
        )
        self._origin = corners[0]
        self._stations = _rounded(_stations(corners - corners[0], int(count)), rounding)
        self._along = distances_along(self._stations)
        self._tangents = _unit(np.gradient(self._stations, axis=0))
        self._tree = cKDTree(self._stations, balanced_tree=False)

    @property
    def length(self) -> float:
        """The length of the line."""
        return float(self._along[-1])

    def to_places(self, points: Floats) -> Floats:
        """Turn points into their distances across the line and along it."""
        flat = self.base.to_places(points) - self._origin
        known, places = np.isfinite(flat).all(axis=1), np.full((len(flat), 2), np.nan)
        along = self._feet(flat[known])
        feet, tangents = self._at(along)
        steps = flat[known] - feet
        beyond = np.where((along <= 0) | (along >= self.length), _dot(steps, tangents), 0)
        places[known] = np.c_[_dot(steps, _right_of(tangents)), (along + beyond) / self.elongation]
        return places

    def to_points(self, places: Floats) -> Floats:
        """Turn distances across the line and along it back into points."""
        along = places[:, 1] * self.elongation
        feet, tangents = self._at(along)
        beyond = along - np.clip(along, 0, self.length)
        steps = places[:, :1] * _right_of(tangents) + beyond[:, None] * tangents
        return self.base.to_points(self._origin + feet + steps)

    def cell_block(self, width: float, height: float, divisions: int | tuple[int, ...]) -> Block:
        """Return a block that is turned and shortened as each cell is."""
        return _Cell(self.cell_size(width, height), divisions, None, self)

    def east_and_north(self, places: Floats) -> Floats:
        """Return where a unit east and north leads (2, 2, places) from places (2, places)."""
        tangents = self._at(places[1] * self.elongation)[1]
        return np.stack([_right_of(tangents).T, tangents.T / self.elongation], axis=1)

    def jumps(self, points: Floats, step: float) -> Floats:
        """Return the most that the distance along the line changes within a step of each point."""
        flat = self.base.to_places(points)
        own = self.to_places(points)[:, 1]
        ways = np.array([[1, 0], [0, 1], [-1, 0], [0, -1]]) * step
        near = [self.to_places(self.base.to_points(flat + way))[:, 1] for way in ways]
        return np.abs(np.subtract(near, own)).max(axis=0) * self.elongation

    def _at(self, along: Floats) -> tuple[Floats, Floats]:
        """Return the line's spots and directions at these distances along it."""
        feet, tangents = (
            np.column_stack([np.interp(along, self._along, axis) for axis in each.T])
            for each in (self._stations, self._tangents)
        )
        return feet, _unit(tangents)

    def _feet(self, flat: Floats) -> Floats:
        """Return the distance along the line at which each place lies square to it."""

        def ahead(along: Floats) -> Floats:
            feet, tangents = self._at(along)
            return _dot(flat - feet, tangents)

        nearest, last = self._tree.query(flat)[1], len(self._along) - 1
        low, high = self._along[np.clip([nearest - 1, nearest + 1], 0, last)]
        at_low, at_high, along = ahead(low), ahead(high), low
        for _ in range(_REFINEMENTS):  # by false position, which can't leave the bracket
            share = np.clip(at_low / np.maximum(at_low - at_high, 1e-300), 0, 1)
            along = (1 - share) * low + share * high
            found = ahead(along)
            low, at_low = np.where(found > 0, [along, found], [low, at_low])
            high, at_high = np.where(found > 0, [high, at_high], [along, found])
        return along


@dataclass(frozen=True)
class _Cell(Block):
    """A _Cell is a raster's cell beside a centreline, as a block."""

    space: Straightened | None = None

    def at(self, places: Floats) -> Block:
        """Return blocks that are turned to the line's direction at each place."""
        if self.space is None:
            return self
        axes = self.space.east_and_north(places[:2].reshape(2, -1))
        return TurnedBlocks(self.sides, self.divisions, None, axes.reshape(2, 2, *places.shape[1:]))


def _stations(corners: Floats, count: int) -> Floats:
    """Return `count` evenly spaced spots of a line, from its start to its end."""
    along = distances_along(corners)
    marks = np.linspace(0, along[-1], count)
    return np.column_stack([np.interp(marks, along, axis) for axis in corners.T])


def _rounded(stations: Floats, width: float) -> Floats:
    """Smooth evenly spaced spots over a width, without shrinking the bends or moving the ends."""
    spread = width * (len(stations) - 1) / distances_along(stations)[-1]
    pad = math.ceil(8 * spread) + 1
    longer = np.pad(stations, [(pad, pad), (0, 0)], "reflect", reflect_type="odd")
    once = gaussian_filter1d(longer, spread, axis=0)
    return (2 * once - gaussian_filter1d(once, spread, axis=0))[pad:-pad]


def _unit(vectors: Floats) -> Floats:
    return vectors / np.maximum(np.hypot(*vectors.T), 1e-300)[:, None]


def _right_of(directions: Floats) -> Floats:
    return directions[:, ::-1] * [1, -1]


def _dot(one: Floats, other: Floats) -> Floats:
    return one[:, 0] * other[:, 0] + one[:, 1] * other[:, 1]
