"""Raster layers as values at points, whatever their CRS."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.space.plane import Plane
from ...formats.raster.reader import RasterReader
from ..run import RasterLayer
from .crs import Reprojection


class RasterValues:
    """Call it with places in a plane (places, 2) to get each raster's first band there."""

    def __init__(
        self, rasters: Sequence[RasterLayer], crs: Any, plane: Plane, transform_context: Any
    ) -> None:
        self._plane = plane
        self._rasters = [
            (raster, RasterReader(raster.source), Reprojection(crs, raster.crs, transform_context))
            for raster in rasters
        ]

    def __call__(self, places: Floats) -> Floats:
        return self.at_points(self._plane.backward(places))

    def at_points(self, points: Floats) -> Floats:
        """For points in the layer's own coordinates."""
        found = []
        for raster, reader, reprojection in self._rasters:
            moved = reprojection.points(points)
            values = reader.at(moved)
            for turn in (-360, 360) if raster.crs.isGeographic() else ():
                missing = np.isnan(values)
                values[missing] = reader.at(np.add(moved[missing], [turn, 0]))
            found.append(without_user_no_data(values, raster))
        return np.array(found)


def without_user_no_data(values: Floats, raster: RasterLayer) -> Floats:
    for low, high in raster.no_data:
        values[(values >= low) & (values <= high)] = np.nan
    return values
