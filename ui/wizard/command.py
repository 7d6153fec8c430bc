"""An algorithm and its parameters as a qgis_process command, which runs outside the project."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...core.base.messages import InputError, tr
from ...formats.shell import command_line


def qgis_process_command(algorithm: Any, parameters: Mapping[str, Any]) -> str:
    """Return the command, or refuse inputs that only this project can read."""
    words, fields = [_program(), "run", algorithm.id(), "--"], _fields_of(algorithm, parameters)
    for name, value in parameters.items():
        if isinstance(value, QgsVectorLayer):
            value = _source_of(value, fields.get(name, []))
        elif isinstance(value, QgsRasterLayer):
            value = value.source()
        elif algorithm.parameterDefinition(name).type() == "multilayer":
            value = [raster.source() for raster in value]
        elif isinstance(value, QgsProcessingFeatureSourceDefinition):
            raise InputError(tr("A command can't see a selection. Save it as a layer first."))
        words += [f"{name}={each}" for each in _listed(value)]
    return command_line(words)


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _fields_of(algorithm: Any, parameters: Mapping[str, Any]) -> dict[str, list[str]]:
    """Return the fields that the run reads, by the name of their layer's parameter."""
    fields: dict[str, list[str]] = {}
    for name, value in parameters.items():
        definition = algorithm.parameterDefinition(name)
        if definition.type() == "field":
            fields.setdefault(definition.parentLayerParameterName(), []).extend(_listed(value))
    return fields


def _program() -> str:
    """Return the name or the path that starts this QGIS's qgis_process."""
    prefix, programs = Path(QgsApplication.prefixPath()), Path(QgsApplication.applicationDirPath())
    candidates = (
        prefix.parent.parent / "bin" / f"qgis_process-{prefix.name}.bat",  # Windows
        programs / "qgis_process.bin",  # Debian 12, whose wrapper passes an unknown option
        programs / "bin" / "qgis_process",  # macOS
        programs / "qgis_process",
    )
    return next((str(each) for each in candidates if each.is_file()), "qgis_process")


def _source_of(layer: Any, fields: list[str]) -> str:
    """Return the text by which another process opens the layer as this project has it."""
    provider, source = layer.providerType(), layer.source()
    if provider == "memory":
        text = tr('"{name}" is a temporary layer, which a command can\'t read. Save it first.')
    elif layer.isModified():
        text = tr('"{name}" has edits that a command can\'t see. Save them first.')
    elif not _is_the_same_when_reopened(layer, fields):
        text = tr(
            '"{name}" depends on the project for its CRS, its fields or its rows, and a command '
            "can't see the project. Export it to a file first, or copy the run as Python."
        )
    elif provider == "ogr":
        return str(source)
    else:
        return str(QgsProcessingUtils.encodeProviderKeyAndUri(provider, source))
    raise InputError(text.format(name=layer.name()))


def _is_the_same_when_reopened(layer: Any, fields: list[str]) -> bool:
    """Return whether the source alone gives its CRS and these fields, with no join or formula."""
    if layer.providerType() == "virtual" and layer.dependencies():
        return False
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    bare = QgsVectorLayer(layer.source(), "", layer.providerType(), options)
    return bool(
        bare.isValid()
        and bare.crs() == layer.crs()
        and bare.subsetString() == layer.subsetString()
        and set(fields) <= set(bare.fields().names())
    )
