"""Where a raster goes: a file of its own, or one layer of a GeoPackage."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from pathlib import Path

from ...core.base.messages import InputError, tr
from ..storage.databases import holds_other_kind, require_same_kind
from ..storage.location import Location
from ..storage.staging import Staging
from .backend import default_backend
from .interface import Backend

# Surfer reads all three. GDAL 3.12 can write the first, which is the newest, only if it is square.
_SURFER_GRIDS = ("GS7BG", "GSBG", "GSAG")
_GEOTIFFS = ("GTiff", "COG")
# Where several drivers claim an extension, those that can be chosen, with the usual one first.
_DRIVERS = {
    "tif": _GEOTIFFS,
    "tiff": _GEOTIFFS,
    "grd": _SURFER_GRIDS,
    "img": ("HFA",),
    "nc": ("netCDF",),
}
# A VRT would point at a file that isn't kept, and the others would replace a whole database.
_REFUSED = (None, "VRT", "Rasterlite", "SQLite", "MBTiles")
_WITH_A_TABLE = re.compile(r"GPKG:(.+):([^:/\\]+)|(.+\.gpkg)\|layername=([^|]+)", re.IGNORECASE)


@dataclass(frozen=True)
class RasterTarget:
    """A RasterTarget is a place that has been claimed for a raster, with the format to write."""

    file: str  # as the caller spelt it, since QGIS knows a layer by that very text
    location: Location
    driver: str
    staging: Staging

    @classmethod
    def claim(
        cls,
        text: str,
        staging: Staging,
        setting: str = "OUTPUT",
        backend: Backend | None = None,
        chosen_driver: str = "",
    ) -> RasterTarget:
        """Claim a path, `GPKG:path:table` or `path|layername=table`.

        The extension gives the format. `chosen_driver` picks among those that share an extension,
        such as "COG" for a .tif file, and counts only if it is one of them.
        """
        file, table = _file_and_table(text)
        location = location_of(text)
        path, driver = (
            location.path,
            _driver_of(location.path, chosen_driver, backend or default_backend()),
        )
        if driver == "GPKG":
            staging.require_no_input(location, setting)
            if not table and _is_taken_by_a_table(location, staging):
                location = replace(location, layer=f"{path.stem}_raster")
            require_same_kind(location, is_raster=True)
        staging.claim(location, setting, follows_ending=True)
        return cls(file, location, driver, staging)

    @property
    def fallbacks(self) -> tuple[str, ...]:
        """The drivers to try if its own fails, whose files the same programs read."""
        is_surfer = self.driver in _SURFER_GRIDS
        return _SURFER_GRIDS[_SURFER_GRIDS.index(self.driver) + 1 :] if is_surfer else ()

    @property
    def source(self) -> str:
        """The text that GDAL opens the raster by, once all the run's outputs are claimed."""
        if self.location.layer and self.staging.layers_beside(self.location):
            return f"GPKG:{self.file}:{self.location.layer}"
        return self.file


def location_of(source: str) -> Location:
    """Return the file that a raster's source names, and its table if it is a GeoPackage."""
    file, table = _file_and_table(source)
    path = Path(file)
    return Location(path, table or path.stem if path.suffix.lower() == ".gpkg" else None)


def _file_and_table(source: str) -> tuple[str, str]:
    named = _WITH_A_TABLE.fullmatch(source)
    return (named[1] or named[3], named[2] or named[4]) if named else (source, "")


def _is_taken_by_a_table(location: Location, staging: Staging) -> bool:
    is_stored = holds_other_kind(location.path, str(location.layer), is_raster=True)
    return is_stored or any(map(location.overlaps, staging.outputs))


def _driver_of(path: Path, chosen: str, backend: Backend) -> str:
    extension = path.suffix.lower().lstrip(".")
    drivers = _DRIVERS.get(extension) or (backend.driver_for(extension),)
    driver = next((each for each in drivers if str(each).upper() == chosen.upper()), drivers[0])
    if driver in _REFUSED:
        raise InputError(
            tr('Rasters can\'t be written as "{name}". End the name with .tif.').format(
                name=path.name
            )
        )
    return str(driver)
