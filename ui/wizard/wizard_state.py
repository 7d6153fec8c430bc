"""The wizard's samples and preview, and the work that keeps them up to date. It owns no widget."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...algorithms.feedback import ProcessingFeedback
from ...algorithms.parameters.region import clipping
from ...algorithms.parameters.samples import SampleSource, sample_source
from ...core.base.messages import InputError, Quiet, tr
from ...core.samples.kinds import Kind
from ...workflows.data.dataset import Dataset
from ...workflows.data.fields import ranked_by_cells
from ...workflows.data.sample_checks import warn_of_bearings
from ...workflows.data.series_groups import groups_of
from ...workflows.methods.run_options import RunOptions
from ...workflows.products.preview import Preview
from ..tasks import Tasks
from ..workbench.workbench_state import form_with
from .request import Request

_ROWS_TO_LOOK_AT = 300


class Inspection(NamedTuple):
    """An Inspection holds the samples as they were read, with the notes and flaws found."""

    data: Dataset | None  # None if the field can't be read
    notes: list[str]
    flaws: list[str]


class WizardState(QObject):
    """WizardState reads the samples and makes the preview in the background, and signals both."""

    field_found = pyqtSignal(str)
    inspected = pyqtSignal()
    previewed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.inspection: Inspection | None = None
        self.preview: Preview | None = None
        self.warnings: list[str] = []  # of the preview, or why there is none
        self.tasks = Tasks()
        self.tasks.failed.connect(self._failed)

    def clear(self) -> None:
        """Stop all work, and forget the samples and the preview."""
        self.tasks.stop()
        self.inspection, self.preview, self.warnings = None, None, []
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
        samples = sample_source(form_with(values))
        self.tasks.start(tr("Reading the samples…"), lambda log: _inspect(samples, log), done)

    def ask(self, request: Request) -> None:
        """Start making a preview of the request. A series is previewed by its first map."""
        self.tasks.cancel(tr("Making a preview…"))
        self.preview, self.warnings = None, []
        form = form_with(request.samples | request.area)
        samples, area = sample_source(form).of_kind(request.question.kind), clipping(form)

        def work(feedback: ProcessingFeedback) -> Preview:
            field, quiet = samples.field, Quiet(feedback)
            group = request.group_field if request.is_series else ""
            table = samples.source.points([field, group], quiet)
            if groups := group and groups_of(group, table.column(group), feedback):
                table = table.take(groups[0].rows, [field])
                name = f"{field}, {groups[0].name}"
                table, field = replace(table, columns={name: table.column(field)}), name
            data = Dataset.from_table(table, field, samples.reading, None, quiet)
            return Preview.of(
                data, request.method, area.read(feedback), RunOptions(feedback=feedback)
            )

        def done(preview: Preview, feedback: ProcessingFeedback) -> None:
            self.preview, self.warnings = preview, feedback.warnings
            self.previewed.emit()

        self.tasks.start(tr("Making a preview…"), work, done)
        self.previewed.emit()

    def _failed(self, text: str) -> None:
        self.warnings = [text]
        self.previewed.emit()


def _inspect(samples: SampleSource, feedback: ProcessingFeedback) -> Inspection:
    try:
        data = samples.read(feedback)
    except InputError as error:
        return _as_classes(samples, feedback) or Inspection(None, [], [error.text])
    warn_of_bearings(data.name, data.samples, feedback)
    return Inspection(data, feedback.notes, feedback.warnings)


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
