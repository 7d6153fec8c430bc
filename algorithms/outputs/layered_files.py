"""Checking that features can go to a GML, KML or GPX file without its other layers being lost.

Such a file may hold many layers, but GDAL can only write it whole.
"""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from osgeo import gdal

from ...core.base.messages import InputError, tr

# GDAL would otherwise leave a file beside a GML one, and fetch the schemas that it names.
_LEAVE_GML_ALONE = ["WRITE_GFS=NO", "DOWNLOAD_SCHEMA=NO"]
_SUFFIXES = (".gml", ".xml", ".kml", ".kmz", ".gpx")
_VIEWS_OF_GPX = ("route_points", "track_points")  # the corners of its routes and tracks once more


def require_no_other_layers(path: Path, layer: str) -> None:
    """Refuse to replace a file that holds several layers, or another than the one that is named.

    Without a `layer`, the user has chosen the file itself, and so its only layer.
    """
    there = _filled_layers(path)
    # Where the format takes no name for it, a result's layer is named after the file.
    own = {layer.casefold(), path.stem.casefold(), path.name.partition(".")[0].casefold()}
    is_named = bool(layer) and path.suffix.lower() != ".gpx"
    if len(there) > 1 or (is_named and there and there[0].casefold() not in own):
        raise InputError(
            tr(
                "Can't write {path}: the file would be replaced whole, and these layers of it "
                "would be lost: {names}. Write to a new file, or to a GeoPackage, which keeps its "
                "other layers."
            ).format(path=path, names=", ".join(f'"{each}"' for each in there))
        )


def _filled_layers(path: Path) -> list[str]:
    """Name the layers that have features, if the file is of a format that can hold several."""
    suffix = path.suffix.lower()
    if suffix not in _SUFFIXES or not path.is_file():
        return []
    options = _LEAVE_GML_ALONE if suffix in (".gml", ".xml") else []
    with suppress(RuntimeError):  # a file that GDAL can't read has no layers to lose
        if file := gdal.OpenEx(str(path), gdal.OF_VECTOR, open_options=options):
            every = map(file.GetLayerByIndex, range(file.GetLayerCount()))
            names = [each.GetName() for each in every if each.GetNextFeature() is not None]
            return [each for each in names if suffix != ".gpx" or each not in _VIEWS_OF_GPX]
    return []
