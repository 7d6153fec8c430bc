"""One map that the user has asked the wizard for, as a Processing algorithm and its parameters."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any

from qgis.core import QgsApplication, QgsProcessing

from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.base.number_lists import parse_list
from ...core.samples.kinds import Kind
from ...workflows.methods.automatic import Automatic
from ...workflows.methods.classes import Classes
from ...workflows.methods.method import Method
from ...workflows.products.series_members import Relation
from ..context import project_context
from .command import qgis_process_command

OF_FIELDS = (Relation.PARTS, Relation.SURFACES)  # the relations that map all fields in one run


class Question(Enum):
    """A Question is what the user wants the map to show."""

    VALUE = auto()
    CHANCE = auto()
    CLASSES = auto()
    DIRECTION = auto()

    @property
    def kind(self) -> Kind:
        """Return the kind of variable that the question takes the field for."""
        return {Question.CLASSES: Kind.CLASS, Question.DIRECTION: Kind.DIRECTION}.get(
            self, Kind.QUANTITY
        )


@dataclass(frozen=True)
class Request:
    """A Request holds the wizard's answers for one field, and turns them into a run.

    Each field gets a run of its own, so that no limit, unit or model of one can reach another.
    Only fields that are related share a run, and its settings then list them as FIELDS.
    """

    settings: dict[str, Any] = field(default_factory=dict)  # by their names in the algorithms
    question: Question = Question.VALUE
    limit: float | None = None

    def __post_init__(self) -> None:
        if self.question is Question.CHANCE and self.limit is None:
            raise InputError(tr('Type the limit for "{field}".').format(field=self.field_name))
        if self.settings.get("MASK", True) is None:
            raise InputError(
                tr("The project has no layer of polygons. Add one, or choose another area.")
            )
        for raster in self.settings.get("CLASS_RASTERS", ()):
            if raster in self.settings.get("DRIFT_RASTERS", ()):
                text = tr('"{name}" is ticked both as a quantity and as classes. Untick one.')
                raise InputError(text.format(name=raster.name()))
        if self.relation is Relation.DATES and not self.group_field:
            raise InputError(
                tr('Related dates need their field. Choose it in "A map for each value of".')
            )
        if self.joins_fields and (len(self.fields) < 2 or self.question is not Question.VALUE):
            raise InputError(
                tr(
                    'Parts and surfaces are for the values of several fields. Choose "The value" '
                    'and tick "Also these fields", or else change RELATION.'
                )
            )

    @property
    def field_name(self) -> str:
        """Return the name of the field that is mapped."""
        return str(self.settings["FIELD"])

    @property
    def fields(self) -> list[str]:
        """Return all the fields that the run maps."""
        return list(self.settings.get("FIELDS") or [self.field_name])

    @property
    def group_field(self) -> str:
        """Return the field whose dates or groups each get a map, or nothing."""
        return str(self.settings.get("GROUP_FIELD") or "")

    @property
    def relation(self) -> Relation:
        """Return how the run's maps belong together."""
        return Relation(self.settings.get("RELATION", 0))

    @property
    def joins_fields(self) -> bool:
        """Return whether the run makes the maps of several fields agree."""
        return self.relation in OF_FIELDS

    @property
    def is_series(self) -> bool:
        """Return whether the run makes many maps: of dates or groups, or of related fields."""
        return bool(self.group_field) or self.joins_fields

    @property
    def key(self) -> str:
        """Return the name of the algorithm that answers the request."""
        single = "classes" if self.question is Question.CLASSES else "automatic"
        return "mapseries" if self.is_series else single

    @property
    def method(self) -> Method:
        """Return the method that answers the question."""
        if self.question is Question.CLASSES:
            return Classes()
        return Automatic(
            cutoffs=self.limit if self.limit is not None and self._is_chance else (),
            choice=self.settings.get("CHOICE"),
            kind=self.question.kind,
            statistic=self.settings.get("STATISTIC", "mean"),
            honour_samples=self.settings.get("HONOUR_SAMPLES", False),
            below=self.settings.get("BELOW", False),
        )

    @property
    def breaks(self) -> tuple[float, ...]:
        """Return the user's own colour breaks, or refuse them if they are not numbers."""
        return parse_list("BREAKS", self.settings.get("BREAKS", ""), Quiet(Feedback()))

    @property
    def title(self) -> str:
        """Return a few words that tell this map from others, such as "zinc above 500"."""
        if not self._is_chance:
            return ", ".join(self.fields)
        is_below = self.settings.get("BELOW")
        text = tr("{field} below {limit:.10g}") if is_below else tr("{field} above {limit:.10g}")
        return text.format(field=self.field_name, limit=self.limit)

    @property
    def outputs(self) -> dict[str, str]:
        """Return the outputs that are layers, the map first, each with its file's ending."""
        if self.is_series:
            outputs = {"OUTPUT": tr("series") + ".tif"}
            if self.joins_fields:  # each field would have had it by itself
                outputs["OUTPUT_STANDARD_ERROR"] = tr("standard error") + ".tif"
            if self.relation is Relation.DATES:
                outputs["OUTPUT_FILLED"] = tr("filled readings") + ".gpkg"
            return outputs | {"OUTPUT_TABLE": tr("scores") + ".gpkg"}
        if self._is_chance:
            return {"OUTPUT_PROBABILITY": tr("probability") + ".tif"}
        if self.question is Question.CLASSES:
            return {
                "OUTPUT": tr("classes") + ".tif",
                "OUTPUT_UNCERTAINTY": tr("uncertainty") + ".tif",
            }
        return {
            "OUTPUT": tr("estimate") + ".tif",
            "OUTPUT_STANDARD_ERROR": tr("standard error") + ".tif",
        }

    def parameters(self, destinations: dict[str, str]) -> dict[str, Any]:
        """Return the algorithm's parameters, leaving out those that have their default."""
        return self._parameters_of(self.key, destinations | {"FIELDS": self.fields})

    def next_samples(self, count: int, destinations: dict[str, str]) -> dict[str, Any]:
        """Return the parameters that plan more samples for this map, or to settle its limit."""
        aim = {"COUNT": count, "CUTOFF": self.limit if self._is_chance else None}
        return self._parameters_of("nextsamples", aim | destinations)

    def _parameters_of(self, key: str, more: dict[str, Any]) -> dict[str, Any]:
        given: dict[str, Any] = self.settings | self.method.record() | more
        return {
            name: int(given[name]) if isinstance(given[name], Kind) else given[name]
            for name, default in (
                (each.name(), each.defaultValue())
                for each in _algorithm(key).parameterDefinitions()
            )
            if given.get(name) not in (None, "", [], default)
        }

    def as_python(self) -> str:
        """Return the run as a call for QGIS's Python console, with temporary results."""
        temporary = dict.fromkeys(self.outputs, QgsProcessing.TEMPORARY_OUTPUT)
        return _algorithm(self.key).asPythonCommand(self.parameters(temporary), project_context())

    def as_command(self, destinations: dict[str, str]) -> str:
        """Return the run as a qgis_process command, which writes to these files."""
        return qgis_process_command(_algorithm(self.key), self.parameters(destinations))

    @property
    def _is_chance(self) -> bool:
        return self.question is Question.CHANCE


def _algorithm(key: str) -> Any:
    return QgsApplication.processingRegistry().algorithmById(f"jazida:{key}")
