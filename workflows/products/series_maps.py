"""Reading, fitting and computing the maps of a series, for Processing and Python alike."""

from __future__ import annotations

import json
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...core.base.messages import InputError, Quiet, tr
from ...core.driver.engine import Tile
from ...core.estimators.base import Output
from ...formats import naming
from ...formats.tables.table import PointTable, with_z
from ..data.dataset import Dataset
from ..data.series_groups import Period
from ..mapping.fit_checks import require_blocks
from ..mapping.fitted_map import FittedMap
from ..mapping.mask_advice import advise_on_mask
from ..mapping.raster_stream import RasterStream, metadata_of
from ..mapping.region import Region
from ..methods.run_options import RunOptions
from ..methods.value_limits import ValueLimits
from ..validation.quantity_validation import Validation
from ..validation.verdict import Verdict
from .series_members import Member, SeriesSettings, members_of, share_one_model
from .series_relations import related_maps

_OF_A_BOX = ("EXTENT", "TEMPLATE")  # the settings that may cut a map short of its hull


class SeriesMaps:
    """SeriesMaps holds the samples of each map of a series, and after `fit` their fits.

    Its `places` are those of all the samples together, from which the maps' one grid is laid out.
    """

    def __init__(self, table: PointTable, settings: SeriesSettings, options: RunOptions) -> None:
        self._settings, self._options, self._output = settings, options, settings.output
        settings.warn_of_unused(options.feedback)
        self._members = list(members_of(table, settings, options.feedback))
        read = [each.data.points for each in self._members if each.data]
        if not read:
            raise self._nothing()
        points = np.unique(np.vstack(read), axis=0)
        everywhere = PointTable(with_z(points), {}, table.crs)
        self.places = Dataset.without_values(everywhere, Quiet(options.feedback))
        first = next(each.data for each in self._members if each.data)
        self.places.covariates = first.covariates  # whose files no output may overwrite
        # All the maps share one terrain, so that a shared model means the same in each.
        self.places = self.places.routed(settings.routes, options.feedback)
        for member in self._members:
            with member.skipped_if_it_fails():
                if member.data and self.places.placement:
                    member.data = member.data.on(self.places.placement.terrain, member.feedback)
        self._related = related_maps(self._members, settings, options, self.places)
        self.judged_area: BaseGeometry | None = None  # None is each map's hull

    def fit(self, region: Region | None = None) -> None:
        """Fit and score each map, and stop the run if none can be made.

        Each is judged over the region, or over its own samples' hull if that sets no other area.
        """
        self.judged_area = self._area_to_judge(region)
        for name in dict.fromkeys(self._settings.fields):
            own = [each for each in self._members if each.field == name and each.data]
            share_one_model(own, self._settings.sharing, self.places.space, self._options.feedback)
        for done, member in enumerate(self._members, start=1):
            with member.skipped_if_it_fails():
                self._fit(member)
            self._options.feedback.progress(done / len(self._members) / 2)
        self._related.relate()
        for member in self._members if self._settings.relation else ():
            self._judge(member, self.judged_area)
        if not self.names:
            raise self._nothing()

    def judge_over(self, region: Region) -> None:
        """Score the fitted maps again, if this region is not the area that they were judged for."""
        before, area = self.judged_area, self._area_to_judge(region)
        if area is not before and (area is None or before is None or not area.equals(before)):
            for member in self._members:
                self._judge(member, area)
            self.judged_area = area

    @property
    def members(self) -> Sequence[Member]:
        """The maps that were asked for, with those that are skipped."""
        return self._members

    @property
    def most_bands(self) -> int:
        """The number of maps that have samples, which is known before they are fitted."""
        return sum(bool(each.data) for each in self._members)

    @property
    def names(self) -> list[str]:
        """The names of the maps that could be made, in the order of the bands."""
        return [each.feedback.name for each in self._members if each.fitted_map]

    def columns(self) -> dict[str, Any]:
        """Return a row for each map, with its model and scores. A skipped one has band 0."""
        members = self._members
        is_made = np.array([each.fitted_map is not None for each in members])
        return {
            "band": np.cumsum(is_made) * is_made,
            "field": [each.field for each in members],
            "group": [each.group.name for each in members],
            "samples": np.array([len(each.data or ()) for each in members]),
            "model": [each.fitted_map.text if each.fitted_map else "" for each in members],
            "rmse": np.array([each.scores[0] for each in members]),
            "rmse_mean": np.array([each.scores[1] for each in members]),
            "note": [each.note for each in members],
            "cutoff": np.array([(*each.method.given_cutoffs, np.nan)[0] for each in members]),
            "verdict": [each.verdict for each in members],
        }

    @property
    def verdict(self) -> str:
        """A line for each map, with the first sentence of its verdict or why it was skipped."""
        return "\n".join(f"{each.feedback.name}: {each.note}" for each in self._members)

    @property
    def limits(self) -> ValueLimits:
        """The limits that the maps keep to."""
        return self._options.limits

    @property
    def periods(self) -> dict[str, Period]:
        """The period of each group that is a date, by the group's name."""
        return {each.group.name: each.group.period for each in self._members if each.group.period}

    def filled(self) -> dict[str, Any]:
        """Return a row for each station on each date, with the gaps filled from the others."""
        return self._related.filled()

    def outputs(self, with_standard_error: bool) -> list[Output]:
        """List the output of the maps, and their standard error if that is wanted."""
        method = self._settings.method
        if with_standard_error and Output.STANDARD_ERROR not in method.outputs:
            raise InputError(
                tr('The method "{method}" has no standard error. Change METHOD.').format(
                    method=method.label
                )
            )
        return [self._output, *[Output.STANDARD_ERROR] * with_standard_error]

    def over(self, region: Region, outputs: Sequence[Output] = ()) -> RasterStream:
        """Return the maps over a region, whose bands are computed in turn as they are read."""
        outputs, feedback = outputs or [self._output], self._options.feedback
        method = self._settings.method
        require_blocks(method, region)
        layout = region.layout(self.places, feedback)
        if region.mask is not None:
            advise_on_mask(self.places, layout.area, feedback)
        made = [(each, each.fitted_map) for each in self._members if each.fitted_map]
        grid, side = layout.grid, 256

        def tiles() -> Iterator[Tile]:
            bands, done = {id(each): band for band, (each, _) in enumerate(made)}, set[int]()
            for member, tile in self._related.tiles(layout, outputs):
                yield tile._replace(first_band=bands[id(member)])
                feedback.progress((1 + len(done) / len(made)) / 2)
                done.add(id(member))
            feedback.progress(1)

        periods = [each.group.period for each, _ in made]
        metadata = {
            "JAZIDA_ALGORITHM": "jazida:mapseries",
            "JAZIDA_METHOD": method.recorded_name,
            "JAZIDA_FIELD": "; ".join(dict.fromkeys(each.field for each, _ in made)),
            "JAZIDA_PARAMETERS": "{}",
        }
        if all(periods):
            metadata["JAZIDA_TIMES"] = json.dumps(
                [each and each[0].isoformat() for each in periods]
            )
        cutoffs = [cutoff for each, _ in made for cutoff in each.method.given_cutoffs]
        metadata |= metadata_of(
            CUTOFFS="; ".join(map(repr, cutoffs)),
            BELOW=bool(cutoffs) and method.gives_below,
            VERDICTS=[each.verdict for each, _ in made],
        )
        contents = {output: method.content_of(output) for output in outputs}
        bands, scales = dict.fromkeys(outputs, self.names), [each.field for each, _ in made]
        if (error := Output.STANDARD_ERROR) in bands:
            titles = (", ".join(filter(None, (each.field, each.group.name))) for each, _ in made)
            bands[error] = [naming.bands(error, title, None)[0] for title in titles]
        return RasterStream(
            grid, self.places.crs, side, tiles(), bands, contents, metadata, {}, scales, periods
        )

    def __len__(self) -> int:
        """Count the maps that were asked for, with those that are skipped."""
        return len(self._members)

    def _area_to_judge(self, region: Region | None) -> BaseGeometry | None:
        if region is None or (region.is_the_hull and not region.given_among(_OF_A_BOX)):
            return None
        return region.layout(self.places, Quiet(self._options.feedback)).area

    def _fit(self, member: Member) -> None:
        if member.data:
            wanted = {*member.method.usual_outputs}
            options = replace(self._options, feedback=member.feedback)
            member.fitted_map = found = FittedMap(member.data, member.method, wanted, options)
            found.shows_estimate = self._output is Output.ESTIMATE
            found.require_solvable()
            if self._settings.relation:  # its verdict must wait for the other maps
                found.release()
            else:
                self._judge(member, self.judged_area)

    def _judge(self, member: Member, area: BaseGeometry | None) -> None:
        if found := member.fitted_map:
            verdict = Verdict(found, area, gain=member.gain)
            found.release()
            member.scores = math.nan, math.nan
            sentences = filter(None, [*verdict.sentences, member.on_relation])
            member.note, member.verdict = verdict.sentences[0], " ".join(sentences)
            if isinstance(verdict.validation, Validation):
                member.scores = verdict.typical_error, verdict.validation.error_of_the_mean
            self._options.feedback.info(f"{member.feedback.name}: {member.note}")

    def _nothing(self) -> InputError:
        cause = self._members[0].note if self._members else tr("The layer has no rows.")
        return InputError(tr("None of the maps could be made. {cause}").format(cause=cause))
