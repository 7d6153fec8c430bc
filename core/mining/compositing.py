"""Compositing: the intervals of a drill hole, averaged by length."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats
from ..base.messages import InputError, tr

_DIGITS = 9  # depths that agree to this many decimals are one
_MOST_COMPOSITES = 1_000_000


class Composite(NamedTuple):
    """A Composite is a stretch of a drill hole between two depths, with its mean grade."""

    top: float
    bottom: float
    length: float  # the length that was sampled, so without gaps
    grade: float


class IntervalFlaw(NamedTuple):
    """An IntervalFlaw is a stretch of a hole that no interval covers, or that several do."""

    kind: str  # "gap" or "overlap"
    top: float
    bottom: float


class Hole:
    """A Hole holds one drill hole's assayed intervals, cut into pieces at every interval's ends.

    Where intervals overlap, their mean grade counts, and their length counts only once.
    """

    def __init__(self, tops: Floats, bottoms: Floats, grades: Floats) -> None:
        tops, bottoms = tops.round(_DIGITS), bottoms.round(_DIGITS)
        self._depths, cuts = np.unique([tops, bottoms], return_inverse=True)
        self._cover, sums = np.zeros((2, len(self._depths) - 1))
        for first, last, grade in zip(*cuts.reshape(2, -1), grades):
            self._cover[first:last] += 1
            sums[first:last] += grade
        self._grades = sums / np.maximum(self._cover, 1)

    def flaws(self) -> list[IntervalFlaw]:
        """List the gaps and the overlaps between the intervals, from the top down."""
        state = np.minimum(self._cover, 2)
        edges = np.flatnonzero(np.diff(state, prepend=-1, append=-1))
        return [
            IntervalFlaw(
                "overlap" if state[first] else "gap", *self._depths[[first, last]].tolist()
            )
            for first, last in zip(edges, edges[1:])
            if state[first] != 1
        ]

    def composites(self, length: float | None = None) -> list[Composite]:
        """Average the grades over stretches of one length, from the first interval's top.

        Without a length, the whole hole is one composite. Stretches with no sample are left out.
        """
        edges = regular_edges(self._depths[0], self._depths[-1], length)
        lengths, metals = self.between(edges)
        return [
            Composite(*map(float, (start, end, size, metal / size)))
            for start, end, size, metal in zip(edges, edges[1:], lengths, metals)
            if size
        ]

    def between(self, edges: Floats) -> tuple[Floats, Floats]:
        """Return the sampled length between successive depths, and that times its grade."""
        sampled = np.diff(self._depths) * (self._cover > 0)
        lengths, metals = (
            np.diff(np.interp(edges, self._depths, np.r_[0, np.cumsum(each)]))
            for each in (sampled, sampled * self._grades)
        )
        return np.where(lengths > 10.0**-_DIGITS, lengths, 0), metals


def regular_edges(top: float, bottom: float, length: float | None) -> Floats:
    """Return depths a `length` apart from top to bottom; without a length, just those two."""
    if length is not None and not (bottom - top) / _MOST_COMPOSITES < length:
        raise InputError(tr("LENGTH is too small. Give a longer one, or leave it unset."))
    return np.unique(np.r_[np.arange(top, bottom, length or bottom - top), bottom].round(_DIGITS))
