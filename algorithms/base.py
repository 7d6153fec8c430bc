"""What all the algorithms share: their description, and turning our errors into QGIS's."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from enum import Enum
from pathlib import Path
from typing import Any, ClassVar, NamedTuple

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
)
from qgis.PyQt.QtGui import QIcon

from ..core.messages import Cancelled, InputError, tr
from .feedback import with_labels
from .outputs.features import storable
from .parameters import Parameter
from .run import Run

ICONS = Path(__file__).parents[1] / "plugin" / "icons"

Outputs = dict[str, Any]


class Group(Enum):
    INTERPOLATION = "interpolation"
    SAMPLES = "samples"
    VALIDATION = "validation"
    RESERVES = "reserves"

    @property
    def label(self) -> str:
        return {
            Group.INTERPOLATION: tr("Interpolation"),
            Group.SAMPLES: tr("Samples and variograms"),
            Group.VALIDATION: tr("Validation"),
            Group.RESERVES: tr("Resources and reserves"),
        }[self]


class About(NamedTuple):
    title: str
    help: str  # its first sentence is the tooltip
    tags: str  # between commas


class Algorithm(QgsProcessingAlgorithm):
    key: ClassVar[str]  # the id after "jazida:"
    section: ClassVar[Group]
    returns_model: ClassVar[bool] = False

    def about(self) -> About:
        raise NotImplementedError

    def parameters(self) -> Iterable[Parameter]:
        raise NotImplementedError

    def numbers(self) -> Mapping[str, str]:
        """The names and labels of its numeric outputs."""
        return {}

    def texts(self) -> Mapping[str, str]:
        return {"VARIOGRAM": tr("Variogram model")} if self.returns_model else {}

    def compute(self, run: Run) -> Outputs:
        """Off the main thread. Files and layers that it writes are added to what it returns."""
        raise NotImplementedError

    def labelled(self, numbers: Mapping[str, float]) -> dict[str, float]:
        """For a report, without those that are unknown."""
        labels = self.numbers()
        return {labels[name]: value for name, value in numbers.items() if not math.isnan(value)}

    def name(self) -> str:
        return self.key

    def displayName(self) -> str:
        return self.about().title

    def shortHelpString(self) -> str:
        return self.about().help

    def shortDescription(self) -> str:
        return self.about().help.partition(". ")[0] + "."

    def tags(self) -> list[str]:
        return self.about().tags.split(", ")

    def groupId(self) -> str:
        return self.section.value

    def group(self) -> str:
        return self.section.label

    def svgIconPath(self) -> str:
        return str(ICONS / f"{self.section.value}.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, config: Any = None) -> None:
        for parameter in self.parameters():
            self.addParameter(parameter)
        for name, label in self.numbers().items():
            self.addOutput(QgsProcessingOutputNumber(name, label))
        for name, label in self.texts().items():
            self.addOutput(QgsProcessingOutputString(name, label))

    def prepareAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> bool:
        self._run = Run(self, parameters, context, feedback)
        return True

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> Outputs:
        run, self._run = self._run, None  # type: ignore[assignment]
        try:
            with run.started(context):
                results = self.compute(run)
        except Cancelled:
            return {}
        except InputError as error:
            raise QgsProcessingException(with_labels(str(error), self)) from None
        except MemoryError:
            raise QgsProcessingException(
                tr("The memory ran out. Lower MAX_POINTS, or close other programs.")
            ) from None
        return run.written | {name: storable(value) for name, value in results.items()}
