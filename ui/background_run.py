"""Running an algorithm as its dialog would, but without the dialog.

From QGIS 4.2, Processing's dialog shows itself as soon as it is made, so a hidden one can't serve.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Callable

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.gui import QgsGui
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QApplication

from ..algorithms.compat import ON_MAIN_THREAD
from ..core.base.messages import tr
from . import layer_tree
from .tasks import quiet_flags

_RUNNING: set[BackgroundRun] = set()  # QGIS's task only borrows the context and the feedback


@dataclass
class Outcome:
    """An Outcome is how a run ended: with results and their layers, an error, or cancelled."""

    results: dict[str, Any] = field(default_factory=dict)
    layer_ids: dict[str, str] = field(default_factory=dict)  # by the name of their output
    warnings: list[str] = field(default_factory=list)
    error: str = ""
    is_cancelled: bool = False

    def layer(self, output: str) -> Any:
        """Return the layer of an output, or None if the project has none, or no longer has it."""
        return QgsProject.instance().mapLayer(self.layer_ids.get(output, ""))


class _Log(QgsProcessingFeedback):
    """This log keeps the errors and the warnings apart, to be shown when the run has ended."""

    def __init__(self) -> None:
        super().__init__()
        self.errors: list[str] = []
        self.warnings: list[str] = []

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)
        super().reportError(error, fatalError)

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)
        super().pushWarning(warning)


class BackgroundRun:
    """A BackgroundRun runs an algorithm as a task, enters it in the history and loads its results.

    Outputs that `settings` lacks are skipped. `ended` gets the outcome once the layers have settled
    in the Layers panel, where the layer that was active still is.
    """

    def __init__(
        self, key: str, settings: dict[str, Any], ended: Callable[[Outcome], None]
    ) -> None:
        from processing import createContext  # another plugin, which may load after this one

        self._algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"jazida:{key}")
        self._ended, self._log = ended, _Log()
        self._context = createContext(self._log)
        self._parameters = dict(settings)
        for output in self._algorithm.destinationParameterDefinitions():
            path = self._parameters.setdefault(output.name(), None)
            if path and output.type() != "fileDestination":
                layer = QgsProcessingOutputLayerDefinition(path, QgsProject.instance())
                self._parameters[output.name()] = layer

    def start(self) -> None:
        """Start the task, and return at once. An algorithm that needs the main thread runs here."""
        self._enter_in_history()
        _RUNNING.add(self)
        given = self._parameters, self._context, self._log
        if self._algorithm.flags() & ON_MAIN_THREAD:
            QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
            try:
                results, succeeded = self._algorithm.run(*given)
            finally:
                QApplication.restoreOverrideCursor()
            self._finish(succeeded, results)
            return
        task = QgsProcessingAlgRunnerTask(self._algorithm, *given, *quiet_flags())
        if task.isCanceled():  # the algorithm could not be prepared
            self._finish(False, {})
            return
        task.executed.connect(self._finish)
        QgsApplication.taskManager().addTask(task)

    def _finish(self, succeeded: bool, results: dict[str, Any]) -> None:
        outcome, active = (
            Outcome(results, warnings=self._log.warnings),
            layer_tree.active_layer_id(),
        )
        if self._entry is not None:
            details = {**self._details, "results": results, "log": self._log.htmlLog()}
            QgsGui.historyProviderRegistry().updateEntry(self._entry, details)
        if self._log.isCanceled() and not self._log.errors:
            outcome.is_cancelled = True
        elif not (succeeded and self._load_layers(outcome)):
            outcome.error = " ".join(self._log.errors) or tr("The run failed. The log has more.")

        def end() -> None:
            _RUNNING.discard(self)
            layer_tree.activate(active)
            self._ended(outcome)

        # By then QGIS has also said "Task complete", which would cover whatever was said before.
        QTimer.singleShot(0, end)

    def _load_layers(self, outcome: Outcome) -> bool:
        """Add the run's layers to the project, and return whether all of them opened."""
        context = self._context
        for source, details in context.layersToLoadOnCompletion().items():
            layer = QgsProcessingUtils.mapLayerFromString(
                source, context, typeHint=details.layerTypeHint
            )
            if layer is None:
                self._log.reportError(tr("QGIS can't open {path}.").format(path=source))
                return False
            layer.setName(details.name)  # QGIS would take the file's, which says less
            context.temporaryLayerStore().takeMapLayer(layer)
            QgsProject.instance().addMapLayer(layer)
            outcome.layer_ids[details.outputName] = layer.id()
            if styling := details.postProcessor():
                styling.postProcessLayer(layer, context, self._log)
        return True

    def _enter_in_history(self) -> None:
        command = self._algorithm.asPythonCommand(self._parameters, self._context)
        self._entry = None
        if not hasattr(QgsGui, "historyProviderRegistry"):  # before QGIS 3.24
            from processing.core.ProcessingLog import ProcessingLog

            ProcessingLog.addToLog(command)
            return
        self._details = {
            "algorithm_id": self._algorithm.id(),
            "python_command": command,
            "parameters": self._algorithm.asMap(self._parameters, self._context),
        }
        self._entry, _ = QgsGui.historyProviderRegistry().addEntry("processing", self._details)
