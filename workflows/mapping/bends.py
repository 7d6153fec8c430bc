"""Bending a fitted map to its data set's breaklines."""

from __future__ import annotations

from collections.abc import Collection
from typing import Callable

import numpy as np

from ...core.base.arrays import Bools, Floats, Ints
from ...core.base.messages import Feedback, InputError, tr
from ...core.base.numbers import readable
from ...core.driver.driver import Support
from ...core.estimators.base import Output, Results
from ...core.estimators.relief import IsClear, Triangulation
from ...core.samples.kinds import Kind
from ...core.space.block import Block
from ...core.space.sight import Sight
from ...core.space.space import Space
from ..data.dataset import Dataset
from ..data.spaces import flat_space_for
from ..methods.method import Method
from .corrections import Correction


def require_bendable(method: Method, wanted: Collection[Output]) -> None:
    """Refuse breaklines for results that are not heights, and so can't be raised or lowered."""
    is_height = method.reads is Kind.QUANTITY and Output.ESTIMATE in method.outputs
    if Output.PROBABILITY in wanted or not is_height:
        raise InputError(
            tr(
                "BREAKLINES bend estimates and quantiles of a height, and no probabilities, "
                "classes or directions. Leave CUTOFFS empty, or add the lines as EXTRA_INPUT."
            )
        )


class Bends(Correction):
    """Bends are what a map must be raised or lowered by to pass along the breaklines."""

    changes = (Output.ESTIMATE, Output.QUANTILE, Output.REALISATION)

    def __init__(
        self, data: Dataset, estimate: Callable[[Floats], Floats], feedback: Feedback
    ) -> None:
        """Measure them for a map that gives the `estimate` at points."""
        self._space = data.space
        self._flat = flat = flat_space_for(
            data.space.plain, data.points, data.crs, "BREAKLINES", feedback
        )
        lines = [np.c_[flat.to_places(line[:, :2]), line[:, 2]] for line in data.breaklines]
        is_clear = _sight_in(flat, data)
        self._triangles = Triangulation(flat.to_places(data.points), lines, is_clear, feedback)
        marks = self._triangles.marks
        self._misses = np.nan_to_num(marks[:, 2] - estimate(flat.to_points(marks[:, :2])))
        feedback.info(
            tr(
                "The map is bent to pass along the breaklines, by up to {height}. Its uncertainty "
                "and its verdict are those of the samples alone."
            ).format(height=readable(float(np.abs(self._misses).max())))
        )

    def apply(self, results: Results, points: Floats, block: Block | None) -> None:
        """Bend, in place, the results (bands, points) at points or at the blocks around them."""
        outputs = [output for output in self.changes if output in results]
        known = np.isfinite(results[outputs[0]][0])
        bends = self._at(points[known], block)
        for output in outputs:
            results[output][:, known] += bends

    def _at(self, points: Floats, block: Block | None) -> Floats:
        def at_places(places: Floats) -> Floats:
            flat = self._flat.to_places(self._space.to_points(places))
            return self._triangles.between(self._misses, flat)[None]

        if not len(points):
            return np.empty(0)
        return Support(block, at_places).covariates_at(self._space.to_places(points))[0]


def _sight_in(flat: Space, data: Dataset) -> IsClear | None:
    """Return the test of whether a barrier lies between places of `flat`, if there are barriers."""
    if not data.placement or (ground := data.placement.terrain.ground) is None:
        return None
    sight, drawn = Sight(ground), data.placement.terrain.flat

    def is_clear(eyes: Floats, lookers: Ints, targets: Floats) -> Bools:
        used, lookers = np.unique(lookers, return_inverse=True)
        eyes, targets = (drawn.to_places(flat.to_points(each)) for each in (eyes[used], targets))
        return sight.is_clear(eyes, lookers, targets)

    return is_clear
