"""The work behind the wizard's preview, which reads a request as its algorithm will."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ...algorithms.parameters import methods, region
from ...algorithms.parameters.more_samples import more_samples
from ...algorithms.parameters.routes import route_source
from ...algorithms.parameters.run_options import run_options_source
from ...algorithms.parameters.samples import sample_source
from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...formats.tables.table import PointTable
from ...workflows.data.dataset import Dataset
from ...workflows.data.series_groups import DateGrouping, groups_of, suggest_wider_dates
from ...workflows.mapping.mask_advice import advise_on_mask
from ...workflows.mapping.region import Region
from ...workflows.methods.run_options import RunOptions
from ...workflows.products.preview import Preview
from ...workflows.products.series_fields import hint_at_related_fields
from ...workflows.products.series_maps import SeriesMaps
from ...workflows.products.series_members import SeriesSettings, members_of
from ...workflows.products.series_preview import preview_in_series
from ...workflows.validation.barrier_trial import BarrierTrial, mask_has_gaps
from ..workbench.workbench_state import form_with
from .request import Question, Request


class Previewed(NamedTuple):
    """Previewed holds a preview, with what was learnt of its samples and its area on the way."""

    preview: Preview
    grid: str  # a sentence on the cells that the map will have
    data: Dataset  # the samples of the map that is shown, with straight distances
    where: Region
    has_gaps: bool  # whether many neighbours lie across a gap in the mask


class PreviewJob:
    """A PreviewJob is made on the main thread, where it may touch layers, and runs on any other.

    The `others` are the fields that are mapped too. Unless they are related, they are only read, to
    find their errors.
    """

    def __init__(self, request: Request, others: Sequence[str]) -> None:
        form = form_with(request.settings)
        self._request, self._others, self._method = request, others, request.method
        self._samples = sample_source(form, may_be_uncertain=True).of_kind(request.question.kind)
        self._grid, self._routes = region.grid(form), route_source(form)
        self._rasters, self._classes = methods.drift_rasters(form), methods.class_rasters(form)
        self._own_values, self._options = methods.drift_fields(form), run_options_source(form)
        self._more = more_samples(form)

    def preview(self, feedback: Feedback) -> Previewed:
        """Read the samples, and make the preview. A series is previewed by its first map."""
        request, quiet = self._request, Quiet(feedback)
        names = [request.field_name, *self._others, request.group_field, *self._own_values]
        table, where = self._samples.source.points(names, quiet), self._grid.read(feedback)
        for other in self._others:
            Dataset.from_table(table, other, self._samples.reading, None, quiet)
        # A related series gives the warnings on its groups by itself.
        data = self._shown_samples(table, quiet if request.relation else feedback)
        make = self._related if request.relation else self._alone
        preview, grid = make(table, data, where, feedback)
        # A centreline already keeps the reaches of a channel apart.
        is_straight = self._routes.centreline is None
        has_gaps = is_straight and mask_has_gaps(data, where, self._run_options(quiet))
        return Previewed(preview, grid, data, where, has_gaps)

    def barrier_trial(self, found: Previewed, feedback: Feedback) -> str:
        """Say whether the map predicts better with its mask as a barrier, or why it can't tell."""
        options = self._run_options(feedback)
        try:
            return BarrierTrial.of(found.data, self._method, found.where, options).sentence
        except InputError as error:  # which is no reason to refuse the map as it is set
            return error.text

    def _run_options(self, feedback: Feedback) -> RunOptions:
        given = self._options
        return RunOptions(limits=given.limits, feedback=feedback, outliers=given.outliers)

    def _shown_samples(self, table: PointTable, feedback: Feedback) -> Dataset:
        field = self._request.field_name
        if self._request.group_field:
            table, field = self._first_group(table, feedback)
        data = Dataset.from_table(table, field, self._samples.reading, None, Quiet(feedback))
        data = data.with_covariates(self._rasters, self._classes, self._own_values)
        return self._more.added_to(data, feedback)

    def _first_group(self, table: PointTable, feedback: Feedback) -> tuple[PointTable, str]:
        """Return the rows of a series' first map, and the name that their field then has."""
        field, group = self._request.field_name, self._request.group_field
        cells, dates_by = table.column(group), self._dates_by
        groups = groups_of(group, cells, feedback, dates_by)
        if not groups:
            raise InputError(tr('The field "{name}" is empty. Choose another.').format(name=group))
        suggest_wider_dates(group, cells, groups, dates_by, feedback)
        # The series skips a group that is too small for a map, so that must not stop the preview.
        most = max(len(each.rows) for each in groups)
        first = next(each for each in groups if len(each.rows) >= most / 2)
        table, name = table.take(first.rows, [field, *self._own_values]), f"{field}, {first.name}"
        return replace(table, columns={**table.columns, name: table.column(field)}), name

    @property
    def _dates_by(self) -> DateGrouping:
        return DateGrouping(self._request.settings.get("GROUP_DATES_BY", 0))

    def _alone(
        self, table: PointTable, data: Dataset, where: Region, feedback: Feedback
    ) -> tuple[Preview, str]:
        """Preview a map that no other informs, and describe its grid."""
        quiet, grid = Quiet(feedback), _describe_grid(where, data, feedback)
        if self._others and self._request.question is Question.VALUE:
            fields = [self._request.field_name, *self._others]
            apart = SeriesSettings(fields, reading=self._samples.reading)
            hint_at_related_fields(list(members_of(table, apart, quiet)), feedback)
        data = data.routed(self._routes.read(feedback, where), feedback)
        if where.mask is not None:
            advise_on_mask(data, where.polygon(data, quiet), feedback)
        coarse = replace(where, pixel_size=None)
        return Preview.of(data, self._method, coarse, self._run_options(feedback)), grid

    def _related(
        self, table: PointTable, _: Dataset, where: Region, feedback: Feedback
    ) -> tuple[Preview, str]:
        """Preview one of several related maps, which must all be fitted, and describe its grid."""
        request = self._request
        settings = SeriesSettings(
            request.fields,
            request.group_field,
            self._method,
            reading=self._samples.reading,
            covariates=self._rasters,
            dates_by=self._dates_by,
            relation=request.relation,
            class_covariates=self._classes,
            drift_fields=self._own_values,
            routes=self._routes.read(feedback, where),
        )
        series = SeriesMaps(table, settings, self._run_options(feedback))
        grid = _describe_grid(where, series.places, feedback)
        series.fit(where)
        return preview_in_series(series, request.field_name, where, feedback), grid


def _describe_grid(where: Region, data: Dataset, feedback: Feedback) -> str:
    """Lay out the real map's grid, which refuses one that is too large, and describe it."""
    grid = where.layout(data, feedback).grid
    return tr("The map will have {columns} by {rows} cells, of size {size:g}.").format(
        columns=grid.columns, rows=grid.rows, size=grid.cell_width
    )
