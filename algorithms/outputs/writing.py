"""Putting features into one place, with the options that QGIS's own algorithms respect."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsExpressionContext,
    QgsFeatureSink,
    QgsProcessingException,
    QgsProcessingUtils,
    QgsRemappingProxyFeatureSink,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...core.base.messages import Feedback, tr
from ...formats.formulas import FormulaGuard
from ...formats.storage.change import CannotWrite
from .destination import Destination
from .features import Features

_DRIVERS = {".gpkg": "GPKG", ".xlsx": "XLSX", ".ods": "ODS"}


class Writing:
    """A Writing holds the features of one output, and writes them to the place it is given."""

    def __init__(
        self,
        features: Features,
        destination: Destination,
        place: object,
        context: Any,
        feedback: Feedback,
    ) -> None:
        """Hold the features for a destination, which messages will call `place`."""
        self._features, self._details, self._place = features, destination.details, place
        self._context, self._feedback = context, feedback
        self._fields, self._count = features.fields(feedback), 0
        self._formulas = FormulaGuard("")

    def guard_against_formulas(self, driver: str) -> None:
        """Keep its text from becoming formulas, if the format of this GDAL driver allows those."""
        self._formulas = FormulaGuard(driver)
        if not self._details.useRemapping():  # appended rows go under the names that are there
            for index, name in enumerate(self._fields.names()):
                if (safe := self._formulas.as_text(name)) != name:
                    self._fields.rename(index, safe)

    def give_up_unusable_key(self) -> None:
        """Rename the field "fid", with a warning, if a GeoPackage could not use it as its key."""
        if self._features.has_unusable_key():
            name = "source_fid"
            while self._fields.lookupField(name) >= 0:
                name += "_"
            self._fields.rename(self._fields.lookupField("fid"), name)
            self._feedback.warn(
                tr(
                    '"fid" is not a different whole number in each row, so it is kept as "{name}".'
                ).format(name=name)
            )

    def create(self, destination: str) -> str:
        """Write to any destination that Processing takes, and return the text that opens it."""
        features = self._features
        try:
            sink, written = QgsProcessingUtils.createFeatureSink(
                destination,
                self._context,
                self._fields,
                features.kind,
                features.crs,
                self._details.createOptions,
            )
        except QgsProcessingException as error:
            # Its text starts with the destination, which may be a staged one or hold a password.
            raise CannotWrite(self._place, str(error).replace(destination, "")) from None
        self._fill(sink)
        in_memory = self._context.temporaryLayerStore().mapLayer(written)
        if in_memory is not None and not features.crs.isValid():
            in_memory.setCrs(features.crs)  # QGIS 3.22 would take it for longitudes and latitudes
        return written

    def create_file(self, path: str) -> None:
        """Write the features to a new file, and check that all of them arrived."""
        self._require_all(self.create(path))

    def create_layer(self, database: str, name: str, exists: bool) -> None:
        """Write the features as a named layer of a database or workbook, whose others stay."""
        writer, options = QgsVectorFileWriter, QgsVectorFileWriter.SaveVectorOptions()
        options.driverName = _DRIVERS.get(Path(database).suffix.lower(), "SQLite")
        options.layerName, options.fileEncoding = name, "UTF-8"
        options.datasourceOptions = writer.defaultDatasetOptions(options.driverName)
        # Laundering would change the name that the result is opened by.
        is_sqlite = options.driverName == "SQLite"
        options.layerOptions = (
            ["LAUNDER=NO"] if is_sqlite else writer.defaultLayerOptions(options.driverName)
        )
        if exists:
            options.actionOnExistingFile = writer.ActionOnExistingFile.CreateOrOverwriteLayer
        sink = writer.create(
            database,
            self._fields,
            self._features.kind,
            self._features.crs,
            self._context.transformContext(),
            options,
        )
        if sink.hasError():
            raise CannotWrite(self._place, sink.errorMessage())
        self._fill(sink)
        del sink  # closes the file
        self._require_all(f"{database}|layername={name}")

    def append(self, source: str, provider: str = "ogr") -> None:
        """Add the features to an existing layer, through the user's mapping of fields."""
        layer, mapping = QgsVectorLayer(source, "", provider), self._details.remappingDefinition()
        if not layer.isValid():
            raise CannotWrite(self._place, tr("there is no layer to append to"))
        mapping.setDestinationWkbType(layer.wkbType())
        mapping.setDestinationCrs(layer.crs())
        mapping.setDestinationFields(layer.fields())
        sink = QgsRemappingProxyFeatureSink(mapping, layer.dataProvider())
        expressions = QgsExpressionContext(self._context.expressionContext())
        expressions.setFields(self._fields)
        sink.setExpressionContext(expressions)
        sink.setTransformContext(self._context.transformContext())
        self._fill(sink)

    def _fill(self, sink: Any) -> None:
        for feature in self._features.each(self._fields):
            self._count += 1
            if self._count % 1000 == 0:
                self._feedback.check()
            if self._formulas.is_needed:
                self._keep_as_text(feature)
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise CannotWrite(self._place, sink.lastError())
        if not sink.flushBuffer():
            raise CannotWrite(self._place, sink.lastError())
        self._formulas.report(self._place, self._feedback)

    def _keep_as_text(self, feature: Any) -> None:
        for index, cell in enumerate(feature.attributes()):
            if (safe := self._formulas.as_text(cell)) is not cell:
                feature.setAttribute(index, safe)

    def _require_all(self, source: str) -> None:
        """Refuse a file that lacks features, since GDAL can lose a failed write without a word."""
        if self._count and QgsVectorLayer(source, "", "ogr").featureCount() != self._count:
            raise CannotWrite(self._place, tr("the file is incomplete"))
