"""Weights that undo clustered sampling."""

from __future__ import annotations

import math
from enum import IntEnum
from functools import cached_property
from typing import Any

import numpy as np

from ...core.base.messages import Feedback, for_caller, tr
from ...core.base.options import option
from ...core.samples.declustering import CellScan, cell_weights, polygon_weights, scan_cell_sizes
from ...formats.reports.page import Report, labelled
from ...formats.reports.samples import declustering_report
from ..data.arguments import require_positive
from ..data.dataset import Dataset
from ..mapping.region import Region


class Weighing(IntEnum):
    POLYGONS = 0
    CELLS = 1


def number_labels() -> dict[str, str]:
    return {
        "MEAN": tr("Declustered mean"),
        "NAIVE_MEAN": tr("Mean as sampled"),
        "CELL_SIZE": tr("Cell size"),
    }


def decluster(
    data: Dataset,
    method: str = "polygons",
    *,
    cell_size: float | None = None,
    feedback: Feedback | None = None,
    mask: Any = None,
    clip: str = "convex_hull",
    buffer: float = 0.0,
    concave_edge: float | None = None,
) -> Declustering:
    """Give less weight to samples that lie in clusters.

    Parameters
    ----------
    data
        The samples.
    method
        "polygons" weighs a sample by the area that is nearest to it. "cells" needs no boundary, and
        shares each cell's weight among its samples.
    cell_size
        By default, the size that corrects the mean most is found by a scan.
    feedback
        Receives the messages.
    mask, clip, buffer, concave_edge
        The boundary of the polygons, as for `Fitted.write`.

    Examples
    --------
    >>> data = Dataset([[0, 0], [10, 0], [0, 10], [10, 10]], [1, 2, 3, 6])
    >>> decluster(data).weights.round(6).tolist()
    [0.25, 0.25, 0.25, 0.25]
    """
    weighing = option(Weighing, method, "METHOD")
    return Declustering(
        data, weighing, cell_size, Region.from_arguments(locals()), for_caller(feedback)
    )


class Declustering:
    """The result of `decluster`.

    Attributes
    ----------
    weights
        One for each row of the input. They sum to 1, and are NaN for rows that were skipped.
    data
        The data set with these weights, for `fit` and the other functions.
    mean, naive_mean
        The mean with the weights, and without.
    cell_size
        The size of the cells, or NaN for polygons.
    """

    def __init__(
        self,
        data: Dataset,
        weighing: Weighing,
        cell_size: float | None,
        region: Region,
        feedback: Feedback,
    ) -> None:
        self._samples, self._feedback, self.cell_size = data.samples, feedback, math.nan
        samples = data.samples
        if weighing is Weighing.CELLS:
            require_positive(cell_size, "CELL_SIZE")
            self.cell_size = cell_size or self._scan.best
            weights = cell_weights(samples.points, self.cell_size, feedback)
        else:
            weights = polygon_weights(samples, region.polygon(data, feedback), feedback)
        self._by_sample, self.data = weights, data.with_samples(samples.with_weights(weights))
        rows = samples.sum_by_sample(np.ones(len(samples.merged_into)))  # duplicates share a weight
        self.weights = samples.by_row(weights / rows)
        self.mean, self.naive_mean = float(weights @ data.values), float(data.values.mean())

    def numbers(self) -> dict[str, float]:
        """The means and the cell size, by the names that Processing gives them."""
        return {name: getattr(self, name.lower()) for name in number_labels()}

    def report(self) -> Report:
        """A page with the figures and plots. Its `html()` is the text of a file."""
        facts = labelled(number_labels(), self.numbers())
        return declustering_report(
            self.data.name, self._samples, self._by_sample, self._scan, facts
        )

    def __repr__(self) -> str:
        return f"<Declustering: mean={self.mean:.6g}, naive_mean={self.naive_mean:.6g}>"

    @cached_property
    def _scan(self) -> CellScan:
        return scan_cell_sizes(self._samples, self._feedback)
