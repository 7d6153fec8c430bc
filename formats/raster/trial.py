"""Trying a raster format before the work, so that one that can't hold the map is refused then."""

from __future__ import annotations

from contextlib import closing, suppress
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.space.grid import Window
from . import conversion
from .bands import TooManyBands, require_room_for_bands
from .interface import Backend, Header
from .target import RasterTarget

_STRIP_WIDTH = 4  # cells


def with_working_driver(
    target: RasterTarget, header: Header, folder: Path, backend: Backend
) -> RasterTarget:
    """Return the target with the first of its drivers that can write a raster like this one.

    The trials are written in `folder`. If all the drivers fail, the format is refused.
    """
    require_room_for_bands(target.file, len(header.bands))
    try:
        return _first_that_works(target, header, folder, backend)
    except conversion.CannotConvert as error:
        cause = error.cause
    if len(header.bands) > 1:
        with suppress(conversion.CannotConvert):
            single = header._replace(bands=header.bands[:1])
            _first_that_works(target, single, folder / "one-band", backend)
            raise TooManyBands(target.file, len(header.bands))
    # The trials are tiny, so it is not the disk that lacks room.
    raise InputError(
        tr("Can't write {path} as {driver}: {cause}. Use a .tif file.").format(
            path=target.file, driver=target.driver, cause=cause
        )
    )


def _first_that_works(
    target: RasterTarget, header: Header, folder: Path, backend: Backend
) -> RasterTarget:
    """Try each of the target's drivers, and raise the first one's error if all of them fail."""
    folder.mkdir()
    strips = _write_strips(header, conversion.no_data_of(target.driver), folder, backend)
    errors = []
    for driver in (target.driver, *target.fallbacks):
        tried = replace(target, driver=driver)
        try:
            for strip in strips:
                copy = folder / f"{driver}-{strip.stem}" / target.location.path.name
                copy.parent.mkdir()
                conversion.convert(strip, copy, tried, backend, Quiet(Feedback()))
        except conversion.CannotConvert as error:
            errors.append(error)
        else:
            return tried
    raise errors[0]


def _write_strips(header: Header, no_data: float, folder: Path, backend: Backend) -> list[Path]:
    """Write one GeoTIFF as wide as the map, and one as tall.

    With few cells, they meet a format's limits on size and its faults with oblong grids. They have
    negative values, fractions and an empty cell, which many formats can't keep.
    """
    wide = min(header.rows, _STRIP_WIDTH), header.columns
    tall = header.rows, min(header.columns, _STRIP_WIDTH)
    paths = []
    for rows, columns in dict.fromkeys([wide, tall]):
        cells = np.resize(np.linspace(-1.1, 2.3, 14, dtype=np.float32), (rows, columns))
        if cells.size > 1:
            cells[0, 0] = no_data
        strip = header._replace(rows=rows, columns=columns, bands=header.bands[:2])
        paths.append(folder / f"{columns}x{rows}.tif")
        with closing(backend.create_geotiff(paths[-1], strip, no_data, {})) as written:
            written.write(Window(0, 0, rows, columns), np.array([cells] * len(strip.bands)))
    return paths
