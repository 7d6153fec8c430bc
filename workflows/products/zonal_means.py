"""Zonal means: how much is in each zone, with its standard error."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from scipy.special import ndtri
from shapely.geometry.base import BaseGeometry

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.base.unused import warn_of_unused
from ...core.base.workers import Workers
from ...core.estimators.base import Output
from ...core.space.footprint import Footprint
from ...core.space.grid import Benches, Grid
from ...core.space.shapes import contains, union
from ...formats.reports.page import Report
from ...formats.reports.validation import add_choice
from ...formats.reports.zones import zones_report
from ..data.arguments import require_confidence
from ..data.dataset import Dataset
from ..data.polygons import Polygons
from ..data.raster import RasterLike
from ..data.rock import Rock, Scales
from ..data.series_groups import cell_text
from ..mapping.block_geometry import BlockGeometry
from ..mapping.exports import to_frame
from ..mapping.fitted_map import FittedMap
from ..mapping.region import Region, share_far_from_samples
from ..methods.kriging import Kriging
from ..methods.models import ModelLike
from ..methods.run_options import RunOptions
from .zone_kriging import (
    CELLS_FOR_A_NODE,
    FEWEST_NODES,
    MOST_NODES,
    MOST_SAMPLES,
    NODES_FOR_A_SAMPLE,
    ZoneKriging,
    ZoneMean,
)

MOST_ZONES = 10_000
_MOST_CELLS = 4_000_000  # the most cells in the box around a zone, which may be a thin strip
_COLUMNS_IN_A_PRISM, _BENCHES_IN_A_PRISM = 2500, 40


def number_labels() -> dict[str, str]:
    """Return the label of each number of the result, by its name in Processing."""
    return {
        "MEAN": tr("Mean"),
        "STD_ERROR": tr("Standard error of the mean"),
        "TOTAL": tr("Total"),
        "TOTAL_ERROR": tr("Standard error of the total"),
    }


@dataclass(frozen=True)
class ZonalSettings:
    """ZonalSettings hold the variogram, the confidence, the rock and the limits of the ground."""

    model: ModelLike = None
    confidence: float = 0.9
    rock: Rock = field(default_factory=Rock)
    ground: BlockGeometry = field(default_factory=BlockGeometry)

    def __post_init__(self) -> None:
        require_confidence(self.confidence)


def zonal_means(
    data: Dataset,
    zones: Any = None,
    model: ModelLike = None,
    *,
    zone_field: str | None = None,
    confidence: float = 0.9,
    thickness: float | RasterLike = 1.0,
    density: float | RasterLike = 1.0,
    density_unit: str = "per_cubic_unit",
    outliers: str = "keep",
    workers: Workers | None = None,
    feedback: Feedback | None = None,
    topography: RasterLike | None = None,
    max_distance: float | None = None,
    top: float | None = None,
    bottom: float | None = None,
) -> ZonalMeans:
    """Krige the mean and the total of each polygon, with their standard errors.

    Parameters
    ----------
    data
        The samples. In three dimensions, a zone is the part of their hull below its polygon.
    zones, zone_field
        Polygons, as for `Dataset.with_domains`, and the column of their names. By default there is
        one zone, the samples' hull.
    model
        The variogram. By default it is fitted.
    confidence
        The chance that the interval holds the true mean.
    thickness, density, density_unit
        As for `grade_tonnage`. Rasters weigh the mean too.
    outliers, workers, feedback
        As for `fit`.
    topography, max_distance, top, bottom
        In three dimensions, the limits of the ground, as for `block_model`.

    Examples
    --------
    >>> data = Dataset([[0, 0], [10, 0], [0, 10], [10, 10]], [1, 2, 3, 6])
    >>> found = zonal_means(data, model="spherical(4, 20)").columns()
    >>> found["mean"].round(2).tolist(), found["total"].round().tolist()
    ([3.0], [300.0])
    """
    polygons = None if zones is None else Polygons.of(zones, "ZONES")
    cells = polygons.names(zone_field) if polygons else None
    settings = ZonalSettings(
        model,
        confidence,
        Rock(thickness, density, density_unit),
        Region.from_arguments(locals()).ground,
    )
    names = [] if cells is None else list(map(cell_text, cells))
    return ZonalMeans(
        data, polygons, names, settings, RunOptions.of(None, workers, feedback, outliers=outliers)
    )


class ZonalMeans:
    """ZonalMeans hold the kriged mean and total of each zone, as `zonal_means` returns them.

    Attributes
    ----------
    names
        The names of the zones.
    model
        The variogram, unless each domain has its own.
    """

    def __init__(
        self,
        data: Dataset,
        zones: Polygons | None,
        names: Sequence[str],
        settings: ZonalSettings,
        options: RunOptions,
    ) -> None:
        self._data, self._settings, self._feedback = data, settings, options.feedback
        if zones and not 1 <= len(zones.shapes) <= MOST_ZONES:
            raise InputError(
                tr(
                    "ZONES has {count} polygons, and there must be 1 to {most}. Select some."
                ).format(count=len(zones.shapes), most=MOST_ZONES)
            )
        shapes = (
            zones.in_crs(data.crs, options.feedback)
            if zones
            else [Region().polygon(data, options.feedback)]
        )
        self.names = list(names) or [str(number) for number in range(1, len(shapes) + 1)]
        self._scales = Scales(settings.rock, data.crs, data.space, options.feedback)
        if not data.space.has_depth:
            settings.ground.warn_of_unused(options.feedback)
        if data.breaklines:
            reason = tr("The means of zones are kriged from the samples alone.")
            warn_of_unused(["BREAKLINES"], reason, options.feedback)
        self._kriging = FittedMap(
            data, Kriging(settings.model), [Output.ESTIMATE, Output.VARIANCE], options
        )
        self.model, self._zones = self._kriging.model, ZoneKriging(self._kriging)
        self._means: list[ZoneMean] = []
        for done, (name, shape) in enumerate(zip(self.names, shapes), start=1):
            self._means.append(self._mean_of(shape, name))
            options.feedback.progress(done / (len(shapes) + 1))
        self._whole = self._means[0] if len(shapes) == 1 else self._mean_of(union(shapes))
        if not self._whole.amount:
            raise InputError(
                tr("No zone has any ground to estimate. Check where ZONES are, and their CRS.")
            )
        self._warn()

    def columns(self) -> dict[str, Floats]:
        """Return a row for each zone. Its `amount`, an area, volume or tonnage, counts as exact."""
        return interval_columns(self._means, self._settings.confidence)

    def numbers(self) -> dict[str, float]:
        """Return the figures of all the zones together, by the names that Processing gives them."""
        found = interval_columns([self._whole], self._settings.confidence)
        return dict(
            zip(
                number_labels(),
                (found[name].item() for name in ("mean", "std_error", "total", "total_err")),
            )
        )

    def to_frame(self) -> Any:
        """Return `columns` as a pandas frame, after the zones' names."""
        return to_frame({"zone": self.names, **self.columns()})

    def report(self) -> Report:
        """Make a page with the figures and a plot, whose `html()` is the text of a file."""
        confidence = self._settings.confidence
        whole = interval_columns([self._whole], confidence)
        report = zones_report(
            self._data.name, whole, self.names, self.columns(), confidence, self._scales.units
        )
        add_choice(report, self._kriging.reasons, self._kriging.text)
        return report

    def _mean_of(self, shape: BaseGeometry, name: str | None = None) -> ZoneMean:
        self._feedback.check()
        if not shape.area:
            return ZoneMean()
        nodes = NODES_FOR_A_SAMPLE * int(np.count_nonzero(contains(shape, self._data.points)))
        nodes = min(max(nodes, FEWEST_NODES), MOST_NODES)
        if self._data.space.has_depth:
            points, amounts = self._prism(shape)
        else:
            points, amounts = self._flat(shape, CELLS_FOR_A_NODE * nodes)
        if name is not None and share_far_from_samples(self._data, points) > 0.05:
            self._feedback.warn(
                tr(
                    'Part of the zone "{name}" is far from all the samples, so its mean is '
                    "guesswork."
                ).format(name=name)
            )
        return self._zones.mean_of(points, np.nan_to_num(amounts), nodes)

    def _flat(self, shape: BaseGeometry, count: int) -> tuple[Floats, Floats]:
        grid = _lattice(shape, count)
        points = grid.centres_in(grid.whole, Footprint(grid, shape).mask(grid.whole))
        points = points if len(points) else np.array(shape.representative_point().coords)
        exact = self._data.space.area(shape) / self._scales.areas(grid, points).sum()
        return points, exact * self._scales.tonnages(grid, points)

    def _prism(self, shape: BaseGeometry) -> tuple[Floats, Floats]:
        data, ground = self._data, self._settings.ground
        shape = shape.intersection(Region().polygon(data, self._feedback))
        if not shape.area:
            return np.empty((0, 3)), np.empty(0)
        low, high = ground.span(data)
        plan, height = _lattice(shape, _COLUMNS_IN_A_PRISM), (high - low) / _BENCHES_IN_A_PRISM
        grid = replace(plan, benches=Benches(high, height, _BENCHES_IN_A_PRISM))
        footprint = Footprint(grid, shape)
        solid = ground.solid(
            data, grid, footprint, 0.0, self._feedback if not self._means else Quiet(self._feedback)
        )
        points = np.vstack([grid.centres_in(each, solid.mask(each)) for each in grid.windows(256)])
        exact = shape.area / (max(footprint.cell_count, 1) * grid.cell_width * grid.cell_height)
        return points, exact * height * self._scales.tonnages(grid, points)

    def _warn(self) -> None:
        if empty := [f'"{name}"' for name, each in zip(self.names, self._means) if not each.amount]:
            self._feedback.warn(
                tr(
                    "Zones left NULL, since they have no ground to estimate: {count}, such as "
                    "{name}."
                ).format(count=len(empty), name=empty[0])
            )
        if self._zones.left_out_samples:
            self._feedback.warn(
                tr(
                    "A zone can use at most {most} samples, so some were left out at random. Its "
                    "standard error allows for that. Smaller zones would use them all."
                ).format(most=MOST_SAMPLES)
            )


def interval_columns(means: Sequence[ZoneMean], confidence: float) -> dict[str, Floats]:
    """Tabulate each zone's mean and total, with their standard errors and intervals."""
    amount, mean, variance = np.reshape(means, (-1, 3)).T
    error = np.sqrt(variance)
    margin = ndtri((1 + confidence) / 2) * error
    of_mean = {"mean": mean, "std_error": error, "low": mean - margin, "high": mean + margin}
    names = "total", "total_err", "total_low", "total_high"
    return (
        of_mean
        | {"amount": amount}
        | {name: amount * each for name, each in zip(names, of_mean.values())}
    )


def _lattice(shape: BaseGeometry, count: int) -> Grid:
    """Return a grid that fills a shape's box, with about `count` cells within the shape."""
    west, south, east, north = shape.bounds
    size = math.sqrt(max(shape.area / count, (east - west) * (north - south) / _MOST_CELLS))
    columns, rows = (max(round(length / size), 1) for length in (east - west, north - south))
    return Grid(west, north, (east - west) / columns, (north - south) / rows, rows, columns)
