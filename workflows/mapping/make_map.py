"""Making a map: from samples to rasters, and to estimates at target points."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from os import PathLike
from typing import NamedTuple

from shapely.geometry.base import BaseGeometry

from ...core.base.arrays import Floats
from ...core.base.messages import InputError, tr
from ...core.base.unused import warn_of_unused
from ...core.estimators.base import Output
from ...formats import naming
from ...formats.tables.table import PointTable
from ..data.dataset import Dataset
from ..data.secondary_data import points_for
from ..methods.method import Method
from ..methods.run_options import RunOptions
from .fit_checks import require_blocks, require_formats_for_bands, warn_of_unused_levels
from .fitted_map import FittedMap
from .mask_advice import advise_on_mask
from .raster_stream import RasterStream
from .region import Region, no_raster
from .unused_search import warn_of_unused_tolerance


class Mapped(NamedTuple):
    """A Mapped is what `make_map` gives: the fit, its rasters and its estimates at the targets."""

    fitted_map: FittedMap
    map: RasterStream | None  # its tiles are computed as it is written
    predictions: dict[str, Floats]  # a column for each band, with a value for each target
    where: BaseGeometry | Floats | None  # the mapped area, or the targets; None is the hull
    of_blocks: bool  # whether it holds the means of cells, and not the values at their centres

    @property
    def required_map(self) -> RasterStream:
        """The rasters, for a caller that has asked for some."""
        if self.map is None:
            raise ValueError("No raster was asked for.")
        return self.map


def make_map(
    data: Dataset,
    method: Method,
    options: RunOptions,
    region: Region,
    outputs: Collection[Output],
    targets: PointTable | None = None,
    also_used: Collection[str] = (),
    files: Mapping[Output, str | PathLike[str]] | None = None,
) -> Mapped:
    """Fit a method, estimate at any targets, and prepare the rasters of these outputs.

    `also_used` has the keys of the region's settings that the caller uses even without a raster.
    `files` says where the rasters will go, so that a format that can't hold one is refused now.
    """
    # Whatever can be refused is refused before the model is fitted, which takes seconds.
    if targets is not None and not len(targets):
        raise InputError(tr("TARGETS has no points. Check its selection and filter."))
    require_blocks(method, region)
    targets_are_cells = region.most_divisions != 1 and not data.space.has_depth
    layout = region.layout(data, options.feedback) if outputs or targets_are_cells else None
    if layout and files:
        require_formats_for_bands(data, method, layout.grid.layers, files)
    if not outputs:
        warn_of_unused_tolerance(options)
    if layout is None:
        also_used = [*also_used, *["MASK"] * (data.routes.within is not None)]
        warn_of_unused(
            [key for key in region.given if key not in also_used], no_raster(), options.feedback
        )
    elif region.mask is not None:
        advise_on_mask(data, layout.area, options.feedback)
    points = None if targets is None else points_for(data, targets, options.feedback)
    at_targets = [] if targets is None else method.usual_outputs
    warn_of_unused_levels(method, {*outputs, *at_targets}, options.feedback)
    fitted_map = FittedMap(data, method, {*outputs, *at_targets}, options)
    predictions = {}
    if points is not None:
        block = layout.block if layout and targets_are_cells else None
        found = fitted_map.at_points(points, at_targets, block)
        predictions = naming.columns(found, fitted_map.data.classes)
    mapped = fitted_map.over_grid(layout, outputs) if layout and outputs else None
    where = layout.area if layout and outputs else points
    return Mapped(fitted_map, mapped, predictions, where, bool(layout and layout.block))
