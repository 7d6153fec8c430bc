"""Copying a finished GeoTIFF to another format, and making sure that the copy says the same."""

from __future__ import annotations

from contextlib import closing
from html import escape
from pathlib import Path

import numpy as np

from ...core.base.messages import Feedback, InputError, tr
from ...core.space.grid import Grid
from ..storage.change import reason
from ..storage.databases import drop_raster, is_database, require_same_kind
from .interface import Backend, ReadableRaster
from .target import RasterTarget

GEOTIFF_NO_DATA = float(np.finfo(np.float32).min)
# Many formats keep their no-data value as short text, in which the lowest float doesn't survive.
_SHORT_NO_DATA = -99999.0
_WITHOUT_NO_DATA = ("XYZ", "FITS")
_CREATION_OPTIONS = {
    "COG": {
        "COMPRESS": "DEFLATE",
        "PREDICTOR": "YES",
        "BIGTIFF": "IF_SAFER",
        "INTERLEAVE": "BAND",  # or a tile holds all the bands, as it does before GDAL 3.11
        "RESAMPLING": "NEAREST",  # so that overviews invent no class and no negative grade
    }
}


class CannotConvert(InputError):
    """CannotConvert is raised if a raster can't be copied to its format. `cause` says why."""

    def __init__(self, target: RasterTarget, error: OSError) -> None:
        self.cause = reason(error)
        super().__init__(
            tr(
                "Can't write {path} as {driver}: {cause}. Use a .tif file, and check that the "
                "disk has room."
            ).format(path=target.file, driver=target.driver, cause=self.cause)
        )


def no_data_of(driver: str) -> float:
    """Return the value that marks empty cells in a raster that is to have this format."""
    return GEOTIFF_NO_DATA if driver in ("GTiff", "COG") else _SHORT_NO_DATA


def convert(
    geotiff: Path, copy: Path, target: RasterTarget, backend: Backend, feedback: Feedback
) -> None:
    """Copy a GeoTIFF to `copy`, where the target is staged, and check it against the original."""
    source, options = copy.as_posix(), _CREATION_OPTIONS.get(target.driver, {})
    try:
        if table := target.location.layer:
            source, options = f"GPKG:{source}:{table}", {"RASTER_TABLE": table}
            if is_database(copy):
                require_same_kind(target.location, is_raster=True, copy=copy)  # made meanwhile
                drop_raster(copy, table)
            if is_database(copy) or target.staging.layers_beside(target.location):
                options["APPEND_SUBDATASET"] = "YES"
        backend.convert(geotiff, copy.as_posix(), target.driver, options)
        with closing(backend.open_raster(str(geotiff))) as original:
            if target.driver in _WITHOUT_NO_DATA and copy.exists():
                _write_sidecar(copy, original)
            with closing(backend.open_raster(source)) as converted:
                _require_same(original, converted, feedback)
                if original.header().crs and not converted.header().crs:
                    feedback.warn(
                        tr(
                            "The format of {path} can't hold this CRS. Set it on the layer, or "
                            "use a .tif file."
                        ).format(path=target.file)
                    )
    except OSError as error:
        raise CannotConvert(target, error) from None


def _write_sidecar(path: Path, original: ReadableRaster) -> None:
    """Write an .aux.xml file, from which GDAL takes what the format itself can't hold."""
    header = original.header()
    bands = "".join(
        f'<PAMRasterBand band="{number}"><Description>{escape(name)}</Description>'
        f"<NoDataValue>{_SHORT_NO_DATA}</NoDataValue></PAMRasterBand>"
        for number, name in enumerate(header.bands, start=1)
    )
    items = "".join(
        f'<MDI key="{key}">{escape(text)}</MDI>' for key, text in header.metadata.items()
    )
    crs = f"<SRS>{escape(header.crs)}</SRS>" if header.crs else ""
    path.with_name(f"{path.name}.aux.xml").write_text(
        f"<PAMDataset>{crs}<Metadata>{items}</Metadata>{bands}</PAMDataset>", encoding="utf-8"
    )


def _require_same(original: ReadableRaster, converted: ReadableRaster, feedback: Feedback) -> None:
    ours, theirs = original.header(), converted.header()
    if len(theirs.bands) != len(ours.bands):
        raise OSError(tr("the format holds only one band"))
    size = ours.geotransform[1]
    is_placed = np.allclose(theirs.geotransform, ours.geotransform, rtol=0, atol=0.01 * size)
    if ours[:2] != theirs[:2] or not is_placed:
        raise OSError(tr("the format doesn't keep the grid"))
    for band in range(1, len(ours.bands) + 1):
        for window in Grid(0, 0, 1, 1, ours.rows, ours.columns).windows(1024):
            feedback.check()
            values = converted.read(band, window), original.read(band, window)
            if not np.allclose(*values, rtol=1e-5, atol=0, equal_nan=True):
                raise OSError(tr("the format doesn't keep the values or the empty cells"))
