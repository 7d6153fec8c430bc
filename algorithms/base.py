"""What all the algorithms share: their description, and turning our errors into QGIS's."""

from __future__ import annotations

from collections.abc import Mapping
from enum import Enum
from pathlib import Path
from typing import Any, Callable, ClassVar, NamedTuple

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
)
from qgis.PyQt.QtGui import QIcon

from ..core.base.messages import Cancelled, InputError, tr
from ..core.base.unused import warn_of_unused
from . import run_record
from .delivery import Delivery
from .feedback import ProcessingFeedback, with_labels
from .form import Form
from .manual import manual_url
from .outputs.features import storable
from .outputs.reloading import reload_layers
from .search_words import search_words

ICONS = Path(__file__).parents[1] / "plugin" / "icons"

Outputs = Mapping[str, Any]  # the numbers and texts; the delivery knows the files and layers
Job = Callable[[Delivery], Outputs]  # runs off the main thread


class ToolboxGroup(Enum):
    """A ToolboxGroup is one of the folders that the toolbox lists the algorithms in."""

    FIRST = "first"
    SAMPLES = "samples"
    INTERPOLATION = "interpolation"
    VALIDATION = "validation"
    FINISHING = "finishing"
    DRILLING = "drilling"
    RESERVES = "reserves"

    @property
    def label(self) -> str:
        """The group's title. It is numbered in the order of the work, since QGIS sorts by it."""
        return {
            ToolboxGroup.FIRST: tr("1. Start here"),
            ToolboxGroup.SAMPLES: tr("2. Prepare and study the samples"),
            ToolboxGroup.INTERPOLATION: tr("3. Choose a method yourself"),
            ToolboxGroup.VALIDATION: tr("4. Check a result"),
            ToolboxGroup.FINISHING: tr("5. Finish a map"),
            ToolboxGroup.DRILLING: tr("6. Drill holes"),
            ToolboxGroup.RESERVES: tr("7. Resources and reserves"),
        }[self]


class About(NamedTuple):
    """An About holds the title, the help and the search tags of an algorithm."""

    title: str
    help: str  # its first sentence is the tooltip, which the toolbox searches too
    tags: str  # between commas


def with_checkable_fields(algorithm: Any, parameters: Mapping[str, Any]) -> dict[str, Any]:
    """Return the parameters for QGIS's check, which would take a field "Zn; total" for two."""
    fields = {each.name() for each in algorithm.parameterDefinitions() if each.type() == "field"}
    return {
        name: value.replace(";", ",") if name in fields and isinstance(value, str) else value
        for name, value in parameters.items()
    }


class Algorithm(QgsProcessingAlgorithm):
    """An Algorithm is the base of all Jazida's Processing algorithms.

    A subclass sets `key` and `section`, and implements `about` and `read`. This class answers
    QGIS's questions from those, runs the job, and turns our errors into QGIS's.
    """

    key: ClassVar[str]  # the id after "jazida:"
    section: ClassVar[ToolboxGroup]
    returns_model: ClassVar[bool] = False

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        raise NotImplementedError

    def read(self, form: Form) -> Job:
        """Declare the parameters, and return the work to do with their values."""
        raise NotImplementedError

    def numbers(self) -> Mapping[str, str]:
        """Return the label of each of its numeric outputs, by name."""
        return {}

    def texts(self) -> Mapping[str, str]:
        """Return the label of each of its text outputs, by name."""
        return {"VARIOGRAM": tr("Variogram model")} if self.returns_model else {}

    def name(self) -> str:
        """Return the id that follows "jazida:"."""
        return self.key

    def displayName(self) -> str:
        """Return the title that the toolbox shows."""
        return self.about().title

    def shortHelpString(self) -> str:
        """Return the help that the dialog shows."""
        return self.about().help

    def shortDescription(self) -> str:
        """Return the toolbox's tooltip, which is the first sentence of the help."""
        return self.about().help.partition(". ")[0] + "."

    def helpUrl(self) -> str:
        """Return the address of its section in the manual."""
        return manual_url("algorithms", self.key)

    def validateInputCrs(self, parameters: Any, context: Any) -> bool:
        """Accept inputs in different CRSs, without QGIS's warning."""
        return True  # every input is transformed as needed

    def checkParameterValues(self, parameters: Any, context: Any) -> Any:
        """Check the parameters as QGIS does, but allow a semicolon in a field's name."""
        return super().checkParameterValues(with_checkable_fields(self, parameters), context)

    def tags(self) -> list[str]:
        """Return the words that the toolbox's search finds it by."""
        return search_words(lambda: [self.displayName(), *self.about().tags.split(", ")])

    def groupId(self) -> str:
        """Return the id of its group in the toolbox."""
        return self.section.value

    def group(self) -> str:
        """Return the title of its group in the toolbox."""
        return self.section.label

    def svgIconPath(self) -> str:
        """Return the path of its group's icon."""
        name = "jazida" if self.section is ToolboxGroup.FIRST else self.section.value
        return str(ICONS / f"{name}.svg")

    def icon(self) -> QIcon:
        """Return its group's icon."""
        return QIcon(self.svgIconPath())

    def createInstance(self) -> Algorithm:
        """Return a fresh copy of the algorithm, as Processing needs for each run."""
        return type(self)()

    def initAlgorithm(self, config: Any = None) -> None:
        """Declare the parameters and outputs, by going through `read` without values."""
        form = Form()
        self.read(form)
        for parameter in form.definitions.values():
            self.addParameter(parameter)
        for name, label in self.numbers().items():
            self.addOutput(QgsProcessingOutputNumber(name, label))
        for name, label in self.texts().items():
            self.addOutput(QgsProcessingOutputString(name, label))

    def prepareAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> bool:
        """Read the parameters on the main thread, and keep the job or the error for later."""
        self._form = Form(parameters, context)
        self._job: Job | InputError | None
        try:
            self._job = self.read(self._form)
            self._facts = run_record.input_facts(self._form)
        except InputError as error:
            self._job = error  # raised here, QGIS would show it as a crash
        return True

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> dict[str, Any]:
        """Run the job, deliver its results, and return the outputs by name."""
        job, self._job = self._job, None  # it holds the sources open
        definitions = {each.name(): each for each in self.parameterDefinitions()}
        self._replaced, self._afterwards = [], []
        try:
            if not callable(job):
                raise job or Cancelled
            with Delivery(
                self.id(), self._form, context, ProcessingFeedback(feedback, definitions)
            ) as delivery:
                delivery.facts |= self._facts
                for name, reason in self._form.unused:
                    warn_of_unused([name], reason, delivery.feedback)
                self._form.report_doubtful_lists(delivery.feedback)
                outputs = job(delivery)
        except Cancelled:
            return {}
        except InputError as error:
            raise QgsProcessingException(with_labels(error.text, definitions)) from None
        except MemoryError:
            raise QgsProcessingException(
                tr("The memory ran out. Lower MAX_POINTS, or close other programs.")
            ) from None
        self._replaced, self._afterwards = delivery.replaced, delivery.afterwards
        results = delivery.hand_over() | {name: storable(value) for name, value in outputs.items()}
        delivery.feedback.finish()
        return results

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        """Reopen the loaded layers whose data the run has replaced."""
        reload_layers(self._replaced, context)
        while self._afterwards:
            self._afterwards.pop(0)()
        return {}
