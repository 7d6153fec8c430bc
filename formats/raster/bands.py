"""The raster formats that hold a single band."""

from __future__ import annotations

from ...core.base.messages import InputError, tr
from .target import location_of

# A GeoPackage holds several bands only as a picture's bytes. Any other format is found by a trial.
_WITH_ONE_BAND = (".grd", ".gpkg", ".asc", ".xyz", ".sdat")


class TooManyBands(InputError):
    """TooManyBands is raised if a raster has more bands than its format can hold."""

    def __init__(self, file: str, count: int) -> None:
        super().__init__(
            tr(
                "Can't write {path}: this result has {count} bands, and that format holds only "
                "one. Use a .tif file."
            ).format(path=file, count=count)
        )


def require_room_for_bands(file: str, count: int) -> None:
    """Refuse a raster's destination if its format is known not to hold this many bands."""
    if count > 1 and location_of(file).path.suffix.lower() in _WITH_ONE_BAND:
        raise TooManyBands(file, count)
