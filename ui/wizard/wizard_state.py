"""The wizard's samples and preview, and the work that keeps them up to date. It owns no widget."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...algorithms.feedback import ProcessingFeedback
from ...algorithms.parameters import methods, region
from ...algorithms.parameters.samples import SampleSource, sample_source
from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.base.setting_names import keys_in
from ...core.samples.kinds import Kind
from ...formats.tables.table import PointTable
from ...workflows.data.dataset import Dataset
from ...workflows.data.fields import ranked_by_cells
from ...workflows.data.sample_checks import warn_of_bearings
from ...workflows.data.series_groups import DateGrouping, groups_of, suggest_wider_dates
from ...workflows.mapping.region import Region
from ...workflows.mapping.suspects import Screening
from ...workflows.methods.run_options import Outliers, RunOptions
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

    def __init__(self) -> None:
        super().__init__()
        self.inspection: Inspection | None = None
        self.preview: Preview | None = None
        self.warnings: list[str] = []  # of the preview
        self.grid: str = ""  # a sentence on the cells that the map will have
        self.error = ""  # why there is no preview, and could be no map
        self.tasks = Tasks()
        self.tasks.failed.connect(self.refuse)

    def clear(self) -> None:
        """Stop all work, and forget the samples and the preview."""
        self.tasks.stop()
        self.inspection = None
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
        """Start making a preview of the request. A series is previewed by its first map.

        The `others` are the fields that are mapped too. They are only read, to find their errors.
        """
        self._forget_preview()
        form, method, settings = form_with(request.settings), request.method, request.settings
        samples = sample_source(form, may_be_uncertain=True).of_kind(request.question.kind)
        grid, rasters = region.grid(form), methods.drift_rasters(form)
        outliers = Outliers(settings.get("OUTLIERS", 0))

        def work(feedback: ProcessingFeedback) -> tuple[Preview, str]:
            field, quiet = samples.field, Quiet(feedback)
            table = samples.source.points([field, *others, settings.get("GROUP_FIELD")], quiet)
            for other in others:
                Dataset.from_table(table, other, samples.reading, None, quiet)
            if request.is_series:
                table, field = _first_group(table, request, feedback)
            data = Dataset.from_table(table, field, samples.reading, None, quiet)
            data, where = data.with_covariates(rasters), grid.read(feedback)
            cells = _describe_grid(where, data, feedback)
            options = RunOptions(feedback=feedback, outliers=outliers)
            return Preview.of(data, method, replace(where, pixel_size=None), options), cells

        def done(found: tuple[Preview, str], feedback: ProcessingFeedback) -> None:
            (self.preview, self.grid), self.warnings = found, feedback.warnings
            self.previewed.emit()

        self.tasks.start(tr("Making a preview…"), work, done)
        self.previewed.emit()

    def refuse(self, reason: str) -> None:
        """Drop the preview, because no map can be made as things stand."""
        self._forget_preview()
        self.error = reason
        self.previewed.emit()

    def _forget_preview(self) -> None:
        self.tasks.cancel(tr("Making a preview…"))
        self.preview, self.warnings, self.grid, self.error = None, [], "", ""


def _describe_grid(where: Region, data: Dataset, feedback: Feedback) -> str:
    """Lay out the real map's grid, which refuses one that is too large, and describe it."""
    grid = where.layout(data, feedback).grid
    return tr("The map will have {columns} by {rows} cells, of size {size:g}.").format(
        columns=grid.columns, rows=grid.rows, size=grid.cell_width
    )


def _first_group(table: PointTable, request: Request, feedback: Feedback) -> tuple[PointTable, str]:
    """Return the rows of a series' first map, and the name that their field then has."""
    field, group = request.field_name, request.settings["GROUP_FIELD"]
    cells, dates_by = table.column(group), DateGrouping(request.settings["GROUP_DATES_BY"])
    groups = groups_of(group, cells, feedback, dates_by)
    if not groups:
        raise InputError(tr('The field "{name}" is empty. Choose another.').format(name=group))
    suggest_wider_dates(group, cells, groups, dates_by, feedback)
    # The series skips a group that is too small for a map, so that must not stop the preview.
    most = max(len(each.rows) for each in groups)
    first = next(each for each in groups if len(each.rows) >= most / 2)
    table, name = table.take(first.rows, [field]), f"{field}, {first.name}"
    return replace(table, columns={name: table.column(field)}), name


def _inspect(samples: SampleSource, outliers: Outliers, feedback: ProcessingFeedback) -> Inspection:
    try:
        data = samples.read(feedback)
    except InputError as error:
        return _as_classes(samples, feedback) or Inspection(None, [], [error.text])
    warn_of_bearings(data.name, data.samples, feedback)
    if "KIND" in keys_in(" ".join(feedback.warnings)):  # as quantities, 359 would contradict 1
        return Inspection(data, feedback.notes, feedback.warnings)
    screening = Screening.of(data, RunOptions(feedback=feedback, outliers=outliers))
    return Inspection(screening.used, feedback.notes, feedback.warnings, suspect_ids(screening))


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
