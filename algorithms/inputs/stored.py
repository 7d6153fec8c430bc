"""Where a layer's data are kept, so that no output can overwrite them."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path
from typing import Any, Union

from osgeo import ogr
from qgis.core import QgsDataSourceUri, QgsProviderRegistry

from ...formats.storage import databases
from ...formats.storage.location import Location
from ..compat import plain
from ..servers import ServerTable

Stored = Union[Location, ServerTable]

_SERVERS = ("postgres", "postgresraster", "mssql", "oracle", "hana")
_SUBDATASET = re.compile(r'\w+:"(.+)":.*')


def stored_at(layer: Any, project: Any) -> list[Stored]:
    """Return where a layer's data are kept, with those of the layers that it depends on."""
    found = own_storage(layer)
    for dependency in layer.dependencies() if project else ():
        if (other := project.mapLayer(dependency.layerId())) is not None:
            found += own_storage(other)
    return found


def own_storage(layer: Any) -> list[Stored]:
    """Return the files or tables that hold a layer's own data. A memory layer has none."""
    provider = layer.providerType()
    if provider in _SERVERS:
        return [ServerTable(provider, QgsDataSourceUri(layer.source()))]
    parts = {
        k: plain(v)
        for k, v in QgsProviderRegistry.instance().decodeUri(provider, layer.source()).items()
    }
    file, name = parts.get("path") or "", parts.get("layerName") or ""
    if file.upper().startswith("PG:"):
        uri, (schema, _, table) = QgsDataSourceUri(file[3:]), name.rpartition(".")
        uri.setDataSource(schema or _active_schema(file), table, "")
        return [ServerTable("postgres", uri)]
    if not file:
        return []
    path = Path(_SUBDATASET.sub(r"\1", file))
    is_query = name.startswith("(") or (parts.get("subset") or "").lower().lstrip().startswith(
        "select"
    )
    if path.suffix.lower() not in databases.SUFFIXES or is_query:
        return [Location(path)]
    if name:
        return [Location(path, name)]
    if provider == "gdal":
        return [
            Location(path, each)
            for each, is_raster in databases.layers_in(path).items()
            if is_raster
        ] or [Location(path)]
    database = ogr.Open(file) if layer.isValid() else None
    table = database and database.GetLayer(int(parts.get("layerId") or 0))
    return [Location(path, None if table is None else table.GetName())]


def _active_schema(connection: str) -> str:
    """Return the schema of GDAL's bare table names, which its connection's options can choose."""
    with suppress(RuntimeError):
        if database := ogr.Open(connection):
            rows = database.ExecuteSQL("SELECT current_schema()::text")
            schema = rows.GetNextFeature().GetField(0)
            database.ReleaseResultSet(rows)
            return schema or ""
    return ""
