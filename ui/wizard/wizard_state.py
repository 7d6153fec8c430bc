"""The wizard's samples and preview, and the work that keeps them up to date. It owns no widget."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...algorithms.feedback import ProcessingFeedback
from ...algorithms.parameters.samples import SampleSource, sample_source
from ...core.base.messages import InputError, tr
from ...core.base.setting_names import keys_in
from ...core.samples.kinds import Kind
from ...workflows.data.dataset import Dataset
from ...workflows.data.dataset_base import count_and_range
from ...workflows.data.fields import ranked_by_cells
from ...workflows.data.sample_checks import warn_of_bearings
from ...workflows.mapping.suspects import Screening
from ...workflows.methods.run_options import Outliers, RunOptions
from ...workflows.products.preview import Preview
from ..tasks import Tasks
from ..workbench.workbench_state import form_with
from .previewing import Previewed, PreviewJob
from .request import Request

_ROWS_TO_LOOK_AT = 300


class Inspection(NamedTuple):
    """An Inspection holds the samples as they were read, with the notes and flaws found."""

    data: Dataset | None  # None if the field can't be read
    notes: list[str]
    flaws: list[str]
    suspects: Sequence[int] = ()  # the ids of the features that look like mistakes


def suspect_ids(screening: Screening) -> list[int]:
    """Return the ids of the features behind the samples that look like mistakes."""
    if not len(screening.suspects):
        return []
    is_suspect = np.isfinite(screening.by_row()["score"])
    return np.unique(np.asarray(screening.data.table.feature_ids)[is_suspect]).tolist()


class WizardState(QObject):
    """WizardState reads the samples and makes the preview in the background, and signals both."""

    field_found = pyqtSignal(str)
    inspected = pyqtSignal()
    previewed = pyqtSignal()
    barrier_tried = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.inspection: Inspection | None = None
        self.preview: Preview | None = None
        self.warnings: list[str] = []  # of the preview
        self.grid: str = ""  # a sentence on the cells that the map will have
        self.has_gaps = False  # whether many neighbours lay across gaps in the last preview's mask
        self.on_barrier = ""  # a sentence on whether the mask predicts better as a barrier
        self.error = ""  # why there is no preview, and could be no map
        self.tasks = Tasks()
        self.tasks.failed.connect(self.refuse)

    def clear(self) -> None:
        """Stop all work, and forget the samples and the preview."""
        self.tasks.stop()
        self.inspection, self.has_gaps = None, False
        self._forget_preview()
        self.inspected.emit()
        self.previewed.emit()

    def find_field(self, layer: Any) -> None:
        """Start looking for the layer's likeliest value field, which `field_found` will carry."""
        source = sample_source(form_with({"INPUT": layer})).source

        def work(feedback: ProcessingFeedback) -> list[str]:
            return ranked_by_cells(
                source.points(source.fields.names(), feedback, most=_ROWS_TO_LOOK_AT)
            )

        self.tasks.start(
            tr("Reading the samples…"),
            work,
            lambda names, _: self.field_found.emit("".join(names[:1])),
        )

    def inspect(self, values: dict[str, Any]) -> None:
        """Start reading the samples that these parameters name. `inspected` signals the end."""

        def done(found: Inspection, _: ProcessingFeedback) -> None:
            self.inspection = found
            self.inspected.emit()

        self.clear()
        samples = sample_source(form_with(values), may_be_uncertain=True)
        outliers = Outliers(values["OUTLIERS"])
        self.tasks.start(
            tr("Reading the samples…"), lambda log: _inspect(samples, outliers, log), done
        )

    def ask(self, request: Request, others: Sequence[str] = ()) -> None:
        """Start making a preview of the request. The `others` are the fields that are mapped too.

        If its mask has gaps, that is then tried as a barrier, and `barrier_tried` signals the end.
        """
        self._forget_preview()
        job = PreviewJob(request, others)

        def done(found: Previewed, feedback: ProcessingFeedback) -> None:
            self.preview, self.grid, self.has_gaps = found.preview, found.grid, found.has_gaps
            self.warnings = list(dict.fromkeys(feedback.warnings))
            # A map of classes has no typical error to compare.
            if found.has_gaps and request.question.kind is not Kind.CLASS:
                self.on_barrier = trial_title()
                self.tasks.start(trial_title(), partial(job.barrier_trial, found), tried)
            self.previewed.emit()

        def tried(sentence: str, _: ProcessingFeedback) -> None:
            self.on_barrier = sentence
            self.barrier_tried.emit()

        self.tasks.start(tr("Making a preview…"), job.preview, done)
        self.previewed.emit()

    def refuse(self, reason: str) -> None:
        """Drop the preview, because no map can be made as things stand."""
        self._forget_preview()
        self.error = reason
        self.previewed.emit()

    def _forget_preview(self) -> None:
        self.tasks.cancel(tr("Making a preview…"), trial_title())
        self.on_barrier = ""
        self.preview, self.warnings, self.grid, self.error = None, [], "", ""


def trial_title() -> str:
    """Return the title of the task that tries the mask as a barrier."""
    return tr("Testing whether that predicts better…")


def _inspect(samples: SampleSource, outliers: Outliers, feedback: ProcessingFeedback) -> Inspection:
    try:
        data = samples.read(feedback)
    except InputError as error:
        return _as_classes(samples, feedback) or Inspection(None, [], [error.text])
    warn_of_bearings(data.name, data.samples, feedback)
    if "KIND" in keys_in(" ".join(feedback.warnings)):  # as quantities, 359 would contradict 1
        return Inspection(data, feedback.notes, feedback.warnings)
    screening = Screening.of(data, RunOptions(feedback=feedback, outliers=outliers))
    used, as_read = screening.used, count_and_range(data)
    notes = [count_and_range(used) if note == as_read else note for note in feedback.notes]
    return Inspection(used, notes, feedback.warnings, suspect_ids(screening))


def _as_classes(samples: SampleSource, feedback: ProcessingFeedback) -> Inspection | None:
    """Read the field as classes, or return None if it mostly holds numbers or can't be read."""
    try:
        data = samples.of_kind(Kind.CLASS).read(feedback)
    except InputError:
        return None
    names = data.classes.names.values()
    if sum(name.lstrip("<>-+ ")[:1].isdigit() for name in names) > len(names) / 2:
        return None
    note = tr("Using {count} samples, in {classes} classes.").format(
        count=len(data), classes=len(names)
    )
    return Inspection(data, [*feedback.notes, note], feedback.warnings)
