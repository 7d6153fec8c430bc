"""Weights that undo clustered sampling."""

from __future__ import annotations

import math
from enum import IntEnum
from functools import cached_property
from typing import Any

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, Named, for_caller, tr
from ...core.base.unused import warn_of_unused
from ...core.samples.circular import Resultant
from ...core.samples.declustering import CellScan, cell_weights, polygon_weights, scan_cell_sizes
from ...core.samples.kinds import Kind
from ...formats.reports.other_kinds import class_weights_report, direction_report
from ...formats.reports.page import Report, labelled
from ...formats.reports.samples import declustering_report
from ..data.arguments import Usual, either_name, require_positive
from ..data.dataset import Dataset
from ..data.sample_checks import warn_of_bearings
from ..mapping.region import Region
from .suitability import clipping_keys, warn_of_unused_domains, warn_of_unused_soft_boundary
from .territories import territories, warn_of_weightless


class Weighing(IntEnum):
    """A Weighing is a way to find the declustering weights."""

    POLYGONS = 0
    CELLS = 1


def number_labels() -> dict[str, str]:
    """Return the label of each number of the result, by its name in Processing."""
    return {
        "MEAN": tr("Declustered mean"),
        "NAIVE_MEAN": tr("Mean as sampled"),
        "CELL_SIZE": tr("Cell size"),
    }


def decluster(
    data: Dataset,
    method: str = Usual("polygons"),
    *,
    by: str | None = None,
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
        The samples. If they have domains, each polygon ends at its domain's boundary.
    by
        "polygons", the default, weighs a sample by the area that is nearest to it. "cells" needs no
        boundary, and shares each cell's weight among its samples.
    method
        Another name for `by`. Nothing is estimated here, so it takes no method of estimation.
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
    weighing = either_name(Weighing, method, by or None, "by")
    return Declustering(
        data, weighing, cell_size, Region.from_arguments(locals()), for_caller(feedback)
    )


class Declustering:
    """A Declustering is the result of `decluster`.

    Attributes
    ----------
    weights
        A weight for each row of the input. They sum to 1, and are NaN for rows that were skipped.
    data
        The data set with these weights, for `fit` and the other functions.
    mean, naive_mean
        The mean with the weights, and without. Directions have a circular mean, and classes NaN.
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
        samples, self._kind = data.samples, data.reading.kind
        if self._kind is Kind.QUANTITY:
            warn_of_bearings(data.name, samples, feedback)
        if weighing is Weighing.CELLS:
            reason = tr("Cells have no boundary. It applies only to polygons of influence.")
            warn_of_unused(clipping_keys(region), reason, feedback)
            warn_of_unused_domains(data, reason, feedback)
            require_positive(cell_size, "CELL_SIZE")
            self.cell_size = cell_size or self._scan.best
            weights = cell_weights(samples.points, self.cell_size, feedback)
        else:
            if cell_size is not None:
                reason = tr("It applies only to declustering by cells.")
                warn_of_unused(["CELL_SIZE"], reason, feedback)
            weights = _by_polygons(data, region.polygon(data, feedback), feedback)
        self._by_sample, self.data = weights, data.with_samples(samples.with_weights(weights))
        rows = samples.sum_by_sample(np.ones(len(samples.merged_into)))  # duplicates share a weight
        self.weights = samples.by_row(weights / rows)
        self.mean, self.naive_mean = self._mean(weights), self._mean(None)

    def numbers(self) -> dict[str, float]:
        """Return the means and the cell size, by the names that Processing gives them."""
        return {name: getattr(self, name.lower()) for name in number_labels()}

    def report(self) -> Report:
        """Return a page with the figures and plots. Its `html()` is the text of a file."""
        data, facts = self.data, labelled(number_labels(), self.numbers())
        if self._kind is Kind.QUANTITY:
            return declustering_report(data.name, self._samples, self._by_sample, self._scan, facts)
        title = tr("Declustering of {name}").format(name=data.name)
        if self._kind is Kind.CLASS:
            report = class_weights_report(title, data.classes.names, data.values, self._by_sample)
        else:
            roses = {tr("Declustered"): self._by_sample, tr("As sampled"): np.ones(len(data))}
            report = direction_report(title, data.values, roses, self.mean)
        report.facts(facts)
        return report

    def __repr__(self) -> str:
        return f"<Declustering: mean={self.mean:.6g}, naive_mean={self.naive_mean:.6g}>"

    def _mean(self, weights: Floats | None) -> float:
        if self._kind is Kind.CLASS:
            return math.nan
        if self._kind is Kind.DIRECTION:
            return Resultant.of(self._samples.values, weights).direction
        return float(np.average(self._samples.values, weights=weights))

    @cached_property
    def _scan(self) -> CellScan:
        samples = self._samples
        if self._kind is Kind.CLASS:
            raise InputError(
                tr("Classes have no mean to choose the cells by. Set CELL_SIZE, or use polygons.")
            )
        if self._kind is Kind.DIRECTION:  # weights turn the mean by about the mean of these sines
            turns = Resultant.of(samples.values).turns(samples.values)
            samples = samples.with_values(np.sin(np.radians(turns)))
        return scan_cell_sizes(samples, self._feedback)


def _by_polygons(data: Dataset, polygon: BaseGeometry, feedback: Feedback) -> Floats:
    """Weigh each sample by the part of its domain, within the polygon, that is nearest to it."""
    if data.space.has_depth:
        warn_of_unused_domains(
            data, tr("In three dimensions, all samples share one volume."), feedback
        )
    if data.space.has_depth or not data.domains:
        return polygon_weights(data.samples, polygon, feedback)
    warn_of_weightless(data, data.domains, feedback)
    warn_of_unused_soft_boundary(data, feedback)
    areas = np.zeros(len(data))
    for domain, each in territories(data, data.domains, polygon, feedback).items():
        areas[each.members] = each.weights * each.area
        if not len(each.members):
            named = Named(feedback, data.domains.names[domain])
            named.warn(tr("The domain has no samples, so its area is left out."))
    if not areas.sum():
        raise InputError(
            tr(
                "No domain has both enough samples and ground within the hull or mask. Check the "
                "domains, and their CRS."
            )
        )
    return areas / areas.sum()
