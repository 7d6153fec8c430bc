"""The kinds of place that features can go to. Each is claimed first, and written safely."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsDataSourceUri, QgsProcessing, QgsVectorFileWriter

from ...formats.storage import databases
from ...formats.storage.change import DirectWrite
from ...formats.storage.location import Location
from ...formats.storage.staging import Staging, overwriting
from ..servers import PostgresChange, ServerTable
from . import workbooks
from .destination import Destination
from .layered_files import require_no_other_layers
from .writing import Writing

# Such as "ogr:dbname=…" or "postgres://dbname=…". One letter would be a Windows drive.
_WITH_A_PROVIDER = re.compile(r"(\w{2,}):(?://)?(.*)", re.DOTALL)

Tables = list[tuple[ServerTable, str]]  # those in use, each with its parameter's name


class VectorTarget(ABC):
    """A VectorTarget is a place that features are written to, such as a file or a table."""

    place: object  # for messages
    location: Location | None = None  # if it is in a file

    @abstractmethod
    def write(self, writing: Writing) -> None:
        """Write the features here, or arrange for that to happen when the staging is committed."""

    @property
    @abstractmethod
    def source(self) -> str:
        """Return the text by which QGIS opens the layer once it is written."""


def claim(destination: Destination, staging: Staging, tables: Tables) -> VectorTarget:
    """Return the target that a destination names, and refuse one that the run already uses."""
    text = destination.text
    if text == QgsProcessing.TEMPORARY_OUTPUT:
        text = f"memory:{destination.definition.description()}"
    provider, rest = found.groups() if (found := _WITH_A_PROVIDER.fullmatch(text)) else ("", text)
    if provider == "memory":
        return _InMemory(text)
    uri = QgsDataSourceUri(rest)
    if provider not in ("", "ogr", "spatialite"):
        table = ServerTable(provider.replace("postgis", "postgres"), uri)
        return _OnServer(destination, table, staging, tables)
    file, _, layer = rest.partition("|layername=")
    if provider and uri.database():
        file, layer = uri.database(), uri.table()
    layer = layer or destination.details.createOptions.get("layerName", "")
    suffix = Path(file).suffix.lower()
    if suffix not in databases.SUFFIXES and not QgsVectorFileWriter.driverForExtension(suffix):
        file, suffix = f"{file}.gpkg", ".gpkg"  # as QGIS's own algorithms do
    if suffix in workbooks.SUFFIXES:
        return _InWorkbook(destination, file, layer, staging)
    if suffix not in databases.SUFFIXES:
        return _InFile(destination, file, layer, staging)
    return _InDatabase(destination, file, layer, staging, uri if provider == "spatialite" else None)


class _InMemory(VectorTarget):
    """This target is a temporary layer in memory."""

    def __init__(self, text: str) -> None:
        self.place, self._source = text, text

    def write(self, writing: Writing) -> None:
        self._source = writing.create(self._source)

    @property
    def source(self) -> str:
        return self._source


class _InFile(VectorTarget):
    """This target is a file of its own, or a named layer of one."""

    def __init__(self, destination: Destination, file: str, layer: str, staging: Staging) -> None:
        self.place, self._file, self._layer, self._staging = file, file, layer, staging
        self._location, self._appends = Location(Path(file)), destination.details.useRemapping()
        self._updates = bool(layer) and destination.text.startswith("ogr:")
        self.location = self._location
        staging.claim(self._location, destination.name, follows_ending=True)
        if not self._appends:
            require_no_other_layers(self._location.path, layer)

    def write(self, writing: Writing) -> None:
        suffix = self._location.path.suffix.lower()
        writing.guard_against_formulas(QgsVectorFileWriter.driverForExtension(suffix))
        if self._location.is_virtual:
            self._staging.add(DirectWrite(self.place, partial(self._write, writing, self._file)))
        else:
            staged = self._staging.path_for(self._location.path, self._appends or self._updates)
            self._write(writing, staged.as_posix())

    def _write(self, writing: Writing, path: str) -> None:
        if self._appends:
            writing.append(self.source.replace(self._file, path, 1))
        elif self._updates:
            uri = QgsDataSourceUri()
            uri.setDatabase(path)
            uri.setDataSource("", self._layer, "")
            writing.create(f"ogr:{uri.uri()}")
        else:
            writing.create_file(path)

    @property
    def source(self) -> str:
        return f"{self._file}|layername={self._layer}" if self._updates else self._file


class _InWorkbook(_InFile):
    """This target is the only sheet of a workbook."""

    def __init__(self, destination: Destination, file: str, layer: str, staging: Staging) -> None:
        super().__init__(destination, file, layer, staging)
        self._updates = False  # however the sheet is named, the workbook is written anew
        if not self._location.is_virtual:
            staging.watch(self._location.path)  # or a sheet that is added meanwhile would be lost
        workbooks.require_nothing_lost(self._location.path, layer, self._appends)

    def _write(self, writing: Writing, path: str) -> None:
        if self._layer and not self._appends:
            writing.create_layer(path, self._layer, exists=False)
        else:
            super()._write(writing, path)

    @property
    def source(self) -> str:
        return f"{self._file}|layername={self._layer}" if self._layer else self._file


class _InDatabase(VectorTarget):
    """This target is one layer of a GeoPackage or SQLite file."""

    def __init__(
        self, destination: Destination, file: str, layer: str, staging: Staging, spatialite: object
    ) -> None:
        path = Path(file)
        name = layer or path.stem
        staging.require_no_input(Location(path, name), destination.name)
        if not layer and databases.holds_other_kind(path, name, is_raster=False):
            name = f"{name}_features"
        self.place = self._location = Location(path, name)
        databases.require_same_kind(self._location, is_raster=False)
        self._destination, self._file, self._is_named = destination, file, bool(layer)
        self._staging, self._spatialite = staging, spatialite
        self.location = self._location
        staging.claim(self._location, destination.name)

    def write(self, writing: Writing) -> None:
        if self._location.path.suffix.lower() == ".gpkg":
            writing.give_up_unusable_key()
        write = partial(self._write, writing)
        if self._location.is_virtual:
            self._staging.add(DirectWrite(self.place, partial(write, self._location.path)))
        else:
            self._staging.edit_database(self._location, write)

    def _write(self, writing: Writing, copy: Path) -> None:
        path, name = copy.as_posix(), str(self._location.layer)
        databases.require_same_kind(self._location, is_raster=False, copy=copy)  # made meanwhile
        if self._destination.details.useRemapping():
            writing.append(f"{path}|layername={name}")
        elif self._spatialite:
            uri = QgsDataSourceUri(self._spatialite)
            uri.setDatabase(path)
            writing.create(f"spatialite:{uri.uri()}")
        else:
            writing.create_layer(path, name, gdal.VSIStatL(path) is not None)

    @property
    def source(self) -> str:
        if self._is_named or self._staging.layers_beside(self._location):
            return f"{self._file}|layername={self._location.layer}"
        return self._file


class _OnServer(VectorTarget):
    """This target is a table on a database server, such as PostgreSQL."""

    def __init__(
        self, destination: Destination, table: ServerTable, staging: Staging, tables: Tables
    ) -> None:
        self._staging, self._appends = staging, destination.details.useRemapping()
        table.require_whole_names()
        table = table.with_schema(is_existing=self._appends)
        _require_unused(table, destination.name, tables)
        tables.append((table, destination.name))
        self.place = self._table = table
        self._change = None
        if table.provider == "postgres" and not self._appends:
            staging.add(change := PostgresChange(table))
            self._change = change

    def write(self, writing: Writing) -> None:
        table = self._table
        if self._change:
            self._change.write = lambda uri: writing.create(f"postgres://{uri}")
        elif self._appends:
            self._staging.add(
                DirectWrite(table, partial(writing.append, table.uri.uri(False), table.provider))
            )
        else:
            self._staging.add(DirectWrite(table, partial(writing.create, self.source)))

    @property
    def source(self) -> str:
        return f"{self._table.provider}://{self._table.uri.uri(False)}"


def _require_unused(
    table: ServerTable, name: str, others: Sequence[tuple[ServerTable, str]]
) -> None:
    for other, owner in others:
        if table.is_read_by(other):
            raise overwriting(name, table, owner)
