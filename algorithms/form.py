"""An algorithm's parameters, each declared and read in the same call.

An algorithm goes through its form once without values, to learn its parameters, and once for each
run. So a name is written only once, and what comes back is a typed value.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from copy import copy
from pathlib import Path
from typing import Any, TypeVar

from qgis import core
from qgis.core import QgsProcessing, QgsProcessingParameters

from ..core.base.messages import Feedback, InputError, Quiet, tr
from ..core.base.number_lists import parse_list
from ..formats.crs import Crs
from ..formats.storage.location import Location
from ..workflows.data.arguments import Record
from ..workflows.data.polygons import Polygons
from ..workflows.data.raster import Raster
from .compat import ADVANCED, HIDDEN, plain
from .inputs.crs import crs_of
from .inputs.rasters import raster_of
from .inputs.stored import Stored, stored_at
from .inputs.unsaved_edits import UnsavedEdits
from .inputs.value_field import ValueField, split_fields
from .inputs.vectors import Source
from .outputs.destination import Destination, DestinationKind

Option = TypeVar("Option")

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
ANY_SHAPES = QgsProcessing.SourceType.TypeVectorAnyGeometry
TABLE = QgsProcessing.SourceType.TypeVector

_NUMBER = core.QgsProcessingParameterNumber


class Form:
    """A Form declares parameters and returns their values, or their defaults if it has none.

    It belongs on the main thread, where the project's layers may be looked up.
    """

    def __init__(self, values: Mapping[str, Any] | None = None, context: Any = None) -> None:
        self._values, self._context = values or {}, context or core.QgsProcessingContext()
        self._is_advanced = False
        self.definitions: dict[str, Any] = {}
        self.given: list[str] = []  # the parameters whose value is not their default
        self.unused: list[tuple[str, str]] = []  # given ones without effect, each with the reason
        self.record: Record = {}  # without layers, since their sources can hold passwords
        self.inputs: list[tuple[Stored, str]] = []  # each with its parameter's name
        self.destinations: list[Destination] = []
        self.layers: dict[str, Any] = {}  # the layer that each parameter was given
        self.shown: dict[str, Any] = {}  # each value as a report may show it: a layer by its name
        self.unsaved_edits = UnsavedEdits(self._context.project())
        self._headers: dict[str, dict[str, str]] = {}  # each source's `names_in_header`
        self._layer_ids: dict[str, str] = {}
        self._lists: dict[str, str] = {}  # as they were typed

    @property
    def samples_id(self) -> str:
        """The id of the layer that is given as INPUT."""
        return self._layer_ids.get("INPUT", "")

    @property
    def advanced(self) -> Form:
        """The same form, for parameters that a first run doesn't need."""
        other = copy(self)
        other._is_advanced = True
        return other

    def number(self, name: str, label: str, help_text: str, default: float) -> float:
        """Declare a number with a default, and return its value."""
        return self._finite(_NUMBER(name, label, _NUMBER.Type.Double, default), help_text)

    def optional_number(self, name: str, label: str, help_text: str) -> float | None:
        """Declare a number that may be left empty, and return its value or None."""
        definition = _NUMBER(name, label, _NUMBER.Type.Double, optional=True)
        is_set = self._declare(definition, help_text) is not None
        return self._finite(definition, help_text) if is_set else None

    def integer(self, name: str, label: str, help_text: str, default: int) -> int:
        """Declare a whole number of 0 or more with a default, and return its value."""
        return self._setting(
            _NUMBER(name, label, defaultValue=default, minValue=0), help_text, "Int"
        )

    def optional_integer(self, name: str, label: str, help_text: str) -> int | None:
        """Declare a whole number of 0 or more that may be left empty, and return it or None."""
        definition = _NUMBER(name, label, optional=True, minValue=0)
        is_set = self._declare(definition, help_text) is not None
        return self._setting(definition, help_text, "Int") if is_set else None

    def flag(self, name: str, label: str, help_text: str, default: bool = False) -> bool:
        """Declare a check box, and return whether it is on."""
        return self._setting(
            core.QgsProcessingParameterBoolean(name, label, default), help_text, "Boolean"
        )

    def choice(
        self, name: str, label: str, help_text: str, options: Mapping[Option, str]
    ) -> Option:
        """Declare a list of options, each with its label, and return the chosen one.

        The first is the default. Scripts store positions, so add new options at the end.
        """
        definition = core.QgsProcessingParameterEnum(
            name, label, list(options.values()), defaultValue=0
        )
        return list(options)[self._setting(definition, help_text, "Enum")]

    def text(self, name: str, label: str, help_text: str) -> str:
        """Declare a text that may be left empty, and return it."""
        return self._text(core.QgsProcessingParameterString(name, label, optional=True), help_text)

    def given_among(self, names: Collection[str]) -> list[str]:
        """Return those of these parameters whose value is not their default."""
        return [name for name in self.given if name in names]

    def set_aside(self, names: Collection[str], reason: str) -> None:
        """Have the run warn that any of these parameters that was given is not used, and why."""
        self.unused += [
            (name, reason) for name in self.given_among(names) if name not in dict(self.unused)
        ]

    def numbers(self, name: str, label: str, help_text: str) -> tuple[float, ...]:
        """Return a list of numbers that is typed as text, such as 300; 500."""
        self._lists[name] = self.text(name, label, help_text)
        return parse_list(name, self._lists[name], Quiet(Feedback()))

    def report_doubtful_lists(self, feedback: Feedback) -> None:
        """Say how each list was read, where its commas could mean something else."""
        for name, text in self._lists.items():
            parse_list(name, text, feedback)

    def peek(self, name: str) -> str:
        """Return what a parameter was given, as text, without declaring it."""
        return str(plain(self._values.get(name)) or "")

    def unrecorded_text(self, definition: Any, help_text: str) -> str:
        """Declare a parameter and return its text, which is kept out of the rasters' metadata."""
        value = self._declare(definition, help_text)
        if isinstance(value, (list, tuple)):
            text = "; ".join(map(str, value))
        else:
            text = "" if value is None else self._get("String", definition)
        self.shown[definition.name()] = text
        return text

    def field(
        self,
        name: str,
        label: str,
        help_text: str,
        parent: str = "INPUT",
        optional: bool = True,
        or_of_samples: bool = False,
    ) -> str:
        """Declare a field of any type, since numbers often arrive as text.

        Without its `parent` layer it is not used, unless it may be a field `or_of_samples`.
        """
        definition = core.QgsProcessingParameterField(name, label, None, parent, optional=optional)
        text = self._text(definition, help_text)
        if parent not in self.given and not or_of_samples:
            reason = tr("It is a field of {layer}, which is not set.").format(layer=parent)
            self.set_aside([name], reason)
        return self._in_header(text, parent)

    def value_field(self, label: str, help_text: str) -> str:
        """Declare FIELD, which a dialog starts on a likely field, and return the field's name."""
        return self._text(ValueField(label), help_text)

    def hide(self, *names: str) -> None:
        """Hide these parameters from the dialog. Scripts can still give them."""
        for name in names:
            self.definitions[name].setFlags(self.definitions[name].flags() | HIDDEN)

    def fields(self, name: str, label: str, help_text: str, optional: bool = True) -> list[str]:
        """Declare a choice of several fields of INPUT, and return their names."""
        definition = core.QgsProcessingParameterField(
            name, label, None, "INPUT", allowMultiple=True, optional=optional
        )
        text = self._text(definition, help_text)
        source = self._get("Source", self.definitions["INPUT"]) if text else None
        names = split_fields(text, source.fields().names() if source is not None else [])
        return [self._in_header(each, "INPUT") for each in names]

    def source(
        self, name: str, label: str, help_text: str, kind: Any, optional: bool = True
    ) -> Source | None:
        """Declare a vector layer of this kind, and return it, or None if it is not set."""
        definition = core.QgsProcessingParameterFeatureSource(
            name, label, kind if isinstance(kind, list) else [kind], optional=optional
        )
        value = self._declare(definition, help_text)
        if value is None:
            return None
        features = self._get("Source", definition)
        if features is None:
            raise InputError(
                core.QgsProcessingAlgorithm.invalidSourceError(dict(self._values), name)
            )
        if isinstance(value, core.QgsProcessingFeatureSourceDefinition):
            value = value.source
        layer = QgsProcessingParameters.parameterAsVectorLayer(
            definition, {name: value}, self._context
        )
        self._uses(name, [layer])
        self.layers[name] = layer
        self._layer_ids[name] = "" if layer is None else layer.id()
        source = Source(name, features, layer, self._context.transformContext())
        self._headers[name] = source.names_in_header
        return source

    def vector_layer(self, name: str, label: str, help_text: str, kind: Any) -> Any:
        """Declare an optional vector layer that is only drawn, and return the layer itself."""
        definition = core.QgsProcessingParameterVectorLayer(name, label, [kind], optional=True)
        if self._declare(definition, help_text) is None:
            return None
        layer = self._get("VectorLayer", definition)
        if layer is None or not layer.isSpatial():
            text = tr("{name} can't be opened, or has no geometry. Choose another layer.")
            raise InputError(text.format(name=name))
        self._uses(name, [layer])
        self.layers[name] = layer
        return self.styled(name)

    def raster(self, name: str, label: str, help_text: str, optional: bool = True) -> Raster | None:
        """Declare a raster layer, and return it, or None if it is not set."""
        definition = core.QgsProcessingParameterRasterLayer(name, label, optional=optional)
        if self._declare(definition, help_text) is None:
            return None
        self.layers[name] = self._get("RasterLayer", definition)
        return self._rasters(name, [self.layers[name]])[0]

    def styled(self, name: str) -> Any:
        """Return a parameter's layer. One that Processing opened gets the style of its file."""
        layer = self.layers[name]
        if self._context.temporaryLayerStore().mapLayer(layer.id()):
            layer.loadDefaultStyle()
        return layer

    def band(self, name: str, label: str, help_text: str) -> int | None:
        """Declare an optional band of the raster INPUT, and return its number if it is set."""
        definition = core.QgsProcessingParameterBand(name, label, None, "INPUT", optional=True)
        # QGIS's dialogs give −1 for a band that is not set.
        is_set = self._declare(definition, help_text) not in (None, -1)
        return self._setting(definition, help_text, "Int") if is_set else None

    def rasters(self, name: str, label: str, help_text: str) -> list[Raster]:
        """Declare a list of raster layers, and return them. Refuse any that can't be opened."""
        kind = QgsProcessing.SourceType.TypeRaster
        definition = core.QgsProcessingParameterMultipleLayers(name, label, kind, optional=True)
        value = self._declare(definition, help_text)
        if value is None:
            return []
        layers = self._get("LayerList", definition)
        # QGIS leaves out those that it can't open.
        lacking = not layers or (isinstance(value, (list, tuple)) and len(layers) < len(value))
        return self._rasters(name, [None] if lacking else layers)

    def crs(self, name: str, label: str, help_text: str) -> Crs:
        """Declare an optional CRS, and return it. It is false if it is not set."""
        definition = core.QgsProcessingParameterCrs(name, label, optional=True)
        if self._declare(definition, help_text) is None:
            return Crs()
        return crs_of(self._get("Crs", definition), self._context.transformContext())

    def extent(self, name: str, label: str, help_text: str) -> Polygons | None:
        """Declare an optional extent, and return it as a box with its CRS, or None."""
        definition = core.QgsProcessingParameterExtent(name, label, optional=True)
        if self._declare(definition, help_text) is None:
            return None
        box = self._get("Extent", definition)
        self.shown[name] = box.toString()
        crs = crs_of(self._get("ExtentCrs", definition), self._context.transformContext())
        return Polygons.box(
            (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()), crs, name
        )

    def raster_output(
        self, name: str, label: str, help_text: str, by_default: bool = False
    ) -> Destination:
        """Declare an optional raster output, and return its destination."""
        definition = core.QgsProcessingParameterRasterDestination(
            name, label, None, True, by_default
        )
        return self._destination(definition, help_text, DestinationKind.RASTER)

    def sink(
        self, name: str, label: str, help_text: str, kind: Any, by_default: bool = True
    ) -> Destination:
        """Declare an optional vector output of this kind, and return its destination."""
        definition = core.QgsProcessingParameterFeatureSink(
            name, label, kind, None, True, by_default
        )
        return self._destination(definition, help_text, DestinationKind.FEATURES)

    def file_output(
        self, name: str, label: str, help_text: str, pattern: str, by_default: bool
    ) -> Destination:
        """Declare an optional file output with this filter, and return its destination."""
        definition = core.QgsProcessingParameterFileDestination(
            name, label, pattern, None, True, by_default
        )
        return self._destination(definition, help_text, DestinationKind.TEXT)

    def report(self, by_default: bool = True, alone_shows: Collection[str] = ()) -> Destination:
        """Declare the report. `alone_shows` has the parameters that show nowhere else."""
        help_text = tr("A page with the figures and plots, which opens in any browser.")
        report = self.file_output("REPORT", tr("Report"), help_text, "HTML (*.html)", by_default)
        if not report:
            self.set_aside(alone_shows, tr("It shows only in the REPORT, which was not asked for."))
        return report

    def uses_file(self, name: str, path: Path) -> None:
        """Note that a parameter reads this file, so that no output may overwrite it."""
        self.inputs.append((Location(path), name))

    def _declare(self, definition: Any, help_text: str) -> Any:
        """Add a parameter, and return its value as it was given, or None if it is unset."""
        definition.setHelp(help_text)
        if self._is_advanced:
            definition.setFlags(definition.flags() | ADVANCED)
        self.definitions[definition.name()] = definition
        value = plain(self._values.get(definition.name()))
        if isinstance(value, core.QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, core.QgsProperty):
            value = plain(value.value(self._context.expressionContext())[0])
        if value in (None, "", []):
            return None
        if definition.name() not in self.given:
            self.given.append(definition.name())
        return value

    def _get(self, kind: str, definition: Any) -> Any:
        given = {name: value for name, value in self._values.items() if name == definition.name()}
        return getattr(QgsProcessingParameters, f"parameterAs{kind}")(
            definition, given, self._context
        )

    def _setting(self, definition: Any, help_text: str, kind: str) -> Any:
        is_set = self._declare(definition, help_text) is not None
        value = self._get(kind, definition) if is_set else definition.defaultValue()
        self.record[definition.name()] = self.shown[definition.name()] = value
        if is_set and value == definition.defaultValue():
            self.given.remove(definition.name())
        return value

    def _text(self, definition: Any, help_text: str) -> str:
        if text := self.unrecorded_text(definition, help_text):
            self.record[definition.name()] = text
        return text

    def _in_header(self, field: str, parent: str) -> str:
        return self._headers.get(parent, {}).get(field, field)

    def _finite(self, definition: Any, help_text: str) -> float:
        value = self._setting(definition, help_text, "Double")
        if not math.isfinite(value):
            raise InputError(
                tr("{name} is not a finite number. Give one.").format(name=definition.name())
            )
        return value

    def _rasters(self, name: str, layers: Sequence[Any]) -> list[Raster]:
        if any(layer is None for layer in layers):
            raise InputError(
                core.QgsProcessingAlgorithm.invalidRasterError(dict(self._values), name)
            )
        self._uses(name, layers)
        return [raster_of(layer, self._context.transformContext()) for layer in layers]

    def _uses(self, name: str, layers: Sequence[Any]) -> None:
        self.shown[name] = "; ".join(each.name() for each in layers if each is not None)
        for layer in (each for each in layers if each is not None):
            self.inputs += [(each, name) for each in stored_at(layer, self._context.project())]

    def _destination(self, definition: Any, help_text: str, kind: DestinationKind) -> Destination:
        text = str(self._declare(definition, help_text) or "")
        self.destinations.append(
            Destination(definition, kind, text, self._values.get(definition.name()))
        )
        return self.destinations[-1]
