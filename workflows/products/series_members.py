"""The maps of a series one by one: their rows, their messages, and the model they may share."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import Any

import numpy as np

from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.base.numbers import format_number
from ...core.base.unused import warn_of_unused
from ...core.estimators.base import Output
from ...core.samples.kinds import Kind
from ...core.samples.samples import Samples
from ...core.space.space import Space
from ...core.variogram.automatic import fit_shared_automatically
from ...formats import naming
from ...formats.tables.table import PointTable
from ..data.dataset import Dataset
from ..data.polygons import Polygons
from ..data.reading import Reading, require_kind
from ..data.routes import Routes
from ..data.series_groups import DateGrouping, Group, groups_of, suggest_wider_dates
from ..mapping.fitted_map import FittedMap
from ..methods.automatic import Automatic
from ..methods.method import Method

MOST_MAPS = 1000
FEW = 30  # a group with fewer samples can't tell its own variogram


class Sharing(IntEnum):
    """Sharing says which of a field's groups share one model."""

    FEW = 0
    ALL = 1
    NONE = 2


class Relation(IntEnum):
    """A Relation says how the maps of a series belong together."""

    NONE = 0
    DATES = 1  # of one variable, read at the same stations
    PARTS = 2  # of a whole, such as sand, silt and clay
    SURFACES = 3  # that lie one under another, from the top down


@dataclass(frozen=True)
class SeriesSettings:
    """SeriesSettings say which maps a series has, and how each is read and estimated."""

    fields: Sequence[str]
    group_field: str = ""
    method: Method = field(default_factory=Automatic)
    sharing: Sharing = Sharing.FEW
    reading: Reading = field(default_factory=Reading)
    covariates: Any = None
    domains: Polygons | None = None
    domain_field: str | None = None
    soft_boundary: float = 0.0
    dates_by: DateGrouping = DateGrouping.EXACT
    relation: Relation = Relation.NONE
    class_covariates: Any = None
    drift_fields: Sequence[str] = ()
    routes: Routes = field(default_factory=Routes)

    def warn_of_unused(self, feedback: Feedback) -> None:
        """Warn of settings that have no effect, and of one cutoff that serves several fields."""
        if self.method.gives_below and not self.method.given_cutoffs:
            warn_of_unused(["BELOW"], tr("CUTOFFS is not set."), feedback)
        if self.sharing is not Sharing.FEW and not self.group_field:
            reason = tr("Only groups share a model, and GROUP_FIELD is not set.")
            warn_of_unused(["SHARE_MODEL"], reason, feedback)
        if self.method.given_quantiles:
            reason = tr("A series holds estimates or probabilities. Map each field by itself.")
            warn_of_unused(["QUANTILES"], reason, feedback)
        if self.domains is None and not self.domain_field:
            given = {"SOFT_BOUNDARY": self.soft_boundary}
            unused = [key for key, value in given.items() if value]
            warn_of_unused(unused, tr("DOMAINS is not set."), feedback)
        if len(cutoffs := self.method.given_cutoffs) == 1 and len(set(self.fields)) > 1:
            feedback.warn(
                tr(
                    "The one cutoff {cutoff} is applied to every field, though it may suit only "
                    "one. Give CUTOFFS a value for each of the FIELDS, in their order."
                ).format(cutoff=format_number(cutoffs[0]))
            )

    def variables(self) -> list[tuple[str, Method]]:
        """List each field with its method, which has only that field's cutoff."""
        cutoffs = self.method.given_cutoffs
        if len(cutoffs) < 2:
            return [(name, self.method) for name in dict.fromkeys(self.fields)]
        return [
            (name, self.method.with_settings({"CUTOFFS": (cutoff,)}))
            for name, cutoff in dict.fromkeys(zip(self.fields, cutoffs))
        ]

    def in_domains(self, data: Dataset, feedback: Feedback) -> Dataset:
        """Return one map's data set divided into the series' domains, if it has any."""
        if self.domains is None and not self.domain_field:
            return data
        return data.with_domains(
            self.domains, self.domain_field, soft_boundary=self.soft_boundary, feedback=feedback
        )

    def with_surroundings(self, data: Dataset, feedback: Feedback) -> Dataset:
        """Return one map's data set with the series' domains and covariates."""
        return self.in_domains(data, feedback).with_covariates(
            self.covariates, self.class_covariates, self.drift_fields
        )

    @property
    def sample_fields(self) -> list[str]:
        """The fields that each map reads besides its values: that of the domains, if it is one."""
        return [self.domain_field] if self.domain_field and self.domains is None else []

    @property
    def output(self) -> Output:
        """The output of the maps: the probability if there is a cutoff, or else the estimate."""
        if self.method.reads is Kind.CLASS:
            raise InputError(tr("A series can't map classes. Map each field by itself."))
        if len(self.method.given_cutoffs) not in (0, 1, len(self.fields)):
            raise InputError(
                tr(
                    "A series has one band for each map, so CUTOFFS takes one value for each of "
                    "the FIELDS, in their order. It has {given}, and they are {needed}."
                ).format(given=len(self.method.given_cutoffs), needed=len(self.fields))
            )
        return self.method.answer


