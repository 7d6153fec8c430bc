"""Other tables and data sets, brought into a data set's CRS and space."""

from __future__ import annotations

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, Quiet
from ...formats.tables.table import PointTable
from .dataset import Dataset
from .depth import with_elevations
from .reading import Reading


def other_variable(
    host: Dataset, table: PointTable, field: str | None, feedback: Feedback
) -> Dataset:
    """Read a field of any table by the host's rules, as a data set in the host's space."""
    values = host.reading.values(table, field, feedback)
    return _beside(host, table, field or "Z", values, host.reading, feedback)


def aligned(host: Dataset, other: Dataset, feedback: Feedback) -> Dataset:
    """Return the other data set in the host's CRS and space, read by its own rules."""
    if other.space == host.space and not other.crs.differs_from(host.crs):
        return other
    moved = _beside(host, other.table, other.name, other.row_values, other.reading, Quiet(feedback))
    moved.classes = other.classes
    return moved.with_covariates([*other.covariates.fields] or other.covariates.rasters)


def points_for(host: Dataset, table: PointTable, feedback: Feedback) -> Floats:
    """Return the table's points in the host's CRS, with as many coordinates as the host's."""
    if not host.space.has_depth:
        return table.crs.points_to(host.crs, table.points)
    z = host.reading.z if host.reading.z in table.columns else True
    table = with_elevations(table, z, host.reading.numbers, Quiet(feedback))
    return table.crs.points_to(host.crs, table.coordinates)


def _beside(
    host: Dataset,
    table: PointTable,
    name: str,
    values: Floats,
    reading: Reading,
    feedback: Feedback,
) -> Dataset:
    points = points_for(host, table, feedback)
    samples = reading.samples(points, values, host.space, feedback)
    data = Dataset.of_samples(samples, host.crs, points[samples.rows])
    data.name, data.table, data.row_values, data.reading = name, table, values, reading
    return data
