"""Running an algorithm as its dialog would, but without the dialog.

From QGIS 4.2, Processing's dialog shows itself as soon as it is made, so a hidden one can't serve.
"""

from __future__ import annotations

import time
from typing import Any, Callable

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingFeedback,
    QgsProcessingOutputHtml,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.gui import QgsGui

from ..core.base.messages import tr

_RUNNING: set[BackgroundRun] = set()  # QGIS's task only borrows the context and the feedback


class _Log(QgsProcessingFeedback):
    """This log keeps the errors apart, to be shown if the run fails."""

    def __init__(self) -> None:
        super().__init__()
        self.errors: list[str] = []

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)
        super().reportError(error, fatalError)


class BackgroundRun:
    """A BackgroundRun runs an algorithm as a task, enters it in the history and loads its results.

    Outputs that `settings` lacks are skipped. `done` gets the results, and `failed` the reason why
    there are none. Neither is called if the user cancels.
    """

    def __init__(
        self,
        key: str,
        settings: dict[str, Any],
        done: Callable[[dict[str, Any]], None],
        failed: Callable[[str], None],
    ) -> None:
        from processing import createContext  # another plugin, which may load after this one

        self._algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"jazida:{key}")
        self._done, self._failed, self._log = done, failed, _Log()
        self._context = createContext(self._log)
        self._parameters = dict(settings)
        for output in self._algorithm.destinationParameterDefinitions():
            path = self._parameters.setdefault(output.name(), None)
            if path and output.type() != "fileDestination":
                layer = QgsProcessingOutputLayerDefinition(path, QgsProject.instance())
                self._parameters[output.name()] = layer

    def start(self) -> None:
        """Start the task, and return at once."""
        self._enter_in_history()
        task = QgsProcessingAlgRunnerTask(
            self._algorithm, self._parameters, self._context, self._log
        )
        if task.isCanceled():  # the algorithm could not be prepared
            self._fail()
            return
        _RUNNING.add(self)
        task.executed.connect(self._finish)
        QgsApplication.taskManager().addTask(task)

    def _finish(self, succeeded: bool, results: dict[str, Any]) -> None:
        _RUNNING.discard(self)
        if self._log.isCanceled():
            return
        if self._entry is not None:
            details = {**self._details, "results": results, "log": self._log.htmlLog()}
            QgsGui.historyProviderRegistry().updateEntry(self._entry, details)
        if succeeded and self._load_layers():
            self._list_reports(results)
            self._done(results)
        else:
            self._fail()

    def _load_layers(self) -> bool:
        """Add the run's layers to the project, and return whether all of them opened."""
        context = self._context
        for source, details in context.layersToLoadOnCompletion().items():
            layer = QgsProcessingUtils.mapLayerFromString(
                source, context, typeHint=details.layerTypeHint
            )
            if layer is None:
                self._log.reportError(tr("QGIS can't open {path}.").format(path=source))
                return False
            details.setOutputLayerName(layer)
            context.temporaryLayerStore().takeMapLayer(layer)
            QgsProject.instance().addMapLayer(layer)
            if styling := details.postProcessor():
                styling.postProcessLayer(layer, context, self._log)
        return True

    def _fail(self) -> None:
        self._failed(" ".join(self._log.errors) or tr("The run failed. The log has more."))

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

    def _list_reports(self, results: dict[str, Any]) -> None:
        """Put each page in the Results Viewer."""
        from processing.core.ProcessingResults import resultsList

        for output in self._algorithm.outputDefinitions():
            if isinstance(output, QgsProcessingOutputHtml) and results.get(output.name()):
                resultsList.addResult(
                    icon=self._algorithm.icon(),
                    name=output.description(),
                    timestamp=time.localtime(),
                    result=results[output.name()],
                )
