"""From samples to rasters and to estimates at target points."""

from __future__ import annotations

from collections.abc import Collection
from typing import NamedTuple

from ...core.arrays import Floats
from ...core.estimators.base import Output
from ...core.messages import InputError, tr
from ...formats import naming
from ...formats.tables.table import PointTable
from ..data.companions import points_for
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

    @property
    def required_map(self) -> Map:
        if self.map is None:
            raise ValueError("No raster was asked for.")
        return self.map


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
    method.require_blocks(region.most_divisions)
    targets_are_cells = region.most_divisions != 1 and not data.space.has_depth
    layout = region.layout(data, setup.feedback) if outputs or targets_are_cells else None
    points = None if targets is None else points_for(data, targets, setup.feedback)
    at_targets = [] if targets is None else method.usual_outputs
    interpolation = Interpolation(data, method, {*outputs, *at_targets}, setup)
    predictions = {}
    if points is not None:
        block = layout.block if layout and targets_are_cells else None
        found = interpolation.at_points(points, at_targets, block)
        predictions = naming.columns(found, interpolation.data.classes)
    mapped = interpolation.over_grid(layout, outputs) if layout and outputs else None
    return Mapped(interpolation, mapped, predictions)
