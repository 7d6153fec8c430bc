"""Raster layers, read as QGIS shows them."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsRectangle

from ...core.base.arrays import Floats
from ...core.base.messages import InputError, tr
from ...core.space.grid import Window
from ...formats.raster import with_gdal
from ...formats.raster.interface import Header, ReadableRaster
from ...formats.raster.reader import RasterReader
from ...workflows.data.raster import Raster
from .crs import crs_of


def raster_of(layer: Any, transform_context: Any) -> Raster:
    """Return a layer as a raster that any thread may read, since it keeps no hold on the layer."""
    provider = layer.dataProvider()
    if layer.providerType() == "gdal":
        # By GDAL itself, which has the metadata, and the very cells of a rotated raster.
        source, *options = layer.source().split("|option:")
        opener = partial(with_gdal.open_raster, source, options, provider.useSourceNoDataValue(1))
        reader = RasterReader(layer.name(), opener)
    elif provider.xSize():
        reader = RasterReader(layer.name(), partial(_ProviderRaster, provider.clone()))
    else:
        raise InputError(
            tr('"{name}" has no cells of its own. Save it as a GeoTIFF, and use that.').format(
                name=layer.name()
            )
        )
    no_data = tuple(
        (_or(each.min(), -math.inf), _or(each.max(), math.inf))
        for each in provider.userNoDataValues(1)
    )
    return Raster(layer.name(), reader, crs_of(layer.crs(), transform_context), no_data)


def _or(bound: float, open_end: float) -> float:
    return open_end if math.isnan(bound) else bound


class _ProviderRaster(ReadableRaster):
    """This raster is read through QGIS, for layers such as the calculator's virtual ones."""

    def __init__(self, provider: Any) -> None:
        self._provider, box = provider, provider.extent()
        self._west, self._north = box.xMinimum(), box.yMaximum()
        self._width, self._height = box.width() / provider.xSize(), box.height() / provider.ySize()

    def header(self) -> Header:
        provider = self._provider
        geotransform = (self._west, self._width, 0, self._north, 0, -self._height)
        return Header(
            provider.ySize(), provider.xSize(), geotransform, "", [""] * provider.bandCount(), {}
        )

    def read(self, band: int, window: Window) -> Floats:
        west = self._west + window.column * self._width
        north = self._north - window.row * self._height
        box = QgsRectangle(
            west, north - window.height * self._height, west + window.width * self._width, north
        )
        block = self._provider.block(band, box, window.width, window.height)
        if not (block.isValid() and block.convert(Qgis.DataType.Float64)):
            raise OSError(tr("QGIS gave no values"))
        values = np.frombuffer(bytes(block.data())).copy()
        values[values == np.finfo(np.float32).min] = np.nan  # the calculator's own no-data value
        if block.hasNoDataValue():
            values[values == block.noDataValue()] = np.nan
        elif block.hasNoData():
            values[[block.isNoData(cell) for cell in range(len(values))]] = np.nan
        return values.reshape(window.height, window.width)

    def close(self) -> None:
        """Do nothing, so that the provider stays open for the next request."""
