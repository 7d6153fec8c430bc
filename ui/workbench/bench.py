"""The workbench's state, and the work that keeps it up to date. It owns no widget."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProject
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...algorithms.feedback import ProcessingFeedback, with_labels
from ...algorithms.inputs.samples import read_samples
from ...algorithms.run import Run
from ...algorithms.tools.variogram import VariogramAlgorithm
from ...core.messages import InputError, tr
from ...core.variogram.least_squares import Parameter, Weighting, fit_least_squares
from ...core.variogram.model import Model
from ...core.variogram.text import parse_model
from ..tasks import Tasks
from .study import Check, Study

_PAUSE_BEFORE_CHECK = 150  # ms after the last edit


class Bench(QObject):
    changed = pyqtSignal()  # the study or the model
    edited = pyqtSignal()  # the model, at the user's wish
    checked = pyqtSignal(object)
    told = pyqtSignal(str, bool)  # a message, and whether it is a warning

    def __init__(self) -> None:
        super().__init__()
        self.algorithm = VariogramAlgorithm().create()
        self.study: Study | None = None
        self.model: Model | None = None
        self.values: dict[str, Any] = {}  # that the study was asked for with
        self.source: Any = None  # its QGIS layer
        self.tasks = Tasks()
        self.tasks.failed.connect(self.warn)
        self._pause = QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(self._check)

    @property
    def is_busy(self) -> bool:
        return self.tasks.is_busy or self._pause.isActive()

    def warn(self, text: str) -> None:
        self.told.emit(with_labels(text, self.algorithm), True)

    def clear(self) -> None:
        """Forgets the samples, but not the model."""
        self._pause.stop()
        self.tasks.stop()
        self.study = self.source = None
        self.changed.emit()
        self.checked.emit(None)

    def new_run(self, values: dict[str, Any], algorithm: Any = None) -> Run:
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        return Run(algorithm or self.algorithm, values, context, QgsProcessingFeedback(False))

    def load(self, values: dict[str, Any]) -> None:
        """For these parameters of the algorithm. The layer is read again only after `clear`."""
        run, layer = self.new_run(values), self.study.layer if self.study else None
        self.values, self.source = values, run.layers["INPUT"]

        def work(feedback: ProcessingFeedback) -> Study:
            run.feedback = feedback
            return Study.of(run, layer or read_samples(run))

        def done(study: Study, feedback: ProcessingFeedback) -> None:
            self.study = study
            self._relay(feedback)
            self.changed.emit()
            if self.model is None:
                self.fit_automatically(wished=False)
            else:
                self._pause.start(0)

        self.tasks.start(tr("Computing the variogram…"), work, done)

    def propose(self, model: Model, wished: bool = True) -> None:
        self.tasks.cancel(tr("Fitting…"), tr("Validating…"))
        self.model = model
        self._pause.start(_PAUSE_BEFORE_CHECK)
        self.changed.emit()
        if wished:
            self.edited.emit()

    def propose_text(self, text: str, wished: bool = True) -> None:
        try:
            self.propose(parse_model(text), wished)
        except InputError as error:
            self.warn(str(error))

    def fit_automatically(self, wished: bool = True) -> None:
        def done(model: Model, feedback: ProcessingFeedback) -> None:
            self.propose(model, wished)
            self._relay(feedback)

        if self.study:
            self.tasks.start(tr("Fitting…"), self.study.variable.automatic_model, done)

    def fit(self, weighting: Weighting, locked: set[Parameter]) -> None:
        if self.study and self.model:
            model, lags = self.model, self.study.lags_to_fit(self.model)
            self.tasks.start(
                tr("Fitting…"),
                lambda feedback: fit_least_squares(model, lags, weighting, locked, feedback),
                lambda fitted, _: self.propose(fitted),
            )

    def _check(self) -> None:
        def done(check: Check, feedback: ProcessingFeedback) -> None:
            self.checked.emit(check)
            self._relay(feedback)

        if self.study and self.model:
            variable, model = self.study.variable, self.model
            self.tasks.start(
                tr("Validating…"), lambda feedback: Check.of(variable, model, feedback), done
            )

    def _relay(self, feedback: ProcessingFeedback) -> None:
        for note in feedback.notes:
            self.told.emit(note, False)
        for warning in feedback.warnings:
            self.warn(warning)
