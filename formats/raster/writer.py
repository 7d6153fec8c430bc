"""Writing a result window by window, and making sure that all of it reached the disk."""

from __future__ import annotations

import json
import math
import uuid
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, suppress
from functools import partial
from pathlib import Path

import numpy as np

from ... import __version__
from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, tr
from ...core.space.grid import Grid, Window
from ..storage.change import CannotWrite, DirectWrite
from . import conversion, trial
from .backend import default_backend
from .interface import Backend, Header
from .target import RasterTarget

METADATA_FORMAT = "1"
_OVERVIEW_CELLS = 500_000  # of all the bands together


class RasterWriter:
    """A RasterWriter writes one raster window by window, within a `with` block.

    Call `finish` after the last window. The raster appears at its target when that target's staging
    ends.
    """

    def __init__(
        self,
        target: RasterTarget,
        grid: Grid,
        crs: str,
        bands: Sequence[str],
        metadata: Mapping[str, str],
        tile_side: int = 256,
        backend: Backend | None = None,
    ) -> None:
        self.cells_with_data = 0
        self.lowest, self.highest = np.full((2, len(bands)), [[np.inf], [-np.inf]])  # of each band
        # Every few cells of each band, from which its colours are chosen and its picture is drawn.
        step = math.ceil(math.sqrt(grid.rows * grid.columns * len(bands) / _OVERVIEW_CELLS))
        size = len(bands), math.ceil(grid.rows / step), math.ceil(grid.columns / step)
        self.overview, self._stride = np.full(size, np.nan), step
        self._target, self._grid, self._backend = target, grid, backend or default_backend()
        self._wanted_driver = target.driver
        location, staging = target.location, target.staging
        stamp = {"JAZIDA_FORMAT": METADATA_FORMAT, "JAZIDA_VERSION": __version__}
        if benches := grid.benches:
            stored = {"top": benches.top, "height": benches.height, "count": benches.count_}
            stamp["JAZIDA_BENCHES"] = json.dumps(stored)
            stamp["JAZIDA_ELEVATIONS"] = json.dumps(benches.middles.round(9).tolist())
        header = Header(
            grid.rows, grid.columns, grid.geotransform, crs, bands, {**stamp, **metadata}
        )
        self._no_data = conversion.no_data_of(target.driver)
        self._is_final = target.driver == "GTiff" and not location.is_virtual
        self._geotiff = (
            staging.path_for(location.path)
            if self._is_final
            else staging.scratch_folder(location) / f"{uuid.uuid4().hex}.tif"
        )
        options = {"TILED": "YES", "BLOCKXSIZE": str(tile_side), "BLOCKYSIZE": str(tile_side)}
        options |= {"COMPRESS": "DEFLATE", "ZLEVEL": "1", "PREDICTOR": "3"}
        options |= {"INTERLEAVE": "BAND", "BIGTIFF": "IF_SAFER"}
        with self._explained():
            if target.driver != "GTiff":
                folder = self._geotiff.with_suffix("")
                self._target = trial.with_working_driver(target, header, folder, self._backend)
            self._dataset = self._backend.create_geotiff(
                self._geotiff, header, self._no_data, options
            )

    def __enter__(self) -> RasterWriter:
        return self

    def __exit__(self, *_: object) -> None:
        with suppress(OSError):  # after a failure, which is the one to report
            self._dataset.close()

    def write(self, window: Window, bands: Floats, first: int = 0) -> None:
        """Write a window (bands, rows, columns), with NaN for no data.

        It goes to the band `first`, counting from 0, and those after it.
        """
        with np.errstate(over="ignore"):
            values = bands.astype(np.float32)
        missing = ~np.isfinite(values)
        if not missing.all():
            self.cells_with_data += int(np.count_nonzero(~missing))
            own = slice(first, first + len(values))
            lowest = values.min((1, 2), where=~missing, initial=np.inf)
            highest = values.max((1, 2), where=~missing, initial=-np.inf)
            self.lowest[own] = np.minimum(self.lowest[own], lowest)
            self.highest[own] = np.maximum(self.highest[own], highest)
            self._add_to_overview(window, np.where(missing, np.nan, values), own)
        if self._no_data != conversion.GEOTIFF_NO_DATA:
            # GDAL also takes a value for no data when it differs in the last digit.
            near = np.abs(values - self._no_data) < 1e-6 * abs(self._no_data)
            values[near] = self._no_data * (1 - 1e-6)
        values[missing] = self._no_data
        with self._explained():
            self._dataset.write(window, values, first + 1)

    def finish(self, feedback: Feedback) -> None:
        """Close the raster, check that it is complete, and stage it in the target's format."""
        with self._explained():
            self._dataset.close()
            # GDAL can lose a failed write without a word, so read everything back.
            if self._count_cells(feedback) != self.cells_with_data:
                raise OSError(tr("the file is incomplete"))
        if self._is_final:
            return
        if self._target.driver != self._wanted_driver:
            feedback.info(
                tr(
                    "This version of GDAL can't write this grid as {wanted}, so {path} is in the "
                    "older format {driver}, which holds the same values."
                ).format(
                    wanted=self._wanted_driver, path=self._target.file, driver=self._target.driver
                )
            )
        location, staging = self._target.location, self._target.staging
        convert = partial(self._convert, self._geotiff, feedback)
        if location.is_virtual:
            staging.add(DirectWrite(location, partial(convert, location.path)))
        elif location.layer:
            staging.edit_database(location, convert)
        else:
            convert(staging.path_for(location.path))

    def _add_to_overview(self, window: Window, values: Floats, bands: slice) -> None:
        step = self._stride
        kept = values[:, -window.row % step :: step, -window.column % step :: step]
        row, column = math.ceil(window.row / step), math.ceil(window.column / step)
        self.overview[(bands, *Window(row, column, *kept.shape[1:]).slices)] = kept

    def _count_cells(self, feedback: Feedback) -> int:
        count = 0
        for window in self._grid.windows(1024):
            # Opened anew each time, or GDAL's cache would come to hold the whole raster.
            with closing(self._backend.open_raster(str(self._geotiff))) as written:
                for band in range(len(written.header().bands)):
                    feedback.check()
                    count += int(np.isfinite(written.read(band + 1, window)).sum())
        return count

    def _convert(self, geotiff: Path, feedback: Feedback, copy: Path) -> None:
        conversion.convert(geotiff, copy, self._target, self._backend, feedback)

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise CannotWrite(self._target.file, error) from None
