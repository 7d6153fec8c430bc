"""Tables, shapes and rasters as plain text, since the plugin repository takes no binaries."""

from __future__ import annotations

import json
from collections.abc import Iterable

import numpy as np

_PROJECTION = (
    'PROJCS["WGS_1984_UTM_Zone_23S",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",'
    'SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],'
    'UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],'
    'PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",10000000.0],'
    'PARAMETER["Central_Meridian",-45.0],PARAMETER["Scale_Factor",0.9996],'
    'PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]\n'
)


def csv_text(rows: Iterable[Iterable]) -> str:
    """Return rows as CSV. No cell may hold a comma."""
    return "".join(",".join(map(str, row)) + "\n" for row in rows)


def columns_text(**columns: Iterable) -> str:
    """Return columns as CSV, under their names."""
    return csv_text([columns, *zip(*columns.values())])


def numbered(prefix: str, count: int) -> list[str]:
    """Return names such as W01, W02 and W03."""
    return [f"{prefix}{number:0{len(str(count))}}" for number in range(1, count + 1)]


def geojson_text(name: str, kind: str, *lines: np.ndarray) -> str:
    """Return a layer of one feature: a "LineString", or a "Polygon" with any holes."""
    rings = [each.round(1).tolist() for each in lines]
    geometry = {"type": kind, "coordinates": rings if kind == "Polygon" else rings[0]}
    layer = {
        "type": "FeatureCollection",
        "description": "This place is made up.",
        "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::32723"}},
        "features": [{"type": "Feature", "properties": {"name": name}, "geometry": geometry}],
    }
    return json.dumps(layer, separators=(",", ":")) + "\n"


def grid_files(
    stem: str, cells: np.ndarray, origin: np.ndarray, size: int, decimals: int
) -> dict[str, str]:
    """Return an ASCII grid, whose south-west corner is the origin, and the file with its CRS."""
    rows, columns = cells.shape
    heading = {"ncols": columns, "nrows": rows, "xllcorner": origin[0], "yllcorner": origin[1]}
    lines = [f"{key} {value}" for key, value in {**heading, "cellsize": size}.items()]
    lines += [" ".join(f"{cell:.{decimals}f}" for cell in row) for row in cells]
    return {f"{stem}.asc": "\n".join(lines) + "\n", f"{stem}.prj": _PROJECTION}
