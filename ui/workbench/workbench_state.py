"""The workbench's state, and the work that keeps it up to date. It owns no widget."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any, Callable

from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...algorithms.feedback import ProcessingFeedback, with_labels
from ...algorithms.form import Form
from ...algorithms.parameters.samples import SampleSource, sample_source
from ...algorithms.parameters.variogram import variogram_source
from ...core.base.messages import InputError, tr
from ...core.variogram.least_squares import Parameter, Weighting, fit_least_squares
from ...core.variogram.model import Model
from ...core.variogram.text import parse_model
from ...workflows.exploration.study import Check, Study
from ...workflows.exploration.suggestion import DIGITS, Suggestion
from ..context import project_context
from ..tasks import Tasks

_PAUSE_BEFORE_CHECK = 150  # ms after the last edit


def form_with(values: Mapping[str, Any]) -> Form:
    """Return a form that reads these values as an algorithm would, in the current project."""
    return Form(values, project_context())


def _samples(form: Form) -> SampleSource:
    return sample_source(form).in_any_dimensions(form, by_shapes=True).with_cap(form)


class WorkbenchState(QObject):
    """WorkbenchState holds the study, the model and its history, and signals their changes."""

    changed = pyqtSignal()  # the study or the model
    edited = pyqtSignal()  # the model, at the user's wish
    suggested = pyqtSignal()  # which leaves the model's scores as they are
    checked = pyqtSignal(object)
    outdated = pyqtSignal()  # all that has been told so far
    told = pyqtSignal(str, bool)  # a message, and whether it is a warning

    def __init__(self) -> None:
        super().__init__()
        form = Form()
        _samples(form), variogram_source(form)
        self.definitions = form.definitions  # with their labels, help and defaults
        self.study: Study | None = None
        self.model: Model | None = None
        self.suggestion: Suggestion | None = None
        self.earlier: list[Model] = []  # these two are for undo and redo
        self.later: list[Model] = []
        self._on_samples: ProcessingFeedback | None = None  # what reading them told
        self.values: dict[str, Any] = {}  # that the study was asked for with
        self.source: Any = None  # its QGIS layer
        self.tasks = Tasks()
        self.tasks.failed.connect(self.warn)
        self._pause = QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(self._check)

    @property
    def is_busy(self) -> bool:
        """Return whether a task is running, or a check is about to start."""
        return self.tasks.is_busy or self._pause.isActive()

    def warn(self, text: str) -> None:
        """Signal a warning, calling each parameter in it by its label."""
        self.told.emit(with_labels(text, self.definitions), True)

    def clear(self) -> None:
        """Stop all work and forget the samples, but keep the model."""
        self._pause.stop()
        self.tasks.stop()
        self.study = self.source = self.suggestion = self._on_samples = None
        self.changed.emit()
        self.checked.emit(None)

    def load(self, values: dict[str, Any]) -> None:
        """Start computing the study for these parameters, and then a suggested model.

        The layer is read again only after `clear`.
        """
        form, known = form_with(values), self.study.data if self.study else None
        try:
            samples, given = _samples(form), variogram_source(form)
        except InputError as error:
            self.warn(error.text)
            return
        self.values, self.source = values, samples.source.layer

        def work(feedback: ProcessingFeedback) -> Study:
            data = known or samples.read(feedback, given.weight_field)
            return Study.of(data.with_covariates(given.drift_rasters), given.settings, feedback)

        self.start_study(work)

    def start_study(self, work: Callable[[ProcessingFeedback], Study]) -> None:
        """Start computing a study in this way, and then a suggested model."""

        def done(study: Study, feedback: ProcessingFeedback) -> None:
            self.study, self.suggestion = study, None
            self._on_samples = self._on_samples or feedback
            self._relay(feedback)
            self.changed.emit()
            self.tasks.start(tr("Looking for a model…"), partial(Suggestion.of, study), suggested)
            if self.model:
                self._pause.start(0)

        def suggested(suggestion: Suggestion, _: ProcessingFeedback) -> None:
            self.suggestion = suggestion
            if self.model is None:
                self.propose(suggestion.simple.model, wished=False)
            self.suggested.emit()

        self.tasks.start(tr("Computing the variogram…"), work, done)

    def forget_model(self) -> None:
        """Drop the model, and its history of edits."""
        self.model, self.earlier, self.later = None, [], []

    def propose(self, model: Model, wished: bool = True, continues: bool = False) -> None:
        """Make this the current model. `wished` means that the user asked for it.

        If it `continues` the last change, as a drag does, the two are undone together.
        """
        if wished and self.model and model != self.model and not continues:
            self.earlier, self.later = [*self.earlier, self.model], []
        self._show(model, wished)

    def undo(self) -> None:
        """Go back to the model before the last edit."""
        self._step(self.earlier, self.later)

    def redo(self) -> None:
        """Bring back the edit that was last undone."""
        self._step(self.later, self.earlier)

    def _step(self, source: list[Model], store: list[Model]) -> None:
        if source and self.model:
            store.append(self.model)
            self._show(source.pop(), True)

    def _show(self, model: Model, wished: bool) -> None:
        self.tasks.cancel(tr("Fitting…"), tr("Validating…"))
        self.model = model
        self._pause.start(_PAUSE_BEFORE_CHECK)
        self.changed.emit()
        if wished:
            self.outdated.emit()  # what was said of the last model
            if self._on_samples:
                self._relay(self._on_samples)
            self.edited.emit()

    def propose_text(self, text: str, wished: bool = True) -> None:
        """Make this text the current model, or warn of what is wrong with it."""
        try:
            self.propose(parse_model(text), wished)
        except InputError as error:
            self.warn(error.text)

    def fit(self, weighting: Weighting, locked: set[Parameter]) -> None:
        """Start fitting the model's unlocked numbers to the lags, by least squares."""

        def done(fitted: Model, feedback: ProcessingFeedback) -> None:
            self.propose(fitted)
            self._relay(feedback)

        if self.study and self.model:
            lags = self.study.lags_to_fit(self.model)
            work = partial(fit_least_squares, self.model, lags, weighting, locked, digits=DIGITS)
            self.tasks.start(tr("Fitting…"), work, done)

    def _check(self) -> None:
        def done(check: Check, feedback: ProcessingFeedback) -> None:
            self.checked.emit(check)
            for warning in feedback.warnings:
                self.warn(warning)

        if self.study and self.model:
            study, model = self.study, self.model
            self.tasks.start(
                tr("Validating…"), lambda feedback: Check.of(study, model, feedback), done
            )

    def _relay(self, feedback: ProcessingFeedback) -> None:
        for note in feedback.notes:
            self.told.emit(note, False)
        for warning in feedback.warnings:
            self.warn(warning)
