"""Many maps on one grid: of several fields, of each date or group, or of both."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from ...core.base.messages import Feedback, InputError, Quiet, for_caller, tr
from ...core.base.options import option
from ...core.base.workers import Workers
from ...core.driver.engine import Tile
from ...core.samples.samples import Duplicates
from ...core.search.neighbourhood import Neighbourhood
from ...formats.crs import Crs
from ...formats.storage.location import Location
from ...formats.tables.sources import table_of_file, table_of_frame
from ...formats.tables.table import PointTable, with_z
from ..data.arguments import Numbers
from ..data.dataset import Dataset
from ..data.polygons import Polygons
from ..data.raster import RasterLike
from ..data.reading import Reading
from ..data.series_groups import DateGrouping
from ..mapping import exports
from ..mapping.fitted_map import FittedMap
from ..mapping.raster_stream import RasterStream
from ..mapping.region import Region
from ..methods.registry import MethodLike, as_method
from ..methods.run_options import RunOptions
from ..validation.quantity_validation import Validation
from ..validation.verdict import Verdict
from .series_members import Member, SeriesSettings, Sharing, members_of, share_one_model


def map_series(
    source: Any,
    fields: Sequence[str] | str,
    group: str | None = None,
    method: MethodLike = None,
    *,
    group_dates_by: str = "exact",
    share_model: str = "few",
    crs: Any = None,
    x: str | None = None,
    y: str | None = None,
    covariates: Any = None,
    domains: Any = None,
    domain_field: str | None = None,
    soft_boundary: float = 0.0,
    neighbourhood: Neighbourhood | None = None,
    outliers: str = "keep",
    workers: Workers | None = None,
    feedback: Feedback | None = None,
    duplicates: Duplicates | str = "mean",
    no_data: float | None = None,
    below_limit: str = "stop",
    detection_limit: float | None = None,
    negative_limits: bool = False,
    decimal_mark: str = "detect",
    kind: str = "quantity",
    cap: float | None = None,
    z: bool | str = False,
    holes: str | None = None,
) -> Series:
    """Fit a map to each field, or to each value of a field such as the date.

    One that can't be made is reported and skipped.

    Parameters
    ----------
    source
        A file, a frame, or a dict of columns.
    fields
        The columns to map.
    group
        The column by whose values the rows are split. Dates sort as dates.
    method
        By default it is `Automatic()`. Given one cutoff, the maps are of the chance of reaching it.
    group_dates_by
        Which dates make one map: those that are equal ("exact"), or those of a "day", a "month" or
        a "year". A place with several readings in it is treated as `duplicates` says.
    share_model
        Which groups of a field take the shape of one variogram that is fitted to them all: those
        with "few" samples (under 30), "all" or "none".
    crs, x, y, covariates, z, holes
        As for `Dataset.read`. The maps are flat, so the last two must stay unset.
    duplicates, no_data, below_limit, detection_limit, negative_limits, decimal_mark, kind, cap
        As for `Dataset.read`.
    domains, domain_field, soft_boundary
        Polygons that are each mapped from their own samples, as for `Dataset.with_domains`.
    neighbourhood, outliers, workers, feedback
        As for `fit`.

    Examples
    --------
    >>> wells = {"x": [0, 9, 0] * 2, "y": [0, 0, 9] * 2, "level": [1, 2, 3, 2, 3, 5]}
    >>> wells["date"] = ["15/02/2025"] * 3 + ["20/01/2025"] * 3
    >>> map_series(wells, "level", "date", InverseDistance()).names
    ['level, 2025-01-20', 'level, 2025-02-15']
    """
    rules, feedback = Reading.from_arguments(locals()), for_caller(feedback)
    location = None
    if isinstance(source, (str, PathLike)):
        table = table_of_file(Path(source), None, x, y, Crs.of(crs), rules.numbers, feedback)
        location = Location(Path(source), Path(source).stem)
    else:
        table = table_of_frame(source, x, y, Crs.of(crs), rules.numbers, feedback)
    listed = [fields] if isinstance(fields, str) else list(fields)
    sharing = option(Sharing, share_model, "SHARE_MODEL")
    polygons = None if domains is None else Polygons.of(domains, "DOMAINS")
    settings = SeriesSettings(
        listed,
        group or "",
        as_method(method, rules.kind),
        sharing,
        rules,
        covariates,
        polygons,
        domain_field,
        soft_boundary,
        option(DateGrouping, group_dates_by, "GROUP_DATES_BY"),
    )
    options = RunOptions.of(neighbourhood, workers, feedback, outliers=outliers)
    series = Series(table, settings, options)
    series.places.location = location
    return series.fitted()


class Series:
    """A Series holds the fitted maps of several fields or groups, as `map_series` returns them.

    Attributes
    ----------
    names
        The names of the maps that could be made, in the order of the bands.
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
        self.places = self.places.with_covariates(first.covariates.rasters)

    def fitted(self) -> Series:
        """Fit and score each map, and return the series itself."""
        for name in self._settings.fields:
            own = [each for each in self._members if each.field == name and each.data]
            share_one_model(own, self._settings.sharing, self.places.space, self._options.feedback)
        for done, member in enumerate(self._members, start=1):
            with member.skipped_if_it_fails():
                self._fit(member)
            self._options.feedback.progress(done / len(self._members) / 2)
        if not self.names:
            raise self._nothing()
        return self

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
        }

    def to_frame(self) -> Any:
        """Return `columns` as a pandas frame."""
        return exports.to_frame(self.columns())

    def write(
        self,
        path: str | PathLike[str],
        *,
        pixel_size: float | None = None,
        extent: Any = None,
        template: RasterLike | None = None,
        mask: Any = None,
        clip: str = "convex_hull",
        buffer: float = 0.0,
        concave_edge: float | None = None,
        block: int = 1,
        block_size: Numbers = None,
        bench_height: float | None = None,
        sub_points: Numbers = None,
        topography: RasterLike | None = None,
        max_distance: float | None = None,
        top: float | None = None,
        bottom: float | None = None,
    ) -> str:
        """Write the maps as the bands of one raster, and return the source that opens it.

        Parameters
        ----------
        path, pixel_size, extent, template, mask, clip, buffer, concave_edge, block
            As for `Fitted.write`. The hull is that of all the samples together.
        block_size, bench_height, sub_points, topography, max_distance, top, bottom
            As for `Fitted.write`. The maps are flat, so only the first and `sub_points` count.
        """
        where = Region.from_arguments(locals())
        with exports.staging_beside(self.places, where) as staging:
            targets = exports.raster_targets({self._output: path}, staging)
            self.over(where).write(targets, self._options.feedback)
            return targets[self._output].source

    def to_xarray(
        self,
        *,
        pixel_size: float | None = None,
        extent: Any = None,
        template: RasterLike | None = None,
        mask: Any = None,
        clip: str = "convex_hull",
        buffer: float = 0.0,
        concave_edge: float | None = None,
        block: int = 1,
        block_size: Numbers = None,
        bench_height: float | None = None,
        sub_points: Numbers = None,
        topography: RasterLike | None = None,
        max_distance: float | None = None,
        top: float | None = None,
        bottom: float | None = None,
    ) -> Any:
        """Compute the maps as an `xarray.Dataset`, along the dimension "map".

        Parameters
        ----------
        pixel_size, extent, template, mask, clip, buffer, concave_edge, block
            As for `write`.
        block_size, bench_height, sub_points, topography, max_distance, top, bottom
            As for `write`.
        """
        return exports.to_xarray(
            self.over(Region.from_arguments(locals())), {self._output: tuple(self.names)}, "map"
        )

    def over(self, region: Region) -> RasterStream:
        """Return the maps over a region, whose bands are computed in turn as they are read.

        Parameters
        ----------
        region
            Where the maps are.
        """
        output, feedback, method = self._output, self._options.feedback, self._settings.method
        method.require_blocks(region.most_divisions)
        layout = region.layout(self.places, feedback)
        made = [(each, each.fitted_map) for each in self._members if each.fitted_map]
        grid, side = layout.grid, 256

        def tiles() -> Iterator[Tile]:
            for done, (_, fitted_map) in enumerate(made, start=1):
                found = fitted_map.over_grid(layout, [output])
                yield from (tile._replace(first_band=done - 1) for tile in found.tiles)
                fitted_map.release()
                feedback.progress((1 + done / len(made)) / 2)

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
        contents, scales = {output: method.content_of(output)}, [each.field for each, _ in made]
        bands = {output: self.names}
        return RasterStream(
            grid, self.places.crs, side, tiles(), bands, contents, metadata, {}, scales, periods
        )

    def __repr__(self) -> str:
        return f"<Series: {len(self.names)} of {len(self._members)} maps>"

    def _fit(self, member: Member) -> None:
        if member.data:
            wanted = {*member.method.usual_outputs}
            options = replace(self._options, feedback=member.feedback)
            member.fitted_map = found = FittedMap(member.data, member.method, wanted, options)
            found.require_solvable()
            verdict = Verdict(found)
            found.release()
            member.note = verdict.sentences[0]
            if isinstance(verdict.validation, Validation):
                member.scores = verdict.typical_error, verdict.validation.errors.rmse_of_the_mean
            self._options.feedback.info(f"{member.feedback.name}: {member.note}")

    def _nothing(self) -> InputError:
        cause = self._members[0].note if self._members else tr("The layer has no rows.")
        return InputError(tr("None of the maps could be made. {cause}").format(cause=cause))
