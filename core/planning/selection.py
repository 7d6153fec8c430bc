"""Choosing the sites whose samples would lower a map's weighted kriging variance most.

With the covariance k of the map's errors, given the samples so far, a sample at s gains

    gain(s) = Σₓ weight(x) k(x, s)² / (k(s, s) + noise(s))

where the sum runs over the cells. Each sample changes k by a term of rank one.
"""

from __future__ import annotations

import itertools
from typing import Callable, NamedTuple

import numpy as np
from scipy.linalg import cho_factor, cho_solve

from ..base.arrays import Bools, Floats, Ints
from ..base.blas import times_vector
from ..base.messages import Feedback
from .kriging_errors import least_noises

_SWAPPING_ROUNDS = 2
_WORTH_A_SWAP = 1.02  # times the gain of the site that is given up
# Among sites that gain the same, as all do under a pure nugget, the loneliest wins by this share.
_FOR_LONELINESS = 0.01


class Candidates(NamedTuple):
    """Candidates are the sites that could be sampled, with what each would tell."""

    to_cells: Floats  # (sites, cells): k times the root of the cell's weight
    among: Floats  # (sites, sites): k
    noises: Floats  # (sites,) the nugget and the error variance that a sample there would have
    places: Floats  # (sites, dimensions), on the plain ground
    gaps: Floats  # (sites,) the distance to the nearest sample that exists

    def take(self, which: Ints) -> Candidates:
        """Return some of the candidates."""
        among = self.among[np.ix_(which, which)]
        return Candidates(
            self.to_cells[which], among, self.noises[which], self.places[which], self.gaps[which]
        )


def choose(
    candidates: Candidates, count: int, further: int, spacing: float, feedback: Feedback
) -> Ints:
    """Return the positions of the best `count` sites, from the best, and then of `further` more.

    No two lie within `spacing` of each other, so there may be fewer.
    """
    done, total = itertools.count(1), (2 + _SWAPPING_ROUNDS) * count + further

    def take_a_step() -> None:
        feedback.check()
        feedback.progress(min(next(done) / total, 1))

    selection = _Selection(candidates, spacing, take_a_step)
    selection.fill(count)
    for _ in range(_SWAPPING_ROUNDS):
        if not selection.swap_each():
            break
    first = np.array(selection.chosen, np.intp)
    ranking = _Selection(candidates.take(first), 0.0, take_a_step)
    ranking.fill(len(first))
    selection.fill(count + further)
    return np.array([*first[ranking.chosen], *selection.chosen[len(first) :]], np.intp)


class _Selection:
    """A _Selection holds the sites chosen so far, and what each other would gain after them."""

    def __init__(self, candidates: Candidates, spacing: float, on_step: Callable[[], None]) -> None:
        self._candidates, self._spacing, self._on_step = candidates, spacing, on_step
        self.chosen: list[int] = []
        self._variances = np.maximum(candidates.among.diagonal(), 0)
        self._noises = candidates.noises + least_noises(self._variances)
        self._squares = np.einsum("sc,sc->s", candidates.to_cells, candidates.to_cells)
        self._distances: dict[int, Floats] = {}  # from each chosen site to all

    def fill(self, count: int) -> None:
        """Add the best site that is free, until there are `count` or none is left."""
        while len(self.chosen) < count and (gains := self._gains()).max() >= 0:
            self._add(int(gains.argmax()))

    def swap_each(self) -> bool:
        """Give up each site in turn for a better one, if there is any. Say whether any moved.

        The first sites were chosen as if no others would follow, so they often suit the rest badly.
        """
        before = list(self.chosen)
        for site in before:
            self._remove(site)
            gains = self._gains()
            self._add(int(gains.argmax()) if gains.max() > _WORTH_A_SWAP * gains[site] else site)
        return self.chosen != before

    def _gains(self) -> Floats:
        """Return what each site would gain, or −1 if it is taken or too close to one that is."""
        self._on_step()
        nearest = np.full(len(self._squares), np.inf)
        for distances in self._distances.values():
            np.minimum(nearest, distances, out=nearest)
        is_free: Bools = (nearest >= self._spacing) & (nearest > 0)
        gaps = np.minimum(nearest, self._candidates.gaps)
        gains = np.maximum(self._squares, 1e-200) / (np.maximum(self._variances, 0) + self._noises)
        return np.where(is_free, gains * (1 + _FOR_LONELINESS * gaps / (gaps.max() or 1)), -1)

    def _add(self, site: int) -> None:
        self._update(site, -1)
        self.chosen.append(site)
        places = self._candidates.places
        self._distances[site] = np.linalg.norm(places - places[site], axis=1)

    def _remove(self, site: int) -> None:
        self.chosen.remove(site)
        del self._distances[site]
        self._update(site, 1)

    def _update(self, site: int, sign: int) -> None:
        """Subtract from k the term v uᵀ that a site explains beyond the chosen, or add it back.

        k itself is never rewritten, which would take far longer. Only its rows' sums of squares
        are kept up to date: |k − v u|² = |k|² − 2 v (k·u) + v² |u|².
        """
        to_cells, among, noises = self._candidates.to_cells, self._candidates.among, self._noises
        u, v, others = to_cells[site].copy(), among[site].copy(), self.chosen
        if others:
            of_cells, of_sites = to_cells[others], among[others]
            factor = cho_factor(of_sites[:, others] + np.diag(noises[others]), check_finite=False)
            weights = cho_solve(factor, v[others], check_finite=False)
            u -= weights @ of_cells
            v -= weights @ of_sites
        deviation = np.sqrt(max(v[site], 0) + noises[site])
        u, v = u / deviation, v / deviation
        products = times_vector(to_cells, u)
        if others:
            products -= cho_solve(factor, products[others], check_finite=False) @ of_sites
        self._squares += sign * (2 * v * products - v**2 * (u @ u))
        self._variances += sign * v**2
