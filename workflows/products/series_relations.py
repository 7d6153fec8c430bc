"""Choosing how the maps of a series work together, and hinting at a relation that was not set."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.base.messages import Feedback, tr
from ...core.estimators.base import Output
from ...core.samples.kinds import Kind
from ..data.dataset import Dataset
from ..methods.run_options import RunOptions
from .series_dates import RelatedDates
from .series_fields import PartsOfAWhole, StackedSurfaces, hint_at_related_fields
from .series_members import Member, Relation, SeriesSettings
from .series_related import RelatedMaps

_KINDS = {
    Relation.NONE: RelatedMaps,
    Relation.DATES: RelatedDates,
    Relation.PARTS: PartsOfAWhole,
    Relation.SURFACES: StackedSurfaces,
}
# Dates look like those of a network if the usual one has a share of all the places between these.
_FEWEST_READ, _MOST_READ = 0.4, 0.97


def related_maps(
    members: Sequence[Member], settings: SeriesSettings, options: RunOptions, places: Dataset
) -> RelatedMaps:
    """Return what relates the maps of a series, or refuse a relation that doesn't suit them."""
    if settings.relation is Relation.NONE and settings.method.reads is Kind.QUANTITY:
        if settings.output is Output.ESTIMATE:
            hint_at_related_fields(members, options.feedback)
        _hint_at_dates(members, places, options.feedback)
    return _KINDS[settings.relation](members, settings, options, places)


def _hint_at_dates(members: Sequence[Member], places: Dataset, feedback: Feedback) -> None:
    counts = [len(each.data) for each in members if each.data and each.group.period]
    if len(counts) < 3:
        return
    if _FEWEST_READ < (share := sum(counts) / len(counts) / len(places.points)) < _MOST_READ:
        feedback.info(
            tr(
                "The same stations are read on many dates, with {share:.0%} of the readings "
                "missing. To fill those from the other dates, set RELATION to dates."
            ).format(share=1 - share)
        )