@dataclass
class Member:
    """A Member is one map of a series, with its samples, its fit and its scores as they come."""

    field: str
    group: Group
    method: Method
    feedback: _OfOneMap
    data: Dataset | None = None
    fitted_map: FittedMap | None = None
    scores: tuple[float, float] = (math.nan, math.nan)  # its RMSE, and that of the mean alone
    note: str = ""  # the first sentence of its verdict, or why it was skipped
    verdict: str = ""
    gain: float = 1.0  # the share of its squared error that the related maps leave
    on_relation: str = ""  # a sentence for its verdict on what those do

    @contextmanager
    def skipped_if_it_fails(self) -> Iterator[None]:
        """Turn bad input within this context into a warning, and skip the map."""
        try:
            yield
        except InputError as error:
            self.data, self.fitted_map, self.note = None, None, error.text
            self.feedback.always_warn(tr("It was skipped. {cause}").format(cause=error.text))


class _OfOneMap(Quiet):
    """This feedback passes on each warning with its map's name, unless another map has given it."""

    def __init__(self, run: Feedback, name: str, told: set[str]) -> None:
        super().__init__(run)
        self.name, self._told = name, told

    def warn(self, text: str) -> None:
        """Pass on a warning, unless another map has already given it."""
        if text not in self._told:
            self._told.add(text)
            self.always_warn(text)

    def always_warn(self, text: str) -> None:
        """Pass on a warning with the map's name, even if another map has given it."""
        self._run.warn(f'"{self.name}": {text}')


def members_of(table: PointTable, settings: SeriesSettings, feedback: Feedback) -> Iterator[Member]:
    """Read the samples of each map of a series, by field and then by group."""
    fields, groups = settings.variables(), [Group("", np.arange(len(table)))]
    if not fields:
        raise InputError(tr("No field was chosen. Set FIELDS."))
    if settings.reading.z:
        raise InputError(
            tr("A series is of flat maps. In three dimensions, make each block model by itself.")
        )
    if settings.group_field:
        cells = table.column(settings.group_field)
        groups = groups_of(settings.group_field, cells, feedback, settings.dates_by)
        suggest_wider_dates(settings.group_field, cells, groups, settings.dates_by, feedback)
    elif settings.dates_by is not DateGrouping.EXACT:
        raise InputError(tr("GROUP_DATES_BY needs the field with the dates. Set GROUP_FIELD."))
    if len(fields) * len(groups) > MOST_MAPS:
        raise InputError(
            tr(
                "That makes {count} maps, and the limit is {most}. Choose fewer FIELDS, or a "
                "GROUP_FIELD with fewer values, or set GROUP_DATES_BY."
            ).format(count=len(fields) * len(groups), most=MOST_MAPS)
        )
    require_kind(settings.reading.kind, settings.method.reads)
    reading, told = replace(settings.reading, kind=settings.method.reads), set[str]()
    for name, method in fields:
        table.column(name)  # a name that the table lacks is a mistake, not a map to skip
        subject = name
        if cutoffs := method.given_cutoffs:
            (subject,) = naming.bands(Output.PROBABILITY, name, cutoffs, below=method.gives_below)
        for group in groups:
            title = ", ".join(filter(None, (subject, group.name)))
            member = Member(name, group, method, _OfOneMap(feedback, title, told))
            with member.skipped_if_it_fails():
                rows = table.take(
                    group.rows, [name, *settings.sample_fields, *settings.drift_fields]
                )
                data = Dataset.from_table(rows, name, reading, None, member.feedback)
                member.data = settings.with_surroundings(data, member.feedback)
            feedback.check()
            yield member


def share_one_model(
    members: list[Member], sharing: Sharing, space: Space, feedback: Feedback
) -> None:
    """Fit one model's shape to the groups of one field, and give it to those that share it."""
    modelled: list[tuple[Member, Samples]] = []
    for member in members if len(members) > 1 and sharing is not Sharing.NONE else ():
        with member.skipped_if_it_fails():
            samples = member.data and member.method.values_for_variogram(
                member.data.in_space(space)
            )
            modelled += [(member, samples)] if samples and np.ptp(samples.values) else []
    takers = [each for each in modelled if sharing is Sharing.ALL or len(each[1]) < FEW]
    if takers and len(modelled) > 1:
        shape = fit_shared_automatically([each for _, each in modelled], Quiet(feedback))
        for member, samples in takers:
            member.method = member.method.with_shared_variogram(shape, samples)
        feedback.info(
            tr(
                'Maps of "{name}" that share the shape of one model, fitted to all its groups: '
                "{count}. It is {model}."
            ).format(name=members[0].field, count=len(takers), model=shape.readable())
        )
