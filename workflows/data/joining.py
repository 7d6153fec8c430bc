"""Adding a second table's samples to a first's."""

from __future__ import annotations

import numpy as np

from ...core.base.arrays import Floats, Ints
from ...core.base.messages import InputError, tr
from ...core.samples.samples import Samples
from ...core.space.hull import convex_hull
from ...core.space.shapes import distances_along
from ...formats.tables.table import PointTable, with_z

_STEPS_BETWEEN_SAMPLES = 4


def require_joinable(
    samples: Samples, more: PointTable, field: str | None, value: float | None
) -> None:
    """Refuse added samples without one source of values, or beside samples that have weights."""
    has_z = not np.isnan(more.coordinates[:, 2]).all()
    if (field is None) == (value is None) and (field or not has_z):
        raise InputError(tr("Give the added samples either an EXTRA_FIELD or an EXTRA_VALUE."))
    if samples.weights is not None:
        raise InputError(
            tr(
                "The added samples have no weights. Leave WEIGHT_FIELD unset, or merge the "
                "layers and decluster them together."
            )
        )


def joined(
    table: PointTable, samples: Samples, field: str, more: PointTable, cells: object
) -> tuple[PointTable, Ints]:
    """Return a table with both, in the first's CRS, and which rows of the second it has.

    Their `cells` go in the first's field. Lines are thinned to suit its samples.
    """
    points = more.crs.points_to(table.crs, more.points)
    if not np.isfinite(points).any():
        raise InputError(
            tr("EXTRA_INPUT has no shapes here. Check its selection, its filter and its CRS.")
        )
    kept = _thinned(points, samples) if more.from_lines else np.arange(len(more))
    added = np.broadcast_to(np.asarray(cells, object), len(more))[kept]
    columns = {
        name: [*own, *(added if name == field else [None] * len(kept))]
        for name, own in table.columns.items()
    }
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
