"""Running a dialog's long work as QGIS tasks."""

from __future__ import annotations

import threading
import traceback
from typing import Any, Callable

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsProcessingFeedback, QgsTask
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..algorithms.feedback import ProcessingFeedback
from ..core.base.messages import Cancelled, InputError, tr

Work = Callable[[ProcessingFeedback], Any]


def quiet_flags() -> list[Any]:
    """Return the argument that keeps QGIS from announcing a task's end, from QGIS 3.26 on."""
    if Qgis.QGIS_VERSION_INT < 32600:
        return []
    return [QgsTask.Flag.CanCancel | QgsTask.Flag.Silent]


class _Task(QgsTask):
    """This QGIS task runs one function, and keeps its result or its error's text."""

    def __init__(self, title: str, work: Work, ended: Callable[[_Task], None]) -> None:
        super().__init__(title, *quiet_flags())
        self._work, self._ended = work, ended
        self._switch = QgsProcessingFeedback(False)
        self.feedback = ProcessingFeedback(self._switch)
        self.result: Any = None
        self.error = ""
        self.working = threading.Lock()

    def run(self) -> bool:
        with self.working:
            try:
                self.feedback.check()
                self.result = self._work(self.feedback)
            except Cancelled:
                return False
            except InputError as error:
                self.error = error.text
            except Exception as error:  # on this thread it would end QGIS
                self.error = tr("Unexpected error: {error}. The log has more.").format(error=error)
                QgsMessageLog.logMessage(
                    traceback.format_exc(), "Jazida", Qgis.MessageLevel.Critical
                )
        # Not False on an error, which the dialog shows: QGIS would announce it a second time.
        return True

    def cancel(self) -> None:
        self._switch.cancel()
        super().cancel()

    def finished(self, _: bool) -> None:
        self._ended(self)


class Tasks(QObject):
    """Tasks runs a dialog's work in the background. A task cancels an older one of its title."""

    busy_changed = pyqtSignal(str)  # what is running, or nothing
    failed = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self._current: dict[str, _Task] = {}
        self._alive: list[_Task] = []

    @property
    def is_busy(self) -> bool:
        """Return whether any task is still awaited."""
        return bool(self._current)

    def start(
        self, title: str, work: Work, done: Callable[[Any, ProcessingFeedback], None]
    ) -> None:
        """Start the work, and pass its result to `done` on the main thread.

        `done` is not called if the task fails or is cancelled.
        """

        def ended(task: _Task) -> None:
            self._alive.remove(task)
            if self._current.get(title) is task:
                del self._current[title]
                if task.error:
                    self.failed.emit(task.error)
                elif not task.feedback.is_cancelled():
                    done(task.result, task.feedback)
                self.busy_changed.emit(next(iter(self._current), ""))

        older, self._current[title] = self._current.get(title), _Task(title, work, ended)
        if older:
            older.cancel()
        self._alive.append(self._current[title])
        QgsApplication.taskManager().addTask(self._current[title])
        self.busy_changed.emit(title)

    def cancel(self, *titles: str) -> None:
        """Cancel the tasks with these titles, or all of them if none is named."""
        for title in titles or list(self._current):
            if title in self._current:
                self._current.pop(title).cancel()
        self.busy_changed.emit(next(iter(self._current), ""))

    def stop(self) -> None:
        """Cancel all tasks, and return only when none touches a layer any more."""
        self.cancel()
        for task in list(self._alive):
            with task.working:
                continue
