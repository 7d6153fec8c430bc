"""Noticing samples that lie along lines or in tight clusters, and thinning them at each scale."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Floats, Ints
from ..space.space import Space
from .neighbourhood import DEFAULT_MAX_POINTS

_PROBES = 2000
# A place is one-sided if its 32nd neighbour is under twice as far as its nearest. Among scattered
# samples, that happens once in 10,000 times.
_ONE_SIDED, _SHARE_ONE_SIDED = 2.0, 0.05
# The gap over the spacing at which sampling is uneven; among scattered samples it is 1.
_GAP_IN_SPACINGS = 3.0
_STRETCH_IN_GAPS = 6.0
_MOST_THINNINGS, _LEAST_RATIO = 3, 4.0


class Sampling(NamedTuple):
    """A Sampling holds three distances that tell how evenly the samples are spread."""

    spacing: float  # the usual distance from a sample to the next
    gap: float  # the usual distance from a place between the samples to the nearest
    # That distance in the wide gaps whose neighbours all lie on one side; 0 if there are none.
    widest: float

    @classmethod
    def of(cls, tree: cKDTree, space: Space) -> Sampling:
        """Measure the spread of a tree's points, at 2,000 seeded places between them."""
        points = tree.data
        some, probes = places_among(points, space, _PROBES)
        nearest, last = tree.query(probes, [1, min(DEFAULT_MAX_POINTS, len(points))])[0].T
        one_sided = nearest[last < _ONE_SIDED * nearest]
        is_common = len(one_sided) >= _SHARE_ONE_SIDED * _PROBES
        widest = np.quantile(one_sided, 0.9) if is_common else 0.0
        spacing = np.median(tree.query(some, [2])[0])
        return cls(float(spacing), float(np.median(nearest)), float(widest))

    @property
    def is_uneven(self) -> bool:
        """Whether a sample has a far closer neighbour than a place between the samples has."""
        return self.gap > _GAP_IN_SPACINGS * self.spacing

    @property
    def stretch(self) -> float:
        """The side of a block whose samples, held out, are about as hard to estimate as a gap."""
        return _STRETCH_IN_GAPS * self.gap

    @property
    def cell_sizes(self) -> list[float]:
        """The cell sizes at which to thin the samples, from the coarsest; none without gaps.

        The coarsest cells are nearly as wide as the gaps.
        """
        if not self.widest:
            return []
        coarsest = 1.8 * self.widest
        scales = max(coarsest / (_LEAST_RATIO * self.spacing), _LEAST_RATIO)
        count = min(math.ceil(math.log(scales, _LEAST_RATIO) - 0.3), _MOST_THINNINGS)
        return [
            coarsest / max(scales ** (1 / count), _LEAST_RATIO) ** level for level in range(count)
        ]


def places_among(points: Floats, space: Space, count: int) -> tuple[Floats, Floats]:
    """Draw `count` of the points, and as many places between the points, with a fixed seed.

    The places lie within triangles of points, and so within their hull, however many coordinates
    they have.
    """
    random = np.random.default_rng(0)
    ends = points[random.integers(len(points), size=(3, count))]
    return ends[0], space.onto(np.einsum("pe,epd->pd", random.dirichlet([1, 1, 1], count), ends))


def thinnings(points: Floats, cell_sizes: list[float]) -> list[Ints]:
    """Split the samples into levels, from the sparsest to the densest.

    For each cell size, a level takes from each cell the remaining sample nearest its centre. The
    last level has all the samples that are left.
    """
    left, levels = np.arange(len(points)), []
    for size in cell_sizes:
        if not len(left):
            break
        # The shift keeps the borders off the round numbers where gridded samples lie.
        scaled = (points[left] - points.min(axis=0)) / size + 0.4142
        cells = np.floor(scaled)
        off_centre = np.square(scaled - cells - 0.5).sum(axis=1).round(7)
        order = np.lexsort((off_centre, *cells.T))
        firsts = order[np.r_[True, np.diff(cells[order], axis=0).any(axis=1)]]
        levels.append(np.sort(left[firsts]))
        left = np.delete(left, firsts)
    return [*levels, left] if len(left) else levels
