"""From samples to rasters and to estimates at target points."""

from __future__ import annotations

from collections.abc import Collection
from typing import NamedTuple

from ...core.arrays import Floats
from ...core.estimators.base import Output
from ...core.messages import InputError, tr
from ...formats import naming
from ...formats.tables.table import PointTable
from ..data.dataset import Dataset
from ..interpolation import Interpolation
from ..methods.method import Method
from ..rasters import Map
from ..region import Region
from ..setup import Setup


class Mapped(NamedTuple):
    interpolation: Interpolation
    map: Map | None  # yet to be computed, as it is written
    predictions: dict[str, Floats]  # a column for each band, with a value for each target


def make_map(
    data: Dataset,
    method: Method,
    setup: Setup,
    region: Region,
    outputs: Collection[Output],
    targets: PointTable | None = None,
) -> Mapped:
    # Whatever can be refused is refused before the model is fitted, which takes seconds.
    if targets is not None and not len(targets):
        raise InputError(tr("TARGETS has no points. Check its selection and filter."))
    method.require_blocks(region.block)
    layout = region.layout(data, setup.feedback) if outputs or region.block != 1 else None
    at_targets = [] if targets is None else method.usual_outputs
    interpolation = Interpolation(data, method, {*outputs, *at_targets}, setup)
    predictions = {}
    if targets is not None:
        points = targets.crs.points_to(data.crs, targets.points)
        found = interpolation.at_points(points, at_targets, layout.block if layout else None)
        predictions = naming.columns(found, interpolation.data.classes)
    mapped = interpolation.over_grid(layout, outputs) if layout and outputs else None
    return Mapped(interpolation, mapped, predictions)
