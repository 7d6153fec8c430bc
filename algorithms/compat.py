"""Everything that is spelt differently between QGIS 3.22 on Qt 5 and QGIS 4 on Qt 6."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsColorRampShader,
    QgsField,
    QgsLabeling,
    QgsMapLayerProxyModel,
    QgsPalLayerSettings,
    QgsProcessingAlgorithm,
    QgsProcessingFeatureSource,
    QgsProcessingParameterDefinition,
    QgsRasterDataProvider,
)
from qgis.PyQt import QtCore, QtGui, QtWidgets
from qgis.PyQt.QtCore import QDate, QDateTime, QTime, QVariant

QAction = getattr(QtGui, "QAction", None) or QtWidgets.QAction

if Qgis.QGIS_VERSION_INT >= 33200:
    CURVED_LABELS = Qgis.LabelPlacement.Curved
    ON_THE_LINE = Qgis.LabelLinePlacementFlags(Qgis.LabelLinePlacementFlag.OnLine)
else:
    CURVED_LABELS = QgsPalLayerSettings.Curved
    ON_THE_LINE = QgsLabeling.LinePlacementFlags(QgsLabeling.LinePlacementFlag.OnLine)

if Qgis.QGIS_VERSION_INT >= 33400:
    POINT_LAYERS, LINE_LAYERS = Qgis.LayerFilter.PointLayer, Qgis.LayerFilter.LineLayer
    POLYGON_LAYERS, SHAPE_LAYERS = Qgis.LayerFilter.PolygonLayer, Qgis.LayerFilter.HasGeometry
    POINT_AND_RASTER_LAYERS = Qgis.LayerFilters(POINT_LAYERS | Qgis.LayerFilter.RasterLayer)
else:
    POINT_LAYERS = QgsMapLayerProxyModel.Filter.PointLayer
    LINE_LAYERS = QgsMapLayerProxyModel.Filter.LineLayer
    POLYGON_LAYERS = QgsMapLayerProxyModel.Filter.PolygonLayer
    SHAPE_LAYERS = QgsMapLayerProxyModel.Filter.HasGeometry
    POINT_AND_RASTER_LAYERS = POINT_LAYERS | QgsMapLayerProxyModel.Filter.RasterLayer

if Qgis.QGIS_VERSION_INT >= 33600:
    ON_MAIN_THREAD = Qgis.ProcessingAlgorithmFlag.NoThreading
    ADVANCED, HIDDEN = Qgis.ProcessingParameterFlag.Advanced, Qgis.ProcessingParameterFlag.Hidden
    KEEP_INVALID_GEOMETRIES = Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks
else:
    ON_MAIN_THREAD = QgsProcessingAlgorithm.Flag.FlagNoThreading
    ADVANCED = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    HIDDEN = QgsProcessingParameterDefinition.Flag.FlagHidden
    KEEP_INVALID_GEOMETRIES = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks

if Qgis.QGIS_VERSION_INT >= 33800:
    DISCRETE_COLOURS = Qgis.ShaderInterpolationMethod.Discrete
    _TYPE = QtCore.QMetaType.Type
    _FIELD_TYPES = {float: _TYPE.Double, int: _TYPE.LongLong, str: _TYPE.QString}
else:
    DISCRETE_COLOURS = QgsColorRampShader.Type.Discrete
    _FIELD_TYPES = {float: QVariant.Double, int: QVariant.LongLong, str: QVariant.String}

if Qgis.QGIS_VERSION_INT >= 34200:
    SMOOTH_RESAMPLING = Qgis.RasterResamplingMethod.Bilinear
else:
    SMOOTH_RESAMPLING = QgsRasterDataProvider.ResamplingMethod.Bilinear


def new_field(name: str, kind: type) -> QgsField:
    """Return a QGIS field for values of a Python type: float, int or str."""
    return QgsField(name, _FIELD_TYPES[kind])


_TO_PYTHON = {QDate: QDate.toPyDate, QDateTime: QDateTime.toPyDateTime, QTime: QTime.toPyTime}


def plain(value: Any) -> Any:
    """Return an attribute as a Python value: None for NULL, and Python's dates for Qt's."""
    if type(value) in _TO_PYTHON:
        return _TO_PYTHON[type(value)](value) if value.isValid() else None
    return None if isinstance(value, QVariant) and value.isNull() else value
