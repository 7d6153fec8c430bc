"""Estimating the parts of the ground that are cut off with too few samples for a method."""

from __future__ import annotations

import numpy as np

from ...core.base.arrays import Floats
from ...core.estimators.base import Output, Results
from ...core.samples.kinds import Kind
from ...core.space.block import Block
from ..data.dataset import Dataset
from ..data.domains import Domains
from ..methods.method import Method
from .corrections import Correction


class PoorParts(Correction):
    """PoorParts are ponds and fault blocks with one or two samples, which no path leads out of.

    Each is estimated from its own samples by inverse distance, or by the nearer one where values
    can't be averaged. So few say nothing of the uncertainty, and the other outputs get no data.
    """

    changes = (Output.ESTIMATE, Output.CLASS)
    fills_gaps = True

    def __init__(self, data: Dataset, domains: Domains, method: Method) -> None:
        self._data = data
        self._is_averaged = method.reads is Kind.QUANTITY and method.algorithm != "nearest"
        owners = domains.owners(data.samples, data.points)
        self._members = {each: np.flatnonzero(owners == each) for each in domains.too_poor}

    def apply(self, results: Results, points: Floats, block: Block | None) -> None:
        """Put their values, in place, into the results. A block gets that of its centre."""
        outputs = [each for each in self.changes if each in results]
        empty = np.isnan(results[outputs[0]][0])
        values = self._at(points[empty])
        for output in outputs:
            results[output][:, empty] = values

    def _at(self, points: Floats) -> Floats:
        """Return the value at each point, which is NaN outside these parts."""
        data, values = self._data, np.full(len(points), np.nan)
        if not (len(points) and data.placement and data.domains):
            return values
        owners, is_reached = np.full(len(points), -1), data.placement.reaches(points)
        owners[is_reached] = data.domains.locate(points[is_reached])
        for domain in self._members.keys() & set(np.unique(owners).tolist()):
            if len(own := self._members[domain]):
                here, ends = owners == domain, own[[0, -1]]
                steps = data.space.to_places(points[here])[:, None] - data.samples.points[ends]
                first, last = np.square(steps).sum(axis=2).T
                share = first / np.maximum(first + last, 1e-300)  # the weight of the last
                share = share if self._is_averaged else share.round()
                values[here] = np.c_[1 - share, share] @ data.values[ends]
        return values
