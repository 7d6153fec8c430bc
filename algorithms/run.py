"""One run of an algorithm: its parameters as plain values, its layers, and where it writes."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsProviderRegistry,
)

from ..core.messages import InputError, tr
from ..formats.reports.page import Report
from ..formats.staging import Staging
from .compat import plain
from .feedback import ProcessingFeedback

# A destination such as "memory:" or "ogr:dbname=…". One letter would be a Windows drive.
_PROVIDER_PREFIX = re.compile(r"\w{2,}:")
_SETTING_TYPES = ("number", "enum", "boolean", "string", "field")


class RasterLayer(NamedTuple):
    """What is needed of a raster layer once the main thread has been left."""

    name: str
    source: str
    crs: Any
    no_data: list[tuple[float, float]]  # ranges that the user added in the layer's properties


class Run:
    """Made on the main thread, where the project's layers may be looked up."""

    def __init__(self, algorithm: Any, parameters: Any, context: Any, feedback: Any) -> None:
        self.algorithm, self.parameters, self.context = algorithm, dict(parameters), context
        self.feedback = ProcessingFeedback(feedback, algorithm)
        self.staging = Staging()
        self.written: dict[str, str] = {}
        self.layers: dict[str, Any] = {}  # of the sources; only for the main thread
        self.text_files: dict[str, tuple[str, int]] = {}  # source, and features that QGIS read
        self._sources: dict[str, Any] = {}
        self._rasters: dict[str, list[RasterLayer]] = {}
        self._files: dict[Path, str] = {}  # in use, and by which parameter
        self._paths: dict[str, Path] = {}
        for definition in algorithm.parameterDefinitions():
            if self.is_set(definition.name()):
                self._look_up(definition.name(), definition.type())

    def _look_up(self, name: str, kind: str) -> None:
        layers = []
        if kind == "source":
            self._sources[name] = self._get("Source", name)
            value = self.parameters[name]
            if isinstance(value, QgsProcessingFeatureSourceDefinition):
                value = value.source
            layers = [self.algorithm.parameterAsVectorLayer({name: value}, name, self.context)]
            self.layers[name] = layer = layers[0]
            if layer is not None and layer.providerType() == "delimitedtext":
                self.text_files[name] = layer.source(), layer.dataProvider().featureCount()
        elif kind in ("raster", "multilayer"):
            layers = (
                [self._get("RasterLayer", name)]
                if kind == "raster"
                else self._get("LayerList", name)
            )
            self._rasters[name] = [_snapshot(layer) for layer in layers if layer is not None]
        for layer in layers:
            if isinstance(layer, QgsMapLayer):
                parts = QgsProviderRegistry.instance().decodeUri(
                    layer.providerType(), layer.source()
                )
                if parts.get("path"):
                    self.protect(Path(parts["path"]), name)

    @contextmanager
    def started(self, context: Any) -> Iterator[None]:
        """Files take their place when this ends without an error."""
        self.context = context
        to_load = set(context.layersToLoadOnCompletion())
        try:
            with self.staging:
                for definition in self.algorithm.destinationParameterDefinitions():
                    self.path(definition.name())  # refuse bad destinations before any work
                yield
                self.feedback.check()
        except BaseException:
            kept = {k: v for k, v in context.layersToLoadOnCompletion().items() if k in to_load}
            context.setLayersToLoadOnCompletion(kept)
            raise

    def _get(self, kind: str, name: str) -> Any:
        return getattr(self.algorithm, f"parameterAs{kind}")(self.parameters, name, self.context)

    def has(self, name: str) -> bool:
        return self.algorithm.parameterDefinition(name) is not None

    def is_set(self, name: str) -> bool:
        return self.has(name) and self._raw(name) not in (None, "", [])

    def _raw(self, name: str) -> Any:
        value = plain(self.parameters.get(name))
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = plain(value.value(self.context.expressionContext())[0])
        return value

    def number(self, name: str) -> float:
        value = self._get("Double", name)
        if not math.isfinite(value):
            raise InputError(tr("{name} is not a finite number. Give one.").format(name=name))
        return value

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.is_set(name) else None

    def integer(self, name: str) -> int:
        return self._get("Int", name)

    def optional_integer(self, name: str) -> int | None:
        return self.integer(name) if self.is_set(name) else None

    def choice(self, name: str) -> int:
        """0, the default, also where this algorithm lacks the parameter."""
        return self._get("Enum", name) if self.has(name) else 0

    def flag(self, name: str) -> bool:
        return self._get("Boolean", name)

    def text(self, name: str) -> str:
        value = self._raw(name)
        if isinstance(value, (list, tuple)):
            return "; ".join(map(str, value))
        return self._get("String", name) if self.is_set(name) else ""

    def fields(self, name: str) -> list[str]:
        return self.text(name).replace("; ", ";").split(";") if self.is_set(name) else []

    def source(self, name: str) -> Any:
        """None if it is unset."""
        if self.is_set(name) and self._sources[name] is None:
            raise InputError(self.algorithm.invalidSourceError(self.parameters, name))
        return self._sources.get(name)

    def rasters(self, name: str) -> list[RasterLayer]:
        if self.is_set(name) and not self._rasters[name]:
            raise InputError(self.algorithm.invalidRasterError(self.parameters, name))
        return self._rasters.get(name, [])

    def settings(self) -> dict[str, Any]:
        """For the record. Layers are left out, since their sources can hold passwords."""
        found = {}
        for definition in self.algorithm.parameterDefinitions():
            name = definition.name()
            if definition.type() in _SETTING_TYPES and name not in ("VARIOGRAM", "SCHEDULER"):
                value = self._raw(name) if self.is_set(name) else plain(definition.defaultValue())
                if value is not None:
                    found[name] = value
        return found

    def protect(self, path: Path, name: str) -> None:
        """Claim a file for a parameter. Inputs may share one; an output may not."""
        path = path.resolve()
        owner = next((by for used, by in self._files.items() if _same_file(used, path)), name)
        outputs = [each.name() for each in self.algorithm.destinationParameterDefinitions()]
        if owner != name and (name in outputs or owner in outputs):
            output, other = (name, owner) if name in outputs else (owner, name)
            raise InputError(
                tr(
                    "{output} would overwrite {path}, which is also {other}. Choose another file."
                ).format(output=output, path=path, other=other)
            )
        self._files.setdefault(path, name)

    def ensure(self, name: str) -> None:
        """Make an output that wasn't asked for as a temporary one."""
        if not self.is_set(name):
            self.parameters[name] = QgsProcessing.TEMPORARY_OUTPUT

    def path(self, name: str) -> Path | None:
        """An output's file; None if it is unset, or a layer in memory or in a database."""
        if name not in self._paths and self.is_set(name):
            kind, value = self.algorithm.parameterDefinition(name).type(), str(self._raw(name))
            if kind == "sink" and (
                value == QgsProcessing.TEMPORARY_OUTPUT or _PROVIDER_PREFIX.match(value)
            ):
                return None
            path = Path(
                self._get("FileOutput" if kind == "fileDestination" else "OutputLayer", name)
            )
            self.protect(path, name)
            self.staging.path_for(path)
            self._paths[name] = path
        return self._paths.get(name)

    def required_path(self, name: str) -> Path:
        path = self.path(name)
        if path is None:
            raise InputError(tr("{name} must be a file. Give its path.").format(name=name))
        return path

    def write_text(self, name: str, text: str) -> None:
        path = self.path(name)
        if path:
            self.staging.write_text(path, text)
            self.written[name] = str(path)

    def write_report(self, report: Report) -> None:
        self.write_text("REPORT", report.html(self.feedback.warnings))


def _same_file(one: Path, other: Path) -> bool:
    if ".shp" in (one.suffix.lower(), other.suffix.lower()) and ".dbf" in (
        one.suffix,
        other.suffix,
    ):
        return one.with_suffix("") == other.with_suffix("")
    return one == other or (one.exists() and other.exists() and one.samefile(other))


def _snapshot(layer: Any) -> RasterLayer:
    ranges = [(each.min(), each.max()) for each in layer.dataProvider().userNoDataValues(1)]
    return RasterLayer(layer.name(), layer.source(), layer.crs(), ranges)
