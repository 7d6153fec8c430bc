"""A first survey: samples that cover an area evenly, and a few close pairs for the variogram.

The cover is the centres of k-means on the area's cells (Walvoort, Brus and de Gruijter 2010). A
tenth of the samples go into close pairs, as Lark and Marchant (2018) advise.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Bools, Floats, Ints
from ..base.messages import Feedback
from .spots import farthest_first

_SAMPLES_FOR_A_PAIR = 10
_PAIR_DISTANCES = (0.1, 0.2, 0.3)  # in spacings of the cover, in turn
_ROUNDS, _STARTS = 60, 4


def pair_count(count: int) -> int:
    """Return how many of a first survey's samples are placed close to another."""
    return count // _SAMPLES_FOR_A_PAIR


def shared_out(count: int, areas: Floats, fewest: int) -> Ints:
    """Share samples among parts by their areas, after each has got its `fewest`, largest first."""
    counts = np.zeros(len(areas), np.intp)
    for _ in range(count if len(areas) else 0):
        is_short = counts == counts.min() if counts.min() < fewest else True
        counts[np.argmax(is_short * areas / (counts + 0.5))] += 1
    return counts


def centres_of(places: Floats, areas: Floats, count: int, feedback: Feedback) -> Floats:
    """Return `count` places that leave the cells' mean squared distance to the nearest small."""
    count, random = min(count, len(places)), np.random.default_rng(0)
    best, least = places[:count], np.inf
    for _ in range(_STARTS):
        centres = places[farthest_first(places, count, int(random.integers(len(places))))]
        owners = np.full(len(places), -1)
        for _ in range(_ROUNDS):
            feedback.check()
            before, (distances, owners) = owners, cKDTree(centres).query(places)
            if (owners == before).all():
                break
            totals = np.bincount(owners, areas, count)
            sums = np.array([np.bincount(owners, areas * axis, count) for axis in places.T]).T
            centres[totals > 0] = sums[totals > 0] / totals[totals > 0, None]
        if (spread := areas @ distances**2) < least:
            best, least = centres, spread
    return best


class Staking:
    """A Staking takes sites one by one, and keeps each a least distance from those before it."""

    def __init__(self, places: Floats, on_the_ground: Floats, spacing: float) -> None:
        """The sites are at `places` in the map's space, and `on_the_ground` without any routes."""
        self._places, self._ground, self._spacing = places, on_the_ground, spacing
        self._is_free = np.ones(len(places), bool)
        self.taken: list[int] = []

    def take_near(self, place: Floats, allowed: Bools, distance: float = 0.0) -> None:
        """Take the free and allowed site that lies most nearly this `distance` from a place."""
        if (is_open := self._is_free & allowed).any():
            misses = np.abs(np.linalg.norm(self._places - place, axis=1) - distance)
            self.taken.append(site := int(np.where(is_open, misses, np.inf).argmin()))
            gaps = np.linalg.norm(self._ground - self._ground[site], axis=1)
            self._is_free &= (gaps >= self._spacing) & (gaps > 0)

    def take_loneliest(self) -> bool:
        """Take the free site that is farthest from those taken, and say whether there was one."""
        if not self._is_free.any():
            return False
        gaps = cKDTree(self._places[self.taken]).query(self._places)[0] if self.taken else 0.0
        self.take_near(self._places[np.where(self._is_free, gaps, -1).argmax()], self._is_free)
        return True

    def rank_evenly(self) -> None:
        """Order the taken sites from the middle, so that any first few cover the area too."""
        places = self._places[self.taken]
        middle = int(np.linalg.norm(places - places.mean(axis=0), axis=1).argmin())
        self.taken = [self.taken[each] for each in farthest_first(places, len(places), middle)]

    def take_pairs(self, count: int, parts: Ints) -> None:
        """Take a site close to each of the first `count`, in the same one of the `parts`."""
        places = self._places[self.taken]
        usual = float(np.median(cKDTree(places).query(places, [2])[0])) if len(places) > 1 else 0.0
        for number, site in enumerate(self.taken[:count]):
            distance = _PAIR_DISTANCES[number % len(_PAIR_DISTANCES)] * usual
            self.take_near(self._places[site], parts == parts[site], distance)
