"""Short ways to declare a parameter. Each takes its name, label and help text."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis import core
from qgis.core import QgsProcessing

from ..core.messages import tr
from .compat import ADVANCED

Parameter = Any  # a QgsProcessingParameterDefinition; PyQGIS ships no types

POINTS = QgsProcessing.SourceType.TypeVectorPoint
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
TABLE = QgsProcessing.SourceType.TypeVector


def _made(kind: type, name: str, label: str, help_text: str, **settings: Any) -> Parameter:
    parameter = kind(name, label, **settings)
    parameter.setHelp(help_text)
    return parameter


def advanced(*parameters: Parameter) -> list[Parameter]:
    """Tuck away what a first run doesn't need."""
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | ADVANCED)
    return list(parameters)


def number(
    name: str, label: str, help_text: str, default: float | None = None, **limits: Any
) -> Parameter:
    """Optional if it has no default."""
    kind = core.QgsProcessingParameterNumber
    settings = {"type": kind.Type.Double, "defaultValue": default, "optional": default is None}
    return _made(kind, name, label, help_text, **settings | limits)


def integer(name: str, label: str, help_text: str, default: int | None = None) -> Parameter:
    whole = core.QgsProcessingParameterNumber.Type.Integer
    return number(name, label, help_text, default, type=whole, minValue=0)


def flag(name: str, label: str, help_text: str, default: bool = False) -> Parameter:
    return _made(core.QgsProcessingParameterBoolean, name, label, help_text, defaultValue=default)


def choice(name: str, label: str, help_text: str, options: Sequence[str]) -> Parameter:
    """The first option is the default. Scripts store positions, so add new ones at the end."""
    kind = core.QgsProcessingParameterEnum
    return _made(kind, name, label, help_text, options=list(options), defaultValue=0)


def text(name: str, label: str, help_text: str) -> Parameter:
    return _made(core.QgsProcessingParameterString, name, label, help_text, optional=True)


def extent(name: str, label: str, help_text: str) -> Parameter:
    return _made(core.QgsProcessingParameterExtent, name, label, help_text, optional=True)


def source(name: str, label: str, help_text: str, kind: Any, optional: bool = True) -> Parameter:
    settings = {"types": [kind], "optional": optional}
    return _made(core.QgsProcessingParameterFeatureSource, name, label, help_text, **settings)


def field(
    name: str,
    label: str,
    help_text: str,
    parent: str = "INPUT",
    optional: bool = True,
    many: bool = False,
) -> Parameter:
    """Of any type, since numbers often arrive as text."""
    settings = {"parentLayerParameterName": parent, "optional": optional, "allowMultiple": many}
    return _made(core.QgsProcessingParameterField, name, label, help_text, **settings)


def raster(name: str, label: str, help_text: str, optional: bool = True) -> Parameter:
    return _made(core.QgsProcessingParameterRasterLayer, name, label, help_text, optional=optional)


def rasters(name: str, label: str, help_text: str) -> Parameter:
    settings = {"layerType": QgsProcessing.SourceType.TypeRaster, "optional": True}
    return _made(core.QgsProcessingParameterMultipleLayers, name, label, help_text, **settings)


def raster_output(name: str, label: str, help_text: str, by_default: bool = False) -> Parameter:
    settings = {"optional": True, "createByDefault": by_default}
    return _made(core.QgsProcessingParameterRasterDestination, name, label, help_text, **settings)


def sink(name: str, label: str, help_text: str, kind: Any, by_default: bool = True) -> Parameter:
    settings = {"type": kind, "optional": True, "createByDefault": by_default}
    return _made(core.QgsProcessingParameterFeatureSink, name, label, help_text, **settings)


def file_output(name: str, label: str, help_text: str, pattern: str, by_default: bool) -> Parameter:
    settings = {"fileFilter": pattern, "optional": True, "createByDefault": by_default}
    return _made(core.QgsProcessingParameterFileDestination, name, label, help_text, **settings)


def seed() -> Parameter:
    return integer("SEED", tr("Random seed"), tr("The same seed gives the same result."), 1)


def report() -> Parameter:
    help_text = tr("A page with the figures and plots, which opens in any browser.")
    return file_output("REPORT", tr("Report"), help_text, "HTML (*.html)", by_default=True)
