"""Writing a result window by window, and making sure that all of it reached the disk."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path

import numpy as np

from ... import __version__
from ...core.arrays import Floats
from ...core.messages import Feedback, InputError, tr
from ...core.space.grid import Grid, Window
from ..staging import CannotWrite, Staging
from .backend import NO_DATA, Backend, Header, default_backend

METADATA_FORMAT = "1"
# Where several drivers claim an extension, the one that people mean.
_DRIVERS = {"tif": "GTiff", "tiff": "GTiff", "img": "HFA", "grd": "GS7BG", "nc": "netCDF"}


class RasterWriter:
    """A context. The file appears at `destination` when `staging` ends."""

    def __init__(
        self,
        destination: Path,
        staging: Staging,
        grid: Grid,
        crs: str,
        bands: Sequence[str],
        metadata: Mapping[str, str],
        tile_side: int = 256,
        backend: Backend | None = None,
    ) -> None:
        self.cells_with_data, self.lowest, self.highest = 0, math.inf, -math.inf
        self._destination, self._grid = destination, grid
        self._backend = backend or default_backend()
        self._driver = driver_of(destination, self._backend)
        self._staged = staging.path_for(destination)
        self._geotiff = self._staged if self._driver == "GTiff" else self._staged.with_name("~.tif")
        stamp = {"JAZIDA_FORMAT": METADATA_FORMAT, "JAZIDA_VERSION": __version__}
        header = Header(
            grid.rows, grid.columns, grid.geotransform, crs, bands, {**stamp, **metadata}
        )
        options = {"TILED": "YES", "BLOCKXSIZE": str(tile_side), "BLOCKYSIZE": str(tile_side)}
        options |= {"COMPRESS": "DEFLATE", "ZLEVEL": "1", "PREDICTOR": "3"}
        options |= {"INTERLEAVE": "BAND", "BIGTIFF": "IF_SAFER"}
        with self._explained():
            self._dataset = self._backend.create_geotiff(self._geotiff, header, options)

    def __enter__(self) -> RasterWriter:
        return self

    def __exit__(self, *_: object) -> None:
        with suppress(OSError):  # after a failure, which is the one to report
            self._dataset.close()

    def write(self, window: Window, bands: Floats) -> None:
        """`bands` is (bands, rows, columns), with NaN for no data."""
        with np.errstate(over="ignore"):
            values = bands.astype(np.float32)
        missing = ~np.isfinite(values)
        if not missing.all():
            self.cells_with_data += int(np.count_nonzero(~missing))
            self.lowest = min(self.lowest, float(values.min(where=~missing, initial=np.inf)))
            self.highest = max(self.highest, float(values.max(where=~missing, initial=-np.inf)))
        values[missing] = NO_DATA
        with self._explained():
            self._dataset.write(window, values)

    def finish(self, feedback: Feedback) -> None:
        with self._explained():
            self._dataset.close()
            # GDAL can lose a failed write without a word, so read everything back.
            if self._count_cells(feedback) != self.cells_with_data:
                raise OSError(tr("the file is incomplete"))
            if self._geotiff != self._staged:
                self._convert()

    def _count_cells(self, feedback: Feedback) -> int:
        count = 0
        with closing(self._backend.open_raster(str(self._geotiff))) as written:
            for band in range(len(written.header().bands)):
                for window in self._grid.windows(1024):
                    feedback.check()
                    count += int(np.isfinite(written.read(band + 1, window)).sum())
        return count

    def _convert(self) -> None:
        with closing(self._backend.open_raster(str(self._geotiff))) as written:
            bands = len(written.header().bands)
        try:
            self._backend.convert(self._geotiff, self._staged, self._driver)
            with closing(self._backend.open_raster(str(self._staged))) as converted:
                if len(converted.header().bands) != bands:
                    raise OSError(tr("the format holds only one band"))
                converted.read(bands, Window(self._grid.rows - 1, 0, 1, self._grid.columns))
        except OSError as error:
            raise InputError(
                tr(
                    "Can't write {path} as {driver}: {cause}. Use a .tif file, and check that the "
                    "disk has room."
                ).format(
                    path=self._destination, driver=self._driver, cause=str(error).strip(". \n")
                )
            ) from None
        self._geotiff.unlink()

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise CannotWrite(self._destination, error) from None


def require_data(writers: Iterable[RasterWriter]) -> None:
    if not any(writer.cells_with_data for writer in writers):
        raise InputError(
            tr(
                "No cell could be estimated, so the map would be empty. Raise RADIUS, lower "
                "MIN_POINTS, or check that any rasters cover the map."
            )
        )


def driver_of(path: Path, backend: Backend | None = None) -> str:
    extension = path.suffix.lower().lstrip(".")
    driver = _DRIVERS.get(extension) or (backend or default_backend()).driver_for(extension)
    if driver in (None, "VRT"):  # a VRT would point at a file that isn't kept
        raise InputError(
            tr('Rasters can\'t be written as "{name}". End the name with .tif.').format(
                name=path.name
            )
        )
    return driver
