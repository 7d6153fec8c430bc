"""Joining a second table's rows and columns to a first's."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ...core.base.arrays import Floats, Ints
from ...core.base.messages import Feedback, InputError, tr
from ...core.samples.samples import Samples
from ...core.space.hull import convex_hull
from ...core.space.shapes import distances_along
from ...formats.tables.table import PointTable, with_z
from .reading import Reading
from .row_facts import RowFacts

_STEPS_BETWEEN_SAMPLES = 4


@dataclass(frozen=True, eq=False)
class CleanTable(PointTable):
    """A CleanTable has a row for each sample of a data set, so its values need no more reading."""

    value_field: str = ""
    error_field: str = ""
    facts: RowFacts = RowFacts()  # noqa: RUF009 (immutable)


def added_values(
    more: PointTable, field: str | None, reading: Reading, feedback: Feedback
) -> tuple[Floats, RowFacts]:
    """Return the value of each added row, and which of them are bounds or lie on a boundary."""
    if isinstance(more, CleanTable) and field == more.value_field:
        return np.asarray(more.column(more.value_field), float), more.facts
    values, bounds = reading.values_and_bounds(more, field, feedback)
    return values, RowFacts(bounds=bounds)


def added_errors(more: PointTable, reading: Reading, feedback: Feedback) -> Floats:
    """Return the error of each added row, or NaN where it has none.

    A layer has them in a field with the name of the first layer's.
    """
    if isinstance(more, CleanTable) and more.facts.errors is not None:
        return more.facts.errors
    if not more.has_column(reading.errors):
        return np.full(len(more), np.nan)
    errors = reading.numbers.plain_column(reading.errors, more.column(reading.errors), feedback)
    return np.where(errors == reading.numbers.no_data, np.nan, errors)


def require_joinable(
    samples: Samples, more: PointTable, field: str | None, value: float | None
) -> None:
    """Refuse added samples without one source of values, or beside samples that have weights."""
    has_z = not np.isnan(more.coordinates[:, 2]).all()
    if (field is None) == (value is None) and (field or not has_z):
        raise InputError(
            tr("The added samples need values. Set EXTRA_FIELD or EXTRA_VALUE, but not both.")
        )
    if samples.weights is not None:
        raise InputError(
            tr(
                "The added samples have no weights. Leave WEIGHT_FIELD unset, or merge the "
                "layers and decluster them together."
            )
        )


def joined(
    table: PointTable, samples: Samples, more: PointTable, cells: Mapping[str, object]
) -> tuple[PointTable, Ints]:
    """Return a table with both, in the first's CRS, and which rows of the second it has.

    `cells` has the second's cells, or one for all its rows, for some of the first's fields. Any
    other field takes the second's of the same name, or is blank. Lines are thinned to suit the
    first's samples.
    """
    points = more.crs.points_to(table.crs, more.points)
    if not np.isfinite(points).any():
        raise InputError(
            tr("EXTRA_INPUT has no shapes here. Check its selection, its filter and its CRS.")
        )
    kept = _thinned(points, samples) if more.from_lines else np.arange(len(more))
    columns = {}
    for name, own in table.columns.items():
        added = cells.get(name, more.column(name) if more.has_column(name) else None)
        columns[name] = [*own, *np.broadcast_to(np.asarray(added, object), len(more))[kept]]
    coordinates = np.vstack([table.coordinates, with_z(points[kept])])
    from_lines = table.from_lines or more.from_lines
    return PointTable(coordinates, columns, table.crs, from_lines=from_lines), kept


def _thinned(points: Floats, samples: Samples) -> Ints:
    """Return which points along lines to keep, so that they suit the samples' spacing.

    Otherwise a shoreline would outnumber the soundings, and the variogram would be its own.
    """
    known = np.flatnonzero(np.isfinite(points).all(axis=1))
    places = samples.space.to_places(points[known])
    area = convex_hull(np.vstack([samples.points, places])[:, :2]).area
    step = (
        np.sqrt(area / len(samples)) or samples.diagonal / len(samples)
    ) / _STEPS_BETWEEN_SAMPLES
    return known[np.unique(distances_along(places) // step, return_index=True)[1]]
