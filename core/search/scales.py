"""Neighbours at several scales: the nearest samples, and the nearest of ever coarser thinnings.

On a ship's track the nearest samples all lie on one line, and say nothing of the slope across it.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..base.arrays import Floats, Ints
from .finder import Finder, NeighbourSelection
from .neighbourhood import Neighbourhood
from .sampling import thinnings

_COARSEST, _FINER = 24, 12  # the neighbours taken from the coarsest level, and from each finer one
# A level counts only within this many cells of the next coarser one, which takes over from there.
_HORIZON = 2.0
_SMALLER_PATCHES = 0.5  # since the finer levels' neighbours change faster than the coarsest's


class ScaleFinder:
    """A ScaleFinder searches at several scales, with a fading `Finder` for each thinning."""

    def __init__(
        self, points: Floats, rules: Neighbourhood, patch_radius: float, cell_sizes: list[float]
    ) -> None:
        self._levels = thinnings(points, cell_sizes)
        horizons = [np.inf, *(_HORIZON * size for size in cell_sizes)]
        self._finders = [
            Finder(
                points[members],
                replace(rules, max_points=_FINER if level else _COARSEST, min_points=1, fade=True),
                _SMALLER_PATCHES * patch_radius,
                horizon,
            )
            for level, (members, horizon) in enumerate(zip(self._levels, horizons))
        ]

    def select(
        self, targets: Floats, codes: Ints, leave_out: Floats | None = None
    ) -> Iterator[NeighbourSelection]:
        """Yield the neighbours from all the levels together, as `Finder.select` does."""
        for coarsest in self._finders[0].select(targets, codes, leave_out):
            selection = coarsest.renumbered(self._levels[0])
            for finder, members in zip(self._finders[1:], self._levels[1:]):
                finer = finder.select_for(targets, coarsest.targets, leave_out)
                selection = selection.joined(finer.renumbered(members))
            yield selection
