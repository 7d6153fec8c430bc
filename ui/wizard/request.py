"""What the user has asked the wizard for, as a Processing algorithm and its parameters."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any

from qgis.core import QgsApplication, QgsProcessing

from ...core.automatic.box_cox import BoxCoxPower
from ...core.automatic.choice import Choice
from ...core.base.messages import InputError, tr
from ...core.samples.kinds import Kind
from ...core.variogram.text import parse_model
from ...core.variogram.variable import Transform
from ...workflows.methods.automatic import Automatic
from ...workflows.methods.classes import Classes
from ...workflows.methods.method import Method
from ..context import project_context
from ..workbench.handover import ChosenModel
from .command import qgis_process_command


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
    """A Request holds the wizard's answers, and turns them into a run of an algorithm."""

    samples: dict[str, Any]  # these two are parameters of the algorithms
    area: dict[str, Any] = field(default_factory=dict)
    question: Question = Question.VALUE
    limit: float | None = None
    more_fields: tuple[str, ...] = ()
    group_field: str = ""
    choice: str = ""  # from the workbench

    @property
    def is_series(self) -> bool:
        """Return whether several maps are asked for, by more fields or by groups."""
        return bool(self.more_fields or self.group_field) and self.question is not Question.CLASSES

    @property
    def key(self) -> str:
        """Return the name of the algorithm that answers the request."""
        single = "classes" if self.question is Question.CLASSES else "automatic"
        return "mapseries" if self.is_series else single

    @property
    def method(self) -> Method:
        """Return the method that answers the question, and refuse a chance without a limit."""
        if self.question is Question.CLASSES:
            return Classes()
        if self.question is Question.CHANCE and self.limit is None:
            raise InputError(tr("Type the limit whose chance you want."))
        cutoffs = () if self.limit is None or self.question is not Question.CHANCE else self.limit
        return Automatic(cutoffs, (), self.choice, self.question.kind)

    def parameters(self) -> dict[str, Any]:
        """Return the algorithm's parameters, leaving out those that have their default."""
        given = self.samples | self.area | self.method.record() | {"CHOICE": self.choice}
        outputs = ["OUTPUT", "OUTPUT_STANDARD_ERROR", "REPORT"]
        if self.is_series:
            given |= {
                "FIELDS": [given["FIELD"], *self.more_fields],
                "GROUP_FIELD": self.group_field,
            }
            outputs = ["OUTPUT", "OUTPUT_TABLE"]
        elif self.question is Question.CLASSES:
            outputs[1] = "OUTPUT_UNCERTAINTY"
        elif self.question is Question.CHANCE:
            outputs[:2] = ["OUTPUT_PROBABILITY"]
        given |= dict.fromkeys(outputs, QgsProcessing.TEMPORARY_OUTPUT)
        return {
            name: int(given[name]) if isinstance(given[name], Kind) else given[name]
            for name, default in (
                (each.name(), each.defaultValue())
                for each in self._algorithm.parameterDefinitions()
            )
            if given.get(name) not in (None, "", default)
        }

    def as_python(self) -> str:
        """Return the run as a call for QGIS's Python console."""
        return self._algorithm.asPythonCommand(self.parameters(), project_context())

    def as_command(self) -> str:
        """Return the run as a qgis_process command."""
        return qgis_process_command(self._algorithm, self.parameters())

    @property
    def _algorithm(self) -> Any:
        return QgsApplication.processingRegistry().algorithmById(f"jazida:{self.key}")


def choice_of(chosen: ChosenModel) -> str:
    """Return the automatic map's CHOICE text that makes it use the workbench's model."""
    transform, drift = chosen.variable.transform, chosen.variable.drift
    if chosen.is_joint or transform in (Transform.NORMAL_SCORES, Transform.INDICATOR):
        raise InputError(
            tr(
                "This map takes a model of one field's values or logarithms. Change the tab, or "
                '"Variogram of".'
            )
        )
    model = parse_model(chosen.values["VARIOGRAM"])
    model.require_sill(tr("The automatic map"))
    return str(Choice(model, BoxCoxPower(0.0 if transform.has_logarithm else 1.0), drift.degree))
